/** Waypoints and triggers. */
export const waypoints = `
addWaypoint (0.50, global arguments, global effect) Creates a waypoint for a group and returns it.
  group: Group addWaypoint [center: Position|Object, radius?: Number, index?: Number, name?: String] -> Waypoint

copyWaypoints (0.50) Gives one group the same waypoints as another.
  groupTo: Group copyWaypoints groupFrom: Group -> Nothing

createGuardedPoint (0.50) Marks a place for a side's groups with guard waypoints to protect.
  createGuardedPoint [side: Side, position: Object|Group|Position, objectMapID: Number, vehicle: Object] -> Nothing

createTrigger (0.50) Spawns a trigger at a position.
  createTrigger [type: String, position: Position|Object, makeGlobal?: Boolean@1.44] -> Object

currentWaypoint (0.50) The index of the waypoint a group is heading for.
  currentWaypoint group: Group -> Number

customWaypointPosition (1.92) Where the player has shift-clicked a personal waypoint on the map.
  customWaypointPosition -> [x: Number, y: Number, z: Number]

deleteWaypoint (0.50, global arguments, global effect) Removes a waypoint and renumbers those after it.
  deleteWaypoint [group: Group|Object, index: Number] -> Nothing

enableUAVWaypoints (1.40) Sets whether a drone can be given waypoints from a terminal.
  uav: Object enableUAVWaypoints enable: Boolean -> Nothing

getWPPos (0.50, global arguments) Where one of a group's waypoints is.
  getWPPos [group: Group|Object, index: Number] -> [x: Number, y: Number, z: Number]

inArea (1.58) True if a position or object lies within a trigger, marker or other area.
  position: Position|Object inArea area: Location|Object|String -> Boolean
  position: Position|Object inArea [center: Position|Object|Group|String, a: Number, b: Number, angle?: Number, isRectangle?: Boolean, c?: Number@1.60, usePosWorld?: Boolean@2.20] -> Boolean
  position: Position|Object inArea [corner1: Position, corner2: Position, corner3: Position, ...] -> Boolean @2.20

inAreaArray (1.66) Filters objects or positions down to those within an area.
  positions: Any[] inAreaArray area: Location|Object|String -> Any[]
  positions: Any[] inAreaArray [center: Position|Object|Group|String, a: Number, b: Number, angle?: Number, isRectangle?: Boolean, c?: Number, usePosWorld?: Boolean@2.20] -> Any[]
  positions: Any[] inAreaArray [corner1: Position, corner2: Position, corner3: Position, ...] -> Any[] @2.20

inAreaArrayIndexes (2.14) The indexes of the listed objects or positions that lie within an area.
  positions: Any[] inAreaArrayIndexes area: Location|Object|String -> [index: Number, ...]
  positions: Any[] inAreaArrayIndexes [center: Position|Object|Group|String, a: Number, b: Number, angle?: Number, isRectangle?: Boolean, c?: Number, usePosWorld?: Boolean@2.20] -> [index: Number, ...]
  positions: Any[] inAreaArrayIndexes [corner1: Position, corner2: Position, corner3: Position, ...] -> [index: Number, ...] @2.20

list (0.50, global arguments, local effect) The units inside a trigger that meet its activation setting.
  list trigger: Object -> Object[]

lockWP (0.50, local arguments, local effect) Holds a group at its current waypoint, or lets it go on.
  groupName: Object|Group lockWP lock: Boolean -> Nothing

setCurrentWaypoint (0.50, local arguments) Makes a group head for one of its waypoints.
  group: Group|Object setCurrentWaypoint waypoint: Waypoint -> Nothing

setEffectCondition (0.50) Sets the test that decides if a trigger's or waypoint's effects play.
  trigger: Object setEffectCondition statement: String -> Nothing
  waypoint: Waypoint setEffectCondition statement: String -> Nothing

setRadioMsg (0.50, local effect) Relabels one of the radio trigger slots; NULL hides it.
  index: Number setRadioMsg text: String -> Nothing

setTitleEffect (0.50) Chooses the on-screen title that a trigger or waypoint shows.
  triggerOrWaypoint: Object|Any[] setTitleEffect [type: String, effect: String, text: String] -> Nothing

setTriggerActivation (0.50, global arguments, local effect) Chooses who sets off a trigger, how, and whether it repeats.
  trigger: Object setTriggerActivation [by: TriggerActivator, type: TriggerPresence, repeating: Boolean] -> Nothing

setTriggerArea (0.50, global arguments, local effect) Changes a trigger's size, angle and shape.
  trigger: Object setTriggerArea [a: Number, b: Number, angle: Number, isRectangle: Boolean, c?: Number@1.60] -> Nothing

setTriggerInterval (1.98, global arguments, local effect) Changes the seconds between a trigger's checks.
  trigger: Object setTriggerInterval interval: Number -> Nothing

setTriggerStatements (0.50, global arguments, local effect) Gives a trigger its condition and the code for turning on and off.
  trigger: Object setTriggerStatements [condition: String, activation: String, deactivation: String] -> Nothing

setTriggerText (0.50, global arguments, local effect) Names a trigger, as shown in the radio menu.
  trigger: Object setTriggerText text: String -> Nothing

setTriggerTimeout (0.50, global arguments, local effect) Delays a trigger by a random time, given as min, mid and max seconds.
  trigger: Object setTriggerTimeout [min: Number, mid: Number, max: Number, interruptable: Boolean] -> Nothing

setTriggerType (0.50, global arguments, local effect) Chooses a trigger's built-in effect, such as SWITCH or END1.
  trigger: Object setTriggerType type: TriggerType -> Nothing

setWaypointBehaviour (0.50, global effect, server only) Chooses the alertness mode that a group takes on for a waypoint.
  waypoint: Waypoint setWaypointBehaviour behaviour: WaypointBehaviour -> Nothing

setWaypointCombatMode (0.50) Chooses the rules of engagement that a group takes on for a waypoint.
  waypoint: Waypoint setWaypointCombatMode mode: WaypointCombatMode -> Nothing

setWaypointCompletionRadius (0.50) Sets how many meters from a waypoint count as having arrived.
  waypoint: Waypoint setWaypointCompletionRadius radius: Number -> Nothing

setWaypointDescription (0.50) Gives a waypoint the label that the player sees.
  waypoint: Waypoint setWaypointDescription text: String -> Nothing

setWaypointForceBehaviour (1.58) Keeps AI to a waypoint's alertness mode even under threat.
  waypoint: Any[] setWaypointForceBehaviour state: Boolean -> Nothing

setWaypointFormation (0.50, global effect, server only) Chooses the formation that a group takes on for a waypoint.
  waypoint: Waypoint setWaypointFormation formation: WaypointFormation -> Nothing

setWaypointHousePosition (0.50) Aims a waypoint at a numbered position inside its building.
  waypoint: Waypoint setWaypointHousePosition pos: Number -> Nothing

setWaypointLoiterAltitude (2.00) Sets how high an aircraft circles at a loiter waypoint.
  waypoint: Waypoint setWaypointLoiterAltitude loiterAltitude: Number -> Nothing

setWaypointLoiterRadius (1.00) Sets how wide an aircraft circles at a loiter waypoint, in meters.
  waypoint: Waypoint setWaypointLoiterRadius radius: Number -> Nothing

setWaypointLoiterType (1.00) Chooses which way an aircraft circles at a loiter waypoint.
  waypoint: Waypoint setWaypointLoiterType type: LoiterType -> Nothing

setWaypointName (0.50) Gives a waypoint a name.
  waypoint: Waypoint setWaypointName name: String -> Nothing

setWaypointPosition (0.50) Moves a waypoint to a spot within a radius of a position.
  waypoint: Waypoint setWaypointPosition [center: Position|Object, radius: Number] -> Nothing

setWaypointScript (0.50) Chooses the script file that a scripted waypoint runs.
  waypoint: Waypoint setWaypointScript command: String -> Nothing

setWaypointSpeed (0.50, global effect, server only) Chooses the pace that a group takes on for a waypoint.
  waypoint: Waypoint setWaypointSpeed speed: SpeedMode -> Nothing

setWaypointStatements (0.50) Gives a waypoint its completion test and the code to run afterwards.
  waypoint: Waypoint setWaypointStatements [condition: String, statement: String] -> Nothing

setWaypointTimeout (0.50) Delays a waypoint's completion, given as min, mid and max seconds.
  waypoint: Waypoint setWaypointTimeout [min: Number, mid: Number, max: Number] -> Nothing

setWaypointType (0.50) Chooses what a group does at a waypoint, such as MOVE or GETIN.
  waypoint: Waypoint setWaypointType type: WaypointType -> Nothing

setWaypointVisible (0.50, global effect) Shows or hides a waypoint in the 3D view.
  waypoint: Waypoint setWaypointVisible visible: Boolean -> Nothing

setWPPos (0.50) Moves a waypoint to an exact position.
  waypoint: Waypoint setWPPos pos: PositionAGL -> Nothing

showWaypoint (0.50) Chooses when a waypoint appears on the map, such as ALWAYS or NEVER.
  waypoint: Waypoint showWaypoint shown: WaypointShown -> Nothing

showWaypoints (1.00) Switches the fading waypoint and task markers in the HUD on or off.
  showWaypoints enabled: Boolean -> Nothing

synchronizedTriggers (0.50) The triggers that are synced to a waypoint.
  synchronizedTriggers waypoint: Waypoint -> [object: Object, ...]

synchronizedWaypoints (0.50) The waypoints that are synced to a trigger or waypoint.
  synchronizedWaypoints obj: Waypoint|Object -> Waypoint[]

synchronizeTrigger (0.50) Syncs a trigger to a set of waypoints.
  trigger: Object synchronizeTrigger waypoints: Waypoint[] -> Nothing

synchronizeWaypoint (0.50) Syncs a waypoint or trigger to other waypoints.
  triggerOrWaypoint: Any[]|Object synchronizeWaypoint waypoints: Any[] -> Nothing

triggerActivated (0.50, global arguments) True while a trigger is in its fired state.
  triggerActivated trigger: Object -> Boolean

triggerActivation (0.50, global arguments) Who sets off a trigger, how, and whether it repeats.
  triggerActivation trigger: Object -> [by: String, type: String, repeating: Boolean]

triggerArea (0.50, global arguments) A trigger's size, angle, shape and height.
  triggerArea trigger: Object -> [a: Number, b: Number, angle: Number, isRectangle: Boolean, c: Number]

triggerAttachedVehicle (0.50, global arguments) The object that a trigger is tied to.
  triggerAttachedVehicle trigger: Object -> Object

triggerAttachObject (0.50) Ties a trigger to a terrain object by its ID.
  triggerName: Object triggerAttachObject objectId: Number -> Nothing

triggerAttachVehicle (0.50, global arguments, local effect) Ties a trigger to a unit or vehicle, or unties it.
  triggerName: Object triggerAttachVehicle objects: Object[] -> Nothing

triggerInterval (1.98, global arguments) The seconds between a trigger's checks.
  triggerInterval trigger: Object -> Number

triggerStatements (0.50, global arguments) A trigger's condition and its code for turning on and off.
  triggerStatements trigger: Object -> [condition: String, activation: String, deactivation: String]

triggerText (0.50, global arguments) A trigger's name, as shown in the radio menu.
  triggerText trigger: Object -> String

triggerTimeout (0.50, global arguments) A trigger's min, mid and max delay, and whether it can be interrupted.
  triggerTimeout trigger: Object -> [min: Number, mid: Number, max: Number, interruptible: Boolean]

triggerTimeoutCurrent (1.08, global arguments) The seconds left on a trigger's timer, or -1 if it is not running.
  triggerTimeoutCurrent trigger: Object -> Number

triggerType (0.50, global arguments) A trigger's built-in effect, such as SWITCH or END1.
  triggerType trigger: Object -> String

waypointAttachedObject (0.50) The static object that a waypoint is tied to.
  waypointAttachedObject waypoint: Waypoint -> Object

waypointAttachedVehicle (0.50) The unit or vehicle that a waypoint is tied to.
  waypointAttachedVehicle waypoint: Waypoint -> Object

waypointAttachObject (0.50) Ties a waypoint to a static object.
  waypoint: Waypoint waypointAttachObject objectID: Number -> Nothing
  waypoint: Waypoint waypointAttachObject object: Object -> Nothing

waypointAttachVehicle (0.50) Ties a waypoint to a unit or vehicle.
  waypoint: Waypoint waypointAttachVehicle vehicle: Object -> Nothing

waypointBehaviour (0.50) The alertness mode that a group takes on for a waypoint.
  waypointBehaviour waypoint: Waypoint -> String

waypointCombatMode (0.50) The rules of engagement that a group takes on for a waypoint.
  waypointCombatMode waypoint: Waypoint -> String

waypointCompletionRadius (0.50) How many meters from a waypoint count as having arrived.
  waypointCompletionRadius waypoint: Waypoint -> Number

waypointDescription (0.50) The label that the player sees on a waypoint.
  waypointDescription waypoint: Waypoint -> String

waypointForceBehaviour (1.58) True if AI keep to a waypoint's alertness mode even under threat.
  waypointForceBehaviour waypoint: Waypoint -> Boolean

waypointFormation (0.50) The formation that a group takes on for a waypoint.
  waypointFormation waypoint: Waypoint -> String

waypointHousePosition (0.50) The numbered building position that a waypoint aims at.
  waypointHousePosition waypoint: Waypoint -> Number

waypointLoiterAltitude (2.00) How high an aircraft circles at a loiter waypoint.
  waypointLoiterAltitude waypoint: Waypoint -> Number

waypointLoiterRadius (1.00) How wide an aircraft circles at a loiter waypoint, in meters.
  waypointLoiterRadius waypoint: Waypoint -> Number

waypointLoiterType (1.00) Which way an aircraft circles at a loiter waypoint.
  waypointLoiterType waypoint: Waypoint -> String

waypointName (0.50) The name that a waypoint was given.
  waypointName waypoint: Waypoint -> String

waypointPosition (0.50) Where a waypoint is in the world.
  waypointPosition [group: Group|Object, index: Number] -> PositionAGL

waypoints (0.50, global arguments) A group's waypoints, as group and index pairs.
  waypoints group: Group|Object -> Waypoint[]

waypointScript (0.50) The script that a scripted waypoint runs.
  waypointScript waypoint: Waypoint -> String

waypointsEnabledUAV (1.40) True if a drone can be given waypoints from a terminal.
  waypointsEnabledUAV uav: Object -> Boolean

waypointShow (0.50) When a waypoint appears on the map, such as ALWAYS or NEVER.
  waypointShow waypoint: Any[] -> String

waypointSpeed (0.50) The pace that a group takes on for a waypoint.
  waypointSpeed waypoint: Waypoint -> String

waypointStatements (0.50) A waypoint's completion test and the code run afterwards.
  waypointStatements waypoint: Waypoint -> [condition: String, statement: String]

waypointTimeout (0.50) A waypoint's min, mid and max delay, in seconds.
  waypointTimeout waypoint: Waypoint -> [min: Number, mid: Number, max: Number]

waypointTimeoutCurrent (1.08) The seconds left on a group's waypoint timer, or -1.
  waypointTimeoutCurrent group: Group -> Number

waypointType (0.50) What a group does at a waypoint, such as MOVE or GETIN.
  waypointType waypoint: Waypoint -> String

waypointVisible (0.50) True if a waypoint shows in the 3D view.
  waypointVisible waypoint: Waypoint -> Number|Boolean
`;
