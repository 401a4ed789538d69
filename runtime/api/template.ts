/** The local variable that holds one `${}` of a template. */
const variableFor = (index: number): string => `_ie_${index}`;

const STRING_OR_COMMENT = /"[^"]*"?|'[^']*'?|\/\/[^\n]*|\/\*[^]*?\*\//g;

/** A `${}` inside one of the SQF's strings, given the offset of each in the text. */
export function templateFault(text: string, holes: readonly number[]): { at: number; message: string } | undefined {
  for (const { 0: found, index } of text.matchAll(STRING_OR_COMMENT)) {
    const at = found[0] === "/" ? undefined : holes.find((hole) => index < hole && hole < index + found.length);
    if (at === undefined) continue;
    return {
      at,
      message:
        'A ${} is passed as a value, so it cannot stand inside an SQF string. Use format ["%1", ${value}], or join the text in TypeScript.',
    };
  }
  return undefined;
}

function compose(parts: readonly (string | undefined)[], wordFor = variableFor): string {
  if (parts.includes(undefined)) {
    throw new SyntaxError(
      "This sqf template has a backslash that JavaScript cannot read. Write each backslash of a path twice.",
    );
  }
  const holes: number[] = [];
  const text = (parts as string[]).reduce(
    (before, part, index) => (holes.push(before.length), `${before} ${wordFor(index - 1)} ${part}`),
  );
  const fault = templateFault(text, holes);
  if (fault) throw new SyntaxError(fault.message);
  // `compile` does not preprocess, so comments must go.
  const code = text.replace(STRING_OR_COMMENT, (found) => (found[0] === "/" ? " " : found));
  return holes.length > 0 ? `params [${holes.map((_, index) => `"${variableFor(index)}"`)}]; ${code}` : code;
}

const sources = new WeakMap<TemplateStringsArray, string>();

/** The SQF of a template, which takes the values as `_this`. */
export function templateSource(parts: TemplateStringsArray): string {
  if (!Array.isArray(parts) || !Array.isArray(parts.raw)) {
    throw new TypeError("sqf is a template tag: write sqf`...`. It takes no string, so that no value can become code.");
  }
  let source = sources.get(parts);
  if (source === undefined) sources.set(parts, (source = compose(parts)));
  return source;
}

/** The same for scheduled code, where it is an error to read a variable that holds nil. */
export function scheduledSource(parts: TemplateStringsArray, values: readonly unknown[]): string {
  const source = templateSource(parts);
  const isNil = (index: number): boolean => values[index] === undefined || values[index] === null;
  return values.some((_, index) => isNil(index))
    ? compose(parts, (index) => (isNil(index) ? "nil" : variableFor(index)))
    : source;
}
