#include "\intercept_events\macros.hpp"
// Hands the outcome of a pending call to the script that waits for it, if one still does.

params ["_ticket", "_outcome"];
if (_ticket in WAITING) then {WAITING deleteAt _ticket pushBack _outcome};
nil
