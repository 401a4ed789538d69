import { WIKI } from "../model";
import { slots, unknownValues, values, type Callback, type Registrar } from "./model";

// The action menu, and the statements of triggers and waypoints.

const USED = { target: "Object", caller: "Object", actionId: "Number", arguments: "Any" };
const ACTION = { needs: "interface", lasts: "until removed" } as const;
const ON_TARGET = 'Keep it on the object with setVariable, and read it with _target getVariable "name".';

const CONDITION: Callback = {
  ...ACTION,
  slot: "condition",
  title: "an action's condition",
  passes: values("An action's condition", {
    summary: "Decides, in each frame, whether the action is shown.",
    params: { caller: "Object" },
    shape: "bare",
  }),
  variables: ["_target", "_originalTarget"],
  inherits: ["_actionId"],
  sees: "nobody",
  suspends: "no",
  recurs: "each frame",
  carry: ON_TARGET,
};

const SCRIPT: Callback = {
  ...ACTION,
  slot: "script",
  title: "an action's script",
  passes: values("An action", { summary: "The player chose the action.", params: USED }),
  variables: ["_thisScript"],
  sees: "nobody",
  suspends: "yes",
  path: "by extension",
  idAt: 2,
  argsAt: 3,
  carry: 'Give [*] as the action\'s arguments, and read it with (_this select 3) params ["*"].',
};

const HOLDING = { variables: ["_target", "_caller", "_actionId", "_arguments"], sees: "dispatcher" } as const;
const HOLD_LOCALS = [
  ..."0123456789".split("").map((digit) => `_a${digit}`),
  ...["_title", "_iconIdle", "_iconProgress", "_duration", "_removeCompleted", "_frame", "_timeStart", "_thisScript"],
];

const held = (slot: string, summary: string, more = {}): Callback => ({
  ...SCRIPT,
  ...HOLDING,
  slot,
  title: "a hold action's code",
  passes: values(`A hold action's ${slot}`, { summary, params: { ...USED, ...more } }),
  inherits: HOLD_LOCALS,
  path: undefined,
  // Bohemia's function adds values of its own to the arguments.
  argsAt: undefined,
});

const statement = (slot: string, title: string, summary: string, variables: readonly string[]): Callback => ({
  slot,
  title,
  passes: unknownValues(title.replace("a", "A"), summary),
  variables,
  sees: "nobody",
  suspends: "no",
  lasts: "until replaced",
  carry: "Keep it in a global or on an object with setVariable, or write its value into the text with format.",
});

const TRIGGER = ["this", "thisList", "thisTrigger"];
const WAYPOINT = ["this", "thisList"];

const trigger = (condition: string, activation: string, deactivation: string): Callback[] => [
  statement(condition, "a trigger's condition", "Decides whether the trigger is active.", TRIGGER),
  statement(activation, "a trigger's activation", "The trigger's condition became true.", TRIGGER),
  statement(deactivation, "a trigger's deactivation", "A repeating trigger's condition became false.", TRIGGER),
];

const waypoint = (condition: string, activation: string): Callback[] => [
  {
    ...statement(condition, "a waypoint's condition", "Decides whether the waypoint is done.", WAYPOINT),
    runsOn: "all",
  },
  {
    ...statement(activation, "a waypoint's statement", "The waypoint is done; runs on every machine.", WAYPOINT),
    runsOn: "all",
  },
];

const row = (name: string, more: Omit<Registrar, "name" | "source">): Registrar => ({
  name,
  source: WIKI + name,
  ...more,
});
const action = { families: ["action"] };

