import { show, type Value } from "../../language/values";
import { Config, type ConfigValue } from "../../world/config/entry";
import { addClassHandlers, Displays, type DisplayRole } from "../../world/displays";
import { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import { localized, numberIn } from "../language/config";
import { PLACE, stateOf } from "./control-state";
import { listOf, newRow } from "./rows";
import { Transition } from "./transition";

/** The types of the game's common base classes, by how their names go on after `Rsc` or `ctrl`. */
const GAME_TYPES = Object.entries({
  "Text|Static|Picture(KeepAspect)?|Frame|Line|Background": 0,
  Button: 1,
  "Edit(Multi)?": 2,
  Slider: 3,
  Combo: 4,
  "ListBox(Multi)?": 5,
  Toolbox: 6,
  Progress: 8,
  HTML: 9,
  "Active(Text|Picture)": 11,
  "Tree(Search|Multi)?": 12,
  StructuredText: 13,
  "ControlsGroup(No[HV]?Scrollbars)?": 15,
  "ShortcutButton|ButtonMenu(OK|Cancel)?": 16,
  XListBox: 42,
  XSliderH: 43,
  CheckBox: 77,
  "Map(Control)?": 101,
  ListNBox: 102,
}).map(([names, type]) => [new RegExp(`^(Rsc|ctrl)(${names})$`, "i"), type] as const);

/** A class whose controls inherit from the class itself would nest without end. */
const MOST_DEPTH = 32;

export function textOf(value: ConfigValue | undefined, game: Game): string {
  if (typeof value !== "string") return typeof value === "number" ? show(value) : "";
  return /^\$STR/i.test(value) ? localized(value.slice(1), game) : value;
}

export const numbersIn = ({ content }: Config, game: Game): number[] =>
  (Array.isArray(content) ? content : []).map((value) => numberIn(Object.assign(new Config("item"), { value }), game));

const numberOr = (entry: Config, fallback: number, game: Game): number =>
  entry.isNull ? fallback : numberIn(entry, game);

function typeOf(config: Config, className: string, game: Game): number | undefined {
  if (!config.child("type").isNull) return numberIn(config.child("type"), game);
  const root = config.lineage.at(-1)!;
  return GAME_TYPES.find(([pattern]) => pattern.test(root.baseName || root.name || className))?.[1];
}

/** The classes inside one of a display's lists, or those beside it that it names. */
function classesOf(owner: Config, listName: string): Config[] {
  const list = owner.child(listName);
  const entries = list.isClass ? list.all() : owner.list(listName).map((name) => owner.child(String(name)));
  return entries.filter(({ isClass }) => isClass);
}

function fillList(control: Entity, config: Config, game: Game): void {
  const list = listOf(control);
  list.columns = numbersIn(config.child("columns"), game);
  for (const text of config.list("strings")) list.rows.push(newRow({ text: textOf(text, game) }));
  for (const item of classesOf(config, "Items")) {
    const cell: Record<string, Value> = { value: numberIn(item.child("value"), game) };
    for (const key of ["text", "textRight", "data", "picture", "pictureRight", "tooltip"])
      cell[key] = textOf(item.child(key).value, game);
    if (item.number("default")) list.current = list.rows.length;
    list.rows.push(newRow(cell));
  }
}

export interface Placing {
  readonly display: Entity;
  readonly group?: Entity;
  /** In place of the class's own. */
  readonly idc?: number;
  readonly depth?: number;
}

/** Makes a control and those inside it. `config` is null for a class that no loaded config has. */
export function buildControl(config: Config, className: string, placing: Placing, game: Game): Entity {
  const { display, group, depth = 0, idc = numberOr(config.child("idc"), -1, game) } = placing;
  const control = game.world.add(new Entity("control", config.name || className, idc), display);
  const type = typeOf(config, className, game);
  const state = Object.assign(stateOf(control), { config, group, type, deletable: config.number("deletable") > 0 });
  for (const measure of [...PLACE, "fade"] as const) {
    const entry = config.child(measure);
    if (!entry.isNull) state.measures.set(measure, new Transition(numberIn(entry, game)));
  }
  state.values.set("shown", numberOr(config.child("show"), 1, game) !== 0);
  state.values.set("checked", numberIn(config.child("checked"), game) !== 0);
  fillList(control, config, game);
  addClassHandlers(game.world, control, config);
  for (const inner of depth < MOST_DEPTH ? classesOf(config, "controls") : [])
    buildControl(inner, inner.name, { display, group: control, depth: depth + 1 }, game);
  game.events.raise(control, "Load", [control, config]);
  return control;
}

/** Each control has its `Load` before the next exists, and the display has its own last. */
export function buildDisplay(
  config: Config,
  className: string,
  role: DisplayRole,
  game: Game,
  parent?: Entity,
): Entity {
  const idd = numberOr(config.child("idd"), -1, game);
  const display = game.world.part(Displays).add(config.name || className, idd, role, parent);
  addClassHandlers(game.world, display, config);
  for (const entry of ["controlsBackground", "objects", "controls"].flatMap((list) => classesOf(config, list)))
    buildControl(entry, entry.name, { display }, game);
  game.events.raise(display, "Load", [display]);
  return display;
}

/** The first of these that defines the class. Otherwise the addons' entry, which tells if the game might have it. */
export function classIn(roots: readonly Config[], name: string, addons: Config): Config {
  return roots.map((root) => root.child(name)).find((one) => one.isClass && !one.declaredOnly) ?? addons.child(name);
}

export const mayExist = (config: Config): boolean => config.isClass || config.unknownPath !== undefined;

export function noteIfEmpty(config: Config, name: string, { gaps }: Game): void {
  if ((config.isNull || config.declaredOnly) && name.toLowerCase() !== "rscdisplayempty")
    gaps.assume(name, `No loaded config has the display ${name}, so it opens without controls`);
}
