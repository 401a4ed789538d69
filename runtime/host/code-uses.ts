import { commandRegistrars, functionRegistrars, slotIndex } from "../catalog/callbacks";
import type { Callback, Registrar } from "../catalog/callbacks/model";
import type { Shape } from "../catalog/commands";
import { engineEvents } from "../catalog/events";
import { scriptedEvents } from "../catalog/events/scripted";
import type { GameEvent } from "../catalog/model";
import { entriesOf } from "../wire/encode";
import { operandOf, shapesOf, type Place } from "./code-places";

/** What the game knows a lambda by, so that it can tell when the lambda is of no more use. */
export interface Tie {
  /** `actions`, `trigger`, `waypoint`, or the name of a slot whose code is replaced. */
  readonly holder: string;
  /** The holder belongs to the left operand, to the first argument or to nothing. */
  readonly target: "left" | "first" | "none";
}

/** How the game runs the code that stands in one place. */
export interface Use {
  readonly title: string;
  /** SQF for each parameter of the lambda. Without this it gets the elements of `_this`. */
  readonly variables?: readonly string[];
  /** An `optional` result is one that an `async` lambda may do without. */
  readonly result: "none" | "optional" | "needed" | "condition";
  readonly event?: GameEvent;
  readonly lasts: "for the call" | "once" | "for the mission";
  /** The game takes a string here. */
  readonly asText?: boolean;
  readonly tie?: Tie;
}

export const KEPT_AS_A_VALUE: Use = { title: "lambda", result: "optional", lasts: "for the mission" };

type Row = [commands: string, place: string, use: Partial<Use>];

const TEST = { variables: ["_x"], result: "condition" } as const;
const KEPT = { lasts: "for the mission", result: "none" } as const;

/** The code that the table of callbacks does not list, most of which runs before its command returns. */
const OTHER_CODE: readonly Row[] = [
  ["apply", "right", { variables: ["_x", "_y"], result: "needed" }],
  ["select findif", "right", TEST],
  ["count", "left", TEST],
  ["configclasses", "left", { ...TEST, asText: true }],
  ["configproperties", "right 1", { ...TEST, asText: true }],
  ["foreach", "left", { variables: ["_x", 'if (isNil "_y") then {_forEachIndex} else {_y}'], result: "none" }],
  ["foreachreversed", "left", { variables: ["_x", "_forEachIndex"], result: "none" }],
  ["foreachmember foreachmemberagent foreachmemberteam", "left", { variables: ["_x"], result: "none" }],
  ["and or && || while waituntil", "right", { result: "condition" }],
  ["call then else do exitwith try catch default : isnil collect3denhistory ignore3denhistory", "right", {}],
  ["else", "left", {}],
  ["waituntil", "right 0", { result: "condition" }],
  ["getordefaultcall", "right 1", { result: "needed" }],
  ["diag_codeperformance", "right 0", { result: "none" }],
  ["continuewith", "right", { lasts: "once", result: "none" }],
  ["createunit", "right 2", { variables: ["this"], lasts: "once", result: "none", asText: true }],
  ["buttonsetaction", "right", { ...KEPT, asText: true }],
  ["buttonsetaction menusetaction", "right 1", { ...KEPT, asText: true }],
  ["menusetaction", "right 2", { ...KEPT, asText: true }],
  ["seteffectcondition", "right", { ...KEPT, variables: ["this"], result: "condition", asText: true }],
];

const otherCode = new Map<string, Partial<Use>>(
  OTHER_CODE.flatMap(([names, place, use]) => names.split(" ").map((name) => [`${name} ${place}`, use] as const)),
);

function otherUse({ taker, side, other }: Place, path: readonly number[], values: readonly unknown[]): Use | undefined {
  const row = otherCode.get([taker, side, ...path].join(" "));
  if (!row) return undefined;
  const use: Use = { title: `lambda of ${taker}`, result: "optional", lasts: "for the call", ...row };
  if (other === undefined || !/^(apply|foreach)$/.test(taker)) return use;
  // Where the operand is known, a value of nil is not mistaken for an array's lack of one.
  const forArrays = taker === "apply" ? ["_x"] : ["_x", "_forEachIndex"];
  return { ...use, variables: entriesOf(values[other]) ? ["_x", "_y"] : forArrays };
}

