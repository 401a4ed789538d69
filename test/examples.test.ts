import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../server/testing";
import { eventually } from "./support/dap-client";
import { CHECKOUT, checkJson, cli, folderWith, writeFiles } from "./support/disk";
import { typeErrors } from "./support/typescript";

const example = (name) => join(CHECKOUT, "examples", name);

describe("examples", function () {
  this.timeout(60_000);
  let game;
  afterEach(() => game?.stop());

  it("are clean under check and tsc", () => {
    assert.deepEqual(checkJson(example(""), "kill-log", "damage-model", "key-binding", "player-data").diagnostics, []);
    for (const name of ["damage-model", "key-binding"])
      assert.deepEqual(typeErrors(readFileSync(join(example(name), "plugin.ts"), "utf8")), []);
  });

  it("kill-log writes a line for a kill", async () => {
    const file = (process.env.KILL_LOG = join(folderWith(), "kills.jsonl"));
    game = await simulate(example("kill-log"), { dedicated: true });
    const shooter = game.addPlayer({ name: "Shooter", position: [0, 0, 0] });
    game.sqf`private _victim = createGroup east createUnit ["O_Soldier_F", [30, 40, 0]]; _victim setName ${'"Zoë"'}; _victim setDamage [1, true, ${shooter}]`;
    await eventually(() => existsSync(file) && readFileSync(file, "utf8").endsWith("\n"));
    const { victim, killer, metres } = JSON.parse(readFileSync(file, "utf8"));
    assert.deepEqual([victim.name, killer.name, metres], ['"Zoë"', "Shooter", 50]);
  });

  it("damage-model wears its plate through", () => {
    const { stdout } = cli(example("damage-model"), "simulate", "--script", "scenario.sqf");
    assert.deepEqual(stdout.match(/[\d.]+(?= gets)|broken/g), ["0.15", "0.15", "broken", "0.5"]);
  });

  it("player-data counts a visit in each run of the game", async () => {
    const dataDir = folderWith();
    const scenario = readFileSync(join(example("player-data"), "scenario.sqf"), "utf8");
    for (const visit of [1, 2]) {
      game = await simulate(example("player-data"), { dataDir });
      game.sqf`call compile ${scenario.replace(/\/\/.*/g, "")}`;
      assert.deepEqual(game.calls("systemChat"), [[`Visit number ${visit}`]]);
      game.stop();
    }
  });

  it("player-data keeps what was saved through a reload and a kill, and only for its owner", async () => {
    game = await simulate(example("player-data"), { dedicated: true });
    const load = (uid) => game.sqf`try {[${uid}] call playerData_fnc_load} catch {_exception}`;
    const save = (value) => game.sqf`try {["1", "gear", ${value}] call playerData_fnc_save} catch {_exception}`;
    const gear = ['"Zoë"', [0.5, true]];
    const ann = game.connect({ name: "Ann", uid: "1" });
    assert.equal(save(gear), undefined);
    assert.match(save([ann]), /a value is a string, a number/);
    game.sqf`call intercept_events_fnc_reload`;
    assert.deepEqual([load("1"), load("2")], [new Map([["gear", gear]]), new Map()]);

    game.remoteExec(ann, "playerData_fnc_save", ["1", "cash", 5]);
    assert.throws(() => {
      game.remoteExec(ann, "playerData_fnc_save", ["2", "cash", 5]);
      load("1");
      game.frames(2);
    }, /another player's/);
    assert.equal(load("1").get("cash"), 5);
    process.kill(game.hostId, "SIGKILL");
    assert.throws(() => game.sqf`waitUntil {try {["1"] call playerData_fnc_load; true} catch {false}}`, /killed/);
    assert.deepEqual([load("1").size, load("2").size], [2, 0]);
  });

  it("player-data does not take a broken database for a new player", async () => {
    const dataDir = folderWith();
    const file = join("player-data", "players.db");
    writeFiles(dataDir, { [file]: "no database ".repeat(500) });
    game = await simulate(example("player-data"), { dataDir });
    const load = () => game.sqf`try {["1"] call playerData_fnc_load} catch {_exception}`;
    assert.match(load(), /playerData_fnc_load failed: .*not a database/);
    rmSync(join(dataDir, file));
    assert.deepEqual(load(), new Map());
  });

  it("key-binding takes its own key and no other", async () => {
    game = await simulate(example("key-binding"));
    const display = game.sqf`player setPos [10, 20, 0]; findDisplay 46`;
    const press = (ctrl) => game.fire(display, "KeyDown", [display, 0x19, false, ctrl]);
    assert.deepEqual([press(false), press(true), game.log], [false, true, ["East 10, north 20"]]);
  });
});
