import { scan } from "../../syntax/preprocessor/scan";
import type { CodeNode, Node, Range } from "../../syntax/sqf/tree";
import type { SourceFile } from "../../text/location";
import type { Unit } from "../recorder";

/** Where a cut may begin or end before a block's statement: at a `;` or a brace that no macro or header supplies. */
function boundaryBefore({ text, map, root }: Unit, path: string, block: CodeNode, index: number): number | undefined {
  if (block === root && index === 0) return 0;
  const { statements } = block;
  const typedAt = (mark: number): Range | undefined => {
    const location = map.locate(mark, mark + 1);
    return location.file === path && !map.inMacro(mark) ? location : undefined;
  };
  const mark = index === 0 ? block.start : text.indexOf(";", statements[index - 1]!.end);
  if (mark >= 0 && mark < (statements[index]?.start ?? block.end)) return typedAt(mark)?.end;
  return block !== root && index === statements.length ? typedAt(block.end - 1)?.start : undefined;
}

export interface Cuts {
  /** The ranges of the file, in order, that hold only whole statements which are not kept. */
  readonly cuts: Range[];
  /** The statements that are not kept and yet cannot be cut out. */
  readonly uncut: Node[];
}

export function cutsOf(unit: Unit, path: string, kept: ReadonlyMap<CodeNode, ReadonlySet<number>>): Cuts {
  const cuts: Range[] = [];
  const uncut: Node[] = [];
  for (const [block, indexes] of kept) {
    const before = (index: number): number | undefined => boundaryBefore(unit, path, block, index);
    let first = 0;
    for (const next of [...indexes, block.statements.length].sort((one, other) => one - other)) {
      let last = next;
      while (first < last && before(first) === undefined) uncut.push(block.statements[first++]!);
      while (first < last && before(last) === undefined) uncut.push(block.statements[--last]!);
      if (first < last) cuts.push({ start: before(first)!, end: before(last)! });
      first = next + 1;
    }
  }
  return { cuts: cuts.sort((one, other) => one.start - other.start), uncut };
}

/** A range of the file without the cuts in it. Their directives stay, so that the macros do. */
export function without(file: SourceFile, cuts: readonly Range[], { start, end }: Range): string {
  const directives = scan(file).parts.filter(({ kind }) => kind === "directive");
  let text = "";
  let from = start;
  let next = 0;
  for (const cut of cuts) {
    if (cut.start < start || cut.end > end) continue;
    text += file.text.slice(from, cut.start);
    for (; (directives[next]?.start ?? Infinity) < cut.end; next++) {
      const directive = directives[next]!;
      if (directive.start >= cut.start) text += `\n${file.text.slice(directive.start, directive.end)}\n`;
    }
    from = cut.end;
  }
  return text + file.text.slice(from, end);
}
