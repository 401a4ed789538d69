import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/bridge";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";
import { cli } from "../support/disk";

/** Counts its runs, in an `unload` that takes this many milliseconds. */
const counter = (milliseconds) =>
  projectWith(`import { appendFileSync, existsSync, readFileSync } from "node:fs";
    export default definePlugin({
      name: "counter",
      postInit({ dataDir }) { console.log("runs", existsSync(dataDir + "/runs") ? readFileSync(dataDir + "/runs").length : 0) },
      async unload({ dataDir }) { await new Promise((done) => setTimeout(done, ${milliseconds})); appendFileSync(dataDir + "/runs", "x") },
    });`);

describe("a plugin's data", function () {
  this.timeout(120_000);
  stopAdaptersAfterEach();

  it("lasts for one simulate, unless --data names a folder", () => {
    const project = counter(0);
    const runs = (...args) => cli(project, "simulate", "--deadline", "20000", ...args).stdout;
    assert.deepEqual([runs(), readdirSync(project).sort()], ["runs 0\n", ["intercept.json", "plugin0.ts"]]);
    assert.deepEqual([runs("--data", "kept"), runs("--data", "kept")], ["runs 0\n", "runs 1\n"]);
    assert.match(
      cli(project, "simulate", "--data", "plugin0.ts").stderr,
      /Cannot keep the plugins' data in plugin0\.ts/,
    );
  });

  it("outlives a debug session, whose end waits for a slow unload", async () => {
    const project = counter(1500);
    const editor = await new Editor(project).begin({});
    await editor.sees(/runs 0/);
    await editor.finish();
    assert.equal(readFileSync(join(project, "build/debug-data/counter/runs"), "utf8"), "x");
  });
});
