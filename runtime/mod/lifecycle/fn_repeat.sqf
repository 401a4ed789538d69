#include "\intercept_events\macros.hpp"
// Gives the plugins an event that came before their handlers did. Takes its name and then its values.

// The engine may yet run the new handlers for it, which look here so as not to pass it on twice.
GVAR(missed) = [_this select 0, diag_frameNo];
(EXTENSION callExtension str ["c", "missed", _this apply FUNC(encode)]) call FUNC(serve);
nil
