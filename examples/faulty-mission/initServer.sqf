addMissionEventHandler ["Killed", { diag_log "A unit died" }];

addMissionEventHandler ["ArtilleryShellFired", { diag_log "Incoming" }];

{ _x addEventHandler ["Fuel", depot_fnc_onFuel] } forEach vehicles;

private _reward = 500;
depot_truck addEventHandler ["Killed", {
    params ["_truck"];
    depot_funds = depot_funds - _reward;
    sleep 60;
    deleteVehicle _truck;
}];
