import { slots, unknownValues, values, type Callback, type Registrar } from "./model";

// The interaction menu of ACE, and the context menu of Zeus Enhanced, which follows it.

const ACE_SOURCE = "https://github.com/acemod/ACE3/tree/master/addons/interact_menu/functions";

const interaction = (slot: string, summary: string, more = {}): Callback => ({
  slot,
  title: `an ACE action's ${slot}`,
  passes: values(`An ACE action's ${slot}`, {
    summary,
    params: { target: "Object", player: "Object", params: "Any", ...more },
    uncertain: { about: "use", why: "It differs between versions of ACE." },
  }),
  variables: ["_target", "_player"],
  sees: "dispatcher",
  suspends: "no",
  lasts: "until removed",
  argsAt: 2,
  carry: 'Give [*] as the action\'s parameters, and read it with (_this select 2) params ["*"].',
});

const INTERACTIONS = [
  interaction("statement", "The player chose the action."),
  interaction("condition", "Decides whether the action is shown."),
  interaction("insertChildren", "Gives the actions below this one."),
  interaction("modifierFunction", "May change the action before it is shown.", { actionData: "Any[]" }),
];

const onProgress = (slot: string, summary: string): Callback => ({
  ...interaction(slot, summary),
  title: "the code of ACE's progress bar",
  passes: values(`An ACE progress bar's ${slot}`, {
    summary,
    params: { args: "Any", elapsedTime: "Number", totalTime: "Number", errorCode: "Number" },
    uncertain: { about: "use", why: "It differs between versions of ACE." },
  }),
  variables: [],
  inherits: ["_args", "_player", "_elapsedTime", "_totalTime", "_startTime", "_errorCode"],
  lasts: "once",
  argsAt: 0,
  textIsName: true,
  carry: 'Give [*] as the arguments, and read it with (_this select 0) params ["*"].',
});

export const aceFunctions: readonly Registrar[] = [
  {
    name: "ace_common_fnc_progressBar",
    action: "run",
    families: [],
    slots: slots({
      totalTime: "Number",
      args: "Any",
      onFinish: "Code|String",
      "onFail?": "Code|String",
      "title?": "Any",
      "condition?": "Code",
    }),
    callbacks: [
      onProgress("onFinish", "The bar is full."),
      onProgress("onFail", "The bar was stopped."),
      onProgress("condition", "Decides, in each frame, whether the bar goes on."),
    ],
    source: "https://github.com/acemod/ACE3/tree/master/addons/common/functions/fnc_progressBar.sqf",
  },
  {
    name: "ace_interact_menu_fnc_createAction",
    action: "set",
    families: [],
    slots: slots({
      name: "String",
      title: "String",
      icon: "Any",
      statement: "Code",
      condition: "Code",
      "insertChildren?": "Code",
      "args?": "Any",
      "position?": "Any",
      "distance?": "Number",
      "options?": "Any[]",
      "modifierFunction?": "Code",
    }),
    callbacks: INTERACTIONS,
    gives: "Any[]",
    source: ACE_SOURCE,
  },
];

const inConfig = { action: "set", families: [], language: "config", slots: [] } as const;

export const aceForms: readonly Registrar[] = [
  {
    ...inConfig,
    name: "ACE's actions",
    within: { file: "config", classes: /(^|\/)ace_(self|zeus)?actions\// },
    callbacks: INTERACTIONS.map((callback) => ({ ...callback, argsAt: undefined, carry: undefined })),
    source: ACE_SOURCE,
  },
  {
    ...inConfig,
    name: "the context menu of Zeus Enhanced",
    within: { file: "config", classes: /^zen_context_menu_actions\// },
    callbacks: INTERACTIONS.map(({ slot }) => ({
      slot,
      title: `a context action's ${slot}`,
      passes: unknownValues(`A context action's ${slot}`, "Part of an entry in the context menu of Zeus."),
      sees: "unknown",
      suspends: "no",
      lasts: "for the mission",
    })),
    source: "https://github.com/zen-mod/ZEN/tree/master/addons/context_menu/functions",
  },
];
