import { channels, type Channel } from "../../runtime/catalog/channels";
import { SETTER_EVENTS } from "./scripted-events";

/** A command, function or config form that names an event. */
export interface Registrar {
  readonly name: string;
  readonly action: "add" | "set" | "remove" | "removeAll" | "raise";
  readonly families: readonly string[];
  readonly language?: "config" | "typescript";
  /** What its array holds, in order. Empty when the operand is the event's name itself. */
  readonly slots: readonly Slot[];
  /** The event, when the command stands for just one. */
  readonly event?: string;
  /** The names are the mod's own, so any is right. */
  readonly custom?: boolean;
  readonly stringOnly?: boolean;
  /** What config puts before each event's name. */
  readonly prefix?: string;
  /** A config key that may well be no event at all. */
  readonly tentative?: boolean;
  /** The variables that the handler finds set. */
  readonly magic?: readonly string[];
  readonly channel?: Channel;
}

export type Role = "event" | "code" | "id" | "target" | "args";

/** The slots that are no role are only shown in signature help. */
export type Slot =
  Role | "action" | "key" | "class" | "inherit" | "excluded" | "retroactive" | "ignoreVirtual" | "owner";

export const MAGIC_VARIABLES: Readonly<Record<string, { type: string; summary: string; since?: string }>> = {
  _thisEvent: { type: "String", summary: "The event's name.", since: "2.06" },
  _thisEventHandler: { type: "Number", summary: "This handler's id, for removing it.", since: "1.54" },
  _thisArgs: { type: "Any", summary: "The extra arguments given when the handler was added.", since: "2.04" },
  _thisScriptedEventHandler: { type: "Number", summary: "This handler's id, for removing it.", since: "1.68" },
  _thisType: { type: "String", summary: "The event's name." },
  _thisId: { type: "Number", summary: "This handler's id, for removing it." },
  _thisFnc: { type: "Code", summary: "This handler's code." },
};

function registrarsOf(channel: Channel): Registrar[] {
  const { families } = channel;
  const before: Slot[] = channel.perAction ? ["action"] : [];
  const takesArgs = families.includes("mission");
  const magic = channel.magic ? ["_thisEvent", "_thisEventHandler", ...(takesArgs ? ["_thisArgs"] : [])] : [];
  const shared = { families, channel };
  const registrars: Registrar[] = [
    {
      ...shared,
      name: channel.add,
      action: "add",
      slots: [...before, "event", "code", ...(takesArgs ? ["args" as const] : [])],
      magic,
    },
    { ...shared, name: channel.remove, action: "remove", slots: [...before, "event", "id"] },
    { ...shared, name: channel.removeAll, action: "removeAll", slots: channel.perAction ? [...before, "event"] : [] },
  ];
  if (channel.set)
    registrars.push({ ...shared, name: channel.set, action: "set", slots: ["event", "code"], stringOnly: true });
  return registrars;
}

const byKey = (registrars: readonly Registrar[]): ReadonlyMap<string, Registrar> =>
  new Map(registrars.map((registrar) => [registrar.name.toLowerCase(), registrar]));

export const commandRegistrars = byKey([
  ...channels.flatMap(registrarsOf),
  {
    name: "inGameUISetEventHandler",
    action: "set",
    families: ["actionMenu"],
    slots: ["event", "code"],
    stringOnly: true,
  },
  {
    name: "addPublicVariableEventHandler",
    action: "add",
    families: ["publicVariable"],
    slots: ["owner", "code"],
    event: "PublicVariable",
  },
  ...SETTER_EVENTS.map((name): Registrar => ({
    name: `on${name}`,
    action: "set",
    families: ["setter"],
    slots: [],
    event: `on${name}`,
  })),
]);

const CBA_MAGIC = ["_thisType", "_thisId", "_thisArgs", "_thisFnc"];
const cba = { families: ["cba"], custom: true };
const scripted = { families: ["scripted"], custom: true };
const CBA_RAISES = ["local", "global", "server", "remote", "target", "owner", "turret"].map((scope) => `${scope}Event`);

export const functionRegistrars = byKey([
  {
    name: "BIS_fnc_addStackedEventHandler",
    action: "add",
    families: ["stacked"],
    slots: ["key", "event", "code", "args"],
  },
  { name: "BIS_fnc_removeStackedEventHandler", action: "remove", families: ["stacked"], slots: ["key", "event"] },
  {
    ...scripted,
    name: "BIS_fnc_addScriptedEventHandler",
    action: "add",
    slots: ["owner", "event", "code"],
    magic: ["_thisScriptedEventHandler"],
  },
  { ...scripted, name: "BIS_fnc_removeScriptedEventHandler", action: "remove", slots: ["owner", "event", "id"] },
  { ...scripted, name: "BIS_fnc_removeAllScriptedEventHandlers", action: "removeAll", slots: ["owner", "event"] },
  { ...scripted, name: "BIS_fnc_callScriptedEventHandler", action: "raise", slots: ["owner", "event", "args"] },
  { ...cba, name: "CBA_fnc_addEventHandler", action: "add", slots: ["event", "code"] },
  { ...cba, name: "CBA_fnc_addEventHandlerArgs", action: "add", slots: ["event", "code", "args"], magic: CBA_MAGIC },
  { ...cba, name: "CBA_fnc_removeEventHandler", action: "remove", slots: ["event", "id"] },
  ...[...CBA_RAISES, "globalEventJIP"].map((name): Registrar => ({
    ...cba,
    name: `CBA_fnc_${name}`,
    action: "raise",
    slots: ["event", "args"],
  })),
  {
    name: "CBA_fnc_addClassEventHandler",
    action: "add",
    families: ["cbaClass"],
    slots: ["class", "event", "code", "inherit", "excluded", "retroactive"],
  },
  {
    name: "CBA_fnc_addBISEventHandler",
    action: "add",
    families: ["object", "curator", "group", "projectile", "edenObject", "mission", "display", "control"],
    slots: ["target", "event", "code", "args"],
    magic: CBA_MAGIC,
  },
  {
    name: "CBA_fnc_addPlayerEventHandler",
    action: "add",
    families: ["cbaPlayer"],
    slots: ["event", "code", "retroactive"],
  },
  { name: "CBA_fnc_removePlayerEventHandler", action: "remove", families: ["cbaPlayer"], slots: ["event", "id"] },
  {
    name: "CBA_fnc_addBISPlayerEventHandler",
    action: "add",
    families: ["object"],
    slots: ["key", "event", "code", "ignoreVirtual"],
  },
]);
