import { HANDLER, THROUGH_THIS_ARGS } from "./handlers";
import { CBA_SOURCE, slots, values, type Callback, type Registrar } from "./model";

// CBA's functions. The types of their slots are what their own `params` lines accept.

type Row = Omit<Registrar, "name" | "source" | "callbacks" | "families"> & Partial<Registrar>;

const cba = (addon: string, name: string, row: Row): Registrar => ({
  name: `CBA_fnc_${name}`,
  families: [],
  callbacks: [],
  source: `${CBA_SOURCE}${addon}/fnc_${name}.sqf`,
  ...row,
});

const custom = { families: ["cba"], custom: true };
const OWN_VARIABLES = ["_thisType", "_thisId", "_thisArgs", "_thisFnc"];
const DISPATCHED: Callback = { ...HANDLER, sees: "dispatcher", inherits: ["_x", "_forEachIndex"] };
const RAISED: Callback = {
  ...DISPATCHED,
  title: "a CBA event's handler",
  sees: "raiser",
  suspends: "as raised",
  carry: "Use CBA_fnc_addEventHandlerArgs with [*] after the code, and read it from _thisArgs.",
};

const raise = (name: string, reaches: Registrar["reaches"], more = {}): Registrar =>
  cba("events", name, {
    ...custom,
    action: "raise",
    reaches,
    slots: slots({ event: "String", "args?": "Any", ...more }),
  });

const events = [
  cba("events", "addEventHandler", {
    ...custom,
    action: "add",
    slots: slots({ event: "String", code: "Code" }),
    callbacks: [RAISED],
    gives: "id",
  }),
  cba("events", "addEventHandlerArgs", {
    ...custom,
    action: "add",
    slots: slots({ event: "String", code: "Code", "args?": "Any" }),
    callbacks: [{ ...RAISED, variables: OWN_VARIABLES, carry: THROUGH_THIS_ARGS }],
    gives: "id",
  }),
  cba("events", "removeEventHandler", { ...custom, action: "remove", slots: slots({ event: "String", id: "Number" }) }),
  raise("localEvent", undefined),
  raise("serverEvent", "server"),
  raise("globalEvent", "all"),
  raise("remoteEvent", "all"),
  raise("globalEventJIP", "all", { "jipId?": "String|Object" }),
  raise("targetEvent", "all", { targets: "Object|Group|Any[]" }),
  raise("ownerEvent", "all", { owner: "Number" }),
  raise("turretEvent", "all", { vehicle: "Object", "turret?": "Any[]" }),
  cba("xeh", "addClassEventHandler", {
    action: "add",
    families: ["cbaClass"],
    slots: slots({
      class: "String",
      event: "String",
      code: "Code",
      "inherit?": "Boolean",
      "excluded?": "Any[]",
      "retroactive?": "Boolean",
    }),
    callbacks: [{ ...DISPATCHED, lasts: "for the mission", carry: "Keep it in a global." }],
    gives: "Boolean",
  }),
  cba("events", "addBISEventHandler", {
    action: "add",
    families: ["object", "curator", "group", "projectile", "edenObject", "mission", "display", "control"],
    slots: slots({ target: "Object|Group|Display|Control|Namespace", event: "String", code: "Code", "args?": "Any" }),
    callbacks: [
      { ...HANDLER, variables: OWN_VARIABLES, inherits: ["_thisEvent", "_thisEventHandler"], carry: THROUGH_THIS_ARGS },
    ],
    gives: "id",
  }),
  cba("events", "addPlayerEventHandler", {
    action: "add",
    families: ["cbaPlayer"],
    slots: slots({ event: "String", code: "Code", "retroactive?": "Boolean" }),
    callbacks: [{ ...DISPATCHED, needs: "interface", carry: "Keep it in a global." }],
    gives: "id",
  }),
  cba("events", "removePlayerEventHandler", {
    action: "remove",
    families: ["cbaPlayer"],
    slots: slots({ event: "String", id: "Number" }),
  }),
  cba("events", "addBISPlayerEventHandler", {
    action: "add",
    families: ["object"],
    slots: slots({ key: "String", event: "String", code: "Code", "ignoreVirtual?": "Boolean" }),
    callbacks: [{ ...HANDLER, inherits: ["_thisEvent", "_thisEventHandler"], lasts: "until replaced" }],
    gives: "Boolean",
  }),
];

