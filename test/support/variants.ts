// A mod with two missions, in which each file has several versions that bear on the findings of other files.

const HEADER = '#include "script_component.hpp"\n';
const ABSENT = undefined;

/** The first version of each file is the usual one. */
export const VARIANTS = {
  "/project/intercept.json": [
    "{}",
    '{ "gameVersion": "1.60" }',
    '{ "events": [{ "family": "object", "name": "Fird", "params": [{ "name": "unit", "type": "Object" }] }] }',
    '{ "rules": { "unknown-event": "warning" }, "exclude": ["addons/extra"] }',
    '{ "includePaths": ["../shared"] }',
    "{ broken",
    ABSENT,
  ],
  "/project/.gitignore": [ABSENT, "gone.sqf\n", "fnc_hit.sqf\n"],
  "/project/addons/main/$PBOPREFIX$": ["x\\tag\\addons\\main", "x\\tag\\addons\\other", ABSENT],
  "/project/addons/main/script_component.hpp": [
    '#include "names.hpp"\n#define FUNC(name) tag_fnc_##name\n',
    '#include "\\lib\\names.hpp"\n#define FUNC(name) tag_fnc_##name\n',
    '#include "names.hpp"\n#define FUNC(name) gat_fnc_##name\n',
    ABSENT,
  ],
  "/project/addons/main/names.hpp": [
    '#define SHOT "Fired"\n',
    '#define SHOT "Fird"\n',
    '#define SHOT "Deleted"\n',
    ABSENT,
  ],
  "/shared/lib/names.hpp": ['#define SHOT "Killed"\n', '#define SHOT "Kiled"\n', ABSENT],
  "/machine/lib/names.hpp": ['#define SHOT "Hit"\n', '#define SHOT "Hitt"\n', ABSENT],
  "/project/addons/main/config.cpp": [
    'class CfgPatches { class tag_main { requiredVersion = 2.18; }; };\n#include "dialog.hpp"\n',
    "class CfgPatches { class tag_main { requiredVersion = 1.50; }; };\n",
    'class CfgFunctions { class tag { class main { class shot { file = "\\x\\tag\\addons\\main\\fnc_shot.sqf"; }; }; }; };\n',
    ABSENT,
  ],
  "/project/addons/main/dialog.hpp": [
    'class Dialog { onLoad = "call tag_fnc_hit"; };\n',
    'class Dialog { onLoad = "sleep 1"; onLod = "hint \'\'"; };\n',
    "#define NOTHING\n",
    ABSENT,
  ],
  "/project/addons/main/XEH_preInit.sqf": [
    `${HEADER}FUNC(shot) = compile preprocessFileLineNumbers "\\x\\tag\\addons\\main\\fnc_shot.sqf";
FUNC(hit) = compile preprocessFileLineNumbers "\\x\\tag\\addons\\main\\fnc_hit.sqf";\ntag_name = "Killed";\n`,
    `${HEADER}FUNC(shot) = compile preprocessFileLineNumbers "\\x\\tag\\addons\\main\\fnc_hit.sqf";\ntag_name = "Kiled";\n`,
    `${HEADER}FUNC(shot) = { sleep 1 };\nFUNC(hit) = compile preprocessFileLineNumbers "\\x\\tag\\addons\\main\\gone.sqf";\n`,
    ABSENT,
  ],
  "/project/addons/main/XEH_postInit.sqf": [
    `${HEADER}player addEventHandler [SHOT, FUNC(shot)];\nplayer addEventHandler [tag_name, { _this call FUNC(hit) }];
["tag_alarm", { params ["_unit", "_level"]; hint str [_unit, _level] }] call CBA_fnc_addEventHandler;\n`,
    `${HEADER}player addEventHandler ["GestureDone", FUNC(hit)];\n[player] spawn FUNC(shot);\n`,
    `${HEADER}player addEventHandler ["Deleted", compile preprocessFileLineNumbers "\\x\\tag\\addons\\main\\code.txt"];\n`,
    ABSENT,
  ],
  "/project/addons/main/fnc_shot.sqf": [
    `${HEADER}params ["_unit", "_weapon"];\n["tag_alarm", [_unit, _weapon]] call CBA_fnc_localEvent;\n`,
    `${HEADER}params ["_unit", "_weapon"];\nsleep 1;\n["tag_alarm", [_unit]] call CBA_fnc_localEvent;\n`,
    `${HEADER}hint str (_this select 9);\nhint _missing;\n`,
    ABSENT,
  ],
  "/project/addons/main/fnc_hit.sqf": [
    'params ["_unit"];\nhint name _unit;\n',
    "hint str (_this select 7);\n",
    "hint str (_this select 7); // intercept-ignore\n",
    "waitUntil { alive player };\n[] call tag_fnc_shoot;\n",
    ABSENT,
  ],
  "/project/addons/main/code.txt": ["hint str (_this select 0);\n", "hint str (_this select 4);\n", ABSENT],
  "/project/addons/main/gone.sqf": [ABSENT, "sleep 2;\n"],
  "/project/addons/extra/init.sqf": [ABSENT, 'tag_fnc_shoot = {};\ntag_name = "Hit";\n', "[] call tag_fnc_shot;\n"],
  "/project/one.Altis/description.ext": ["", ABSENT],
  "/project/one.Altis/init.sqf": [
    'execVM "scripts\\start.sqf";\nplayer addEventHandler ["Killed", own_fnc_died];\n',
    'player addEventHandler ["Deleted", { call compile preprocessFileLineNumbers "scripts\\start.sqf" }];\n',
    ABSENT,
  ],
  "/project/one.Altis/onPlayerKilled.sqf": [ABSENT, "hint str (_this select 8);\n"],
  "/project/one.Altis/scripts/start.sqf": ["sleep 1;\nown_fnc_died = { hint str (_this select 1) };\n", "", ABSENT],
  "/project/two.Altis/description.ext": ["", ABSENT],
  "/project/two.Altis/init.sqf": ["own_fnc_died = { hint str (_this select 6) };\n", "[] call own_fnc_died;\n", ABSENT],
};

export const usualTexts = () =>
  new Map(Object.entries(VARIANTS).flatMap(([path, [text]]) => (text === ABSENT ? [] : [[path, text]])));
