import assert from "node:assert/strict";
import fc from "fast-check";
import { FULL, SEED } from "../support/effort";
import { load, ROOT } from "../support/fixture";

const PATH = `${ROOT}/init.sqf`;
const HEADER = `#define JOIN(a,b) a##_##b
#define GVAR(name) JOIN(mod,name)
#define QUOTE(text) #text
#define QGVAR(name) QUOTE(GVAR(name))
#define TWICE(code) code; code
#define COUNTER private _counter = 0;
`;

/** `@` is a digit, so that statements share some names, and `%` is more statements. */
const STATEMENTS = [
  'private _v@ = "text";',
  "private _v@ = _v@;",
  "_v@ = getPosATL player;",
  "_v@ = @;",
  "private _list@ = [1, 2];",
  "_list@ pushBack player;",
  "_v@ = _list@ select 0;",
  'params ["_unit@", ["_count@", 0, [0]]];',
  "hint str _v@; // a comment; with a { in it",
  "/* hint _v@; */",
  "GVAR(total@) = @;",
  "player setVariable [QGVAR(key@), true];",
  "deleteVehicle eden_object@;",
  "TWICE(hint str _v@);",
  "COUNTER",
  "#define LATE@ @",
  '#ifdef LATE@\nprivate _v@ = true;\n#else\nhint "";\n#endif',
  '["mod_event@", [player, @]] call CBA_fnc_localEvent;',
  'player addEventHandler ["Fired", "private _inText = 1; hint str _inText"];',
  'private _name@ = "Killed";',
  "player addEventHandler [_name@, _handler@];",
  "if (isNull player) exitWith {};",
  "if (alive player) then {\n%\n} else {\n%\n};",
  "{\nprivate _item@ = _x;\n%\n} forEach _list@;",
  'for "_i@" from 0 to 1 do {\n%\n};',
  "call {\n%\n};",
  "try {\n%\n} catch {\n%\n};",
  'player addEventHandler ["Hit", {\nparams ["_unit@"];\n%\n}];',
  "private _handler@ = {\n%\n};",
  "_v@ = if (alive player) then {\n%\n1} else {2};",
  "mod_fnc_run@ = {\n%\n};",
  'player addEventHandler ["Killed", mod_fnc_run@];',
  "private _v@ = GVAR(total@);",
  'private ["_v@", "_x"];',
  "while {private _v@ = time; _v@ < 1} do {\n%\n};",
  "switch (_v@) do {\ncase 1: {\n%\n};\ndefault {\n%\n};\n};",
  '["mod_event@", {\n%\n}] call CBA_fnc_addEventHandler;',
];

/** `|` is the cursor. */
const TYPED = [
  ...["|", "_|", "_v|", "_li|", "hin|", "mod_|", "eden|", "LAT|", "GVAR(|)", "QGVAR(k|)", "private _v1 = _|;"],
  ...['player addEventHandler ["|"];', 'params ["|"];', '["mod|", {}] call CBA_fnc_addEventHandler;', 'isNil "_|"'],
  ...['"|', "{|", "}|", "/* _|", "// _|", "GVAR(|", "\n#define LATE1 _|\n", "'|", "}; call {_|"],
  ...['GVAR(total1) = ""; private _v1 = GVAR(total1); _v|;', "call |", "private |", "_v2 = 'a'; _|", "[|", "(_|"],
  'player addEventHandler ["Fired", "hint str _|"];',
  'player addEventHandler ["Fired", mod_fnc_new]; mod_fnc_new = {params ["|"]};',
];

const { statements } = fc.letrec((tie) => ({
  statements: fc.array(tie("statement"), { minLength: 1, maxLength: 4 }).map((all) => all.join("\n")),
  statement: fc.oneof(
    { maxDepth: 2 },
    ...[false, true].map((nests) =>
      fc
        .tuple(
          fc.noBias(fc.constantFrom(...STATEMENTS.filter((one) => one.includes("%") === nests))),
          fc.array(fc.nat(4), { minLength: 3, maxLength: 3 }),
          nests ? fc.tuple(tie("statements"), tie("statements")) : fc.constant([]),
        )
        .map(([text, digits, blocks]) => {
          let [digit, block] = [0, 0];
          return text.replace(/@/g, () => digits[digit++ % 3]).replace(/%/g, () => blocks[block++]);
        }),
    ),
  ),
}));
const script = fc
  .tuple(fc.array(statements, { minLength: 20, maxLength: 30 }), fc.constantFrom("\n", "\r\n"))
  .map(([all, lineEnd]) => `#include "macros.hpp"\n${all.join("\n")}\n`.replaceAll("\n", lineEnd));
