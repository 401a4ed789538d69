import { linesOf } from "../../text/lines";
import type { SourceFile, Span } from "../../text/location";

/** A part of preprocessed text, with the `#line` marks by which the game names the place of an error in it. */
export function withLineMarks(
  text: string,
  { map, start, end }: Span,
  sourceOf: (file: string) => SourceFile | undefined,
  nameOf: (file: string) => string,
): string {
  let marked = "";
  let quote = "";
  let offset = start;
  let counted = { file: "", line: -1 };
  for (const row of text.slice(start, end).split(/(?<=\n)/)) {
    const indent = row.search(/\S/);
    // A mark inside a string would become part of it.
    if (indent >= 0 && !quote) {
      const { file, start: at } = map.locate(offset + indent, offset + indent);
      const source = sourceOf(file);
      const line = source ? linesOf(source).position(at).line + 1 : 1;
      if (file !== counted.file || line !== counted.line) marked += `#line ${line} "${nameOf(file)}"\n`;
      counted = { file, line };
    }
    for (const [mark] of row.matchAll(/["']/g)) quote = quote === mark ? "" : quote || mark;
    marked += row;
    offset += row.length;
    counted.line++;
  }
  return marked;
}
