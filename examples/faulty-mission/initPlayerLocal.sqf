player addEventHandler ["Damaged", { hint "Ouch" }];

player addEventHandler ["Fired", {
    params ["_unit", "_weapon", "_muzzle", "_ammo", "_magazine", "_projectile"];
    systemChat format ["%1 from %2 at %3", _ammo, _magazine, velocity _projectile];
}];

player addEventHandler ["HandleDamage", {
    (_this select 0) spawn { _this setUnitPos "DOWN" };
}];

findDisplay 46 displayAddEventHandler ["MouseZChanged", "hint str (_this select 2)"];
