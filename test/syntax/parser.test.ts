import assert from "node:assert/strict";
import { parse } from "../../server/syntax/sqf/parser";
import { checkDiagnostics, checkFix, diagnosticCases } from "../support/fixture";

function show(node) {
  switch (node.kind) {
    case "binary":
      return `(${show(node.left)} ${node.operator.name} ${show(node.right)})`;
    case "unary":
      return `(${node.operator.name} ${show(node.right)})`;
    case "nular":
      return node.operator.name;
    case "array":
      return `[${node.items.map(show)}]`;
    case "code":
      return `{${node.statements.map(show).join("; ")}}`;
    case "assignment":
      return `${node.isPrivate ? "private " : ""}${node.target.name} = ${show(node.value)}`;
    default:
      return node.name ?? String(node.value ?? "?");
  }
}

describe("parser", () => {
  for (const [text, tree] of [
    ["1 + 2 * 3 ^ 4 # 5", "(1 + (2 * (3 ^ (4 # 5))))"],
    ["a || b && c == d select 1 max 2", "(a || (b && (c == (d select (1 max 2)))))"],
    ["count _a - 1 - 2", "(((count _a) - 1) - 2)"],
    ["if !x then {1} else {2}", "((if (! x)) then ({1} else {2}))"],
    ["-_a # 0", "((- _a) # 0)"],
    ["private _a = 0x1F, _b = $ff; 0 = .5e1", "private _a = 31; _b = 255;  = 5"],
    [`'it''s' + "a ""b"""`, `(it's + a "b")`],
    ["PLAYER SetDamage 1", "(PLAYER SetDamage 1)"],
    ["_u newCommand [1]; newUnary player", "(_u newCommand [1]); (newUnary player)"],
    [
      '"a" interceptEvent []; [1] InterceptClientEvent [_this]; ["a"] interceptSignal []',
      "(a interceptEvent []); ([1] InterceptClientEvent [_this]); ([a] interceptSignal [])",
    ],
    ['#line 3 "a.sqf"\nx', "x"],
    ["force force ace_setting = 1", "ace_setting = 1"],
  ]) {
    it(text, () => {
      const { root, problems } = parse(text);
      assert.deepEqual(
        problems.filter(({ severity }) => severity === "error"),
        [],
      );
      assert.equal(show(root), `{${tree}}`);
    });
  }

  const next = '\nplayer addEventHandler ["Fird", {}];';
  describe("reports a fault once and reads on", () => {
    diagnosticCases([
      ["a missing semicolon", `_a = 1${next}`, "syntax: 1", "unknown-event"],
      ["a missing semicolon before a global", "_a = b\nc setDamage 1;", "syntax: b"],
      ["a missing comma", `_a = [1 2];${next}`, "syntax: 2", "unknown-event"],
      ["a trailing comma", `_a = [1,];${next}`, "syntax: ,", "unknown-event"],
      ["an open array", `_a = [1, 2;${next}`, "syntax: ;", "unknown-event"],
      ["an open array at a line's end", `_a = [1, 2${next}`, "syntax", "unknown-event"],
      ["an open bracket", `if (_a then {};${next}`, "syntax", "unknown-event"],
      ["an open block", `if (_a) then {${next}`, "syntax: {", "unknown-event"],
      ["a stray closer", `_a = 1);${next}`, "syntax: )", "unknown-event"],
      ["an open string", `hint "abc;${next}`, "syntax", "unknown-event"],
      ["a missing operand", `_a = 1 + ;${next}`, "syntax: ;", "unknown-event"],
      [
        "a variable named like a command",
        `rank = 1;\nhint str rank;\nif (rank > 0) then {};${next}`,
        "syntax: rank",
        "unknown-event",
      ],
      ["a stray quote before comments", 'a = ["x""];\n// one\nb = ["y"];\n// two\nc = 1;', "syntax"],
      ["two stray quotes", 'a = "x;\nb = "y";\n// one\nc = "z;\nd = 1;', 'syntax: "x;'],
      ["= for ==", `if (_a = 1) then {};${next}`, "syntax: =", "unknown-event"],
      ["a function without call", `tag_fnc_go [1];${next}`, "syntax", "unknown-event"],
      ["a stray character", `_a = 1 & 2;${next}`, "syntax: &", "unknown-event"],
    ]);
  });

  describe("names the cause", () => {
    for (const [text, code, message] of [
      ["if (a) {b};", "syntax", /Missing "then"/],
      ["if (a)\n{b} else {c};", "syntax", /Missing "then"/],
      ["while {a} {b};", "syntax", /Missing "do"/],
      ['for "_i" from 0 to 1 {b};', "syntax", /Missing "do"/],
      ["switch (a) do { case 1 {b}; };", "syntax", /Missing ":"/],
      ["player setDamge 1;", "unknown-command", /Did you mean "setDamage"/],
      ['#include "gone.hpp"\ndeleteVehcile player;', "unknown-command", /Did you mean "deleteVehicle"/],
      ["side = west;", "syntax", /"side" is a command, so it cannot be the name of a variable/],
      ["hint str [score, 1];", "syntax", /"score" is a command, not a variable/],
      ["if (score > 1) then {};", "syntax", /"score" is a command, not a variable/],
      [
        '#define QUOTE(a) #a\nplayer addEventHandler ["Hit", QUOTE([1, 2] call f)];',
        "macro-arguments",
        /A comma splits/,
      ],
    ])
      it(text, () => assert.match(checkDiagnostics(text, [code])[0].message, message));
    it("but offers no command right after another unknown word", () =>
      void checkDiagnostics("_c = findDisplay 900 d isplayCtrl 2;", []));
    it("and mends a misspelt command", () => void checkFix("player setDamge 1;", /setDamage/, "player setDamage 1;"));
  });

  it("notes an unknown command once", () =>
    checkDiagnostics("newThing 1; newThing 2;", ["unknown-command: newThing"], { notes: true }) && undefined);
});
