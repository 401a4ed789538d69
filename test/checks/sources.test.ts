import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { debinarize } from "../../server/disk/binarized";
import { LIMITS } from "../../server/text/limits";
import { binarize } from "../support/binarize";
import { checkJson, cli, folderWith } from "../support/disk";
import { SEED } from "../support/effort";
import { checkDiagnostics, diagnosticCases } from "../support/fixture";

const TYPO = "this addEventHandler ['Kiled', {}]";

describe("mission.sqm", () => {
  const sqm = (...items) =>
    `//- /mission.sqm\nclass Mission { class Entities { ${items.map((item, at) => `class Item${at} { ${item} };`).join("\n")} }; };`;
  diagnosticCases([
    [
      "a trigger",
      sqm('class Attributes { condition = "this &&"; onActivation = "sleep 1"; };'),
      "syntax",
      "suspend-not-allowed",
    ],
    ["a waypoint", sqm('expActiv = "deleteVehicle _car";'), "undefined-local: _car"],
    [
      "a field of several lines",
      sqm(`class Attributes { init = "a = 1; // why" \\n "${TYPO}"; };`),
      "unknown-event: Kiled",
    ],
    ["the 2D editor's units", sqm(`init = "${TYPO}";`), "unknown-event"],
    ["copies of one object, once", sqm(`init = "${TYPO}";`, `init = "${TYPO}";`), "unknown-event"],
    ["a placeholder for a build", sqm('init = "{* PLAYER_INIT *}";')],
    ["text that is no code", sqm('class Attributes { description = "a b c"; text = "1 2"; };')],
  ]);

  describe("binarized", () => {
    const unit = { position: [1.5, [2, "a"]], id: 7, Attributes: { init: `hint "é";\r\n${TYPO}` } };
    const bytes = binarize({ version: 54, Mission: { Entities: { items: 1, Item0: unit } } });

    it("is read as the same config", () =>
      assert.ok(
        debinarize(bytes).includes(
          'position[]={1.5,{2,"a"}};\nid=7;\nclass Attributes {\ninit="hint ""é"";" \\n\n"this',
        ),
      ));

    it("has its code quoted in the finding, and is never rewritten", () => {
      const folder = folderWith({ "mission.sqm": bytes });
      const [{ code, message }, ...others] = checkJson(folder).diagnostics;
      assert.deepEqual([code, others], ["unknown-event", []]);
      assert.match(message, /binarized; look in Eden for .*Kiled/);
      assert.equal(cli(folder, "check", "--fix").status, 1);
      assert.deepEqual(readFileSync(join(folder, "mission.sqm")), bytes);
    });

    it("names the cause when it is cut short", () => {
      const [{ code, message }] = checkJson(folderWith({ "mission.sqm": bytes.subarray(0, 60) })).diagnostics;
      assert.deepEqual([code, /binarized config, and it is cut short/.test(message)], ["unreadable", true]);
    });

    it("is read, or refused with a reason, whatever is changed in it", () =>
      fc.assert(
        fc.property(fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 4 }), (changes) => {
          const changed = Buffer.from(bytes);
          for (const [at, value] of changes) changed[at] = value;
          try {
            debinarize(changed);
          } catch (error) {
            assert.match(error.message, /binarized config|past the limit/);
          }
        }),
        { seed: SEED, numRuns: 2000 },
      ));
  });
});

describe("an FSM", () => {
  const fsm = (state) => `//- /a.fsm\nclass FSM { class States { class One { ${state} }; }; };`;
  diagnosticCases([
    [
      "a link's condition",
      fsm('class Links { class Go { condition = /*%FSM<CONDITION""">*/"a &&"/*%FSM</CONDITION""">*/; }; };'),
      "syntax",
    ],
    ["a sleep", fsm('init = "sleep 1";'), "suspend-not-allowed"],
    [
      "locals of other states, comments and directives",
      fsm('init = "// why" \\n "hint _a"; precondition = "#define A 1" \\n "A A";'),
    ],
  ]);
});

