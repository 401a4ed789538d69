private _uid = "76561198000000001";
try {
    private _visits = ([_uid] call playerData_fnc_load) getOrDefault ["visits", 0];
    [_uid, "visits", _visits + 1] call playerData_fnc_save;
    systemChat format ["Visit number %1", _visits + 1];
} catch {
    // The player is not new, and must not be given a new player's data.
    systemChat format ["Try again later. %1", _exception];
};
