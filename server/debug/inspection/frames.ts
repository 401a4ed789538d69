import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { basename } from "node:path";
import { isScript } from "../../../runtime/debug/bodies";
import type { PlacedProbe, ProbeTable } from "../../../runtime/debug/probe-table";
import type { Frame, Stop } from "../../../runtime/debug/protocol";
import type { Connection } from "../connection";
import type { Debuggee } from "../debuggee";
import { columnFor, lineFor, sourceFor } from "../places";

/** A frame in the user's files. */
export interface PlacedFrame extends Frame {
  readonly name: string;
  readonly file?: string;
}

function nameOf(own: string | undefined, file: string | undefined, event: string | undefined): string {
  if (!own && event) return `${event} handler`;
  const name = own ?? (file ? basename(file) : "(code without probes)");
  return !event || name.toLowerCase() === `${event.toLowerCase()} handler` ? name : `${name} (${event})`;
}

function includerOf({ file, body }: PlacedProbe, { entries }: ProbeTable): string | undefined {
  if (isScript(file)) return undefined;
  return entries.find((entry) => isScript(entry.file) && entry.probes.some((probe) => probe.body === body))?.file;
}

export function placeFrames(stop: Stop, { probes, paths }: Debuggee): PlacedFrame[] {
  const frames = stop.frames.map((frame, index): PlacedFrame => {
    const probe = frame.probe === undefined ? undefined : probes.get(frame.probe);
    const file = probe?.file ?? (index === 0 && stop.file ? paths.originalOf(stop.file) : undefined);
    // The game knows the line within a long statement, but counts wrongly in code that has no line marks.
    const isWithin = !probe || (probe.line <= frame.line && frame.line <= probe.endLine);
    const isBefore = index === 0 && stop.reason !== "exception";
    const line = probe && (isBefore || !isWithin) ? probe.line : frame.line;
    // A statement that is included may run as part of several functions.
    const name = probe && isScript(probe.file) ? (probe.name ?? frame.name) : (frame.name ?? probe?.name);
    return { ...frame, file, line, name: nameOf(name, (probe && includerOf(probe, probes)) ?? file, frame.event) };
  });
  return frames.length > 0 ? frames : [{ name: stop.description ?? "Game", line: 0, locals: [] }];
}

export function stackFrameOf(
  client: Connection["client"],
  { name, file, line }: PlacedFrame,
  id: number,
): Dap.StackFrame {
  return file
    ? { id, name, source: sourceFor(client, file), line: lineFor(client, line), column: columnFor(client, 1) }
    : { id, name, line: 0, column: 0, presentationHint: "subtle" };
}
