/** The mission, its briefing and its difficulty. */
export const mission = `
activateKey (0.50) Stores a mission or campaign unlock key in the player's profile.
  activateKey keyname: String -> Nothing

allDiaryRecords (2.10, global arguments, local effect) A unit's diary entries under one subject.
  person: Object allDiaryRecords subject: String -> [entry: [id: Number, title: String, text: String, icon: String, task: Task, taskState: String, showTitle: Boolean, date: Date, record: DiaryRecord], ...]

allDiarySubjects (2.04, global arguments, local effect) The subjects in a unit's diary.
  allDiarySubjects person: Object -> [entry: [name: String, displayName: String, picture: String, countRecords: Number, isReadOnly: Boolean, isSelected: Boolean], ...]

briefingName (1.12) The scenario's display name.
  briefingName -> String

cadetMode (0.50) True on cadet difficulty; a holdover from earlier games.
  cadetMode -> Boolean

cancelSimpleTaskDestination (0.50) Clears the position a task points to.
  cancelSimpleTaskDestination task: Task -> Nothing

createDiaryLink (0.50) Builds a text link that jumps to a diary entry.
  createDiaryLink [subject: String, record: Object|Task|DiaryRecord, text: String] -> String

createDiaryRecord (0.50, local arguments, local effect) Writes an entry in a unit's diary.
  player: Object createDiaryRecord [subject?: String, textInfo?: String|[title: String, text: String, icon?: String], task?: Task, taskState?: String, showTitle?: Boolean@1.96] -> DiaryRecord

createDiarySubject (0.50, local arguments, local effect) Adds a subject page to a unit's diary.
  player: Object createDiarySubject [subject: String, displayName: String, picture?: String] -> Number

createSimpleTask (0.50, global arguments, local effect) Gives a unit a new task, on this machine only.
  unit: Object createSimpleTask [name: String, parentTask?: Task] -> Task

createTask (0.50) Starts an AI task of a registered type for a team member.
  teamMember: TeamMember createTask [task: [type: String, parentTask?: Task], priority: Number, nameOrValue?: Any, ...] -> Task

currentTask (0.50) The task a unit is assigned to at present.
  currentTask person: Object -> Task

currentTasks (0.50) A team member's unfinished AI tasks.
  currentTasks teamMember: TeamMember -> [task: Task, ...]

deActivateKey (0.50) Takes a mission or campaign unlock key out of the player's profile.
  deActivateKey keyname: String -> Nothing

debriefingText (0.50) The text shown for a mission ending.
  debriefingText end: String -> String

diaryRecordNull (2.00) The null value of the diary record type.
  diaryRecordNull -> DiaryRecord

diarySubjectExists (0.50, local arguments) True if a unit's diary has a subject of that name.
  player: Object diarySubjectExists name: String -> Boolean

difficulty (0.56) The index of the chosen difficulty preset.
  difficulty -> Number

difficultyEnabled (0.50) True if a difficulty flag is on; superseded by difficultyOption.
  difficultyEnabled flagName: String -> Boolean

difficultyOption (1.58) The value of a named difficulty setting.
  difficultyOption optionName: Any[] -> Any[] @2.14
  difficultyOption array: Any[] -> Any[] @2.14
  difficultyOption optionName: String -> Number

disableMapIndicators (1.82, local effect) Hides the map's automatic friend, enemy, mine or ping symbols.
  disableMapIndicators [disableFriendly: Boolean, disableEnemy: Boolean, disableMines: Boolean, disablePing: Boolean] -> Nothing

enableDebriefingStats (1.00) Shows score statistics on the debriefing screen.
  enableDebriefingStats [left: Number, top: Number, width: Number, height: Number] -> Nothing

enableSaving (0.50) Permits or forbids saving the game.
  enableSaving enable: Boolean -> Nothing
  enableSaving [enable: Boolean, save: Boolean] -> Nothing

endMission (0.50, local arguments, local effect) Ends the mission with a chosen ending and erases its saves.
  endMission endType: String -> Nothing

failMission (0.50) Ends the mission as a failure and keeps its saves.
  failMission endtype: String -> Nothing

forceCadetDifficulty (2.02) Overrides the cadet hint and waypoint options and returns the old ones.
  forceCadetDifficulty [showCadetHints: Boolean, showCadetWP: Boolean] -> [flag: Boolean, ...]

forceEnd (0.50, local effect) Makes a pending mission ending happen despite anything delaying it.
  forceEnd -> Nothing

getDebriefingText (2.06) The debriefing texts that a script set for an ending.
  getDebriefingText end: String -> Any[]

getMissionDLCs (1.62) The DLCs whose content the mission contains.
  getMissionDLCs -> Any[]

getMissionLayers (1.56) The names of the mission's Eden layers.
  getMissionLayers -> [text: String, ...]

isInstructorFigureEnabled (1.04) True if the instructor figure game option is on.
  isInstructorFigureEnabled -> Boolean

isKeyActive (0.50) True if the player's profile holds an unlock key.
  isKeyActive keyName: String -> Boolean

isSaving (2.08) True while a requested save is pending.
  isSaving -> Boolean

isSteamMission (0.74) True if the scenario came from the Steam Workshop.
  isSteamMission -> Boolean

isTutHintsEnabled (0.50) True if the tutorial hints game option is on.
  isTutHintsEnabled -> Boolean

leaderboardDeInit (1.56) Releases a Steam leaderboard that was set up earlier.
  leaderboardDeInit boardName: String -> Boolean

leaderboardGetRows (1.56) The rows downloaded from a Steam leaderboard.
  leaderboardGetRows boardName: String -> Any[]

leaderboardInit (1.56) Prepares a Steam leaderboard for use.
  leaderboardInit boardName: String -> Boolean

leaderboardRequestRowsFriends (1.42) Starts fetching friends' entries from a Steam leaderboard.
  leaderboardRequestRowsFriends boardName: String -> Boolean

leaderboardRequestRowsGlobal (1.56) Starts fetching a range of worldwide entries from a Steam leaderboard.
  leaderboardRequestRowsGlobal [leaderboard: String, offset: Number, rows: Number] -> Boolean

leaderboardRequestRowsGlobalAroundUser (1.56) Starts fetching Steam leaderboard entries ranked near the player.
  leaderboardRequestRowsGlobalAroundUser [leaderboard: String, offset: Number, rows: Number] -> Boolean

leaderboardsRequestUploadScore (1.42) Sends a score to a Steam leaderboard, replacing the old one.
  leaderboardsRequestUploadScore [boardName: String, score: Number, details?: Any[]] -> Boolean

leaderboardsRequestUploadScoreKeepBest (1.42) Sends a score to a Steam leaderboard, kept only if it is better.
  leaderboardsRequestUploadScoreKeepBest [boardName: String, score: Number, details: Any[]] -> Boolean

leaderboardState (1.42) The status of a Steam leaderboard's latest request.
  leaderboardState boardname: String -> Number

loadGame (0.50) Goes back to the latest autosave, or restarts if there is none.
  loadGame -> Nothing

markAsFinishedOnSteam (0.74) Tells Steam that the player has completed this mission.
  markAsFinishedOnSteam -> Boolean

missionDifficulty (1.62) The difficulty level that a mission imposes, or -1.
  missionDifficulty -> Number

missionEnd (2.06) How the mission ended, or an empty array while it is running.
  missionEnd -> [endType: String, failMission: Boolean, isFailed: Boolean]

missionName (0.50) The file name of the running mission.
  missionName -> String

missionNameSource (2.02) The running mission's source name, also valid for Workshop missions.
  missionNameSource -> String

missionStart (0.50) The real-world date and time at which the mission began.
  missionStart -> Any[]

missionVersion (1.56) The format number of the mission's file.
  missionVersion -> Number

objStatus (0.50) Marks an objective of an old HTML briefing as done, failed or otherwise.
  objectivenumber: String objStatus status: String -> Nothing

onBriefingGroup (0.50) Picks a sound for the first visit to the briefing's Group tab.
  onBriefingGroup soundName: String -> Nothing

onBriefingTeamSwitch (0.50) Picks a sound for the first visit to the briefing's team switch tab.
  onBriefingTeamSwitch soundName: String -> Nothing

priority (0.50) How urgent an AI task is, as a number.
  priority task: Task -> Number

processDiaryLink (0.50) Follows a diary link as though it were clicked.
  processDiaryLink link: String -> Nothing

registeredTasks (0.50) The AI task types that a team member can take on.
  registeredTasks teamMember: TeamMember -> [text: String, ...]

registerTask (0.50) Lets a team member take on an AI task type from CfgTasks.
  teamMember: TeamMember registerTask entryName: String -> Boolean

removeDiaryRecord (1.96, local effect) Erases one entry from a unit's diary.
  unit: Object removeDiaryRecord [subject: String, diaryRecord: DiaryRecord] -> Nothing

removeDiarySubject (1.96, local effect) Erases a subject and its entries from a unit's diary.
  player: Object removeDiarySubject diaryPage: String -> Nothing

removeSimpleTask (0.50) Deletes one of a unit's tasks.
  person: Object removeSimpleTask task: Task -> Nothing

saveGame (0.50) Requests an autosave.
  saveGame -> Nothing

savingEnabled (0.50) True if the game may be saved.
  savingEnabled -> Boolean

selectBestPlaces (0.50) Samples an area for the spots that score highest on a terrain expression.
  selectBestPlaces [position: Position|Object, radius: Number, expression: String, precision: Number, sourcesCount: Number] -> [place: [position: Position2D, value: Number], ...]

selectDiarySubject (0.50, local arguments, local effect) Turns a unit's diary to a subject.
  player: Object selectDiarySubject subject: String -> Boolean

sendTask (0.50) Hands an AI task from one team member to another.
  member: TeamMember sendTask [receiver: TeamMember, task: Any[], priority: Number, nameOrValue?: Any, ...] -> Task

sendTaskResult (0.50) Reports an AI task's outcome to whoever assigned it.
  task: Task sendTaskResult [state: Any, result: Any, sentence: String] -> Nothing

setCurrentTask (0.50) Makes a task the one a unit is working on.
  object: Object setCurrentTask task: Task -> Nothing

setDate (0.50, local effect) Changes the mission's year, month, day, hour and minute.
  setDate date: Date -> Nothing

setDebriefingText (0.50) Changes what the debriefing shows for an ending.
  endType: String setDebriefingText [title: String, description: String] -> Nothing
  endType: String setDebriefingText [title: String, description: String, subtitle: String, picture?: String, background?: String] -> Nothing @2.06

setDiaryRecordText (1.96) Rewrites an entry in a unit's diary.
  unit: Object setDiaryRecordText [values: [subject: String, diaryRecord: DiaryRecord], values: [title: String, text: String, icon?: String@2.10]] -> Any

setDiarySubjectPicture (2.04, global arguments, local effect) Shows a picture beside a diary subject.
  unit: Object setDiarySubjectPicture [subject: String, picture: String] -> Nothing

setSimpleTaskAlwaysVisible (1.58, local effect) Sets whether a task's marker shows even when it is not the current task.
  taskID: Task setSimpleTaskAlwaysVisible state: Boolean -> Nothing

setSimpleTaskCustomData (1.58) Gives a task an extra icon, text and tooltip.
  task: Task setSimpleTaskCustomData [iconPath: String, tooltip: String, description: String] -> Nothing

setSimpleTaskDescription (0.50) Gives a task its description, title and marker label.
  task: Task setSimpleTaskDescription [description: String, descriptionShort: String, descriptionHUD: String] -> Nothing

setSimpleTaskDestination (0.50) Points a task at a position.
  task: Task setSimpleTaskDestination pos: Position -> Nothing

setSimpleTaskTarget (0.50) Points a task at an object, which it then follows.
  task: Task setSimpleTaskTarget [target: Object, precisePosition?: Boolean] -> Nothing

setSimpleTaskType (1.58) Gives a task a type, which decides its icon.
  task: Task setSimpleTaskType taskType: String -> Nothing

setTaskMarkerOffset (1.58) Shifts where a task's marker sits on an object, in model space.
  object: Object setTaskMarkerOffset position: PositionRelative -> Nothing

setTaskResult (0.50) Records the state and outcome of an AI task.
  task: Task setTaskResult [state: String, result: Any] -> Nothing

setTaskState (0.50) Marks a task as Created, Assigned, Succeeded, Failed or Canceled.
  task: Task setTaskState state: TaskState -> Nothing

simpleTasks (0.50) The tasks that a unit has been given.
  simpleTasks unit: Object -> Task[]

taskAlwaysVisible (1.58) True if a task's marker shows even when it is not the current task.
  taskAlwaysVisible task: Task -> Boolean

taskChildren (0.50) The subtasks beneath a task.
  taskChildren task: Task -> [task: Task, ...]

taskCompleted (0.50) True if a task has succeeded, failed or been canceled.
  taskCompleted task: Task -> Boolean

taskCustomData (1.58) The extra icon, text and tooltip of a task.
  taskCustomData task: Task -> [text: String, ...]

taskDescription (0.50) A task's description, title and marker label.
  taskDescription task: Task -> [description: String, title: String, marker: String]

taskDestination (0.50) The position that a task points to.
  taskDestination task: Task -> [x: Number, y: Number, z: Number]

taskHint (0.50, local effect) Flashes a task notice with a color and an icon.
  taskHint [text: String, colour: Color, icon: String] -> Nothing

taskMarkerOffset (1.58) Where a task's marker sits on an object, in model space.
  taskMarkerOffset unit: Object -> Any[]

taskName (2.04) The name that a task was created with.
  taskName task: Task -> String

taskNull (0.50) The null value of the task type.
  taskNull -> Task

taskParent (0.50) The task that a subtask belongs to.
  taskParent task: Task -> Task

taskResult (0.50) The outcome recorded for an AI task.
  taskResult task: Task -> Any[]

taskState (0.50) A task's status, such as Assigned or Succeeded.
  taskState task: Task -> String

taskType (1.58) A task's type, which decides its icon.
  taskType task: Task -> String

unregisterTask (0.50) Stops a team member from taking on an AI task type.
  teamMember: TeamMember unregisterTask name: String -> Boolean

worldName (0.50) The class name of the terrain in use.
  worldName -> String

worldSize (1.48) How many meters long each edge of the terrain is.
  worldSize -> Number
`;
