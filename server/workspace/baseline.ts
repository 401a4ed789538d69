import type { Finding } from "../text/finding";
import { linesOf } from "../text/lines";
import type { SourceFile } from "../text/location";
import { childOf, parentOf } from "../text/paths";

export const BASELINE_FILE = "intercept-baseline.json";

const VERSION = 1;
const LONGEST_LINE = 200;

/** For each file and code, the text of each line whose finding is accepted. */
type Accepted = Record<string, Record<string, string[]>>;

/** The text around a finding, which stays the same when its line is moved or indented. */
export function fingerprintOf(source: SourceFile | undefined, { location }: Finding): string {
  if (!source) return "";
  const lines = linesOf(source);
  const { line, character } = lines.position(location.start);
  const text = lines.content(line);
  const squeezed = text.replace(/\s+/g, " ").trim();
  return squeezed.length <= LONGEST_LINE ? squeezed : text.slice(character).replace(/\s+/g, " ").slice(0, LONGEST_LINE);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isAccepted = (value: unknown): value is Accepted =>
  isRecord(value) &&
  Object.values(value).every(
    (codes) =>
      isRecord(codes) &&
      Object.values(codes).every((lines) => Array.isArray(lines) && lines.every((line) => typeof line === "string")),
  );

function parse(text: string): Accepted | string {
  let written: unknown;
  try {
    written = JSON.parse(text);
  } catch {
    return /^<{7}/m.test(text) ? "It has a merge conflict." : "It is not valid JSON.";
  }
  if (isRecord(written) && typeof written.version === "number" && written.version > VERSION)
    return "It was written by a newer release.";
  return isRecord(written) && isAccepted(written.accepted)
    ? written.accepted
    : 'Its "accepted" is not a list of lines for each file and code.';
}

/** The findings that a codebase has chosen to live with. */
export class Baseline {
  /** By path in lower case, since Windows renames files that way without anyone noticing. */
  private readonly accepted = new Map<string, Accepted[string]>();
  readonly problem?: Finding;

  constructor(file: SourceFile) {
    const accepted = parse(file.text);
    if (typeof accepted === "string") {
      const message = `The baseline cannot be used. ${accepted} Mend it, or write it anew with check --write-baseline.`;
      this.problem = {
        code: "project-file",
        severity: "error",
        message,
        location: { file: file.path, start: 0, end: 0 },
      };
    } else {
      for (const [name, codes] of Object.entries(accepted))
        this.accepted.set(childOf(parentOf(file.path)!, name).toLowerCase(), codes);
    }
  }

  /** A file's findings without the accepted ones. Each entry accepts one finding, so a copy of an old fault is new. */
  newAmong(path: string, source: SourceFile | undefined, findings: readonly Finding[]): Finding[] {
    const codes = this.accepted.get(path.toLowerCase()) ?? {};
    const left = new Map(Object.entries(codes).map(([code, lines]) => [code, [...lines]]));
    return findings.filter((finding) => {
      const lines = left.get(finding.code);
      const index = lines?.indexOf(fingerprintOf(source, finding)) ?? -1;
      return index < 0 || !lines!.splice(index, 1);
    });
  }
}

/** Sorted, with a line for each finding, so that it merges and reviews well. */
export function baselineText(
  entries: readonly { readonly file: string; readonly code: string; readonly line: string }[],
): string {
  const accepted: Accepted = Object.create(null);
  const order = ({ file, code, line }: (typeof entries)[number]): string => [file, code, line].join("\n");
  for (const { file, code, line } of entries.toSorted((one, other) => (order(one) < order(other) ? -1 : 1)))
    ((accepted[file] ??= {})[code] ??= []).push(line);
  return `${JSON.stringify({ version: VERSION, accepted }, null, 2)}\n`;
}
