export interface Variable {
  readonly type: string;
  readonly summary: string;
  readonly since?: string;
  /** It holds the id of the registration that runs the code. */
  readonly ownId?: boolean;
}

const ownId = { type: "Number", summary: "This handler's id, for removing it.", ownId: true };

/** What callbacks find set, besides `_this`. */
export const VARIABLES: Readonly<Record<string, Variable>> = {
  _thisEvent: { type: "String", summary: "The event's name.", since: "2.06" },
  _thisEventHandler: { ...ownId, since: "1.54" },
  _thisArgs: { type: "Any", summary: "The extra arguments given when the handler was added.", since: "2.04" },
  _thisScriptedEventHandler: { ...ownId, since: "1.68" },
  _thisType: { type: "String", summary: "The event's name." },
  _thisId: ownId,
  _thisFnc: { type: "Code", summary: "This handler's code." },
  _thisScript: { type: "ScriptHandle", summary: "The handle of this script." },
  _thisFSM: { type: "Number", summary: "The handle of this state machine." },
  _thisSetting: { type: "String", summary: "The setting's name." },

  _target: { type: "Object", summary: "The object that has the action." },
  _originalTarget: { type: "Object", summary: "The object that has the action, even while it sits in a vehicle." },
  _caller: { type: "Object", summary: "The unit that uses the action." },
  _player: { type: "Object", summary: "The unit that uses the action." },
  _actionId: { type: "Number", summary: "The action's id, for removing it." },
  _arguments: { type: "Any", summary: "The arguments given when the action was added." },

  this: {
    type: "Any",
    summary: "The object or group leader that the code belongs to, or whether a trigger's own test holds.",
  },
  thisList: { type: "Object[]", summary: "The objects in the trigger, or the units of the waypoint's group." },
  thisTrigger: { type: "Object", summary: "The trigger." },

  _pos: { type: "Position3D", summary: "Where the map was clicked." },
  _units: { type: "Object[]", summary: "The units that were selected." },
  _shift: { type: "Boolean", summary: "Whether Shift was down." },
  _alt: { type: "Boolean", summary: "Whether Alt was down." },
  _id: { type: "Number", summary: "The player's network id." },
  _idstr: { type: "String", summary: "The player's network id, with every digit." },
  _uid: { type: "String", summary: "The player's Steam id." },
  _name: { type: "String", summary: "The player's name." },
  _jip: { type: "Boolean", summary: "Whether the player joined a running mission." },
  _owner: { type: "Number", summary: "The id of the player's machine." },
  _from: { type: "Object", summary: "The unit that the player left." },
  _to: { type: "Object", summary: "The unit that the player took over." },
  _isHighCommand: { type: "Boolean", summary: "Whether high command is on now." },
  _group: { type: "Group", summary: "The group that was selected or deselected." },
  _isSelected: { type: "Boolean", summary: "Whether the group is selected now." },
};

/** In lower case, as the game compares names. */
export const OWN_IDS: ReadonlySet<string> = new Set(
  Object.keys(VARIABLES).flatMap((name) => (VARIABLES[name]!.ownId ? name.toLowerCase() : [])),
);

const CONNECTION = ["_id", "_idstr", "_uid", "_name", "_jip", "_owner"];

/** What the old setters, such as `onMapSingleClick`, set. */
export const SETTER_VARIABLES: Readonly<Record<string, readonly string[]>> = {
  MapSingleClick: ["_pos", "_units", "_shift", "_alt"],
  PlayerConnected: CONNECTION,
  PlayerDisconnected: CONNECTION,
  TeamSwitch: ["_from", "_to"],
  CommandModeChanged: ["_isHighCommand"],
  HCGroupSelectionChanged: ["_group", "_isSelected"],
};
