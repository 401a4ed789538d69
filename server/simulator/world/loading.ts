import { parseConfig } from "../../syntax/config/parser";
import type { ConfigClass } from "../../syntax/config/tree";
import type { SourceFile } from "../../text/location";
import { evaluated } from "./config/evaluate";
import { inLoadOrder } from "./config/load-order";
import type { Game } from "./game";

/** Nothing, after an error has been reported, if the file cannot be preprocessed. */
export function readConfig(game: Game, source: string | SourceFile): ConfigClass | undefined {
  const origin = game.attempt(() => game.files.preprocess(source));
  if (!origin) return undefined;
  const text = evaluated(origin.text, game, game.namespaces.parsing);
  const root = parseConfig(text, { incomplete: origin.incomplete });
  const fault = root.problems.find(({ severity }) => severity === "error");
  // Where `__EVAL` has changed the text, only the file can be named.
  if (fault) game.report({ message: fault.message, origin, at: text === origin.text ? fault.start : 0 });
  return root;
}

/** Reads the mods' texts and configs. */
export function loadAddons(game: Game): void {
  const { files, gaps } = game;
  for (const { file } of files.inAddons(/^stringtable\.(xml|bin)$/i)) game.stringtables.addAddon(file.text);
  // The game takes config.bin where a folder has both.
  const byFolder = new Map(
    files
      .inAddons(/^config\.(cpp|bin)$/i)
      .reverse()
      .map((one) => [one.file.path.slice(0, -3).toLowerCase(), one]),
  );
  const addons = [...byFolder.values()].reverse().flatMap(({ file, mod }) => {
    const root = readConfig(game, file);
    return root ? { root, mod } : [];
  });
  game.configs.loadAddons(
    inLoadOrder(addons, (addon, required) =>
      gaps.warn(`The addon ${addon} requires ${required}, which no loaded mod has. Load its mod with --mod.`),
    ),
  );
}

/** Reads the mission's texts and description.ext. */
export function loadDescription(game: Game): void {
  const { files } = game;
  const table = files.exists("stringtable.xml") && game.attempt(() => files.read("stringtable.xml"));
  game.stringtables.setMission(table ? table.text : "");
  game.configs.loadMission(files.exists("description.ext") ? readConfig(game, "description.ext") : undefined);
}