const FRAME_LOOP = ["_tickTime", "_delete", "_x", "_forEachIndex"];
const TIMEOUT_LOOP = [...FRAME_LOOP, "_condition", "_statement", "_args", "_timeout", "_timeoutCode", "_startTime"];

const later = (slot: string, title: string, inherits = FRAME_LOOP): Callback => ({
  slot,
  title,
  passes: "args",
  sees: "nobody",
  inherits,
  suspends: "no",
  lasts: "once",
  carry: 'Give [*] as the arguments, and read it with params ["*"].',
});

const frames = [
  cba("common", "addPerFrameHandler", {
    action: "add",
    families: ["perFrame"],
    slots: slots({ code: "Code", "delay?": "Number", "args?": "Any" }),
    callbacks: [
      {
        ...later("code", "a per-frame handler", [...FRAME_LOOP, "_function", "_delay", "_delta", "_args", "_handle"]),
        passes: values("A per-frame handler", {
          summary: "Runs in every frame, or whenever its delay has passed.",
          params: { args: "Any", handle: "Number" },
        }),
        argsAt: 0,
        idAt: 1,
        lasts: "until removed",
        recurs: "each frame",
        carry: 'Give [*] after the delay, and read it with (_this select 0) params ["*"].',
      },
    ],
    gives: "id",
  }),
  cba("common", "removePerFrameHandler", {
    action: "remove",
    families: ["perFrame"],
    slots: slots({ id: "Number" }),
    gives: "Boolean",
  }),
  cba("common", "waitAndExecute", {
    action: "run",
    gives: "Nothing",
    slots: slots({ code: "Code", "args?": "Any", "delay?": "Number" }),
    callbacks: [later("code", "code that CBA runs after a delay")],
  }),
  cba("common", "waitUntilAndExecute", {
    action: "run",
    gives: "Nothing",
    slots: slots({
      condition: "Code",
      "statement?": "Code",
      "args?": "Any",
      "timeout?": "Number",
      "timeoutCode?": "Code",
    }),
    callbacks: [
      later("condition", "a condition that CBA waits for", TIMEOUT_LOOP),
      later("statement", "code that CBA runs after a wait", TIMEOUT_LOOP),
      later("timeoutCode", "code that CBA runs after a timeout", TIMEOUT_LOOP),
    ],
  }),
  cba("common", "execNextFrame", {
    action: "run",
    gives: "Nothing",
    slots: slots({ code: "Code", "args?": "Any" }),
    callbacks: [later("code", "code that CBA runs in the next frame")],
  }),
  cba("common", "execAfterNFrames", {
    action: "run",
    slots: slots({ code: "Code", "args?": "Any", "frames?": "Number" }),
    callbacks: [
      later("code", "code that CBA runs some frames later", [...FRAME_LOOP, "_function", "_args", "_frames"]),
    ],
  }),
  cba("common", "directCall", {
    action: "run",
    slots: slots({ code: "Code", "args?": "Any" }),
    callbacks: [{ ...later("code", "code given to CBA_fnc_directCall"), sees: "unknown" }],
  }),
];

const onKey = (slot: string, summary: string): Callback => ({
  ...DISPATCHED,
  slot,
  title: "a key binding's code",
  passes: values(`A key binding's ${slot}`, {
    summary,
    params: {
      display: "Any",
      key: "Number",
      shift: "Boolean",
      ctrl: "Boolean",
      alt: "Boolean",
      binding: "Any[]",
      name: "String",
    },
    uncertain: { about: "use", why: "CBA documents none of it, and passes less for some mouse buttons." },
  }),
  lasts: "until replaced",
  carry: "Keep it in a global.",
});

