import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";
import { FULL, SEED } from "../support/effort";

const [EVENTS, RELOADS, KILLS] = FULL ? [5_000_000, 1000, 200] : [100_000, 40, 10];
const BATCH = 250;
const UNITS = 8;
const DEADLINE = 1000;

// Each unit's handler adds its own unit's number to the rating, so a result from any other handler or call shows.
const PLUGIN = inPostInit(`
  const watch = ([unit, number]) => void addEventHandler(unit, "HandleRating", (rated, rating) => (rated === unit ? rating * 1024 + number : -1));
  expose("watch", watch);
  expose("heap", () => { require("node:v8").setFlagsFromString("--expose-gc"); require("node:vm").runInNewContext("gc")(); return process.memoryUsage().heapUsed / 1e6; });
  sqf\`missionNamespace getVariable ["watched", []]\`.forEach(watch);`);

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const sharedMappings = () => readFileSync("/proc/self/maps", "utf8").match(/memfd:.*intercept/g)?.length ?? 0;
const openFiles = () => readdirSync("/proc/self/fd").length;

/** Kills from another process, so that it happens at any moment, also in the middle of a call. */
function startKiller() {
  const source = `require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const [id, wait] = line.split(" ").map(Number);
    setTimeout(() => process.kill(id, "SIGKILL"), wait);
  });`;
  return spawn(process.execPath, ["-e", source], { stdio: ["pipe", "ignore", "inherit"] });
}

async function startSoak() {
  const started = await startGame(PLUGIN, { bridge: { deadline: DEADLINE, loadDeadline: 20_000, restarts: 10_000 } });
  const { game, run } = started;
  let state = SEED;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const replace = game.compile(`params ["_place", "_number"];
    private _old = watched param [_place, [objNull]];
    watched set [_place, ["B_Soldier_F" createVehicle [0, 0, 0], _number]];
    deleteVehicle (_old select 0);
    (watched select _place) call watch;
    watched select _place`);
  run("watched = []");
  const units = Array.from({ length: UNITS }, (_, place) => game.call(replace, [place, place]));
  const tally = { events: 0, unanswered: 0, longest: 0 };

  /** `mayMiss` is for the time when a host is dead or about to be. */
  function batch(mayMiss = false) {
    const place = below(UNITS);
    units[place] = game.call(replace, [place, below(1024)]);
    for (let left = BATCH; left > 0; left--) {
      const [unit, number] = units[below(UNITS)];
      const rating = below(16_384);
      const start = performance.now();
      const result = game.events.raise(unit, "HandleRating", [unit, rating]);
      tally.longest = Math.max(tally.longest, performance.now() - start);
      if (result === undefined && mayMiss) tally.unanswered++;
      else {
        assert.equal(result, rating * 1024 + number);
        tally.events++;
      }
    }
    game.frame();
  }
  return { ...started, below, batch, tally };
}

describe("a soak", () => {
  stopGamesAfterEach();

  it("gives every event its own result, in flat memory, and leaves nothing behind", async () => {
    const killer = startKiller();
    // The first build starts the bundler's own process, which stays.
    (await startGame(inPostInit(""))).session.stop();
    const before = [sharedMappings(), openFiles()];
    const { session, run, below, batch, tally, forwarders, takeErrors, warnings } = await startSoak();
    const hosts = new Set([session.status().hostId]);
    assert.equal(sharedMappings(), before[0] + 1);
    try {
      for (let kills = 0; kills < KILLS; kills++) {
        const { hostId } = session.status();
        await new Promise((resolve) => killer.stdin.write(`${hostId} ${below(30)}\n`, resolve));
        for (let status; (status = session.status()).hostId === hostId || status.state !== "ready";) batch(true);
        session.settle();
        hosts.add(session.status().hostId);
        assert.match(
          takeErrors(),
          /^\[intercept_events\] error: \S+: The host was killed by signal 9. It is being restarted.$/,
        );
        batch();
      }
    } finally {
      killer.stdin.end();
    }

    // One host takes all the rest, so that a leak adds up.
    const heaps = [];
    const batches = Math.ceil(EVENTS / BATCH / RELOADS);
    for (let reloads = 1; reloads <= RELOADS; reloads++) {
      for (let left = batches; left > 0; left--) batch();
      run("call intercept_events_fnc_reload");
      if (reloads !== RELOADS / 4 && reloads !== RELOADS) continue;
      collectGarbage();
      heaps.push({ host: run("[] call heap"), game: process.memoryUsage().heapUsed / 1e6 });
    }
    console.log(`      ${JSON.stringify({ ...tally, reloads: RELOADS, kills: KILLS, heaps })}`);
    assert.ok(tally.events >= EVENTS);
    assert.equal(forwarders().length, UNITS);
    assert.deepEqual(
      warnings.filter((line) => !line.includes("events skipped")),
      [],
    );
    for (const side of ["host", "game"]) assert.ok(heaps[1][side] < heaps[0][side] + 3, `The ${side}'s heap grew`);

    session.stop();
    assert.deepEqual(
      [...hosts].filter((id) => existsSync(`/proc/${id}`)),
      [],
    );
    assert.equal(sharedMappings(), before[0]);
    assert.ok(openFiles() <= before[1]);
  });
});
