// A made-up mod in CBA's style: addons of 50 functions of 100 lines, with macros and handlers across files.

const FUNCTIONS = 50;
const BLOCK_LINES = 20;

const MACROS = `#define JOIN(a,b) a##_##b
#define GVAR(name) JOIN(COMPONENT,name)
#define FUNC(name) JOIN(COMPONENT,JOIN(fnc,name))
#define QUOTE(text) #text
#define QGVAR(name) QUOTE(GVAR(name))
#define PREP(name) FUNC(name) = compile preprocessFileLineNumbers QUOTE(\\COMPONENT\\JOIN(fnc,name).sqf)
`;

const block = (at: number): string => `// Marks the units near a position, and watches the first of them.
private _near${at} = (getPosATL _unit) nearEntities ["CAManBase", ${at} + GVAR(range)];
if (count _near${at} > 0 && {alive _unit}) then {
    private _first = _near${at} select 0;
    {
        _x setVariable [QGVAR(seen${at}), [time, _weapon], true];
        systemChat format ["%1 is %2 m away", name _x, round (_x distance _unit)];
    } forEach _near${at};
    _first addEventHandler ["Killed", {
        params ["_victim", "_killer"];
        [_victim, _killer] call FUNC(step${at % FUNCTIONS});
    }];
} else {
    switch (side _unit) do {
        case west: { hint "Nobody here" };
        default { _unit setDamage (damage _unit + 0.1) };
    };
};

`;

export function script(lines: number): string {
  const blocks = Array.from({ length: lines / BLOCK_LINES }, (_, at) => block(at));
  return `#include "script_component.hpp"\nparams ["_unit", "_weapon"];\n${blocks.join("\n")}`;
}

export function* modOf(lines: number): Iterable<[string, string]> {
  yield ["intercept.json", "{}"];
  yield ["addons/macros.hpp", MACROS];
  const names = Array.from({ length: FUNCTIONS }, (_, at) => `step${at}`);
  for (let addon = 0; addon < lines / 100 / FUNCTIONS; addon++) {
    const folder = `addons/part${addon}`;
    yield [`${folder}/$PBOPREFIX$`, `part${addon}`];
    yield [`${folder}/script_component.hpp`, `#define COMPONENT part${addon}\n#include "..\\macros.hpp"\n`];
    const uses = names.map((name) => `PREP(${name});\nplayer addEventHandler ["Fired", FUNC(${name})];\n`);
    yield [`${folder}/XEH_preInit.sqf`, `#include "script_component.hpp"\n${uses.join("")}`];
    for (const name of names) yield [`${folder}/fnc_${name}.sqf`, script(100)];
  }
}
