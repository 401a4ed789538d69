import { Code } from "../../language/code";
import { copy, expect, expectArray, float, showBare, type Value } from "../../language/values";
import type { Config } from "../../world/config/entry";
import { Displays } from "../../world/displays";
import { NULLS, type Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import { known, numberIn } from "../language/config";
import type { Commands } from "../types";
import { controlCommands, numbers } from "./addressing";
import { numbersIn, textOf } from "./building";
import { perControl, stateOf, TYPES } from "./control-state";
import { recorded } from "./kept";

interface Sort {
  readonly check: (value: Value) => Value;
  readonly read: (entry: Config, game: Game) => Value;
}

const TEXT: Sort = { check: (value) => expect(value, "string"), read: ({ value }, game) => textOf(value, game) };
const NUMBER: Sort = {
  check: (value) => expect(value, "number"),
  read: (entry, game) => numberIn(known(entry, game), game),
};
const COLOR: Sort = {
  check: (value) => numbers(value, 4),
  read: (entry, game) => (known(entry, game).isNull ? [0, 0, 0, 0] : numbersIn(entry, game)),
};

const kept = <T extends Value>(control: Entity, key: string, initial: T): T =>
  copy(stateOf(control).values.get(key) ?? initial) as T;
const keep = (control: Entity, key: string, value: Value): void => void stateOf(control).values.set(key, value);

/** What a script has set, or else the class's entry of that name. */
const setting = (control: Entity, key: string, { read }: Sort, game: Game): Value =>
  copy(stateOf(control).values.get(key)) ?? read(stateOf(control).config.child(key), game);

const SETTINGS: readonly (readonly [getter: string, setter: string, entry: string, sort: Sort])[] = [
  ["ctrlTooltip", "ctrlSetTooltip", "tooltip", TEXT],
  ["ctrlTextSecondary", "ctrlSetTextSecondary", "textSecondary", TEXT],
  ["ctrlURL", "ctrlSetURL", "url", TEXT],
  ["ctrlModel", "ctrlSetModel", "model", TEXT],
  ["ctrlModelScale", "ctrlSetModelScale", "scale", NUMBER],
  ["ctrlFontHeight", "ctrlSetFontHeight", "sizeEx", NUMBER],
  ["ctrlShadow", "ctrlSetShadow", "shadow", NUMBER],
  ["ctrlTextColor", "ctrlSetTextColor", "colorText", COLOR],
  ["ctrlBackgroundColor", "ctrlSetBackgroundColor", "colorBackground", COLOR],
  ["ctrlForegroundColor", "ctrlSetForegroundColor", "color", COLOR],
];

const configured = controlCommands({
  bare: Object.fromEntries(
    SETTINGS.map(([getter, , key, sort]) => [
      getter,
      (control: Entity, game: Game) => setting(control, key, sort, game),
    ]),
  ),
  withValue: Object.fromEntries(
    SETTINGS.map(([, setter, key, sort]) => [
      setter,
      (control: Entity, value: Value) => keep(control, key, sort.check(value)),
    ]),
  ),
});

const textIn = (control: Entity, game: Game): string => setting(control, "text", TEXT, game) as string;
const isShown = (control: Entity): boolean => kept(control, "shown", !control.isNull);

function setText(control: Entity, text: string, game: Game): void {
  const edited = stateOf(control).type === TYPES.edit && text !== textIn(control, game);
  keep(control, "text", text);
  if (edited) game.events.raise(control, "EditChanged", [control, text]);
}

const USUAL_FONT_HEIGHT = 0.04;
const LETTER_WIDTH = 0.4;

function textSize(text: string, fontHeight: number, game: Game): [width: number, height: number] {
  game.gaps.assume("the size of a text", "The size of a text is an estimate, since only the game has the fonts");
  const lines = text.split(/\n|\\n/);
  const letters = lines.reduce((most, { length }) => Math.max(most, length), 0);
  return [float(letters * fontHeight * LETTER_WIDTH), float(lines.length * fontHeight)];
}

function sizeOfTextIn(control: Entity, game: Game): [width: number, height: number] {
  const fontHeight = kept(control, "sizeEx", numberIn(stateOf(control).config.child("sizeEx"), game));
  return control.isNull ? [0, 0] : textSize(textIn(control, game), fontHeight || USUAL_FONT_HEIGHT, game);
}

const focusIn = perControl(() => ({ control: NULLS.control }));

function setFocus(control: Entity, { events }: Game): void {
  const focus = focusIn(control.parent ?? NULLS.display);
  const old = focus.control;
  if (control.isNull || old === control) return;
  focus.control = control;
  if (!old.isNull) events.raise(old, "KillFocus", [old]);
  events.raise(control, "SetFocus", [control]);
}

/** The buttons with the idcs of OK and Cancel close their display. Only a full click runs the button's scripts. */
function activate(control: Entity, full: boolean, game: Game): void {
  if (control.isNull) return;
  const staysOpen = full && game.events.raise(control, "ButtonClick", [control]) === true;
  const action = full ? (setting(control, "action", TEXT, game) as string) : "";
  if (action) game.call(game.compile(action));
  if (!staysOpen && [1, 2].includes(control.number)) game.world.part(Displays).leave(control.parent!, control.number);
}

function sliderSetting(control: Entity, key: string, initial: number[], game: Game): number[] {
  const written = numbersIn(stateOf(control).config.child(key), game);
  return kept(control, key, written.length > 1 ? written : control.isNull ? [0, 0] : initial);
}

const sliderRange = (control: Entity, game: Game): number[] => sliderSetting(control, "sliderRange", [0, 10], game);

function sliderPosition(control: Entity, game: Game): number {
  const range = sliderRange(control, game);
  const position = kept(control, "slider", numberIn(stateOf(control).config.child("sliderPosition"), game));
  return Math.min(Math.max(...range), Math.max(Math.min(...range), position));
}

const stateful = controlCommands({
  bare: {
    ctrlText: textIn,
    ctrlShown: isShown,
    ctrlVisible: isShown,
    ctrlEnabled: (control) => kept(control, "enabled", !control.isNull),
    ctrlStyle: (control, game) => setting(control, "style", NUMBER, game),
    ctrlType(control, game) {
      if (control.isNull) return -1;
      const message = `No loaded config has the type of the control ${control.className}`;
      return stateOf(control).type ?? game.gaps.lack("fact", `the type of ${control.className}`, message, 0);
    },
    ctrlTextWidth: (control, game) => sizeOfTextIn(control, game)[0],
    ctrlTextHeight: (control, game) => sizeOfTextIn(control, game)[1],
    ctrlAngle: (control) => kept(control, "angle", [0, 0.5, 0.5]),
    ctrlScrollValues: (control) => kept(control, "scroll", [0, 0]),
    ctrlSetFocus: setFocus,
    ctrlActivate: (control, game) => activate(control, false, game),
    buttonAction: (control, game) => setting(control, "action", TEXT, game),
    cbChecked: (control) => kept(control, "checked", false),
    ctrlChecked: (control) => kept(control, "box 0", false),
    progressPosition: (control) => kept(control, "progress", 0),
    sliderPosition,
    sliderRange,
    sliderSpeed: (control, game) => sliderSetting(control, "sliderSpeed", [1, 3], game),
  },
  withValue: {
    ctrlSetText: (control, text, game) => setText(control, expect(text, "string"), game),
    ctrlSetStructuredText: (control, text) => keep(control, "text", showBare(text)),
    ctrlShow: (control, shown) => keep(control, "shown", expect(shown, "boolean")),
    ctrlEnable: (control, enabled) => keep(control, "enabled", expect(enabled, "boolean")),
    buttonSetAction: (control, action) =>
      keep(control, "action", action instanceof Code ? action.program.source : expect(action, "string")),
    cbSetChecked: (control, checked) => keep(control, "checked", checked),
    ctrlSetChecked(control, value) {
      const [index, checked] = Array.isArray(value) ? expectArray(value, 2) : [0, value];
      keep(control, `box ${expect(index, "number")}`, expect(checked, "boolean"));
    },
    progressSetPosition: (control, done) => keep(control, "progress", Math.min(1, Math.max(0, done as number))),
    sliderSetPosition: (control, position) => keep(control, "slider", expect(position, "number")),
  },
  withList: {
    ctrlSetAngle: (control, row) => keep(control, "angle", numbers(row.slice(0, 3), 3)),
    ctrlSetScrollValues(control, row) {
      const wanted = numbers(row, 2);
      keep(
        control,
        "scroll",
        kept(control, "scroll", [0, 0]).map((old, axis) => (wanted[axis]! < 0 ? old : wanted[axis])),
      );
    },
    sliderSetRange: (control, row) => keep(control, "sliderRange", numbers(row, 2).slice(0, 2)),
    sliderSetSpeed: (control, row) => keep(control, "sliderSpeed", numbers(row, 2).slice(0, 2)),
  },
});

const others: Commands = {
  unary: { focusedCtrl: (display: Entity) => focusIn(display).control },
  binary: {
    ctrlActivate: (control: Entity, full: boolean, { game }) => activate(control, full, game),
    ctrlChecked: (control: Entity, index: number) => kept(control, `box ${index}`, false),
    getTextWidth: (text: string, [, size]: Value[], { game }) =>
      textSize(text, expect(size ?? USUAL_FONT_HEIGHT, "number"), game)[0],
  },
};

const headings = [1, 2, 3, 4, 5, 6].map(
  (level) => `ctrlSetFontH${level} ctrlSetFontH${level}B ctrlSetFontHeightH${level}`,
);

const looks = recorded(`ctrlSetActiveColor ctrlSetDisabledColor ctrlSetTextColorSecondary ctrlSetTooltipColorBox
  ctrlSetTooltipColorShade ctrlSetTooltipColorText ctrlSetFont ctrlSetFontP ctrlSetFontPB ctrlSetFontSecondary
  ctrlSetFontHeightSecondary ctrlSetPixelPrecision ctrlSetAutoScrollDelay ctrlSetAutoScrollRewind ctrlSetAutoScrollSpeed
  ctrlSetModelDirAndUp ctrlAnimateModel ctrlSetTextSelection ctrlSetURLOverlayMode displayUpdate ${headings.join(" ")}`);

export const controls: readonly Commands[] = [configured, stateful, others, looks];
