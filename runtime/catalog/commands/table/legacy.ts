/** The old editor's commands, and those that no longer work. */
export const legacy = `
addEditorObject (0.50) Creates an object in the old editor and runs its create script.
  control: Control addEditorObject values: Any[] -> String

addMenu (0.50) Defines a menu button in the old editor.
  map: Control addMenu [text: String, priority: Number] -> Number

addMenuItem (0.50) Defines a menu entry in the old editor.
  control: Control addMenuItem values: Any[] -> Number

addPublicVariableEventHandler (0.50, global arguments, local effect) Runs code when another machine broadcasts a variable; deprecated.
  name: String addPublicVariableEventHandler code: Code -> Nothing
  name: String addPublicVariableEventHandler [target: Object|Group|Namespace, code: Code] -> Nothing @1.46

allow3DMode (0.50) Permits or forbids the old editor's 3D view.
  map: Control allow3DMode bool: Boolean -> Nothing

allowFileOperations (0.50) Permits or forbids loading and saving in the old editor.
  map: Control allowFileOperations bool: Boolean -> Nothing

allSites (0.50) Every site on the map; deprecated.
  allSites -> Any[]

camPrepareBank (0.50) Does nothing; was meant to queue a camera's roll.
  camera: Object camPrepareBank bank: Number -> Nothing

camPrepareDir (0.50) Does nothing; was meant to queue a camera's heading.
  camera: Object camPrepareDir direction: Number -> Nothing

camPrepareDive (0.50) Does nothing; was meant to queue a camera's pitch.
  camera: Object camPrepareDive dive: Number -> Nothing

camPrepareFovRange (0.50) Does nothing; was meant to queue automatic zoom limits.
  camera: Object camPrepareFovRange [minFovRange: Number, maxFovRange: Number] -> Nothing

camSetBank (0.50) Does nothing; was meant to roll a camera.
  camera: Object camSetBank bank: Number -> Nothing

camSetDive (0.50) Does nothing; was meant to pitch a camera.
  camera: Object camSetDive dive: Number -> Nothing

camSetFovRange (0.50, local arguments, local effect) Does nothing; was meant to limit a camera's automatic zoom.
  camera: Object camSetFovRange [minFovRange: Number, maxFovRange: Number] -> Nothing

clearOverlay (0.50) Empties the old editor's open overlay.
  clearOverlay map: Control -> Nothing

closeOverlay (0.50) Leaves the old editor's overlay and discards its changes.
  closeOverlay map: Control -> Nothing

collapseObjectTree (0.50) Folds up the old editor's object tree.
  collapseObjectTree map: Control -> Nothing

commitOverlay (0.50) Applies the changes in the old editor's overlay.
  commitOverlay map: Control -> Nothing

createMenu (0.50) Builds a menu defined earlier in the old editor.
  map: Control createMenu index: Number -> Nothing

createSite (0.50) Spawns a site at a position; deprecated.
  type: String createSite pos: Position -> Object

createTarget (0.50) Makes an AI target record.
  object: Object createTarget [type: String, position: Position|Object, typeAccuracy: Number, posAccuracy: Number] -> Any

debugFSM (0.50) Writes FSM debug output; believed to do nothing in the retail game.
  FSMhandle: Number debugFSM true: Boolean -> Nothing

debugLog (0.50) Writes a value to debug output; does nothing in the retail game.
  debugLog anything: Any -> Nothing

deleteEditorObject (0.50) Removes an unlinked object from the old editor.
  map: Control deleteEditorObject object: String -> Any

deleteSite (0.50) Removes a site from the map; deprecated.
  deleteSite site: Object -> Nothing

deleteTarget (0.50) Removes an AI target record.
  deleteTarget target: Any -> Nothing

disableDebriefingStats (1.00) Meant to hide the debriefing's score table; does not work.
  disableDebriefingStats -> Nothing

drawLink (0.50) Connects two objects with a line or arrow in the old editor.
  control: Control drawLink values: Any[] -> Nothing

editObject (0.50) Opens an object's properties in the old editor.
  map: Control editObject object: String -> Any

editorSetEventHandler (0.50) Sets the code for one of the old editor's events.
  map: Control editorSetEventHandler [handlername: String, function: String] -> Nothing

evalObjectArgument (0.50) The evaluated value of an object's argument in the old editor.
  map: Control evalObjectArgument [object: String, argument: String] -> Any

execEditorScript (0.50) Runs a script on an object in the old editor.
  control: Control execEditorScript values: Any[] -> Any

findCover (0.50) Meant to find an object to hide behind; does not work in Arma 3.
  object: Object findCover [position: Position, hidePosition: PositionATL|Number, maxDistance?: Number, minDistance?: Number, visibilityPosition?: Position, ignoreObject?: Object] -> Object

findEditorObject (0.50) Looks up an object in the old editor.
  map: Control findEditorObject value: Any|Any[] -> String

fromEditor (0.50) True if an agent team was placed in the editor.
  fromEditor teamMember: TeamMember -> Boolean

getEditorCamera (0.50) The camera that the old editor looks through.
  getEditorCamera map: Control -> Object

getEditorMode (0.50) Which view mode the old editor is in.
  getEditorMode map: Control -> String

getEditorObjectScope (0.50) The access level of an object in the old editor.
  map: Control getEditorObjectScope object: String -> String

getObjectArgument (0.50) The text of an object's argument in the old editor.
  map: Control getObjectArgument [object: Object|String, argument: String] -> String

getObjectChildren (0.50) The objects beneath another in the old editor's tree.
  map: Control getObjectChildren object: String -> Any[]

getObjectProxy (0.50) The scene object standing in for an object in the old editor.
  map: Control getObjectProxy object: String -> Object

getPersonUsedDLCs (1.36, global arguments) The DLCs that a unit's gear and vehicle come from.
  getPersonUsedDLCs unit: Object -> [value: Number, ...]

importAllGroups (0.50) Brings the mission's groups into the old real-time editor.
  importAllGroups map: Control -> Nothing

insertEditorObject (0.50) Adds an object to the old editor without running its create script.
  control: Control insertEditorObject values: Any[] -> String

isRealTime (0.50) True if the old editor is working on the live mission.
  isRealTime map: Control -> Boolean

isShowing3DIcons (0.50) True if the old editor displays icons in the 3D view.
  isShowing3DIcons map: Control -> Boolean

listObjects (0.50) The old editor's objects of one type.
  map: Control listObjects type: String -> Any[]

loadOverlay (0.50) Opens the old editor's dialog for choosing an overlay.
  map: Control loadOverlay config: Config -> Nothing

lookAtPos (0.50) Centers the old editor's view on a position.
  map: Control lookAtPos position: Position -> Nothing

moveObjectToEnd (0.50) Makes the old editor draw an object after all the others.
  map: Control moveObjectToEnd object: String -> Nothing

moveTarget (0.50) Updates the position and accuracy of an AI target record.
  target: Any moveTarget [position: Any[], typeAccuracy: Number, posAccuracy: Number] -> Boolean

netObjNull (1.00) The null value of the network object type, which Arma 3 does not use.
  netObjNull -> NetObject

newOverlay (0.50) Opens the old editor's dialog for making an overlay.
  map: Control newOverlay config: Config -> Nothing

nextMenuItemIndex (0.50) The next free menu entry index in the old editor.
  nextMenuItemIndex map: Control -> Number

nMenuItems (0.50) How many custom entries a menu of the old editor has.
  map: Control nMenuItems menuName: String -> Number
  map: Control nMenuItems index: Number -> Number

onDoubleClick (0.50) Sets code to run on a double click in the old editor's map.
  map: Control onDoubleClick command: String -> Any

onShowNewObject (0.50) Sets code to run when New Object is chosen in the old editor.
  map: Control onShowNewObject command: String -> Any

removeDrawIcon (0.50) Erases an object's icon in the old editor.
  map: Control removeDrawIcon [object: Object, stringidentifier: String] -> Nothing

removeDrawLinks (0.50) Erases an object's link lines in the old editor.
  control: Control removeDrawLinks values: Any[] -> Nothing

removeMenuItem (0.50) Deletes a custom menu entry in the old editor.
  map: Control removeMenuItem index: Number -> Nothing
  control: Control removeMenuItem text: String -> Nothing

restartEditorCamera (0.50) Recreates the old editor's camera.
  restartEditorCamera map: Control -> Nothing

saveOverlay (0.50) Stores the old editor's open overlay.
  saveOverlay map: Control -> Nothing

selectedEditorObjects (0.50) The objects selected in the old editor.
  selectedEditorObjects map: Control -> Any[]|Nothing

selectEditorObject (0.50) Adds an object to the old editor's selection.
  map: Control selectEditorObject object: String -> Any

setDrawIcon (0.50) Gives an object an icon in the old editor.
  control: Control setDrawIcon values: Any[] -> Nothing

setEditorMode (0.50) Switches the old editor between its map, 3D and preview views.
  map: Control setEditorMode mode: String -> Nothing

setEditorObjectScope (0.50) Limits what the user may do with objects in the old editor.
  map: Control setEditorObjectScope [objects: Any, editorType: String, condition: String, scope: String, subordinatesAlso: Boolean] -> Nothing

setFromEditor (0.50) Flags a team member as having been placed in the editor.
  teamMember: TeamMember setFromEditor fromEditor: Boolean -> Nothing

setHideBehind (0.50) Meant to give an AI a place to hide; does not work in Arma 3.
  object: Object setHideBehind [objectWhereHide: Object, hidePosition: Any[]] -> Nothing

setObjectArguments (0.50) Changes an object's arguments in the old editor.
  control: Control setObjectArguments values: Any[] -> Any

setObjectProxy (0.50) Chooses the scene object standing in for an object in the old editor.
  map: Control setObjectProxy [object: String, proxy: Object] -> Any

setPlayable (0.50) Turns a unit into a slot for joining players and team switch.
  setPlayable unit: Object -> Nothing

setPosASL2 (0.50) Does nothing any more; use setPosWorld.
  object: Object setPosASL2 pos: PositionASL -> Nothing

setVisibleIfTreeCollapsed (0.50) Keeps an object showing in the old editor when its branch is folded.
  map: Control setVisibleIfTreeCollapsed [object: String, visible: Boolean] -> Nothing

show3DIcons (0.50) Switches the old editor's 3D icons on or off.
  map: Control show3DIcons bool: Boolean -> Nothing

showLegend (0.50) Switches the old editor's map legend on or off.
  map: Control showLegend bool: Boolean -> Nothing

showNewEditorObject (0.50) Opens the old editor's dialog for placing an object.
  control: Control showNewEditorObject values: Any[] -> Any

textLog (0.50) Writes a value to debug output; does nothing in the retail game.
  textLog anything: Any -> Nothing

textLogFormat (0.50) Writes formatted text to debug output; does nothing in the retail game.
  textLogFormat [format: String, arg1: Any, arg2: Any, argN: Any] -> Nothing

unlockAchievement (0.50) Meant to award an achievement; obsolete and always false in Arma 3.
  unlockAchievement name: String -> Boolean

updateDrawIcon (0.50) Changes an object's icon in the old editor.
  control: Control updateDrawIcon values: Any[] -> Nothing

updateMenuItem (0.50) Changes a menu entry's label and command in the old editor.
  map: Control updateMenuItem [menuitemindex: Number, text: String, command: String] -> Nothing

updateObjectTree (0.50) Refreshes the old editor's object tree.
  updateObjectTree map: Control -> Nothing
`;
