// Each row: whether the engine's documentation confirms it, the assumption, and code that gives true if it holds.
[
    [false, "forEach and apply have no cap of 10,000 rounds", {
        private _many = [];
        _many resize 12000;
        private _rounds = 0;
        {_rounds = _rounds + 1} forEach (_many apply {1});
        _rounds == 12000
    }],
    [false, "handlers run unscheduled", {
        private _unit = call selftest_fnc_unit;
        _unit addEventHandler ["Killed", {selftest_suspends = canSuspend}];
        _unit setDamage 1;
        !selftest_suspends
    }],
    [false, "an id is not used again while a later handler remains", {
        private _unit = call selftest_fnc_unit;
        private _ids = [1, 2, 3] apply {_unit addEventHandler ["Fuel", {}]};
        {_unit removeEventHandler ["Fuel", _ids select _x]} forEach [0, 2];
        _unit addEventHandler ["Fuel", {}] > _ids select 2
    }],
    [false, "getEventHandlerInfo tells which ids are in use", {
        private _id = addMissionEventHandler ["TeamSwitch", {}];
        private _unit = call selftest_fnc_unit;
        private _own = _unit addEventHandler ["Fuel", {}];
        [getEventHandlerInfo ["TeamSwitch", _id], getEventHandlerInfo ["TeamSwitch", _id + 1], _unit getEventHandlerInfo ["Fuel", _own]] apply {_x select 0} isEqualTo [true, false, true]
    }],
    [false, "a handler that removes itself makes no sibling miss the event", {
        private _unit = call selftest_fnc_unit;
        selftest_heard = 0;
        {_unit addEventHandler ["Killed", {selftest_heard = selftest_heard + 1; _this select 0 removeEventHandler ["Killed", _thisEventHandler]}]} forEach [1, 2, 3];
        _unit setDamage 1;
        selftest_heard == 3
    }],
    [false, "a projectile keeps its identity", {
        private _shot = "B_65x39_Caseless" createVehicle [0, 0, 100];
        _shot call selftest_fnc_keep;
        _shot call selftest_fnc_isKept
    }],
    [false, "ScriptError is raised at once, and isNil contains the error (one script error is logged on purpose)", {call selftest_fnc_survivesError}],
    [false, "diag_stacktrace lists the outermost scope first, with lines and locals", {
        private _above = diag_stacktrace;
        private _trace = call {private _inner = 1; diag_stacktrace};
        [_above, _trace] apply {_x select (count _x - 1)} params ["_outer", "_last"];
        _last select 1 == (_outer select 1) + 1 && {"_inner" in (_last select 3)}
    }],
    [false, "an error that the game only logs is thrown into the plugin whose SQF it was (one is logged on purpose)", {
        "[] select 2; 1" call selftest_fnc_throws
    }],
    [false, "an error in a handler that a plugin set off is not (one is logged on purpose)", {
        selftest_victim = call selftest_fnc_unit;
        selftest_victim addEventHandler ["Killed", {[] select 2}];
        !("selftest_victim setDamage 1" call selftest_fnc_throws)
    }],
    [false, "this mission was not taken for the scene behind the main menu", {selftest_isEarly}],
    [false, "the table of handlers can be told from a copy, such as a save brings", {
        !call intercept_events_self_test_plugins_fnc_isRestored && {!(+intercept_events_self_test_plugins_handlers isEqualRef intercept_events_self_test_plugins_handlers)}
    }],
    [false, "isEqualTypeAll takes neither infinity nor nil for a number or a string", {
        [[1, 3e38 * 2] isEqualTypeAll 0, [1, nil] isEqualTypeAll 0, [nil] isEqualTypeAll ""] isEqualTo [false, false, false]
    }],
    [false, "an array that is printed with 20 decimals reads back the same", {
        private _numbers = [0, 1 / 3, [-1048578, 3.4e38]];
        toFixed 20;
        private _text = str _numbers;
        toFixed -1;
        parseSimpleArray _text isEqualTo _numbers
    }],
    [true, "from 2.20, getEventHandlerInfo answers for groups, displays, MP and music", {
        if (productVersion select 2 < 220) exitWith {true};
        private _unit = call selftest_fnc_unit;
        private _answers = [
            group _unit getEventHandlerInfo ["Empty", group _unit addEventHandler ["Empty", {}]],
            _unit getEventHandlerInfo ["MPHit", _unit addMPEventHandler ["MPHit", {}]]
        ];
        if (hasInterface) then {
            _answers pushBack (findDisplay 46 getEventHandlerInfo ["Char", findDisplay 46 displayAddEventHandler ["Char", {}]]);
            _answers pushBack getEventHandlerInfo ["MusicStop", addMusicEventHandler ["MusicStop", {}]];
        };
        _answers findIf {!(_x param [0, false])} < 0
    }],
    [true, "a plugin's SQF may end in an assignment", {!("selftest_assigned = 1" call selftest_fnc_throws) && {selftest_assigned == 1}}],
    [true, "an event that comes before a session, as Loaded and Eden's do, can be handed on to it", {
        call selftest_fnc_watchLoaded;
        ["Loaded", "continue"] call intercept_events_self_test_plugins_fnc_repeat;
        call selftest_fnc_unwatch;
        call selftest_fnc_calls == 1
    }],
    [true, "the host holds none of the game's sockets (looked at on Linux only)", {call selftest_fnc_sharedSockets == 0}],
    [true, "every size of number crosses exactly", {
        private _numbers = [0, 1 / 3, 16777215, 1048578, 3.4e38, -1.2e-38, 1.234567e-10];
        _numbers call selftest_fnc_mirror isEqualTo _numbers
    }],
    [true, "infinity and nil cross", {
        [3e38 * 2, nil] call selftest_fnc_mirror params ["_infinite", "_nothing"];
        !finite _infinite && {isNil "_nothing"}
    }],
    [true, "text with quotes and any letters crosses, in several parts", {
        private _parts = [];
        _parts resize 3000;
        private _text = _parts apply {toString [34, 39, 233, 1071, 8364, 10, 92, 37]} joinString "";
        _text call selftest_fnc_mirror isEqualTo _text
    }],
    [true, "hash maps, sides, namespaces and configs cross", {
        private _value = [createHashMapFromArray [["a", [1, true]], [2, "b"]], independent, uiNamespace, configFile >> "CfgPatches"];
        _value call selftest_fnc_mirror isEqualTo _value
    }],
    [true, "an object and a group keep their identity", {
        private _unit = call selftest_fnc_unit;
        [_unit, group _unit] findIf {_x call selftest_fnc_keep; !(_x call selftest_fnc_isKept && {call selftest_fnc_kept isEqualTo _x})} < 0
    }],
    [true, "a command in a plugin raises an event inside that call", {call selftest_fnc_unit call selftest_fnc_kill}],
    [true, "a disposed handler leaves the engine", {
        private _unit = call selftest_fnc_unit;
        private _count = {_unit getEventHandlerInfo ["Fuel", 0] param [2, 0]};
        private _before = call _count;
        [_unit, "Fuel"] call selftest_fnc_watch;
        private _during = call _count;
        call selftest_fnc_unwatch;
        [_during, call _count] isEqualTo [_before + 1, _before]
    }]
]
