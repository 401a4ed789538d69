/** Units, their orders and their animations. */
export const units = `
allowSprint (1.54, local arguments, local effect) Permits or forbids the player to sprint.
  unit: Object allowSprint state: Boolean -> Nothing

allUnitsUAV (0.76) Every drone in the mission.
  allUnitsUAV -> Object[]

animate (0.50, global arguments, global effect) Moves a named model animation to a phase.
  object: Object animate [animationName: String, phase: Number, speed?: Boolean|Number] -> Nothing

animateBay (1.70, global arguments, local effect) Drives a weapon bay to a phase; -1 gives control back to the engine.
  vehicle: Object animateBay [bay: Number, animphase: Number, instant?: Boolean] -> Nothing

animateDoor (0.50, global arguments, global effect) Opens or closes a vehicle door through its animation source.
  object: Object animateDoor [doorname: String, phase: Number, instant?: Boolean] -> Nothing

animatePylon (1.70) Drives a pylon to a phase; -1 gives control back to the engine.
  vehicle: Object animatePylon [pylon: Number|String, animphase: Number, instant?: Boolean] -> Nothing

animateSource (1.58, global arguments, global effect) Moves every animation tied to a source to a phase.
  object: Object animateSource [source: String, phase: Number, speed?: Boolean|Number] -> Nothing

animationNames (1.58) The names of the animations in an object's model.
  animationNames object: Object -> [text: String, ...]

animationPhase (0.50, global arguments) How far a named model animation has moved.
  object: Object animationPhase animationName: String -> Number

animationSourcePhase (1.58) The present value of an object's animation source.
  object: Object animationSourcePhase source: String -> Number

animationState (0.50, global arguments) The name of the move a unit is playing.
  animationState unit: Object -> String

assignAsCargo (0.50, global arguments, global effect) Reserves a passenger seat for a unit.
  unit: Object assignAsCargo vehicle: Object -> Nothing

assignAsCargoIndex (0.50) Reserves a particular passenger seat for a unit.
  character: Object assignAsCargoIndex [vehicle: Object, index: Number] -> Boolean|Nothing

assignAsCommander (0.50, global arguments, global effect) Reserves a vehicle's commander seat for a unit.
  unit: Object assignAsCommander vehicle: Object -> Nothing

assignAsDriver (0.50, global arguments, global effect) Reserves a vehicle's driver seat for a unit.
  unit: Object assignAsDriver vehicle: Object -> Nothing

assignAsGunner (0.50, global arguments, global effect) Reserves a vehicle's gunner seat for a unit.
  unit: Object assignAsGunner vehicle: Object -> Nothing

assignedCargo (0.50) The units that have passenger seats reserved in a vehicle.
  assignedCargo vehicle: Object -> [object: Object, ...]

assignedCommander (0.50) The unit a vehicle's commander seat is reserved for.
  assignedCommander vehicle: Object -> Object

assignedDriver (0.50) The unit a vehicle's driver seat is reserved for.
  assignedDriver vehicle: Object -> Object

assignedGunner (0.50) The unit a vehicle's gunner seat is reserved for.
  assignedGunner vehicle: Object -> Object

behaviour (0.50, global arguments) A unit's alertness mode, such as SAFE, AWARE or COMBAT.
  behaviour unit: Object -> String

canTriggerDynamicSimulation (1.68) True if a unit wakes dynamically simulated entities near it.
  canTriggerDynamicSimulation unit: Object -> Boolean

checkAIFeature (0.50) True if a global AI feature is switched on.
  checkAIFeature feature: String -> Boolean
  unit: Object checkAIFeature feature: AIFeature -> Boolean @1.96

combatBehaviour (2.04, global arguments) The alertness mode of a unit or group, such as AWARE.
  combatBehaviour unitOrGroup: Group|Object -> String

combatPace (2.22) A unit's combat pace state.
  combatPace object: Object -> Any

commandFire (0.50, local arguments, local effect) Radios units to shoot at a target.
  unit: Object|Any[] commandFire target: Object -> Nothing

commandFollow (0.50, local arguments) Radios units to follow a member of their group.
  unit: Object|Object[] commandFollow unitLead: Object -> Nothing

commandFSM (0.50) Radios units to carry out an order scripted as an FSM.
  unit: Object|Object[] commandFSM [fsmFile: String, position: Position, target: Object] -> Nothing

commandGetOut (0.50, local arguments, global effect) Radios units to leave their vehicle.
  commandGetOut units: Object|Object[] -> Nothing

commandSuppressiveFire (1.60, local arguments, global effect) Radios units to lay suppressing fire on a target or position.
  unit: Object|Object[] commandSuppressiveFire target: Object|PositionASL -> Nothing

commandWatch (0.50, local arguments, global effect) Radios units to keep their eyes on a position or object.
  units: Object|Any[] commandWatch target: Any[]|Object -> Nothing

connectTerminalToUAV (0.76, global arguments, global effect) Links a unit's UAV terminal to a drone.
  person: Object connectTerminalToUAV uav: Object -> Boolean

currentCommand (0.50) The kind of order a unit is carrying out, such as MOVE.
  currentCommand vehicle: Object -> String

deleteIdentity (0.50, local effect) Erases a saved identity from the campaign's progress.
  deleteIdentity identityName: String -> Boolean

diag_dynamicSimulationStart (1.68, local effect) Begins recording dynamic simulation data.
  diag_dynamicSimulationStart -> Nothing

disableAI (0.50, local arguments, global effect) Switches off one part of a unit's AI, such as MOVE or TARGET.
  unit: Object disableAI feature: AIFeature -> Nothing

disableUAVConnectability (1.24, local effect) Bars a unit's terminal from linking to a drone.
  object: Object disableUAVConnectability [uav: Object, checkAllItems: Boolean] -> Nothing

doFire (0.50, local arguments, global effect) Has units shoot at a target, with no radio call.
  unit: Object|Any[] doFire target: Object -> Nothing

doFollow (0.50, local arguments, global effect) Has units follow a member of their group, with no radio call.
  unit: Object|Object[] doFollow unitLead: Object -> Nothing

doFSM (0.50) Has units carry out an order scripted as an FSM, with no radio call.
  unit: Object|Object[] doFSM [fsmName: String, position: Position, target: Object] -> Nothing

doGetOut (0.50, local arguments, global effect) Has units leave their vehicle, with no radio call.
  doGetOut units: Object|Object[] -> Nothing

doMove (0.50, local arguments, global effect) Sends units to a position, with no radio call.
  units: Object|Object[] doMove position: Position -> Nothing

doorPhase (0.50) How far a vehicle's door is open, from 0 to 1.
  object: Object doorPhase door: String -> Number

doStop (0.50, global arguments, global effect) Halts units and takes them out of formation, with no radio call.
  doStop units: Object|Object[] -> Nothing

doSuppressiveFire (1.60, local arguments, global effect) Has units suppress a target or position, with no radio call.
  unit: Object|Object[] doSuppressiveFire target: Object|PositionASL -> Nothing

doTarget (0.50, local arguments, global effect) Gives units a target, with no radio call.
  unit: Object|Object[] doTarget target: Object -> Nothing

doWatch (0.50, local arguments, global effect) Has units keep their eyes on a position or object, with no radio call.
  units: Object|Object[] doWatch position: Position -> Nothing
  units: Object|Object[] doWatch target: Object -> Nothing

dynamicSimulationDistance (1.68) The range in meters at which a category of entities wakes up.
  dynamicSimulationDistance category: String -> Number

dynamicSimulationDistanceCoef (1.68) The multiplier applied to dynamic simulation's wake-up range.
  dynamicSimulationDistanceCoef class: String -> Number

dynamicSimulationEnabled (1.68) True if an object or group is under dynamic simulation.
  dynamicSimulationEnabled object: Group|Object -> Boolean

dynamicSimulationSystemEnabled (1.68, server only) True if dynamic simulation is running for the mission.
  dynamicSimulationSystemEnabled -> Boolean

effectiveCommander (0.50) The unit that is really in charge of a vehicle.
  effectiveCommander vehicle: Object -> Object

enableAI (0.50, local arguments, global effect) Switches one part of a unit's AI back on.
  unit: Object enableAI feature: AIFeature -> Nothing

enableAIFeature (0.50) Turns an AI feature on or off, globally or for one unit.
  feature: String enableAIFeature enabled: Boolean -> Nothing
  unit: Object enableAIFeature [feature: AIFeature, enabled: Boolean] -> Nothing @1.96

enableAimPrecision (1.62) Sets whether a unit's current animation influences weapon sway.
  unit: Object enableAimPrecision enable: Boolean -> Nothing

enableDynamicSimulation (1.68, global arguments, local effect, server only) Sets whether an object or group freezes when nobody is near.
  target: Group|Object enableDynamicSimulation enable: Boolean -> Nothing

enableDynamicSimulationSystem (1.68, global effect, server only) Turns dynamic simulation on or off for the mission.
  enableDynamicSimulationSystem enable: Boolean -> Nothing

enableFatigue (0.50, local arguments, global effect) Sets whether a unit gets tired.
  unit: Object enableFatigue enable: Boolean -> Nothing

enableStamina (1.54, local arguments, global effect) Sets whether a unit uses up stamina.
  unit: Object enableStamina enabled: Boolean -> Nothing

enableUAVConnectability (1.24, local effect) Lets a unit's terminal link to a drone again.
  object: Object enableUAVConnectability [uav: Object, checkAllItems: Boolean] -> Nothing

expectedDestination (0.50, local arguments) Where an AI unit is heading and how it plans the route.
  expectedDestination person: Object -> [position: Position, planningMode: String, forceReplan: Boolean]

face (1.02) The CfgFaces class that a unit has.
  face person: Object -> String

fire (0.50, local arguments, global effect) Makes a unit shoot with a named muzzle.
  unit: Object fire muzzle: String -> Nothing
  unit: Object fire [muzzle: String, mode?: String, magazine?: String] -> Nothing

fireAtTarget (0.50) Makes a vehicle's weapon shoot, optionally at a target.
  sourceVehicle: Object fireAtTarget [targetVehicle: Object, weaponMuzzleName?: String] -> Boolean

forceFollowRoad (1.64) Keeps an AI driver from leaving the road.
  vehicle: Object forceFollowRoad state: Boolean -> Nothing

forceWalk (0.50, local arguments) Restricts a unit to walking pace.
  unit: Object forceWalk value: Boolean -> Nothing

forceWeaponFire (0.50, local arguments, global effect) Makes a unit shoot at once with a muzzle and fire mode.
  unit: Object forceWeaponFire [muzzle: String, firemode: String] -> Nothing

forgetTarget (1.70, local arguments, global effect) Makes a group lose all knowledge of a target.
  group: Group|Object forgetTarget target: Object -> Nothing

formationLeader (0.50) The unit at the head of a unit's formation.
  formationLeader unit: Object -> Object

formLeader (0.50, global arguments) The unit that another keeps formation on, not always the group leader.
  formLeader unit: Object -> Object

gestureState (2.06, global arguments) The name of the gesture a unit is playing.
  gestureState unit: Object -> String

getAimingCoef (1.62) A unit's aim unsteadiness factor, where 1 is normal.
  getAimingCoef unit: Object -> Number

getAnimAimPrecision (1.54) The aim precision factor of the move a unit is playing.
  getAnimAimPrecision unit: Object -> Number

getAnimationsQueue (2.22) The animations queued for a unit.
  getAnimationsQueue object: Object -> Any[]

getAnimSpeedCoef (1.54) How fast a unit's animations play, where 1 is normal.
  getAnimSpeedCoef unit: Object -> Number

getConnectedUAV (0.76, local arguments) The drone that a unit's terminal is linked to.
  getConnectedUAV person: Object -> Object

getConnectedUAVUnit (2.08, local arguments) The drone crew member that a player is controlling.
  getConnectedUAVUnit person: Object -> Object

getCruiseControl (2.06, local arguments, local effect) A vehicle's cruise speed and whether it is held automatically.
  getCruiseControl vehicle: Object -> [speedLimit: Number, cruiseControlActive: Boolean]

getCustomAimCoef (1.54, global arguments) The scripted multiplier on a unit's weapon sway.
  getCustomAimCoef unit: Object -> Number

getFatigue (0.50, global arguments) How tired a unit is, from 0 to 1.
  getFatigue unit: Object -> Number

getLeaning (2.18, global arguments) How far a unit leans to either side, from -1 to 1.
  getLeaning unit: Object -> Number

getStamina (1.54) Roughly how many seconds of exertion a unit has left.
  getStamina unit: Object -> Number

getUnitMovesInfo (2.18, global arguments) The progress and timing of a unit's current move and gesture.
  getUnitMovesInfo unit: Object -> Any[]
  unit: Object getUnitMovesInfo index: Number -> Any

getUnitState (2.18, local arguments) An AI unit's planning status, such as WAIT or BUSY.
  getUnitState unit: Object -> String

getWeaponSway (1.62) How much a unit's aim is wandering, in radians.
  getWeaponSway unit: Object -> Number

glanceAt (0.50) Has units look briefly at an object or position.
  units: Object|Object[] glanceAt position: Object|Position -> Nothing

hasCustomFace (2.18, global arguments) True if a player has a face image of their own.
  hasCustomFace person: Object -> Boolean

isAimPrecisionEnabled (1.54) True if a unit's current animation influences weapon sway.
  isAimPrecisionEnabled unit: Object -> Boolean

isAISteeringComponentEnabled (2.18, local arguments) True if a vehicle uses the newer AI driving system.
  isAISteeringComponentEnabled vehicle: Object -> Boolean

isAutonomous (1.16, global arguments) True if a drone is allowed to act on its own.
  isAutonomous uav: Object -> Boolean

isForcedWalk (0.50) True if a unit is restricted to walking pace.
  isForcedWalk unit: Object -> Boolean

isRemoteControlling (2.14, local arguments) True if a player is steering another unit from afar.
  isRemoteControlling person: Object -> Boolean

isSprintAllowed (1.54, local arguments) True unless a unit has been forbidden to sprint.
  isSprintAllowed unit: Object -> Boolean

isStaminaEnabled (1.54, global arguments) True if a unit uses up stamina.
  isStaminaEnabled unit: Object -> Boolean

isUAVConnectable (1.24) True if a unit's terminal may link to a drone.
  object: Object isUAVConnectable [uav: Object, checkAllItems: Boolean] -> Boolean

isUAVConnected (0.76, global arguments, local effect) True if a terminal is linked to a drone.
  isUAVConnected uav: Object -> Boolean

isUsingAISteeringComponent (2.18) True if the newer AI driving system is on for the whole game.
  isUsingAISteeringComponent -> Boolean

land (0.50, local arguments, global effect) Tells an AI helicopter to touch down or hover low.
  helicopter: Object land mode: LandingMode -> Nothing

landAt (0.50, local arguments, global effect) Sends an AI aircraft to land at an airport or helipad.
  landAt heli: Object -> Any @2.20
  heli: Object landAt [position: Position|Object, mode: String, waitTime?: Number@2.20, putOnSurface?: Boolean@2.20] -> Boolean @2.18
  plane: Object landAt id: Number -> Nothing
  plane: Object landAt airportObject: Object -> Nothing @1.68

landResult (0.50) Whether a helicopter has found somewhere to land, as text.
  landResult helicopter: Object -> String

leaveVehicle (0.50, local arguments, local effect) Makes a group give up a vehicle and get out.
  group: Group|Object leaveVehicle vehicle: Object -> Nothing

limitSpeed (0.50) Caps the speed of an AI unit or vehicle, in km/h.
  objectName: Object limitSpeed speed: Number -> Nothing

loadIdentity (0.50) Restores a unit's identity from the campaign's saved data.
  unit: Object loadIdentity name: String -> Boolean

lockIdentity (1.56) Keeps a unit from being given a default identity.
  lockIdentity unit: Object -> Boolean

lookAt (0.50) Has units turn their gaze to an object or position.
  units: Object|Object[] lookAt position: Object|PositionAGL -> Nothing

move (0.50, local arguments, global effect) Sends a group to a position, ahead of its waypoints.
  group: Object|Group move position: PositionATL -> Nothing

moveInAny (1.18, global arguments, global effect) Teleports a unit into whichever seat of a vehicle is free.
  unit: Object moveInAny vehicle: Object -> Boolean

moveInCargo (0.50, local arguments, global effect) Teleports a unit into a passenger seat.
  unit: Object moveInCargo vehicle: Object -> Nothing
  unit: Object moveInCargo [vehicle: Object, cargoIndex: Number, canReassign?: Boolean@2.08] -> Nothing

moveInCommander (0.50, local arguments, global effect) Teleports a unit into the commander seat.
  unit: Object moveInCommander vehicle: Object -> Nothing

moveInDriver (0.50, local arguments, global effect) Teleports a unit into the driver seat.
  unit: Object moveInDriver vehicle: Object -> Nothing

moveInGunner (0.50, local arguments, global effect) Teleports a unit into the gunner seat.
  unit: Object moveInGunner vehicle: Object -> Nothing

moveOut (0.50, global arguments, global effect) Ejects a unit from its vehicle at once.
  moveOut soldier: Object -> Nothing
  soldier: Object moveOut vehicle: Object -> Nothing @2.06

moveTime (0.50) How far a unit is into its main animation.
  moveTime soldier: Object -> Number

moveTo (0.50, local arguments, global effect) Gives a low-level move order, meant for FSMs and agents.
  unit: Object moveTo position: PositionATL -> Nothing

moveToCompleted (0.50) True once a unit has finished its moveTo order.
  moveToCompleted person: Object -> Boolean

moveToFailed (0.50) True if a unit could not carry out its moveTo order.
  moveToFailed unit: Object -> Boolean

name (0.50) What a unit or location is called.
  name location: Location -> String
  name object: Object -> String
  name namespace: Namespace -> String @2.18
  name scriptHandle: ScriptHandle -> String @2.22

orderGetIn (0.50, local arguments, global effect) Tells units to board or leave the vehicles they are assigned to.
  unitArray: Object[] orderGetIn order: Boolean -> Nothing

pitch (1.02) How high a unit's voice is, where 1 is normal.
  pitch person: Object -> Number

playAction (0.50, local arguments, global effect) Queues an animation action for a unit, with a smooth blend.
  soldier: Object playAction action: String -> Nothing

playActionNow (0.50, local arguments, global effect) Blends a unit into an animation action, discarding queued ones.
  soldier: Object playActionNow action: String -> Nothing

playGesture (0.50) Meant to blend a unit into a gesture; appears not to work.
  soldier: Object playGesture moveName: String -> Nothing

playMove (0.50, local arguments, global effect) Queues an animation for a unit, with a smooth blend.
  unit: Object playMove moveName: String -> Nothing

playMoveNow (0.50, local arguments, global effect) Blends a unit into an animation, discarding queued ones.
  soldier: Object playMoveNow moveName: String -> Nothing

pose (2.08, global arguments) The name of the posture that a unit is in.
  pose unit: Object -> String

rank (0.50, global arguments) A unit's rank as text, from PRIVATE to COLONEL.
  rank unit: Object -> String

rankId (0.50, global arguments) A unit's rank as a number, from 0 (private) to 6 (colonel).
  rankId unit: Object -> Number

remoteControl (0.50, local arguments, global effect) Lets a player steer another unit, or ends that control.
  who: Object remoteControl whom: Object -> Nothing

remoteControlled (2.14, local arguments) The other party in a remote control link, player or unit.
  remoteControlled unitOrPlayer: Object -> Object

saveIdentity (0.50) Stores a unit's identity for later campaign missions.
  unit: Object saveIdentity name: String -> Boolean

sendSimpleCommand (0.50) Gives a vehicle's crew a basic order, such as FORWARD or STOP.
  vehicle: Object sendSimpleCommand command: String -> Nothing

setAnimSpeedCoef (1.54, global arguments, local effect) Speeds up or slows down a unit's animations, where 1 is normal.
  unit: Object setAnimSpeedCoef coef: Number -> Nothing

setAutonomous (1.16, global arguments, local effect) Sets whether a drone may act on its own.
  uav: Object setAutonomous bool: Boolean -> Boolean

setCombatBehaviour (2.04, local arguments, global effect) Puts one unit or a group in an alertness mode.
  unit: Group|Object setCombatBehaviour behaviour: Behaviour -> Nothing

setCruiseControl (2.06, local arguments, local effect) Caps or holds the speed of the player's vehicle, in km/h.
  vehicle: Object setCruiseControl [speed: Number, autoThrust: Boolean] -> Nothing

setCustomAimCoef (1.54, local arguments, local effect) Scales a unit's weapon sway; 0 removes it.
  unit: Object setCustomAimCoef coef: Number -> Nothing

setDestination (0.50, local arguments, global effect) Gives an AI's path planner a goal and a planning mode.
  object: Object setDestination [position: Position, planningMode: String, forceReplan: Boolean] -> Nothing

setDynamicSimulationDistance (1.68) Sets the range in meters at which a category of entities wakes up.
  category: String setDynamicSimulationDistance distance: Number -> Nothing

setDynamicSimulationDistanceCoef (1.68) Scales dynamic simulation's wake-up range for moving entities.
  class: String setDynamicSimulationDistanceCoef multiplier: Number -> Nothing

setEffectiveCommander (1.96, global arguments, local effect) Puts a crew member in charge of a vehicle.
  vehicle: Object setEffectiveCommander person: Object -> Nothing

setFace (0.50, global arguments, local effect) Gives a unit a face from CfgFaces.
  person: Object setFace face: String -> Nothing

setFaceAnimation (0.50) Meant to control a unit's blinking; does nothing in Arma 3.
  unit: Object setFaceAnimation blink: Number -> Nothing

setFatigue (0.50, global arguments, local effect) Changes how tired a unit is, from 0 to 1.
  unit: Object setFatigue value: Number -> Nothing

setFormationTask (0.50) Gives a unit a job within its formation; a legacy command.
  unit: Object setFormationTask task: String -> Nothing

setIdentity (0.50, global arguments, local effect) Gives a unit the name, face and voice of a CfgIdentities class.
  person: Object setIdentity identity: String -> Nothing

setName (0.50, global arguments, local effect) Renames a unit or location.
  thing: Location|Object setName name: String -> Nothing
  unit: Object setName [name: String, firstName: String, lastName: String] -> Nothing @1.02

setNameSound (1.02, global arguments, local effect) Chooses the spoken name used for a unit in radio orders.
  person: Object setNameSound name: String -> Nothing

setPitch (1.02, global arguments, local effect) Raises or lowers a unit's voice, where 1 is normal.
  person: Object setPitch pitch: Number -> Nothing

setRank (0.50, local arguments, global effect) Gives a unit a rank, from PRIVATE to COLONEL.
  unit: Object setRank rank: Rank -> Nothing

setSkill (0.50, local arguments, global effect) Changes an AI unit's overall skill or one sub-skill, from 0 to 1.
  unit: Object setSkill skill: Number -> Nothing
  unit: Object setSkill [skillName: Skill, value: Number] -> Nothing

setSpeaker (1.02, global arguments, local effect) Chooses the voice that a unit uses on the radio.
  person: Object setSpeaker speaker: String -> Nothing

setStamina (1.54, local arguments, local effect) Changes how many seconds of exertion a unit has left.
  unit: Object setStamina stamina: Number -> Nothing

setStaminaScheme (1.54) Chooses the stamina system's scheme, such as Default or Exhausted.
  setStaminaScheme scheme: String -> Nothing

setUnitAbility (0.50) Changes an AI unit's skill, accepting values above 1.
  unit: Object setUnitAbility value: Number -> Nothing

setUnitCombatMode (2.02) Gives one unit rules of engagement, from BLUE to RED.
  unit: Object setUnitCombatMode mode: CombatMode -> Nothing

setUnitPos (0.50, local arguments, global effect) Holds an AI unit to a stance: UP, MIDDLE, DOWN or AUTO.
  unit: Object setUnitPos stance: Stance -> Nothing

setUnitPosWeak (0.50, local arguments, global effect) Suggests a stance to an AI unit, which other orders override.
  unit: Object setUnitPosWeak stance: Stance -> Nothing

setUnitRank (0.50, global arguments, global effect) Gives a unit a rank and resets its rating to match.
  unit: Object setUnitRank rank: Rank -> Nothing

setUnloadInCombat (1.36, local arguments, global effect) Chooses whether passengers and turret crew dismount under fire.
  vehicle: Object setUnloadInCombat [allowCargo: Boolean, allowTurrets: Boolean] -> Nothing

shownUAVFeed (1.16) True while a drone's camera feed is on screen.
  shownUAVFeed -> Boolean

showUAVFeed (1.16) Switches a drone's camera feed panel on or off.
  showUAVFeed show: Boolean -> Boolean|Nothing

skill (0.50) An AI unit's overall skill or one sub-skill, from 0 to 1.
  skill unit: Object -> Number
  unit: Object skill skillName: Skill -> Number

skillFinal (1.08) An AI unit's sub-skill after difficulty settings are applied.
  unit: Object skillFinal skillName: Skill -> Number

speaker (1.02) The voice that a unit uses on the radio.
  speaker unit: Object -> String

stance (0.50, global arguments) A unit's posture: STAND, CROUCH, PRONE or UNDEFINED.
  stance unit: Object -> String

stop (0.50, local arguments, global effect) Freezes an AI unit's moving and turning, or releases it.
  unit: Object stop toggle: Boolean -> Nothing

stopped (0.50) True if a unit is being held by the stop command.
  stopped unit: Object -> Boolean

suppressFor (0.50) Makes a unit lay suppressing fire for some seconds.
  unit: Object suppressFor duration: Number -> Nothing

swimInDepth (0.50) Tells an AI diver how deep to swim, in negative meters.
  unit: Object swimInDepth value: Number -> Nothing

switchAction (0.50) Snaps a unit into an animation action, with no blend.
  soldier: Object switchAction action: String -> Nothing

switchGesture (0.50, local arguments, global effect) Snaps a unit into a gesture, with no blend.
  soldier: Object switchGesture moveName: String -> Nothing
  soldier: Object switchGesture [moveName: String, time?: Number, blendFactor?: Number, resetAim?: Boolean] -> Nothing @2.18

switchMove (0.50, local arguments, global effect) Snaps a unit into an animation, with no blend.
  person: Object switchMove moveName: String -> Nothing
  person: Object switchMove [moveName: String, time?: Number, blendFactor?: Number, resetAim?: Boolean] -> Nothing @2.18

triggerDynamicSimulation (1.68) Sets whether a unit wakes dynamically simulated entities near it.
  unit: Object triggerDynamicSimulation trigger: Boolean -> Nothing

UAVControl (1.00) Who is operating a drone, and in which seat.
  UAVControl uav: Object -> [unit: Object, role: String]

unitCombatMode (2.02) One unit's rules of engagement, from BLUE to RED.
  unitCombatMode unit: Object -> String

unitIsUAV (1.64) True if a vehicle is unmanned by design.
  unitIsUAV object: Object -> Boolean

unitPos (0.50, global arguments) The stance that an AI unit has been told to hold.
  unitPos unit: Object -> String

unitReady (0.50) True if a unit has finished its latest order.
  unitReady unit: Object|Object[] -> Boolean

useAISteeringComponent (1.60, local arguments, global effect) Switches the newer AI driving system on or off.
  useAISteeringComponent enabled: Boolean -> Nothing
  vehicle: Object useAISteeringComponent enabled: Boolean -> Nothing @2.18

useAudioTimeForMoves (0.50) Times a unit's animations by the audio clock, to keep them in sync.
  soldier: Object useAudioTimeForMoves toggle: Boolean -> Nothing
`;
