import type { Code } from "../../language/code";
import { same, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import type { User } from "../../world/network";
import { Stage } from "../../world/stage";
import { entity } from "../entities";
import type { Commands, Script } from "../types";
import { networkOf } from "./locality";

const OFFLINE = [0, "NONE"] as const;
const CLIENT_STATES = {
  nothing: [3, "LOGGED IN"],
  menu: OFFLINE,
  editor: OFFLINE,
  briefing: [9, "BRIEFING SHOWN"],
  mission: [10, "BRIEFING READ"],
} as const;
const clientState = ({ game }: Script): readonly [number, string] =>
  game.isMultiplayer ? CLIENT_STATES[game.part(Stage).scene] : OFFLINE;
const COMMANDS_OF_ANYONE = ["#login", "#userlist", "#beclient", "#vote"];
const COMMANDS_OF_SERVER =
  "#kick #debug #lock #unlock #maxping #maxdesync #maxpacketloss #logentities #exportjipqueue".split(" ");

const sideOf = (unit: Entity): Value => unit.parent?.properties.get("side");

/** The living units that a player has or could take. */
const slots = (script: Script): Entity[] =>
  script.game.world
    .ofKind("unit")
    .filter((unit) => unit.alive && (unit.properties.get("playable") === true || networkOf(script).userOf(unit)));

/** A vehicle answers for a player in it. */
function userIn(object: Entity, script: Script): User | undefined {
  const network = networkOf(script);
  if (object.kind !== "vehicle") return network.userOf(object);
  return network.users.find((user) => network.unitOf(user)?.vehicle === object);
}

const usersOnServer = (script: Script): User[] =>
  script.game.isServer && script.game.isMultiplayer ? networkOf(script).users : [];

function userInfo(playerId: string, script: Script): Value[] {
  const user = usersOnServer(script).find(({ id }) => id === playerId);
  if (!user) return [];
  const { id, owner, uid, name } = user;
  return [
    id,
    owner,
    uid,
    name,
    name,
    name,
    CLIENT_STATES.mission[0],
    false,
    0,
    [0, 0, 0],
    networkOf(script).unitOf(user) ?? NULLS.object,
  ];
}

function isAvailable(line: string, { game }: Script): boolean {
  const command = line.trim().split(" ")[0]!.toLowerCase();
  return (
    game.isMultiplayer &&
    (COMMANDS_OF_ANYONE.includes(command) || (game.isServer && COMMANDS_OF_SERVER.includes(command)))
  );
}

const countOn = (side: Value, units: Entity[], { game }: Script): number =>
  game.isMultiplayer ? units.filter((unit) => same(sideOf(unit), side)).length : 0;

const setCode =
  (event: "PlayerConnected" | "PlayerDisconnected") =>
  (code: Code | string, script: Script): void =>
    void networkOf(script).connectionCode.set(event, typeof code === "string" ? script.game.compile(code) : code);

export const players: Commands = {
  nular: {
    allPlayers: (script) => networkOf(script).players,
    allUsers: (script) => usersOnServer(script).map(({ id }) => id),
    playableUnits: (script) => (script.game.isMultiplayer ? slots(script) : []),
    switchableUnits: (script) => (script.game.isMultiplayer ? [] : slots(script)),
    serverName: ({ game }) => (game.isMultiplayer ? "Simulator" : ""),
    // A respawn takes no time.
    playerRespawnTime: () => -1,
    getClientState: (script) => clientState(script)[1],
    getClientStateNumber: (script) => clientState(script)[0],
    isMultiplayerSolo: () => false,
  },
  unary: {
    isPlayer: (object: Value, script) =>
      Boolean(Array.isArray(object) ? networkOf(script).identityOf(entity(object[0])) : userIn(entity(object), script)),
    getPlayerUID: (unit: Entity, script) => (networkOf(script).identityOf(unit) ?? userIn(unit, script))?.uid ?? "",
    getPlayerID: (unit: Entity, script) => (script.game.isMultiplayer && userIn(unit, script)?.id) || "-1",
    getUserInfo: userInfo,
    onPlayerConnected: setCode("PlayerConnected"),
    onPlayerDisconnected: setCode("PlayerDisconnected"),
    didJIPOwner: (object: Entity, script) =>
      !object.isNull &&
      usersOnServer(script).some(({ owner, jip }) => jip && owner === networkOf(script).ownerOf(object)),
    playersNumber: (side: Value, script) => countOn(side, networkOf(script).players, script),
    playableSlotsNumber: (side: Value, script) => countOn(side, slots(script), script),
    // Nobody logs in or is voted in.
    admin: () => 0,
    serverCommandAvailable: isAvailable,
    serverCommandExecutable: isAvailable,
    serverCommand: isAvailable,
    setPlayerRespawnTime: () => undefined,
    disableRemoteSensors: () => undefined,
  },
  binary: {
    getUserInfo: (id: string, index: number, script) => userInfo(id, script)[index],
    serverCommand(_password: string, _line: string, { game }) {
      game.gaps.assume(
        "serverCommand",
        "the password of serverCommand is taken as right, and the command is only recorded",
      );
      return game.isMultiplayer;
    },
  },
};
