import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { inPostInit, projectWith } from "./support/bridge";
import { CHECKOUT, checkJson, cli, folderWith, writeFiles } from "./support/disk";

describe("a project from init", function () {
  this.timeout(60_000);
  let folder;
  before(() => {
    folder = join(folderWith(), "My Mód");
    assert.equal(cli(CHECKOUT, "init", folder).status, 0);
  });

  const tsc = (cwd) => spawnSync(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd, encoding: "utf8" });

  it("is clean under check and tsc, with nothing installed", () => {
    assert.deepEqual(checkJson(folder).diagnostics, []);
    const { stdout, status } = tsc(folder);
    assert.deepEqual([stdout, status], ["", 0]);
  });

  it("has Node's types, with which every example compiles in it", () => {
    const project = folderWith();
    assert.equal(cli(project, "init").status, 0);
    for (const name of readdirSync(join(CHECKOUT, "examples"))) {
      const [from, to] = [join(CHECKOUT, "examples", name), join(project, "src", name)];
      cpSync(from, to, { recursive: true, filter: (path) => !/^(node_modules|build)$/.test(basename(path)) });
      if (!existsSync(join(from, "package.json"))) continue;
      const { dependencies, devDependencies } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
      for (const needed of Object.keys({ ...dependencies, ...devDependencies })) {
        if (["intercept-events", "@types/node"].includes(needed)) continue;
        mkdirSync(dirname(join(to, "node_modules", needed)), { recursive: true });
        symlinkSync(join(CHECKOUT, "node_modules", needed), join(to, "node_modules", needed), "junction");
      }
    }
    // The one error shows that the types are real, and not `any`.
    writeFiles(project, { "src/wrong.ts": 'import { readFileSync } from "node:fs";\nreadFileSync(process.argv);' });
    const errors = tsc(project)
      .stdout.split("\n")
      .filter((line) => /^\S/.test(line));
    assert.deepEqual(
      errors.map((line) => line.replace(/(^src\/wrong\.ts\(2),.*/, "$1")),
      ["src/wrong.ts(2"],
    );
  });

  it("simulates", () => {
    const { stdout, stderr, status } = cli(folder, "simulate", "--script", "test/scenario.sqf");
    assert.deepEqual(
      [stdout, stderr, status],
      ["Player fired arifle_MX_F\nShots fired: 1\nDamage to the legs: 0.4\n", "", 0],
    );
  });

  it("passes its own tests", () => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(CHECKOUT, join(folder, "node_modules/intercept-events"), "junction");
    const mocha = join(CHECKOUT, "node_modules/mocha/bin/mocha.js");
    assert.match(spawnSync(process.execPath, [mocha], { cwd: folder, encoding: "utf8" }).stdout, /2 passing/);
  });

  it("builds a mod that names no folder of this machine, and keeps the user's files in it", () => {
    const mod = join(folder, "build/@my_mod");
    assert.equal(cli(folder, "build").status, 0);
    writeFiles(mod, { "kills.log": "mine" });
    assert.equal(cli(folder, "build").status, 0);
    assert.deepEqual(readdirSync(join(mod, "addons")), ["my_mod_plugins.pbo", "my_mod_plugins_shared.pbo"]);
    for (const name of ["kills.log", "mod.cpp", "host/host.js", "intercept_events.cfg"])
      assert.ok(existsSync(join(mod, name)), name);
    for (const name of ["plugin.js", "plugin.js.map"])
      assert.ok(!readFileSync(join(mod, "host/plugins", name), "utf8").includes("tëst"), name);
  });

  it("is not overwritten by init or build", () => {
    for (const args of [["init"], ["build", "--out", "src"]]) {
      const { status, stderr } = cli(folder, ...args);
      assert.match(stderr, /Nothing was written|left alone/);
      assert.equal(status, 2);
    }
  });
});

describe("simulate", () => {
  for (const [name, folder, args, status, message] of [
    [
      "a script error",
      () => projectWith([], { "s.sqf": "\nalive 1" }),
      ["--script", "s.sqf"],
      1,
      /Script error at s\.sqf:2/,
    ],
    [
      "a plugin error",
      () => projectWith(inPostInit('throw new Error("boom")')),
      [],
      1,
      /failed in postInit: Error: boom/,
    ],
    [
      "an error in a deferred handler",
      () =>
        projectWith(inPostInit('addMissionEventHandler("EachFrame", () => null.a, { deferred: true, once: true })')),
      [],
      1,
      /TypeError/,
    ],
    ["a plugin that does not build", () => projectWith("\nconst = 1"), [], 1, /plugin0\.ts:2:7/],
    ["a missing script", () => projectWith([]), ["--script", "gone.sqf"], 2, /gone\.sqf: .*no such file/],
    [
      "a missing plugin",
      () => folderWith({ "intercept.json": '{"plugins": ["gone.ts"]}' }),
      [],
      2,
      /names gone\.ts, and there is no such file/,
    ],
    ["a missing project", () => folderWith(), [], 2, /no intercept\.json/],
  ]) {
    it(`exits with ${status} after ${name}`, () => {
      const result = cli(folder(), "simulate", ...args);
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    });
  }

  it("runs a JavaScript plugin in UTF-16, with an event that the project declares", () => {
    const plugin =
      'const { addMissionEventHandler } = require("intercept-events");\nmodule.exports = { name: "js", postInit() { addMissionEventHandler("Tick", (n) => console.log("é", n)) } };';
    const events = [{ family: "mission", name: "Tick", params: [{ name: "n", type: "Number" }] }];
    const folder = folderWith({
      "intercept.json": JSON.stringify({ plugins: ["a.js"], events }),
      "a.js": Buffer.from(`\uFEFF${plugin}`, "utf16le"),
      "s.sqf": '[missionNamespace, "Tick", [2]] call sim_fnc_fire',
    });
    assert.equal(cli(folder, "simulate", "--script", "s.sqf").stdout, "é 2\n");
  });
});

describe("the mod's own SQF and config", () => {
  it("are clean under check", () => assert.deepEqual(checkJson(CHECKOUT, "runtime").diagnostics, []));
});
