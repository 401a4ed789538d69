/** Cameras, lights and particles. */
export const camera = `
addCamShake (0.50, local effect) Shakes the camera with a chosen power, duration and frequency.
  addCamShake [power: Number, duration: Number, frequency: Number] -> Nothing

allCameras (2.18) Every camera that exists at the moment.
  allCameras -> Any[]

apertureParams (2.04, local arguments) The camera's present aperture and eye adaptation values.
  apertureParams -> [aperture: Number, isForced: Boolean, estimatedAperture: Number, estimatedLuminance: Number, minCustom: Number, stdCustom: Number, maxCustom: Number, customLuminance: Number, isCustomForced: Boolean, blinding: Number]

camCommand (0.50, local arguments, local effect) Sends a text command, such as manual on, to a camera.
  camera: Object camCommand command: String -> Nothing

camCommit (0.50, local arguments, local effect) Applies pending camSet changes over some seconds.
  camera: Object camCommit time: Number -> Nothing

camCommitPrepared (0.50, local arguments, local effect) Applies pending camPrepare changes over some seconds.
  camera: Object camCommitPrepared time: Number -> Nothing

camCommitted (0.50) True once a camera has finished its transition.
  camCommitted camera: Object -> Boolean

camConstuctionSetParams (0.50) Sets the area a construction camera is confined to.
  camera: Object camConstuctionSetParams [position: Position, radius: Number, maxAboveLand: Number] -> Nothing

camCreate (0.50, local effect) Makes a local camera or seagull at a position.
  type: String camCreate position: PositionAGL -> Object

camDestroy (0.50, local arguments, local effect) Deletes a scripted camera.
  camDestroy object: Object -> Nothing

cameraEffect (0.50, local arguments, local effect) Sends a camera's view to the screen or a texture, or ends that view.
  camera: Object cameraEffect [effectName: CameraEffect, effectPosition: CameraPlace, r2tName?: String] -> Nothing

cameraEffectEnableHUD (0.50) Sets whether HUD elements draw over a scripted camera's view.
  cameraEffectEnableHUD enable: Boolean -> Nothing

cameraInterest (0.50) How strongly a unit draws the camera's attention.
  cameraInterest entity: Object -> Number

cameraOn (0.50) The unit or vehicle the player's view belongs to.
  cameraOn -> Object

cameraView (0.50) The view in use: INTERNAL, EXTERNAL, GUNNER or GROUP.
  cameraView -> String

camPreload (0.50) Loads the scenery that a prepared camera will see.
  camera: Object camPreload timeout: Number -> Nothing

camPreloaded (0.50) True once a camera's scenery has loaded.
  camPreloaded camera: Object -> Boolean

camPrepareFocus (0.50) Queues a focus distance and blur for camCommitPrepared.
  camera: Object camPrepareFocus [distance: Number, blur: Number] -> Nothing

camPrepareFov (0.50) Queues a field of view for camCommitPrepared.
  camera: Object camPrepareFov fieldOfView: Number -> Nothing

camPreparePos (0.50) Queues a camera position for camCommitPrepared.
  camera: Object camPreparePos position: Position -> Nothing

camPrepareRelPos (0.50) Queues an offset from the camera's target for camCommitPrepared.
  camera: Object camPrepareRelPos position: PositionRelative -> Nothing

camPrepareTarget (0.50) Queues what a camera looks at for camCommitPrepared.
  camera: Object camPrepareTarget position: Position -> Nothing
  camera: Object camPrepareTarget target: Object -> Nothing

camSetDir (0.50, local arguments, local effect) Points a camera along a vector at the next camCommit.
  camera: Object camSetDir direction: Any[] -> Nothing

camSetFocus (0.50) Sets focus distance and blur for the next camCommit.
  camera: Object camSetFocus [distance: Number, blur: Number] -> Nothing

camSetFov (0.50, local arguments, local effect) Zooms a camera at the next camCommit; smaller values are closer.
  camera: Object camSetFov level: Number -> Nothing

camSetPos (0.50, local arguments, local effect) Moves a camera to a position at the next camCommit.
  camera: Object camSetPos position: PositionAGL -> Nothing

camSetRelPos (0.50, local arguments, local effect) Moves a camera to an offset from its target at the next camCommit.
  camera: Object camSetRelPos position: PositionRelative -> Nothing

camSetTarget (0.50, local arguments, local effect) Aims a camera at an object or position at the next camCommit.
  camera: Object camSetTarget target: Position|Object -> Nothing

camTarget (0.50) The object a camera is aimed at.
  camTarget camera: Object -> Object

camUseNVG (0.50) Switches night vision on or off for scripted cameras.
  camUseNVG set: Boolean -> Nothing

diag_lightNewLoad (1.82) Reloads the lighting config while playing; diagnostic build only.
  diag_lightNewLoad path: String -> Nothing

diag_setLightNew (1.82) Replaces the scene's lighting with config text; diagnostic build only.
  diag_setLightNew config: String -> Nothing

directionStabilizationEnabled (2.06) True if a turret's optics are holding their direction steady.
  vehicle: Object directionStabilizationEnabled turretPath: TurretPath -> Boolean

drop (0.50, global arguments, local effect) Emits a single particle from a parameter array.
  drop parameters: Any[] -> Nothing

enableCamShake (0.50, local effect) Permits or forbids camera shaking.
  enableCamShake value: Boolean -> Nothing

enableDirectionStabilization (2.06) Sets whether a turret's optics hold their direction steady.
  vehicle: Object enableDirectionStabilization [enabled: Boolean, turretPath?: TurretPath] -> Nothing

enableEndDialog (0.50, local effect) Used in onPlayerKilled.sqs to allow a custom death camera sequence.
  enableEndDialog -> Nothing

enableFreeLook (2.22) Switches free look on or off.
  enableFreeLook flag: Boolean -> Any

enableGunLights (0.50, local arguments, global effect) Forces AI weapon flashlights on or off, or leaves it to the AI.
  unit: Group|Object enableGunLights mode: LightMode -> Nothing

focusOn (2.16) The person the player's view belongs to.
  focusOn -> Object

getLighting (2.00) The color, brightness and direction of the world's natural light.
  getLighting -> [ambientLightColor: Color, ambientLightBrightness: Number, lightDirection: Vector3, starsVisibility: Number]

getLightingAt (2.00) The ambient and dynamic light falling on an object.
  getLightingAt object: Object -> [ambientLightColor: Color, ambientLightBrightness: Number, dynamicLightColor: Color, dynamicLightBrightness: Number]

isCollisionLightOn (1.32, global arguments) True while a vehicle's anti-collision lights are lit.
  isCollisionLightOn vehicle: Object -> Boolean

isIRLaserOn (0.50) True while a weapon's infrared laser is lit.
  unit: Object isIRLaserOn weapon: String -> Boolean

isLightOn (1.32, global arguments) True while a vehicle's headlights are lit.
  isLightOn vehicle: Object -> Boolean
  isLightOn [vehicle: Object, turret: TurretPath] -> Boolean @1.94

lightAttachObject (0.50, global arguments, local effect) Fixes a light source to an object at an offset.
  light: Object lightAttachObject [object: Object, position: Position] -> Nothing

lightDetachObject (0.50) Frees a light source from the object it follows.
  lightDetachObject light: Object -> Nothing

lightIsOn (0.50) A street lamp's mode: ON, OFF or AUTO.
  lightIsOn lamppost: Object -> String

lockCameraTo (1.26, local arguments) Makes a turret's stabilized camera track a target, or releases it.
  vehicle: Object lockCameraTo [target: Object|PositionASL, turretPath: TurretPath, temporary?: Boolean@2.08] -> Nothing

lockedCameraTo (2.08, local arguments) What a turret's camera is tracking.
  vehicle: Object lockedCameraTo turretPath: Any[] -> Nothing|Any[]

particlesQuality (0.50, local effect) The particle detail option: 0 low, 1 normal, 2 high.
  particlesQuality -> Number

positionCameraToWorld (0.50) Turns an offset from the camera into an AGL position.
  positionCameraToWorld cameraPos: PositionRelative -> PositionAGL

ppEffectAdjust (0.50, local effect) Queues new settings for a post-process effect.
  effect: Number|String ppEffectAdjust settings: Any[] -> Nothing

ppEffectCommit (0.50) Applies a post-process effect's queued settings over some seconds.
  handles: Number[] ppEffectCommit commit: Number -> Nothing
  handle: Number ppEffectCommit commit: Number -> Nothing
  effect: String ppEffectCommit commit: Number -> Nothing

ppEffectCommitted (0.50) True once a post-process effect has finished its transition.
  ppEffectCommitted handle: Number -> Boolean
  ppEffectCommitted effect: String -> Boolean

ppEffectCreate (0.50) Makes a post-process effect, such as a blur, and returns its handle.
  ppEffectCreate [name: PostEffect, priority: Number] -> Number|Any[]
  ppEffectCreate [effect: [name: PostEffect, priority: Number], ...] -> Number|Any[]

ppEffectDestroy (0.50) Deletes one or more post-process effects.
  ppEffectDestroy effects: Number[] -> Nothing
  ppEffectDestroy effect: Number -> Nothing

ppEffectEnable (0.50) Switches post-process effects on or off.
  effectArray: Number[] ppEffectEnable enable: Boolean -> Nothing
  effect: Number ppEffectEnable enable: Boolean -> Nothing
  effect: String ppEffectEnable enable: Boolean -> Nothing

ppEffectEnabled (1.56) True if a post-process effect is switched on.
  ppEffectEnabled effect: Number -> Boolean
  ppEffectEnabled effect: String -> Boolean @2.04

ppEffectForceInNVG (0.50, local effect) Sets whether a post-process effect applies under night vision.
  ppHandle: Number ppEffectForceInNVG force: Boolean -> Nothing

preloadCamera (0.50) Loads the scenery around a position and is true once it is ready.
  preloadCamera position: Position -> Boolean

resetCamShake (0.50, local effect) Ends the camera shaking that is under way.
  resetCamShake -> Nothing

setAperture (0.50, local effect) Fixes the camera's exposure; -1 makes it automatic again.
  setAperture aperture: Number -> Nothing

setApertureNew (0.50, local effect) Sets the range within which HDR exposure adapts.
  setApertureNew [minimum: Number, standard: Number, maximum: Number, luminance: Number] -> Nothing
  setApertureNew [reset: Number] -> Nothing

setCameraInterest (0.50) Changes how strongly a unit draws the camera's attention.
  entity: Object setCameraInterest interest: Number -> Nothing

setCamShakeDefParams (0.50, local effect) Tunes the camera shake that the engine uses by default.
  setCamShakeDefParams [power: Number, duration: Number, frequency: Number, minSpeed: Number, minMass: Number, caliberCoefHit: Number, vehicleCoef: Number] -> Nothing

setCamShakeParams (0.50, local effect) Tunes how far camera shakes move and tilt the view.
  setCamShakeParams [posCoef: Number, vertCoef: Number, horzCoef: Number, bankCoef: Number, interpolation: Boolean] -> Nothing

setCamUseTI (0.50) Switches a scripted camera to a thermal mode, or back.
  state: Boolean setCamUseTI modeIndex: Number -> Nothing

setCollisionLight (1.32, local arguments, global effect) Turns a vehicle's anti-collision lights on or off.
  vehicle: Object setCollisionLight set: Boolean -> Nothing

setDefaultCamera (1.10) Places the view used when the camera has no object to follow.
  setDefaultCamera [position: PositionASL, direction: Vector3] -> Nothing

setDropInterval (0.50, global arguments, local effect) Sets the seconds between a source's particles.
  particleSource: Object setDropInterval interval: Number -> Nothing

setHorizonParallaxCoef (0.50) Scales how much the horizon shifts as the camera climbs.
  setHorizonParallaxCoef coef: Number -> Nothing

setLightAmbient (0.50, local arguments, local effect) Colors the glow that a light casts on all nearby surfaces.
  light: Object setLightAmbient [red: Number, green: Number, blue: Number] -> Nothing

setLightAttenuation (0.50, local arguments, local effect) Shapes how a light fades with distance.
  light: Object setLightAttenuation [start: Number, constant: Number, linear: Number, quadratic: Number, hardlimitstart?: Number, hardlimitend?: Number] -> Nothing

setLightBrightness (0.50, local arguments, local effect) Makes a point light brighter or dimmer.
  light: Object setLightBrightness brightness: Number -> Nothing

setLightColor (0.50, local arguments, local effect) Colors the direct light from a light source.
  light: Object setLightColor [red: Number, green: Number, blue: Number] -> Nothing

setLightConePars (2.06, local arguments, local effect) Shapes a spotlight's cone.
  lightReflector: Object setLightConePars [outerAngle: Number, innerAngle: Number, fadeCoef: Number] -> Nothing

setLightDayLight (0.50, local arguments, local effect) Sets whether a light also shines in daytime.
  light: Object setLightDayLight bool: Boolean -> Nothing

setLightFlareMaxDistance (0.50, local arguments, local effect) Limits how many meters away a light's flare can be seen.
  light: Object setLightFlareMaxDistance distance: Number -> Nothing

setLightFlareSize (0.50, local arguments, local effect) Resizes a light's flare.
  light: Object setLightFlareSize size: Number -> Nothing

setLightIntensity (0.50, local arguments, local effect) Changes how strongly a light shines.
  light: Object setLightIntensity value: Number -> Nothing

setLightIR (2.06, local arguments, local effect) Sets whether a light is infrared, seen only with night vision.
  light: Object setLightIR value: Boolean -> Nothing

setLightUseFlare (0.50, local arguments, local effect) Shows or hides a light's flare.
  light: Object setLightUseFlare bool: Boolean -> Nothing

setLightVolumeShape (2.06, local arguments, local effect) Gives a spotlight a model for its visible beam.
  lightReflector: Object setLightVolumeShape [shapePath: String, scale: Any[]] -> Nothing

setParticleCircle (0.50, global arguments, local effect) Makes a source emit its particles around a ring.
  particleSource: Object setParticleCircle [circleRadius: Number, circleVelocity: Vector3, ignoreSurfaces?: Boolean@2.22] -> Nothing

setParticleClass (0.50, global arguments, local effect) Configures a particle source from a CfgCloudlets class.
  source: Object setParticleClass className: String -> Nothing

setParticleFire (1.08, global arguments, local effect) Makes a particle source cause burn damage.
  source: Object setParticleFire [coreIntensity: Number, coreDistance: Number, damageTime: Number] -> Nothing

setParticleParams (0.50, global arguments, local effect) Defines the look and motion of a source's particles.
  source: Object setParticleParams [shape: String|Any[], animationName: String, type: String, timerPeriod: Number, lifeTime: Number, position: Number[]|String, moveVelocity: Number[], rotationVelocity: Number, weight: Number, volume: Number, rubbing: Number, size: Number[], color: Any[], animationPhase: Number[], randomDirectionPeriod: Number, randomDirectionIntensity: Number, onTimerScript: String, beforeDestroyScript: String, object: Any, angle?: Number, onSurface?: Boolean, bounceOnSurface?: Number, emissiveColor?: Any[], vectorDir?: Any[]] -> Nothing

setParticleRandom (0.50, global arguments, local effect) Defines how much a source's particles vary.
  particleSource: Object setParticleRandom [lifeTime: Number, position: Number[], moveVelocity: Number[], rotationVelocity: Number, size: Number, color: Any[], directionPeriod: Number, directionIntensity: Number, angle?: Number, bounceOnSurface?: Number@0.74] -> Nothing

setPilotLight (1.32, local arguments, global effect) Turns a local vehicle's headlights on or off.
  vehicle: Object setPilotLight set: Boolean -> Nothing

setPiPEffect (0.50) Applies night vision, thermal or another look to a picture-in-picture view.
  name: String setPiPEffect [effect: Number, setting?: Any, ...] -> Nothing

showCinemaBorder (0.50) Switches the black bars of scripted cameras on or off.
  showCinemaBorder show: Boolean -> Nothing

switchCamera (0.50) Moves the player's view to an object, in a mode such as INTERNAL.
  switchCamera target: Object -> Nothing @1.66
  unit: Object switchCamera mode: CameraMode -> Nothing

switchLight (0.50, local effect) Sets a street lamp to ON, OFF or AUTO.
  lamp: Object switchLight mode: String -> Nothing
`;
