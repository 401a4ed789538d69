import assert from "node:assert/strict";
import { commands } from "../../runtime/catalog/commands";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";

// Each case is a lambda in the plugin, which the game calls with its units.
const CASES = {
  rows: "sqf.batch(units, (unit, each) => ({ name: each.name(unit), at: each.getPosASL(unit) })).map(({ name, at }) => [name, at])",
  binary: "sqf.batch(units, (unit, each) => each.round(each.distance2D([0, 0], unit)))",
  ordered: `sqf.batch(units, (unit, each, index) => {
    const before = each.damage(unit);
    each.setDamage(unit, index / 4);
    each.setVariable(unit, ["was", { before }]);
    return [each.damage(unit), before, index];
  })`,
  once: `sqf.batch(new Set(["a", 'b"; x']), (name, each) => {
    const marker = each.createMarker([name, [0, 0]]);
    return [marker, each.toUpper(marker)];
  })`,
  mixed:
    "sqf.batch([1, 'ab', null, 2], (item, each) => (typeof item === 'string' ? each.count(item) : item && each['+'](item, 10)))",
  empty: "sqf.batch([], (item, each) => each.name(item))",
  failing: "sqf.batch([units[0], units[1], 5, units[2]], (unit, each) => [each.alive(unit), each.name(unit)])",
  tested: "sqf.batch(units, (unit, each) => (each.alive(unit) ? each.name(unit) : ''))",
  computed: "sqf.batch(units, (unit, each) => each.damage(unit) * 2)",
  later: "sqf.batch(units, async (unit, each) => 1)",
  withLambda: "sqf.batch(units, (unit, each) => each.addAction(unit, ['Go', () => {}]))",
  noList: "sqf.batch(units[0], () => 1)",
};

describe("sqf.batch", () => {
  let game;
  const outcome = (name, count = 3) => game.sqf`[${name}, testUnits select [0, ${count}]] call testCase`;

  before(async () => {
    const cases = Object.entries(CASES).map(([name, code]) => `${name}: (units) => ${code}`);
    const plugin = inPostInit(`const cases = { ${cases.join(",\n")} };
      const run = ([name, units]) => { try { return cases[name](units); } catch (error) { return error.message; } };
      sqf\`testCase = compile \${generateCustomCallback(run).code}\`;`);
    game = await simulate(projectWith(plugin));
    game.sqf`testUnits = []; for "_i" from 1 to 200 do {
      private _unit = createGroup west createUnit ["B_Soldier_F", [_i, 0, 0], [], 0, "CAN_COLLIDE"];
      _unit setName format ["Unit %1", _i];
      testUnits pushBack _unit;
    }`;
  });
  after(() => game.stop());

  it("has a name that is no command's", () => assert.equal(commands.has("batch"), false));

  it("gives the names and positions of 200 units", () => {
    assert.deepEqual(outcome("rows", 200), game.sqf`testUnits apply {[name _x, getPosASL _x]}`);
  });

  it("runs binary and nested commands", () => assert.deepEqual(outcome("binary"), [1, 2, 3]));

  it("runs each command once, in the lambda's order, with values as data", () => {
    assert.deepEqual(outcome("ordered"), [
      [0, 0, 0],
      [0.25, 0, 1],
      [0.5, 0, 2],
    ]);
    assert.deepEqual(game.sqf`testUnits select 2 getVariable "was"`, new Map([["before", 0]]));
    assert.deepEqual(outcome("once"), [
      ["a", "A"],
      ['b"; x', 'B"; X'],
    ]);
  });

  it("lets the lambda choose other commands for each item, or none", () => {
    assert.deepEqual(outcome("mixed"), [11, 2, undefined, 12]);
    assert.deepEqual(outcome("empty"), []);
  });

  it("refuses a lambda that works with a result before it exists", () => {
    assert.match(outcome("tested"), /^The result of alive is only tested or dropped/);
    assert.match(outcome("computed"), /result comes only after the lambda/);
    assert.match(outcome("later"), /cannot be async/);
    assert.match(outcome("noList"), /takes a list and a lambda/);
  });

  it("says that it takes no lambda as code", () => {
    assert.match(outcome("withLambda"), /addAction cannot take a lambda\. Call sqf\.addAction/);
  });

  it("names the item for which a command failed", () => {
    assert.throws(() => game.sqf`testOutcome = ["failing", testUnits] call testCase`, /Script error/);
    assert.match(game.sqf`testOutcome`, /^sqf\.batch of alive, name failed at index 2 in the game: .*alive/i);
  });
});

describe("the SQF of a batch", () => {
  stopGamesAfterEach();

  it("has at most two commands an item more than a loop written by hand", async () => {
    const { game, run } = await startGame(
      inPostInit(`
        expose("inBatch", (units) => void sqf.batch(units, (unit, each) => [each.name(unit), each.getPosASL(unit)]));
        expose("byHand", (units) => void sqf\`\${units} apply {[name _x, getPosASL _x]}\`);`),
    );
    run(
      `crowd = []; for "_i" from 1 to 20 do {crowd pushBack (createGroup west createUnit ["B_Soldier_F", [_i, 0, 0], [], 0, "NONE"])}`,
    );
    const cost = (code) => {
      const before = game.commandsRun;
      run(code);
      return game.commandsRun - before;
    };
    const perItem = (name) => (cost(`crowd call ${name}`) - cost(`crowd select [0, 10] call ${name}`)) / 10;
    run("crowd call byHand; crowd call inBatch");
    const [inBatch, byHand] = [perItem("inBatch"), perItem("byHand")];
    assert.ok(byHand > 0 && inBatch - byHand <= 2, `${inBatch} against ${byHand}`);
  });
});
