/** Adding and removing event handlers. */
export const handlers = `
addEventHandler (0.50, global arguments, local effect) Registers code to run on an entity's event and returns the handler ID.
  target: Group|Object addEventHandler [type: String, code: Code|String] -> Number

addMissionEventHandler (0.50, local effect) Registers code to run on a mission event and returns the handler ID.
  addMissionEventHandler [event: String, expression: Code|String, arguments?: Any[]@2.04] -> Number

addMusicEventHandler (0.50, local effect) Registers code to run when a music track starts or stops.
  addMusicEventHandler [type: String, function: Code|String] -> Number

addUserActionEventHandler (2.06, local effect) Registers code to run on an input action and returns the handler ID.
  addUserActionEventHandler [keyName: String, event: String, expression: Code|String] -> Number

ctrlAddEventHandler (0.50) Registers code to run on a control's event and returns the handler ID.
  control: Control ctrlAddEventHandler [handler: String, function: Code|String] -> Number

ctrlRemoveAllEventHandlers (0.50) Drops all of a control's handlers for one event.
  control: Control ctrlRemoveAllEventHandlers handlerName: String -> Nothing

ctrlRemoveEventHandler (0.50) Drops one of a control's event handlers by ID.
  control: Control ctrlRemoveEventHandler [type: String, id: Number] -> Nothing

ctrlSetEventHandler (0.50) Replaces a control's event handler; obsolete, use ctrlAddEventHandler.
  control: Control ctrlSetEventHandler [handlerName: String, function: String] -> Nothing

displayAddEventHandler (0.50) Registers code to run on a display's event and returns the handler ID.
  display: Display displayAddEventHandler [eventName: String, code: Code|String] -> Number

displayRemoveAllEventHandlers (0.50) Drops all of a display's handlers for one event.
  display: Display displayRemoveAllEventHandlers eventName: String -> Nothing

displayRemoveEventHandler (0.50) Drops one of a display's event handlers by ID.
  display: Display displayRemoveEventHandler [handlerType: String, id: Number] -> Nothing

displaySetEventHandler (0.50) Replaces a display's handler for an event.
  display: Display displaySetEventHandler [handlerName: String, function: String] -> Nothing

getEventHandlerInfo (2.10) Whether a handler ID exists, whether it is last, and the handler count.
  getEventHandlerInfo [type: String, id: Number] -> [exists: Boolean, isLast: Boolean, total: Number]
  target: Object|Control|Group|Display getEventHandlerInfo [event: String, index: Number] -> [exists: Boolean, isLast: Boolean, total: Number]

inGameUISetEventHandler (0.50, local effect) Sets code that runs when the action menu is scrolled or used.
  inGameUISetEventHandler [handlerName: String, code: String] -> Nothing

onBriefingPlan (0.50) Picks a sound for the first visit to the briefing's Plan tab.
  onBriefingPlan soundName: String -> Nothing

onCommandModeChanged (0.50) Sets code to run on entering or leaving high command mode.
  onCommandModeChanged code: Code|String -> Nothing

onEachFrame (0.50) Sets code to run every frame, replacing any set before.
  onEachFrame statement: String|Code -> Nothing

onPreloadFinished (0.50) Sets code to run when the mission's preloading ends.
  onPreloadFinished command: String|Code -> Nothing

onPreloadStarted (0.50) Sets code to run when the mission's preloading begins.
  onPreloadStarted command: String|Code -> Nothing

removeAllEventHandlers (0.50, local effect) Drops all of an entity's handlers for one event.
  target: Group|Object removeAllEventHandlers handlerType: String -> Nothing

removeAllMissionEventHandlers (0.50, local effect) Drops all mission handlers for one event.
  removeAllMissionEventHandlers type: String -> Nothing

removeAllMusicEventHandlers (0.50) Drops all music handlers for one event.
  removeAllMusicEventHandlers type: String -> Nothing

removeAllUserActionEventHandlers (2.06, local effect) Drops all handlers for one event of an input action.
  removeAllUserActionEventHandlers [keyName: String, eventType: String] -> Nothing

removeEventHandler (0.50) Drops one of an entity's event handlers by ID.
  target: Group|Object removeEventHandler [type: String, index: Number] -> Nothing

removeMissionEventHandler (0.50, local effect) Drops one mission event handler by ID.
  removeMissionEventHandler [type: String, index: Number] -> Nothing

removeMusicEventHandler (0.50) Drops one music event handler by ID.
  removeMusicEventHandler [type: String, id: Number] -> Nothing

removeUserActionEventHandler (2.06, local effect) Drops one input action event handler by ID.
  removeUserActionEventHandler [keyName: String, event: String, index: Number] -> Nothing

setMusicEventHandler (1.02) Replaces the handlers of a music event; obsolete, use addMusicEventHandler.
  setMusicEventHandler [type: String, function: String] -> Number|Nothing
`;
