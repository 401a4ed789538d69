import assert from "node:assert/strict";
import { appendFileSync, copyFileSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { sleep } from "../../server/simulator/session";
import { folderWith } from "../support/disk";
import {
  assertKillsDisturbNoOther,
  assertSharedFunctionsReachAll,
  built,
  gameWith,
  reportingProject,
} from "../support/many-mods";

/** Runs on Linux, and inside node.exe. `oldMod` gives a mod that the first release has built. */
export function threeMods(oldMod) {
  describe(`two mods and one of the first release, on ${process.platform}`, () => {
    let mods, game;
    before(async function () {
      const old = oldMod(this);
      appendFileSync(join(old, "intercept_events.cfg"), `node=${process.execPath}\n`);
      mods = {
        bank: await built(reportingProject("bank", "bank", -1)),
        tank: await built(reportingProject("Танк", "tank", -2)),
        old,
      };
    });
    afterEach(() => game?.session.stop());
    function start(labels) {
      game = gameWith(labels.map((label) => mods[label]));
      game.session.start();
      game.session.settle();
      return game;
    }
    const LABELS = ["bank", "tank", "old"];

    it("answer one event, whichever host is killed", () => assertKillsDisturbNoOther(start(LABELS), LABELS));

    it("answer while another's host hangs", () => {
      const { rate, until, session } = start(LABELS);
      LABELS.forEach((label, index) => {
        const others = LABELS.filter((one) => one !== label).sort();
        const isOthers = (line) => !line.startsWith(label);
        const hostIds = () => session.bridges.map((bridge) => bridge.status().hostId).toSpliced(index, 1);
        const before = hostIds();
        for (const rating of [-1 - index, 1])
          assert.deepEqual(
            rate(rating).filter(isOthers),
            others.map((other) => `${other} Player ${rating}`),
          );
        until(() => rate(2).includes(`${label} Player 2`));
        assert.deepEqual(hostIds(), before);
      });
    });

    // As when a mod is built again under a running game, and its host is then restarted.
    for (const [label, lender] of [
      ["bank", "old"],
      ["old", "bank"],
    ])
      it(`share memory between the host of ${label} and the library of ${lender}`, () => {
        const ending = process.platform === "win32" ? "_x64.dll" : "_x64.so";
        const libraryIn = (mod) =>
          join(
            mod,
            readdirSync(mod).find((name) => name.endsWith(ending)),
          );
        const mixed = (mods.mixed = folderWith());
        cpSync(mods[label], mixed, { recursive: true });
        copyFileSync(libraryIn(mods[lender]), libraryIn(mixed));
        const { session, rate } = start(["mixed"]);
        assert.equal(session.status().transport, "memory");
        for (const rating of [1, 2, 3]) {
          sleep(50);
          session.game.extensions.find(session.bridges[0].name).callText('["g",[],[]]');
          sleep(5 * rating);
          assert.deepEqual(rate(rating), [`${label} Player ${rating}`]);
        }
      });

    for (const labels of [LABELS, ["old", "bank", "tank"], ["bank", "old", "tank"]])
      it(`are reloaded and unloaded together, loaded as ${labels.join(", ")}`, () =>
        assertSharedFunctionsReachAll(start(labels), labels));
  });
}
