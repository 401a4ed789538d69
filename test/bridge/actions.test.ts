import assert from "node:assert/strict";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith } from "../support/bridge";

describe("a plugin's action", () => {
  it("is used by a test as a player would use it", async () => {
    const plugin = inPostInit(
      `sqf.addAction(sqf.player(), ["Café", generateCustomCallback(([, caller, id, price]) => sqf.hint(sqf.typeName(caller) + id + price)).code, 3, 1, true, true, "", "!isNil 'open'"]);`,
    );
    const game = await simulate(projectWith(plugin));
    try {
      const player = game.sqf`player`;
      assert.throws(() => game.useAction(player, "Thé"), /no action "Thé". It has "Café"/);
      assert.throws(() => game.useAction(player, "Café"), /condition of "Café" is not true/);
      game.sqf`open = true`;
      game.useAction(player, "Café");
      assert.equal(game.log.at(-1), "OBJECT03");
    } finally {
      game.stop();
    }
  });
});
