import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../../server/testing";
import { BANK_PROJECT } from "../support/bank-project";
import { folderWith } from "../support/disk";
import { typeErrors } from "../support/typescript";

const ACCOUNTS = `import { writeFile } from "node:fs/promises";
let file = "";
const rewarded = [];
export const accounts = {
  open: (folder) => void (file = folder + "/accounts.json"),
  load: (uid) => new Promise((resolve) => setTimeout(resolve, 20, { cash: uid.length })),
  reward: (uid) => rewarded.push(uid),
  save: () => writeFile(file, JSON.stringify(rewarded)),
};`;

describe("a plugin that uses every way across", () => {
  it("compiles", () => {
    const accounts = BANK_PROJECT["src/accounts.ts"].replace("export ", "");
    const timers =
      "declare function setInterval(work: () => void, time: number): number; declare function clearInterval(id: number): void;";
    assert.deepEqual(typeErrors(BANK_PROJECT["src/plugin.ts"].replace(/import \{ accounts.*/, accounts + timers)), []);
  });

  it("runs, and has saved when the game has stopped", async () => {
    const dataDir = folderWith();
    const game = await simulate(folderWith({ ...BANK_PROJECT, "src/accounts.ts": ACCOUNTS, "town.VR/init.sqf": "" }), {
      dataDir,
      functions: { CBA_fnc_addEventHandler: () => 0, CBA_fnc_removeEventHandler() {} },
    });
    try {
      const [player, ann] = [game.sqf`player`, game.connect({ name: "Ann", uid: "765" })];
      assert.equal(game.sqf`[getPlayerUID ${ann}] call bank_fnc_balance`, 3);
      game.sqf`${game.addUnit()} setDamage [1, true, ${ann}]`;
      const [[event, handler]] = game.calls("CBA_fnc_addEventHandler");
      game.sqf`[${ann}, 5] call ${handler}`;
      game.useAction(player, "Balance");
      assert.deepEqual([event, game.log], ["bank_paid", ["Ann paid 5", "Player"]]);
    } finally {
      game.stop();
    }
    assert.equal(readFileSync(join(dataDir, "bank", "accounts.json"), "utf8"), '["765"]');
  });
});
