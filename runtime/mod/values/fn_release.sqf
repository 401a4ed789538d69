#include "\intercept_events\macros.hpp"
// Drops the values whose handles the plugins no longer hold.

{UNSAVED deleteAt _x} forEach _this;
nil
