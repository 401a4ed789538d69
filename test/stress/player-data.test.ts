import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Database } from "node-sqlite3-wasm";
import { buildMod } from "../../server/project/build";
import { loadProject } from "../../server/project/definition";
import { sleep } from "../../server/simulator/session";
import { CHECKOUT, folderWith } from "../support/disk";
import { FULL, SEED } from "../support/effort";
import { gameWith } from "../support/many-mods";

const EACH = FULL ? 100 : 30;
const WRITERS = 4;
const CHANGES = ["reload", "missionEnd", "exit", "kill"];

// Every write has a key of its own, and is in the log only once its call has returned.
const WRITER = `params ["_uid"];
  for "_number" from 1 to 1e6 do {
    try {
      [_uid, str _number, [_uid, _number]] call playerData_fnc_save;
      diag_log text format ["done %1 %2", _uid, _number];
    } catch {
      diag_log text ("refused " + _exception);
      sleep 0.01;
    };
  }`;

/** From another process, so that it happens at any moment, also in the middle of a transaction. */
const killLater = (id, wait) =>
  spawn(process.execPath, ["-e", `setTimeout(() => process.kill(${id}, "SIGKILL"), ${wait})`], { stdio: "inherit" });

describe("the player-data example", () => {
  it("loses no write that it reported as done, whatever ends its host and whenever", async () => {
    let state = SEED;
    const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
    const mod = folderWith();
    await buildMod(loadProject(join(CHECKOUT, "examples", "player-data")), mod, {
      platforms: [process.platform],
      bridge: { node: process.execPath, restarts: 10_000 },
    });
    const [done, causes] = [[], {}];
    let [started, writers] = [undefined, 0];

    const run = (code) => started.session.run(started.session.game.compile(code));
    const startWriters = () => {
      for (let left = WRITERS; left > 0; left--) run(`["w${writers++}"] spawn {${WRITER}}`);
    };
    const startGame = () => {
      started = gameWith([mod]);
      started.session.start();
      startWriters();
    };
    function readLog() {
      for (const line of started.log.splice(0)) {
        const [, word, rest] = /^(\w+) (.*)/s.exec(line);
        if (word === "done") done.push(rest.split(" "));
        else causes[rest] = (causes[rest] ?? 0) + 1;
      }
      const errors = started.complaints.splice(0).filter((line) => !/warning:|killed by signal 9/.test(line));
      assert.deepEqual(errors, []);
      return done.length;
    }
    function write(count) {
      const goal = readLog() + count;
      started.until(() => readLog() >= goal);
    }

    const changes = {
      reload: () => run("call intercept_events_fnc_reload"),
      missionEnd: () => (run("call sim_fnc_restartMission"), startWriters()),
      // The extension is only told to quit, as when the game is closed in the middle of a mission.
      exit() {
        const { session } = started;
        const { hostId } = session.status();
        session.bridges[0].ask('["q"]');
        session.game.extensions.close();
        readLog();
        for (let waited = 0; existsSync(`/proc/${hostId}`); sleep(10)) assert.ok(waited++ < 3000, "The host stays");
        startGame();
      },
      kill() {
        const { hostId } = started.session.status();
        killLater(hostId, below(30));
        started.until(() => started.session.status().hostId !== hostId);
      },
    };
    const plan = CHANGES.flatMap((change) => Array(EACH).fill(change));
    startGame();
    try {
      while (plan.length > 0) {
        write(1 + below(12));
        for (let frames = below(3); frames > 0; frames--) started.session.game.frame();
        changes[plan.splice(below(plan.length), 1)[0]]();
      }
      write(1);
    } finally {
      started.session.stop();
    }

    const file = join(mod, "data", "player-data", "players.db");
    rmSync(`${file}.lock`, { recursive: true, force: true });
    const database = new Database(file, { fileMustExist: true });
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    const integrity = database.all("PRAGMA integrity_check");
    const stored = new Map(
      database.all("SELECT * FROM players").map(({ uid, key, value }) => [`${uid} ${key}`, value]),
    );
    database.close();
    const lost = done.filter(([uid, key]) => stored.get(`${uid} ${key}`) !== JSON.stringify([uid, Number(key)]));
    console.log(
      `      ${JSON.stringify({ each: EACH, done: done.length, stored: stored.size, lost: lost.length, causes })}`,
    );
    assert.deepEqual([lost, integrity], [[], [{ integrity_check: "ok" }]]);
    assert.ok(done.length > EACH * CHANGES.length);
    // Otherwise no kill came while a write was under way, and the test has shown little.
    assert.ok(Object.keys(causes).some((cause) => cause.includes("died while it ran")));
  });
});
