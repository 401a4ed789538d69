import assert from "node:assert/strict";
import { deserialize } from "node:v8";
import fc from "fast-check";
import { countCommands } from "../../bench/commands";
import { commands } from "../../runtime/catalog/commands";
import { FatalError, float, HashMap, ScriptError, toBytes } from "../../server/simulator/language/values";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";
import { float32, text, value } from "../support/values";

/** A command for each way in which a result is encoded. */
const KINDS = {
  name: "String",
  alive: "Boolean",
  damage: "Number",
  vehicle: "Object",
  group: "Group",
  crew: "Object[]",
  velocity: "Vector3",
  getUnitLoadout: "Any[]",
  side: "Side",
  deleteVehicle: "Nothing",
};
const NAMES = Object.keys(KINDS);

// `evaluate` gives what an expression gives or throws, by a way that shares nothing with the wire format.
const PLUGIN = inPostInit(`
  const known = new Map();
  const plain = (one) => Array.isArray(one) ? one.map(plain) : one?.id ? "<" + (known.get(one) ?? one) + ">" : one;
  const attempt = (work) => { try { return work() } catch (error) { return "throws " + error.message } };
  const serialized = (one) => require("node:v8").serialize(plain(one)).toString("base64");
  const me = sqf.player();
  known.set(me, "me").set(sqf.group(me), "my group");
  let kept;
  expose("keep", (given) => void (kept = given));
  const scope = { sqf, me, attempt, addEventHandler, kept: () => kept };
  expose("evaluate", (code) => serialized(attempt(() => new Function(...Object.keys(scope), "return " + code)(...Object.values(scope)))));
`);

function inGame(one) {
  if (typeof one === "string") return toBytes(one);
  if (Array.isArray(one)) return one.map(inGame);
  if (!(one instanceof Map)) return one;
  const map = new HashMap();
  for (const [key, item] of one) map.set(inGame(key), inGame(item));
  return map;
}

async function start() {
  const started = await startGame(PLUGIN);
  const { game, run } = started;
  const evaluate = (code, before = "") =>
    deserialize(Buffer.from(run(`${before}; _this call evaluate`, toBytes(code)), "base64"));
  /** What the plugin gets from a command of each kind, while all of them do this. */
  const resultsWhen = (behave, before = "") => {
    const command = game.command;
    game.command = (form, key, name) =>
      NAMES.includes(name) ? { check() {}, run: behave } : command.call(game, form, key, name);
    try {
      return evaluate(`${JSON.stringify(NAMES)}.map((name) => attempt(() => sqf[name](me)))`, before);
    } finally {
      game.command = command;
    }
  };
  return { ...started, evaluate, resultsWhen };
}

const forAll = (expected) => NAMES.map(() => expected);

