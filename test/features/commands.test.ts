import assert from "node:assert/strict";
import { commands } from "../../runtime/catalog/commands";
import { commandHelp, commandHover, completeCommands, documentCommand } from "../../server/features/commands";
import { Cursor, Document } from "../../server/features/cursor";
import { applyEdits, load } from "../support/fixture";

function cursorIn(fixture: string): Cursor {
  const { service, path, offset } = load(fixture);
  const project = service.codebaseOf(path);
  return new Cursor(new Document(project, service.files.get(path)!, project.open(path)!), offset);
}

describe("a command's hover", () => {
  for (const [name, fixture, ...patterns] of [
    [
      "names the operands, and says what it does and where",
      "player setDam$0age 1",
      /object: Object setDamage damage: Number -> Nothing/,
      /Sets an object's damage/,
      /Arguments may be remote\. The effect is global\. Since Arma 3 0\.50\./,
      /wiki\/setDamage/,
    ],
    [
      "dates forms and elements",
      "player setDam$0age 1",
      /\n {2}killer\?: Object {2}\(since 2\.12\)\n/,
      /\(since 1\.68\)/,
    ],
    ["lists a closed set", 'player setUnit$0Pos "UP"', /Stance: `"DOWN"`, `"UP"`/, /Arguments must be local/],
    ["marks what only a server runs", "car setOw$0ner 2", /Server only/],
    ["knows an operator", "1 $0+ 2", /first: String \+ second: String -> String/],
    ["knows Intercept's commands", '"a" interceptEv$0ent []', /left: String interceptEvent right: Any\[\] -> Boolean/],
    [
      "names a number in a list",
      'createVehicle ["Car", player, [], 1$00]',
      /placement\?: Number/,
      /Index 3 of createVehicle/,
    ],
  ] as const) {
    it(name, () => patterns.forEach((pattern) => assert.match(commandHover(cursorIn(fixture))!.markdown, pattern)));
  }

  it("leaves other literals alone", () => {
    for (const fixture of ['hint "a$0b"', "sleep 1$00", "_a = [1$00]"])
      assert.equal(commandHover(cursorIn(fixture)), undefined, fixture);
  });

  it("leaves none of the table's notation unread", () => {
    for (const command of commands.values()) assert.doesNotMatch(documentCommand(command), /@\d/);
  });
});

describe("a command's signature help", () => {
  for (const [fixture, active] of [
    ["player setDir 4$0", "heading: Number"],
    ["player setDir $0", "heading: Number"],
    ["pla$0yer setDir 4", "object: Object"],
    ["player setDamage [1, $0]", "useEffects?: Boolean"],
    ["createVehicle [$0", "type: String"],
    ['createVehicle ["Car", $0', "position: Position|Object|Group"],
    ['createVehicle ["Car", [1, $02], []]', "position: Position|Object|Group"],
    ['createVehicle ["a, b", player, [], 1 + $02]', "placement?: Number"],
    ['createVehicle ["Car", getPosATL pla$0yer]', "object: Object"],
    ['[west, "H$0Q"] sideChat "hello"', "identity: RadioIdentity"],
    ['format ["%1 %2", 1, $02]', "value?: Any"],
    ['"abc" select [1, $0]', "length?: Number"],
    ["private _list = [1]; _list select [1, $0]", "count?: Number"],
    ['ropeCreate [car, "a", 5$0]', "length?: Number"],
    ['ropeCreate [car, "a", play$0er]', "toObject: Object"],
    ['onEachFrame "player attachTo [car, $0]"', "offset?: PositionRelative"],
    ["#define RUN(code) code\nRUN(player setDir $04)", "heading: Number"],
    ['box addItemCargo ["Map", 1, $0]', undefined],
  ] as const) {
    it(fixture, () => {
      const { signatures, activeSignature, activeParam } = commandHelp(cursorIn(fixture))!;
      const { label, params } = signatures[activeSignature!]!;
      assert.equal(params[activeParam] && label.slice(...params[activeParam]), active);
    });
  }

  it("documents the element at the cursor", () => {
    const [{ documentation }] = commandHelp(cursorIn('createVehicle ["Car", player, [], 0, $0]'))!.signatures;
    assert.match(documentation!, /The effect is global.*Placement: `"NONE"`/s);
  });

  it("stops at a block and after a statement", () => {
    for (const fixture of ["0 spawn { $0 }", "player setDir 4; $0", "x = 1 + $02"])
      assert.equal(commandHelp(cursorIn(fixture)), undefined, fixture);
  });
});

describe("closed sets of strings", () => {
  for (const [fixture, choice, gives] of [
    ['group player setBehaviour "$0"', "AWARE", 'group player setBehaviour "AWARE"'],
    ['player setUnitPos "M$0', "MIDDLE", 'player setUnitPos "MIDDLE'],
    ['player setUnitPos "M$0\nhint str 1', "MIDDLE", 'player setUnitPos "MIDDLE\nhint str 1'],
    ['_g setFormation "ECH L$0EF"', "ECH LEFT", '_g setFormation "ECH LEFT"'],
    ["_g setCombatMode '$0'", "RED", "_g setCombatMode 'RED'"],
    ['[_g, 1] setWaypointType "$0"', "SAD", '[_g, 1] setWaypointType "SAD"'],
    ['createVehicle ["Car", player, [], 0, "$0"]', "FLY", 'createVehicle ["Car", player, [], 0, "FLY"]'],
    ['player setSkill ["$0", 1]', "courage", 'player setSkill ["courage", 1]'],
    ['ppEffectCreate [["$0", 1]]', "FilmGrain", 'ppEffectCreate [["FilmGrain", 1]]'],
    ["onEachFrame \"player disableAI 'P$0'\"", "PATH", "onEachFrame \"player disableAI 'PATH'\""],
    ['onEachFrame "_g setSpeedMode ""$0"""', "FULL", 'onEachFrame "_g setSpeedMode ""FULL"""'],
    ['#define DO(a) a\nDO("m" setMarkerShape "E$0")', "ELLIPSE", '#define DO(a) a\nDO("m" setMarkerShape "ELLIPSE")'],
    [
      "#define Q(a) #a\nonEachFrame Q(player setUnitPos '$0')",
      "UP",
      "#define Q(a) #a\nonEachFrame Q(player setUnitPos 'UP')",
    ],
  ] as const) {
    it(fixture, () => {
      const cursor = cursorIn(fixture);
      const item = completeCommands(cursor, () => true).find(({ label }) => label === choice);
      assert.equal(item?.kind, "value");
      assert.equal(applyEdits(cursor.source.text, [{ location: item.range, text: item.label }]), gives);
    });
  }

  it("are offered nowhere else", () => {
    for (const fixture of [
      'hint "$0"',
      'createVehicle ["$0", player]',
      '"$0" setMarkerShape "ICON"',
      '_u setUnitPos ("$0" + _a)',
      'x = "$0"',
    ])
      assert.deepEqual(
        completeCommands(cursorIn(fixture), () => true),
        [],
        fixture,
      );
  });
});
