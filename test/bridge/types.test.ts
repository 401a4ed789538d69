import assert from "node:assert/strict";
import { editorOn, typeErrors } from "../support/typescript";

const IMPORTS =
  'import { addEventHandler, addMissionEventHandler, displayAddEventHandler, generateCustomCallback, nextFrame, sqf, type GameObject, type Value } from "intercept-events"; const me = sqf.player();';

/** Each is one line of a plugin, and tsc must object to just the wrong ones. */
function judge(right, wrong) {
  const lines = [IMPORTS, ...right, ...wrong];
  const errors = typeErrors(lines.join("\n"));
  assert.deepEqual([...new Set(errors.map(({ line }) => lines[line - 1]))], wrong, JSON.stringify(errors));
}

describe("plain tsc", function () {
  this.timeout(60_000);

  const right = [
    'addEventHandler(me, "HandleDamage", (unit, selection, damage) => (selection === "head" ? undefined : damage / 2));',
    'addEventHandler(me, "HandleDamage", async () => { await nextFrame(); });',
    'addEventHandler(me, "Fired", (...args) => addEventHandler(args[6], "HitPart", (shot, hit, owner, [x]) => sqf.name(hit) + x));',
    'addEventHandler(me, "HitPart", (parts) => parts.map(([, shooter]) => sqf.alive(shooter)));',
    'addEventHandler(sqf.group(me), "Deleted", (group) => sqf.units(group).length);',
    '{ using handle = addMissionEventHandler("EachFrame", () => {}, { once: true, signal: AbortSignal.abort() }); handle.retain().dispose(); }',
    "sqf`f = compile ${generateCustomCallback((args) => args).retain().code}`; sqf.setPos(me, sqf.getPos(me));",
  ];
  const wrong = [
    'addEventHandler(me, "Damaged", () => {});',
    'addEventHandler(sqf.group(me), "Fired", () => {});',
    'displayAddEventHandler(me, "KeyDown", () => {});',
    'addEventHandler(me, "Fuel", (a: unknown, b: unknown, c: unknown) => [a, b, c]);',
    'addEventHandler(me, "Fuel", (a, b: number) => b);',
    'addEventHandler(me, "HandleDamage", () => "none");',
    'addEventHandler(me, "HandleDamage", async () => 1);',
    'addEventHandler(me, "Init", () => {});',
    'sqf.setDamage(me, "all");',
    "sqf`hint ${() => new Date()}`;",
  ];

  it("accepts right handlers and rejects each wrong one", () => judge(right, wrong));

  it("lets an interface's values be sent, and nothing that cannot cross", () => {
    const sends = (value) => [
      `sqf.setVariable(me, ["key", ${value}]);`,
      `sqf.str(${value});`,
      `sqf\`hint str \${[${value}]}\`;`,
      `generateCustomCallback(() => (${value}));`,
    ];
    judge(
      [
        "interface Account { cash: number; owner?: GameObject; past: Account[] } declare const account: Account;",
        ...["account", "[account]", "{ account }", 'new Map([["a", account]])'].flatMap(sends),
      ],
      ["new Date()", "Promise.resolve(1)", "1n", "new Set([1])", "/a/"]
        .flatMap(sends)
        .concat(
          "sqf.str({ at: new Date() });",
          "sqf`f = ${{ run() {} }}`;",
          "sqf.str(() => 1);",
          "sqf.str([Math.abs]);",
          "sqf.str(Symbol());",
        ),
    );
  });

  it("judges a literal list by its command's shape, and takes one that cannot be judged", () =>
    judge(
      [
        "declare const numbers: readonly number[], mixed: (string | number)[], values: Value[], loose: any[];",
        "sqf.setPos(me, [1, 2]); sqf.setPos(me, [1, 2, 3] as const); sqf.setDamage(me, [1, false]);",
        "for (const list of [numbers, mixed, values, loose]) sqf.setPos(me, list);",
        'sqf.setPos(me, [0, ...values]); sqf.format(["%1 %2", me, ...values]); sqf.createMarker(["m", numbers]);',
        'for (const [type, count] of [["Mine", 2]]) sqf.addMagazines(me, [type, count]);',
        'sqf.setPos(me, [numbers.at(0), 2]); sqf.setVariable(me, ["key", 1, null]);',
        'sqf.setUnitPos(me, "UP"); sqf.setUnitPos(me, "from a mod"); sqf.setUnitPos(me, sqf.name(me));',
        "(damage: number | [number, boolean]) => sqf.setDamage(me, damage);",
        "<List extends Value[]>(list: List) => sqf.setPos(me, list);",
      ],
      [
        'sqf.setPos(me, ["a", true]);',
        "sqf.setPos(me, []);",
        "sqf.setPos(me, [1]);",
        "sqf.setPos(me, [1, 2, 3, 4]);",
        "sqf.setPos(me, [mixed[0], true]);",
        "sqf.setPos(me, values[0]);",
        'sqf.addMagazines(me, [2, "Mine"]);',
        'sqf.createMarker(["m", [1, "2"]]);',
        'sqf.doMove(["me"], [1, 2]);',
      ],
    ));

  it("types a result's elements, and leaves it usable as an array", () =>
    judge(
      [
        "let aim = sqf.getCameraViewDirection(me); aim[2].toFixed(); aim = aim.map((n) => -n); aim = sqf.vectorAdd(aim, aim);",
        "for (const [unit, role] of sqf.fullCrew(me)) sqf.name(unit) + role.length;",
        "const names = sqf.magazines(me); names.push(1); names.includes(undefined); const old: any[] = names; sqf.str(names);",
        "let loadout = sqf.getUnitLoadout(me); loadout.map((part) => part); loadout.push(1); loadout = []; loadout = [1];",
        "const state = sqf.weaponState(me); state.length === 0; state[9]; const wide: (string | number)[] = state;",
        'sqf.setWaypointType(sqf.addWaypoint(sqf.group(me), [sqf.getPos(me), 0]), "MOVE");',
      ],
      [
        "sqf.getCameraViewDirection(me)[0].length;",
        "sqf.name(sqf.fullCrew(me)[0][1]);",
        "sqf.magazines(me)[0].toFixed();",
      ],
    ));

  it("types a lambda that stands for code", () =>
    judge(
      [
        'sqf.addAction(sqf.player(), ["Balance", (target, caller) => sqf.hint(sqf.name(caller))]);',
        'sqf.addAction(me, ["Go", async () => {}, null, 1, true, true, "", (caller) => sqf.alive(caller)]);',
        'sqf.setTriggerStatements(me, [(self, list) => list.length > 0, (self, list, trigger) => sqf.deleteVehicle(trigger), ""]);',
        'sqf.addEventHandler(me, ["Killed", (unit, killer) => void sqf.name(killer)]);',
        "sqf.onMapSingleClick((position, units, shift) => void (shift && sqf.doMove(units, position)));",
        "const names: string[] = sqf.apply(sqf.select(sqf.allUnits(), (unit) => sqf.alive(unit)), (unit) => sqf.name(unit));",
        'sqf.forEach((unit, index) => sqf.setDamage(unit, index), [me]); sqf.apply(new Map([["a", 1]]), (key, n) => key.repeat(n));',
        'sqf.call([2, "a"], (n, text) => text.repeat(n)).length; sqf.spawn(me, (unit) => sqf.name(unit));',
        "sqf.configClasses((entry) => sqf.isClass(entry), sqf.configFile());",
        "sqf`call ${(n: number) => n + 1}`;",
      ],
      [
        'sqf.addAction(me, ["Go", (target) => target.length]);',
        'sqf.addAction(me, ["Go", "", null, 1, true, true, "", () => "yes"]);',
        'sqf.addAction(me, [() => "Go", ""]);',
        'sqf.setTriggerStatements(me, [async () => true, "", ""]);',
        'sqf.addEventHandler(me, ["HandleDamage", () => "none"]);',
        "sqf.count((unit) => sqf.name(unit), [me]);",
        "sqf.apply([{ cash: 1 }], (account) => account.cash);",
        'sqf.execVM(() => "a.sqf");',
      ],
    ));

  it("types the rows of a batch", () =>
    judge(
      [
        "sqf.batch([me], (unit, each) => [each.name(unit), each.distance(unit, me)]).map(([name, far]) => name.repeat(far));",
        "sqf.batch(new Set([me]), (unit, each) => ({ at: each.getPosASL(unit) }))[0].at[2].toFixed();",
        "sqf.batch([me], (unit, each, index) => each.setDamage(unit, index));",
      ],
      ["sqf.batch([1], (n, each) => each.alive(n));", "sqf.batch([me], (unit, each) => each.name(unit))[0].toFixed();"],
    ));

  it("marks the forms that change only a copy, and describes each command", () => {
    const marked = [
      "sqf.pushBack([1], 2);",
      'sqf.set(new Map(), ["a", 1]);',
      "sqf.set([1], [0] as number[]);",
      "sqf.insert([1], [0, [2]]);",
      "sqf.reverse([1]);",
    ];
    const fine = ['sqf.insert("ab", [1, "c"]);', 'sqf.insert("ab", [] as Value[]);', 'sqf.reverse("ab");'];
    const source = [IMPORTS, ...marked, ...fine, "sqf.setDamage(me, [] as Value[]);"].join("\n");
    const { deprecated, describe } = editorOn(source);
    assert.deepEqual(deprecated, marked);
    assert.match(describe("setDamage(me"), /damage, from 0.*may be remote\. The effect is global\. Since Arma 3 /);
  });
});
