import { Lines } from "../../text/lines";
import { floorIndex, type Location, type PositionMap } from "../../text/location";
import type { Origin } from "./code";

/** A place that the text itself names. There may be no such file. */
export interface MarkedLocation extends Location {
  readonly line: number;
}

const STRING_OR_MARK = /"[^"]*"|'[^']*'|#line[ \t]+(\d+)[ \t]*(?:"([^"\n]*)")?/g;

/** The game's compiler takes `#line 7 "file"` to say where the next line is from. */
export function markedOrigin(text: string): Origin {
  if (!text.includes("#line")) return { text };
  const lines = new Lines(text);
  const marks = [{ start: 0, file: "", shift: 1 }];
  for (const { 1: line, 2: file = marks.at(-1)!.file, index } of text.matchAll(STRING_OR_MARK))
    if (line) marks.push({ start: index, file, shift: Number(line) - lines.position(index).line - 1 });
  if (marks.length === 1) return { text };
  const map: PositionMap = {
    quotes: "",
    locate(start, end): MarkedLocation {
      const { file, shift } = marks[floorIndex(marks.length, (index) => marks[index]!.start, start)]!;
      return { file, start, end, line: lines.position(start).line + shift };
    },
    isTyped: () => false,
    inMacro: () => false,
    offsetOf: () => undefined,
  };
  return { text, map };
}
