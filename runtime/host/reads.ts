const SIMPLE_HEAD = /^(?:async\s*)?(?:([\w$]+)\s*=>|(?:function\b\s*)?[\w$]*\s*\(([\w$\s,]*)\)\s*(?:=>|\{))/;

/**
 * For each parameter, whether the lambda can read it. Gives nothing where that cannot be proved from its
 * source: with a rest parameter, a default, destructuring, `arguments`, `eval` or a bound function.
 */
export function parametersRead(lambda: (...args: never[]) => unknown): boolean[] | undefined {
  const source = Function.prototype.toString.call(lambda);
  const head = SIMPLE_HEAD.exec(source);
  const body = source.slice(head?.[0].length);
  if (!head || /\b(arguments|eval)\b|\[native code\]|\\u/.test(body)) return undefined;
  const words = new Set(body.match(/[\w$]+/g));
  return ((head[1] ?? head[2]!).match(/[\w$]+/g) ?? []).map((name) => words.has(name));
}
