import assert from "node:assert/strict";
import { simulate } from "../../server/testing";
import { folderWith } from "../support/disk";

describe("players in a test", () => {
  let game;
  beforeEach(async () => {
    const mission = folderWith({
      "mission.sqm": "version = 54;",
      "initServer.sqf": `
        bank_fnc_pay = { paid = [_this, remoteExecutedOwner] };
        "bid" addPublicVariableEventHandler { lastBid = _this select 1 };`,
      "initPlayerServer.sqf": "welcomed = name (_this select 0);",
    });
    game = await simulate(mission, { dedicated: true });
  });
  afterEach(() => game.stop());

  it("connects, disconnects and comes back", () => {
    const zoe = game.connect({ name: "Zoë", side: "east" });
    assert.deepEqual(game.sqf`[welcomed, str side ${zoe}, count allPlayers]`, ["Zoë", "EAST", 1]);
    game.disconnect(zoe);
    assert.equal(game.sqf`count allPlayers`, 0);
    assert.equal(game.sqf`name ${game.connect(zoe)}`, "Zoë");
  });

  it("acts as another machine", () => {
    const player = game.addPlayer();
    game.remoteExec(player, "bank_fnc_pay", [5]);
    game.publicVariable(player, "bid", 7);
    assert.deepEqual(game.sqf`[paid, lastBid]`, [[[5], 3], 7]);
  });

  it("throws for a wrong option or sender", () => {
    assert.throws(() => game.addUnit({ position: "here" }), /"position" must be two or three numbers/);
    assert.throws(() => game.remoteExec(game.addUnit(), "bank_fnc_pay"), /not the unit of a connected player/);
  });
});
