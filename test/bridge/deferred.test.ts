import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sleep } from "../../server/simulator/session";
import { startGame, stopGamesAfterEach } from "../support/bridge";
import { folderWith } from "../support/disk";

const pluginWritingTo = (file) => `
  const note = (word) => void require("node:fs").appendFileSync(${JSON.stringify(file)}, word + " ");
  export default definePlugin({
    name: "test",
    postInit() {
      addEventHandler(sqf.player(), "Take", (unit, from, item) => note(item), { deferred: true });
      addEventHandler(sqf.player(), "Put", (unit, into, item) => note(item));
    },
    missionEnded: () => note("ended"),
    unload: () => note("unloaded"),
  });`;

describe("deferred events", () => {
  stopGamesAfterEach();

  for (const transport of ["memory", "tcp"]) {
    it(`arrive unprompted, in order, and before every ending, over ${transport}`, async () => {
      const file = join(folderWith({ "notes.txt": "" }), "notes.txt");
      const { game, session, run } = await startGame(pluginWritingTo(file), { bridge: { transport } });
      const raise = (event, item) => game.events.raise(game.world.player, event, [game.world.player, undefined, item]);
      const defer = (...items) => items.forEach((item) => raise("Take", item));
      let seen = 0;
      /** Runs no frame, since that would wake the host. */
      const assertNotes = (expected) => {
        const fresh = () => readFileSync(file, "utf8").slice(seen);
        for (const deadline = Date.now() + 20_000; fresh().length <= expected.length && Date.now() < deadline;)
          sleep(5);
        assert.equal(fresh(), `${expected} `);
        seen += expected.length + 1;
      };

      // The pauses find the host asleep, looking by itself, and asleep again.
      for (const pause of [50, 50, 1200]) {
        sleep(pause);
        defer("alone");
        assertNotes("alone");
      }
      const endings = [
        [() => raise("Put", "waiting"), "waiting"],
        [() => run("call intercept_events_fnc_reload"), "ended unloaded"],
        [() => (run("call sim_fnc_restartMission"), session.settle()), "ended"],
        [() => session.bridges[0].ask('["q"]'), "ended unloaded"],
      ];
      for (const [end, words] of endings) {
        sleep(20);
        defer("one", "two");
        end();
        assertNotes(`one two ${words}`);
      }
    });
  }
});
