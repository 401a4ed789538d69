/** Positions, and finding what is near. */
export const positions = `
AGLToASL (1.50) Turns a height above ground or waves into a height above sea level.
  AGLToASL posAGL: PositionAGL -> PositionASL

aimPos (0.50, global arguments) The point on an object that others aim for, in ASL coordinates.
  aimPos unit: Object -> PositionASL

allAirports (1.76) The terrain's static airport IDs and the dynamic airport objects.
  allAirports -> [staticAirports: Number[], dynamicAirports: Object[]]

allDead (0.50) Every dead unit and destroyed vehicle.
  allDead -> Object[]

allDeadMen (0.50) Every dead person, agents included.
  allDeadMen -> Object[]

allMissionObjects (0.50) Every mission object of a class; slow on large missions.
  allMissionObjects type: String -> Object[]

allObjects (2.10) Quickly lists objects by their engine type and collection.
  objectType: Number allObjects objectCollection: Number -> [object: Object, ...]
  objectType: String allObjects objectCollection: Number -> [object: Object, ...] @2.12

allSimpleObjects (1.68) The simple objects of some classes, or all of them for an empty array.
  allSimpleObjects classes: String[] -> Object[]

allUnits (0.50) Every living person in the mission, apart from agents.
  allUnits -> Object[]

ASLToAGL (1.50) Turns a height above sea level into a height above ground or waves.
  ASLToAGL posASL: PositionASL -> PositionAGL

ASLToATL (0.50) Turns a height above sea level into a height above the terrain.
  ASLToATL pos: PositionASL -> PositionATL

assignToAirport (0.50) Sets the airport a plane belongs to.
  plane: Object assignToAirport id: Number -> Nothing
  plane: Object assignToAirport target: Object -> Nothing @1.68

ATLToASL (0.50) Turns a height above the terrain into a height above sea level.
  ATLToASL pos: PositionATL -> PositionASL

buildingPos (0.50, global arguments) One of the AI positions in a building, or all of them for -1.
  building: Object buildingPos index: Number -> Any[]

className (0.50) A location's short name; for configs use configName.
  className location: Location -> String

countType (0.50, global arguments) How many of the listed objects are of a class or inherit from it.
  type: String countType objects: Object[] -> Number

createLocation (0.50, local effect) Makes a map location with a type, position and size.
  createLocation [className: String, position: Position|Object, sizeX: Number, sizeY: Number] -> Location
  createLocation [location: Location] -> Location @2.10

cursorObject (1.56) The object the player is pointing at, known to the player or not.
  cursorObject -> Object

cursorTarget (0.50) The known target that the player is pointing at.
  cursorTarget -> Object

deleteLocation (0.50) Removes a location that a script made.
  deleteLocation location: Location -> Nothing

entities (0.50) The living and dead entities that match a class filter.
  entities type: String -> Object[]
  entities [typesInclude: Any[], typesExclude: Any[], includeCrews?: Boolean, excludeDead?: Boolean] -> Object[] @1.66

eyePos (0.50, global arguments) Where a unit's eyes are, in ASL coordinates.
  eyePos object: Object -> PositionASL

findEmptyPosition (0.50) A clear spot near a position, or an empty array if there is none.
  center: Position findEmptyPosition [areaRadius: Number, maxDistance: Number, vehicleType?: String] -> [x: Number, y: Number, z: Number]

findEmptyPositionReady (0.50) Loads an area for findEmptyPosition and is true once it is done.
  center: Position findEmptyPositionReady [radius: Number, maxDistance: Number] -> Boolean

findNearestEnemy (0.50) The enemy known to a unit that is closest to a position.
  object: Object findNearestEnemy position: Object|PositionAGL -> Object

formationPosition (0.50) The spot a unit should hold in its formation.
  formationPosition unit: Object -> Position2D|Position3D

getCursorObjectParams (1.70) The object the player points at, with its selections and distance.
  getCursorObjectParams -> [cursorObject: Object, selections: String[], distance: Number]

getPos (0.50, global arguments) An object's position above the surface below it, or a point at a range and bearing.
  getPos location: Location -> PositionAGL
  getPos object: Object -> PositionAGLS
  origin: Object|Position getPos [distance: Number, heading: Number] -> PositionAGLS @1.56

getPosASL (0.50, global arguments) An object's position, with height measured from sea level.
  getPosASL object: Object -> PositionASL

getPosASLW (0.50, global arguments) An object's position, with height measured from the waves.
  getPosASLW object: Object -> PositionASLW

getPosATL (0.50, global arguments) An object's position, with height measured from the terrain.
  getPosATL object: Object -> PositionATL

getPosWorld (1.32, global arguments) Where an object's model center is, in ASL coordinates.
  getPosWorld object: Object -> PositionASL

getRelPos (1.56, global arguments) The point at a distance and bearing measured from an object's nose.
  object: Object getRelPos [distance: Number, direction: Number] -> PositionAGL
  obj1: Object getRelPos obj2: Object -> [x: Number, y: Number, z: Number] @2.14

getRoadInfo (2.00) A road segment's type, width, textures and end points.
  getRoadInfo road: Object -> [mapType: String, width: Number, isPedestrian: Boolean, texture: String, textureEnd: String, material: String, begPos: PositionASL, endPos: PositionASL, isBridge: Boolean, AIpathOffset: Number]

getTerrainHeight (2.10) The height of the heightmap point closest to a position.
  getTerrainHeight positionWorld: Position -> Number

getTerrainHeightASL (0.50) How high the ground is above sea level at a position.
  getTerrainHeightASL position: Position -> Number

getTerrainInfo (2.10) The terrain's grid dimensions, cell sizes and sea level.
  getTerrainInfo -> [landGridWidth: Number, landGridSize: Number, terrainGridWidth: Number, terrainGridSize: Number, seaLevel: Number]

ignoreTarget (2.18, global arguments) Makes a group disregard a target, or notice it again.
  group: Object|Group ignoreTarget target: Object -> Nothing
  group: Object|Group ignoreTarget [target: Object, isIgnored: Boolean] -> Nothing

importance (0.50) The number that ranks how significant a location is.
  importance location: Location -> Number

inPolygon (1.54) True if a position lies within a polygon, ignoring height.
  position: Object|Any[] inPolygon polygon: Any[] -> Boolean

isFlatEmpty (0.50) Tests a spot for slope, obstacles and water; an empty array means it failed.
  position: PositionAGL isFlatEmpty [minDistance?: Number, mode?: Number, maxGradient?: Number, maxGradientRadius?: Number, overLandOrWater?: Number, shoreLine?: Boolean, ignoreObject?: Object] -> [x: Number, y: Number, z: Number]

isOnRoad (0.50, global arguments) True if a position or object lies on a road.
  isOnRoad position: Position|Object -> Boolean

locationNull (0.50) The null value of the location type.
  locationNull -> Location

locationPosition (0.50) Where a location is on the map.
  locationPosition location: Location -> [x: Number, y: Number, z: Number]

mapGridPosition (0.50) The grid reference of an object or position, as a string.
  mapGridPosition param: Object|Position -> String

modelToWorld (0.50, global arguments) Turns an offset from an object into an AGL position.
  model: Object modelToWorld position: PositionRelative -> PositionAGL

modelToWorldWorld (1.70, global arguments) Turns an offset from an object into an ASL position.
  object: Object modelToWorldWorld modelPos: PositionRelative -> PositionASL

nearEntities (0.50, global arguments) Quickly finds living units and vehicles within a radius.
  position: Position|Object nearEntities radius: Number -> Object[]
  position: Position|Object nearEntities [type: String|String[], radius: Number] -> Object[]
  area: Any[]|Object|String nearEntities [types: String[], matchExactType?: Boolean, aliveOnly?: Boolean, includeCrew?: Boolean] -> Object[] @2.18

nearestBuilding (0.50) The closest terrain building to an object or position.
  nearestBuilding position: PositionAGL|Object -> Object

nearestLocation (0.50) The map location of a type that lies closest to a position.
  nearestLocation [position: Position|Object, locationType: String|String[], maxDistance?: Number@2.14] -> Location

nearestLocations (0.50) The map locations of some types within a radius, closest first.
  nearestLocations [centre: Position|Object, locationTypes: String[], radius: Number, sortPosition?: Position|Object] -> Location[]

nearestLocationWithDubbing (0.50) The closest location with a spoken name; Arma 3 has none.
  nearestLocationWithDubbing position: Position|Object -> Location

nearestMines (2.10) The mines of some types within a radius.
  nearestMines [position: Position|Object, types: String[], radius: Number, sort?: Boolean, in2D?: Boolean] -> [object: Object, ...]

nearestObject (0.50) The closest object, by default within 50 meters, optionally by class or ID.
  nearestObject position: Position -> Object
  nearestObject [position: Position|Object, type?: String|Number] -> Object
  position: Position nearestObject id: Number -> Object
  position: Position nearestObject typeOrId: String -> Object

nearestObjects (0.50) The objects of some classes within a radius, closest first.
  nearestObjects [position: Position|Object, types: String[], radius?: Number, in2D?: Boolean@1.66] -> Object[]

nearestTerrainObjects (1.54) The trees, rocks, buildings or other map objects within a radius.
  nearestTerrainObjects [position: Position|Object, types: String[], radius: Number, sort?: Boolean@1.62, in2D?: Boolean@1.66] -> Object[]

nearObjects (0.50) The objects within a radius, optionally of one class, unsorted.
  position: Position|Object nearObjects radius: Number -> Object[]
  position: PositionAGL|Object nearObjects [typeName: String, radius: Number] -> Object[]

nearObjectsReady (0.50) True if an area is loaded enough for a quick nearObjects search.
  position: Object|PositionAGL nearObjectsReady radius: Number -> Boolean

nearRoads (0.50) The pieces of road within a radius.
  pos: Object|PositionAGL nearRoads radius: Number -> Object[]

nearSupplies (0.50) The crates, units and other supply sources within a radius.
  origin: Object|PositionAGL nearSupplies radius: Number -> Object[]
  origin: Object|PositionAGL nearSupplies [typeName: String, radius: Number] -> Object[]

nearTargets (0.50) The contacts a unit knows of within a range, friendly ones included.
  unit: Object nearTargets range: Number -> [target: [position: Position, type: String, side: Side, cost: Number, object: Object, accuracy: Number], ...]

position (0.50) Where an object or location is; for objects the same as getPos.
  position location: Location -> Position3D
  position object: Object -> PositionAGLS

posScreenToWorld (0.50) The world position under a screen point on a map control.
  map: Control posScreenToWorld [x: Number, y: Number] -> [x: Number, y: Number, z: Number]

rectangular (0.50) True if a location's area is a rectangle, not an ellipse.
  rectangular location: Location -> Boolean

roadAt (1.58, global arguments) The piece of road under a position, or objNull.
  roadAt position: Object|Any[] -> Object

roadsConnectedTo (0.50) The pieces of road that adjoin another.
  roadsConnectedTo roadSegment: Object -> [object: Object, ...]
  roadsConnectedTo [roadSegment: Object, extended?: Boolean] -> [object: Object, ...] @2.00

screenToWorld (0.50) The spot on the ground seen at a screen point.
  screenToWorld [x: Number, y: Number] -> [x: Number, y: Number, z: Number]
  camera: Object screenToWorld [x: Number, y: Number] -> [x: Number, y: Number, z: Number] @2.18

screenToWorldDirection (2.18) The vector from the camera through a screen point.
  screenToWorldDirection screen: Any[] -> [x: Number, y: Number, z: Number]
  camera: Object screenToWorldDirection position: Any[] -> [x: Number, y: Number, z: Number]

setAirportSide (0.50) Hands an airport to a side.
  id: Number setAirportSide side: Side -> Nothing
  target: Object setAirportSide side: Side -> Nothing @1.68

setDirection (0.50) Rotates a location, in degrees.
  location: Location setDirection direction: Number -> Nothing

setImportance (0.50) Changes the number that ranks how significant a location is.
  location: Location setImportance value: Number -> Nothing

setPos (0.50, global arguments, global effect) Moves an object to a position, with height from the surface below.
  object: Object setPos position: PositionAGLS -> Nothing

setPosASL (0.50, global arguments, global effect) Moves an object to a height above sea level.
  object: Object setPosASL pos: PositionASL -> Nothing

setPosASLW (0.50, global arguments, global effect) Moves an object to a height above the waves.
  object: Object setPosASLW pos: PositionASLW -> Nothing

setPosATL (0.50, global arguments, global effect) Moves an object to a height above the terrain.
  object: Object setPosATL pos: PositionATL -> Nothing

setPosition (0.50) Moves a location on the map.
  location: Location setPosition pos: Position -> Nothing

setPosWorld (1.32, global arguments, global effect) Moves an object so that its model center is at an ASL position.
  object: Object setPosWorld position: PositionASL -> Nothing

setRectangular (0.50) Makes a location's area a rectangle or an ellipse.
  location: Location setRectangular set: Boolean -> Nothing

setSize (0.50) Changes a location's two half-axes, in meters.
  location: Location setSize size: Any[] -> Nothing

setSpeech (1.12) Gives a location a spoken name.
  location: Location setSpeech speech: String -> Nothing

setTerrainHeight (2.10, global effect) Raises or lowers the ground at a list of points.
  setTerrainHeight [positionAndAltitudeArray: Any[], adjustObjects?: Boolean] -> Nothing

setText (0.50) Changes a location's label on the map.
  location: Location setText text: String -> Nothing

setType (0.50) Gives a location another class from CfgLocationTypes.
  location: Location setType name: String -> Nothing

setVehiclePosition (0.50, global arguments, global effect) Moves an object to a free spot near a position or marker.
  object: Object setVehiclePosition [position: Position|Object|Group, markers?: String[], placement?: Number, special?: UnitPlacement] -> Boolean

size (0.50) A location's two half-axes, in meters.
  size location: Location -> [a: Number, b: Number]

surfaceIsWater (0.50) True if a position is over water.
  surfaceIsWater position: Position -> Boolean

surfaceNormal (0.50) The vector pointing straight out of the ground at a position.
  surfaceNormal position: Position -> Vector3

surfaceTexture (2.00) The path of the ground's texture at a position.
  surfaceTexture [x: Number, y: Number, zOrUseLayerMask?: Number|Boolean] -> String

surfaceType (0.50) The class of the ground at a position, such as grass or concrete.
  surfaceType [x: Number, y: Number, zOrUseLayerMask?: Number|Boolean] -> String

targetKnowledge (1.50) What a unit knows of a target, such as when and where it was seen.
  unit: Object targetKnowledge target: Object -> [knownByGroup: Boolean, knownByUnit: Boolean, lastSeen: Number, lastThreat: Number, side: Side, errorMargin: Number, position: Position, ignoreTarget: Boolean]

targets (1.70, global arguments) The contacts a unit or group knows of, filtered by side, range or age.
  unitOrGroup: Group|Object targets [enemyOnly?: Boolean, maxDistance?: Number, sides?: Any[], maxAge?: Number, alternateCenter?: Any[]] -> [object: Object, ...]

targetsQuery (0.50) A unit's known contacts, ranked by how well they fit a description.
  enquirer: Object targetsQuery [targetIgnore: Object, targetSide: Side, targetType: String, targetPosition: Any[], targetMaxAge: Number] -> Any[]

text (0.50) Turns a string into structured text, or reads a location's label.
  text location: Location -> String
  text string: String -> StructuredText

type (0.50) A location's class, or a task's name.
  type location: Location -> String
  type task: Task -> String

unitsBelowHeight (0.50, global arguments) Filters units down to those under a height above the terrain.
  units: Object[] unitsBelowHeight height: Number -> [object: Object, ...]
  group: Group unitsBelowHeight height: Number -> [object: Object, ...]

vehicles (0.50, local effect) Every vehicle this machine knows of, with or without crew.
  vehicles -> Object[]

visiblePosition (0.50) Where an object is drawn; same as getPosVisual.
  visiblePosition object: Object -> PositionAGLS

visiblePositionASL (0.50) Where an object is drawn, with height from sea level.
  visiblePositionASL object: Object -> PositionASL

worldToModel (0.50) Turns an AGL position into an offset from an object.
  model: Object worldToModel position: PositionAGL -> PositionRelative

worldToModelVisual (1.32) Turns an AGL position into an offset from an object as rendered.
  object: Object worldToModelVisual worldPosition: PositionAGL -> [x: Number, y: Number, z: Number]

worldToScreen (0.50) Where an AGL position appears on screen, or an empty array if out of view.
  worldToScreen position: PositionAGL -> [x: Number, y: Number]
  camera: Object worldToScreen position: PositionAGL -> [x: Number, y: Number] @2.18
`;
