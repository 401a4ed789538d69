/** Weapons, turrets and sensors. */
export const weapons = `
addMagazinesTurret (2.20, local arguments, global effect) Gives a vehicle turret several magazines of one class.
  vehicle: Object addMagazinesTurret [magazineName: String, turretPath: TurretPath, quantity: Number] -> Nothing

addMagazineTurret (0.50, local arguments, global effect) Gives a vehicle turret one magazine.
  vehicle: Object addMagazineTurret [magazineName: String, turretPath: TurretPath, ammoCount?: Number@1.56] -> Nothing

addWeaponTurret (1.32, local arguments, global effect) Mounts a weapon on a vehicle turret.
  vehicle: Object addWeaponTurret [weaponName: String, turretPath: TurretPath] -> Nothing

allTurrets (1.34) The turret paths of a vehicle.
  allTurrets vehicle: Object -> [path: TurretPath, ...]
  allTurrets [vehicle: Object, includeFFV: Boolean] -> [path: TurretPath, ...]

ammoOnPylon (1.70) The rounds remaining on a vehicle's pylon.
  vehicle: Object ammoOnPylon pylon: String|Number -> Number

assignAsTurret (0.50) Reserves a turret seat for a unit.
  unit: Object assignAsTurret [vehicle: Object, turretPath: TurretPath] -> Nothing

canDeployWeapon (2.06, local arguments) True if a unit could deploy its weapon where it is.
  canDeployWeapon unit: Object -> Boolean

canFire (0.50, global arguments) True if a vehicle is in a state to shoot, whatever its ammo.
  canFire unit: Object -> Boolean

commandArtilleryFire (0.50, local arguments) Radios an artillery unit to fire rounds at a position.
  unit: Object|Any[] commandArtilleryFire [position: PositionAGL, type: String, rounds: Number] -> Nothing

compatibleItems (2.10) The attachment classes that fit a weapon or one of its slots.
  compatibleItems weapon: String -> [class: String, ...]
  compatibleItems [weapon: String, slot: Number|String] -> [class: String, ...]

compatibleMagazines (2.10) The magazine classes that fit a weapon or muzzle.
  compatibleMagazines weaponOrAmmo: String -> [text: String, ...]
  compatibleMagazines [weapon: String, muzzle: String] -> [text: String, ...]

compatibleWeapons (2.22) The weapon classes that accept an attachment, magazine or slot.
  compatibleWeapons name: Any -> Any

confirmSensorTarget (1.70) Marks a sensor target as confirmed hostile for a side.
  vehicle: Object confirmSensorTarget [side: Side, isConfirmed: Boolean] -> Nothing

currentMagazineDetailTurret (1.12) A text description of the magazine a turret has loaded.
  vehicle: Object currentMagazineDetailTurret turretPath: TurretPath -> String

currentMagazineTurret (1.12) The class of the magazine a turret has loaded.
  vehicle: Object currentMagazineTurret turretPath: TurretPath -> String

currentMuzzle (0.50) The muzzle that a unit has selected.
  currentMuzzle unit: Object -> String

currentThrowable (1.48) The grenade that a unit would throw next, with its muzzle.
  currentThrowable unit: Object -> Any[]

currentVisionMode (0.50, global arguments) The vision in use: 0 normal, 1 night, 2 thermal.
  currentVisionMode [entity: Object] -> [mode: Number, thermalIndex: Number] @2.08
  currentVisionMode entity: Object -> Number
  vehicle: Object currentVisionMode turretPath: Any[] -> [mode: Number, thermalIndex: Number] @2.08
  unit: Object currentVisionMode weapon: String -> [mode: Number, thermalIndex: Number] @2.08

currentWeapon (0.50) The class of the weapon a unit or vehicle has selected.
  currentWeapon vehicle: Object -> String

currentWeaponMode (0.50) The fire mode that a unit has selected.
  currentWeaponMode gunner: Object -> String

currentWeaponTurret (1.12) The class of the weapon a turret has selected.
  vehicle: Object currentWeaponTurret turretPath: TurretPath -> String

currentZeroing (0.50, local arguments) The range a weapon's sights are set to, in meters.
  currentZeroing object: Object -> Number
  object: Object currentZeroing [weaponClass: String, muzzleClass?: String] -> Any[] @2.04

disableNVGEquipment (1.52, global arguments, global effect) Blocks or restores night vision in a vehicle's optics.
  vehicle: Object disableNVGEquipment state: Boolean -> Nothing

disableTIEquipment (0.50, global arguments, global effect) Blocks or restores thermal vision in a vehicle's optics.
  vehicle: Object disableTIEquipment state: Boolean -> Nothing

doArtilleryFire (0.50, local arguments) Has an artillery unit fire rounds at a position, with no radio call.
  unit: Object|Any[] doArtilleryFire [position: PositionAGL, type: String, rounds: Number] -> Nothing

enableEngineArtillery (0.50, local effect) Permits or forbids use of the artillery computer.
  enableEngineArtillery enabled: Boolean -> Nothing

enableGunStabilization (2.22) Switches gun stabilization on or off for a vehicle.
  object: Object enableGunStabilization values: Any[] -> Any

enableIRLasers (0.50, local arguments, global effect) Sets whether AI units turn on their infrared lasers.
  unitOrGroup: Object|Group enableIRLasers value: Boolean -> Nothing

enablePersonTurret (1.34) Permits or forbids shooting from a passenger seat.
  vehicle: Object enablePersonTurret [turretPath: TurretPath, enable: Boolean] -> Nothing

enableReload (0.50, global arguments, local effect) Sets whether a unit reloads by itself when a magazine runs dry.
  object: Object enableReload enable: Boolean -> Nothing

enableVehicleSensor (1.72, global arguments, local effect) Switches one of a vehicle's sensors on or off.
  vehicle: Object enableVehicleSensor [componentName: String, enabled: Boolean] -> Nothing

enableWeaponDisassembly (1.68, global arguments, global effect) Permits or forbids packing up static weapons.
  enableWeaponDisassembly enable: Boolean -> Nothing
  entity: Object enableWeaponDisassembly enable: Boolean -> Nothing

getAimDirectionAndUp (2.22) The direction and up vectors of an aim.
  getAimDirectionAndUp values: Any[] -> Any[]

getAllPylonsInfo (2.02) Details of each pylon on a vehicle and what it carries.
  getAllPylonsInfo vehicle: Object -> Any[]

getArtilleryAmmo (0.50, global arguments) The magazine classes that some artillery units can fire.
  getArtilleryAmmo artilleryList: Object[] -> [text: String, ...]

getArtilleryComputerSettings (0.50) The current settings of the player's artillery computer.
  getArtilleryComputerSettings -> [fireMode: String, ammo: String, zero: Number]

getArtilleryETA (0.56, global arguments) The seconds a shell would take to reach a position, or -1.
  unit: Object getArtilleryETA [targetPosition: PositionAGLS, magazineType: String] -> Number

getCompatiblePylonMagazines (1.72) The magazine classes that fit a vehicle's pylon.
  vehicle: Object|String getCompatiblePylonMagazines pylon: String|Number -> Any[]

getPilotCameraDirection (1.64, local arguments) Where an aircraft's targeting camera points, in model space.
  getPilotCameraDirection object: Object -> [x: Number, y: Number, z: Number]

getPilotCameraOpticsMode (2.14, local arguments) The index of the zoom level a targeting camera is using.
  getPilotCameraOpticsMode object: Object -> Number

getPilotCameraPosition (1.64, global arguments) Where an aircraft's targeting camera is mounted, in model space.
  getPilotCameraPosition object: Object -> [x: Number, y: Number, z: Number]

getPilotCameraRotation (1.64, local arguments) The yaw and pitch of an aircraft's targeting camera.
  getPilotCameraRotation object: Object -> Any[]

getPilotCameraTarget (1.64, local arguments) Whether a targeting camera is tracking, and the position and object tracked.
  getPilotCameraTarget object: Object -> Any[]

getPylonMagazines (1.70) The magazine class on each of a vehicle's pylons.
  getPylonMagazines vehicle: Object -> [text: String, ...]

getRemoteSensorsDisabled (1.52) True if this machine skips line-of-sight checks for remote groups.
  getRemoteSensorsDisabled -> Boolean

getSensorTargets (2.06, local arguments) The contacts that a vehicle's sensors are picking up.
  getSensorTargets vehicle: Object -> Any[]

getSensorThreats (2.06, local arguments) The dangers that a vehicle's sensors are warning of.
  getSensorThreats vehicle: Object -> Any[]

getShotParents (1.62) The vehicle and the person responsible for a projectile.
  getShotParents projectile: Object -> [vehicle: Object, instigator: Object]

getTurretLimits (2.12, global arguments) How far a turret can turn and elevate, in degrees.
  vehicle: Object getTurretLimits turret: TurretPath -> [minTurn: Number, maxTurn: Number, minElev: Number, maxElev: Number, overridden: Boolean]

getTurretOpticsMode (2.10, local arguments) The index of the sight mode that a turret is using.
  getTurretOpticsMode object: Object -> Number
  object: Object getTurretOpticsMode turretPath: TurretPath -> Number

hasPilotCamera (1.64, global arguments) True if an aircraft has a targeting camera for the pilot.
  hasPilotCamera object: Object -> Boolean

hasWeapon (0.50, global arguments) True if a unit has a weapon equipped, not merely packed away.
  unit: Object hasWeapon weaponName: String -> Boolean

inRangeOfArtillery (0.50, global arguments) True if artillery units can all reach a position with a magazine type.
  pos: Position inRangeOfArtillery [units: Object[], magazineType: String] -> Boolean

isLaserOn (1.78, local arguments, global effect) True while a vehicle's laser designator is active.
  isLaserOn entity: Object -> Boolean
  vehicle: Object isLaserOn turret: TurretPath -> Boolean @2.12

isManualFire (0.50, global arguments) True if a vehicle's weapons are under manual fire control.
  isManualFire vehicle: Object -> Boolean

isSensorTargetConfirmed (1.72) True if a side has confirmed a sensor target.
  unit: Object isSensorTargetConfirmed side: Side -> Boolean

isThrowable (2.18) True if a magazine class is thrown by hand, like a grenade.
  isThrowable magazine: String -> Boolean

isVehicleRadarOn (1.72) True while a vehicle's radar is emitting.
  isVehicleRadarOn vehicle: Object -> Boolean

isVehicleSensorEnabled (1.72) The name and on or off state of a vehicle's matching sensors.
  vehicle: Object isVehicleSensorEnabled componentName: String -> Any[]

isWeaponDeployed (1.42, global arguments) True while a unit's weapon is set up on a bipod or surface.
  isWeaponDeployed unit: Object -> Boolean
  isWeaponDeployed [unit: Object, onGround?: Boolean] -> Boolean @2.06

isWeaponRested (1.42, local arguments) True while a unit's weapon is steadied against something.
  isWeaponRested unit: Object -> Boolean

laserTarget (0.50, global arguments) The laser spot object that a unit or vehicle is projecting.
  laserTarget entity: Object -> Object
  vehicle: Object laserTarget turret: TurretPath -> Object @2.12

listRemoteTargets (1.72) The targets on a side's datalink and how long each stays known.
  listRemoteTargets side: Side -> Any[]

listVehicleSensors (1.72) The sensors that a vehicle is fitted with.
  listVehicleSensors vehicle: Object -> Any[]

loadMagazine (0.50) Makes a turret weapon start reloading with a chosen magazine.
  transport: Object loadMagazine [turretPath: TurretPath, weaponName: String, magazineName: String] -> Nothing

lockedTurret (0.50) True if a turret seat is closed to entry.
  vehicle: Object lockedTurret turretPath: TurretPath -> Boolean

lockTurret (0.50, local arguments, global effect) Closes or opens a turret seat.
  vehicle: Object lockTurret [turretPath: TurretPath, lock: Boolean] -> Nothing

magazinesAllTurrets (1.52, global arguments) Each magazine of a vehicle, with its turret path and round count.
  magazinesAllTurrets vehicle: Object -> [magazine: [class: String, turretPath: TurretPath, ammo: Number, id: Number, creator: Number], ...]
  magazinesAllTurrets [vehicle: Object, excludePersonTurrets?: Boolean] -> [magazine: [class: String, turretPath: TurretPath, ammo: Number, id: Number, creator: Number], ...] @2.08

magazinesTurret (0.50, global arguments) The class names of a turret's magazines.
  vehicle: Object magazinesTurret turretPath: TurretPath -> [text: String, ...]
  vehicle: Object magazinesTurret [turretPath: TurretPath, includeEmpty?: Boolean] -> [text: String, ...] @2.02

magazineTurretAmmo (1.34) The rounds remaining in a turret's magazine of some class.
  vehicle: Object magazineTurretAmmo [magazineClass: String, turretPath: TurretPath] -> Number

missileState (2.18) The status of a missile's motor, lock and flight profile.
  missileState munition: Object -> [engineState: String, lockState: String, flightState: String]

missileTarget (1.92) The object that a missile is homing on.
  missileTarget munition: Object -> Object

missileTargetPos (1.92) The position that a missile is being guided to.
  missileTargetPos munition: Object -> [x: Number, y: Number, z: Number]

moveInTurret (0.50, local arguments, global effect) Teleports a unit into a turret seat.
  unit: Object moveInTurret [vehicle: Object, turretPath: TurretPath] -> Nothing

needReload (0.50) How empty the current magazine is, from 0 (full) to 1.
  needReload entity: Object -> Number
  entity: Object needReload muzzle: String -> Number @2.22

pylonAction (2.22) Performs an action on a vehicle pylon.
  pylonAction values: Any[] -> Any

reload (0.50) Makes a unit change the magazine in its weapon.
  reload unit: Object -> Nothing
  unit: Object reload [muzzle?: String, magazine?: String] -> Boolean @2.08

reloadEnabled (0.50) True if a unit reloads by itself when a magazine runs dry.
  reloadEnabled unit: Object -> Boolean

removeAllMagazinesTurret (2.20, local arguments, global effect) Deletes every magazine of one turret or of all turrets.
  vehicle: Object removeAllMagazinesTurret turretPath: Any -> Nothing

removeMagazinesTurret (0.50, local arguments, global effect) Deletes every magazine of a class from a turret.
  vehicle: Object removeMagazinesTurret [magazineName: String, turretPath: TurretPath] -> Nothing

removeMagazineTurret (0.50, local arguments, global effect) Deletes one magazine of a class from a turret.
  vehicle: Object removeMagazineTurret [magazineName: String, turretPath: TurretPath] -> Nothing

removeWeaponTurret (1.32, local arguments, global effect) Takes a weapon off a vehicle turret.
  vehicle: Object removeWeaponTurret [weaponName: String, turretPath: TurretPath] -> Nothing

reportRemoteTarget (1.70, local arguments) Puts a target on a side's datalink for some seconds.
  side: Side reportRemoteTarget [target: Object, time: Number] -> Nothing

selectThrowable (2.18) Chooses the grenade that a unit throws next.
  unit: Object selectThrowable throwable: String -> Boolean

selectWeapon (0.50, local arguments, global effect) Switches a unit to a weapon or muzzle.
  unit: Object selectWeapon [weapon: String, muzzle: String, fireMode: String] -> Boolean|Nothing @2.08
  unit: Object selectWeapon muzzle: String -> Nothing

selectWeaponTurret (1.12) Switches a turret to one of its weapons.
  vehicle: Object selectWeaponTurret [weapon: String, turretPath: TurretPath, muzzle?: String@2.08, firemode?: String@2.08] -> Nothing

setAmmoOnPylon (1.70) Changes how many rounds a pylon holds.
  vehicle: Object setAmmoOnPylon [pylon: Number|String, ammocount: Number] -> Nothing

setMagazineTurretAmmo (1.34) Changes how many rounds a turret's magazine holds.
  vehicle: Object setMagazineTurretAmmo [magazineClass: String, ammoCount: Number, turretPath: TurretPath] -> Nothing

setPilotCameraDirection (1.64, local arguments) Points an aircraft's targeting camera along a model space vector.
  object: Object setPilotCameraDirection vector3D: Vector3 -> Nothing

setPilotCameraOpticsMode (2.14, local arguments) Switches a targeting camera to a zoom level by index.
  object: Object setPilotCameraOpticsMode index: Number -> Boolean|Nothing

setPilotCameraRotation (1.64, local arguments) Turns an aircraft's targeting camera to a yaw and pitch.
  object: Object setPilotCameraRotation rotation: Any[] -> Nothing

setPilotCameraTarget (1.64, local arguments) Makes an aircraft's targeting camera track an object or position.
  object: Object setPilotCameraTarget target: Object|PositionASL -> Boolean

setPylonLoadout (1.70, local arguments, local effect) Hangs a magazine on a vehicle's pylon.
  vehicle: Object setPylonLoadout [pylon: Number|String, magazine: String, forced?: Boolean, turret?: Any[]] -> Boolean

setPylonsPriority (1.70) Changes the order in which a vehicle's pylons fire.
  vehicle: Object setPylonsPriority priorities: Number[] -> Nothing

setShotParents (1.66, global arguments, global effect, server only) Credits a projectile to a vehicle and a person.
  projectile: Object setShotParents [vehicle: Object, instigator: Object] -> Nothing

setTargetSize (2.22) Changes the target size values of an object.
  object: Object setTargetSize values: Any[] -> Any[]

setTurretLimits (2.12, local arguments, global effect) Restricts how far a turret can turn and elevate, in degrees.
  vehicle: Object setTurretLimits [turret: TurretPath, minTurn?: Number, maxTurn?: Number, minElev?: Number, maxElev?: Number, soft?: Boolean@2.22] -> Nothing

setTurretOpticsMode (2.10, local arguments, local effect) Switches a turret to another sight mode.
  object: Object setTurretOpticsMode mode: Number -> Nothing
  object: Object setTurretOpticsMode [turretPath: TurretPath, opticModeIndex: Number] -> Nothing

setVehicleRadar (1.70) Tells AI how to use a radar: 0 automatic, 1 on, 2 off.
  vehicle: Object setVehicleRadar rule: Number -> Nothing

setVehicleReceiveRemoteTargets (1.70) Sets whether a vehicle gets contacts from the datalink.
  vehicle: Object setVehicleReceiveRemoteTargets bool: Boolean -> Nothing

setVehicleReportOwnPosition (1.70) Sets whether a vehicle announces where it is on the datalink.
  vehicle: Object setVehicleReportOwnPosition report: Boolean -> Nothing

setVehicleReportRemoteTargets (1.70) Sets whether a vehicle passes its contacts to the datalink.
  vehicle: Object setVehicleReportRemoteTargets bool: Boolean -> Nothing

setWeaponReloadingTime (0.50, local arguments, local effect) Sets how much of the wait before the next shot remains, from 0 to 1.
  vehicle: Object setWeaponReloadingTime [gunner: Object, muzzleName: String, reloadTime: Number] -> Boolean

setWeaponZeroing (2.04) Adjusts a weapon's sights to one of its range steps.
  object: Object setWeaponZeroing [weaponClass: String, muzzleClass: String, zeroingIndex: Number] -> Boolean

shownArtilleryComputer (0.50) True while the artillery computer is on screen.
  shownArtilleryComputer -> Boolean

throwables (2.18) The grenades and other throwable items that a unit carries.
  throwables [unit: Object, includeEmpty?: Boolean] -> Any @2.22
  throwables unit: Object -> Any[]

turretLocal (1.32, global arguments) True if this machine owns a vehicle's turret.
  vehicle: Object turretLocal turretPath: Any[] -> Boolean

turretOwner (1.38, global arguments, server only) The network ID of the machine that owns a turret.
  vehicle: Object turretOwner turretPath: TurretPath -> Number

turretUnit (0.50) The unit sitting at a turret path.
  vehicle: Object turretUnit turretPath: TurretPath -> Object

unitTurret (2.00) The path of the turret that a unit is sitting in.
  vehicle: Object unitTurret gunner: Object -> TurretPath

vehicleReceiveRemoteTargets (1.70) True if a vehicle gets contacts from the datalink.
  vehicleReceiveRemoteTargets vehicle: Object -> Boolean

vehicleReportOwnPosition (1.70) True if a vehicle announces where it is on the datalink.
  vehicleReportOwnPosition vehicle: Object -> Boolean

vehicleReportRemoteTargets (1.70) True if a vehicle passes its contacts to the datalink.
  vehicleReportRemoteTargets vehicle: Object -> Boolean

weaponDirection (0.50, global arguments) The vector along which a weapon points.
  vehicle: Object weaponDirection weaponName: String -> [x: Number, y: Number, z: Number]

weaponDisassemblyEnabled (2.14, global arguments) True if packing up static weapons is permitted.
  weaponDisassemblyEnabled entity: Object -> Boolean

weaponInertia (1.48) How much fast turning is throwing off a unit's sights.
  weaponInertia unit: Object -> Any[]

weaponReloadingTime (2.06) How much of the wait before the next shot remains, from 0 to 1.
  vehicle: Object weaponReloadingTime [gunner: Object, muzzleName: String] -> Number

weaponsInfo (2.10) Details of each weapon, muzzle and fire mode that an entity has.
  unit: Object weaponsInfo [weaponOrMuzzle: String, onlyLoaded?: Boolean] -> Any[]

weaponState (0.50) The selected weapon, muzzle, fire mode, magazine and round count.
  weaponState unit: Object -> [weapon: String, muzzle: String, firemode: String, magazine: String, ammoCount: Number, roundReloadPhase: Number, magazineReloadPhase: Number]
  weaponState [vehicle: Object, turretPath: TurretPath, weapon?: String@1.70, muzzle?: String@2.08, firemode?: String@2.08] -> [weapon: String, muzzle: String, firemode: String, magazine: String, ammoCount: Number, roundReloadPhase: Number, magazineReloadPhase: Number]
  unit: Object weaponState weaponOrMuzzle: String -> [weapon: String, muzzle: String, firemode: String, magazine: String, ammoCount: Number, roundReloadPhase: Number, magazineReloadPhase: Number] @2.06

weaponsTurret (0.50, global arguments) The class names of a turret's weapons.
  vehicle: Object weaponsTurret turretPath: TurretPath -> [text: String, ...]
`;
