// runtime/wire/protocol.ts has the same numbers.
#define PROTOCOL "1"
#define TAG_NUMBER 0
#define TAG_TINY 1
#define TAG_NON_FINITE 2
#define TAG_NIL 3
#define TAG_HANDLE 4
#define TAG_MAP 5
#define TAG_PRINTED 6
#define PATCH_HANDLE 0
#define PATCH_MAP 1
#define PATCH_CODE 3

// How a call of an exposed function went, as in runtime/host/pending-calls.ts.
#define DONE "done"
#define FAILED "failed"
#define PENDING "pending"

#define EXTENSION "intercept_events"
#define GVAR(name) intercept_events_##name
#define FUNC(name) intercept_events_fnc_##name
#define ID_VARIABLE "intercept_events_id"

#define CURRENT_SESSION (missionNamespace getVariable ["intercept_events_session", ""])
#define IN_EDITOR (missionNamespace getVariable ["intercept_events_inEditor", false])
#define MISSION_DISPLAY (findDisplay 46)
#define ONLY_MENU_IS_OPEN (allDisplays isEqualTo [findDisplay 0])

// Adding and removing such a handler happens on every machine, where its id may be another's. So it is added once and left.
#define IS_SHARED(command) (isMultiplayer && {command == "addMPEventHandler"})

// Stands for the add command of a lambda that was given as code. Its holder stands for the action.
#define LAMBDA "lambda"
// One key can be the start of another, so the quote after it counts.
#define HAS_KEY(text,key) ((key + """") in text)

// Controls, displays and other values that a saved game cannot hold.
#define UNSAVED (uiNamespace getVariable "intercept_events_unsaved")

// Both outlast a mission. By ticket, the array that a waiting script watches; and the names that have been exposed.
#define WAITING_NAME "intercept_events_waiting"
#define WAITING (uiNamespace getVariable [WAITING_NAME, createHashMap])
#define EXPOSED_NAME "intercept_events_exposed"
#define EXPOSED (uiNamespace getVariable [EXPOSED_NAME, createHashMap])