export const actionCommands: readonly Registrar[] = [
  row("addAction", {
    ...action,
    action: "add",
    slots: slots({
      title: "String|StructuredText",
      script: "Code|String",
      "args?": "Any",
      "priority?": "Number",
      "showWindow?": "Boolean",
      "hideOnUse?": "Boolean",
      "shortcut?": "String",
      "condition?": "String",
      "radius?": "Number",
      "unconscious?": "Boolean",
      "selection?": "String",
      "memoryPoint?": "String",
    }),
    callbacks: [SCRIPT, CONDITION],
    gives: "id",
  }),
  row("removeAction", {
    ...action,
    action: "remove",
    slots: [],
    operands: { right: "id" },
    callbacks: [],
    gives: "Nothing",
  }),
  row("removeAllActions", {
    ...action,
    action: "removeAll",
    slots: [],
    operands: { right: "target" },
    callbacks: [],
    gives: "Nothing",
  }),
  row("setTriggerStatements", {
    action: "set",
    families: ["trigger"],
    slots: slots({ condition: "String", activation: "String", deactivation: "String" }),
    callbacks: trigger("condition", "activation", "deactivation"),
    gives: "Nothing",
  }),
  row("setWaypointStatements", {
    action: "set",
    families: ["waypoint"],
    slots: slots({ condition: "String", statement: "String" }),
    callbacks: waypoint("condition", "statement"),
    gives: "Nothing",
  }),
];

export const actionFunctions: readonly Registrar[] = [
  row("BIS_fnc_holdActionAdd", {
    ...action,
    action: "add",
    slots: slots({
      target: "Object",
      "title?": "String",
      "idleIcon?": "String|Code",
      "progressIcon?": "String|Code",
      "conditionShow?": "String",
      "conditionProgress?": "String",
      "codeStart?": "Code",
      "codeProgress?": "Code",
      "codeCompleted?": "Code",
      "codeInterrupted?": "Code",
      "args?": "Any[]",
      "duration?": "Number",
      "priority?": "Number",
      "removeCompleted?": "Boolean",
      "showUnconscious?": "Boolean",
      "showWindow?": "Boolean",
    }),
    callbacks: [
      { ...CONDITION, slot: "conditionShow", sees: "dispatcher", joined: true },
      { ...CONDITION, ...HOLDING, slot: "conditionProgress", inherits: HOLD_LOCALS, suspends: "yes", joined: true },
      held("codeStart", "The player began to hold the key."),
      held("codeProgress", "The action went one step on.", { frame: "Number", maxFrame: "Number" }),
      held("codeCompleted", "The key was held long enough."),
      held("codeInterrupted", "The key was let go, or the condition failed."),
    ],
    gives: "id",
  }),
  row("BIS_fnc_holdActionRemove", {
    ...action,
    action: "remove",
    slots: slots({ target: "Object", id: "Number" }),
    callbacks: [],
  }),
];

const inConfig = (name: string, page: string, within: Registrar["within"], callbacks: Callback[]): Registrar => ({
  name,
  action: "set",
  families: [],
  language: "config",
  slots: [],
  within,
  callbacks: callbacks.map((callback) => ({ ...callback, lasts: "for the mission", carry: undefined })),
  source: WIKI + page,
});

/** Eden keeps comments in its code fields, and no source says that the game rejects them. */
const inEditor = (callback: Callback): Callback => ({ ...callback, preprocessed: true });

export const actionForms: readonly Registrar[] = [
  inConfig("class UserActions", "Class_UserActions", { file: "config", classes: /(^|\/)useractions\/\w+$/ }, [
    statement("condition", "a user action's condition", "Decides whether the action is shown.", ["this"]),
    statement("statement", "a user action's statement", "The player chose the action.", ["this"]),
  ]),
  inConfig(
    "mission.sqm",
    "Mission.sqm",
    { file: "mission", classes: /\/item\d+(\/attributes)?$/ },
    [
      statement("init", "an init field", "The object was created; runs on every machine.", ["this"]),
      ...trigger("condition", "onActivation", "onDeactivation"),
      // Waypoints have these keys, and so do the triggers of the old 2D editor.
      ...trigger("expCond", "expActiv", "expDesactiv"),
    ].map(inEditor),
  ),
];
