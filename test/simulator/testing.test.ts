import assert from "node:assert/strict";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith } from "../support/bridge";
import { cli, folderWith } from "../support/disk";

const KITE = {
  "addons/main/$PBOPREFIX$": "kite",
  "addons/main/config.cpp":
    'class CfgPatches { class kite {}; }; class CfgFunctions { class kite { class all { file = "\\kite"; class start { preInit = 1; }; class price {}; }; }; };',
  "addons/main/fn_start.sqf": 'diag_log ["price", "rope" call kite_fnc_price]',
  "addons/main/fn_price.sqf": "1",
};

describe("the testing API", () => {
  const games = [];
  const start = async (...args) => games[games.push(await simulate(...args)) - 1];
  afterEach(() => games.splice(0).forEach((game) => game.stop()));

  it("lets a test supply commands and functions to a plugin, and read the calls", async () => {
    const plugin = inPostInit(`
      console.log(sqf.isDLCAvailable(7), sqf.worldName(), sqf.distance([0, 0], [1, 1]));
      console.log(sqf\`["é", 2] call BIS_fnc_showNotification\`);
      sqf\`private _line = [[0, 0, 0], [1, 1, 1], [1, 0, 0, 1]]; drawLine3D _line; _line resize 0\`;`);
    const game = await start(projectWith(plugin), {
      commands: { isdlcavailable: (id) => id === 7, worldName: () => "Altis", distance: (from, to) => from[0] - to[0] },
      functions: { BIS_fnc_showNotification: (text, times) => text.repeat(times) },
    });
    assert.deepEqual(game.log, ["true Altis -1", "éé"]);
    assert.deepEqual(game.calls("bis_fnc_shownotification"), [["é", 2]]);
    assert.equal(JSON.stringify(game.calls("drawLine3D")), "[[[[0,0,0],[1,1,1],[1,0,0,1]]]]");
    assert.deepEqual([game.calls("worldName"), game.calls("playSound")], [[[]], []]);
    assert.throws(() => game.calls("select"), /select is part of the language/);
    assert.throws(() => game.sqf`isDLCAvailable "a"`, /isDLCAvailable: Type STRING/);
  });

  it("puts a supplied function in place of a mod's before preInit, in every mission", async () => {
    const plain = await start(folderWith(KITE));
    assert.deepEqual([plain.log, plain.calls("kite_fnc_price")], [['["price",1]'], [["rope"]]]);
    const game = await start(folderWith({ "init.sqf": "" }), {
      mods: [folderWith(KITE)],
      functions: { kite_fnc_price: (item) => item.length },
    });
    game.restartMission();
    assert.deepEqual(game.log, ['["price",4]', '["price",4]']);
  });

  it("names what is wrong with what is supplied", async () => {
    const folder = folderWith({ "init.sqf": "" });
    await assert.rejects(simulate(folder, { commands: { kite_fnc_a() {} } }), /no command kite_fnc_a.*"functions"/);
    await assert.rejects(simulate(folder, { functions: { hint() {} } }), /hint is a command/);
    await assert.rejects(simulate(folder, { commands: { hint: 1 } }), /hint must be supplied as a function/);
    const game = await start(folder, { functions: { late: async () => 1, broken: () => assert.fail("no") } });
    assert.throws(() => game.sqf`call late`, /The test's late failed: The game has no value for a promise/);
    assert.throws(() => game.sqf`call broken`, /The test's broken failed: no/);
  });

  it("reports a plugin's call of an undefined function", async () => {
    await assert.rejects(
      simulate(projectWith(inPostInit("sqf`[1] call kite_fnc_typo`"))),
      /kite_fnc_typo is not defined/,
    );
  });

  it("warns of a handler that the game would not have waited for, and still gives its result", async () => {
    const plugin = inPostInit(`addEventHandler(sqf.player(), "HandleRating", (unit, rating) => {
      for (const part of [1, 2]) { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60); sqf.alive(unit); }
      return rating + 1;
    });`);
    const rate = (game) => game.fire(game.sqf`player`, "HandleRating", [game.sqf`player`, 1]);
    const game = await start(projectWith(plugin));
    assert.deepEqual([rate(game), rate(game)], [2, 2]);
    assert.match(
      game.warnings.join("\n"),
      /^Simulator: The HandleRating handler took \d+ ms, and would have missed the game's deadline of 100 ms\.$/,
    );
    const patient = await start(projectWith(plugin, {}, { bridge: { deadline: 9000 } }));
    assert.deepEqual([rate(patient), patient.warnings], [2, []]);
  });

  it("has in its log what a slow unload said", async () => {
    const game = await start(
      projectWith(`export default definePlugin({ name: "slow", async unload() {
      await new Promise((resolve) => setTimeout(resolve, 1200));
      console.log("saved");
    } });`),
    );
    game.stop();
    assert.deepEqual(game.log, ["saved"]);
  });

  it("has no player on a dedicated server", async () => {
    const game = await start(folderWith({ "initServer.sqf": "" }), { dedicated: true });
    assert.deepEqual(game.sqf`[isNull player, allPlayers, allUnits, hasInterface, isMultiplayer]`, [
      true,
      [],
      [],
      false,
      true,
    ]);
  });
});

describe("simulate", () => {
  it("runs a plain mission for half a minute, and says where it still waits", () => {
    const folder = folderWith({ "Init.sqf": 'sleep 20; diag_log "late";\nwaitUntil { !isNil "never" }' });
    const { stdout, stderr, status } = cli(folder, "simulate");
    assert.deepEqual([stdout, stderr, status], ["late\n", "Simulator: Still waiting after 30 s: Init.sqf:2.\n", 0]);
    assert.equal(cli(folder, "simulate", "--seconds", "5").stdout, "");
  });

  it("runs a mod's own folder, and loads mods beside a plugin", () => {
    assert.equal(cli(folderWith({ ...KITE, "intercept.json": "{}" }), "simulate").stdout, '["price",1]\n');
    const other = folderWith({ "config.cpp": "class Other { n = 5; };" });
    const project = projectWith(
      inPostInit('console.log(sqf`call kite_fnc_price + getNumber (configFile >> "Other" >> "n")`)'),
    );
    const { stdout, status } = cli(project, "simulate", "--mod", folderWith(KITE), "--mod", other);
    assert.deepEqual([stdout, status], ['["price",1]\n6\n', 0]);
  });

  it("stops at a command that it lacks, unless told to stub it", () => {
    const folder = folderWith({ "init.sqf": "diag_log count getDLCs 0" });
    const strict = cli(folder, "simulate");
    assert.match(strict.stderr, /init\.sqf:1: The simulator does not have the unary command getDLCs/);
    const { stdout, stderr, status } = cli(folder, "simulate", "--stub-missing");
    assert.deepEqual([strict.status, status, stdout], [1, 0, "0\n"]);
    assert.match(stderr, /gave neutral values: getDLCs\.\n$/);
  });

  it("names a folder that it cannot run or load", () => {
    assert.match(cli(folderWith(), "simulate").stderr, /neither a mission nor a mod/);
    const { stderr, status } = cli(projectWith(inPostInit("")), "simulate", "--mod", "nowhere");
    assert.match(stderr, /^Cannot load .*nowhere as a mod: it is empty or does not exist\.\n$/);
    assert.equal(status, 2);
  });
});
