#include "\intercept_events\macros.hpp"
// str keeps six digits, and toFixed is exact to 20 decimals. Multiplying by 2^96 is exact too.

if (finite _this && {abs _this > 1e-10}) exitWith {[TAG_NUMBER, _this toFixed 20]};
if !(finite _this) exitWith {[TAG_NON_FINITE, str _this]};
[TAG_TINY, (_this * 16777216 * 16777216 * 16777216 * 16777216) toFixed 20]
