import { engineEvents } from "../events";
import { defineFamily, type EventSource, type GameEvent } from "../model";

// Events that belong to one command, to Bohemia's functions or to CBA, and so to none of the engine's families.

const UNKNOWN_PARAMS = { about: "params", why: "What it passes depends on how it was added." } as const;
const CBA = "https://github.com/CBATeam/CBA_A3/wiki/";

const withLink = (events: GameEvent[], page: string): GameEvent[] =>
  events.map((event) => ({ ...event, link: CBA + page }));

const menuEvent = (summary: string): EventSource => ({
  summary: `${summary}; true overrides what the game would do.`,
  returns: "Boolean",
  uncertain: { about: "params", why: "The catalog does not list what it passes." },
});

const actionMenu = defineFamily("actionMenu", "inGameUISetEventHandler", {
  Action: menuEvent("An entry of the action menu was chosen"),
  NextAction: menuEvent("The player scrolled down the action menu"),
  PrevAction: menuEvent("The player scrolled up the action menu"),
});

const publicVariable = defineFamily("publicVariable", "addPublicVariableEventHandler", {
  PublicVariable: {
    summary: "Another machine sent this variable.",
    params: { name: "String", value: "Any", target: "Any" },
  },
});

const STACKED = [
  "EachFrame",
  "MapSingleClick",
  "PlayerConnected",
  "PlayerDisconnected",
  "PreloadStarted",
  "PreloadFinished",
];

const stacked = defineFamily(
  "stacked",
  "BIS_fnc_addStackedEventHandler",
  Object.fromEntries(
    STACKED.map((name) => [`on${name}`, { summary: `Stacks on the command on${name}.`, uncertain: UNKNOWN_PARAMS }]),
  ),
);

/** `onEachFrame` and its kin. Only these pass what the mission event of the same name passes. */
const SETTERS_LIKE_MISSION = /^(EachFrame|GroupIcon.*|Preload.*)$/;
export const SETTER_EVENTS = [
  ...STACKED,
  "CommandModeChanged",
  "GroupIconClick",
  "GroupIconOverEnter",
  "GroupIconOverLeave",
  "HCGroupSelectionChanged",
  "TeamSwitch",
];

const setters = engineEvents
  .filter(({ family, name }) => family === "mission" && SETTER_EVENTS.includes(name))
  .map((event): GameEvent => {
    const setter = { ...event, family: "setter", name: `on${event.name}`, since: undefined };
    return SETTERS_LIKE_MISSION.test(event.name) ? setter : { ...setter, params: [], uncertain: UNKNOWN_PARAMS };
  });

const objectEvents = engineEvents.filter(({ family }) => family === "object");
const fired = objectEvents.find(({ name }) => name === "Fired")!;

/** CBA runs these from one engine handler of its own, which drops their results. */
const classEvents = (family: string): GameEvent[] => [
  ...objectEvents.map((event) => ({ ...event, family, configOnly: false, returns: undefined })),
  ...withLink(
    defineFamily(family, "", {
      InitPost: {
        summary: "The object was created and the mission's init fields have run.",
        params: { entity: "Object" },
      },
    }),
    "Extended-Event-Handlers-(new)",
  ),
];

const lifecycle = (summary: string): EventSource => ({ summary, uncertain: UNKNOWN_PARAMS });

const extended: GameEvent[] = [
  ...classEvents("extended").filter(({ name }) => name !== "Fired" && name !== "PostInit"),
  { ...fired, family: "extended", name: "FiredBIS" },
  {
    ...fired,
    family: "extended",
    summary: "The old form of FiredBIS, with the projectile before the magazine.",
    params: [0, 1, 2, 3, 4, 6, 5].map((index) => fired.params[index]!),
  },
  ...withLink(
    defineFamily("extended", "", {
      PreStart: lifecycle("The game is starting, before the main menu."),
      PreInit: lifecycle("A mission is starting, before its objects exist."),
      PostInit: lifecycle("A mission is starting, and its objects exist."),
      DisplayLoad: {
        summary: "A display of this class was opened.",
        params: { display: "Display" },
        uncertain: UNKNOWN_PARAMS,
      },
      DisplayUnload: {
        summary: "A display of this class is closing.",
        params: { display: "Display" },
        uncertain: UNKNOWN_PARAMS,
      },
    }),
    "Extended-Event-Handlers-(new)",
  ),
];

const changed = (what: string, params: Record<string, string>): EventSource => ({
  summary: `The player's ${what} changed.`,
  params: { unit: "Object", ...params },
  uncertain: { about: "types", why: "What it passes differs between versions of CBA." },
});

const cbaPlayer = withLink(
  defineFamily("cbaPlayer", "", {
    unit: changed("unit", { oldUnit: "Object" }),
    weapon: changed("weapon", { newWeapon: "String", oldWeapon: "String" }),
    turretWeapon: changed("turret weapon", { newWeapon: "String", oldWeapon: "String" }),
    muzzle: changed("muzzle", { newMuzzle: "Any", oldMuzzle: "Any" }),
    weaponMode: changed("fire mode", { newMode: "Any", oldMode: "Any" }),
    loadout: changed("loadout", { newLoadout: "Any[]", oldLoadout: "Any[]" }),
    vehicle: changed("vehicle", { newVehicle: "Object", oldVehicle: "Object" }),
    turret: changed("turret", { newTurret: "Number[]", oldTurret: "Number[]" }),
    turretOpticsMode: changed("turret optics mode", { newMode: "Any", oldMode: "Any" }),
    visionMode: changed("vision mode", { newMode: "Number", oldMode: "Number" }),
    cameraView: changed("camera view", { newView: "String", oldView: "String" }),
    featureCamera: changed("special camera", { camera: "String" }),
    visibleMap: changed("map visibility", { isVisible: "Boolean" }),
    group: changed("group", { oldGroup: "Group", newGroup: "Group" }),
    leader: changed("leader", { oldLeader: "Object", newLeader: "Object" }),
  }),
  "Player-Events",
);

export const scriptedEvents: readonly GameEvent[] = [
  ...actionMenu,
  ...publicVariable,
  ...stacked,
  ...setters,
  ...classEvents("cbaClass"),
  ...extended,
  ...cbaPlayer,
];
