/** Machines, players and the network. */
export const multiplayer = `
addMPEventHandler (0.50, global arguments, global effect) Registers an object event handler that fires on every machine.
  object: Object addMPEventHandler [type: String, expression: Code|String] -> Number

addScore (0.50, global arguments, global effect, server only) Raises or lowers a unit's multiplayer score.
  unit: Object addScore score: Number -> Nothing

admin (1.70, server only) A client's admin level: 0 none, 1 voted in, 2 logged in.
  admin ownerID: Number -> Number

allPlayers (1.48) Every player's unit, including dead players and headless clients.
  allPlayers -> Object[]

allUsers (2.06) The player IDs of everyone connected, headless clients included.
  allUsers -> [id: String, ...]

clientOwner (1.56) This machine's network ID.
  clientOwner -> Number

didJIP (1.50) True if this client joined after the mission began.
  didJIP -> Boolean

didJIPOwner (1.50, server only) True if an object's owner joined after the mission began.
  didJIPOwner object: Object -> Boolean

disableRemoteSensors (1.52, local effect) Stops this machine's line-of-sight checks for remote groups.
  disableRemoteSensors state: Boolean -> Nothing

forceRespawn (1.04, local arguments, global effect) Kills a unit so that it respawns.
  forceRespawn unit: Object -> Nothing

getClientState (1.08) This machine's stage in a multiplayer session, as text.
  getClientState -> String

getClientStateNumber (1.56) This machine's stage in a multiplayer session, as a number.
  getClientStateNumber -> Number

getPlayerID (2.02) A player's session ID, as getUserInfo expects it.
  getPlayerID unit: Object -> String

getPlayerScores (1.56) A player's kills by category, deaths and total score.
  getPlayerScores unit: Object -> [killsInfantry: Number, killsSoft: Number, killsArmor: Number, killsAir: Number, deaths: Number, score: Number]

getPlayerUID (0.50, global arguments) A player's Steam ID, as a string.
  getPlayerUID unit: Object -> String

getRespawnVehicleInfo (2.18, global arguments) The respawn settings and state of a vehicle.
  getRespawnVehicleInfo vehicle: Object -> [respawnDelay: Number, respawnCount: Number, deleteOldWreck: Boolean, respawnOnServer: Boolean, respawnFlying: Boolean, respawnUnit: Object, respawnMode: Number, respawnSide: Side, useRespawnMarkerDir: Boolean, canRespawn: Boolean, isRespawning: Boolean, respawnMarkerName: String, respawnTimeRemaining: Number, missionRespawnDelay: Number, missionRespawnMode: Number]
  vehicle: Object getRespawnVehicleInfo index: Number -> Any

getServerInfo (2.20, server only) Settings from the config of the running server.
  getServerInfo -> HashMap

getUserInfo (2.06) A connected user's IDs, names, network state and unit.
  getUserInfo playerID: String -> Any[]
  playerID: String getUserInfo infoIndex: Number -> Any @2.18

groupOwner (1.40, global arguments, server only) The network ID of the machine that owns a group.
  groupOwner group: Group -> Number

hasInterface (0.50) True on a player's machine, false on dedicated servers and headless clients.
  hasInterface -> Boolean

hostMission (0.50) Starts hosting a scenario from config and opens its lobby.
  hostMission [configEntry: Config, activeDisplay: Display] -> Nothing

isDedicated (0.50) True only on a dedicated server.
  isDedicated -> Boolean

isMultiplayer (0.50) True in a multiplayer session.
  isMultiplayer -> Boolean

isMultiplayerSolo (1.66) True in a multiplayer scenario started in solo mode.
  isMultiplayerSolo -> Boolean

isPlayer (0.50, global arguments) True if a human or headless client controls a unit.
  isPlayer unit: Object -> Boolean
  isPlayer [person: Object] -> Boolean @2.06

isRemoteExecuted (1.66) True in code that was started through remote execution.
  isRemoteExecuted -> Boolean

isRemoteExecutedJIP (1.68) True in remote code that came from the join-in-progress queue.
  isRemoteExecutedJIP -> Boolean

isServer (0.50) True on the machine hosting the game, and in single player.
  isServer -> Boolean

local (0.50, global arguments) True if this machine owns an object or group.
  local object: Group|Object -> Boolean

logNetwork (1.56) Starts recording network traffic to a file and returns a handle.
  logNetwork [logFile: String, filter?: String[]] -> Number

logNetworkTerminate (1.56) Stops a recording of network traffic.
  logNetworkTerminate handle: Number -> Nothing

netId (0.50) The string that identifies an object or group across the network.
  netId objOrGroup: Group|Object -> String

objectFromNetId (0.50) Finds an object by its network ID.
  objectFromNetId id: String -> Object

onPlayerConnected (0.50) Sets code for the server to run when a player joins.
  onPlayerConnected code: Code|String -> Nothing

onPlayerDisconnected (0.50) Sets code for the server to run when a player leaves.
  onPlayerDisconnected code: Code|String -> Nothing

owner (0.50, global arguments, server only) The network ID of the machine that owns an object.
  owner object: Object -> Number

playableSlotsNumber (1.06) How many player slots a side has, filled or not.
  playableSlotsNumber side: Side -> Number

playableUnits (0.50) The units in multiplayer slots, whether human or AI.
  playableUnits -> Object[]

playerRespawnTime (0.50) The seconds until the player respawns, or -1.
  playerRespawnTime -> Number

playersNumber (0.50) How many of a side's lobby slots are taken.
  playersNumber side: Side -> Number

publicVariable (0.50, local arguments, global effect) Sends a global variable to every machine, later joiners included.
  publicVariable varName: String -> Nothing

publicVariableClient (0.50) Sends a global variable to one client.
  clientID: Number publicVariableClient varName: String -> Nothing

publicVariableServer (0.50) Sends a global variable to the server alone.
  publicVariableServer varName: String -> Nothing

remoteExec (1.50) Runs a function or command on chosen machines; functions run scheduled.
  remoteExec [functionName: String, targets?: Number|Object|String|Side|Group|Any[], jip?: Boolean|String|Object|Group] -> String|Nothing
  params: Any remoteExec [order: String, targets?: Number|Object|String|Side|Group|Any[], jip?: Boolean|String|Object|Group] -> String|Nothing

remoteExecCall (1.50) Runs a function or command on chosen machines, unscheduled.
  remoteExecCall [functionName: String, targets?: Number|Object|String|Side|Group|Any[], jip?: Boolean|String|Object|Group] -> String|Nothing
  params: Any remoteExecCall [order: String, targets?: Number|Object|String|Side|Group|Any[], jip?: Boolean|String|Object|Group] -> String|Nothing

remoteExecutedJIPID (2.18) The join-in-progress ID of the remote call that is running.
  remoteExecutedJIPID -> String

remoteExecutedOwner (1.70) The network ID of the machine that sent the running remote call.
  remoteExecutedOwner -> Number

removeAllMPEventHandlers (0.50, global arguments, global effect) Drops all of an object's multiplayer handlers for one event.
  objectName: Object removeAllMPEventHandlers event: String -> Nothing

removeMPEventHandler (0.50, global arguments, global effect) Drops one of an object's multiplayer event handlers by ID.
  unit: Object removeMPEventHandler [event: String, index: Number] -> Nothing

respawnVehicle (0.50, local arguments, global effect) Sets a vehicle's multiplayer respawn delay and number of respawns.
  vehicle: Object respawnVehicle [respawnDelay?: Number, respawnCount?: Number, deleteOldWreck?: Boolean@2.18, respawnOnServer?: Boolean@2.18, respawnFlying?: Boolean@2.18, respawnUnit?: Object@2.18, respawnMode?: Number|String@2.18, respawnSide?: Side@2.18, useRespawnMarkerDir?: Boolean@2.18] -> Nothing

score (0.50) A unit's total points in multiplayer.
  score unit: Object -> Number

scoreSide (0.50) A side's total points in multiplayer.
  scoreSide side: Side -> Number

sendAUMessage (0.50) Passes a command message to a set of clients.
  sendAUMessage [clientList: Any[], command: String] -> Nothing

sendUDPMessage (0.50) Meant to send a UDP packet; disabled in the retail game.
  sendUDPMessage [ip: String, port: Number, message: String] -> Boolean

serverCommand (0.50) Runs an admin command, such as #kick or #lock.
  serverCommand command: String -> Boolean
  password: String serverCommand command: String -> Boolean @1.40

serverCommandAvailable (0.50) True if this machine has the right to use an admin command.
  serverCommandAvailable command: String -> Boolean

serverCommandExecutable (1.34) True if an admin command could be run from the present context.
  serverCommandExecutable command: String -> Boolean

serverName (1.48) What the server is called, or an empty string in single player.
  serverName -> String

setGroupOwner (1.40, server only) Hands an AI group to another machine.
  group: Group setGroupOwner clientID: Number -> Boolean

setOwner (0.50, global arguments, server only) Hands an object to another machine.
  object: Object setOwner clientID: Number -> Boolean

setPlayerRespawnTime (0.50, local effect) Changes the seconds the player waits for the next respawn.
  setPlayerRespawnTime interval: Number -> Nothing

switchableUnits (0.50, local effect) The units that the player can take over through team switch.
  switchableUnits -> Object[]
`;
