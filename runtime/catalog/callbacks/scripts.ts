import { WIKI, type EventSource } from "../model";
import { slots, unknownValues, values, type Callback, type Registrar } from "./model";

// Code that becomes a script of its own: started by a command, sent to another machine, or run by its name.

const STARTED: Callback = {
  slot: "code",
  title: "spawned code",
  passes: "args",
  variables: ["_thisScript"],
  sees: "nobody",
  suspends: "yes",
  lasts: "once",
  carry: 'Pass it as [*], and read it with params ["*"].',
};
const EXECUTED: Callback = { ...STARTED, title: "a script started by execVM", path: "always" };

const runs = (name: string, callback: Callback, more: Partial<Registrar> = {}): Registrar => ({
  name,
  action: "run",
  families: [],
  slots: [],
  operands: { left: "args", right: "code" },
  callbacks: [callback],
  source: WIKI + name,
  ...more,
});

export const scriptCommands: readonly Registrar[] = [
  runs("spawn", STARTED, { gives: "ScriptHandle" }),
  runs("execVM", EXECUTED, { gives: "ScriptHandle" }),
];

export const scriptFunctions: readonly Registrar[] = [
  runs("BIS_fnc_spawn", STARTED, { operands: undefined, slots: slots({ "args?": "Any", "code?": "Any" }) }),
  runs("BIS_fnc_execVM", EXECUTED, { operands: undefined, slots: slots({ "args?": "Any", "code?": "Any" }) }),
];

const remote = (name: string, title: string, suspends: Callback["suspends"]): Registrar =>
  runs(
    name,
    { ...STARTED, title, suspends },
    { operands: undefined, slots: slots({ order: "String", "targets?": "Any", "jip?": "Any" }) },
  );

/** By the command that sends it. A command that is sent runs as it would here, but never scheduled. */
export const remoteFunction = {
  remoteexec: remote("remoteExec", "a function sent by remoteExec", "yes"),
  remoteexeccall: remote("remoteExecCall", "a function sent by remoteExecCall", "no"),
} as const;
export const remoteCall = runs(
  "call",
  { ...STARTED, title: 'code sent with remoteExec ["call"]', suspends: "no" },
  { source: `${WIKI}remoteExec` },
);

const byName = (slot: string, title: string, source: EventSource | string, more: Partial<Callback> = {}): Callback => ({
  slot,
  title,
  passes: typeof source === "string" ? unknownValues(slot, source) : values(slot, source),
  inherits: ["_thisScript"],
  sees: "nobody",
  suspends: "yes",
  lasts: "once",
  ...more,
});

const script = (name: string, source: EventSource | string, more?: Partial<Callback>): Callback =>
  byName(name, name, source, more);
const JOINED = { player: "Object", didJIP: "Boolean" };
const RESPAWN = { respawn: "Number", respawnDelay: "Number" };
const ON_RESPAWN = { runsOn: "interface", recurs: "at each respawn", sees: "dispatcher" } as const;

/** The files of a mission's own folder that the game runs. */
export const eventScripts: Registrar = {
  name: "the game",
  action: "run",
  families: [],
  slots: [],
  source: `${WIKI}Event_Scripts`,
  callbacks: [
    script("init.sqf", "The mission is starting, on every machine."),
    script("initServer.sqf", "The mission is starting, on the server.", { runsOn: "server" }),
    // A headless client runs it too.
    script("initPlayerLocal.sqf", { summary: "A player joined; runs on that player's machine.", params: JOINED }),
    script(
      "initPlayerServer.sqf",
      { summary: "A player joined; runs on the server.", params: JOINED },
      { runsOn: "server", recurs: "for each player who joins" },
    ),
    script(
      "onPlayerKilled.sqf",
      { summary: "The player died.", params: { oldUnit: "Object", killer: "Object", ...RESPAWN } },
      ON_RESPAWN,
    ),
    script(
      "onPlayerRespawn.sqf",
      { summary: "The player respawned.", params: { newUnit: "Object", oldUnit: "Object", ...RESPAWN } },
      ON_RESPAWN,
    ),
    script("initIntro.sqf", "An intro or outro is starting.", { suspends: "unknown" }),
    script("init3DEN.sqf", "Eden loaded the mission.", { suspends: "unknown", sees: "unknown" }),
    script("exit.sqf", "The mission ended.", { suspends: "unknown", sees: "unknown" }),
    script("pauseOnLoad.sqf", "The pause menu was opened.", { suspends: "unknown", sees: "unknown" }),
  ],
};

const flag = (
  name: string,
  summary: string,
  params: Record<string, string>,
  suspends: Callback["suspends"],
): Callback =>
  byName(
    name,
    `a function with ${name} = 1`,
    {
      summary,
      params: { phase: "String", ...params },
      uncertain: { about: "use", why: "Only second-hand sources list it." },
    },
    { sees: "dispatcher", suspends },
  );

export const initFlags: Registrar = {
  name: "CfgFunctions",
  action: "run",
  families: [],
  language: "config",
  slots: [],
  source: `${WIKI}Arma_3:_Functions_Library`,
  callbacks: [
    flag("preStart", "The game is starting, before the main menu.", {}, "no"),
    flag("preInit", "A mission is starting, before its objects exist.", {}, "no"),
    flag("postInit", "A mission is starting, and its objects exist.", { didJIP: "Boolean" }, "yes"),
  ],
};

const inState = (slot: string): Callback => ({
  ...byName(slot, `the ${slot} of an FSM`, "Part of a state machine, whose states share their locals."),
  variables: ["_thisFSM"],
  sees: "unknown",
  suspends: "no",
  preprocessed: true,
});

export const stateMachine: Registrar = {
  name: "an FSM",
  action: "run",
  families: [],
  language: "config",
  slots: [],
  within: { file: "fsm", classes: /^fsm\/states\// },
  source: `${WIKI}execFSM`,
  callbacks: ["init", "precondition", "condition", "action"].map(inState),
};
