/** Making and changing objects and vehicles. */
export const objects = `
addOwnedMine (1.62, global arguments, local effect) Makes a unit the one who can set off a remote charge.
  unit: Object addOwnedMine mine: Object -> Nothing

addPlayerScores (1.62, server only) Adds kills and deaths to a player's score table.
  unit: Object addPlayerScores [killsInfantry: Number, killsSoft: Number, killsArmor: Number, killsAir: Number, score: Number] -> Nothing

addRating (0.50, local arguments, global effect) Raises or lowers a unit's rating.
  unit: Object addRating rating: Number -> Nothing

addToRemainsCollector (1.32, global arguments, global effect) Hands units or vehicles to the automatic corpse and wreck cleanup.
  addToRemainsCollector remains: Object[] -> Nothing

addVehicle (0.50, local arguments) Makes a vehicle available for an AI group to use.
  group: Group addVehicle vehicle: Object -> Nothing

aimedAtTarget (0.50) How well a vehicle's weapon points at a target, from 0 to 1.
  vehicle: Object aimedAtTarget [target: Object, weapon?: String] -> Number

airplaneThrottle (1.70) The throttle setting of the player's plane, from 0 to 1.
  airplaneThrottle airplane: Object -> Number

AISFinishHeal (0.50) Tells the engine that a scripted heal has ended.
  AISFinishHeal [unit: Object, healer: Object, healerCanHeal: Boolean] -> Nothing

alive (0.50, global arguments) True if an object exists and is neither dead nor destroyed.
  alive object: Object -> Boolean

allLODs (2.06) The levels of detail that a model contains.
  allLODs objectOrModel: Object|String -> Any[]

allMines (1.24) Every mine placed in the mission.
  allMines -> Object[]

allowCrewInImmobile (0.50, local arguments, global effect) Sets whether AI crew stay aboard a vehicle that can no longer move.
  vehicle: Object allowCrewInImmobile allow: Boolean -> Nothing
  vehicle: Object allowCrewInImmobile [brokenWheels: Boolean, upsideDown: Boolean] -> Nothing @2.10

allowDamage (0.50, local arguments, global effect) Sets whether an object can be hurt; scripted damage still applies.
  entity: Object allowDamage allow: Boolean -> Nothing

allowDammage (0.50, local arguments, global effect) Sets whether an object can be hurt; old spelling of allowDamage.
  object: Object allowDammage allow: Boolean -> Nothing

allowedService (2.12, global arguments) The kinds of repair, refuel and rearm service that are permitted.
  allowedService vehicle: Object -> Number

allowFleeing (0.50, local arguments, global effect) Sets how readily an AI group runs away, from 0 (never) to 1.
  unitOrGroup: Object|Group allowFleeing cowardice: Number -> Nothing

allowGetIn (0.50, global arguments, global effect) Permits or forbids AI units to board vehicles.
  unitArray: Object[] allowGetIn allow: Boolean -> Nothing

allowService (2.12, local arguments, global effect) Chooses which kinds of repair, refuel and rearm service are permitted.
  vehicle: Object allowService type: Number -> Nothing

angularVelocity (2.18, global arguments) How fast an object spins about the world axes, in radians per second.
  angularVelocity object: Object -> [x: Number, y: Number, z: Number]

angularVelocityModelSpace (2.18, global arguments) How fast an object spins about its own axes, in radians per second.
  angularVelocityModelSpace object: Object -> [x: Number, y: Number, z: Number]

assignedTarget (0.50, local arguments) The target a unit or vehicle has been told to engage.
  assignedTarget vehicle: Object -> Object

assignedTeam (0.50, global arguments) The color team a unit is in, such as MAIN or RED.
  assignedTeam unit: Object -> String

assignedVehicle (0.50, local arguments) The vehicle in which a unit has a seat reserved.
  assignedVehicle unit: Object -> Object

assignedVehicleRole (0.50, global arguments) The kind of seat reserved for a unit, with any turret path.
  assignedVehicleRole unit: Object -> [role?: String, turretPath?: TurretPath]

attachedObject (0.50) The object that a location follows.
  attachedObject location: Location -> Object

attachedObjects (1.14) Everything fixed to an object with attachTo.
  attachedObjects object: Object -> Object[]

attachedTo (1.14, global arguments) The parent an object is fixed to, or objNull.
  attachedTo object: Object -> Object

attachObject (0.50) Makes a location follow an object.
  location: Location attachObject object: Object -> Nothing

attachTo (0.50, global arguments, global effect) Fixes an object to another, with an optional offset and memory point.
  object1: Object attachTo [object2: Object|Group, offset?: PositionRelative, memPoint?: String, followBoneRotation?: Boolean@2.02] -> Nothing

boundingBox (0.50) Two corners of a loose box around an object, in model space.
  boundingBox object: Object -> [min: PositionRelative, max: PositionRelative, diameter: Number]
  clippingType: Number boundingBox object: Object -> [min: PositionRelative, max: PositionRelative, diameter: Number] @1.92

boundingBoxReal (0.50, global arguments) Two corners of a tighter box around an object, in model space.
  boundingBoxReal object: Object -> [min: PositionRelative, max: PositionRelative, diameter: Number]
  boundingBoxReal [object: Object, lod: Lod|Number] -> [min: PositionRelative, max: PositionRelative, diameter: Number] @2.14
  clippingType: Number boundingBoxReal object: Object -> [min: PositionRelative, max: PositionRelative, diameter: Number] @1.92

boundingCenter (0.50) The offset of a model's original center, in model space.
  boundingCenter object: Object -> [x: Number, y: Number, z: Number]

buildingExit (0.50) The position of one of a building's exits.
  building: Object buildingExit index: Number -> Position2D|Position3D

calculatePath (1.94) Plans an AI route and reports it through the PathCalculated event.
  calculatePath [type: String, behaviour: String, from: Any[], to: Any[]] -> Object

canMove (0.50, global arguments) True if a vehicle is intact enough to move, whatever its fuel.
  canMove vehicle: Object -> Boolean

canStand (0.50, global arguments) True if a unit's legs are healthy enough to stand on.
  canStand unit: Object -> Boolean

canUnloadInCombat (0.50) Whether a vehicle's config has passengers dismount in combat.
  canUnloadInCombat vehicle: Object -> Boolean

captive (0.50, global arguments) True if a unit is marked captive, so enemies leave it alone.
  captive object: Object -> Boolean

captiveNum (0.50, global arguments) A unit's captive status as a number, 0 when not captive.
  captiveNum unit: Object -> Number

collisionDisabledWith (2.08, global arguments) What an object has been set not to collide with.
  collisionDisabledWith object: Object -> [other: Object, mutual: Boolean]

commander (0.50, global arguments) The unit in a vehicle's commander role.
  commander vehicle: Object -> Object

createAgent (0.50, global effect) Spawns a person or animal with no group and minimal AI.
  createAgent [type: String, position: Position|Object|Group, markers: String[], placement: Number, special: UnitPlacement] -> Object

createMine (0.50) Places an armed mine at a position.
  createMine [type: String, position: Position|Object|Group, markers: String[], placement: Number] -> Object

createSimpleObject (1.58, global effect) Spawns a cheap, unsimulated object from a model path or class.
  createSimpleObject [shapeName: String, positionWorld: PositionASL, local?: Boolean@1.96] -> Object
  createSimpleObject [className: String, positionASL: PositionASL, local?: Boolean@1.96] -> Object

createUnit (0.50, local arguments, global effect) Spawns a person of a class into a group.
  group: Group createUnit [type: String, position: Position|Object|Group, markers: String[], placement: Number, special: UnitPlacement] -> Object
  type: String createUnit [position: Position|Object|Group, group: Group, init?: String|Code, skill?: Number, rank?: Rank] -> Nothing

createVehicle (0.50, global effect) Spawns an empty vehicle or other object on every machine.
  createVehicle [type: String, position: Position|Object|Group, markers?: String[], placement?: Number, special?: Placement] -> Object
  type: String createVehicle position: Position -> Object

createVehicleCrew (0.76, global arguments, global effect) Fills a vehicle's crew seats with its default AI crew.
  createVehicleCrew vehicle: Object -> Group
  group: Group createVehicleCrew vehicle: Object -> Group @2.14
  side: Side createVehicleCrew vehicle: Object -> Group @2.14

createVehicleLocal (0.50, local effect) Spawns an object that exists on this machine only.
  createVehicleLocal [type: String, position: Position|Object|Group, markers?: String[], placement?: Number, special?: Placement] -> Object @2.14
  type: String createVehicleLocal position: PositionAGL -> Object

crew (0.50, global arguments) Everyone aboard a vehicle, living or dead.
  crew vehicle: Object -> Object[]

currentPilot (1.96) The unit that has the controls of a vehicle.
  currentPilot vehicle: Object -> Object

damage (0.50, global arguments) The object's damage, from 0 to 1.
  damage object: Object -> Number

deleteCollection (0.50) Removes an object from the scene; a legacy command, use deleteVehicle.
  deleteCollection object: Object -> Nothing

deleteStatus (0.50, global effect) Erases a saved object status from the campaign's progress.
  deleteStatus statusName: String -> Boolean

deleteVehicle (0.50, global arguments, global effect) Removes an object from the mission; terrain objects are unaffected.
  deleteVehicle object: Object -> Nothing
  deleteVehicle objects: Object[] -> Nothing @2.18

deleteVehicleCrew (1.32, global arguments, global effect) Removes one or all of the AI units aboard a vehicle.
  deleteVehicleCrew vehicle: Object -> Nothing @2.06
  vehicle: Object deleteVehicleCrew unit: Object -> Nothing

detach (0.50, global arguments, global effect) Frees an object that was fixed with attachTo.
  detach object: Object -> Nothing

detectedMines (1.24) The mines that a side has spotted.
  detectedMines side: Side -> [object: Object, ...]

diag_remainsCollector (2.18) The corpse and wreck cleanup's settings and what it is tracking.
  diag_remainsCollector option: Number -> Any[]

direction (0.50, global arguments) The heading of an object or location, in degrees.
  direction object: Location|Object -> Number

disableCollisionWith (0.50, local arguments, global effect) Lets two objects pass through each other.
  vehicle1: Object disableCollisionWith vehicle2: Object -> Nothing

driver (0.50, global arguments) The unit in a vehicle's driver seat.
  driver vehicle: Object -> Object

elevatePeriscope (2.00) Raises or lowers a vehicle's periscope.
  vehicle: Object elevatePeriscope [turret: Any[], elevation: Number, speed?: Number|Boolean, blockUserInput?: Boolean] -> Nothing

emptyPositions (0.50) How many seats of a kind are free in a vehicle.
  vehicle: Object emptyPositions position: String -> Number

enableCollisionWith (0.50, local arguments, global effect) Makes two objects collide with each other again.
  vehicle1: Object enableCollisionWith vehicle2: Object -> Nothing

enableCopilot (0.50, global arguments, local effect) Sets whether a copilot may take an aircraft's controls.
  vehicle: Object enableCopilot enable: Boolean -> Nothing

enableMimics (1.22) Switches a unit's facial expressions on or off.
  unit: Object enableMimics enabled: Boolean -> Nothing

enableSimulation (0.50, global arguments, local effect) Freezes or unfreezes an object, on this machine only.
  entity: Object enableSimulation state: Boolean -> Nothing

enableSimulationGlobal (1.12, global arguments, global effect, server only) Freezes or unfreezes an object on every machine.
  entity: Object enableSimulationGlobal enable: Boolean -> Nothing

engineOn (0.50, local arguments, global effect) Starts or stops a vehicle's engine.
  vehicle: Object engineOn state: Boolean -> Nothing

equipmentDisabled (2.12, global arguments) Whether a vehicle's night vision and thermal vision are blocked.
  equipmentDisabled vehicle: Object -> Any[]

eyeDirection (0.50, global arguments) The vector along which a unit's head is looking.
  eyeDirection unit: Object -> Vector3

faction (0.50, global arguments) The class name of the faction an object belongs to.
  faction unit: Object -> String

flag (0.50, global arguments) The flagpole whose flag a unit has taken.
  flag unit: Object -> Object

flagAnimationPhase (1.68, global arguments) How high a flag is raised, from 0 to 1.
  flagAnimationPhase flag: Object -> Number

flagOwner (0.50, global arguments, global effect) The unit that is carrying a pole's flag.
  flagOwner flag: Object -> Object

flagSide (1.54, global arguments, local effect) The side that a flag belongs to.
  flagSide flag: Object -> Side

flagTexture (1.54, global arguments, local effect) The path of the image on a flag.
  flagTexture flagCarrier: Object -> String

fleeing (0.50, global arguments) True if an AI unit is running away.
  fleeing unit: Object -> Boolean

flyInHeight (0.50, local arguments, global effect) Tells an AI aircraft how many meters above the ground to fly.
  aircraft: Object flyInHeight altitude: Number -> Nothing
  aircraft: Object flyInHeight [altitude: Number, forced: Boolean] -> Nothing @2.14

flyInHeightASL (1.62) Tells an AI aircraft its lowest altitude above sea level.
  aircraft: Object flyInHeightASL [standardAltitude: Number, combatAltitude: Number, stealthAltitude: Number] -> Nothing

forceFlagTexture (1.70, global arguments, global effect) Shows a flag with a chosen image on a unit, vehicle or pole.
  object: Object forceFlagTexture texture: String -> Nothing

forceHitPointsDamageSync (2.18, local arguments, global effect) Sends an object's hit point and total damage to all machines.
  forceHitPointsDamageSync entity: Object -> Boolean

forceSpeed (0.50) Caps an AI's speed in meters per second; a negative value lifts the cap.
  object: Object forceSpeed speed: Number -> Nothing

freeLook (0.50) True while the player is looking around without turning.
  freeLook -> Boolean

fuel (0.50, global arguments) How full a vehicle's tank is, from 0 to 1.
  fuel vehicle: Object -> Number

fullCrew (1.34, global arguments) A vehicle's occupants with their roles, cargo indexes and turret paths.
  fullCrew vehicle: Object -> [seat: [unit: Object, role: String, cargoIndex: Number, turretPath: TurretPath, personTurret: Boolean, assignedUnit: Object, positionName: String], ...]
  fullCrew [vehicle: Object, type?: CrewRole, includeEmpty?: Boolean@1.56] -> [seat: [unit: Object, role: String, cargoIndex: Number, turretPath: TurretPath, personTurret: Boolean, assignedUnit: Object, positionName: String], ...]

getAllHitPointsDamage (1.50, global arguments) An object's hit point names, selection names and damage values.
  getAllHitPointsDamage entity: Object -> [hitPoints: String[], selections: String[], damages: Number[]]

getAllOwnedMines (1.62) The mines and charges that belong to a unit.
  getAllOwnedMines unit: Object -> [object: Object, ...]

getAllUnitTraits (2.00) Every trait a unit has, as name and value pairs.
  getAllUnitTraits unit: Object|String -> Any[]

getAttackTarget (2.00) What an AI unit is attacking at the moment.
  getAttackTarget unit: Object -> Object

getBleedingRemaining (0.50) The seconds until a wounded unit stops leaving blood.
  getBleedingRemaining unit: Object -> Number

getBoneNames () The bones of a model's skeleton, each with its parent.
  getBoneNames object: Object -> [text: String, ...] @2.18

getBurningValue (0.50) How badly fire is affecting a unit.
  getBurningValue unit: Object -> Number

getCameraViewDirection (1.58, global arguments) The vector along which a unit's view points, as rendered.
  getCameraViewDirection unit: Object -> [x: Number, y: Number, z: Number]

getCargoIndex (1.26, global arguments) The number of a unit's passenger seat, or -1.
  vehicle: Object getCargoIndex unit: Object -> Number

getDammage (0.50) The object's damage, from 0 to 1; same as damage.
  getDammage object: Object -> Number

getDescription (0.50) Four strings that describe a unit.
  getDescription unit: Object -> Any[]

getDir (0.50, global arguments) An object's heading, or the bearing between two points, in degrees.
  getDir object: Object -> Number
  from: Object|Position getDir to: Object|Position -> Number @1.56

getDirVisual (1.32, global arguments) An object's heading as rendered, in degrees.
  getDirVisual object: Object -> Number
  from: Object|Position getDirVisual to: Object|Position -> Number @2.12

getDiverState (1.96) True while a unit counts as diving.
  getDiverState unit: Object -> Boolean

getEntityInfo (2.18) An array of assorted facts about an entity's state.
  getEntityInfo entity: Object -> Any[]
  entity: Object getEntityInfo index: Number -> Any

getForcedFlagTexture (1.70) The flag image that forceFlagTexture put on an object.
  getForcedFlagTexture object: Object -> String

getForcedSpeed (2.12) The cap that forceSpeed put on an object, or -1.
  getForcedSpeed entity: Object -> Number

getFuelConsumptionCoef (2.16, global arguments) The multiplier on how fast a vehicle burns fuel.
  getFuelConsumptionCoef vehicle: Object -> Number

getHideFrom (0.50) Where a unit thinks an enemy is.
  object: Object getHideFrom enemy: Object -> [x: Number, y: Number, z: Number]

getHit (1.32, global arguments) The damage of a part named by its model selection, from 0 to 1.
  vehicle: Object getHit selection: String -> Number

getHitIndex (1.50, global arguments) The damage of a hit point chosen by index, from 0 to 1.
  vehicle: Object getHitIndex hitPartIndex: Number -> Number

getHitPointDamage (0.50, global arguments) The damage of a hit point chosen by name, from 0 to 1.
  vehicle: Object getHitPointDamage hitPointName: String -> Number

getLightInfo (2.22) The settings of a scripted light or reflector.
  getLightInfo light: Object -> Any
  light: Object getLightInfo index: Number -> Any

getModelInfo (1.50) The file name, path and other facts about an object's model.
  getModelInfo object: Object -> [name: String, path: String, hasSkeleton: Boolean]

getObjectFOV (1.96) How wide a unit's view is, in radians.
  getObjectFOV object: Object -> Number

getObjectMaterials (1.38, global arguments) The materials on an object's hidden selections.
  getObjectMaterials object: Object -> [path: String, ...]
  object: Object getObjectMaterials sels: Any[] -> Any[] @2.20

getObjectScale (2.02) The size factor that an object is drawn at.
  getObjectScale object: Object -> Number

getObjectTextures (1.38, global arguments) The textures on an object's hidden selections.
  getObjectTextures object: Object -> [path: String, ...]
  object: Object getObjectTextures sels: Any[] -> Any[] @2.20

getObjectType (1.50) The engine's category for an object, as a number.
  getObjectType object: Object -> Number

getOpticsMode (2.10) The sight mode that a unit's weapon is using.
  unit: Object getOpticsMode slot: Number -> String

getOxygenRemaining (0.50) How much air a unit has left, from 0 to 1.
  getOxygenRemaining unit: Object -> Number

getPlateNumber (1.82) The text on a vehicle's license plate.
  getPlateNumber vehicle: Object -> String

getPosASLVisual (1.32, global arguments) An object's position as rendered, with height from sea level.
  getPosASLVisual object: Object -> PositionASL

getPosATLVisual (1.32, global arguments) An object's position as rendered, with height from the terrain.
  getPosATLVisual object: Object -> PositionATL

getPosVisual (1.32, global arguments) An object's position as rendered, with height from the surface below.
  getPosVisual object: Object -> PositionAGLS

getPosWorldVisual (1.96, global arguments) Where an object's model center is rendered, in ASL coordinates.
  getPosWorldVisual object: Object -> PositionASL

getRelDir (1.56, global arguments) The bearing to a target measured from an object's nose, 0 to 360 degrees.
  object: Object getRelDir position: Object|Position -> Number

getSelectionBones (2.18) The skeleton bones that move a model selection.
  object: Object getSelectionBones [selectionName: String, lod: Lod|Number] -> [name: String, ...]

getShotInfo (2.18) An array of assorted facts about a projectile.
  getShotInfo shot: Object -> [effectiveTimeToLive: Number, fuseDistanceLeft: Number, timeToExplosion: Number, triggerIsForced: Boolean, shownTracer: Boolean, isReal: Boolean, isSubmunitionTriggered: Boolean, isSetForDeletion: Boolean, shotParent: Object, shotInstigator: Object]
  shot: Object getShotInfo index: Number -> Any

getSpeed (0.50, global arguments) How fast an object travels in a mode such as SLOW or FAST.
  object: Object getSpeed speedMode: String -> Number

getSuppression (1.42, local arguments) How pinned down a unit is, from 0 to 1, or -1 if disabled.
  getSuppression unit: Object -> Number

getUnitFreefallInfo (2.10, local arguments) Whether a unit is falling or in the skydive pose, and its freefall height.
  getUnitFreefallInfo unit: Object -> [isFalling: Boolean, isInFreefallPose: Boolean, minFreefallHeight: Number]

getUnitTrait (1.58, global arguments) The value of one of a unit's traits, such as medic.
  unit: Object getUnitTrait trait: Trait -> Nothing|Boolean

getUnloadInCombat (2.12) Whether passengers and turret crew leave a vehicle in combat.
  getUnloadInCombat vehicle: Object -> Any[]

getVehicleTIPars (2.00) How hot a vehicle's engine, wheels and weapon look, from 0 to 1.
  getVehicleTIPars vehicle: Object -> Any[]

getWaterFillPercentage (2.16, local arguments) How flooded an object is.
  getWaterFillPercentage object: Object -> Number

getWaterLeakiness (2.16, global arguments) How quickly a submerged object takes on water.
  getWaterLeakiness object: Object -> Number

gunner (0.50, global arguments) The unit in a vehicle's main gunner seat.
  gunner vehicle: Object -> Object

handsHit (0.50, global arguments) How injured a unit's hands are, which worsens its aim.
  handsHit unit: Object -> Number

hideBody (0.50, local arguments, global effect) Sinks a corpse into the ground.
  hideBody unit: Object -> Nothing

hideObject (0.50, global arguments, local effect) Makes an object invisible or visible, on this machine only.
  hideObject object: Object -> Nothing
  object: Object hideObject hidden: Boolean -> Nothing

hideObjectGlobal (1.12, global arguments, global effect, server only) Makes an object invisible or visible everywhere.
  hideObjectGlobal object: Object -> Nothing
  object: Object hideObjectGlobal hidden: Boolean -> Nothing

hideSelection (1.58, local arguments, global effect) Makes part of a simple object's model invisible or visible.
  object: Object hideSelection [selection: String, hidden: Boolean] -> Nothing

incapacitatedState (1.00) The detailed condition of a unit that is incapacitated.
  incapacitatedState person: Object -> String

inflame (0.50, global arguments, global effect) Lights or puts out a campfire.
  fireplace: Object inflame burn: Boolean -> Nothing

inflamed (0.50, global arguments) True if a campfire is lit.
  inflamed fireplace: Object -> Boolean

insideBuilding (2.12) How far indoors a unit is, from 0 to 1.
  insideBuilding man: Object -> Number

isAbleToBreathe (0.50) False if a unit's head is underwater with no rebreather.
  isAbleToBreathe unit: Object -> Boolean

isAllowedCrewInImmobile (2.08, global arguments) True if AI crew stay aboard a vehicle that can no longer move.
  isAllowedCrewInImmobile vehicle: Object -> Boolean

isAutoHoverOn (0.50) True while a vehicle's auto-hover is engaged.
  isAutoHoverOn vehicle: Object -> Boolean

isBleeding (0.50) True if a unit is losing blood.
  isBleeding unit: Object -> Boolean

isBurning (0.50) True if a unit is being hurt by fire.
  isBurning unit: Object -> Boolean

isCopilotEnabled (0.50, global arguments) True if a copilot may take an aircraft's controls.
  isCopilotEnabled vehicle: Object -> Boolean

isDamageAllowed (1.70, global arguments, local effect) True if an object can be hurt, as seen from this machine.
  isDamageAllowed object: Object -> Boolean

isEngineOn (0.50, global arguments) True while a vehicle's engine is running.
  isEngineOn vehicle: Object -> Boolean

isFlashlightOn (0.50) True while a weapon's flashlight is lit.
  unit: Object isFlashlightOn weapon: String -> Boolean

isHidden (0.50, global arguments) True if an AI unit has reached its hiding place.
  isHidden person: Object -> Boolean

isInRemainsCollector (1.32, global arguments) True if the automatic cleanup is tracking a unit or vehicle.
  isInRemainsCollector remain: Object -> Boolean

isKindOf (0.50) True if an object or class is, or inherits from, another class.
  object: Object isKindOf typeName: String -> Boolean
  class1: String isKindOf class2: String -> Boolean
  class1: String isKindOf [class2: String, targetConfig: Config] -> Boolean @1.48

isMarkedForCollection (0.50, global arguments) True if an object is flagged to have its weapons collected.
  isMarkedForCollection object: Object -> Boolean

isObjectHidden (1.48, global arguments, local effect) True if an object has been made invisible on this machine.
  isObjectHidden object: Object -> Boolean

isSimpleObject (1.68) True for the cheap, unsimulated kind of object.
  isSimpleObject object: Object -> Boolean

isTouchingGround (0.50, global arguments) True if an object is in contact with the ground.
  isTouchingGround object: Object -> Boolean

isTurnedOut (1.42) True if a crew member is up out of the hatch.
  isTurnedOut unit: Object -> Boolean

isWalking (0.50, global arguments) True if a unit has walking pace toggled on.
  isWalking unit: Object -> Boolean

knowsAbout (0.50, local arguments) How much a unit, group or side knows of a target, from 0 to 4.
  who: Object|Group|Side knowsAbout target: Object -> Number

lifeState (0.50, global arguments) A unit's condition, such as HEALTHY, INCAPACITATED or DEAD.
  lifeState unit: Object -> String

lock (0.50, local arguments, global effect) Sets whether players can get in and out of a vehicle.
  vehicle: Object lock locked: Boolean -> Nothing
  vehicle: Object lock lockstate: Number -> Nothing

lockCargo (0.50, local arguments, global effect) Closes or opens one or all of a vehicle's passenger seats.
  vehicle: Object lockCargo lock: Boolean -> Nothing
  vehicle: Object lockCargo [index: Number, lock: Boolean] -> Nothing

lockDriver (0.50, local arguments, global effect) Closes or opens a vehicle's driver seat.
  vehicle: Object lockDriver lock: Boolean -> Nothing

locked (0.50, global arguments) A vehicle's lock level: 0 open, 1 default, 2 locked, 3 locked to players.
  locked vehicle: Object -> Number

lockedCargo (0.50) True if a passenger seat is closed to entry.
  vehicle: Object lockedCargo cargoIndex: Number -> Boolean

lockedDriver (0.50) True if the driver seat is closed to entry.
  lockedDriver vehicle: Object -> Boolean

mineActive (0.50, global arguments) True if a mine is armed.
  mineActive object: Object -> Boolean

mineDetectedBy (1.24) True if a side has spotted a mine.
  mine: Object mineDetectedBy faction: Side -> Boolean

modelToWorldVisual (1.32) Turns an offset from an object as rendered into an AGL position.
  object: Object modelToWorldVisual modelPos: PositionRelative -> PositionAGL

modelToWorldVisualWorld (1.70, global arguments) Turns an offset from an object as rendered into an ASL position.
  object: Object modelToWorldVisualWorld modelPos: PositionRelative -> PositionASL

morale (0.50) A unit's fighting spirit, from -1 to 1.
  morale unit: Object -> Number

namedProperties (2.00) The key and value pairs in a model's geometry LOD.
  namedProperties object: Object -> Any[]
  object: Object namedProperties [lod: Lod|Number] -> HashMap @2.14

nameSound (1.02) The spoken name used for a unit in radio orders.
  nameSound person: Object -> String

needService (2.12) How badly a vehicle wants repairs, fuel and ammo.
  needService vehicle: Object -> Any[]

objectParent (1.50) The vehicle a unit is in, or objNull when it is on foot.
  objectParent object: Object -> Object

periscopeElevation (2.00) How far a vehicle's periscope is raised.
  vehicle: Object periscopeElevation turretPath: TurretPath -> [elevation: Number, isLocked: Boolean]

player (0.50) The unit that this machine's user plays, or objNull if there is none.
  player -> Object

playerTargetLock (2.18) What the player's weapon is locking on to, and the lock's progress.
  playerTargetLock -> [target: Object, lockValue: Number, config: Config]

precision (0.50) How close an AI must get to a destination to count as there.
  precision entity: Object -> Number

preloadObject (0.50) Loads an object's graphics ahead of time and is true once they are ready.
  distance: Number preloadObject object: Object|String -> Boolean

rating (0.50, global arguments) A unit's conduct points; below -2000 it turns renegade.
  rating unit: Object -> Number

removeAllOwnedMines (1.62) Makes a unit give up control of all its mines and charges.
  removeAllOwnedMines unit: Object -> Nothing

removeFromRemainsCollector (1.32, global arguments, global effect) Exempts units or vehicles from the automatic corpse and wreck cleanup.
  removeFromRemainsCollector remains: Object[] -> Nothing

removeOwnedMine (1.62) Makes a unit give up control of one mine or charge.
  unit: Object removeOwnedMine mine: Object -> Nothing

reveal (0.50, global arguments, local effect) Makes a group aware of a target.
  toWhom: Object|Group reveal target: Object -> Nothing
  toWhom: Object|Group reveal [target: Object, accuracy: Number] -> Nothing

revealMine (0.50) Makes a side aware of a mine.
  side: Side revealMine mine: Object -> Nothing

roleDescription (1.48) The text that describes a unit's slot in the lobby.
  roleDescription unit: Object -> String

scudState (0.50) A Scud launcher's stage of firing, as a number.
  scudState scudName: Object -> Number

selectionNames (1.58) The named parts of an object's model.
  selectionNames object: Object -> [name: String, ...]
  object: Object selectionNames lod: String|Number -> [name: String, ...] @2.00

selectionPosition (0.50, global arguments) Where a named part or memory point is, in model space.
  selectionPosition [object: Object, selectionName: String, LODIndex: Number, isVisual?: Boolean, returnMode?: String@2.08] -> [x: Number, y: Number, z: Number] @2.06
  object: Object selectionPosition selection: String -> [x: Number, y: Number, z: Number]
  object: Object selectionPosition [selection: String, lod?: Lod|Number, returnMode?: String@2.08] -> [x: Number, y: Number, z: Number] @1.50

selectionVectorDirAndUp (2.06, global arguments) How a named part is oriented, as two vectors in model space.
  object: Object selectionVectorDirAndUp [selectionName: String, lod: Lod|Number] -> [direction: Vector3, up: Vector3]

selectNoPlayer (0.50) Leaves the player without a unit to control.
  selectNoPlayer -> Nothing

selectPlayer (0.50, local arguments, global effect) Hands the player control of another unit.
  selectPlayer unit: Object -> Nothing

setAirplaneThrottle (1.70, local arguments) Moves the throttle of the player's plane, from 0 to 1.
  airplane: Object setAirplaneThrottle value: Number -> Nothing

setAngularVelocity (2.18, local arguments, global effect) Spins an object about the world axes, in radians per second.
  object: Object setAngularVelocity vector: Vector3 -> Nothing

setAngularVelocityModelSpace (2.18, local arguments, global effect) Spins an object about its own axes, in radians per second.
  object: Object setAngularVelocityModelSpace vector: Vector3 -> Nothing

setBleedingRemaining (0.50) Makes a wounded unit leave blood for some seconds.
  unit: Object setBleedingRemaining time: Number -> Nothing

setCaptive (0.50, local arguments, global effect) Sets whether a unit counts as civilian, so enemies leave it alone.
  unit: Object setCaptive status: Boolean -> Nothing
  unit: Object setCaptive statusNumber: Number -> Nothing

setConvoySeparation (1.68) Sets the gap in meters that a vehicle leaves in a convoy.
  vehicle: Object setConvoySeparation distance: Number -> Nothing

setDamage (0.50, global arguments, global effect) Sets an object's damage, from 0 (intact) to 1 (destroyed).
  object: Object setDamage damage: Number -> Nothing
  object: Object setDamage [damage: Number, useEffects?: Boolean, killer?: Object@2.12, instigator?: Object@2.12, allowResurrection?: Boolean@2.22] -> Nothing @1.68

setDammage (0.50, global arguments, global effect) Sets an object's damage, from 0 to 1; old spelling of setDamage.
  object: Object setDammage value: Number -> Nothing

setDir (0.50, local arguments, global effect) Turns an object to a compass heading, in degrees.
  object: Object setDir heading: Number -> Nothing

setDriveOnPath (1.68) Makes an AI vehicle drive through a list of points.
  vehicle: Object setDriveOnPath points: Any[] -> Nothing

setFeatureType (1.68, global arguments, local effect) Keeps an object drawn from afar, as a landmark.
  object: Object setFeatureType type: Number -> Boolean

setFlagAnimationPhase (1.68, global arguments, local effect) Raises or lowers a flag, from 0 (bottom) to 1 (top).
  flag: Object setFlagAnimationPhase phase: Number -> Nothing

setFlagOwner (0.50, global arguments, global effect) Gives a pole's flag to a unit, or returns it with objNull.
  flag: Object setFlagOwner owner: Object -> Nothing

setFlagSide (0.50, local arguments, global effect) Chooses the side that a flag belongs to.
  flag: Object setFlagSide side: Side -> Nothing

setFlagTexture (0.50, local arguments, global effect) Changes the image on a flag.
  flag: Object setFlagTexture texture: String -> Nothing

setFuel (0.50, local arguments, global effect) Fills a vehicle's tank to a level from 0 to 1.
  vehicle: Object setFuel amount: Number -> Nothing

setFuelConsumptionCoef (2.16, local arguments, global effect) Scales how fast a vehicle burns fuel.
  vehicle: Object setFuelConsumptionCoef coef: Number -> Nothing

setHit (0.50, local arguments, global effect) Damages a part named by its model selection, from 0 to 1.
  object: Object setHit [part: String, damage: Number, useEffects?: Boolean@1.68, killer?: Object@2.08, instigator?: Object@2.12, breakRotor?: Boolean@2.18] -> Nothing

setHitIndex (1.50, local arguments, global effect) Damages a hit point chosen by index, from 0 to 1.
  vehicle: Object setHitIndex [hitPartIndex: Number, damage: Number, useEffects?: Boolean@1.68, killer?: Object@2.08, instigator?: Object@2.12, breakRotor?: Boolean@2.18] -> Nothing

setHitPointDamage (0.50, local arguments, global effect) Damages a hit point chosen by name, from 0 to 1.
  vehicle: Object setHitPointDamage [hitPointName: String, damage: Number, useEffects?: Boolean@1.68, killer?: Object@2.08, instigator?: Object@2.12, breakRotor?: Boolean@2.18] -> Nothing

setMimic (0.50, global arguments, local effect) Puts an expression on a unit's face.
  person: Object setMimic mimic: String -> Nothing

setMissileTarget (1.92) Gives a guided missile an object to home on.
  munition: Object setMissileTarget target: Object -> Boolean
  munition: Object setMissileTarget [target: Object, force?: Boolean] -> Boolean @2.18

setMissileTargetPos (1.92) Gives a manually guided missile a position to fly to.
  munition: Object setMissileTargetPos position: PositionATL -> Nothing

setObjectMaterial (0.50, global arguments, local effect) Swaps the material of a hidden selection, on this machine only.
  object: Object setObjectMaterial [selectionNumber: Number|String, material: String] -> Nothing

setObjectMaterialGlobal (1.54, global arguments, global effect) Swaps the material of a hidden selection, on every machine.
  object: Object setObjectMaterialGlobal [selection: Number|String, material: String] -> Nothing

setObjectScale (2.02, local arguments, global effect) Resizes an attached or simple object by a factor.
  object: Object setObjectScale scale: Number -> Nothing

setObjectTexture (0.50, global arguments, local effect) Swaps the texture of a hidden selection, on this machine only.
  object: Object setObjectTexture [selection: Number|String, texture: String] -> Nothing

setObjectTextureGlobal (1.06, global arguments, global effect) Swaps the texture of a hidden selection, on every machine.
  object: Object setObjectTextureGlobal [selection: Number|String, texture: String] -> Nothing

setOpticsMode (2.10) Switches a unit's weapon to another sight mode.
  unit: Object setOpticsMode mode: String|Number -> Nothing
  unit: Object setOpticsMode [weapon: Number, mode: String|Number] -> Nothing

setOxygenRemaining (0.50) Changes how much air a diver has left, from 0 to 1.
  unit: Object setOxygenRemaining value: Number -> Nothing

setPlateNumber (1.82, local arguments, global effect) Writes up to 15 characters on a vehicle's license plate.
  vehicle: Object setPlateNumber string: String -> Nothing

setRandomLip (0.50, global arguments, local effect) Starts or stops a unit's lips moving as if in speech.
  unit: Object setRandomLip bool: Boolean -> Nothing

setSuppression (1.42, local arguments) Changes how pinned down a unit is, from 0 to 1.
  unit: Object setSuppression value: Number -> Nothing

setTargetAge (0.50) Sets how long ago the other sides last saw an object.
  object: Object setTargetAge age: String -> Nothing

setUnconscious (0.50, local arguments, global effect) Knocks a unit out or brings it round.
  unit: Object setUnconscious set: Boolean -> Nothing

setUnitFreefallHeight (2.10, local arguments, global effect) Sets the height above which a falling unit takes the skydive pose.
  unit: Object setUnitFreefallHeight minHeight: Number -> Nothing

setUnitRecoilCoefficient (0.50) Scales a unit's recoil, where 1 is normal.
  unit: Object setUnitRecoilCoefficient coefficient: Number -> Nothing

setUnitTrait (1.58, local arguments, global effect) Changes one of a unit's traits, such as medic or camouflageCoef.
  unit: Object setUnitTrait [skillName: Trait, value: Boolean|Number, isCustom?: Boolean] -> Nothing

setVehicleArmor (0.50, local arguments, global effect) Sets an object's health, from 0 (destroyed) to 1 (intact).
  vehicle: Object setVehicleArmor value: Number -> Nothing

setVehicleId (0.50) Gives a vehicle the editor ID that triggers and waypoints refer to.
  vehicle: Object setVehicleId id: Number -> Nothing

setVehicleLock (0.50, local arguments, global effect) Locks or unlocks a vehicle using a state name, such as LOCKED.
  vehicle: Object setVehicleLock state: VehicleLock -> Nothing

setVehicleTIPars (0.50, global arguments, local effect) Changes how hot a vehicle's engine, wheels and weapon look, from 0 to 1.
  vehicle: Object setVehicleTIPars [engine: Number, wheels: Number, weapon: Number] -> Nothing

setVehicleVarName (0.50, global arguments, local effect) Gives an object the name it prints as; no variable is created.
  object: Object setVehicleVarName name: String -> Nothing

setVelocity (0.50, local arguments, global effect) Sets an object moving along the world axes, in meters per second.
  object: Object setVelocity vector: Vector3 -> Nothing

setVelocityModelSpace (1.68, local arguments, global effect) Sets an object moving along its own axes, in meters per second.
  vehicle: Object setVelocityModelSpace velocity: Vector3 -> Nothing

setVelocityTransformation (0.50, local arguments, global effect) Places an object partway between two states of position, speed and facing.
  object: Object setVelocityTransformation [fromPosASL: PositionASL, toPosASL: PositionASL, fromVelocity: Vector3, toVelocity: Vector3, fromVectorDir: Vector3, toVectorDir: Vector3, fromVectorUp: Vector3, toVectorUp: Vector3, interval: Number, customCenter?: PositionRelative@2.08] -> Nothing

setWaterFillPercentage (2.16, local arguments, local effect) Changes how flooded an object is.
  object: Object setWaterFillPercentage level: Number -> Nothing

setWaterLeakiness (2.16, local arguments, global effect) Changes how quickly a submerged object takes on water.
  object: Object setWaterLeakiness leakiness: Number -> Nothing

simulationEnabled (0.50, global arguments) True unless an object has been frozen.
  simulationEnabled entity: Object -> Boolean

sizeOf (0.50) Roughly how many meters across a class is; one must exist in the mission.
  sizeOf classname: String -> Number

speed (0.50) How fast an object moves forward, in km/h.
  speed object: Object -> Number

squadParams (1.18, global arguments) The squad.xml details of a player and their squad.
  squadParams unit: Object -> Any[]

synchronizedObjects (0.50, local arguments) The objects that are synced to another.
  synchronizedObjects unit: Object -> Object[]

synchronizeObjectsAdd (0.50, global arguments, global effect) Syncs objects to a unit or logic.
  unit: Object synchronizeObjectsAdd objects: Object[] -> Nothing

synchronizeObjectsRemove (0.50, global arguments, global effect) Unsyncs objects from a unit or logic.
  unit: Object synchronizeObjectsRemove objects: Object[] -> Nothing

targetsAggregate (0.50) Merges a list of candidate targets for use in conversations.
  [speaker: Object, side: Side, classname: String, position: Any[]|Object, timeMax: Number] targetsAggregate candidates: Any[] -> Any[]

triggerAmmo (1.92, local arguments) Sets off a projectile or mine at once.
  triggerAmmo munition: Object -> Nothing
  triggerAmmo [munition: Object, timeLeft?: Number, distanceLeft?: Number] -> Nothing @2.22

typeOf (0.50) The config class name that an object was made from.
  typeOf object: Object -> String
  typeOf control: Control|Display -> String @2.22

unassignVehicle (0.50, local arguments, global effect) Cancels the seat reserved for a unit.
  unassignVehicle unit: Object -> Nothing

underwater (0.50) True if an object is wholly submerged.
  underwater object: Object -> Boolean

unitAimPosition (1.64, global arguments) The point on a unit that others aim for, in AGL coordinates.
  unitAimPosition unit: Object -> PositionAGL

unitAimPositionVisual (1.64, global arguments) The point on a unit that others aim for, as rendered.
  unitAimPositionVisual unit: Object -> PositionAGL

unitRecoilCoefficient (0.50) The multiplier on a unit's recoil.
  unitRecoilCoefficient soldier: Object -> Number

vehicle (0.50, global arguments) What a unit is riding in, or the unit itself when on foot.
  vehicle unit: Object -> Object

vehicleMoveInfo (1.98) The driving and turning orders that a vehicle is following.
  vehicleMoveInfo vehicle: Object -> [moveInfo: String, turnInfo: String]

vehicleVarName (0.50, global arguments) The name an object was given in the editor or by setVehicleVarName.
  vehicleVarName object: Object -> String

velocity (0.50) An object's motion along the world axes, in meters per second.
  velocity object: Object -> Vector3

velocityModelSpace (0.50) An object's motion along its own axes, in meters per second.
  velocityModelSpace vehicle: Object -> Vector3

waterDamaged (2.14, global arguments) True if water has ruined a vehicle's engine.
  waterDamaged object: Object -> Boolean

weaponLowered (0.50) True while a unit holds its weapon down.
  weaponLowered unit: Object -> Boolean
`;
