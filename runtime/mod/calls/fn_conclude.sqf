#include "\intercept_events\macros.hpp"
// Gives the number or Boolean that stands bare at the start of a forwarder's _ie_reply.

parseSimpleArray _ie_reply params ["_result", "", "_lines"];
{diag_log text _x} forEach _lines;
_result
