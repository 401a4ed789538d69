import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { builtPlatforms } from "../server/project/build";
import { projectWith } from "./support/bridge";
import { CHECKOUT, checkJson, cli, CLI, folderWith } from "./support/disk";
import { madeUpSteam } from "./support/steam";

describe("doctor", function () {
  this.timeout(120_000);

  it("finds the bridge working, and a plugin that does not build", () => {
    const { stdout, status } = cli(projectWith("const = 1"), "doctor");
    assert.match(stdout, /ok +Bridge[^]*problem +Project +plugin0\.ts:1/);
    assert.deepEqual([status, cli(folderWith(), "doctor").status], [1, 0]);
  });

  it("passes its self-test in the simulator, and writes the report", () => {
    const folder = folderWith();
    const { status, stdout } = cli(folder, "doctor", "--game", "simulator");
    assert.equal(status, 0, stdout);
    assert.match(
      readFileSync(join(folder, "intercept-events-report.md"), "utf8"),
      /32 of 32 assumptions hold in the simulator[^]*a plugin's handler \| \d/,
    );
    assert.deepEqual(checkJson(CHECKOUT, "server/doctor").diagnostics, []);
  });

  it("runs it through Steam as a user would, and leaves the game's folder as it was", function () {
    if (process.platform !== "linux" || (!builtPlatforms().includes("win32") && !process.env.CI)) this.skip();
    const { game, env } = madeUpSteam();
    const { status, stdout } = spawnSync(process.execPath, [CLI, "doctor", "--game"], {
      cwd: folderWith(),
      env: { ...process.env, ...env },
      encoding: "utf8",
    });
    assert.equal(status, 0, stdout);
    assert.deepEqual(
      [readdirSync(game).sort(), readdirSync(join(game, "Missions"))],
      [["Missions", "arguments.json", "arma3_x64.exe"], ["m.VR"]],
    );
  });
});
