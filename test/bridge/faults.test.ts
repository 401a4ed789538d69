import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryName } from "../../server/project/naming";
import { sleep } from "../../server/simulator/session";
import { beginMission, startGame as startUp } from "../../server/simulator/world/mission";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { CLI } from "../support/disk";

// The rating says what the handler does: 1 dies, 2 hangs, 3 is late, 4 calls the game for ever; any other is echoed.
const PLUGIN = inPostInit(`
  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  addEventHandler(sqf.player(), "HandleRating", (unit, rating) => {
    sqf\`started = started + 1\`;
    if (rating === 1) process.kill(process.pid, "SIGKILL");
    if (rating === 2) for (;;);
    if (rating === 3) block(900);
    while (rating === 4) sqf.time();
    return rating;
  });
  addEventHandler(sqf.player(), "HandleScore", (unit) => { sqf\`[\${unit}, "HandleRating", [\${unit}, 3]] call sim_fnc_fire\`; sqf\`late = true\`; return false; });
  addEventHandler(sqf.player(), "Take", (unit, from, item) => { if (item === "hang") block(1500) }, { deferred: true });
  sqf\`if (isNil "started") then { started = 0 }\`;
  console.log("up");`);

const rate = (rating) => `[player, "HandleRating", [player, ${rating}]] call sim_fnc_fire`;

