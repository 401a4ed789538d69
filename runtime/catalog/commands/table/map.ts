/** The map and its markers. */
export const map = `
allMapMarkers (0.50) The name of every marker, including those players placed.
  allMapMarkers -> String[]

createMarker (0.50, global effect) Makes a map marker on every machine.
  createMarker [name: String, position: Position|Object, channel?: Number@2.02, creator?: Object@2.02] -> String

createMarkerLocal (0.50, local effect) Makes a map marker on this machine only.
  createMarkerLocal [name: String, position: Position|Object, channel?: Number@2.02, creator?: Object@2.02] -> String

ctrlMapAnimAdd (0.50, local arguments, local effect) Queues a pan and zoom step on a map control.
  map: Control ctrlMapAnimAdd [time: Number, zoom: Number, position: Position|Object] -> Nothing

ctrlMapAnimClear (0.50, local arguments, local effect) Drops a map control's queued animation steps.
  ctrlMapAnimClear control: Control -> Nothing

ctrlMapAnimCommit (0.50, local arguments, local effect) Starts a map control's queued animation.
  ctrlMapAnimCommit mapControl: Control -> Nothing

ctrlMapAnimDone (0.50, local arguments, local effect) True once a map control's animation has ended.
  ctrlMapAnimDone control: Control -> Boolean

ctrlMapCursor (0.50) Swaps one of a map control's mouse cursors for another.
  control: Control ctrlMapCursor [defaultCursor: String, newCursor: String] -> Nothing

ctrlMapDir (2.14) How far a map control is rotated, in degrees.
  ctrlMapDir control: Control -> Number

ctrlMapMouseOver (0.50) What lies under the pointer on a map control.
  ctrlMapMouseOver control: Control -> Any[]

ctrlMapPosition (2.08) A map control's screen rectangle, as [x, y, w, h].
  ctrlMapPosition map: Control -> [x: Number, y: Number, w: Number, h: Number]

ctrlMapScale (0.50) A map control's zoom level.
  ctrlMapScale control: Control -> Number

ctrlMapScreenToWorld (0.50) The 2D world position under a screen point on a map control.
  control: Control ctrlMapScreenToWorld [x: Number, y: Number] -> [x: Number, y: Number]

ctrlMapSetPosition (2.06) Moves and resizes a map control at once, updating its center.
  map: Control ctrlMapSetPosition [x?: Number, y?: Number, w?: Number, h?: Number] -> Nothing

ctrlMapWorldToScreen (0.50) The screen point where a map control shows a world position.
  control: Control ctrlMapWorldToScreen position: Any[] -> [x: Number, y: Number]

deleteMarker (0.50, global effect) Removes a map marker on every machine.
  deleteMarker name: String -> Nothing

deleteMarkerLocal (0.50, local effect) Removes a map marker on this machine only.
  deleteMarkerLocal markerName: String -> Nothing

drawArrow (0.50) Paints an arrow on a map control for one frame.
  map: Control drawArrow [from: Position|Object, to: Position|Object, color: Color] -> Nothing

drawEllipse (0.50) Paints an ellipse on a map control for one frame.
  map: Control drawEllipse [centre: Object|Position, a: Number, b: Number, angle: Number, color: Color, fill: String, alignWithMap?: Boolean@2.18] -> Nothing

drawIcon (0.50, local effect) Paints an icon and label on a map control for one frame.
  map: Control drawIcon [texture: String, color: Color, position: Position|Object, width: Number, height: Number, angle: Number, text?: String, shadow?: Boolean|Number, textSize?: Number@0.72, font?: String@0.72, align?: Alignment@0.72] -> Nothing

drawLine (0.50) Paints a line on a map control for one frame.
  map: Control drawLine [from: Object|Position, to: Object|Position, color: Color, width?: Number@2.18] -> Nothing

drawLocation (0.50) Paints a location on the 2D editor's map.
  control: Control drawLocation location: Location -> Nothing

drawPolygon (1.58) Paints a polygon's outline on a map control for one frame.
  map: Control drawPolygon [polygon: Position3D[], color: Color] -> Nothing

drawRectangle (0.50) Paints a rectangle on a map control for one frame.
  map: Control drawRectangle [centre: Object|Position, halfWidth: Number, halfHeight: Number, angle: Number, color: Color, fill: String, alignWithMap?: Boolean@2.18] -> Nothing

drawTriangle (1.76) Paints outlined or filled triangles on a map control for one frame.
  map: Control drawTriangle [vertices: Position[], color: Color, fill?: String] -> Nothing

drawXPolygon (2.20) Paints a polygon with a chosen number of sides on a map control.
  map: Control drawXPolygon [n: Number, centre: Object|Position, a: Number, b: Number, angle: Number, color: Color, fill: String, alignWithMap?: Boolean] -> Nothing

forcedMap (1.62) Whether the map is being forced open.
  forcedMap -> [forceMapForced: Boolean, openMapForced: Boolean]

forceMap (0.50, local effect) Covers the screen with a map that takes no input.
  forceMap show: Boolean -> Nothing

getElevationOffset (0.50) The amount the terrain's config adds to displayed heights.
  getElevationOffset -> Number

getMarkerColor (0.50) The name of a marker's color; same as markerColor.
  getMarkerColor markerName: String -> String

getMarkerPos (0.50, local effect) Where a marker is; same as markerPos.
  getMarkerPos markerName: String -> PositionAGL
  getMarkerPos [markerName: String, preserveElevation?: Boolean] -> PositionAGL @1.94

getMarkerSize (0.50, global arguments) A marker's two half-axes; same as markerSize.
  getMarkerSize markerName: String -> [aAxis: Number, bAxis: Number]

getMarkerType (0.50, global arguments) A marker's icon class; same as markerType.
  getMarkerType markerName: String -> String

getObjectID (2.10) The ID that the terrain tools gave to a map object.
  getObjectID object: Object -> String

mapAnimAdd (0.50, local effect) Queues a pan and zoom step on the main map.
  mapAnimAdd [time: Number, zoom: Number, position: Object|Position] -> Nothing

mapAnimClear (0.50, local arguments, local effect) Drops the main map's queued animation steps.
  mapAnimClear -> Nothing

mapAnimCommit (0.50, local arguments, local effect) Starts the main map's queued animation.
  mapAnimCommit -> Nothing

mapAnimDone (0.50, local arguments, local effect) True once the main map's animation has ended.
  mapAnimDone -> Boolean

mapCenterOnCamera (0.50) Centers a map control on the camera, once or continuously.
  mapCenterOnCamera minimap: Control -> [x: Number, y: Number, z: Number] @1.48
  mainmap: Control mapCenterOnCamera enable: Boolean -> Any[]|Nothing

markerAlpha (0.50, global arguments) A marker's opacity, from 0 to 1.
  markerAlpha markerName: String -> Number

markerBrush (0.50) The fill pattern of an area marker.
  markerBrush name: String -> String

markerChannel (2.02) The number of the chat channel a marker was placed in.
  markerChannel marker: String -> Number

markerColor (0.50) The name of a marker's color.
  markerColor markerName: String -> String

markerDir (0.50, global arguments) A marker's rotation, in degrees.
  markerDir markerName: String -> Number

markerDrawPriority (2.14) The number that decides which markers are drawn on top.
  markerDrawPriority markerName: String -> Number

markerPolyline (2.02) The points of a line marker, as a flat list of x and y values.
  markerPolyline marker: String -> [coordinate: Number, ...]

markerPos (0.50) Where a marker is on the map.
  markerPos markerName: String -> PositionAGL
  markerPos [markerName: String, preserveElevation?: Boolean] -> PositionAGL @1.94

markerShadow (2.04) True if a marker casts a shadow on the map.
  markerShadow marker: String -> Boolean

markerShape (0.50, global arguments) Whether a marker is an ICON, RECTANGLE, ELLIPSE or POLYLINE.
  markerShape name: String -> String

markerSize (0.50, global arguments) A marker's two half-axes.
  markerSize markerName: String -> [aAxis: Number, bAxis: Number]

markerText (0.50, global arguments) The label beside a marker.
  markerText markerName: String -> String

markerType (0.50, global arguments) A marker's icon class from CfgMarkers.
  markerType markerName: String -> String

onMapSingleClick (0.50) Sets code to run when the player clicks the main map.
  onMapSingleClick command: Code|String -> Nothing
  params: Any onMapSingleClick command: Code|String -> Nothing

openMap (0.50, local effect) Shows or hides the main map, optionally keeping it open.
  openMap show: Boolean -> Boolean
  openMap [show: Boolean, forced?: Boolean] -> Boolean

posWorldToScreen (0.50) The screen point where a map control shows a world position.
  map: Control posWorldToScreen position: Position -> [x: Number, y: Number]

setMarkerAlpha (0.50, global effect) Changes a marker's opacity, from 0 to 1, on every machine.
  marker: String setMarkerAlpha alpha: Number -> Nothing

setMarkerAlphaLocal (0.50, local effect) Changes a marker's opacity, from 0 to 1, on this machine only.
  marker: String setMarkerAlphaLocal alpha: Number -> Nothing

setMarkerBrush (0.50, global effect) Changes an area marker's fill pattern, on every machine.
  marker: String setMarkerBrush brush: MarkerBrush -> Nothing

setMarkerBrushLocal (0.50, local effect) Changes an area marker's fill pattern, on this machine only.
  marker: String setMarkerBrushLocal brush: MarkerBrush -> Nothing

setMarkerColor (0.50, global effect) Recolors a marker, on every machine.
  marker: String setMarkerColor color: MarkerColor -> Nothing

setMarkerColorLocal (0.50, global arguments, local effect) Recolors a marker, on this machine only.
  marker: String setMarkerColorLocal color: MarkerColor -> Nothing

setMarkerDir (0.50, global effect) Rotates a marker to an angle in degrees, on every machine.
  markerName: String setMarkerDir angle: Number -> Nothing

setMarkerDirLocal (0.50, local effect) Rotates a marker to an angle in degrees, on this machine only.
  markerName: String setMarkerDirLocal angle: Number -> Nothing

setMarkerDrawPriority (2.14, local effect) Decides which markers a marker is drawn over; higher is on top.
  markerName: String setMarkerDrawPriority priority: Number -> Nothing

setMarkerPolyline (2.02, global effect) Gives a line marker its points, on every machine.
  marker: String setMarkerPolyline path: Any[] -> Nothing

setMarkerPolylineLocal (2.02, local effect) Gives a line marker its points, on this machine only.
  marker: String setMarkerPolylineLocal path: Any[] -> Nothing

setMarkerPos (0.50, global effect) Moves a marker, on every machine.
  marker: String setMarkerPos position: Position|Object -> Nothing

setMarkerPosLocal (0.50, local effect) Moves a marker, on this machine only.
  marker: String setMarkerPosLocal position: Position|Object -> Nothing

setMarkerShadow (2.04, global effect) Shows or hides a marker's shadow, on every machine.
  marker: String setMarkerShadow shadowState: Boolean -> Nothing

setMarkerShadowLocal (2.04, local effect) Shows or hides a marker's shadow, on this machine only.
  marker: String setMarkerShadowLocal shadowState: Boolean -> Nothing

setMarkerShape (0.50, global effect) Makes a marker an icon, rectangle, ellipse or line, on every machine.
  marker: String setMarkerShape shape: MarkerShape -> Nothing

setMarkerShapeLocal (0.50, local effect) Makes a marker an icon, rectangle, ellipse or line, on this machine only.
  marker: String setMarkerShapeLocal shape: MarkerShape -> Nothing

setMarkerSize (0.50, global effect) Resizes a marker, on every machine.
  marker: String setMarkerSize [a: Number, b: Number] -> Nothing

setMarkerSizeLocal (0.50, local effect) Resizes a marker, on this machine only.
  marker: String setMarkerSizeLocal [a: Number, b: Number] -> Nothing

setMarkerText (0.50, global effect) Changes a marker's label, on every machine.
  markerName: String setMarkerText text: String -> Nothing

setMarkerTextLocal (0.50, local effect) Changes a marker's label, on this machine only.
  markerName: String setMarkerTextLocal text: String -> Nothing

setMarkerType (0.50, global effect) Changes a marker's icon, on every machine.
  markerName: String setMarkerType type: String -> Nothing

setMarkerTypeLocal (0.50, local effect) Changes a marker's icon, on this machine only.
  markerName: String setMarkerTypeLocal type: String -> Nothing

showMap (0.50) Once permitted or forbade the map; does nothing in Arma 3.
  showMap show: Boolean -> Nothing

shownMap (0.50) True if the player's map is permitted.
  shownMap -> Boolean

visibleMap (0.50) True while the main map is open.
  visibleMap -> Boolean
`;
