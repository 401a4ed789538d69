#include "\intercept_events_debug\macros.hpp"
// Runs what the user typed as if it stood in a scope of the stopped script. Gives [result, locals that it could not set].

params ["_ie_text", "_ie_count", "_ie_hasFailed", "_ie_inItsNamespace", "_ie_given"];
GVAR(error) = "";
private _ie_expression = compile _ie_text;
if (GVAR(error) != "") then {throw GVAR(error)};

// SQF reaches only the innermost local of a name. For the others it gets copies, or nil where the scope has none.
private _ie_seen = [_ie_count, _ie_hasFailed] call DEBUG(locals);
private _ie_hidden = createHashMapFromArray [["_this", true]];
{_ie_hidden merge LOCALS(_x)} forEach (diag_stacktrace select [[_ie_count, 0] select _ie_hasFailed, 1e6]);
{
    if (_ie_hasFailed || {isNil _x && {!isNil {_ie_seen get _x}}}) then {_ie_hidden set [_x, true]};
} forEach keys _ie_seen;
private _ie_names = keys _ie_hidden select {_x find "_ie_" != 0};
private _ie_copies = _ie_names apply {if (_ie_count == 0 && {_x == "_this"}) then {[]} else {_ie_seen get _x}};

private _ie_home = if (_ie_inItsNamespace) then {_ie_namespace} else {currentNamespace};
private _ie_outcome = [];
private _ie_after = [];
call {
    // By this the host knows where the user's code starts.
    private _ie_console = true;
    _ie_copies params _ie_names;
    // Code that ends in an assignment leaves no value, and to use that is an error. A switch gives nil for it.
    _ie_outcome = [switch (true) do {default {with _ie_home do _ie_expression}}];
    _ie_after = diag_stacktrace;
};

private _ie_now = LOCALS(_ie_after select (count _ie_after - 1));
_ie_outcome set [1, _ie_names select {
    private _was = _ie_seen get _x;
    private _is = _ie_now get _x;
    _x in _ie_seen && {
        if (isNil "_was" || isNil "_is") then {!(isNil "_was" && isNil "_is")} else {typeName _was != "NaN" && {!(_was isEqualRef _is)}}
    }
}];
_ie_outcome