function isRunning(id) {
  try {
    // A process that has ended and that nobody has waited for yet still has its id.
    return (
      process.kill(id, 0) && !(process.platform === "linux" && /\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8")))
    );
  } catch {
    return false;
  }
}

for (const transport of ["memory", "tcp"]) {
  describe(`faults over ${transport}`, function () {
    this.timeout(60_000);
    stopGamesAfterEach();
    const start = (bridge) =>
      startGame(PLUGIN, { bridge: { transport, deadline: 400, loadDeadline: 20_000, ...bridge } });

    it("restarts a host that is killed in mid-call, and its plugins come back", async () => {
      const { run, log, until, takeErrors, forwarders } = await start({ deadline: 60_000 });
      assert.equal(run(rate(1)), undefined);
      until(() => log.length === 2);
      assert.match(takeErrors(), /The host (was killed by signal 9|exited with code 1)\. It is being restarted/);
      assert.deepEqual([run(rate(7)), forwarders().length], [7, 3]);
    });

    it("gives up after the limit of restarts, with one line", async () => {
      const { run, log, until, takeErrors, session, frames } = await start({ restarts: 1 });
      run(rate(1));
      until(() => log.length === 2);
      run(rate(1));
      until(() => session.status().state === "off");
      frames(3);
      assert.equal(takeErrors().match(/Plugins are off: the host .* restarted 1 times/g).length, 1);
      assert.equal(run(rate(7)), undefined);
    });

    it("waits once for a host that hangs in mid-call, then replaces it", async () => {
      const { run, log, until, session, warnings, takeErrors } = await start({ hangLimit: 1500 });
      const { hostId } = session.status();
      assert.equal(run(rate(2)), undefined);
      // Each of these would take the whole deadline if the game waited again, and together outlast the test.
      assert.deepEqual(run(`for "_i" from 1 to 500 do { ${rate(7)} }; started`), 1);
      until(() => log.length === 2);
      assert.match(warnings.join(), /missed its deadline.*events skipped: 500/);
      assert.match(takeErrors(), /hung and was ended/);
      assert.deepEqual([isRunning(hostId), run(rate(7))], [false, 7]);
    });

    it("never takes a late reply for a later call's", async () => {
      const { run, session, warnings, until } = await start();
      assert.equal(run(rate(3)), undefined);
      while (session.status().state !== "ready") sleep(5);
      assert.equal(run(rate(7)), 7);
      until(() => warnings.some((line) => line.includes("was the HandleRating handler of plugin test")));
    });

    it("leaves a host that keeps being late alone for a while", async () => {
      const { run, session, warnings, until } = await start();
      run(rate(3));
      until(() => session.status().state === "ready");
      run(rate(3));
      until(() => warnings.some((line) => line.includes("for 1000 ms at least")));
    });

    it("ends a handler that never stops calling the game", async () => {
      const { run, session, warnings, until } = await start();
      assert.equal(run(rate(4)), undefined);
      until(
        () => session.status().state === "ready" && warnings.some((line) => line.includes("sqf.time came too late")),
      );
      assert.equal(run(rate(7)), 7);
    });

    it("gives up the outer call with the inner one", async () => {
      const { run, session, until } = await start();
      assert.equal(run('[player, "HandleScore", [player]] call sim_fnc_fire'), undefined);
      until(() => session.status().state === "ready");
      assert.deepEqual(run(`[isNil "late", ${rate(7)}]`), [true, 7]);
    });

    it("counts and logs what a full deferred queue drops", async () => {
      const { run, warnings, until, game } = await start();
      run('[player, "Take", [player, player, "hang"]] call sim_fnc_fire');
      const { player } = game.world;
      for (let count = 0; count < 60; count++) game.events.raise(player, "Take", [player, player, "x".repeat(500_000)]);
      until(() => warnings.some((line) => /deferred queue was full; events dropped: \d+/.test(line)));
    });
  });
}

describe("a bridge that cannot start", function () {
  this.timeout(60_000);
  stopGamesAfterEach();
  const edit = (name, from, to) => (mod) => {
    const bytes = readFileSync(join(mod, name), "latin1");
    assert.match(bytes, from);
    writeFileSync(join(mod, name), bytes.replace(from, to), "latin1");
  };
  for (const [name, options, cause] of [
    [
      "a missing extension",
      {
        beforeStart: (mod) =>
          rmSync(
            join(
              mod,
              readdirSync(mod).find((name) => name.endsWith(libraryName("", process.platform))),
            ),
          ),
      },
      /was not found in the mod's folder/,
    ],
    ["BattlEye", { battlEye: true }, /BattlEye blocked the extension/],
    [
      "a missing Node",
      { bridge: { node: "nowhere" } },
      /cannot start Node\.js .*nowhere.*No such file.*Install Node\.js/,
    ],
    ["a missing host", { beforeStart: (mod) => rmSync(join(mod, "host/host.js")) }, /host\.js is missing/],
    [
      "a host of another version",
      { beforeStart: edit("host/host.js", /start\(port, secret, PROTOCOL/, "start(port, secret, 9") },
      /extension speaks protocol 1 and the host speaks protocol 9/,
    ],
  ]) {
    it(`gives one line for ${name}`, async () => {
      const { run, frames, errors, takeErrors } = await startGame(PLUGIN, options);
      assert.equal(run(`call sim_fnc_restartMission; ${rate(7)}`), undefined);
      frames(3);
      assert.equal(errors.length, 1);
      assert.match(takeErrors(), cause);
    });
  }

  it("names scripts of another version", async () => {
    const { run } = await startGame(PLUGIN);
    assert.match(
      run('"intercept_events" callExtension ["hello", ["9"]] select 0'),
      /scripts speak protocol "9" and the extension speaks protocol 1/,
    );
  });

  it("does not hold up a game whose host never connects", async () => {
    const { game, run, session } = await startGame(PLUGIN, {
      beforeStart: (mod) => writeFileSync(join(mod, "host/host.js"), "setInterval(() => {}, 1000)"),
      unpaced: true,
    });
    startUp(game);
    beginMission(game);
    assert.deepEqual([session.status().state, run(rate(7))], ["starting", undefined]);
  });

  it("ends even a hung host when the game dies", async () => {
    const plugin = inPostInit("sqf.diag_log(String(process.pid)); for (;;);");
    const game = spawn(
      process.execPath,
      [CLI, "simulate", projectWith(plugin, {}, { bridge: { unloadLimit: 100 } }), "--deadline", "600000"],
      {
        stdio: ["ignore", "pipe", "ignore"],
      },
    );
    const hostId = Number(await once(game.stdout, "data"));
    assert.ok(isRunning(hostId));
    game.kill("SIGKILL");
    while (isRunning(hostId)) await new Promise((resolve) => setTimeout(resolve, 50));
  });
});
