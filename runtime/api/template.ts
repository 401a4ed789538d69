/** The local variable that holds one `${}` of a template. */
const variableFor = (index: number): string => `_ie_${index}`;

const HOLE = "\0";
const STRING_OR_COMMENT = /"[^"]*"?|'[^']*'?|\/\/[^\n]*|\/\*[^]*?\*\//g;

function compose(parts: readonly (string | undefined)[]): string {
  if (parts.includes(undefined)) {
    throw new SyntaxError(
      "This sqf template has a backslash that JavaScript cannot read. Write each backslash of a path twice.",
    );
  }
  let index = 0;
  const code = parts
    .join(HOLE)
    // `compile` does not preprocess, so comments must go. Their holes stay, to keep the count.
    .replace(STRING_OR_COMMENT, (found) => {
      if (found[0] === "/") return found.replace(/[^\n\0]/g, " ").replaceAll(HOLE, "\x01");
      if (!found.includes(HOLE)) return found;
      throw new SyntaxError(
        'A ${} is passed as a value, so it cannot stand inside an SQF string. Use format ["%1", ${value}], or join the text in TypeScript.',
      );
    })
    // eslint-disable-next-line no-control-regex -- the two marks set above
    .replace(/[\0\x01]/g, (mark) => (index++, mark === HOLE ? ` ${variableFor(index - 1)} ` : " "));
  const names = Array.from({ length: parts.length - 1 }, (_, at) => `"${variableFor(at)}"`);
  return names.length > 0 ? `params [${names}]; ${code}` : code;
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
