import { slotIndex } from "../../../runtime/catalog/callbacks";
import type { Callback, Registrar } from "../../../runtime/catalog/callbacks/model";
import { commands } from "../../../runtime/catalog/commands";
import type { Site } from "../facts";
import type { Recorder } from "../recorder";
import { constantOf, isStringValue, patternOf } from "../strings";
import { overloadsFor } from "../types";
import { either, isSingle, itemsOf, mapOptions, SETTING, typed, UNKNOWN, type Value } from "../values";

/** A use of a command or function from the table of callbacks. */
export type Registration = Pick<Site, "registrar" | "at" | "head" | "place" | "moment" | "spans"> & {
  readonly left?: Value;
};

/** The code of the script that a path names. */
export function scriptOf(recorder: Recorder, path: Value | undefined): Value {
  return mapOptions(path ?? UNKNOWN, (option) => {
    const constant = constantOf(option);
    recorder.understood(option);
    if (!constant || !isStringValue(option)) return typed("Code");
    return { kind: "file", path: constant, from: recorder.facts.file, at: option.at };
  });
}

export const looksLikePath = (text: string): boolean => !/["';{[=]/.test(text) && /\.sq[fs]\s*$|\\/i.test(text);

function takesText({ registrar: { name, slots }, left }: Registration, { slot, textIsName }: Callback): boolean {
  if (textIsName) return false;
  const command = commands.get(name.toLowerCase());
  if (command && slots.length === 0) return overloadsFor(command, left && "Any", "String").length > 0;
  return slots.find((one) => one.name === slot)?.type !== "Code";
}

function codeOf(recorder: Recorder, registration: Registration, callback: Callback, value: Value): Value {
  if (callback.path === "always") return scriptOf(recorder, value);
  // A string where only code will do is the fault, whatever is in it.
  if (!takesText(registration, callback))
    return mapOptions(value, (option) => (isStringValue(option) || option.kind === "source" ? UNKNOWN : option));
  if (!callback.path) return recorder.asCode(value);
  return recorder.asCode(
    mapOptions(value, (option) =>
      isStringValue(option) && looksLikePath(patternOf(option)) ? scriptOf(recorder, option) : option,
    ),
  );
}

/** As a function's `params` sees its arguments. */
export function argumentsOf({ name, slots }: Registrar, operand: Value): readonly Value[] | undefined {
  const items = itemsOf(operand);
  if (items || !name.includes("_fnc_")) return items;
  if (slots.length === 1 && operand.kind === "this") return [{ kind: "argument", body: operand.body, path: [0] }];
  return isSingle(operand) || (slots.length === 1 && operand.kind !== "array") ? [operand] : undefined;
}

function sitesOf(recorder: Recorder, registration: Registration, operand: Value): Site[] {
  const { registrar, left, at, head, place, moment, spans } = registration;
  const { slots, operands, event, callbacks } = registrar;
  if (operand.kind === "either" && operand.list && slots.length > 0)
    return operand.options.flatMap((row) => sitesOf(recorder, registration, row));
  const items = slots.length > 0 ? argumentsOf(registrar, operand) : undefined;
  const slot = (name: string): Value | undefined => {
    if (operands?.left === name) return left ?? UNKNOWN;
    if (operands?.right === name && !items) return operand;
    const index = slotIndex(registrar, name);
    return index < 0 ? undefined : items ? items[index] : UNKNOWN;
  };
  const isCode = (index: number): boolean => callbacks.some((callback) => callback.slot === slots[index]?.name);
  items?.forEach((item, index) => isCode(index) || slots[index]?.name === "id" || recorder.escape(item));
  if (!items && !operands) recorder.escape(operand);
  if (left && operands?.left) recorder.escape(left);
  if (registrar.families[0] === "publicVariable") recorder.namesGlobal(left);
  const setting = slot("setting");
  if (setting?.kind === "text") recorder.define(setting.value, setting.at, SETTING);

  const name: Value = event ? { kind: "text", value: event, quote: "", at } : (slot("event") ?? UNKNOWN);
  const siblings: Site[] = [];
  const record = (callback: Callback | undefined, pick: (value: Value) => Value): void => {
    const args = slot("args");
    const site = recorder.site({
      registrar,
      at,
      head,
      place,
      moment,
      spans,
      callback,
      siblings,
      given: siblings.length === 0 ? { left, right: operand } : undefined,
      target: slot("target") ?? (operands?.left ? undefined : left),
      operand: operand.kind === "array" && slots.length > 0 ? operand.at : undefined,
      name: pick(name),
      handler: callback && codeOf(recorder, registration, callback, pick(slot(callback.slot) ?? UNKNOWN)),
      id: items || operands ? slot("id") : undefined,
      args: args && pick(args),
    });
    siblings.push(site);
  };
  // Names and handlers that were chosen apart cannot be paired, so only the rows of one list are taken apart.
  const list = name.kind === "either" ? name.list : undefined;
  const inRow = (row: number) => (value: Value) =>
    list && value.kind === "either" && value.list === list ? value.options[row]! : value;
  const present = callbacks.filter((callback, index) => index === 0 || items?.[slotIndex(registrar, callback.slot)]);
  for (let row = 0; row < (list?.items.length ?? 1); row++)
    for (const callback of present.length > 0 ? present : [undefined]) record(callback, inRow(row));
  return siblings;
}

/** Records a registration, once for each row when it runs over a list, and gives its result. */
export function recordSites(recorder: Recorder, registration: Registration, operand: Value): Value {
  const sites = sitesOf(recorder, registration, operand);
  const { name, gives = "Any", callbacks } = registration.registrar;
  if (gives === "Boolean" || gives === "Nothing") return { kind: "typed", type: gives, status: { command: name } };
  if (gives !== "id") return typed(gives);
  return either(sites.filter(({ callback }) => callback === callbacks[0]).map((site) => ({ kind: "id", site })));
}
