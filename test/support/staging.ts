import { join } from "node:path";
import { GamePaths } from "../../server/debug/staging/game-paths";
import { stageScripts } from "../../server/debug/staging/scripts";
import { toPath } from "../../server/disk/disk";
import { defaultSettings } from "../../server/workspace/settings";
import "./cache";
import { folderWith } from "./disk";

/** Stages a folder as a mod, unless `mod` is false. `mission` is a path in it. */
export function stage(folder, { mod = folder, optionals, mission, ...rest } = {}) {
  const bridge = folderWith({ "host/build.json": JSON.stringify({ extension: "kite_plugins", files: [] }) });
  const [to, played] = [folderWith(), join(folderWith(), "kite_1a2b.VR")];
  const definition = { folder, modName: "kite", title: "kite", plugins: [], settings: defaultSettings(toPath(folder)) };
  const staged = stageScripts(definition, bridge, {
    mods: mod ? [{ from: mod, to, optionals }] : [],
    mission: mission === undefined ? undefined : { from: join(folder, mission), to: played },
    ...rest,
  });
  const probed = new Set(staged.probes.all().map(({ file }) => file.slice(folder.length + 1)));
  return { ...staged, bridge, to, played, probed, paths: new GamePaths(staged.copies) };
}
