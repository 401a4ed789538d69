import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { folderWith } from "../support/disk";
import { FULL, SEED } from "../support/effort";
import { built } from "../support/many-mods";
import { pluginOf, SoakedMod, UNITS } from "./soaked-mod";

const [EVENTS, RELOADS, KILLS] = FULL ? [5_000_000, 1000, 200] : [100_000, 40, 10];
const BATCH = 250;
const BRIDGE = { deadline: 1000, loadDeadline: 20_000, restarts: 10_000 };
const NAMES = ["bank", "shop"];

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
  const [first, second] = NAMES;
  const started = await startGame(pluginOf(first), {
    bridge: BRIDGE,
    settings: { name: first },
    mods: [
      await built(
        projectWith(pluginOf(second), {}, { name: second, bridge: BRIDGE }),
        join(folderWith(), `@${second}`),
      ),
    ],
  });
  const { game, session, until } = started;
  let state = SEED;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const mods = NAMES.map((name, at) => new SoakedMod(name, session.bridges[at], game, below));

  /** Does the work while a script waits for an async function of each of these mods. */
  function whileCalling(called, work) {
    const answers = called.map((mod) => mod.callLater(until));
    game.frame();
    work();
    for (const awaitAnswer of answers) awaitAnswer();
  }

  function batch() {
    mods[below(mods.length)].replaceUnit();
    for (let left = BATCH; left > 0; left--) {
      const mod = mods[below(mods.length)];
      mod.raise();
      if (below(20) === 0) mod.defer();
    }
    for (const mod of mods) mod.callNow();
    game.frame();
  }

  function reload(mod) {
    const others = mods.filter((other) => other !== mod);
    whileCalling(others, () => {
      for (const other of others) other.defer();
      game.call(game.compile(`call ${mod.bridge.name}_fnc_reload`));
    });
  }
  return { ...started, mods, below, batch, reload, whileCalling };
}

describe("a soak of two mods", () => {
  stopGamesAfterEach();

  it("gives every event and call its own result, in flat memory, and leaves nothing behind", async () => {
    const killer = startKiller();
    // The first build starts the bundler's own process, which stays.
    (await startGame(inPostInit(""))).session.stop();
    const before = [sharedMappings(), openFiles()];
    const { session, run, mods, below, batch, reload, whileCalling, forwarders, takeErrors, warnings } =
      await startSoak();
    const hosts = new Set(mods.map(({ bridge }) => bridge.status().hostId));
    assert.equal(sharedMappings(), before[0] + mods.length);
    try {
      for (let kills = 0; kills < KILLS; kills++) {
        const victim = mods[kills % mods.length];
        const { hostId } = victim.bridge.status();
        victim.mayMiss = true;
        await new Promise((resolve) => killer.stdin.write(`${hostId} ${below(30)}\n`, resolve));
        for (let status; (status = victim.bridge.status()).hostId === hostId || status.state !== "ready";)
          whileCalling(mods, batch);
        session.settle();
        victim.mayMiss = false;
        hosts.add(victim.bridge.status().hostId);
        assert.match(
          takeErrors(),
          /^\[intercept_events\] error: \S+: The host was killed by signal 9. It is being restarted.$/,
        );
        whileCalling(mods, batch);
      }
    } finally {
      killer.stdin.end();
    }

    // The same two hosts take all the rest, so that a leak adds up.
    const heaps = [];
    const batches = Math.ceil(EVENTS / BATCH / RELOADS);
    for (let reloads = 1; reloads <= RELOADS; reloads++) {
      for (let left = batches; left > 0; left--) batch();
      reload(mods[reloads % mods.length]);
      if (reloads !== RELOADS / 4 && reloads !== RELOADS) continue;
      collectGarbage();
      const ofHosts = NAMES.map((name) => [name, run(`[] call ${name}_fnc_heap`)]);
      heaps.push({ ...Object.fromEntries(ofHosts), game: process.memoryUsage().heapUsed / 1e6 });
    }
    const tallies = Object.fromEntries(mods.map(({ name, tally }) => [name, tally]));
    console.log(`      ${JSON.stringify({ ...tallies, reloads: RELOADS, kills: KILLS, heaps })}`);
    assert.ok(mods.reduce((sum, { tally }) => sum + tally.events, 0) >= EVENTS);
    assert.equal(forwarders().length, 2 * UNITS * mods.length);
    assert.deepEqual(
      warnings.filter((line) => !line.includes("events skipped")),
      [],
    );
    for (const side of [...NAMES, "game"]) assert.ok(heaps[1][side] < heaps[0][side] + 3, `The ${side}'s heap grew`);

    session.stop();
    assert.deepEqual(
      [...hosts].filter((id) => existsSync(`/proc/${id}`)),
      [],
    );
    assert.equal(sharedMappings(), before[0]);
    assert.ok(openFiles() <= before[1]);
  });
});
