import { channels, type Channel } from "../channels";
import { SETTER_EVENTS } from "../events/scripted";
import { WIKI } from "../model";
import { slots, type Callback, type Registrar } from "./model";
import { SETTER_VARIABLES } from "./variables";

// The engine's events and Bohemia's own. What each event passes is in ../events.

export const HANDLER: Callback = {
  slot: "code",
  title: "an event handler",
  passes: "event",
  sees: "nobody",
  suspends: "no",
  lasts: "until removed",
  carry: "Keep it in a global, or on the handler's owner with setVariable.",
};

const OWN_NAME_AND_ID = ["_thisEvent", "_thisEventHandler"];
const ON_SCREEN = ["display", "control", "music", "userAction"];
export const THROUGH_THIS_ARGS = 'Add [*] after the code, and read it with _thisArgs params ["*"].';

export function handlerOf({ families, magic }: Channel): Callback {
  const takesArgs = families.includes("mission");
  return {
    ...HANDLER,
    variables: magic ? [...OWN_NAME_AND_ID, ...(takesArgs ? ["_thisArgs"] : [])] : [],
    // No source lists them for the other families, and none rules them out.
    inherits: OWN_NAME_AND_ID,
    runsOn: families.includes("mp") ? "all" : undefined,
    needs: ON_SCREEN.includes(families[0]!) ? "interface" : undefined,
    carry: takesArgs ? THROUGH_THIS_ARGS : HANDLER.carry,
  };
}

function registrarsOf(channel: Channel): Registrar[] {
  const { families, add, remove, removeAll, set, perAction } = channel;
  const named = { ...(perAction && { action: "String" }), event: "String" };
  const handler = handlerOf(channel);
  const row = (name: string, more: Pick<Registrar, "action" | "slots"> & Partial<Registrar>): Registrar => ({
    name,
    families,
    channel,
    callbacks: [],
    gives: "Nothing",
    source: WIKI + name,
    ...more,
  });
  const args = families.includes("mission") && { "args?": "Any[]" };
  return [
    row(add, {
      action: "add",
      slots: slots({ ...named, code: "Code|String", ...args }),
      callbacks: [handler],
      gives: "id",
    }),
    row(remove, { action: "remove", slots: slots({ ...named, id: "Number" }) }),
    row(removeAll, {
      action: "removeAll",
      ...(perAction ? { slots: slots(named) } : { slots: [], operands: { right: "event" } }),
    }),
    ...(set ? [set] : []).map((name) =>
      row(name, {
        action: "set",
        slots: slots({ event: "String", code: "String" }),
        callbacks: [{ ...handler, variables: [], lasts: "until replaced" }],
        gives: "Any",
      }),
    ),
  ];
}

const SETTER: Callback = { ...HANDLER, lasts: "until replaced", carry: "Keep it in a global." };

export const handlerCommands: readonly Registrar[] = [
  ...channels.flatMap(registrarsOf),
  {
    name: "inGameUISetEventHandler",
    action: "set",
    families: ["actionMenu"],
    slots: slots({ event: "String", code: "String" }),
    callbacks: [{ ...SETTER, needs: "interface" }],
    source: `${WIKI}inGameUISetEventHandler`,
  },
  {
    name: "addPublicVariableEventHandler",
    action: "add",
    families: ["publicVariable"],
    slots: slots({ owner: "Any", code: "Code" }),
    operands: { right: "code" },
    event: "PublicVariable",
    callbacks: [{ ...SETTER, inherits: OWN_NAME_AND_ID, lasts: "for the mission" }],
    gives: "Nothing",
    source: `${WIKI}addPublicVariableEventHandler`,
  },
  ...SETTER_EVENTS.map((name): Registrar => ({
    name: `on${name}`,
    action: "set",
    families: ["setter"],
    slots: [],
    operands: { right: "code" },
    event: `on${name}`,
    callbacks: [{ ...SETTER, variables: SETTER_VARIABLES[name] }],
    gives: "Nothing",
    source: `${WIKI}on${name}`,
  })),
];

const bis = (name: string, row: Omit<Registrar, "name" | "source" | "callbacks"> & Partial<Registrar>): Registrar => ({
  name: `BIS_fnc_${name}`,
  callbacks: [],
  source: `${WIKI}BIS_fnc_${name}`,
  ...row,
});
const scripted = { families: ["scripted"], custom: true };
const scriptedEvent = { owner: "Any", event: "String" };

export const handlerFunctions: readonly Registrar[] = [
  bis("addStackedEventHandler", {
    action: "add",
    families: ["stacked"],
    slots: slots({ key: "String", event: "String", code: "Code|String", "args?": "Any" }),
    callbacks: [
      {
        ...SETTER,
        sees: "dispatcher",
        inherits: Object.values(SETTER_VARIABLES).flat(),
        carry: "Add [*] after the code, and read it from _this.",
      },
    ],
  }),
  bis("removeStackedEventHandler", {
    action: "remove",
    families: ["stacked"],
    slots: slots({ key: "String", event: "String" }),
  }),
  bis("addScriptedEventHandler", {
    ...scripted,
    action: "add",
    slots: slots({ ...scriptedEvent, code: "Code|String" }),
    callbacks: [{ ...HANDLER, variables: ["_thisScriptedEventHandler"], sees: "raiser", suspends: "as raised" }],
    gives: "id",
  }),
  bis("removeScriptedEventHandler", {
    ...scripted,
    action: "remove",
    slots: slots({ ...scriptedEvent, id: "Number" }),
  }),
  bis("removeAllScriptedEventHandlers", { ...scripted, action: "removeAll", slots: slots(scriptedEvent) }),
  bis("callScriptedEventHandler", { ...scripted, action: "raise", slots: slots({ ...scriptedEvent, "args?": "Any" }) }),
];
