import assert from "node:assert/strict";
import { typeErrors } from "../support/typescript";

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
    "sqf`hint ${() => 1}`;",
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
});
