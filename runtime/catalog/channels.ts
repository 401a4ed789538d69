import type { Family } from "./model";

/** The commands that manage one kind of handler. */
export interface Channel {
  readonly families: readonly Family[];
  /** The type of the commands' left operand, if they have one. */
  readonly target?: string;
  readonly add: string;
  readonly remove: string;
  readonly removeAll: string;
  /** The older command that replaces what was there. It takes a string only. */
  readonly set?: string;
  /** An action's name comes before the event's. */
  readonly perAction?: boolean;
  /** `_thisEvent` and `_thisEventHandler` exist in the handler. */
  readonly magic: boolean;
}

export const channels: readonly Channel[] = [
  {
    families: ["object", "curator", "group", "projectile", "edenObject"],
    target: "Object|Group",
    add: "addEventHandler",
    remove: "removeEventHandler",
    removeAll: "removeAllEventHandlers",
    magic: true,
  },
  {
    families: ["mission"],
    add: "addMissionEventHandler",
    remove: "removeMissionEventHandler",
    removeAll: "removeAllMissionEventHandlers",
    magic: true,
  },
  {
    families: ["mp"],
    target: "Object",
    add: "addMPEventHandler",
    remove: "removeMPEventHandler",
    removeAll: "removeAllMPEventHandlers",
    magic: true,
  },
  {
    families: ["display"],
    target: "Display",
    add: "displayAddEventHandler",
    remove: "displayRemoveEventHandler",
    removeAll: "displayRemoveAllEventHandlers",
    set: "displaySetEventHandler",
    magic: true,
  },
  {
    families: ["control"],
    target: "Control",
    add: "ctrlAddEventHandler",
    remove: "ctrlRemoveEventHandler",
    removeAll: "ctrlRemoveAllEventHandlers",
    set: "ctrlSetEventHandler",
    magic: true,
  },
  {
    families: ["music"],
    add: "addMusicEventHandler",
    remove: "removeMusicEventHandler",
    removeAll: "removeAllMusicEventHandlers",
    set: "setMusicEventHandler",
    magic: false,
  },
  {
    families: ["userAction"],
    add: "addUserActionEventHandler",
    remove: "removeUserActionEventHandler",
    removeAll: "removeAllUserActionEventHandlers",
    perAction: true,
    magic: true,
  },
  {
    families: ["eden"],
    add: "add3DENEventHandler",
    remove: "remove3DENEventHandler",
    removeAll: "removeAll3DENEventHandlers",
    magic: false,
  },
];

export const channelOf = (family: string): Channel | undefined =>
  channels.find((channel) => (channel.families as readonly string[]).includes(family));