const keystroke = fc.noBias(
  fc.record({
    share: fc.nat(999),
    atLineEnd: fc.boolean(),
    cut: fc.constantFrom(0, 0, 0, 1, 5),
    typed: fc.constantFrom(...TYPED),
  }),
);

/** As an editor shows them: only locals and parameters are in the list's own order. */
const shown = ({ items }) =>
  items
    .map(({ range: { start, end }, edits = [], ...item }, index) => {
      const place = item.kind === "variable" || item.kind === "parameter" ? index : undefined;
      return JSON.stringify({ ...item, start, end, edits, place });
    })
    .sort();

describe("completion right after a change", function () {
  this.timeout(FULL ? 0 : 120_000);

  it("gives from an excerpt what it gives from the whole file", () => {
    let [asked, answered] = [0, 0];
    const property = fc.property(script, fc.array(keystroke, { minLength: 8, maxLength: 8 }), (text, keystrokes) => {
      const { service } = load({ "/init.sqf": text, "/macros.hpp": HEADER });
      for (const { share, atLineEnd, cut, typed } of keystrokes) {
        service.edit(PATH, text);
        while (service.step());
        const somewhere = Math.floor((text.length * share) / 1000);
        const at = atLineEnd ? text.indexOf("\n", somewhere) : somewhere;
        const offset = at + typed.indexOf("|");
        service.edit(PATH, text.slice(0, at) + typed.replace("|", "") + text.slice(at + cut));
        const ahead = service.completeAhead(PATH, offset);
        while (service.step());
        asked++;
        if (!ahead) continue;
        answered++;
        assert.deepEqual(shown(ahead), shown(service.complete(PATH, offset)));
      }
    });
    fc.assert(property, { seed: SEED, numRuns: FULL ? 400 : 40, endOnFailure: true });
    assert.ok(answered > asked / 5, `only ${answered} of ${asked} came from an excerpt`);
  });

  it("reads the whole file after a change that reaches beyond its statement", () => {
    const filler = 'hint "filler";\n'.repeat(200);
    const { service } = load({ "/init.sqf": "" });
    const isFromExcerpt = (typed) => {
      service.edit(PATH, filler + filler);
      service.update();
      service.edit(PATH, filler + typed.replace("|", "") + filler);
      return service.completeAhead(PATH, filler.length + typed.indexOf("|")) !== undefined;
    };
    assert.ok(isFromExcerpt("call {hin|};"));
    const defines = 'mod_a = ""; private _a = mod_a; _|;';
    for (const typed of ["call {hin|", "[hin|", '"hin|', "/* hin|", "#define A hin|\n", defines])
      assert.ok(!isFromExcerpt(typed), typed);
  });

  it("needs no whole reading for a letter that mends a syntax error in a function that calls itself", () => {
    const text = `params ["_unit"];\n${'[1] call mod_fnc_run; hint "filler";\n'.repeat(200)}hint str `;
    const { service } = load({ "/init.sqf": `${text}$0;`, "/b.sqf": 'mod_fnc_run = compileScript ["init.sqf"];' });
    service.edit(PATH, `${text}_;`);
    assert.equal(service.completeAhead(PATH, text.length + 1).items[0].label, "_unit");
  });

  it("leaves the file unread, unless a header has changed too", () => {
    const text = `#include "macros.hpp"\nprivate _first = 1;\n${'hint "filler";\n'.repeat(200)}`;
    const { service } = load({ "/init.sqf": `${text}$0`, "/macros.hpp": HEADER });
    service.edit(PATH, `${text}_fi`);
    const { items } = service.complete(PATH, text.length + 3);
    assert.deepEqual(
      items.map(({ label, detail, range }) => [label, detail, range.start]),
      [["_first", "Number", text.length]],
    );
    assert.equal(service.codebaseOf(PATH).unreadCount, 1);

    service.edit(`${ROOT}/macros.hpp`, "private _fifth = 5;");
    const labels = service.complete(PATH, text.length + 3).items.map(({ label }) => label);
    assert.deepEqual(labels, ["_first", "_fifth"]);
  });
});
