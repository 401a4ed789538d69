import { Routine, Run, type Steps } from "../../language/flow";
import { expect, expectArray, isNil, lower, show, type Value } from "../../language/values";
import { Config, CONFIG_NULL, type ConfigValue } from "../../world/config/entry";
import type { Game } from "../../world/game";
import type { Commands, Script } from "../types";

const ADVICE = "the game's own config is not loaded";

/** Says so when an entry is absent only because the game's own config is. */
export function known(entry: Config, { gaps }: Game): Config {
  const path = entry.unknownPath?.slice(1);
  if (path) gaps.assume(path.slice(0, 2).join(" >> "), `${path.join(" >> ")} reads as absent, since ${ADVICE}`);
  return entry;
}

/** Says so when the game's own config would add to a class's entries. */
export function listed(entry: Config, game: Game): Config {
  const path =
    entry.hierarchy
      .slice(1, 3)
      .map(({ name }) => name)
      .join(" >> ") || "configFile";
  if (entry.mayLack || entry.declaredOnly)
    game.gaps.assume(path, `${path} lists only part of its entries, since ${ADVICE}`);
  return known(entry, game);
}

export function localized(key: string, { stringtables, gaps }: Game): string {
  const text = stringtables.find(key);
  if (text === undefined && key)
    gaps.assume(`stringtable >> ${key}`, `No loaded stringtable has ${key}, so it reads as empty`);
  return text ?? "";
}

const translated = (value: ConfigValue, game: Game): ConfigValue =>
  Array.isArray(value)
    ? value.map((item) => translated(item, game))
    : typeof value === "string" && /^\$STR/i.test(value)
      ? localized(value.slice(1), game)
      : value;

function valueOf(entry: Config, { game }: Script): ConfigValue | undefined {
  const { content } = known(entry, game);
  return content === undefined ? undefined : translated(content, game);
}

/** The engine works out a text that stands where a number should. */
export function numberIn({ value }: Config, game: Game): number {
  if (typeof value !== "string") return typeof value === "number" ? value : 0;
  const result = game.run(new Run(game.compile(value)));
  return typeof result === "number" ? result : Number(result === true);
}

function* filtered(entries: readonly Config[], condition: string, { game }: Script): Steps {
  if (lower(condition.trim()) === "true") return [...entries];
  const code = game.compile(condition);
  const kept: Config[] = [];
  for (const entry of entries) {
    const verdict = yield new Run(code, new Map([["_x", entry]]));
    if (!isNil(verdict) && expect(verdict, "boolean")) kept.push(entry);
  }
  return kept;
}

function configProperties([entry, condition, inherits]: Value[], script: Script): Routine {
  const owner = listed(entry instanceof Config ? entry : CONFIG_NULL, script.game);
  return new Routine(
    filtered(inherits === false ? owner.own() : owner.all(), expect(condition ?? "true", "string"), script),
  );
}

function getMissionConfigValue(asked: string | Value[], script: Script): Value {
  const [name, fallback] = Array.isArray(asked) ? expectArray(asked, 1) : [asked];
  return valueOf(script.game.configs.mission.child(expect(name, "string")), script) ?? fallback;
}

const unique = (names: string[]): string[] => [...new Set(names)].filter(Boolean);

export const config: Commands = {
  nular: {
    configNull: () => CONFIG_NULL,
    configFile: ({ game }) => game.configs.game,
    missionConfigFile: ({ game }) => game.configs.mission,
    campaignConfigFile: () => CONFIG_NULL,
    activatedAddons: ({ game }) =>
      listed(game.configs.game.child("CfgPatches"), game)
        .classes()
        .map(({ name }) => lower(name)),
  },
  unary: {
    configName: (entry: Config, { game }) => known(entry, game).name,
    isClass: (entry: Config, { game }) => known(entry, game).isClass,
    isText: (entry: Config, { game }) => typeof known(entry, game).value === "string",
    isNumber: (entry: Config, { game }) => typeof known(entry, game).value === "number",
    isArray: (entry: Config, { game }) => Array.isArray(known(entry, game).value),
    getText(entry: Config, script) {
      const value = valueOf(entry, script);
      return typeof value === "number" ? show(value) : typeof value === "string" ? value : "";
    },
    getTextRaw(entry: Config, { game }) {
      const { value } = known(entry, game);
      return typeof value === "string" ? value : "";
    },
    getNumber: (entry: Config, { game }) => numberIn(known(entry, game), game),
    getArray(entry: Config, script) {
      const value = valueOf(entry, script);
      return Array.isArray(value) ? value : [];
    },
    inheritsFrom(entry: Config, { game }) {
      if (known(entry, game).base || entry.hasWholeLineage) return entry.base ?? CONFIG_NULL;
      game.gaps.assume(`base class >> ${entry.name}`, `${entry.name} reads as having no base, since ${ADVICE}`);
      return CONFIG_NULL;
    },
    configHierarchy(asked: Config | Value[], { game }) {
      const entry = Array.isArray(asked) ? asked[0] : asked;
      return entry instanceof Config ? known(entry, game).hierarchy : [];
    },
    configProperties,
    configSourceMod: ({ sources }: Config) => sources.at(-1)?.mod ?? "",
    configSourceModList: ({ sources }: Config) => unique(sources.map(({ mod }) => mod)),
    configSourceAddonList: ({ sources }: Config) => unique(sources.map(({ addon }) => addon)),
    getMissionConfigValue,
    getMissionConfig: (name: string, { game }) => game.configs.mission.child(name),
    localize: (key: string, { game }) => localized(key, game),
    isLocalized: (key: string, { game }) => game.stringtables.find(key) !== undefined,
  },
  binary: {
    ">>": (entry: Config, name: Value) => entry.child(expect(name, "string")),
    configClasses: (condition: string, entry: Config, script) =>
      new Routine(filtered(listed(entry, script.game).classes(), condition, script)),
  },
};
