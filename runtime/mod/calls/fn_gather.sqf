#include "\intercept_events\macros.hpp"
// Fetches the other parts of the long reply that has begun in fn_serve's _ie_reply.

private _parts = [_ie_reply select [1]];
while {_ie_reply select [0, 1] == "+"} do {
    _ie_reply = EXTENSION callExtension "[""m""]";
    _parts pushBack (_ie_reply select [1]);
};
_ie_reply = _parts joinString "";
true
