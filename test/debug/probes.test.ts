import fc from "fast-check";
import assert from "node:assert/strict";
import { planProbes } from "../../server/debug/probes/plan";
import { Files } from "../../server/files/files";
import { Codebase } from "../../server/workspace/codebase";
import { memoryDisk, parseFixture, ROOT } from "../support/fixture";
import { checkUnchanged, probe } from "../support/probes";
import { startMission } from "../support/simulator";

/** Probes a mission, and holds it to its original. Files are named from the mission's folder. */
function probed(fixture) {
  const texts = new Map(Object.entries(parseFixture(fixture)).map(([name, text]) => [ROOT + name, text]));
  const project = new Codebase(new Files(memoryDisk(texts)), ROOT);
  project.discover();
  const all = probe(project, [...texts.keys()]);
  checkUnchanged(project, all);
  const files = Object.fromEntries([...all].map(([path, file]) => [path.slice(ROOT.length + 1), file]));
  return { project, files };
}

/** Each `§` is where a probe must go. A line that ends in `//! pattern` must be in a gap with such a reason. */
function check(fixture) {
  const { files } = probed(fixture.replaceAll("§", ""));
  for (const [name, marked] of Object.entries(parseFixture(fixture))) {
    const { plan, original } = files[name.slice(1)];
    const shown = plan.places.reduceRight(
      (text, { offset }) => `${text.slice(0, offset)}§${text.slice(offset)}`,
      original,
    );
    assert.equal(shown, marked);
    original.split("\n").forEach((content, index) => {
      const [, pattern] = /\/\/! (.*)/.exec(content) ?? [];
      const gap = plan.gaps.find(({ line, endLine }) => line <= index + 1 && index + 1 <= endLine);
      if (pattern) assert.match(gap?.reason ?? "", new RegExp(pattern), content);
    });
  }
  return files;
}

const MACROS = `#define QUOTE(a) #a
#define GVAR(a) kite_##a
#define ARR_2(a,b) a,b
`;

