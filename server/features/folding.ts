import { scan } from "../syntax/preprocessor/scan";
import { linesOf } from "../text/lines";
import type { SourceFile } from "../text/location";

export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: "comment" | "region";
}

const BRACKET_OR_STRING = /[{[(]|[}\])]|"[^"]*"|'[^'\n]*'/g;

/** From the text alone, so that code which is switched off or half typed folds too. */
export function folds(file: SourceFile): Fold[] {
  const { text, comments, parts } = scan(file);
  const lines = linesOf(file);
  const lineOf = (offset: number): number => lines.position(offset).line;
  const found: Fold[] = [];
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(BRACKET_OR_STRING)) {
    if ("{[(".includes(mark)) open.push(index);
    else {
      const start = mark.length > 1 ? index : open.pop();
      // The closing line stays in view, since `} else {` may go on there.
      if (start !== undefined) found.push({ startLine: lineOf(start), endLine: lineOf(index + mark.length) - 1 });
    }
  }

  const conditionals: number[] = [];
  for (const part of parts) {
    if (part.kind !== "directive") continue;
    const from = /^(else|elif|endif)$/.test(part.name) ? conditionals.pop() : undefined;
    if (from !== undefined) found.push({ startLine: from, endLine: lineOf(part.start) - 1, kind: "region" });
    if (/^(if|el)/.test(part.name)) conditionals.push(lineOf(part.start));
    else found.push({ startLine: lineOf(part.start), endLine: lineOf(part.end) });
  }

  const regions: number[] = [];
  let run: Fold | undefined;
  for (const { start, end } of comments) {
    const [startLine, endLine] = [lineOf(start), lineOf(end)];
    const marker = /^\/\/\s*#(end)?region\b/.exec(file.text.slice(start, end));
    if (marker?.[1] && regions.length > 0) found.push({ startLine: regions.pop()!, endLine, kind: "region" });
    else if (marker) regions.push(startLine);
    if (marker || file.text.slice(lines.start(startLine), start).trim()) continue;
    const goesOn = run?.endLine === startLine - 1 && found.at(-1) === run && file.text[start + 1] === "/";
    run = { startLine: goesOn ? found.pop()!.startLine : startLine, endLine, kind: "comment" };
    found.push(run);
  }

  const longestFirst = found
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((one, other) => one.startLine - other.startLine || other.endLine - one.endLine);
  return longestFirst.filter(({ startLine }, index) => startLine !== longestFirst[index - 1]?.startLine);
}