describe("more that is followed", () => {
  diagnosticCases([
    [
      "__EVAL with a semicolon",
      `//- /config.cpp\nclass D { idd = 1; onLoad = __EVAL("a = 1; " + "_this#5"); };`,
      "callback-arity: _this#5",
    ],
    ["__EVAL of a variable", `//- /config.cpp\nclass D { idd = 1; onLoad = __EVAL("execVM '" + _root + "a.sqf'"); };`],
    [
      "names in a global list",
      '//- /a.sqf\nnames = ["Fired", "Kiled"];\n//- /b.sqf\n{ player addEventHandler [_x, {}] } forEach names;',
      "unknown-event: Kiled",
    ],
    [
      "rows in a global list",
      'rows = [["Kiled", {}]]; { _x params ["_n", "_c"]; player addEventHandler [_n, _c] } forEach rows;',
      "unknown-event",
    ],
    [
      "a global list's events",
      'names = ["Fuel", "Engine"]; { u addEventHandler [_x, { _this#2 }] } forEach names;',
      "callback-arity",
    ],
    [
      "a global list that grows",
      'names = ["Fuel"]; names pushBack a; { u addEventHandler [_x, { _this#2 }] } forEach names;',
    ],
    [
      "a new projectile's HitPart",
      'u addEventHandler ["SubmunitionCreated", { params ["", "_p"]; _p addEventHandler ["HitPart", { _this#11 }] }];',
      "callback-arity",
    ],
    [
      "a mod's own PREP over CBA's path macros",
      '//- /addons/a/$PBOPREFIX$\nx\\tag\\addons\\a\n//- /addons/a/go.sqf\n_this#9\n//- /addons/a/pre.sqf\n#define PREFIX tag\n#define COMPONENT a\n#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n#undef PREP\n#define PREP(n) DFUNC(n) = compile preprocessFileLineNumbers QUOTE(PATHTO_SYS(PREFIX,COMPONENT_F,n))\nPREP(go); u addEventHandler ["Fuel", FUNC(go)];',
      "callback-arity",
    ],
  ]);

  it("says so when a string has too many parts", () => {
    const text = `compile ("if (a) then {" ${'+ b + ";"'.repeat(LIMITS.stringParts)} + "}");`;
    assert.match(checkDiagnostics(text, ["limit"])[0].message, /string's parts is past the limit of 4,000/);
  });
});

describe("a config's syntax", () => {
  const config = (text) => `//- /config.cpp\n${text}\nclass Last { a = 1; b = "c"; };`;
  diagnosticCases(
    [
      ["a missing semicolon", 'class A {\n a = "b"\n c = 1;\n d = 2\n};', 'syntax: "b"'],
      ["a list without one", "class A { a[] = {1, 2}\n b = 1; };", "syntax: }"],
      ["an open class", "class A {\n a = 1;", "syntax: A"],
      ["a brace too many", "class A { };\n};", "syntax: }"],
      ["an open string", 'class A {\n a = "b;\n c = "d";\n};', 'syntax: "b;'],
      ["a quote that is not doubled", 'class A { a = "hint "b""; };', 'syntax: "hint "'],
      ["a missing equals sign", "class A { a 1; };", "syntax: a"],
      ["a class in capitals", "Class A { };", "syntax: Class"],
      ["a list without brackets", "class A { a = {1, 2}; };", "syntax: a"],
      ["a class without its brace", "class A: Base\n a = 1; };", "syntax: Base"],
      ["a class without its semicolon, which the game takes", "class A {}"],
      [
        "all that is allowed",
        'import Rsc as R; enum { a = 1 }; delete B; __EXEC(_a = 1;) class A##B { x = 0.1 * safeZoneW; y[] += {{1}, "}"}; z = $STR_a; };;',
      ],
      [
        "unknown macros",
        '#include "gone.hpp"\nclass A { VERSION_CONFIG; ITEM(a,1) b[] = COLOUR; }; class GVAR(c): d {};',
      ],
    ].map(([name, text, ...expected]) => [name, config(text), ...expected]),
  );
  diagnosticCases([
    ["a header that nothing includes", '//- /a.hpp\nclass A { public: int onLoad = "x"; int b() {} }'],
    [
      "a key of a class that is no display",
      '//- /config.cpp\nclass Apps { class A { onLoad = "Loading, please wait"; }; };',
    ],
    ["a control with an idd, outside a list", '//- /config.cpp\nclass A: RscButton { idd = 1; onButtonClick = "a"; };'],
  ]);
});

describe("a file of notes", () => {
  const notes = `${"Some words, and then more words ;\n".repeat(20)}player addEventHandler ["Kiled", {}];`;
  it("gets one warning when nothing loads it", () => {
    const [{ severity, message }] = checkDiagnostics(`//- /notes.sqf\n${notes}`, ["syntax"]);
    assert.deepEqual([severity, /Nothing here loads this file/.test(message)], ["warning", true]);
  });
  it("gets one error when something does", () =>
    assert.equal(
      checkDiagnostics(`//- /init.sqf\nexecVM "a.sqf";\n//- /a.sqf\n${notes}`, ["syntax"])[0].severity,
      "error",
    ));
});
