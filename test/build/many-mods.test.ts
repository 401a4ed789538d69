import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extensionOf } from "../../server/project/naming";
import { readPbo } from "../../server/project/pbo";
import { libraryName } from "../../server/project/naming";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith } from "../support/bridge";
import { folderWith, writeFiles } from "../support/disk";
import {
  assertKillsDisturbNoOther,
  assertSharedFunctionsReachAll,
  built,
  gameWith,
  reportingProject,
} from "../support/many-mods";

describe("a mod's name", () => {
  it("is an identifier that no other name gives", () => {
    const titles = [
      "bank",
      "Bank",
      "bank!",
      "my mod",
      "my_mod",
      "my-mod",
      "Банк",
      "Танк",
      "银行",
      "",
      "3den",
      "mod_3den",
      "é",
      "e",
      "a".repeat(40),
      "a".repeat(41),
    ];
    const names = titles.map(extensionOf);
    assert.equal(new Set(names).size, titles.length);
    for (const name of names) assert.match(name, /^[a-z][a-z0-9_]{0,60}$/);
    assert.equal(names[0], "bank_plugins");
    assert.equal(extensionOf("e\u0301"), extensionOf("\u00e9"));
  });
});

describe("many mods at once", function () {
  this.timeout(120_000);
  let mods, game;
  before(async () => {
    mods = [await built(reportingProject("bank", "bank", -1)), await built(reportingProject("Танк", "tank", -2))];
  });
  afterEach(() => game?.session.stop());
  function start(folders) {
    game = gameWith(folders);
    game.session.start();
    game.session.settle();
    return game;
  }

  it("still satisfy an addon that requires the first release's", () => {
    const needy = folderWith({
      "config.cpp":
        'class CfgPatches { class needy { requiredAddons[] = {"intercept_events"}; skipWhenMissingDependencies = 1; }; };',
    });
    assert.equal(
      start([needy, ...mods])
        .session.game.configs.game.child("CfgPatches")
        .child("needy").isClass,
      true,
    );
  });

  it("share no name but the log's mark", () => {
    for (const [name, bytes] of readPbo(readFileSync(join(mods[0], "addons/bank_plugins.pbo"))).files)
      assert.doesNotMatch(bytes.toString(), /intercept_events(?!\]|\.cfg)/, name);
  });

  it("answer one event, whichever host is killed", () => assertKillsDisturbNoOther(start(mods), ["bank", "tank"]));

  it("are reloaded and unloaded together, or each by itself", () => {
    assertSharedFunctionsReachAll(start(mods), ["bank", "tank"]);
    assert.deepEqual(game.saidDuring("call bank_plugins_fnc_unload"), ["bank unloaded"]);
    assert.deepEqual(game.rate(1), ["tank Player 1"]);
    assert.deepEqual(game.saidDuring("call bank_plugins_fnc_reload"), ["bank started"]);
  });

  it("get one line in the log if they have one name", async () => {
    const namesake = await built(reportingProject("bank", "bank", -1), join(folderWith(), "@other"));
    const { complaints, rate } = start([...mods, namesake]);
    assert.equal(complaints.length, 1);
    assert.match(complaints[0], /error: The mods ie .* and @other have the same name \(bank_plugins\)/);
    assert.deepEqual(rate(1), ["bank Player 1", "tank Player 1"]);
  });

  it("get a warning from the simulator if one is a copy of another", () => {
    const copy = folderWith();
    cpSync(mods[0], copy, { recursive: true });
    assert.deepEqual(start([...mods, copy]).complaints, [
      `Simulator: The mods ${mods[0]} and ${copy} have the same name, so only one of them runs.`,
    ]);
  });

  it("run under the testing API, which records none of their insides and ends every host", async () => {
    const simulation = await simulate(projectWith(inPostInit('console.log("x".repeat(2000))')), { mods });
    try {
      assert.ok(simulation.log.includes("x".repeat(2000)));
      for (const name of ["test_plugins", "bank_plugins"]) assert.deepEqual(simulation.calls(`${name}_fnc_serve`), []);
    } finally {
      simulation.stop();
    }
    assert.deepEqual(simulation.log.filter((line) => /unloaded/.test(line)).sort(), ["bank unloaded", "tank unloaded"]);
  });

  it("call each other's exposed functions, with an object that both know", async () => {
    const callee = projectWith(
      inPostInit('api.expose("callee_fnc_name", (unit) => sqf.name(unit))'),
      {},
      { name: "callee", bridge: { deadline: 20_000, loadDeadline: 20_000 } },
    );
    const caller = projectWith(
      inPostInit('api.expose("caller_fnc_ask", (unit) => api.callFunction("callee_fnc_name", unit) + sqf.name(unit))'),
    );
    const simulation = await simulate(caller, { mods: [await built(callee)] });
    try {
      for (let times = 0; times < 2; times++)
        assert.equal(simulation.sqf`[player] call caller_fnc_ask`, "PlayerPlayer");
    } finally {
      simulation.stop();
    }
  });

  it("leave no file of an earlier name in a folder that is built again", async () => {
    const old = [
      "addons/intercept_events.pbo",
      "addons/intercept_events.pbo.me.bisign",
      "intercept_events_x64.dll",
      "intercept_events_x64.so",
    ];
    const mod = folderWith(
      Object.fromEntries([...old, "intercept_events.cfg", "addons/mine.pbo"].map((name) => [name, ""])),
    );
    const project = reportingProject("first", "one", -1);
    await built(project, mod);
    await built(writeFiles(project, { "intercept.json": '{ "name": "second" }' }), mod);
    assert.deepEqual(readdirSync(join(mod, "addons")), ["mine.pbo", "second_plugins.pbo", "second_plugins_shared.pbo"]);
    assert.deepEqual(
      readdirSync(mod).filter((name) => name.includes("x64")),
      [libraryName("second_plugins", process.platform)],
    );
  });
});
