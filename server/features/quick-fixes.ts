import { settledFixes } from "../checks/safe-fixes";
import type { Finding, Fix } from "../text/finding";
import { linesOf } from "../text/lines";
import { BINARIZED } from "../text/location";
import { MUTE } from "../workspace/mutes";
import { Cursor, type Document } from "./cursor";

/** A comment above the finding's line, if one can stand there. */
function muteFix(document: Document, { code, location }: Finding): Fix[] {
  const lines = linesOf(document.source);
  const { line } = lines.position(location.start);
  const start = lines.start(line);
  if (document.source.text.startsWith(BINARIZED)) return [];
  const cursor = new Cursor(document, start);
  if (cursor.unit?.map.quotes || cursor.inText() || (line > 0 && lines.content(line - 1).endsWith("\\"))) return [];
  const indent = /^\s*/.exec(lines.content(line))![0];
  const text = `${indent}// ${MUTE} ${code}${document.source.text.includes("\r\n") ? "\r\n" : "\n"}`;
  return [
    {
      title: `Ignore ${code} on this line`,
      safe: false,
      edits: [{ location: { ...location, start, end: start }, text }],
    },
  ];
}

export const quickFixes = (document: Document, finding: Finding): Fix[] => [
  ...settledFixes(document.codebase, finding),
  ...muteFix(document, finding),
];
