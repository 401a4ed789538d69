for "_shot" from 1 to 3 do {
    private _taken = [player, "HandleDamage", [player, "spine" + str _shot, 0.6]] call sim_fnc_fire;
    diag_log format ["Hit %1 for 0.6: %2 gets through", _shot, [_taken] param [0, 0.6]];
};
