// Runs in the simulator only: intercept-events simulate --script test/scenario.sqf
player forceWeaponFire ["arifle_MX_F", "Single"];

private _damage = [player, "HandleDamage", [player, "legs", 0.8]] call sim_fnc_fire;
diag_log format ["Damage to the legs: %1", _damage];
