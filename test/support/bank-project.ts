/** A plugin that uses every way across to SQF, with a mission that uses it. */
export const BANK_PROJECT = {
  "intercept.json": '{ "name": "bank", "plugins": ["src/plugin.ts"], "mission": "town.VR" }',
  "src/accounts.ts": `export const accounts = {
  open(folder: string) {},
  load: async (uid: string) => ({ uid, cash: 100 }),
  reward(uid: string) {},
  async save() {},
};
`,
  "src/plugin.ts": `import { addClassEventHandler, cba, definePlugin, expose, sqf, type GameObject } from "intercept-events";
import { accounts } from "./accounts";

export default definePlugin({
  name: "bank",
  postInit({ signal, dataDir }) {
    accounts.open(dataDir);
    // SQF: private _cash = [getPlayerUID player] call bank_fnc_balance; the array's elements are the arguments.
    expose("bank_fnc_balance", async (uid: string) => (await accounts.load(uid)).cash);
    addClassEventHandler("CAManBase", "Killed", (unit, killer) => accounts.reward(sqf.getPlayerUID(killer)));
    cba.on("bank_paid", (unit: GameObject, amount: number) => sqf.systemChat(\`\${sqf.name(unit)} paid \${amount}\`));
    if (sqf.hasInterface()) sqf.addAction(sqf.player(), ["Balance", (target, caller) => sqf.hint(sqf.name(caller))]);
    const timer = setInterval(() => accounts.save(), 60_000);
    signal.addEventListener("abort", () => clearInterval(timer));
  },
  async unload() {
    await accounts.save();
  },
});
`,
  "town.VR/description.ext": "",
  "town.VR/init.sqf": `private _cash = [getPlayerUID player] call bank_fnc_balance;
["bank_paid", [player, _cash]] call CBA_fnc_globalEvent;
`,
};
