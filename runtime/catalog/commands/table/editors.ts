/** Eden and Zeus. */
export const editors = `
add3DENConnection (1.56) Links Eden entities, for example by syncing or grouping them.
  add3DENConnection [type: String, from: Any, to: EdenEntity] -> Boolean|Nothing

add3DENEventHandler (1.56) Registers code to run on an Eden Editor event.
  add3DENEventHandler [type: String, code: Code|String] -> Number

add3DENLayer (1.56) Creates an Eden layer and returns its ID.
  parentLayerID: Number add3DENLayer name: String -> Number

addCuratorAddons (1.16) Lets a Zeus use the content of some addons.
  curatorObj: Object addCuratorAddons addons: Any[] -> Nothing

addCuratorCameraArea (1.16, server only) Defines a circle that a Zeus camera may move within.
  curatorObj: Object addCuratorCameraArea [cameraAreaID: Number, position: Position, radius: Number] -> Nothing

addCuratorEditableObjects (1.16, server only) Lets a Zeus edit the listed objects.
  curatorObj: Object addCuratorEditableObjects [objects: Object[], addCrew?: Boolean] -> Nothing

addCuratorEditingArea (1.16, server only) Defines a circle that governs where a Zeus may edit.
  curatorObj: Object addCuratorEditingArea [editAreaID: Number, position: Position, radius: Number] -> Nothing

addCuratorPoints (1.16, server only) Changes a Zeus's resource points, which stay between 0 and 1.
  curatorObj: Object addCuratorPoints points: Number -> Nothing

addCuratorSelected (2.14) Extends the current Zeus selection.
  addCuratorSelected items: Any[] -> Nothing

all3DENEntities (1.56) Everything placed in the Eden scenario, grouped by kind.
  all3DENEntities -> Any[]

allCurators (1.16) Every Zeus logic in the mission.
  allCurators -> Object[]

allowCuratorLogicIgnoreAreas (1.16, server only) Lets a Zeus use modules beyond the editing areas.
  curatorObj: Object allowCuratorLogicIgnoreAreas allow: Boolean -> Nothing

assignCurator (1.16, server only) Gives a player control of a Zeus logic.
  player: Object assignCurator curatorObj: Object -> Nothing

clear3DENAttribute (1.56) Wipes an attribute's value on an Eden entity.
  entity: Any clear3DENAttribute attribute: String -> Boolean

clear3DENInventory (1.56) Drops the custom inventory saved for Eden entities.
  clear3DENInventory entities: Any[] -> Nothing

collect3DENHistory (1.56) Runs code so that its Eden edits undo as a single step.
  collect3DENHistory code: Code -> Nothing
  [text: String|Nothing, tooltip?: String, icon?: String] collect3DENHistory code: Code -> Nothing @2.06

create3DENComposition (1.56) Places a ready-made set of entities in Eden.
  create3DENComposition [configPath: Config, position: Position] -> [value: EdenEntity, ...]

create3DENEntity (1.56) Places one object, trigger, logic, waypoint or marker in Eden.
  create3DENEntity [mode: String, class: String, position: Position, isEmpty?: Boolean] -> Any
  group: Group create3DENEntity [mode: String, class: String, position: Position] -> Any

curatorAddons (1.16) The addons whose content a Zeus may use.
  curatorAddons curatorObj: Object -> [text: String, ...]

curatorCamera (1.16) The camera of the open Zeus interface.
  curatorCamera -> Object

curatorCameraArea (1.16) The circles that a Zeus camera may move within.
  curatorCameraArea curatorObj: Object -> [entry: [cameraAreaID: Number, position: Position, radius: Number], ...]

curatorCameraAreaCeiling (1.16) The greatest height a Zeus camera may reach.
  curatorCameraAreaCeiling curatorObj: Object -> Number

curatorCoef (1.16) The cost multiplier of a Zeus action.
  curatorObj: Object curatorCoef action: String -> Number

curatorEditableObjects (1.16, global arguments) The objects a Zeus may edit.
  curatorEditableObjects curatorObj: Object -> Object[]

curatorEditingArea (1.16) The circles that govern where a Zeus may edit.
  curatorEditingArea curator: Object -> Any[]

curatorEditingAreaType (1.16) Whether a Zeus edits inside or outside the editing areas.
  curatorEditingAreaType curator: Object -> Boolean

curatorMouseOver (1.16, local arguments) The entity under the pointer in Zeus.
  curatorMouseOver -> Object

curatorPoints (1.16) A Zeus's remaining resources, from 0 to 1.
  curatorPoints curatorObj: Object -> Number

curatorRegisteredObjects (1.16) The objects registered for a Zeus, with their settings.
  curatorRegisteredObjects curator: Object -> [object: Object, ...]

curatorSelected (1.16) The objects, groups, waypoints and markers selected in Zeus.
  curatorSelected -> [objects: Object[], groups: Group[], waypoints: Waypoint[], markers: String[]]

curatorSelectionPreset (2.14) The objects saved in a Zeus selection preset.
  curatorSelectionPreset numkey: Number -> [object: Object, ...]

curatorWaypointCost (1.16) What a Zeus pays to place a waypoint.
  curatorWaypointCost curatorObj: Object -> Number

current3DENOperation (1.56) The name of the edit under way in Eden, such as a move or rotation.
  current3DENOperation -> String

delete3DENEntities (1.56) Removes entities from the Eden scenario.
  delete3DENEntities entities: Any[] -> Nothing

do3DENAction (1.56) Runs one of Eden's named editor actions.
  do3DENAction action: String -> Nothing

edit3DENMissionAttributes (1.56) Shows Eden's window for a section of scenario attributes.
  edit3DENMissionAttributes section: String -> Nothing

get3DENActionState (1.56) Whether an Eden action is toggled on, as a number.
  get3DENActionState action: String -> Number

get3DENAttribute (1.56) Reads one attribute of an Eden entity.
  entity: Any[]|Group|Number|Object|String get3DENAttribute attribute: String -> Any[]

get3DENAttributes (2.18) Reads an Eden entity's attributes, optionally for one category.
  value: Number|String get3DENAttributes text: String -> Any[]
  entity: Object get3DENAttributes category: Any -> Any[]

get3DENCamera (1.56) The camera that Eden looks through.
  get3DENCamera -> Object

get3DENConnections (1.56) The links between an Eden entity and others.
  get3DENConnections entity: Any -> Any[]

get3DENEntity (1.56) Finds an Eden entity by its ID.
  get3DENEntity id: Number -> Any

get3DENEntityID (1.56) The lasting ID number of an Eden entity.
  get3DENEntityID entity: Any -> Number

get3DENGrid (1.56) Eden's snapping step for moving, rotating or scaling.
  get3DENGrid type: String -> Number

get3DENIconsVisible (1.56) Whether Eden draws icons on the map and in the scene.
  get3DENIconsVisible -> [showMap: Boolean, showScene: Boolean]

get3DENLayer (2.18) The ID of the Eden layer that holds an entity.
  get3DENLayer value: Number|String -> Number
  get3DENLayer edenEntity: Object -> Number

get3DENLayerEntities (1.56) The contents of an Eden layer, sublayers included.
  get3DENLayerEntities layerID: Number -> [value: EdenEntity, ...]

get3DENLinesVisible (1.56) Whether Eden draws lines on the map and in the scene.
  get3DENLinesVisible -> [showMap: Boolean, showScene: Boolean]

get3DENMissionAttribute (1.56) Reads one scenario attribute in Eden.
  section: String get3DENMissionAttribute class: String -> Any

get3DENMissionAttributes (2.18) Reads a whole section of scenario attributes in Eden.
  section: String get3DENMissionAttributes category: String -> Any[]

get3DENMouseOver (1.56) The entity under the pointer in Eden.
  get3DENMouseOver -> Any[]

get3DENParent (2.18) The entity directly above another in Eden's hierarchy.
  get3DENParent entity: Number|String -> Any

get3DENSelected (1.56) The entities of one kind that are selected in Eden.
  get3DENSelected type: String -> Any[]

getAssignedCuratorLogic (1.16, global arguments) The Zeus logic that a player controls.
  getAssignedCuratorLogic player: Object -> Object

getAssignedCuratorUnit (1.16) The player unit that controls a Zeus logic.
  getAssignedCuratorUnit curatorObj: Object -> Object

getMissionLayerEntities (1.56) The contents of an Eden layer while the mission is running.
  getMissionLayerEntities layerName: String|Number -> Any[]

ignore3DENHistory (2.18) Runs code without recording its Eden edits for undo.
  ignore3DENHistory code: Code -> Nothing

is3DEN (1.56) True while working in the Eden Editor.
  is3DEN -> Boolean

is3DENMultiplayer (1.56) True if Eden is running as a multiplayer session.
  is3DENMultiplayer -> Boolean

is3DENPreview (2.00) True while playing a preview launched from Eden.
  is3DENPreview -> Boolean

load3DENScenario (2.18) Opens a saved or blank scenario in Eden.
  load3DENScenario scenarioOrWorld: String -> Boolean

loadCuratorSelectionPreset (2.14) Selects the objects saved in a Zeus selection preset.
  loadCuratorSelectionPreset numkey: Number -> Nothing

move3DENCamera (1.56) Puts Eden's camera at a position.
  move3DENCamera [position: PositionASL, useOffset: Boolean] -> Nothing

objectCurators (1.16) The Zeus logics that may edit an object.
  objectCurators object: Object -> Object[]

openCuratorInterface (1.16, local effect) Brings up the Zeus screen for the player.
  openCuratorInterface -> Nothing

remove3DENConnection (1.56) Breaks a link between Eden entities.
  remove3DENConnection [type: String, from: EdenEntity[], to: EdenEntity] -> Boolean|Nothing

remove3DENEventHandler (1.56) Drops one Eden event handler by ID.
  remove3DENEventHandler [type: String, id: Number] -> Nothing

remove3DENLayer (1.56) Deletes a layer in Eden.
  remove3DENLayer layerID: Number -> Boolean

removeAll3DENEventHandlers (1.56) Drops all Eden handlers for one event.
  removeAll3DENEventHandlers type: String -> Nothing

removeAllCuratorAddons (1.16, server only) Takes every addon away from a Zeus.
  removeAllCuratorAddons curatorObj: Object -> Nothing

removeAllCuratorCameraAreas (1.16, server only) Lifts every area limit on a Zeus camera.
  removeAllCuratorCameraAreas curatorObj: Object -> Nothing

removeAllCuratorEditingAreas (1.16, server only) Drops every editing area that a Zeus has.
  removeAllCuratorEditingAreas curatorObj: Object -> Nothing

removeCuratorAddons (1.16, server only) Takes some addons away from a Zeus.
  curatorObj: Object removeCuratorAddons addons: String[] -> Nothing

removeCuratorCameraArea (1.16, server only) Drops one of a Zeus's camera areas by ID.
  curatorObj: Object removeCuratorCameraArea cameraAreaID: Number -> Nothing

removeCuratorEditableObjects (1.16, server only) Stops a Zeus from editing the listed objects.
  curatorObj: Object removeCuratorEditableObjects [objects: Object[], removeCrew?: Boolean] -> Nothing

removeCuratorEditingArea (1.16, server only) Drops one of a Zeus's editing areas by ID.
  curatorObj: Object removeCuratorEditingArea editAreaID: Number -> Nothing

save3DENInventory (1.56) Records the present gear of Eden entities in the scenario.
  save3DENInventory entities: Any[] -> Nothing

save3DENPreferences (2.18) Writes Eden's preferences to the player's profile.
  save3DENPreferences -> Boolean

set3DENAttachedCursorEntity (2.18) Puts an entity on Eden's cursor, ready for placing.
  set3DENAttachedCursorEntity entityHashMap: HashMap -> Nothing

set3DENAttribute (1.56) Changes one attribute of an Eden entity.
  entity: Any set3DENAttribute [class: String, value: Any] -> Boolean

set3DENAttributes (1.56) Changes several attributes of Eden entities at once.
  set3DENAttributes [attribute?: [entities: Any, class: String, value: Any], ...] -> Boolean

set3DENGrid (1.56) Changes Eden's snapping step for moving, rotating or scaling.
  set3DENGrid [type: String, value: Number] -> Nothing

set3DENIconsVisible (1.56) Shows or hides Eden's icons on the map and in the scene.
  set3DENIconsVisible [showMap: Boolean, showScene: Boolean] -> Nothing

set3DENLayer (1.56) Moves an Eden entity into a layer.
  entity: Any set3DENLayer layerID: Number -> Boolean

set3DENLinesVisible (1.56) Shows or hides Eden's lines on the map and in the scene.
  set3DENLinesVisible [showMap: Boolean, showScene: Boolean] -> Nothing

set3DENLogicType (1.70) Swaps the class of logic entities in Eden.
  objects: Object[] set3DENLogicType classname: String -> Nothing

set3DENMissionAttribute (1.56) Changes one scenario attribute in Eden.
  section: String set3DENMissionAttribute [class: String, value: Any] -> Nothing

set3DENMissionAttributes (1.56) Changes several scenario attributes in Eden at once.
  set3DENMissionAttributes [attribute?: [section: String, class: String, value: Any], ...] -> Nothing

set3DENModelsVisible (1.56) Shows or hides Eden's helper models, such as trigger areas.
  set3DENModelsVisible [map: Boolean, scene: Boolean] -> Nothing

set3DENObjectType (1.56) Swaps the class of objects in Eden.
  objects: Object[] set3DENObjectType classname: String -> Nothing

set3DENSelected (1.56) Replaces Eden's selection with the listed entities.
  set3DENSelected entities: Any[] -> Nothing

setCuratorCameraAreaCeiling (1.16, server only) Limits how high above the terrain a Zeus camera may go.
  curatorObj: Object setCuratorCameraAreaCeiling height: Number -> Nothing

setCuratorCoef (1.16) Changes the cost multiplier of a Zeus action.
  curatorObj: Object setCuratorCoef [action: CuratorAction, coef: Boolean|Number] -> Nothing

setCuratorEditingAreaType (1.16, server only) Chooses whether a Zeus edits inside or outside the editing areas.
  curatorObj: Object setCuratorEditingAreaType bool: Boolean -> Nothing

setCuratorSelected (2.14) Replaces the current Zeus selection.
  setCuratorSelected items: Any[] -> Nothing

setCuratorSelectionPreset (2.14) Saves objects as a Zeus selection preset.
  numkey: Number setCuratorSelectionPreset objects: Object[] -> Nothing

setCuratorWaypointCost (1.16, server only) Changes what a Zeus pays for waypoints.
  curatorObj: Object setCuratorWaypointCost cost: Number -> Nothing

showCuratorCompass (1.16) Switches the compass on the Zeus screen on or off.
  showCuratorCompass bool: Boolean -> Nothing

shownCuratorCompass (1.16) True if the Zeus screen has its compass on.
  shownCuratorCompass -> Boolean

unassignCurator (1.16, server only) Takes a Zeus logic away from its player.
  unassignCurator curatorObj: Object -> Nothing
`;
