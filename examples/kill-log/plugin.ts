import { appendFile } from "node:fs/promises";
import { addMissionEventHandler, definePlugin, sqf, type GameObject } from "intercept-events";

// A server's record of who killed whom, one JSON object a line. The path is relative to the server's folder.
const FILE = process.env.KILL_LOG ?? "kills.jsonl";

let written = Promise.resolve();

const describe = (unit: GameObject) =>
  sqf.isNull(unit) ? null : { name: sqf.name(unit), uid: sqf.getPlayerUID(unit), type: sqf.typeOf(unit) };

export default definePlugin({
  name: "kill-log",
  postInit() {
    if (!sqf.isServer()) return;
    addMissionEventHandler("EntityKilled", (unit, killer, instigator) => {
      // The killer is the vehicle when its gunner fired.
      const culprit = sqf.isNull(instigator) ? killer : instigator;
      const metres = sqf.isNull(culprit) ? null : Math.round(sqf.distance(unit, culprit));
      const line = JSON.stringify({ at: new Date(), victim: describe(unit), killer: describe(culprit), metres });
      // In order, and without making the game wait for the disk.
      written = written.then(() => appendFile(FILE, `${line}\n`)).catch(console.error);
    });
  },
});
