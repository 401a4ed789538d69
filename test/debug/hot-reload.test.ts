import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { watchPlugins } from "../../server/debug/hot-reload";
import { loadProject } from "../../server/project/definition";
import { startGame, stopGamesAfterEach } from "../support/bridge";
import { eventually } from "../support/dap-client";
import { CHECKOUT } from "../support/disk";

describe("saving a plugin's source", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  it("gives the running mod the new code, and leaves its loaded addon alone", async () => {
    const { folder, game, run, log } = await startGame(
      `import { word } from "./word"; import { Library } from "./addon.node";
      export default definePlugin({ name: "a", postInit() { console.log(word, typeof Library) } });`,
      {
        files: {
          "word.ts": 'export const word = "old";',
          "addon.node": readFileSync(join(CHECKOUT, "dist/native", process.platform, "loader.node")),
        },
      },
    );
    const [mod] = game.extensions.folders;
    const written = () => statSync(join(mod, "host/plugins/files/addon.node")).mtimeMs;
    const before = written();
    const heard = [];
    const stop = await watchPlugins(loadProject(folder), mod, {
      built: async () => void heard.push("built"),
      failed: (message) => heard.push(message),
    });
    try {
      writeFileSync(join(folder, "word.ts"), 'export const word = "new";');
      await eventually(() => heard.length > 0, String);
    } finally {
      await stop();
    }
    run("call intercept_events_fnc_reload");
    assert.deepEqual([heard, log, written()], [["built"], ["old function", "new function"], before]);
  });
});
