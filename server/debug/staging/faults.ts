import type { Finding } from "../../text/finding";
import { linesOf } from "../../text/lines";
import { uniqueBy } from "../../text/multimap";
import { baseName } from "../../text/paths";
import { isGameFile } from "../../workspace/prefixes";
import type { Codebase } from "../../workspace/codebase";

const MOST_SHOWN = 10;

function placeOf(codebase: Codebase, { location }: Finding): string {
  const file = codebase.files.get(location.file);
  return `${location.file}:${file ? linesOf(file).position(location.start).line + 1 : 1}`;
}

function noteOf(codebase: Codebase, root: string, finding: Finding): { key: string; note: string } | undefined {
  const { code, severity, message } = finding;
  const place = placeOf(codebase, finding);
  if (code === "missing-include") {
    const path = /"(.*?)"/.exec(message)![1]!;
    const advice = /^[\\/]/.test(path) ? ' Load its mod, or add its root to "includePaths" in intercept.json.' : "";
    const note = `${place}: Cannot find the include "${path}", and the game fails a file that lacks one.${advice}`;
    return isGameFile(path) ? undefined : { key: advice ? path.toLowerCase() : place, note };
  }
  const isRefused = (code === "syntax" && severity === "error") || code === "macro-arguments";
  if (!isRefused || baseName(root).toLowerCase() !== "config.cpp") return undefined;
  const why = "The game reads this config as text, and may refuse what a build tool accepts.";
  const example = /macro \w+ is never closed/.test(message) ? " It takes no directive among a macro's arguments." : "";
  return { key: place, note: `${place}: ${message} ${why}${example}` };
}

/** What the game will stumble over in these files, which the project has been given. */
export function faultsIn(codebase: Codebase, files: Iterable<string>): string[] {
  while (codebase.readNext());
  const all = [...files]
    .filter((file) => !codebase.index.isIncluded(file))
    .flatMap((file) => (codebase.index.get(file)?.problems ?? []).flatMap((one) => noteOf(codebase, file, one) ?? []));
  const notes = uniqueBy(all, ({ key }) => key).map(({ note }) => note);
  const more = notes.length - MOST_SHOWN;
  return more > 0 ? [...notes.slice(0, MOST_SHOWN), `There are ${more} more such faults.`] : notes;
}
