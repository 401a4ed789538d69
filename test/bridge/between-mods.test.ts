import assert from "node:assert/strict";
import { inPostInit, projectWith } from "../support/bridge";
import { built, gameWith } from "../support/many-mods";

const PATIENT = { deadline: 20_000, loadDeadline: 20_000 };
const mod = (name, code) => built(projectWith(inPostInit(code), {}, { name, bridge: PATIENT }));

describe("two mods", () => {
  let session;
  afterEach(() => session?.stop());

  it("call each other's exposed functions, and cannot take each other's names", async () => {
    const started = gameWith([
      await mod(
        "bank",
        `api.expose("bank_fnc_rate", () => 2);
        api.expose("bank_fnc_pay", (unit, item) => [unit, api.callFunction("shop_fnc_price", item)]);
        api.expose("bank_fnc_slow", async (amount) => amount + 1);`,
      ),
      await mod(
        "shop",
        `api.expose("shop_fnc_price", (item) => {
          if (item !== "map") throw new RangeError("No such item");
          return 10 * api.callFunction("bank_fnc_rate");
        });
        api.expose("shop_fnc_buy", (item) => {
          const [unit, price] = api.callFunction("bank_fnc_pay", sqf.player(), item);
          return [unit === sqf.player(), price];
        });
        api.expose("shop_fnc_wait", () => new Promise((resolve) => {
          sqf\`\${(amount) => resolve(amount)} spawn {[4 call bank_fnc_slow] call _this}\`;
        }));
        api.expose("shop_fnc_steal", () => void api.expose("BANK_fnc_rate", () => 0));`,
      ),
    ]);
    ({ session } = started);
    session.start();
    const run = (code) => session.run(session.game.compile(`try {${code}} catch {_exception}`));
    assert.deepEqual(run('"map" call shop_fnc_buy'), [true, 20]);
    assert.match(run('"tank" call shop_fnc_buy'), /^shop_fnc_buy failed: .*bank_fnc_pay failed: .*No such item, at /);
    assert.equal(run("call shop_fnc_wait"), 5);
    assert.match(run("call shop_fnc_steal"), /BANK_fnc_rate cannot be exposed: another mod exposes it/);
    assert.deepEqual([run("call bank_fnc_rate"), started.complaints], [2, []]);
  });
});
