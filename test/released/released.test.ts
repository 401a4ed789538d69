import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Session } from "../../server/simulator/session";
import { simulate } from "../../server/testing";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { checkJson, cli, folderWith } from "../support/disk";
import { typeErrors } from "../support/typescript";

// What a user of release 85ed5c4 has. check.json and settings.cfg are that release's own output. Change none of it.

const stored = (name) => readFileSync(join(__dirname, name), "utf8");

function project() {
  const folder = folderWith();
  cpSync(join(__dirname, "project"), folder, { recursive: true });
  return folder;
}

describe("a project of release 85ed5c4", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("gets the same findings, as the same JSON", () => {
    const withoutWording = ({ files, diagnostics }) => ({
      files,
      diagnostics: diagnostics.map((one) => ({ ...one, message: typeof one.message })),
    });
    assert.deepEqual(withoutWording(checkJson(project())), withoutWording(JSON.parse(stored("check.json"))));
  });

  it("has a plugin that still compiles", () => assert.deepEqual(typeErrors(stored("project/plugin.ts")), []));

  it("runs under the testing API", async () => {
    const game = await simulate(project());
    try {
      const player = game.sqf`player`;
      assert.equal(game.fire(player, "HandleRating", [player, 5]), 10);
      assert.equal(game.sqf`[1, 2, 3] call trial_count`, 3);
      for (const hasFuel of [true, false]) game.fire(player, "Fuel", [player, hasFuel]);
      game.frames(2);
      assert.deepEqual(game.log.toSorted(), ["mission", "next frame Player", "once true", "preInit", "preStart"]);
    } finally {
      game.stop();
    }
  });

  it("launches from its launch.json, and has its SQF functions", async () => {
    const folder = project();
    const [launch] = JSON.parse(
      stored("project/.vscode/launch.json").replaceAll("${workspaceFolder}", folder.replaceAll("\\", "/")),
    ).configurations;
    const editor = await new Editor(folder).begin(launch);
    await eventually(
      () => editor.output.includes("scenario done"),
      () => editor.output,
    );
    assert.match(editor.output, /\["rating",10\][^]*unload[^]*missionEnded[^]*unload/);
  });

  it("has an intercept_events.cfg that a new build reads without a complaint", () => {
    const folder = project();
    assert.equal(cli(folder, "build").status, 0);
    const mod = join(folder, "build/@trial");
    writeFileSync(join(mod, "intercept_events.cfg"), `${stored("settings.cfg")}node=${process.execPath}\n`);
    const complaints = [];
    const complain = (line) => complaints.push(line);
    const session = new Session({ mods: [mod] }, { log() {}, warning: complain, error: complain });
    try {
      session.start();
      assert.deepEqual([session.status().transport, complaints], ["tcp", []]);
    } finally {
      session.stop();
    }
  });
});