describe("a command's result", () => {
  stopGamesAfterEach();

  it("is of the type that these tests take it for", () => {
    for (const name of NAMES) assert.equal(commands.get(name.toLowerCase()).unary[0].returns, KINDS[name], name);
  });

  it("crosses exactly, whichever type the catalog gives", async () => {
    const { resultsWhen } = await start();
    const crosses = (given) =>
      assert.deepEqual(
        resultsWhen(() => inGame(given)),
        forAll(given),
      );
    const ordinary = fc.float({ min: -1e5, max: 1e5, noNaN: true }).map(float);
    const rows = fc.array(fc.array(fc.oneof(ordinary, text, fc.boolean()), { maxLength: 4 }), { maxLength: 4 });
    const vectors = fc.array(fc.oneof(float32, ordinary), { maxLength: 3 });
    for (const values of [value, float32, text, vectors, rows])
      fc.assert(fc.property(values, crosses), { seed: 16, numRuns: 100 });

    const numbers = [0, -0, NaN, Infinity, -Infinity, 2 ** -126, -1e-21, 1e-15, 1e-10, 16777216, 3.4028235e38];
    for (const number of numbers.map(float)) [number, [number], [1.5, number, "a"], [[number]]].forEach(crosses);
    // Some of these look like what the wire format has for other values.
    [
      undefined,
      [],
      [[]],
      [undefined],
      [1, undefined],
      "",
      '"',
      "any",
      [0, "1"],
      [3],
      [4, "OBJECT"],
      [6, "[1]"],
    ].forEach(crosses);
    [["[1]", '""', "é😀"], [1, '"]', "é😀\n"], true, [false]].forEach(crosses);
  });

  it("keeps the identity of objects and groups, also of null ones", async () => {
    const { run, resultsWhen } = await start();
    for (const [code, expected] of [
      ["player", "<me>"],
      ["group player", "<my group>"],
      ["objNull", "<Object(null)>"],
      ["grpNull", "<Group(null)>"],
      ["nil", undefined],
      ["[player, objNull, player]", ["<me>", "<Object(null)>", "<me>"]],
      ["[player, nil]", ["<me>", undefined]],
      ["[1.5, [player, group player], [0.25]]", [1.5, ["<me>", "<my group>"], [0.25]]],
      ["[1, west]", [1, "<Side(WEST)>"]],
    ]) {
      const given = run(code);
      assert.deepEqual(
        resultsWhen(() => given),
        forAll(expected),
        code,
      );
    }
  });

  it("neither depends on a script's toFixed nor changes it", async () => {
    const { run, resultsWhen } = await start();
    const given = [0, 1234.567, -0.001].map(float);
    for (const [decimals, printed] of [
      [-1, "0.125"],
      [0, "0"],
      [1, "0.1"],
      [20, "0.12500000000000000000"],
    ]) {
      assert.deepEqual(
        resultsWhen(() => given, `toFixed ${decimals}`),
        forAll(given),
      );
      assert.equal(run(`toFixed ${decimals}; "sqf.velocity(me)" call evaluate; str 0.125`), printed);
    }
  });

  it("gives way to an error in the command, whether or not the script goes on", async () => {
    const { resultsWhen, errors } = await start();
    const failures = [
      () => {
        throw new FatalError("Broken");
      },
      () => {
        throw new ScriptError("Broken");
      },
      (_operand, script) => (script.complain("Broken"), "a result"),
    ];
    // The first round also compiles each request.
    for (const fail of [...failures, ...failures]) {
      assert.deepEqual(
        resultsWhen(fail),
        NAMES.map((name) => `throws sqf.${name} failed in the game: Broken`),
      );
      assert.ok(errors.splice(0).length > 0);
      assert.deepEqual(
        resultsWhen(() => "mended"),
        forAll("mended"),
      );
    }
  });

  it("gives way to an exception, which no catch around the event gets", async () => {
    const { run } = await start();
    run('{throw "up"} call keep');
    for (const code of [
      'sqf.throw("up")',
      "sqf.call(kept())",
      'sqf.call(new Map([["a", kept()]]), ["a"])',
      `sqf.configClasses('throw "up"', sqf.configFile())`,
      `sqf.configProperties([sqf.configFile(), 'throw "up"'])`,
    ]) {
      const answer = run('try {_this call evaluate} catch {"caught"}', code);
      assert.match(deserialize(Buffer.from(answer, "base64")), /failed in the game: Unhandled exception: up$/, code);
    }
  });
});

describe("a command's operands", () => {
  stopGamesAfterEach();

  it("are told apart as objects, groups and strings, each time", async () => {
    const { evaluate } = await start();
    const operands = "[me, sqf.group(me), me.id, sqf.objNull(), sqf.grpNull(), [me], NaN, undefined]";
    const types = ["OBJECT", "GROUP", "STRING", "OBJECT", "GROUP", "ARRAY", "NaN", undefined];
    for (let round = 0; round < 2; round++)
      assert.deepEqual(evaluate(`${operands}.map((one) => sqf.typeName(one))`), types);
    assert.deepEqual(evaluate("[sqf.isEqualTo(me, me.id), sqf.isEqualTo(me.id, me), sqf.isEqualTo(me, me)]"), [
      false,
      false,
      true,
    ]);
    assert.deepEqual(
      evaluate(`sqf.batch(${operands}.slice(0, 5), (one, each) => each.typeName(one))`),
      types.slice(0, 5),
    );
  });

  it("are null once deleted, before and after the game forgets them", async () => {
    const { run, frames, evaluate } = await start();
    run('car = "C_Offroad_01_F" createVehicle [0, 0, 0]; car call keep; deleteVehicle car');
    for (const count of [1, 60]) {
      frames(count);
      assert.deepEqual(evaluate("[sqf.isNull(kept()), sqf.batch([me, kept()], (one, each) => each.isNull(one))]"), [
        true,
        [false, true],
      ]);
    }
  });

  it("arrive with the lines that the plugin printed before, and past the size of one reply", async () => {
    const { evaluate, log } = await start();
    assert.deepEqual(
      evaluate('["a", "b"].map((line) => (console.log(line), sqf.diag_log(1), sqf.count("é".repeat(9000))))'),
      [18_000, 18_000],
    );
    assert.deepEqual(log, ["a", "1", "b", "1"]);
  });
});

