import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { readPbo } from "../../server/project/pbo";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith, writeFiles } from "../support/disk";
import { built } from "../support/many-mods";

const ADDON = {
  "addons/main/$PBOPREFIX$": "z\\bank\\addons\\main\r\n",
  "addons/main/config.cpp": `class CfgPatches { class bank_main { requiredAddons[] = {"test_plugins"}; }; };
    class CfgBank { rate = 3; };
    class CfgFunctions { class bank { class all { file = "\\z\\bank\\addons\\main"; class rate {}; }; }; };`,
  "addons/main/fn_rate.sqf": 'getNumber (configFile >> "CfgBank" >> "rate")',
};
const PLUGIN = inPostInit("console.log(`rate ${sqf`call bank_fnc_rate`}`)");

describe("a project's own addons and files", function () {
  this.timeout(120_000);
  stopAdaptersAfterEach();

  it("load in the simulator, with plugins or without", async () => {
    for (const plugins of [[PLUGIN], []]) {
      const game = await simulate(projectWith(plugins, ADDON, { addons: ["addons"] }));
      try {
        assert.deepEqual([game.sqf`call bank_fnc_rate`, game.log], [3, plugins.map(() => "rate 3")]);
      } finally {
        game.stop();
      }
    }
  });

  it("keep a program executable", async function () {
    if (process.platform === "win32") this.skip();
    const mod = await built(
      projectWith(PLUGIN, { "run.sh": "#!/bin/sh\n", "a.txt": "" }, { files: ["run.sh", "a.txt"] }),
    );
    assert.deepEqual(
      ["run.sh", "a.txt"].map((name) => statSync(join(mod, name)).mode & 0o100),
      [0o100, 0],
    );
  });

  it("load in a debug session, where their scripts can stop and their errors have a place", async () => {
    const files = {
      ...ADDON,
      "addons/main/bad.sqf": "\n[] select 5",
      "s.sqf": 'execVM "\\z\\bank\\addons\\main\\bad.sqf"',
    };
    const editor = new Editor(projectWith(PLUGIN, files, { addons: ["addons/main"] }));
    await editor.begin({ script: "s.sqf" }, () => editor.breakAt("addons/main/bad.sqf", 2));
    assert.equal((await editor.stopped()).at[0], "bad.sqf:2");
    await editor.ask("continue", { threadId: 1 });
    await editor.sees(/rate 3/);
    const places = () =>
      editor.bodies("output").flatMap(({ source, line }) => (source ? `${source.name}:${line}` : []));
    await eventually(
      () => places().includes("bad.sqf:2"),
      () => editor.output,
    );
  });

  it("go into the mod without secrets, and leave it with their sources", async () => {
    const secrets = ["addons/main/.env", "addons/main/a.biprivatekey", "art/.git/config", "art/node_modules/a.js"];
    const files = {
      ...ADDON,
      "art/a/logo.paa": "logo",
      "art/b.txt": "b",
      "mod.cpp": "mine",
      ...Object.fromEntries(secrets.map((name) => [name, "x"])),
    };
    const project = projectWith([], files, { addons: ["addons"], files: ["art", "mod.cpp"] });
    const mod = await built(project);
    const { prefix, files: packed } = readPbo(readFileSync(join(mod, "addons/test_main.pbo")));
    assert.deepEqual([prefix, ...packed.keys()], ["z\\bank\\addons\\main", "$PBOPREFIX$", "config.cpp", "fn_rate.sqf"]);
    assert.deepEqual(readdirSync(join(mod, "art")), ["a", "b.txt"]);
    assert.deepEqual(
      ["art/a/logo.paa", "mod.cpp"].map((name) => readFileSync(join(mod, name), "utf8")),
      ["logo", "mine"],
    );

    rmSync(join(project, "art/a"), { recursive: true });
    writeFiles(mod, { "art/admin.txt": "" });
    await built(writeFiles(project, { "intercept.json": '{ "name": "test", "files": ["art"] }' }), mod);
    assert.deepEqual(readdirSync(join(mod, "art")), ["admin.txt", "b.txt"]);
    assert.ok(!existsSync(join(mod, "addons/test_main.pbo")));
  });

  for (const [name, files, settings, message] of [
    ["a missing file", {}, { files: ["gone"] }, /names gone, and there is no such file or folder/],
    ["the whole project", {}, { files: ["."] }, /names the whole project/],
    ["a folder above the project", {}, { files: [".."] }, /leads out of the project/],
    ["a private key", { "a.biprivatekey": "" }, { files: ["a.biprivatekey"] }, /gives no file/],
    ["the plugins' data", { "Data/a": "" }, { files: ["Data"] }, /data is the mod's own/],
    ["a folder that is no addon", { "a/b.sqf": "" }, { addons: ["a"] }, /is no addon/],
    ["one prefix twice", { "a/$PBOPREFIX$": "x", "b/$PBOPREFIX$": "X" }, { addons: ["a", "b"] }, /has the prefix x/],
    ["the bridge's PBO", { "plugins/config.cpp": "" }, { addons: ["plugins"] }, /would be test_plugins\.pbo/],
  ]) {
    it(`may not be ${name}`, async () => {
      const mod = folderWith();
      await assert.rejects(built(projectWith([], files, settings), mod), message);
      assert.deepEqual(readdirSync(mod), []);
    });
  }

  if (process.platform !== "win32") {
    it("may not be reached by a link that leads out of the project", async () => {
      const project = projectWith([], ADDON, { addons: ["addons"] });
      symlinkSync(folderWith({ "secret.txt": "" }), join(project, "addons/main/link"));
      await assert.rejects(built(project), /link leads out of the project/);
    });
  }
});
