import type { CbaKeybindOptions, CbaSettingOptions } from "../api/cba-types";

// The arguments of CBA's functions for settings and keybinds, apart from their code.

export type SettingOptions = CbaSettingOptions<string, unknown> & {
  readonly min?: number;
  readonly max?: number;
  readonly decimals?: number;
  readonly values?: readonly unknown[];
  readonly labels?: readonly string[];
};

interface Kind {
  readonly name: string;
  readonly needs: string;
  fits(options: SettingOptions): boolean;
  values(options: SettingOptions): unknown;
}

const IN_RANGE = "a default from min to max";
const isInRange = ({ default: value, min = NaN, max = NaN }: SettingOptions): boolean =>
  typeof value === "number" && min <= value && value <= max;

const KINDS: Readonly<Record<string, Kind>> = {
  checkbox: {
    name: "CHECKBOX",
    needs: "true or false as its default",
    fits: (one) => typeof one.default === "boolean",
    values: (one) => one.default,
  },
  text: {
    name: "EDITBOX",
    needs: "a string as its default",
    fits: (one) => typeof one.default === "string",
    values: (one) => one.default,
  },
  slider: {
    name: "SLIDER",
    needs: IN_RANGE,
    fits: isInRange,
    values: (one) => [one.min, one.max, one.default, one.decimals ?? 2],
  },
  time: { name: "TIME", needs: IN_RANGE, fits: isInRange, values: (one) => [one.min, one.max, one.default] },
  color: {
    name: "COLOR",
    needs: "three or four numbers as its default",
    fits: ({ default: parts }) => Array.isArray(parts) && [3, 4].includes(parts.length) && parts.every(Number.isFinite),
    values: (one) => one.default,
  },
  list: {
    name: "LIST",
    needs: "a default that is one of its values",
    fits: (one) => Boolean(one.values?.includes(one.default)),
    values: ({ values = [], labels = [], default: value }) => [
      values,
      values.map((one, index) => labels[index] ?? String(one)),
      values.indexOf(value),
    ],
  },
};

export function settingArguments(name: string, options: SettingOptions, plugin: string): unknown[] {
  if (!/^[a-z]\w*$/i.test(name))
    throw new RangeError(`cba.setting: ${JSON.stringify(name)} cannot be the name of a variable.`);
  const kind = Object.hasOwn(KINDS, options?.type) ? KINDS[options.type] : undefined;
  if (!kind) throw new TypeError(`The type of the setting ${name} must be one of ${Object.keys(KINDS).join(", ")}.`);
  if (!kind.fits(options)) throw new RangeError(`The ${options.type} setting ${name} needs ${kind.needs}.`);
  const { title = name, tooltip = "", category = plugin, global = false, needsRestart = false } = options;
  return [[name, kind.name, [title, tooltip], category, kind.values(options), global], needsRestart];
}

export function keybindArguments(name: string, options: CbaKeybindOptions, plugin: string): unknown[] {
  const { category = plugin, title = name, tooltip = "", key = 0, shift = false, ctrl = false, alt = false } = options;
  if (!Number.isInteger(key) || key < 0)
    throw new RangeError(`The key of the keybind ${name} must be a DirectInput code, such as 35 for H.`);
  return [
    [category, name, [title, tooltip]],
    [[key, [shift, ctrl, alt]], Boolean(options.repeats)],
  ];
}