describe("a forwarder", () => {
  stopGamesAfterEach();

  it("gives one id to a new entity that stands in several places", async () => {
    const { game, run, evaluate } = await start();
    evaluate('void addEventHandler(me, "Fired", (...all) => void (globalThis.shot = [all[0], all[6], all[7]]))');
    const shotBy = (entities) => {
      const [unit, projectile, gunner] = run(`private _new = "C_Offroad_01_F" createVehicle [0, 0, 0]; ${entities}`);
      game.events.raise(game.world.player, "Fired", [unit, "a", "b", "c", "d", "e", projectile, gunner]);
      return evaluate("shot.map((one) => (one && one !== me && !one.isNullValue ? shot.indexOf(one) : one))");
    };
    assert.deepEqual(shotBy("[_new, _new, _new]"), [0, 0, 0]);
    assert.deepEqual(shotBy("[player, _new, _new]"), ["<me>", 1, 1]);
    assert.deepEqual(shotBy("[_new, objNull, _new]"), [0, "<Object(null)>", 0]);
    assert.deepEqual(shotBy("[_new, player, nil]"), [0, "<me>", undefined]);
    assert.deepEqual(shotBy("private _tree = nearestTerrainObjects [] select 1; [_tree, _new, _tree]"), [0, 1, 0]);
    // As after a respawn.
    const copy = '_new setVariable ["intercept_events_id", player getVariable "intercept_events_id"]';
    assert.deepEqual(shotBy(`${copy}; [player, _new, _new]`), ["<me>", 1, 1]);
  });

  it("takes a number back exactly, also after requests and with lines to log", async () => {
    const { game, evaluate, log } = await start();
    evaluate('void addEventHandler(me, "HandleRating", (unit, rating) => (globalThis.first?.(), rating))');
    const returns = (rating) =>
      assert.equal(game.events.raise(game.world.player, "HandleRating", [game.world.player, rating]), rating);
    fc.assert(fc.property(float32.filter(Number.isFinite), returns), { seed: 16, numRuns: 300 });
    for (const [first, lines] of [
      ["sqf.name(me)", 0],
      ['console.log("a")', 1],
      ['{ for (let at = 0; at < 30; at++) console.log("a".repeat(500)) }', 30],
    ]) {
      evaluate(`void (globalThis.first = () => ${first})`);
      [0, -12.5].forEach(returns);
      assert.equal(log.splice(0).length, 2 * lines, first);
    }
  });

  it("takes back a Boolean, a string or a list from one event", async () => {
    const { game, run, evaluate } = await start();
    evaluate('void sqf.addMissionEventHandler(["HandleChatMessage", () => kept()])');
    for (const result of [true, false, "[a", "", ["a", "b"]]) {
      run("_this call keep", result);
      assert.deepEqual(game.events.raise("mission", "HandleChatMessage", []), result);
    }
  });
});

describe("the SQF commands that the bridge runs", () => {
  it("stay within their targets", async () => {
    const counts = await countCommands();
    const targets = { name: 25, getPosATL: 45, handleRating: 30, fired: 24, eachFrame: 10, batchPerUnit: 15 };
    for (const [what, most] of Object.entries(targets))
      assert.ok(counts[what] > 0 && counts[what] <= most, `${what} costs ${counts[what]}`);
    assert.equal(counts.batchRequests, 1);
  });
});
