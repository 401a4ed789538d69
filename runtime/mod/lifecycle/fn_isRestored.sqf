#include "\intercept_events\macros.hpp"
// Whether the table of handlers is not the last session's own, as after loading a save, which brings a copy.

!(GVAR(handlers) isEqualRef (uiNamespace getVariable ["intercept_events_handlers", createHashMap]))
