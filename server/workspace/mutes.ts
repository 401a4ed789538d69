import { RULES } from "../checks/rules";
import { scan } from "../syntax/preprocessor/scan";
import type { Code } from "../text/finding";
import { linesOf } from "../text/lines";
import type { Location, SourceFile } from "../text/location";

export const MUTE = "intercept-ignore";

interface Mute {
  /** Absent for the whole file. */
  readonly line?: number;
  /** Empty for every code. */
  readonly codes: readonly string[];
}

const known = new WeakMap<SourceFile, Mute[]>();

function readMutes(file: SourceFile): Mute[] {
  if (!file.text.includes(MUTE)) return [];
  const lines = linesOf(file);
  return scan(file).comments.flatMap(({ start, end }) => {
    const match = new RegExp(`^/[/*]+\\s*${MUTE}(-file)?(?![\\w-])([^\\n]*)`).exec(file.text.slice(start, end));
    if (!match) return [];
    // A misspelt code mutes nothing, and plain words after the marker are a reason.
    const words = match[2]!.split("--")[0]!.match(/[a-z]+(-[a-z]+)*/g) ?? [];
    const codes = words.filter((word) => word.includes("-") || Object.hasOwn(RULES, word));
    const { line } = lines.position(end);
    const alone =
      !file.text.slice(lines.start(lines.position(start).line), start).trim() &&
      !file.text.slice(end, lines.start(line + 1)).trim();
    return { line: match[1] ? undefined : alone ? line + 1 : line, codes };
  });
}

/** A comment mutes its own line, or the next one if it stands alone. */
export function isMuted(file: SourceFile, code: Code, { start }: Location): boolean {
  let mutes = known.get(file);
  if (!mutes) known.set(file, (mutes = readMutes(file)));
  return mutes.some(
    ({ line, codes }) =>
      (codes.length === 0 || codes.includes(code)) &&
      (line === undefined || line === linesOf(file).position(start).line),
  );
}
