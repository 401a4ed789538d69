/** Physics, ropes, transport and the flight model. */
export const physics = `
addForce (1.72, global arguments, global effect) Pushes a PhysX object or unit for one frame at a model position.
  object: Object addForce [force: Any[], position: Any[], setUnconscious?: Boolean@2.18] -> Nothing

addForceGeneratorRTD (1.34) Creates a force generator for the advanced flight model.
  addForceGeneratorRTD parameters: Any[] -> Number

addTorque (1.72, global arguments, global effect) Twists a PhysX object about its center of mass.
  object: Object addTorque torque: Vector3 -> Nothing

airDensityCurveRTD (1.34) The air density table of the advanced flight model.
  airDensityCurveRTD -> Any[]

airDensityRTD (1.34) The advanced flight model's air density at a height.
  airDensityRTD altitude: Number -> Number

attachChild (2.22, local arguments, global effect) Joins two objects with a physics joint instead of a rigid link.
  [parent: Object, child: Object] attachChild [jointType: String, localFrameParent: Any[], localFrameChild: Any[], miscFlags?: Any[], jointDescription?: Any[]] -> Nothing

awake (2.08, global arguments, local effect) Starts or suspends an object's PhysX simulation.
  object: Object awake awake: Boolean -> Nothing

brakesDisabled (2.08, global arguments) True if a vehicle's automatic brake is switched off.
  brakesDisabled transport: Object -> Boolean

canSlingLoad (1.34) True if a helicopter is able to lift a particular cargo.
  heli: Object canSlingLoad cargo: Object -> Boolean
  typeOfHeli: String canSlingLoad typeOfCargo: String -> Boolean @2.12

canVehicleCargo (1.62) Whether one vehicle fits inside another, now and when it is empty.
  vehicle: Object canVehicleCargo cargo: Object -> [flag: Boolean, ...]

childAttached (2.22, local arguments) The child object joined with attachChild.
  childAttached parent: Object -> Object

clearForcesRTD (1.34) Deletes the advanced flight model's force generators.
  clearForcesRTD -> Any[]|Nothing

collectiveRTD (1.34) A helicopter's collective setting, from 0 (down) to 1 (up).
  collectiveRTD helicopterRTD: Object -> Number

detachChild (2.22, local arguments, global effect) Frees an object that was joined with attachChild.
  detachChild parent: Object -> Any

difficultyEnabledRTD (1.34) True if helicopters use the advanced flight model.
  difficultyEnabledRTD -> Boolean

disableBrakes (2.08, local arguments, global effect) Sets whether a stopped vehicle's automatic brake is released.
  transport: Object disableBrakes disable: Boolean -> Nothing

enableAutoStartUpRTD (1.34) Permits or forbids automatic engine start in the advanced flight model.
  helicopterRTD: Object enableAutoStartUpRTD enable: Boolean -> Nothing

enableAutoTrimRTD (1.34) Switches automatic trim on or off in the advanced flight model.
  helicopterRTD: Object enableAutoTrimRTD enable: Boolean -> Boolean

enableRopeAttach (1.34, local arguments, global effect) Sets whether ropes can be fastened to an object.
  entity: Object enableRopeAttach enable: Boolean -> Nothing

enableStressDamage (1.34, local arguments, local effect) Sets whether overstress harms helicopters in the advanced flight model.
  enableStressDamage state: Boolean -> Nothing

enableVehicleCargo (1.62) Sets whether a vehicle can carry, or be carried by, other vehicles.
  vehicle: Object enableVehicleCargo enable: Boolean -> Nothing

enginesIsOnRTD (1.34) Which of a helicopter's engines are running, in the advanced flight model.
  enginesIsOnRTD RTD_helicopter: Object -> [flag: Boolean, ...]

enginesPowerRTD (1.34) Each engine's output in watts, in the advanced flight model.
  enginesPowerRTD RTD_helicopter: Object -> [value: Number, ...]

enginesRpmRTD (1.34) Each engine's RPM, in the advanced flight model.
  enginesRpmRTD RTD_helicopter: Object -> [value: Number, ...]

enginesTorqueRTD (1.34) Each engine's torque in newton meters, in the advanced flight model.
  enginesTorqueRTD RTD_helicopter: Object -> [value: Number, ...]

forceAtPositionRTD (1.34) Creates an advanced flight model force generator at a position.
  forceAtPositionRTD position: Any[] -> Any[]|Number

forceGeneratorRTD (1.34) Adds an advanced flight model force generator, given an index.
  forceGeneratorRTD index: Number -> Any[]|Number

getCenterOfMass (1.12, global arguments) An object's balance point, in model space.
  getCenterOfMass object: Object -> [x: Number, y: Number, z: Number]

getEngineTargetRPMRTD (1.34) The RPM each engine is aiming for, in the advanced flight model.
  getEngineTargetRPMRTD helicopter: Object -> Any[]

getMass (1.12, global arguments) How heavy a PhysX object is, in kilograms.
  getMass object: Object -> Number

getPhysicsCollisionFlag (2.18, global arguments) Whether an object takes part in physics collisions.
  getPhysicsCollisionFlag object: Object -> [flag: Boolean, ...]

getRotorBrakeRTD (1.34) The state of a helicopter's rotor brake, in the advanced flight model.
  getRotorBrakeRTD helicopter: Object -> Number|Boolean

getSlingLoad (1.34) The cargo hanging beneath a helicopter.
  getSlingLoad vehicle: Object -> Object

getTowParent (2.12, local arguments) The vehicle that is pulling another.
  getTowParent towedVehicle: Object -> Object

getTrimOffsetRTD (1.34) A helicopter's trim settings, in the advanced flight model.
  getTrimOffsetRTD RTD_helicopter: Object -> Any[]

getVehicleCargo (1.62, global arguments, global effect) The vehicles being carried inside another.
  getVehicleCargo storingVehicle: Object -> Object[]

getWingsOrientationRTD (1.34) The angles of a helicopter's stabilizers, in the advanced flight model.
  getWingsOrientationRTD RTD_helicopter: Object -> Number

getWingsPositionRTD (1.34) Where a helicopter's stabilizers are, in the advanced flight model.
  getWingsPositionRTD RTD_helicopter: Object -> Number

isAutoStartUpEnabledRTD (1.34) True if automatic engine start is allowed in the advanced flight model.
  isAutoStartUpEnabledRTD helicopter: Object -> Any[]|Boolean

isAutoTrimOnRTD (1.34) True if automatic trim is on in the advanced flight model.
  isAutoTrimOnRTD helicopter: Object -> Boolean

isAwake (2.08, global arguments) True if an object's PhysX simulation is active, not resting.
  isAwake object: Object -> Boolean

isObjectRTD (1.34) True if a helicopter is using the advanced flight model.
  isObjectRTD helicopter: Object -> Boolean

isStressDamageEnabled (1.34, local arguments, local effect) True if overstress harms helicopters in the advanced flight model.
  isStressDamageEnabled -> Boolean

isVehicleCargo (1.62) The carrier that a vehicle is loaded in, or objNull.
  isVehicleCargo cargo: Object -> Object

numberOfEnginesRTD (1.34) A helicopter's engine count, in the advanced flight model.
  numberOfEnginesRTD helicopterRTD: Object -> Number

parentAttached (2.22, local arguments) The object that a child was joined to with attachChild.
  parentAttached child: Object -> Object

ropeAttachedObjects (1.34) The objects that hang from a vehicle's ropes.
  ropeAttachedObjects ropesOwner: Object -> Object[]

ropeAttachedTo (1.34) The vehicle that an object is roped to.
  ropeAttachedTo cargo: Object -> Object

ropeAttachEnabled (1.34) True if ropes can be fastened to an object.
  ropeAttachEnabled entity: Object -> Boolean

ropeAttachTo (1.34) Fastens an object to the free end of a rope.
  [entity: Object, toPoint?: PositionRelative|String, ropeEndDownVector?: Vector3] ropeAttachTo rope: Object -> Nothing
  entity: Object ropeAttachTo rope: Object -> Nothing @2.10

ropeCreate (1.34, global effect) Makes a simulated rope from an object, optionally tied to another.
  ropeCreate [fromObject: Object, fromPoint: String|PositionRelative, toObject: Object, toPoint: String|PositionRelative, length?: Number, ropeStart?: Any, ropeEnd?: Any, ropeType?: String@2.06, segments?: Number@2.14] -> Object
  ropeCreate [fromObject: Object, fromPoint: String|PositionRelative, length?: Number, ropeStart?: Any, ropeEnd?: Any, ropeType?: String@2.06, segments?: Number@2.14] -> Object
  ropeCreate [fromObject: Object, fromPoint: String|PositionRelative, length: Number, ropeStart: Any[], ropeEnd: Any[], legacyFlag: Boolean] -> Object

ropeCut (1.34) Severs a rope at a length in meters, dropping its load.
  ropeCut [rope: Object, length: Number] -> Nothing

ropeDestroy (1.34) Deletes a rope from the world.
  ropeDestroy rope: Object -> Nothing

ropeDetach (1.34) Unfastens an object from a rope.
  attachedObject: Object ropeDetach rope: Object -> Nothing

ropeEndPosition (1.34) Where a rope's two ends are.
  ropeEndPosition rope: Object -> [startPos: PositionAGL, endPos: PositionAGL]

ropeLength (1.34) How long a rope is, in meters.
  ropeLength rope: Object -> Number

ropes (1.34) The ropes that come from a vehicle.
  ropes ropesOwner: Object -> Object[]

ropesAttachedTo (2.10) Every vehicle that an object is roped to.
  ropesAttachedTo cargo: Object -> [object: Object, ...]

ropeSegments (2.04) The objects that a rope is made of.
  ropeSegments rope: Object -> [object: Object, ...]

ropeUnwind (1.34, local arguments, global effect) Winches a rope in or out at a chosen speed.
  ropeUnwind [rope: Object, speed: Number, length: Number, relative?: Boolean] -> Nothing

ropeUnwound (1.34) True once a rope has stopped winding.
  ropeUnwound rope: Object -> Boolean

rotorsForcesRTD (1.34) The force from each rotor, in the advanced flight model.
  rotorsForcesRTD helicopter: Object -> Any[]

rotorsRpmRTD (1.34) Each rotor's RPM, in the advanced flight model.
  rotorsRpmRTD RTD_helicopter: Object -> [value: Number, ...]

setActualCollectiveRTD (1.34) Moves a helicopter's collective, in the advanced flight model.
  helicopterRTD: Object setActualCollectiveRTD value: Number -> Nothing

setBrakesRTD (1.34) Applies a helicopter's wheel brakes, from 0 to 1.
  helicopterRTD: Object setBrakesRTD [value: Number, wheelIndex: Number] -> Nothing

setCenterOfMass (1.02, local arguments, global effect) Shifts an object's balance point, at once or over some seconds.
  object: Object setCenterOfMass centerOfMass: PositionRelative -> Nothing
  object: Object setCenterOfMass [centerOfMass: PositionRelative, time?: Number] -> Nothing

setCustomWeightRTD (1.34) Loads a helicopter with extra kilograms, in the advanced flight model.
  helicopterRTD: Object setCustomWeightRTD weight: Number -> Nothing

setEngineRpmRTD (1.34) Changes an engine's RPM, in the advanced flight model.
  helicopter: Object setEngineRpmRTD [rpm: Number, engineIndex: Number] -> Nothing

setForceGeneratorRTD (1.34) Changes a force generator of the advanced flight model.
  value: Number setForceGeneratorRTD arr: Any[] -> Nothing

setJointDriveAngularVelocity (2.22) Sets the spin rate that a physics joint's drive aims for.
  value: Any setJointDriveAngularVelocity values: Any[] -> Any

setJointDriveLinearVelocity (2.22, local arguments, local effect) Sets the velocity that a physics joint's drive aims for.
  joint: Any setJointDriveLinearVelocity velocity: Any[] -> Nothing

setJointDriveOrientation (2.22) Sets the orientation that a physics joint's drive aims for.
  value: Any setJointDriveOrientation values: Any[] -> Any

setJointDrivePosition (2.22, local arguments, local effect) Sets the position that a physics joint's drive aims for.
  joint: Any setJointDrivePosition pos: Any[] -> Nothing

setMass (1.02, local arguments, global effect) Makes a PhysX object weigh some kilograms, at once or gradually.
  object: Object setMass mass: Number -> Nothing
  object: Object setMass [mass: Number, time?: Number] -> Nothing

setPhysicsCollisionFlag (2.18, global arguments, local effect) Sets whether an object takes part in physics collisions.
  object: Object setPhysicsCollisionFlag value: Boolean -> Nothing

setRotorBrakeRTD (1.34) Applies or releases the rotor brake, in the advanced flight model.
  helicopterRTD: Object setRotorBrakeRTD enable: Number -> Nothing

setSlingLoad (1.34) Hooks cargo beneath a helicopter, or releases it with objNull.
  heli: Object setSlingLoad cargo: Object -> Boolean

setTowParent (2.06, local arguments, global effect) Makes a vehicle roll and steer behind the one pulling it.
  towedVehicle: Object setTowParent towingVehicle: Object -> Nothing

setVehicleCargo (1.62, global effect) Loads one vehicle into another, or unloads it.
  vehicle: Object setVehicleCargo cargo: Object -> Boolean

setWantedRPMRTD (1.34) Brings an engine to an RPM over some seconds, in the advanced flight model.
  helicopterRTD: Object setWantedRPMRTD [value: Number, time: Number, engineIndex: Number] -> Nothing

setWingForceScaleRTD (1.34) Scales the force from a helicopter's wings, in the advanced flight model.
  helicopterRTD: Object setWingForceScaleRTD [leftHorizontal: Number, rightHorizontal: Number, vertical: Number] -> Nothing

slingLoadAssistantShown (1.34) True while the sling load helper is on screen.
  slingLoadAssistantShown -> Boolean

stopEngineRTD (1.34) Cuts a helicopter's engines at once, in the advanced flight model.
  stopEngineRTD heli: Object -> Nothing

vehicleCargoEnabled (1.62) True if a vehicle is allowed to carry other vehicles.
  vehicleCargoEnabled vehicle: Object -> Boolean

weightRTD (1.34) A helicopter's weight by component, in the advanced flight model.
  weightRTD helicopter: Object -> Any[]

windRTD (1.34) The wind as the advanced flight model sees it.
  windRTD -> [windStrength: Number, windDirection: Number]

wingsForcesRTD (1.34) The force from each wing, in the advanced flight model.
  wingsForcesRTD RTD_helicopter: Object -> Any[]
`;
