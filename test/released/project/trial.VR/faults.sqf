#include "\names.hpp"
player addEventHandler [TRIAL_EVENT, {}];
player addEventHandler ["Healed", { params ["_unit", "_healer"] }];
player addEventHandler ["Killed", { params ["_killer", "_unit"] }];
player addEventHandler ["HandleDamage", { "none" }];
addMissionEventHandler ["Killed", {}];
player addEventHandler ["Fird", {}]; // intercept-ignore unknown-event
