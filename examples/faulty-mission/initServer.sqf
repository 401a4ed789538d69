addMissionEventHandler ["Killed", { diag_log "A unit died" }];

addMissionEventHandler ["ArtilleryShellFired", { diag_log "Incoming" }];

{ _x addEventHandler ["Fuel", depot_fnc_onFuel] } forEach vehicles;
