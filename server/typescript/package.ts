export const PACKAGE_NAME = "intercept-events";

export const importsPackage = (text: string): boolean =>
  text.includes(PACKAGE_NAME) && /\b(from|import|require)\s*\(?\s*["'`]intercept-events["'`]/.test(text);
