import assert from "node:assert/strict";
import { load } from "../support/fixture";

function places(method, fixture) {
  const { service, path, offset, textAt } = load(fixture);
  return service[method](path, offset, true).map((location) =>
    `${location.file.slice("/project/".length)} ${textAt(location)}`.trim(),
  );
}

const FUNCTIONS =
  "//- /description.ext\nclass CfgFunctions { class k { class c { class go {}; }; }; };\n//- /functions/c/fn_go.sqf\n";

describe("navigation", () => {
  for (const [name, method, fixture, expected] of [
    ["a function's file", "definitions", `${FUNCTIONS}//- /a.sqf\ncall k_fnc_$0go`, ["functions/c/fn_go.sqf"]],
    [
      "a global, from a string",
      "definitions",
      '//- /a.sqf\nfoo = {};\n//- /b.sqf\nonEachFrame "call fo$0o"',
      ["a.sqf foo"],
    ],
    [
      "a function that a macro names",
      "definitions",
      "//- /a.sqf\nk_go = {};\n//- /b.sqf\n#define F(a) k_##a\ncall F(g$0o)",
      ["a.sqf k_go"],
    ],
    ["a macro", "definitions", '//- /m.hpp\n#define ONE 1\n//- /a.sqf\n#include "m.hpp"\nO$0NE', ["m.hpp ONE"]],
    ["an include", "definitions", '//- /m.hpp\n//- /a.sqf\n#include "m$0.hpp"', ["m.hpp"]],
    ["a script's path", "definitions", '//- /s/x.sqf\n//- /a.sqf\nexecVM "s\\$0x.sqf"', ["s/x.sqf"]],
    [
      "from a raise to its handler",
      "definitions",
      '//- /a.sqf\n["up", {}] call CBA_fnc_addEventHandler\n//- /b.sqf\n["u$0p"] call CBA_fnc_localEvent',
      ["a.sqf up"],
    ],
    [
      "and back",
      "definitions",
      '//- /a.sqf\n["u$0p", {}] call CBA_fnc_addEventHandler\n//- /b.sqf\n["up"] call CBA_fnc_localEvent',
      ["b.sqf up"],
    ],
    [
      "a function's uses",
      "references",
      '//- /a.sqf\nfo$0o = {};\n//- /config.cpp\nclass D { idd = 1; onLoad = "call foo"; };',
      ["a.sqf foo", "config.cpp foo"],
    ],
  ]) {
    it(name, () => assert.deepEqual(places(method, fixture), expected));
  }

  it("finds an event in SQF, config and TypeScript", () => {
    const fixture = `//- /a.sqf\nplayer addEventHandler ["Kil$0led", {}]; addMissionEventHandler ["EntityKilled", {}];
//- /config.cpp\nclass CfgVehicles { class A { class EventHandlers { killed = ""; }; }; };
//- /p.ts\nimport { addEventHandler, sqf } from "intercept-events"; () => addEventHandler(sqf.player(), "Killed", () => {});`;
    assert.deepEqual(places("references", fixture).sort(), ["a.sqf Killed", "config.cpp killed", "p.ts Killed"]);
  });

  it("lists symbols, lenses and handlers", () => {
    const { service, path } = load(
      `${FUNCTIONS}$0//\n//- /a.sqf\n#define ONE 1\nfoo = {};\n{player addEventHandler [_x, {call k_fnc_go}]} forEach ["hit", "Killed"];`,
    );
    const names = (list) => list.map(({ name }) => name);
    assert.deepEqual(
      service.codeLenses(path).map(({ title }) => title),
      ["Handles Hit, Killed"],
    );
    assert.deepEqual(service.codeLenses("/project/a.sqf"), []);
    assert.deepEqual(names(service.documentSymbols("/project/a.sqf")), ["ONE", "foo", "Hit", "Killed"]);
    assert.deepEqual(names(service.workspaceSymbols("kgo")), ["k_fnc_go"]);
    assert.deepEqual(names(service.handlers()), ["Hit", "Killed"]);
  });
});
