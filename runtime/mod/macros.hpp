// runtime/wire/protocol.ts has the same numbers.
#define PROTOCOL "1"
#define TAG_NUMBER 0
#define TAG_TINY 1
#define TAG_NON_FINITE 2
#define TAG_NIL 3
#define TAG_HANDLE 4
#define TAG_MAP 5
#define PATCH_HANDLE 0
#define PATCH_MAP 1

#define EXTENSION "intercept_events"
#define GVAR(name) intercept_events_##name
#define FUNC(name) intercept_events_fnc_##name
#define ID_VARIABLE "intercept_events_id"

// Controls, displays and other values that a saved game cannot hold.
#define UNSAVED (uiNamespace getVariable "intercept_events_unsaved")
