#include "\intercept_events\macros.hpp"
// For a machine's network id: [id, its player's unit, that player's uid], as far as this machine knows them.
// The owners of units would mislead, since a player's body may pass to the server.

private _users = if (isServer) then {allUsers apply {getUserInfo _x}} else {[]};
private _index = _users findIf {_x param [1, -1] == _this};
if (_index < 0) exitWith {[_this]};
private _user = _users select _index;
private _unit = _user param [10, objNull];
[_this, if (isNull _unit) then {nil} else {_unit}, _user select 2]