describe("probes", () => {
  it("stop once for each pass over a line", () => {
    check(`§if (a) then {b}; c;
§{d} forEach e;
§(f + 1) call g;
§if (a) then {
  §b } else { §c };
§switch (a) do {
  case 1: {§b};
  §case 2;
  §case 3: {
    §c
  };
  default {§d};
};
§h = {§i; j};
§a && {
  §b} && {c}`);
  });

  it("go into strings that are code, at any depth", () => {
    check(`§player addEventHandler ["Fired", "§hint ""a""; b;
  §player addEventHandler ['Hit', '§c = ''x''']"];
§call compile format ["§%1 setDamage 1;
  §hint '%2'", a, "b; c"];
§call compile ("§a = " + b + ";
  §c");
§private _code = if (a) then {"§b = 1"} else {"§b = 2"};
§t setTriggerStatements ["this", _code, ""];
§[player, ["HandleDamage", "§0"]] remoteExec ["addEventHandler"];
§c buttonSetAction "§closeDialog 0";
§player addAction ["a; b", "scripts\\a.sqf", [], 1, true, true, "", toString {§alive _target}];`);
  });

  it("leave text that others read as it is", () => {
    check(`§private _shown = "a = 1";
§call compile _shown; hint _shown;
§_sent = "a = 1"; call compile _sent; _sent remoteExec ["hint"];
§call compile (b + "; c");
§hint "a;
  b"; //! not known to be code
§d = "x && " + toString {
  alive player //! turned into text
};
§if (c isEqualTo {a + 1}) then {};
§profileNamespace setVariable ["a", {hint "a"}];
§[{true}, {}, "a"] call e;
§f = parseSimpleArray loadFile "list.sqf";
§hint loadFile "shown.sqf";
§h = compileScript ["list2.sqf"];
§g = compile ("§a = 1;" + preprocessFile "run.sqf");
§call compile "1 1;
  c"; //! does not compile
//- /list.sqf
[1, -2, ["a", true]] //! data
//- /shown.sqf
hint "a" //! read as text
//- /run.sqf
§hint "a"
//- /list2.sqf
§[1]
//- /table.sqf
[ //! data
  {§hint "a"}
]
//- /cba_settings.sqf
a = 1; //! data
`);
  });

  it("go into macros' arguments, unless the macro has other uses for them", () => {
    check(`${MACROS}#define TWICE(code) call code; call code
#define CHECK(code) diag_log #code; call code
#define SET(a) a = 1; \\
  b = 2 //! #define
§GVAR(a) = 1;
§player addEventHandler ["Hit", QUOTE(§GVAR(b) = [ARR_2(1,2)])];
§TWICE({
  §GVAR(c) = 1
});
§CHECK({
  c = 1 //! also uses
});
§SET(d);
#ifdef NEVER
e; //! leaves this branch out
#endif
§UNKNOWN(f);
§g newCommand 1;
§h;
UNKNOWN(i) //! not known`);
  });

  it("go into a config's code", () => {
    const files = check(`//- /description.ext
${MACROS}class Dialog {
  idd = 1; //! not known to be code
  onLoad = QUOTE(§GVAR(a) = 1; \\
    §call GVAR(b));
  onUnload = "§a = 1;" \\n "b = 2";
  onScreen = "a = 1"; //! not known to be code
  class Controls {
    class Ok { action = §hint "a"; text = "hint 1"; };
    class Bad { action = call GVAR(a); }; //! QUOTE
    class Empty { onButtonClick = ""; };
  };
};
class Extended_PreStart_EventHandlers { kite = "§call compile preprocessFile 'early.sqf'"; };
class Extended_PostInit_EventHandlers { kite = "§a = 1"; };
//- /early.sqf
§a = 1;
§later = {§b};
//- /mission.sqm
class Mission { class Entities {
  class Item0 { class Attributes { init = "§this setDamage 1"; }; };
  class Item1 { class Attributes { init = "§this setDamage 1"; }; };
}; };
//- /a.fsm
class FSM { class States { class Start { init = "// Begins." \\n
  "§_a = 1;"; }; }; };
`);
    assert.match(files["description.ext"].text, /action = "private _ie_at[^"]*hint ""a""";/);
  });

  it("go into an included file where all its uses agree, and follow an edit of it", () => {
    const fixture = `//- /a.sqf
#include "both.inc"
§a = [
#include "mixed.inc"
];
//- /b.sqf
§b;
#include "both.inc"
#include "mixed.inc"
//- /both.inc
§c;
//- /mixed.inc
call { //! different ways
  §d
}
//- /broken.sqf
a; //! syntax error in broken.sqf, line 2: Missing ";"
1 1
//- /table.sqf
[{§hint "a"}]
//- /unused.hpp
a; //! No script
`;
    const files = check(fixture);
    assert.deepEqual(
      Object.keys(files).filter((name) => files[name].plan.swappable),
      ["b.sqf"],
    );
    assert.match(files["b.sqf"].text, /^if !\(isNil "ext_swap_1"\) exitWith \{call ext_swap_1\}; private _ie_at = 1;/);
    const { project } = probed(fixture.replaceAll("§", ""));
    const path = `${ROOT}/both.inc`;
    project.files.edit(path, "\nc;\ne;");
    project.changed(path);
    assert.deepEqual(
      planProbes(project, [path])
        .get(path)
        .probes.map(({ line }) => line),
      [2, 3],
    );
  });

  it("name their function or handler", () => {
    const { files } = probed(`kite_Add = {a};
private _fnc_Local = compile "b + 1";
player addEventHandler ["fired", "c + 1"];
player addAction ["a", {d}];
[] spawn {e};
kite_Load = compile preprocessFileLineNumbers "load.sqf";
//- /load.sqf
f
//- /description.ext
class CfgFunctions { class Kite { class All { file = "lib"; class goHome {}; }; }; };
//- /lib/fn_goHome.sqf
g`);
    assert.deepEqual(
      Object.values(files).flatMap(({ plan }) => plan.probes.flatMap(({ name }) => name ?? [])),
      ["kite_Add", "_fnc_Local", "Fired handler", "addAction script", "spawned code", "kite_Load", "Kite_fnc_goHome"],
    );
  });

  it("keep a hold action's condition one expression", () => {
    const { "init.sqf": file } = check(`§[player, "a", "", "",
  "§true || false",
  "a; b" //! larger expression
] call BIS_fnc_holdActionAdd`);
    const [, condition] = /"(call \{.*false)"/.exec(file.text);
    assert.equal(startMission().run(`_eval = ${condition}; _eval`), "true");
  });

  it("change nothing that any program does, and know their depth", () => {
    const inString = (code, quote) => quote + code.replaceAll(quote, quote + quote) + quote;
    const { block } = fc.letrec((tie) => ({
      simple: fc.constantFrom(
        "n = n + 1",
        "GVAR(n) = n",
        "seen pushBack n",
        "(n + 1)",
        "n",
        "true",
        "nil",
        "seen pushBack _this",
      ),
      statement: fc.oneof(
        { maxDepth: 3 },
        tie("simple"),
        fc
          .tuple(tie("block"), tie("block"), fc.nat(15))
          .map(
            ([a, b, kind]) =>
              [
                `if (n % 2 == 0) then {${a}} else {${b}}`,
                `if (n % 3 == 1) exitWith {${a}}`,
                `{${a}} forEach pair`,
                `switch (n % 2) do {\ncase 0: {${a}};\ndefault {${b}}}`,
                `for "_i" from 1 to 2 do {${a}}`,
                `try {${a}; throw 1} catch {${b}}`,
                `n call {${a}}`,
                `true && {${a}; false}`,
                `isNil {${a}; 1}`,
                `with missionNamespace do {${a}}`,
                `count (pair select {${a}; true})`,
                `call {scopeName "out"; ${a}; call {7 breakOut "out"}}`,
                `call compile ${inString(a.replaceAll("GVAR(n)", "kite_n"), '"')}`,
                `private _f = {${a}}; call _f`,
                `RUN({${a}})`,
                `if (n > 1) exitWith {}`,
              ][kind],
          ),
      ),
      block: fc
        .array(fc.tuple(tie("statement"), fc.constantFrom("; ", ";\n", ";\r\n ")), { minLength: 1, maxLength: 3 })
        .chain((parts) =>
          fc.boolean().map(
            (closed) =>
              `\n${parts
                .flat()
                .slice(0, closed ? undefined : -1)
                .join("")}`,
          ),
        ),
    }));
    const HOOKS = `ext_probe = {depths pushBack [_ie_at, diag_stacktrace apply {(_x select 3) getOrDefault ["_ie_at", -1]}]};
      ext_fired = {[{stops = stops + 1}]};`;
    const outcome = (text, hooks = "") => {
      const { run, errors } = startMission({ files: { "a.sqf": text } });
      const result = run(`n = 0; seen = []; pair = [1, 2]; depths = []; stops = 0; ${hooks}
        call compile preprocessFileLineNumbers "a.sqf";
        [[player, "HandleRating", [player, 5]] call sim_fnc_fire, n, seen]`);
      return { seen: [result, errors], depths: JSON.parse(run("depths")), stops: Number(run("stops")) };
    };
    fc.assert(
      fc.property(block, (code) => {
        const { files } = probed(`${MACROS}#define RUN(a) call a\nplayer addEventHandler ["HandleRating", {${code}}];`);
        const { text, original, plan } = files["init.sqf"];
        const [before, idle, armed] = [outcome(original), outcome(text), outcome(text, HOOKS)];
        assert.deepEqual([idle.seen, armed.seen], [before.seen, before.seen]);
        assert.equal(armed.stops, plan.probes.filter(({ handler }) => handler?.isTimed).length);
        for (const [id, scopes] of armed.depths) {
          // Less the probe's own two scopes. The body's top scope is the one that holds a probe at nesting 0.
          const top = plan.probes[scopes.at(-3 - plan.probes[id].nesting)];
          assert.deepEqual([top?.body, top?.nesting], [plan.probes[id].body, 0]);
        }
      }),
      { seed: 15, numRuns: 60 },
    );
  });
});
