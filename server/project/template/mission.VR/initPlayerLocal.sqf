player addEventHandler ["Fired", {
    params ["_unit", "_weapon"];
    private _shots = (_unit getVariable ["shots", 0]) + 1;
    _unit setVariable ["shots", _shots];
    hintSilent format ["Shots fired: %1", _shots];
}];