const onProgress = (slot: string, summary: string, more = {}): Callback => ({
  ...later(slot, "a progress bar's code"),
  passes: values(`A progress bar's ${slot}`, {
    summary,
    params: { args: "Any", success: "Boolean", elapsedTime: "Number", totalTime: "Number", ...more },
  }),
  sees: "dispatcher",
  argsAt: 0,
  carry: 'Give [*] as the arguments, and read it with (_this select 0) params ["*"].',
});

const setting: Row = {
  action: "set",
  slots: slots({
    setting: "String",
    type: "String",
    title: "String|Any[]",
    category: "String|Any[]",
    "valueInfo?": "Any",
    "isGlobal?": "Boolean|Number",
    "script?": "Code",
    "needRestart?": "Boolean",
  }),
  callbacks: [
    {
      ...DISPATCHED,
      slot: "script",
      title: "a setting's script",
      passes: values("A setting's script", {
        summary: "The setting got its first value, or another.",
        params: { value: "Any" },
        shape: "bare",
        uncertain: { about: "shape", why: "The value of a colour or a list may itself be an array." },
      }),
      variables: ["_thisSetting"],
      lasts: "for the mission",
      carry: "Keep it in a global, or work it out from _thisSetting.",
    },
  ],
};

const player = [
  cba("keybinding", "addKeybind", {
    action: "set",
    slots: slots({
      addon: "String|Any[]",
      name: "String",
      title: "String|Any[]",
      "downCode?": "Code|String",
      "upCode?": "Code|String",
      "defaultKey?": "Any[]",
      "holdKey?": "Boolean",
      "holdDelay?": "Number",
      "overwrite?": "Boolean",
    }),
    callbacks: [
      onKey("downCode", "The key was pressed; true keeps it from the game."),
      onKey("upCode", "The key was let go."),
    ].map((callback) => ({ ...callback, needs: "interface" })),
  }),
  cba("events", "addKeyHandler", {
    action: "set",
    slots: slots({
      dikCode: "Number",
      modifiers: "Any[]",
      code: "Code",
      "type?": "String",
      "name?": "String",
      "allowHold?": "Boolean",
      "holdDelay?": "Number",
    }),
    callbacks: [{ ...onKey("code", "The key was pressed or let go."), needs: "interface" }],
    gives: "String",
  }),
  cba("events", "addDisplayHandler", {
    action: "add",
    families: ["display"],
    slots: slots({ event: "String", code: "Code|String" }),
    callbacks: [{ ...HANDLER, inherits: ["_thisEvent", "_thisEventHandler"], needs: "interface" }],
    gives: "id",
  }),
  cba("events", "removeDisplayHandler", {
    action: "remove",
    families: ["display"],
    slots: slots({ event: "String", id: "Number" }),
  }),
  cba("settings", "addSetting", setting),
  cba("settings", "init", { ...setting, name: "CBA_settings_fnc_init" }),
  cba("ui", "progressBar", {
    action: "run",
    slots: slots({
      title: "String",
      totalTime: "Number",
      "condition?": "Code",
      "onSuccess?": "Code",
      "onFailure?": "Code",
      "args?": "Any",
      "blockMouse?": "Boolean",
      "blockKeys?": "Boolean",
      "allowClose?": "Boolean",
    }),
    callbacks: [
      onProgress("condition", "Decides, in each frame, whether the bar goes on."),
      onProgress("onSuccess", "The bar is full.", { failureCode: "Number" }),
      onProgress("onFailure", "The bar was stopped.", { failureCode: "Number" }),
    ],
  }),
];

export const cbaFunctions: readonly Registrar[] = [...events, ...frames, ...player];
