/** The game itself, and diagnostics. */
export const system = `
addLiveStats (0.50) Credits a unit with points in the Xbox Live statistics.
  unit: Object addLiveStats score: Number -> Nothing

allExtensions (2.18) Details of the extensions the game has loaded.
  allExtensions -> Any[]

armoryPoints (0.50) The Armory points saved in the player's profile.
  armoryPoints -> Number

benchmark (0.50) A legacy rating of the computer's 3D performance.
  benchmark -> Number

buldozer_enableRoadDiag (1.26) Switches Buldozer's road diagnostics on or off.
  buldozer_enableRoadDiag enable: Boolean -> Nothing

buldozer_isEnabledRoadDiag (1.26) True while Buldozer shows road diagnostics.
  buldozer_isEnabledRoadDiag -> Boolean

buldozer_loadNewRoads (0.50) Rebuilds the terrain's roads; Buldozer only.
  buldozer_loadNewRoads path: String -> Boolean

buldozer_reloadOperMap (0.50) Refreshes the AI cost map; Buldozer only.
  buldozer_reloadOperMap -> Nothing

calculatePlayerVisibilityByFriendly (1.84) Sets whether friendly AI work out how visible the player is.
  calculatePlayerVisibilityByFriendly calculate: Boolean -> Nothing

callExtension (0.50) Sends a request to a native extension and returns its answer.
  extension: String callExtension [function: String, arguments: Any[]] -> [result: String, returnCode: Number, errorCode: Number] @1.68
  extension: String callExtension function: String -> String

cheatsEnabled (0.50) True in builds of the game that have developer cheats on.
  cheatsEnabled -> Boolean

compileScript (2.02) Reads, preprocesses and compiles a script file in one step.
  compileScript [path: String, final?: Boolean, prefixHeader?: String] -> Code

completedFSM (0.50) True once a scripted FSM has ended.
  completedFSM fsmHandle: Number -> Boolean

connectToServer (2.00) Joins a multiplayer server by address; works from the main menu only.
  connectToServer [ip: String, port: Number, password: String] -> Nothing

copyFromClipboard (0.50) The text held in the system clipboard.
  copyFromClipboard -> String

copyToClipboard (0.50, server only) Puts text on the system clipboard.
  copyToClipboard text: String -> Nothing

diag_activeMissionFSMs (1.44) Details of the mission FSMs that are running.
  diag_activeMissionFSMs -> Any[]

diag_activeScripts (1.64) How many spawn, execVM, exec and execFSM scripts are running.
  diag_activeScripts -> Any[]

diag_activeSQFScripts (1.44) Details of the SQF scripts in the scheduler.
  diag_activeSQFScripts -> Any[]

diag_activeSQSScripts (1.44) Details of the SQS scripts that are running.
  diag_activeSQSScripts -> [value: [name: String, fileName: String, isRunning: Boolean, currentLine: Number]]

diag_allMissionEventHandlers (2.00, local effect) A listing of the mission's event handlers, for debugging.
  diag_allMissionEventHandlers -> Any[]

diag_captureFrame (1.00) Shows profiler data for a coming frame; profiling and diagnostic builds only.
  diag_captureFrame frame: Number -> Nothing

diag_captureFrameToFile (1.16) Saves profiler data for a coming frame; profiling and diagnostic builds only.
  diag_captureFrameToFile frame: Number -> Nothing

diag_captureSlowFrame (1.00) Profiles a frame that runs too long; profiling and diagnostic builds only.
  diag_captureSlowFrame [section: String, threshold: Number|String, frameSkip?: Number@1.18, toFile?: Boolean@2.20, continuousCounter?: Number@2.20] -> Nothing

diag_codePerformance (1.58) Runs code many times and returns its average time in milliseconds.
  diag_codePerformance [code: Code, arguments?: Any, cycles?: Number] -> [duration: Number, cycles: Number]

diag_deltaTime (1.96) How long the last frame took, in seconds.
  diag_deltaTime -> Number

diag_drawMode (1.86) Switches to a debug rendering mode; diagnostic build only.
  diag_drawMode type: String -> Nothing

diag_dumpCalltraceToLog (2.00) Writes the script call stack to the RPT log.
  diag_dumpCalltraceToLog -> Boolean|Nothing

diag_dumpScriptAssembly (1.00) Outputs a script's compiled instructions; diagnostic build only.
  diag_dumpScriptAssembly code: Code -> Nothing

diag_dumpTerrainSynth (2.04) The settings for the land generated beyond the map's edge.
  diag_dumpTerrainSynth -> Any[]

diag_dynamicSimulationEnd (1.68, local effect) Stops recording dynamic simulation data and saves it to a file.
  diag_dynamicSimulationEnd file: String -> Nothing

diag_enable (1.00) Turns a diagnostic mode on or off; diagnostic build only.
  mode: String diag_enable state: Boolean -> Nothing

diag_enabled (1.00) True if a diagnostic mode is on; diagnostic build only.
  diag_enabled mode: String -> Boolean

diag_exportConfig (2.02) Writes a config tree to a file; diagnostic build only.
  diag_exportConfig [path: String, config: Config] -> Nothing

diag_exportTerrainSVG (2.02) Saves the terrain's map as an SVG file; diagnostic build only.
  diag_exportTerrainSVG [filePath: String, drawLocationNames: Boolean, drawGrid: Boolean, drawCountlines: Boolean, drawTreeObjects: Boolean, drawMountainHeightpoints: Boolean, simpleRoads: Boolean] -> Nothing

diag_fps (0.50) Frames per second, averaged across the latest 16 frames.
  diag_fps -> Number

diag_fpsMin (0.50) Frames per second for the slowest of the latest 16 frames.
  diag_fpsMin -> Number

diag_frameNo (0.50) The running count of frames drawn.
  diag_frameNo -> Number

diag_getTerrainGrid (2.04) The heightmap's cell size; obsolete, use getTerrainInfo.
  diag_getTerrainGrid -> Number

diag_getTerrainHeight (2.04) The heightmap's value near a position; obsolete, diagnostic build only.
  diag_getTerrainHeight positionWorld: Any -> Number

diag_getTerrainSegmentOffset (2.04) The terrain segment that a world position falls in.
  diag_getTerrainSegmentOffset worldPos: Position -> [x: Number, y: Number]

diag_list (1.00) The names of the diagnostic modes; diagnostic build only.
  diag_list mode: String -> Any[]

diag_log (0.50) Writes a value as a line in the RPT log.
  diag_log output: Any -> Nothing

diag_logSlowFrame () Meant to log frames that run too long; not implemented.
  diag_logSlowFrame [section: String, threshold: Number] -> Nothing

diag_mergeConfigFile (1.00) Loads a config file into the running game; diagnostic build only.
  diag_mergeConfigFile [path: String, userdir?: Boolean] -> Nothing

diag_recordTurretLimits (1.64) Starts a tool that records a turret's aim limits; diagnostic build only.
  diag_recordTurretLimits section: Boolean -> Nothing

diag_resetAnims (2.16) Clears cached animations so edited ones load again; diagnostic build only.
  diag_resetAnims -> Nothing

diag_resetFSM () Resets FSMs for debugging; the details are undocumented.
  diag_resetFSM -> Nothing

diag_resetShapes (1.70) Loads models afresh while the game runs; diagnostic build only.
  diag_resetShapes -> Nothing

diag_scope (2.02) How deeply nested the running code's scope is.
  diag_scope -> Number

diag_setTerrainHeight (2.06) Alters one heightmap cell; obsolete and in the diagnostic build only.
  position: Any diag_setTerrainHeight height: Number -> Nothing

diag_SQFCDebugDump (2.18) Outputs compiled SQFC bytecode in a form suited to comparing.
  diag_SQFCDebugDump [sourcePath: String, targetPath: String] -> Code|Nothing

diag_stacktrace (2.06) The call stack, with each level's script, line, scope and variables.
  diag_stacktrace -> Any[]

diag_testScriptSimpleVM (2.16) Shows what a piece of SQF compiles to for the simple VM.
  diag_testScriptSimpleVM code: Code -> String|Any[]

diag_tickTime (0.50) The real seconds that have passed since the game was launched.
  diag_tickTime -> Number

diag_toggle (1.00) Flips a diagnostic mode on or off; diagnostic build only.
  diag_toggle mode: String -> Nothing

distributionRegion (0.50) A legacy number for the region where the game copy was sold.
  distributionRegion -> Number

echo (0.50) Prints text to the debugger; does nothing in the retail game.
  echo text: String -> Nothing

enableCaustics (0.50) Switches underwater light patterns on or off.
  enableCaustics bool: Boolean -> Nothing

enableDiagLegend (1.12) Shows or hides the diagnostics legend; internal builds only.
  enableDiagLegend enable: Boolean -> Nothing

enableSatNormalOnDetail (1.00) Sets whether the satellite normal map is used on close terrain.
  enableSatNormalOnDetail state: Boolean -> Nothing

endLoadingScreen (0.50, local effect) Closes a scripted loading screen.
  endLoadingScreen -> Nothing

exportJIPMessages (1.56) Writes the join-in-progress message queue to a log file.
  exportJIPMessages fileName: String -> Nothing

exportLandscapeXYZ (0.50) Saves terrain heights to an XYZ file; not in the retail game.
  exportLandscapeXYZ filename: String -> Nothing

finishMissionInit (0.50) Completes the world's setup ahead of the mission's start.
  finishMissionInit -> Nothing

freeExtension (2.12) Unloads an extension; works in the development branch only.
  freeExtension extension: String -> Boolean|Nothing

getCalculatePlayerVisibilityByFriendly (1.84) True if friendly AI work out how visible the player is.
  getCalculatePlayerVisibilityByFriendly -> Boolean

getFieldManualStartPage (1.18) The topic and hint at which the field manual opens.
  getFieldManualStartPage display: Display -> Any[]

getMissionOptions (2.18) The settings that setMissionOptions controls.
  getMissionOptions -> HashMap

getMissionPath (1.96) The absolute path of a file in the mission folder.
  getMissionPath filename: String -> String

getObjectViewDistance (1.48) How far away objects and shadows are drawn, in meters.
  getObjectViewDistance -> [objects: Number, shadows: Number]

getPiPViewDistance (2.08, local effect) How far picture-in-picture views are drawn, in meters.
  getPiPViewDistance -> Number

getResolution (0.50) The screen's size, aspect ratio, UI scale and related values.
  getResolution -> [width: Number, height: Number, viewportWidth: Number, viewportHeight: Number, aspectRatio: Number, uiScale: Number, fovTop: Number, fovLeft: Number, tripleHead: Any]

getShadowDistance (1.00) How far away shadows are drawn, in meters.
  getShadowDistance -> Number

getStatValue (1.18) Reads one of the player's Steam statistics.
  getStatValue name: String -> Number

getSteamFriendsServers (2.00) The servers that the player's Steam friends are on.
  getSteamFriendsServers -> Any[]

getTerrainGrid (1.60) The terrain detail setting, in meters; lower is finer.
  getTerrainGrid -> Number

getTextureInfo (2.06) An image's width, height and average color.
  getTextureInfo [texture: String, sizeH: Number] -> Any @2.22
  getTextureInfo texture: String -> Any[]

getVideoOptions (2.12) The player's graphics settings.
  getVideoOptions -> HashMap

hierarchyObjectsCount (0.50) A count of hierarchy objects; not available in Arma 3.
  hierarchyObjectsCount -> Number

isAutotest (1.24) True if the game was launched to run automated tests.
  isAutotest -> Boolean

isFilePatchingEnabled (1.56) True if the game may load unpacked files.
  isFilePatchingEnabled -> Boolean

isGameFocused (1.96) True while the game is the active window.
  isGameFocused -> Boolean

isGamePaused (1.96) True while the simulation is paused.
  isGamePaused -> Boolean

isPiPEnabled (0.50) True if picture-in-picture is on in the video options.
  isPiPEnabled -> Boolean

isStreamFriendlyUIEnabled (0.70) True if the stream friendly UI game option is on.
  isStreamFriendlyUIEnabled -> Boolean

keyImage (0.50) A key code's picture or label, as structured text.
  keyImage dikCode: String|Number -> StructuredText

keyName (0.50) A key code's readable label, wrapped in quotes.
  keyName dikCode: String|Number -> String

language (0.50) The name of the language the game is set to.
  language -> String

libraryCredits (0.50) Acknowledgments for the game's third-party libraries.
  libraryCredits -> Any[]

libraryDisclaimers (0.50) Legal notices for the game's third-party libraries.
  libraryDisclaimers -> [text: String]

logEntities (1.18) Writes a listing of the world's entities to a file.
  logEntities -> Nothing

openSteamApp (1.78) Launches a Steam app by its ID.
  openSteamApp appID: Number -> Boolean

openYoutubeVideo (1.22) Plays a YouTube video in the Steam overlay.
  openYoutubeVideo youTubeUrl: String -> Boolean

playMission (0.50) Starts a scenario or campaign mission.
  playMission [campaign: String, mission: String|Config, skipBriefing?: Boolean] -> Nothing

playScriptedMission (0.50) Starts a blank mission on a terrain and runs code in it.
  playScriptedMission [world: String, expression: Code, config?: Config, ignoreChildWindow?: Boolean] -> Nothing

preprocessFile (0.50) A file's text with macros expanded and comments stripped.
  preprocessFile fileName: String -> String

preprocessFileLineNumbers (0.50) A file's preprocessed text, with line markers for error messages.
  preprocessFileLineNumbers fileName: String -> String

productVersion (0.50) The game's name, version, build, branch and platform.
  productVersion -> [name: String, nameShort: String, version: Number, buildNumber: Number, buildType: String, isModded: Boolean, platform: String, architecture: String, steamBranchName: String]

profileName (0.50) The name of the player's game profile.
  profileName -> String

profileNameSteam (1.46) The player's display name on Steam.
  profileNameSteam -> String

progressLoadingScreen (0.50, local effect) Fills the loading screen's bar to a fraction from 0 to 1.
  progressLoadingScreen progress: Number -> Nothing

requiredVersion (0.50) True if the game is at least some version; shows a warning if not.
  requiredVersion version: String -> Boolean

reversedMouseY (0.50) True if the player has inverted the mouse's up and down.
  reversedMouseY -> Boolean

runInitScript (0.50, local effect) Runs the mission's init scripts again.
  runInitScript -> Nothing

saveJoysticks (0.50) Writes the joystick bindings to a file.
  saveJoysticks -> Nothing

screenshot (1.60) Saves the 3D view, without the interface, as a PNG file.
  screenshot filename: String -> Boolean

setArmoryPoints (0.50) Saves a number of Armory points in the player's profile.
  setArmoryPoints points: Number -> Nothing

setCustomMissionData (1.00) Attaches text to the mission's analytics report.
  setCustomMissionData data: String[] -> Nothing

setDetailMapBlendPars (1.02, local effect) Sets the distances over which close-up ground textures fade out.
  setDetailMapBlendPars [fullDetail: Number, noDetail: Number] -> Nothing

setFSMVariable (0.50) Writes a variable in a running FSM.
  handle: Number setFSMVariable [name: String, value: Any] -> Nothing

setMissionOptions (2.18, local effect) Changes engine settings that last for the current mission.
  setMissionOptions options: HashMap -> Nothing

setObjectViewDistance (0.50, local effect) Changes how far away objects and shadows are drawn, in meters.
  setObjectViewDistance objectDistance: Number -> Nothing
  setObjectViewDistance [objectDistance: Number, shadowDistance: Number] -> Nothing

setPiPViewDistance (2.08, local effect) Changes how far picture-in-picture views are drawn, in meters.
  setPiPViewDistance distance: Number -> Nothing

setShadowDistance (0.50, local effect) Changes how far away shadows are drawn, in meters.
  setShadowDistance value: Number -> Nothing

setStatValue (1.18) Writes one of the player's Steam statistics.
  setStatValue [name: String, value: Number] -> Boolean

setSystemOfUnits (0.50, local effect) Chooses metric, mixed or imperial units for flight gauges.
  setSystemOfUnits value: Number -> Nothing

setTerrainGrid (0.50, local effect) Changes terrain detail, in meters; lower is finer and 50 removes grass.
  setTerrainGrid grid: Number -> Nothing

setViewDistance (0.50, local effect) Changes how far away terrain is drawn, in meters.
  setViewDistance distance: Number -> Nothing

startLoadingScreen (0.50) Covers the game with a loading screen until endLoadingScreen.
  startLoadingScreen [text: String, resource?: String] -> Nothing

steamGameRecordingEvent (2.20) Marks an event on the timeline of Steam's game recording.
  steamGameRecordingEvent value: Any -> String
  steamGameRecordingEvent [eventClass: String, eventDuration: Number, eventArguments: String[], startOffset: Number] -> String

supportInfo (0.50) The engine's script commands and types that match a mask.
  supportInfo mask: String -> Any[]

systemOfUnits (0.50) The measurement setting: 0 metric, 1 mixed, 2 imperial.
  systemOfUnits -> Number

useAIOperMapObstructionTest (1.64) Switches an extra obstacle check for AI road routes on or off.
  useAIOperMapObstructionTest state: Boolean -> Nothing

viewDistance (0.50) How far away terrain is drawn, in meters.
  viewDistance -> Number
`;
