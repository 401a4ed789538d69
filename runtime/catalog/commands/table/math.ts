/** Numbers, vectors and geometry. */
export const math = `
% (0.50) The remainder left after dividing one number by another.
  dividend: Number % divisor: Number -> Number

* (0.50) Multiplies two numbers.
  a: Number * b: Number -> Number

+ (0.50) Adds numbers, joins strings or arrays, or deep-copies an array or hash map.
  + array: Any[] -> Any[]
  + map: HashMap -> HashMap @2.04
  + value: Number -> Number
  first: Any[] + second: Any[] -> Any[]
  a: Number + b: Number -> Number
  first: String + second: String -> String

- (0.50) Subtracts or negates numbers, or takes one array's elements out of another.
  - value: Number -> Number
  array: Any[] - unwanted: Any[] -> Any[]
  a: Number - b: Number -> Number

/ (0.50) Divides two numbers, or steps into a config entry by name.
  parent: Config / name: String -> Config
  dividend: Number / divisor: Number -> Number

< (0.50) True if the left number is below the right one.
  a: Number < b: Number -> Boolean

<= (0.50) True if the left number is at most the right one.
  a: Number <= b: Number -> Boolean

== (0.50) True if two values match; strings are compared ignoring case.
  a: Number|String|Boolean|Object|Group|Side|StructuredText|Config|Display|Control|Location|TeamMember|Task|Namespace|DiaryRecord|NetObject == b: Number|String|Boolean|Object|Group|Side|StructuredText|Config|Display|Control|Location|TeamMember|Task|Namespace|DiaryRecord|NetObject -> Boolean

> (0.50) True if the left number is above the right one.
  a: Number > b: Number -> Boolean

>= (0.50) True if the left number is at least the right one.
  a: Number >= b: Number -> Boolean

^ (0.50) Raises a number to a power.
  base: Number ^ exponent: Number -> Number

abs (0.50) A number without its sign.
  abs x: Number -> Number

acos (0.50) The inverse cosine, in degrees.
  acos x: Number -> Number

asin (0.50) The inverse sine, in degrees.
  asin x: Number -> Number

atan (0.50) The inverse tangent, in degrees.
  atan x: Number -> Number

atan2 (0.50) The angle of a vector from its two components, from -180 to 180 degrees.
  y: Number atan2 x: Number -> Number

atg (0.50) The inverse tangent, in degrees; same as atan.
  atg x: Number -> Number

bezierInterpolation (1.92) The point at some progress along a Bezier curve.
  progress: Number bezierInterpolation positions: Position3D[] -> [x: Number, y: Number, z: Number]

ceil (0.50) Rounds a number up to a whole number.
  ceil x: Number -> Number

checkVisibility (1.56) How clear the view is between two ASL positions, from 0 to 1.
  [ignore: Object, lod: RayLod, ignore2?: Object@1.62] checkVisibility [beg: PositionASL, end: PositionASL] -> Number

cos (0.50) The cosine of an angle in degrees.
  cos x: Number -> Number

decayGraphValues (1.92) Scales graph values by a factor while holding them above lower bounds.
  decayGraphValues [lowerBoundValues: Number[], graphValues: Number[], coef: Number] -> [value: Number, ...]

deg (0.50) Turns radians into degrees.
  deg value: Number -> Number

distance (0.50, global arguments) The meters between two objects, positions or locations.
  from: Position|Location distance to: Location -> Number
  from: Location distance to: Position -> Number
  from: Object|Position distance to: Object|Position -> Number
  a: Number distance b: Number -> Number @2.18

distance2D (1.50, global arguments) The meters between two objects or positions, ignoring height.
  from: Object|Position distance2D to: Object|Position -> Number

distanceSqr (0.50) The square of the distance between two objects, positions or locations.
  from: Position|Location distanceSqr to: Location -> Number
  from: Location distanceSqr to: Position -> Number
  from: Object|Position distanceSqr to: Object|Position -> Number
  a: Number distanceSqr b: Number -> Number @2.18

exp (0.50) Raises e to a power.
  exp x: Number -> Number

false (0.50) The Boolean value for no.
  false -> Boolean

finite (0.50) True if a number is neither infinite nor NaN.
  finite number: Number -> Boolean

floor (0.50) Rounds a number down to a whole number.
  floor num: Number -> Number

getGraphValues (1.92) Works out graph heights for a set of values within a range.
  getGraphValues [range: Number[], xOrY?: Any, ...] -> Any[]

intersect (0.50, global arguments) The named selections of an object that a line passes through.
  [object: Object, lodName: RayLod] intersect [begPos: PositionAGL, endPos: PositionAGL] -> Any[]

linearConversion (0.50) Maps a number from one range onto another, optionally clamped.
  linearConversion [minFrom: Number, maxFrom: Number, value: Number, minTo: Number, maxTo: Number, clip?: Boolean] -> Number

lineIntersects (0.50, global arguments) True if an object blocks the line between two ASL positions.
  lineIntersects [begin: PositionASL, end: PositionASL, ignore1?: Object, ignore2?: Object] -> Boolean
  lineIntersects [rays: [ray?: [begin: PositionASL, end: PositionASL, option?: Any, ...], ...]] -> Boolean @2.20

lineIntersectsObjs (1.10, global arguments) The objects crossed by a line, with flags to filter and sort them.
  lineIntersectsObjs [begin: PositionASL, end: PositionASL, ignore1?: Object, ignore2?: Object, sortByDistance?: Boolean, flags?: Number] -> Any[]
  lineIntersectsObjs [rays: [ray?: [begin: PositionASL, end: PositionASL, option?: Any, ...], ...]] -> Any[] @2.20

lineIntersectsSurfaces (1.50, global arguments) The points, normals and objects where a line hits surfaces.
  lineIntersectsSurfaces [begin: PositionASL, end: PositionASL, ignore1?: Object|Object[], ignore2?: Object, closestFirst?: Boolean, maxResults?: Number, lod1?: RayLod@1.52, lod2?: RayLod@1.52, unique?: Boolean@1.70] -> [hit: [position: PositionASL, normal: Vector3, object: Object, parent: Object, selections: String[], surface: String], ...]
  lineIntersectsSurfaces [rays: [ray?: [begin: PositionASL, end: PositionASL, option?: Any, ...], ...]] -> [hit: [position: PositionASL, normal: Vector3, object: Object, parent: Object, selections: String[], surface: String], ...] @2.20

lineIntersectsWith (0.50, global arguments) The objects lying on the line between two ASL positions.
  lineIntersectsWith [begin: PositionASL, end: PositionASL, ignore1?: Object, ignore2?: Object, sortByDistance?: Boolean] -> [object: Object, ...]
  lineIntersectsWith [rays: [ray?: [begin: PositionASL, end: PositionASL, option?: Any, ...], ...]] -> [object: Object, ...] @2.20

ln (0.50) The logarithm of a number to base e.
  ln x: Number -> Number

log (0.50) The logarithm of a number to base 10.
  log x: Number -> Number

matrixMultiply (1.92) The product of two matrices.
  matrix1: Any[] matrixMultiply matrix2: Any[] -> [row: Number[], ...]

matrixTranspose (1.92) A matrix with its rows and columns swapped.
  matrixTranspose matrix: Any[] -> [row: Number[], ...]

max (0.50) The larger of two numbers.
  a: Number max b: Number -> Number

min (0.50) The lesser of two numbers.
  a: Number min b: Number -> Number

mod (0.50) The remainder left after dividing one number by another.
  a: Number mod b: Number -> Number

not (0.50) Turns true into false and false into true.
  not a: Boolean -> Boolean

or (0.50) True when either side is true; code on the right runs only if needed.
  a: Boolean or b: Boolean -> Boolean
  a: Boolean or b: Code -> Boolean

pi (0.50) The circle constant, about 3.14159.
  pi -> Number

rad (0.50) Turns degrees into radians.
  rad value: Number -> Number

random (0.50) A random number below a limit, or one from a bell curve or a seed.
  random x: Number -> Number
  random [min: Number, mid: Number, max: Number] -> Number @1.56
  seed: Number random x: Number -> Number @1.68
  seed: Number random [x: Number, y: Number] -> Number @1.68

round (0.50) The whole number nearest to a value.
  round value: Number -> Number

setVectorDir (0.50, local arguments, global effect) Points an object's nose along a vector.
  object: Object setVectorDir vectorDir: Vector3 -> Nothing

setVectorDirAndUp (0.50, local arguments, global effect) Orients an object by its forward and up vectors.
  vehicle: Object setVectorDirAndUp [vectorDir: Vector3, vectorUp: Vector3] -> Nothing

setVectorUp (0.50, local arguments, global effect) Tilts an object so that its top points along a vector.
  object: Object setVectorUp vectorUp: Vector3 -> Nothing

sin (0.50) The sine of an angle in degrees.
  sin x: Number -> Number

sqrt (0.50) The square root of a number.
  sqrt x: Number -> Number

tan (0.50) The tangent of an angle in degrees.
  tan x: Number -> Number

terrainIntersect (0.50) True if the ground blocks the line between two AGL positions.
  terrainIntersect [start: PositionAGL, end: PositionAGL] -> Boolean

terrainIntersectASL (0.50) True if the ground blocks the line between two ASL positions.
  terrainIntersectASL [start: PositionASL, end: PositionASL] -> Boolean

terrainIntersectAtASL (1.68) The point where a line between two ASL positions meets the ground.
  terrainIntersectAtASL [start: PositionASL, end: PositionASL] -> [x: Number, y: Number, z: Number]

tg (0.50) The tangent of an angle in degrees; same as tan.
  tg x: Number -> Number

toFixed (1.66) Writes a number with a set count of decimals, or sets that as the default.
  toFixed decimals: Number -> Nothing @1.72
  number: Number toFixed decimals: Number -> String

true (0.50) The Boolean value for yes.
  true -> Boolean

vectorAdd (1.22) The sum of two vectors.
  vector1: Number[] vectorAdd vector2: Number[] -> [component: Number, ...]

vectorCos (1.22) How aligned two vectors are, as the cosine of their angle.
  vector1: Number[] vectorCos vector2: Number[] -> Number

vectorCrossProduct (1.22) The cross product, a vector at right angles to two others.
  vector1: Number[] vectorCrossProduct vector2: Number[] -> [x: Number, y: Number, z: Number]

vectorDiff (1.22) The left vector minus the right one.
  vector1: Number[] vectorDiff vector2: Number[] -> [value: Number, ...]

vectorDir (0.50, global arguments) The unit vector along which an object faces.
  vectorDir object: Object -> Vector3

vectorDirVisual (1.32, global arguments) The unit vector along which an object faces, as rendered.
  vectorDirVisual object: Object -> Vector3

vectorDistance (1.22) The straight-line distance from one 3D point to another.
  vector1: Number[] vectorDistance vector2: Number[] -> Number

vectorDistanceSqr (1.22) The square of the distance from one 3D point to another.
  vector1: Number[] vectorDistanceSqr vector2: Number[] -> Number

vectorDotProduct (1.22) The scalar product of two vectors.
  vector1: Number[] vectorDotProduct vector2: Number[] -> Number

vectorFromTo (1.26) The unit vector that points from one position to another.
  vector1: Number[] vectorFromTo vector2: Number[] -> [x: Number, y: Number, z: Number]

vectorLinearConversion (1.92) Maps a number in a range to a point between two vectors.
  vectorLinearConversion [rangeFrom: Number, rangeTo: Number, rangeValue: Number, vectorFrom: Vector3, vectorTo: Vector3, clip?: Boolean] -> Vector3

vectorMagnitude (1.22) The length of a vector.
  vectorMagnitude vector: Number[] -> Number

vectorMagnitudeSqr (1.22) The square of a vector's length.
  vectorMagnitudeSqr vector: Number[] -> Number

vectorModelToWorld (1.72) Rotates a vector from an object's axes to the world's.
  object: Object vectorModelToWorld modelDir: Any[] -> [x: Number, y: Number, z: Number]

vectorModelToWorldVisual (1.72) Rotates a vector from an object's rendered axes to the world's.
  object: Object vectorModelToWorldVisual modelDir: Any[] -> [x: Number, y: Number, z: Number]

vectorMultiply (1.22) Scales a vector by a number, or element by element by another vector.
  vector: Number[] vectorMultiply factor: Number|Number[] -> [component: Number, ...]

vectorNormalized (1.26) A vector scaled to length 1; a zero vector stays zero.
  vectorNormalized vector: Number[] -> [x: Number, y: Number, z: Number]

vectorSide (2.14, global arguments) The unit vector pointing out of an object's side.
  vectorSide object: Object -> [x: Number, y: Number, z: Number]

vectorSideVisual (2.14, global arguments) The unit vector pointing out of an object's side, as rendered.
  vectorSideVisual object: Object -> [x: Number, y: Number, z: Number]

vectorUp (0.50, global arguments) The unit vector pointing out of an object's top.
  vectorUp object: Object -> Vector3

vectorUpVisual (1.32, global arguments) The unit vector pointing out of an object's top, as rendered.
  vectorUpVisual object: Object -> Vector3

vectorWorldToModel (1.72) Rotates a vector from the world's axes to an object's.
  object: Object vectorWorldToModel worldDir: Vector3 -> [x: Number, y: Number, z: Number]

vectorWorldToModelVisual (1.72) Rotates a vector from the world's axes to an object's rendered axes.
  object: Object vectorWorldToModelVisual worldDir: Any[] -> [x: Number, y: Number, z: Number]

|| (0.50) True when either side is true; code on the right runs only if needed.
  first: Boolean || second: Boolean -> Boolean
  first: Boolean || lazySecond: Code -> Boolean
`;
