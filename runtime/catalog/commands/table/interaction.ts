/** Actions, input and what the player is shown. */
export const interaction = `
action (0.50, global effect) Has a unit carry out an engine action, such as Eject or GetOut.
  action [name: String, argument?: Any, ...] -> Nothing
  unit: Object action [name: String, argument?: Any, ...] -> Nothing

actionIDs (1.64, global arguments, local effect) The IDs of the actions that addAction put on an object.
  actionIDs entity: Object -> [value: Number, ...]

actionKeys (0.50) The key codes bound to an input action.
  actionKeys [userAction: String] -> [text: String, ...] @2.08
  actionKeys userAction: String -> [value: Number, ...]

actionKeysEx (2.10) An input action's bindings, split into key, device and combo details.
  actionKeysEx userAction: String -> Any[]

actionKeysImages (0.50) The keys bound to an input action, as structured text with pictures.
  actionKeysImages userAction: String -> StructuredText
  actionKeysImages [userAction: String, maxKeys?: Number] -> StructuredText

actionKeysNames (0.50) The names of the keys bound to an input action, as one string.
  actionKeysNames userAction: String -> String
  actionKeysNames [userAction: String, maxKeys?: Number, inputDevicePriority?: String@1.36] -> String

actionKeysNamesArray (0.50) The names of the keys bound to an input action, as an array.
  actionKeysNamesArray userAction: String -> [name: String, ...]
  actionKeysNamesArray [userAction: String, maxKeys?: Number, inputDevicePriority?: String@1.36] -> [name: String, ...]

actionName (0.50) An input action's label in the game's language.
  actionName action: String -> String

actionNow (2.18, global effect) Has a unit carry out an engine action at once, skipping its animation.
  actionNow actionArray: Any[] -> Nothing
  unit: Object actionNow actionArray: Any[] -> Nothing

actionParams (1.64) The settings of an action created by addAction.
  entity: Object actionParams id: Number -> Any[]

addAction (0.50, global arguments, local effect) Puts a scripted entry in an object's action menu and returns its ID.
  object: Object addAction [title: String, script: Code|String, arguments?: Any, priority?: Number, showWindow?: Boolean, hideOnUse?: Boolean, shortcut?: String, condition?: String, radius?: Number@1.64, unconscious?: Boolean@1.64, selection?: String@1.70, memoryPoint?: String@1.82] -> Number

commandingMenu (0.50) The name of the open command menu, or an empty string.
  commandingMenu -> String

disableUserInput (0.50, local effect) Blocks or restores all of the player's keyboard and mouse input.
  disableUserInput state: Boolean -> Nothing

drawIcon3D (0.50, local effect) Paints an icon and label in the 3D world for one frame.
  drawIcon3D [texture: String, color: Color|[iconColor: Color, textColor: Color], position: PositionAGL, width: Number, height: Number, angle: Number, text?: String, shadow?: Boolean|Number, textSize?: Number, font?: String, textAlign?: Alignment, drawSideArrows?: Boolean, offsetX?: Number@2.04, offsetY?: Number@2.04] -> Nothing
  drawIcon3D [icon: HashMap, ...] -> Nothing @2.22

drawLaser (2.08, local effect) Paints a laser beam and its dot in the world for one frame.
  drawLaser [position: PositionASL, direction: Vector3, beamColor: Any[], dotColor: Any[], dotSize: Number, beamThickness: Number, beamMaxLength?: Number, isIR?: Boolean] -> Nothing

drawLine3D (0.50, local effect) Paints a line in the 3D world for one frame.
  drawLine3D [start: PositionAGL, end: PositionAGL, color: Color, width?: Number@2.18] -> Nothing

enableInfoPanelComponent (1.72) Permits or forbids a module on a vehicle's or unit's info panel.
  unit: Object enableInfoPanelComponent [panelID: String, componentClassOrType: String, enable: Boolean] -> Boolean
  [unit: Object, turretPath?: Any[]] enableInfoPanelComponent [panelID: String, componentClassOrType: String, enable: Boolean] -> Boolean

getUserMFDValue (1.70) The scripted numbers on a vehicle's cockpit displays.
  getUserMFDValue vehicle: Object -> [value: Number, ...]

groupSelectedUnits (0.50) The squad members that a leader has selected.
  groupSelectedUnits unit: Object -> Object[]

groupSelectUnit (0.50) Selects or deselects a member in the player's squad bar.
  player: Object groupSelectUnit [unit: Object, select: Boolean] -> Nothing

hiddenActions (2.22) The actions that are currently hidden.
  hiddenActions values: Any[] -> Any[]

hideActions (2.22) Sets which actions are hidden.
  hideActions values: Any[] -> Any

hint (0.50, local effect) Shows text in the hint box, with a sound.
  hint message: String|StructuredText -> Nothing

hintC (0.50, local effect) Shows a centered message that the player has to dismiss.
  hintC message: String -> Nothing
  title: String hintC message: Any[]|String|StructuredText -> Nothing

hintCadet (0.50, local effect) Shows a hint to players on cadet difficulty only.
  hintCadet text: String|StructuredText -> Nothing

hintSilent (0.50, local effect) Shows text in the hint box, with no sound.
  hintSilent text: String|StructuredText -> Nothing

HUDMovementLevels (0.50) The speed, altitude and heading limits marked on the HUD.
  HUDMovementLevels -> Any[]

infoPanel (1.72) The module showing on the player's left or right info panel.
  infoPanel infoPanelId: String -> Any[]

infoPanelComponentEnabled (1.72) True if a module may be shown on an info panel.
  unit: Object infoPanelComponentEnabled [panelID: String, componentClassOrType: String] -> Boolean
  [unit: Object, turretPath?: TurretPath] infoPanelComponentEnabled [panelID: String, componentClassOrType: String] -> Boolean

infoPanelComponents (1.72) The modules that an info panel can show.
  unit: Object infoPanelComponents panelID: String -> Any[]
  [unit: Object, turretPath?: Any[]] infoPanelComponents panelID: String -> Any[]

infoPanels (1.72) The info panels that a unit, vehicle or turret has.
  infoPanels unit: Object -> Any[]
  infoPanels [unit: Object, turretPath?: Any[]] -> Any[]

inputAction (0.50) How strongly an input action is being pressed; 0 when it is not.
  inputAction name: String -> Number

inputController (2.08) The state of a gamepad's buttons and axes.
  inputController input: Number -> Number

inputMouse (2.08) The state of a mouse button or a mouse and key combination.
  inputMouse button: Number -> Number
  inputMouse combocode: String -> Boolean

isActionMenuVisible (1.96) True while the action menu is on screen.
  isActionMenuVisible -> Boolean

openGPS (2.04) Shows or hides the minimap of a player who has a GPS.
  openGPS open: Boolean -> Boolean

removeAction (0.50, global arguments, local effect) Takes a scripted entry out of an object's action menu.
  unit: Object removeAction actionID: Number -> Nothing

removeAllActions (0.50, global arguments, local effect) Takes every scripted entry out of an object's action menu.
  removeAllActions object: Object -> Nothing

setCompassDeclination (2.18, local effect) Offsets the compass needle from map north.
  setCompassDeclination angleRad: Number -> Nothing

setCompassOscillation (0.50, local effect) Makes the player's compass needle swing.
  setCompassOscillation [angle: Number, frequencyMin: Number, frequencyMax: Number] -> Nothing

setHUDMovementLevels (0.50) Marks speed, altitude and heading limits on the HUD.
  setHUDMovementLevels [minSpeed: Number, maxSpeed: Number, minAlt: Number, maxAlt: Number, minDir: Number, maxDir: Number, targetOrPosition: Object|Position] -> Nothing

setInfoPanel (1.72) Shows a module on the player's left or right info panel.
  setInfoPanel [infoPanelId: String, componentClassOrType: String] -> Boolean

setUserActionText (0.50, global arguments, local effect) Relabels an action created by addAction.
  object: Object setUserActionText [actionIndex: Number, textMenu: String|StructuredText, textWindowBackground?: String|StructuredText@1.62, textWindowForeground?: String|StructuredText@1.62] -> Nothing

setUserMFDValue (1.70) Sends a number to a vehicle's cockpit displays.
  vehicle: Object setUserMFDValue [index: Number, value: Number, ...] -> Nothing

showCommandingMenu (0.50) Opens a command menu by name; an empty string closes it.
  showCommandingMenu name: String -> Nothing

showCompass (0.50) Permits or forbids the player's compass.
  showCompass show: Boolean -> Nothing

showGPS (0.50) Permits or forbids the player's GPS.
  showGPS show: Boolean -> Nothing

showHUD (0.50, local effect) Switches the whole HUD, or chosen parts of it, on or off.
  showHUD enable: Boolean -> Nothing
  showHUD [scriptedHUD: Boolean, info?: Boolean, radar?: Boolean, compass?: Boolean, direction?: Boolean, menu?: Boolean, group?: Boolean, cursors?: Boolean, panels?: Boolean@1.70, kills?: Boolean, showIcon3D?: Boolean@2.04] -> Nothing

shownAction (2.22) The action being shown, as a number.
  shownAction -> Number

shownCompass (0.50) True if the player's compass is permitted.
  shownCompass -> Boolean

shownGPS (0.50) True if the player's GPS is permitted.
  shownGPS -> Boolean

shownHUD (1.52) Which parts of the HUD are on, as an array of Booleans.
  shownHUD -> [shown: Boolean, ...]

shownPad (0.50) True if the notepad of earlier games is permitted.
  shownPad -> Boolean

shownRadio (0.50) True if the map screen's radio is permitted; of little use in Arma 3.
  shownRadio -> Boolean

shownScoretable (1.60) The score table's mode: 1 forced on, 0 forced off, -1 normal.
  shownScoretable -> Number

shownWarrant (0.50) True if the ID card is permitted; obsolete.
  shownWarrant -> Boolean

shownWatch (0.50) True if the player's watch is permitted.
  shownWatch -> Boolean

showPad (0.50) Permits or forbids the map screen's notepad; obsolete.
  showPad show: Boolean -> Nothing

showRadio (0.50) Permits or forbids the radio on the map screen.
  showRadio show: Boolean -> Nothing

showScoretable (1.60) Overrides the score table: 1 forces it on, 0 off, -1 restores normal use.
  showScoretable force: Number -> Nothing

showWarrant (0.50) Permits or forbids the ID card; obsolete.
  showWarrant show: Boolean -> Nothing

showWatch (0.50) Permits or forbids the player's watch.
  showWatch show: Boolean -> Nothing

userInputDisabled (1.60) True while the player's keyboard and mouse are blocked.
  userInputDisabled -> Boolean

visibleCompass (1.22) True while the compass is on screen.
  visibleCompass -> Boolean

visibleGPS (1.22) True while the GPS minimap is on screen.
  visibleGPS -> Boolean

visibleScoretable (1.64) True while the score table is on screen.
  visibleScoretable -> Boolean

visibleWatch (1.22) True while the watch is on screen.
  visibleWatch -> Boolean
`;