export const elementOf = (registrar: Registrar, operand: unknown, slot: string): unknown =>
  Array.isArray(operand) ? operand[slotIndex(registrar, slot)] : undefined;

function eventOf(registrar: Registrar, { passes }: Callback, operand: unknown): GameEvent | undefined {
  if (typeof passes !== "string") return passes;
  const wanted = String(registrar.event ?? elementOf(registrar, operand, "event")).toLowerCase();
  const matches = ({ family, name }: GameEvent): boolean =>
    registrar.families.includes(family) && name.toLowerCase() === wanted;
  return passes === "event" ? (engineEvents.find(matches) ?? scriptedEvents.find(matches)) : undefined;
}

function tieOf(registrar: Registrar, { side }: Place, event: GameEvent | undefined): Tie | undefined {
  const { name, families, action, channel } = registrar;
  const family = families[0] ?? "";
  if (side === "arguments")
    return name === "BIS_fnc_holdActionAdd" ? { holder: "actions", target: "first" } : undefined;
  if (family === "action") return { holder: "actions", target: "left" };
  if (family === "trigger" || family === "waypoint") return { holder: family, target: "left" };
  if (action !== "set" || !event) return undefined;
  return { holder: `${name} ${event.name}`, target: channel?.target ? "left" : "none" };
}

function registeredUse(place: Place, path: readonly number[], values: readonly unknown[]): Use | undefined {
  const { taker, side } = place;
  const registrar =
    side === "left" ? undefined : (side === "right" ? commandRegistrars : functionRegistrars).get(taker);
  if (!registrar || path.length > 1) return undefined;
  const slot = path.length === 0 ? { name: registrar.operands?.right, type: "Code" } : registrar.slots[path[0]!];
  const callback = registrar.callbacks.find((one) => one.slot === slot?.name && one.path !== "always");
  if (!slot || !callback) return undefined;

  const event = eventOf(registrar, callback, operandOf(place.operand, values));
  const isCondition = callback.slot.startsWith("condition");
  // What another mod's function does with a result is not in the table.
  const mayUseResult = event?.returns || (side === "arguments" ? !registrar.families.includes("action") : !event);
  const passesNothing = event?.params.length === 0 && callback.variables?.length;
  return {
    title: `lambda of ${registrar.name}`,
    variables: passesNothing ? callback.variables : undefined,
    result: isCondition ? "condition" : mayUseResult && callback.suspends !== "yes" ? "optional" : "none",
    event,
    lasts: callback.lasts === "once" && !isCondition ? "once" : "for the mission",
    asText: !/Code|Any/.test(slot.type),
    tie: tieOf(registrar, place, event),
  };
}

/** For the lambda at this path below one of a request's values. Nothing where no table knows that it is run. */
export function useOf(place: Place, below: readonly number[], values: readonly unknown[]): Use | undefined {
  const path = [...place.path, ...below];
  const use = registeredUse(place, path, values) ?? otherUse(place, path, values);
  return use?.lasts === "once" && place.inBlock ? { ...use, lasts: "for the mission" } : use;
}

function mayHoldCode({ type, items, repeats }: Shape, [index, ...rest]: readonly number[]): boolean {
  if (type === "Any") return true;
  if (index === undefined) return type === "Code";
  if (index < 0) return type === "HashMap";
  if (!items) return type === "Any[]";
  const part = items[index] ?? (repeats ? items.at(-1) : undefined);
  return Boolean(part?.shapes.some((shape) => mayHoldCode(shape, rest)));
}

/** Whether a command takes code as a value there, as `setVariable` does. */
export const takesCodeAt = ({ taker, side }: Place, path: readonly number[]): boolean =>
  side === "arguments" || shapesOf(taker, side).some((shape) => mayHoldCode(shape, path));
