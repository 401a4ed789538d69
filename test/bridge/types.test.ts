import assert from "node:assert/strict";
import { typeErrors } from "../support/typescript";

const IMPORTS =
  'import { addEventHandler, addMissionEventHandler, displayAddEventHandler, generateCustomCallback, nextFrame, sqf } from "intercept-events"; const me = sqf.player();';

describe("plain tsc", () => {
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

  it("accepts right handlers and rejects each wrong one", function () {
    this.timeout(60_000);
    const lines = typeErrors([IMPORTS, ...right, ...wrong].join("\n"));
    assert.deepEqual(
      [...new Set(lines.map(({ line }) => line))],
      wrong.map((_, index) => index + right.length + 2),
      JSON.stringify(lines),
    );
  });
});
