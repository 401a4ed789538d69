import { scriptsOf } from "../../checks/missing-functions";
import { locate, locationKey } from "../../text/location";
import { baseName, childOf, parentOf } from "../../text/paths";
import type { OpenFile } from "../../workspace/codebase";
import type { Cursor } from "../cursor";
import { placeOf, Refusal, type RenamePlan } from "./plan";

/** The scripts whose paths are made from the name, as in CfgFunctions and `PREP`, go with it. */
export function movesOf(
  { codebase, view }: Cursor,
  trials: readonly { before: OpenFile; after: OpenFile }[],
): RenamePlan["moves"] {
  const moves = new Map<string, string>();
  const followed = new Set<string>();
  for (const { before, after } of trials) {
    const byPlace = ({ facts }: OpenFile): ReturnType<typeof scriptsOf> =>
      scriptsOf(facts).sort((one, other) => (one.at?.start ?? 0) - (other.at?.start ?? 0));
    const now = byPlace(after);
    byPlace(before).forEach(({ path, from, at }, index) => {
      const newPath = now[index]?.path ?? path;
      const file = newPath.toLowerCase() === path.toLowerCase() ? undefined : codebase.layout.scriptPath(path, from);
      if (!file) return;
      const [folder, name] = [parentOf(file)!, baseName(newPath)];
      if (newPath.slice(0, -name.length) !== path.slice(0, -baseName(path).length))
        throw new Refusal(`The folder of ${baseName(file)} would have to be renamed too.`);
      if (codebase.files.entry(folder, name)) throw new Refusal(`There is a file ${name} already.`);
      moves.set(file, childOf(folder, name));
      if (at) followed.add(locationKey(locate(at)));
    });
  }
  for (const file of moves.keys()) {
    const left = view
      .referencesToScript(file)
      .find(({ target }) => target.kind === "file" && !(target.at && followed.has(locationKey(locate(target.at)))));
    const at = left?.target.kind === "file" ? left.target.at : undefined;
    if (left || codebase.index.includers(file).size > 0)
      throw new Refusal(
        `${baseName(file)} would be renamed with it, and is also named by its path${at ? ` at ${placeOf(codebase, locate(at))}` : ""}.`,
      );
  }
  return [...moves].map(([from, to]) => ({ from, to }));
}
