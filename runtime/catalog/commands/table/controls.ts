/** Displays and their controls. */
export const controls = `
activeTitleEffectParams (2.10) The settings of the title effect showing on a layer.
  activeTitleEffectParams layer: Number -> [type: String, effect: String, speed: Number, showInMap: Boolean]

allActiveTitleEffects (1.98) The layers on which a title effect is showing.
  allActiveTitleEffects -> [value: Number, ...]

allControls (1.38) Every control in a display or controls group.
  allControls display: Display -> Control[]
  allControls controlsGroup: Control -> Control[] @2.04

allCutLayers (1.58) The names of the layers that cut effects have registered.
  allCutLayers -> [text: String, ...]

allDisplays (1.38) The displays that are open now.
  allDisplays -> Display[]

buttonAction (0.50, local arguments) The script text a button runs when pressed.
  buttonAction control: Control -> String
  buttonAction idc: Number -> String

buttonSetAction (0.50, local arguments, local effect) Sets the SQS text a button runs; obsolete, use ctrlAddEventHandler.
  buttonSetAction [idc: Number, action: String|Code] -> Nothing
  control: Control buttonSetAction action: String -> Nothing

cbChecked (1.12) True if a checkbox is ticked.
  cbChecked control: Control -> Boolean

cbSetChecked (1.12) Ticks or unticks a checkbox.
  control: Control cbSetChecked state: Boolean -> Nothing

closeDialog (0.50, local arguments, local effect) Dismisses the topmost dialog with an exit code.
  closeDialog exitcode: Number -> Nothing

closeDisplay (0.50) Dismisses a display with an exit code.
  display: Display closeDisplay exitCode: Number -> Nothing

controlNull (0.50) The null value of the control type.
  controlNull -> Control

controlsGroupCtrl (1.42) Finds a control by IDC inside a controls group.
  ctrlgrp: Control controlsGroupCtrl idc: Number -> Control

createDialog (0.50, local effect) Opens a dialog from its config class.
  createDialog [dialogName: String, forceOnTop?: Boolean] -> Display @2.08
  createDialog dialogName: String -> Boolean

createDisplay (0.50) Opens a display from config as the child of another.
  parent: Display createDisplay resourceName: String -> Display

createGearDialog (0.50) Shows the inventory screen for a unit.
  createGearDialog [unit: Object, resource?: String] -> Nothing

createMissionDisplay (0.50) Opens the single-player scenario list.
  display: Display createMissionDisplay missionRootDirectoryString: String -> Display
  display: Display createMissionDisplay [missionRootDirectoryString: String, cfgMissionsClass: String] -> Display

createMPCampaignDisplay (1.62, local arguments, local effect) Opens the screen for a multiplayer campaign.
  display: Display createMPCampaignDisplay class: String -> Nothing

ctrlActivate (0.50) Triggers a button's action as though it were clicked.
  ctrlActivate control: Control -> Nothing
  control: Control ctrlActivate full: Boolean -> Nothing @2.18

ctrlAngle (1.52) A picture control's rotation and pivot point.
  ctrlAngle control: Control -> Any[]

ctrlAnimateModel (1.84) Moves an animation source on a 3D control's model.
  control: Control ctrlAnimateModel [source: String, phase: Number, speed?: Boolean|Number] -> Nothing

ctrlAnimationPhaseModel (1.84) The value of an animation source on a 3D control's model.
  control: Control ctrlAnimationPhaseModel source: String -> Number

ctrlAt (2.12) The control found at a screen position.
  display: Display ctrlAt [x: Number, y: Number] -> Control

ctrlAutoScrollDelay (0.50) The seconds a controls group waits before it scrolls by itself.
  ctrlAutoScrollDelay control: Control -> Number

ctrlAutoScrollRewind (0.50) True if automatic scrolling starts over at the end.
  ctrlAutoScrollRewind control: Control -> Boolean

ctrlAutoScrollSpeed (0.50) The seconds automatic scrolling takes per line, or -1 when off.
  ctrlAutoScrollSpeed control: Control -> Number

ctrlBackgroundColor (2.06) The RGBA color behind a control's content.
  ctrlBackgroundColor control: Control -> Number[]

ctrlChecked (0.50) True if a box in a checkboxes control is ticked.
  ctrlChecked control: Control -> Boolean
  control: Control ctrlChecked index: Number -> Boolean @1.72

ctrlClassName (1.26) The name of the config class a control came from.
  ctrlClassName control: Control -> String

ctrlCommit (0.50) Applies a control's pending position, scale and fade over some seconds.
  control: Control ctrlCommit time: Number -> Nothing

ctrlCommitted (0.50) True once a control's transition has ended.
  ctrlCommitted control: Control -> Boolean

ctrlCreate (1.26) Adds a control to a display from a config class.
  display: Display ctrlCreate [class: String|Config, idc: Number, controlsGroup?: Control] -> Control

ctrlDelete (1.26) Destroys a control that was made by script or marked deletable.
  ctrlDelete control: Control -> Boolean

ctrlEnable (0.50, local arguments, local effect) Sets whether a control accepts input.
  ctrlEnable [idc: Number, enable: Boolean] -> Nothing
  control: Control ctrlEnable enable: Boolean -> Nothing

ctrlEnabled (0.50, local arguments) True if a control accepts input.
  ctrlEnabled control: Control -> Boolean
  ctrlEnabled idc: Number -> Boolean

ctrlFade (0.50) A control's transparency, from 0 (solid) to 1 (invisible).
  ctrlFade control: Control -> Number

ctrlFontHeight (2.02) The size of a control's text.
  ctrlFontHeight control: Control -> Number

ctrlForegroundColor (2.06) The RGBA color of a control's foreground.
  ctrlForegroundColor control: Control -> Number[]

ctrlHTMLLoaded (0.50) True if an HTML control managed to load its page.
  ctrlHTMLLoaded control: Control -> Boolean

ctrlIDC (0.50) The ID number of a control.
  ctrlIDC control: Control -> Number

ctrlIDD (0.50) The ID number of a display.
  ctrlIDD display: Display -> Number

ctrlModel (1.32) The path of the model a 3D control shows.
  ctrlModel control: Control -> String

ctrlModelDirAndUp (1.32) The forward and up vectors of a 3D control's model.
  ctrlModelDirAndUp control: Control -> [direction: Vector3, up: Vector3]

ctrlModelScale (1.32) The size factor of a 3D control's model.
  ctrlModelScale control: Control -> Number

ctrlModelVectorSide (2.18) The sideways vector of a 3D control's model.
  ctrlModelVectorSide control: Control -> [x: Number, y: Number, z: Number]

ctrlMousePosition (2.00) Where the pointer is, measured from a control.
  ctrlMousePosition control: Control -> [x: Number, y: Number]

ctrlParent (0.50) The display that a control belongs to.
  ctrlParent control: Control -> Display

ctrlParentControlsGroup (1.58) The controls group that holds a control, or controlNull.
  ctrlParentControlsGroup control: Control -> Control

ctrlPosition (0.50) A control's place and size, as [x, y, w, h] for 2D controls.
  ctrlPosition control: Control -> [x: Number, y: Number, w: Number, h?: Number]

ctrlScale (0.50) The size factor applied to a control.
  ctrlScale control: Control -> Number

ctrlScrollValues (2.00) A control's vertical and horizontal scroll positions, from 0 to 1.
  ctrlScrollValues control: Control -> [vertical: Number, horizontal: Number]

ctrlSetActiveColor (0.50) Sets the color a control's text takes while active.
  control: Control ctrlSetActiveColor color: Color -> Nothing

ctrlSetAngle (1.62, local arguments, local effect) Rotates a picture control about a pivot, in degrees.
  control: Control ctrlSetAngle [angle: Number, centerX: Number, centerY: Number, now?: Boolean@1.78] -> Nothing

ctrlSetAutoScrollDelay (0.50) Sets the seconds a controls group waits before it scrolls by itself.
  control: Control ctrlSetAutoScrollDelay delay: Number -> Nothing

ctrlSetAutoScrollRewind (0.50) Sets whether automatic scrolling starts over at the end.
  control: Control ctrlSetAutoScrollRewind set: Boolean -> Nothing

ctrlSetAutoScrollSpeed (0.50) Sets the seconds automatic scrolling takes per line.
  control: Control ctrlSetAutoScrollSpeed speed: Number -> Nothing

ctrlSetBackgroundColor (0.50) Colors the area behind a control's content.
  control: Control ctrlSetBackgroundColor color: Color -> Nothing

ctrlSetChecked (0.50) Ticks or unticks a box in a checkboxes control.
  control: Control ctrlSetChecked checked: Boolean -> Nothing
  control: Control ctrlSetChecked [index: Number, checked: Boolean] -> Nothing @1.72

ctrlSetDisabledColor (1.00) Sets the color a control takes while disabled.
  control: Control ctrlSetDisabledColor color: Color -> Nothing

ctrlSetFade (0.50) Sets a control's transparency, from 0 to 1, for the next ctrlCommit.
  control: Control ctrlSetFade fade: Number -> Nothing

ctrlSetFocus (0.50) Directs keyboard input to a control.
  ctrlSetFocus control: Control -> Nothing

ctrlSetFont (0.50) Changes the typeface of a control's text.
  control: Control ctrlSetFont fontName: String -> Nothing

ctrlSetFontH1 (0.50) Changes the typeface of level 1 headings in an HTML control.
  control: Control ctrlSetFontH1 fontName: String -> Nothing

ctrlSetFontH1B (0.50) Changes the bold typeface of level 1 headings in an HTML control.
  control: Control ctrlSetFontH1B fontName: String -> Nothing

ctrlSetFontH2 (0.50) Changes the typeface of level 2 headings in an HTML control.
  control: Control ctrlSetFontH2 fontName: String -> Nothing

ctrlSetFontH2B (0.50) Changes the bold typeface of level 2 headings in an HTML control.
  control: Control ctrlSetFontH2B fontName: String -> Nothing

ctrlSetFontH3 (0.50) Changes the typeface of level 3 headings in an HTML control.
  control: Control ctrlSetFontH3 fontName: String -> Nothing

ctrlSetFontH3B (0.50) Changes the bold typeface of level 3 headings in an HTML control.
  control: Control ctrlSetFontH3B fontName: String -> Nothing

ctrlSetFontH4 (0.50) Changes the typeface of level 4 headings in an HTML control.
  control: Control ctrlSetFontH4 fontName: String -> Nothing

ctrlSetFontH4B (0.50) Changes the bold typeface of level 4 headings in an HTML control.
  control: Control ctrlSetFontH4B fontName: String -> Nothing

ctrlSetFontH5 (0.50) Changes the typeface of level 5 headings in an HTML control.
  control: Control ctrlSetFontH5 fontName: String -> Nothing

ctrlSetFontH5B (0.50) Changes the bold typeface of level 5 headings in an HTML control.
  control: Control ctrlSetFontH5B fontName: String -> Nothing

ctrlSetFontH6 (0.50) Changes the typeface of level 6 headings in an HTML control.
  control: Control ctrlSetFontH6 fontName: String -> Nothing

ctrlSetFontH6B (0.50) Changes the bold typeface of level 6 headings in an HTML control.
  control: Control ctrlSetFontH6B fontName: String -> Nothing

ctrlSetFontHeight (0.50) Resizes a control's text.
  control: Control ctrlSetFontHeight size: Number -> Nothing

ctrlSetFontHeightH1 (0.50) Resizes level 1 headings in an HTML control.
  control: Control ctrlSetFontHeightH1 height: Number -> Nothing

ctrlSetFontHeightH2 (0.50) Resizes level 2 headings in an HTML control.
  control: Control ctrlSetFontHeightH2 height: Number -> Nothing

ctrlSetFontHeightH3 (0.50) Resizes level 3 headings in an HTML control.
  control: Control ctrlSetFontHeightH3 height: Number -> Nothing

ctrlSetFontHeightH4 (0.50) Resizes level 4 headings in an HTML control.
  control: Control ctrlSetFontHeightH4 height: Number -> Nothing

ctrlSetFontHeightH5 (0.50) Resizes level 5 headings in an HTML control.
  control: Control ctrlSetFontHeightH5 height: Number -> Nothing

ctrlSetFontHeightH6 (0.50) Resizes level 6 headings in an HTML control.
  control: Control ctrlSetFontHeightH6 height: Number -> Nothing

ctrlSetFontHeightSecondary (1.62, local effect) Resizes a control's secondary text.
  control: Control ctrlSetFontHeightSecondary value: Number -> Nothing

ctrlSetFontP (0.50) Changes the typeface or size of paragraphs in an HTML control.
  control: Control ctrlSetFontP fontOrSize: Number|String -> Nothing

ctrlSetFontPB (0.50) Changes the bold typeface of paragraphs in an HTML control.
  control: Control ctrlSetFontPB fontName: String -> Nothing

ctrlSetFontSecondary (1.62, local effect) Changes the font of a control's secondary text.
  control: Control ctrlSetFontSecondary fontClass: String -> Nothing

ctrlSetForegroundColor (0.50) Colors a control's foreground.
  control: Control ctrlSetForegroundColor color: Color -> Nothing

ctrlSetModel (1.32) Chooses the model that a 3D control shows.
  control: Control ctrlSetModel model: String -> Nothing

ctrlSetModelDirAndUp (1.32) Orients a 3D control's model by forward and up vectors.
  control: Control ctrlSetModelDirAndUp dirAndUp: Any[] -> Nothing

ctrlSetModelScale (1.32) Resizes a 3D control's model.
  control: Control ctrlSetModelScale scale: Number -> Nothing

ctrlSetMousePosition (2.02) Moves the pointer to a spot measured from a control.
  control: Control ctrlSetMousePosition [x: Number, y: Number] -> Nothing

ctrlSetPixelPrecision (1.82) Chooses how a control's position is rounded to whole pixels.
  control: Control ctrlSetPixelPrecision mode: Number|String -> Nothing

ctrlSetPosition (0.50) Sets a control's place and size for the next ctrlCommit.
  control: Control ctrlSetPosition [x: Number, y: Number, w?: Number, h?: Number] -> Nothing

ctrlSetPositionH (1.92) Sets a control's height for the next ctrlCommit.
  control: Control ctrlSetPositionH h: Number -> Nothing

ctrlSetPositionW (1.92) Sets a control's width for the next ctrlCommit.
  control: Control ctrlSetPositionW w: Number -> Nothing

ctrlSetPositionX (1.92) Sets a control's left edge for the next ctrlCommit.
  control: Control ctrlSetPositionX x: Number -> Nothing

ctrlSetPositionY (1.92) Sets a control's top edge for the next ctrlCommit.
  control: Control ctrlSetPositionY y: Number -> Nothing

ctrlSetScale (0.50) Sets a control's size factor for the next ctrlCommit.
  control: Control ctrlSetScale scale: Number -> Nothing

ctrlSetScrollValues (2.00) Scrolls a control vertically and horizontally, from 0 to 1.
  control: Control ctrlSetScrollValues [vScrollValue: Number, hScrollValue: Number] -> Nothing

ctrlSetShadow (2.10) Chooses a control's text shadow: 0 none, 1 drop shadow, 2 outline.
  control: Control ctrlSetShadow shadow: Number -> Nothing

ctrlSetStructuredText (0.50) Shows formatted text in a control.
  control: Control ctrlSetStructuredText structuredText: StructuredText -> Nothing

ctrlSetText (0.50, local arguments, local effect) Changes a control's text, or the image of a picture control.
  ctrlSetText [idc: Number, text: String] -> Nothing
  control: Control ctrlSetText text: String -> Nothing

ctrlSetTextColor (0.50) Colors a control's text.
  control: Control ctrlSetTextColor color: Color -> Nothing

ctrlSetTextColorSecondary (0.50) Colors a control's secondary text.
  control: Control ctrlSetTextColorSecondary color: Color -> Nothing

ctrlSetTextSecondary (0.50) Changes a control's secondary text.
  control: Control ctrlSetTextSecondary text: String -> Nothing

ctrlSetTextSelection (2.00) Highlights a range of characters in an edit box.
  control: Control ctrlSetTextSelection [start: Number, length: Number] -> Nothing

ctrlSetTooltip (0.50) Sets the text shown when the pointer rests on a control.
  control: Control ctrlSetTooltip text: String -> Nothing

ctrlSetTooltipColorBox (0.50) Colors the frame of a control's tooltip.
  control: Control ctrlSetTooltipColorBox color: Color -> Nothing

ctrlSetTooltipColorShade (0.50) Colors the background of a control's tooltip.
  control: Control ctrlSetTooltipColorShade color: Color -> Nothing

ctrlSetTooltipColorText (0.50) Colors the text of a control's tooltip.
  display: Control ctrlSetTooltipColorText color: Color -> Nothing

ctrlSetTooltipMaxWidth (2.06) Limits how wide a control's tooltip may grow.
  control: Control ctrlSetTooltipMaxWidth width: Number -> Number

ctrlSetURL (2.02) Sets the web address a control opens, if the config allows it.
  control: Control ctrlSetURL url: String -> Nothing

ctrlSetURLOverlayMode (2.10) Chooses whether a control's link opens in the browser or in Steam.
  control: Control ctrlSetURLOverlayMode mode: Number -> Nothing

ctrlShadow (2.10) A control's text shadow: 0 none, 1 drop shadow, 2 outline.
  ctrlShadow control: Control -> Number

ctrlShow (0.50, local arguments, local effect) Makes a control visible or invisible.
  ctrlShow [idc: Number, show: Boolean] -> Nothing
  control: Control ctrlShow show: Boolean -> Nothing

ctrlShown (0.50) True if a control is set to be visible.
  ctrlShown control: Control -> Boolean

ctrlStyle (2.02, local arguments) A control's style flags, as a number.
  ctrlStyle control: Control -> Number

ctrlText (0.50) The text in a control, or the image path of a picture control.
  ctrlText control: Control -> String
  ctrlText idc: Number -> String

ctrlTextColor (2.02) The RGBA color of a control's text.
  ctrlTextColor control: Control -> Number[]

ctrlTextHeight (0.50) The height that a control's text takes up.
  ctrlTextHeight control: Control -> Number

ctrlTextSecondary (0.50) The second text that a control shows.
  ctrlTextSecondary control: Control -> String

ctrlTextSelection (2.00) The start, length and content of an edit box's highlighted text.
  ctrlTextSelection control: Control -> [start: Number, length: Number, selectedText: String]

ctrlTextWidth (1.78) The width that a control's text takes up, margins included.
  ctrlTextWidth control: Control -> Number

ctrlTooltip (2.02) The text shown when the pointer rests on a control.
  ctrlTooltip control: Control -> String

ctrlType (0.50) A control's kind, as its CT_ number.
  ctrlType control: Control -> Number

ctrlURL (2.02) The web address that a control opens.
  ctrlURL control: Control -> String

ctrlURLOverlayMode (2.10) Whether a control's link opens in the browser or in Steam, as a number.
  ctrlURLOverlayMode control: Control -> Number

ctrlVisible (0.50, local arguments) True if the control with an IDC is showing in the open dialog.
  ctrlVisible idc: Number -> Boolean

ctrlWebBrowserAction (2.20, local arguments, local effect) Performs an action on a web browser control.
  control: Control ctrlWebBrowserAction values: Any[] -> Any

cutFadeOut (0.50) Fades away a cut layer's effect over some seconds.
  layer: Number cutFadeOut duration: Number -> Nothing
  layerName: String cutFadeOut duration: Number -> Number @1.58

cutObj (0.50, local effect) Shows a CfgTitles object on a screen layer.
  cutObj [class: String, type: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Nothing
  layer: Number cutObj [class: String, type: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Nothing
  layerName: String cutObj [class: String, type: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Number @1.58

cutRsc (0.50, local effect) Shows an RscTitles resource on a screen layer.
  cutRsc [class: String, effect?: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Nothing
  layer: Number cutRsc [class: String, effect?: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Nothing
  layer: String cutRsc [class: String, effect?: TitleEffect, speed?: Number, showInMap?: Boolean, drawOverHUD?: Boolean@2.16] -> Number|Nothing

cutText (0.50, local effect) Shows text or a fade on a screen layer.
  cutText [text: String, type?: TitleEffect, speed?: Number, showInMap?: Boolean, isStructuredText?: Boolean@1.74, drawOverHUD?: Boolean@2.16] -> Nothing
  layer: Number cutText [text: String, type?: TitleEffect, speed?: Number, showInMap?: Boolean, isStructuredText?: Boolean@1.74, drawOverHUD?: Boolean@2.16] -> Any @1.58
  layer: String cutText [text: String, type?: TitleEffect, speed?: Number, showInMap?: Boolean, isStructuredText?: Boolean@1.74, drawOverHUD?: Boolean@2.16] -> Number @1.58

dialog (0.50) True while a scripted dialog is open.
  dialog -> Boolean

displayChild (2.06) The display opened on top of another.
  displayChild display: Display -> Display

displayCtrl (0.50) Finds a control in a display by its IDC.
  displayCtrl idc: Number -> Control @2.06
  display: Display displayCtrl idc: Number -> Control

displayNull (0.50) The null value of the display type.
  displayNull -> Display

displayParent (1.58) The display from which another was opened.
  displayParent display: Display -> Display

displayUniqueName (2.12) The name that identifies a display drawn onto a texture.
  displayUniqueName display: Display -> String

displayUpdate (2.12) Redraws a display that is rendered onto a texture.
  displayUpdate display: Display -> Nothing

findDisplay (0.50) The open display that has an IDD, or displayNull.
  findDisplay idd: Number -> Display
  findDisplay displayName: String -> Display @2.12

focusedCtrl (2.04) The control that has keyboard focus in a display.
  focusedCtrl display: Display -> Control

getMousePosition (1.54) Where the pointer is on screen, in UI coordinates.
  getMousePosition -> [x: Number, y: Number]

getTextWidth (1.98) How wide a string would be in a font and size.
  text: String getTextWidth [font?: String, size?: Number] -> Number

getUserMFDText (1.78) The scripted strings on a vehicle's cockpit displays.
  getUserMFDText vehicle: Object -> [text: String, ...]

htmlLoad (0.50) Shows a file or web page in an HTML control.
  control: Control htmlLoad filename: String -> Nothing

isSteamOverlayEnabled (2.10) True if Steam's in-game overlay can be used.
  isSteamOverlayEnabled -> Boolean

isUIContext (1.76) True in code that was started by a user interface event.
  isUIContext -> Boolean

lbTooltip (2.06) The tooltip of a list box row.
  lbTooltip [idc: Number, index: Number] -> String
  control: Control lbTooltip index: Number -> String

pixelGrid (1.60) The UI grid step in pixels, allowing for resolution and interface size.
  pixelGrid -> Number

pixelGridBase (1.62) The UI grid step in pixels, from the resolution alone.
  pixelGridBase -> Number

pixelGridNoUIScale (1.62) The UI grid step in pixels, ignoring the interface size option.
  pixelGridNoUIScale -> Number

pixelH (1.60) How tall a screen pixel is, in UI coordinates.
  pixelH -> Number

pixelW (1.60) How wide a screen pixel is, in UI coordinates.
  pixelW -> Number

preloadTitleObj (0.50) Loads a title object ahead of time.
  preloadTitleObj [name: String, type: String, speed?: Number, showInMap?: Boolean] -> Boolean

preloadTitleRsc (0.50) Loads a title resource ahead of time.
  preloadTitleRsc [name: String, type: String, speed?: Number, showInMap?: Boolean] -> Boolean

progressPosition (0.50) How full a progress bar is, from 0 to 1.
  progressPosition control: Control -> Number

progressSetPosition (0.50) Fills a progress bar to a fraction from 0 to 1.
  control: Control progressSetPosition progress: Number -> Nothing

safeZoneH (0.50) The full screen's height, in UI coordinates.
  safeZoneH -> Number

safeZoneW (0.50) The main screen's width, in UI coordinates.
  safeZoneW -> Number

safeZoneWAbs (0.50) The width across all monitors, in UI coordinates.
  safeZoneWAbs -> Number

safeZoneX (0.50) The main screen's left edge, in UI coordinates.
  safeZoneX -> Number

safeZoneXAbs (0.50) The leftmost monitor's left edge, in UI coordinates.
  safeZoneXAbs -> Number

safeZoneY (0.50) The screen's top edge, in UI coordinates.
  safeZoneY -> Number

setMousePosition (0.50) Puts the pointer at a screen point, in UI coordinates.
  setMousePosition [x: Number, y: Number] -> Nothing

setUserMFDText (1.78) Sends a string to a vehicle's cockpit displays.
  vehicle: Object setUserMFDText [index: Number, value: String] -> Nothing

sliderPosition (0.50) The value that a slider is set to.
  sliderPosition control: Control -> Number
  sliderPosition idc: Number -> Number

sliderRange (0.50) A slider's lowest and highest values.
  sliderRange control: Control -> [min: Number, max: Number]
  sliderRange idc: Number -> [min: Number, max: Number]

sliderSetPosition (0.50) Moves a slider to a value.
  sliderSetPosition [idc: Number, pos: Number] -> Nothing
  control: Control sliderSetPosition pos: Number -> Nothing

sliderSetRange (0.50) Gives a slider its lowest and highest values.
  sliderSetRange [idc: Number, min: Number, max: Number] -> Nothing
  control: Control sliderSetRange [min: Number, max: Number] -> Nothing

sliderSetSpeed (0.50) Sets how far a slider moves per arrow click and per page.
  sliderSetSpeed [idc: Number, line: Number, page: Number, step?: Number] -> Nothing
  control: Control sliderSetSpeed [line: Number, page: Number, step?: Number] -> Nothing

sliderSpeed (0.50) How far a slider moves per arrow click and per page.
  sliderSpeed idc: Control|Number -> Any[]
  sliderSpeed control: Control -> Any[]

titleCut (0.50) Shows text on the screen; obsolete, use cutText.
  titleCut [text: String, type: TitleEffect, speed?: Number] -> Nothing

titleFadeOut (0.50) Fades away the title layer over some seconds.
  titleFadeOut duration: Number -> Nothing

titleObj (0.50) Shows a CfgTitles object on the title layer.
  titleObj [class: String, type: TitleEffect, speed?: Number, showInMap?: Boolean] -> Nothing

titleRsc (0.50, local effect) Shows an RscTitles resource on the title layer.
  titleRsc [text: String, type?: TitleEffect, speed?: Number, showInMap?: Boolean] -> Nothing

titleText (0.50, local effect) Shows text or a fade on the title layer.
  titleText [text: String, type?: TitleEffect, speed?: Number, showInMap?: Boolean, isStructuredText?: Boolean@1.74] -> Nothing
`;
