#include "\intercept_events\macros.hpp"
// Takes a lambda off its targets. An action goes with it, and is known by the key in its code, since ids can be used again.

params ["_key", "_holder", "_targetIds"];
{
    if (_x in GVAR(attached)) then {GVAR(attached) get _x deleteAt _key};
    if (_holder == "actions") then {
        private _target = _x call FUNC(resolve);
        {
            private _action = str (_target actionParams _x);
            if HAS_KEY(_action,_key) then {_target removeAction _x};
        } forEach actionIDs _target;
    };
} forEach _targetIds;
nil
