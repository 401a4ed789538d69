import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../server/testing";
import { eventually } from "./support/dap-client";
import { CHECKOUT, checkJson, cli, folderWith } from "./support/disk";
import { typeErrors } from "./support/typescript";

const example = (name) => join(CHECKOUT, "examples", name);

describe("examples", function () {
  this.timeout(60_000);
  let game;
  afterEach(() => game?.stop());

  it("are clean under check and tsc", () => {
    assert.deepEqual(checkJson(example(""), "kill-log", "damage-model", "key-binding").diagnostics, []);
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

  it("key-binding takes its own key and no other", async () => {
    game = await simulate(example("key-binding"));
    const display = game.sqf`player setPos [10, 20, 0]; findDisplay 46`;
    const press = (ctrl) => game.fire(display, "KeyDown", [display, 0x19, false, ctrl]);
    assert.deepEqual([press(false), press(true), game.log], [false, true, ["East 10, north 20"]]);
  });
});
