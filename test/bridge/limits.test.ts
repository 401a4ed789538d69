import assert from "node:assert/strict";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

describe("past a limit of the bridge", function () {
  this.timeout(60_000);
  stopGamesAfterEach();
  const MIRROR = 'expose("mirror", (value) => value);';

  for (const [what, lambda, named] of [
    ["calls inside calls", "() => sqf`0 call act`", /limit of 100 calls deep/],
    ["a message", '() => Array(8).fill("x".repeat(9_000_000))', /limit of 67108864 bytes/],
    ["a string", '() => "x".repeat(10_000_000)', /limit of 9999999 bytes/],
    ["nesting", "() => Array(200).fill().reduce((inner) => [inner], [])", /limit of 100\./],
  ]) {
    it(`${what} gives an error that names it, and the next call works`, async () => {
      const { run, frames, takeErrors } = await startGame(inPostInit(`${MIRROR} expose("act", ${lambda});`));
      assert.equal(run("0 call act"), undefined);
      frames(2);
      assert.match(takeErrors(), named);
      assert.equal(run("7 call mirror"), 7);
    });
  }
});
