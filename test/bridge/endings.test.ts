import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { goTo } from "../../server/simulator/states";
import { projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { eventually } from "../support/dap-client";
import { CLI, folderWith } from "../support/disk";
import { typeErrors } from "../support/typescript";

const RELOAD = "call intercept_events_fnc_reload";
const RESTART = "call sim_fnc_restartMission";
const plugin = (hooks, name = "test") => `import { appendFileSync, writeFileSync } from "node:fs";
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  export default definePlugin({ name: "${name}", ${hooks} });`;
const slow = (ms) =>
  plugin(`preInit() { console.log("preInit", sqf.isServer()) },
    async missionEnded() { await pause(${ms}); console.log("ended") },
    async unload() { await pause(${ms}); console.log("unloaded") }`);
const SAVES = plugin(`postInit({ dataDir }) { console.log(process.pid) },
  async missionEnded({ dataDir, reason }) { await pause(200); appendFileSync(dataDir + "/saved", reason + " ") },
  async unload({ dataDir, reason }) { await pause(1200); appendFileSync(dataDir + "/saved", reason) }`);

describe("async missionEnded and unload", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  it("are over before the next mission's hooks and the next instance", async () => {
    const { run, log, until } = await startGame([slow(20), plugin("unload() { console.log('other') }", "other")]);
    run(`${RESTART}; ${RELOAD}`);
    until(() => log.length === 7);
    assert.deepEqual(log, ["preInit true", "ended", "preInit true", "ended", "other", "unloaded", "preInit true"]);
  });

  it("let the game go on while they take longer than it may wait", async () => {
    const gate = join(folderWith(), "open");
    const { run, log, until, warnings } = await startGame(
      plugin(`preInit({ reason }) { console.log(reason) },
        async unload() { while (!require("node:fs").existsSync(${JSON.stringify(gate)})) await pause(5); }`),
    );
    run(RELOAD);
    assert.deepEqual(log, ["newMission"]);
    appendFileSync(gate, "");
    until(() => log.length === 2);
    assert.deepEqual([log[1], warnings], ["reload", []]);
  });

  it("are given up at the limit, with a line and an aborted signal", async () => {
    const { run, log, until, warnings } = await startGame(
      plugin(`preInit() { console.log("preInit") },
        unload: ({ signal }) => new Promise(() => (signal.onabort = () => console.log("aborted")))`),
      { bridge: { unloadLimit: 50 } },
    );
    run(RELOAD);
    until(() => log.length === 3);
    assert.deepEqual(log, ["preInit", "aborted", "preInit"]);
    assert.match(warnings.join(), /Plugin test did not finish unload within unloadLimit, 50 ms/);
  });

  it("may wait for a frame, or fail", async () => {
    const { run, log, until, takeErrors } = await startGame(
      plugin(`preInit() { console.log("preInit") }, async missionEnded({ reason }) {
        if (reason !== "reload") return;
        await nextFrame(); console.log(sqf.isServer()); throw new Error("no disk");
      }`),
    );
    run(RELOAD);
    until(() => log.length === 3);
    assert.deepEqual(log, ["preInit", "true", "preInit"]);
    assert.match(takeErrors(), /test failed in missionEnded: Error: no disk/);
  });

  it("are waited for by the simulator's stop", async () => {
    const dataDir = folderWith();
    (await startGame(SAVES, { bridge: { dataDir } })).session.stop();
    assert.match(readFileSync(join(dataDir, "test/saved"), "utf8"), /^unload (unload|gameExit)$/);
  });

  it("finish when the game is killed", async () => {
    const dataDir = folderWith();
    const folder = projectWith(SAVES, { "spin.sqf": "while {true} do {1 call sim_fnc_frames}" });
    const args = [CLI, "simulate", folder, "--script", join(folder, "spin.sqf"), "--data", dataDir];
    const game = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    await once(game.stdout, "data");
    game.kill("SIGKILL");
    const file = join(dataDir, "test/saved");
    const saved = () => existsSync(file) && readFileSync(file, "utf8");
    await eventually(() => saved() === "gameExit gameExit", saved);
  });
});

describe("a hook's context", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  it("says why it runs, and keeps state through a reload but not a crash", async () => {
    const { run, log, until, game, session, takeErrors } = await startGame(
      plugin(`preInit({ reason, state }) { console.log(reason, (state.count = (state.count ?? 0) + 1)) },
        missionEnded({ reason }) { console.log(reason) }`),
    );
    run(`${RELOAD}; saveGame; loadGame; 2 call sim_fnc_frames`);
    process.kill(session.status().hostId, "SIGKILL");
    until(() => log.length === 6);
    assert.match(takeErrors(), /being restarted/);
    run(RESTART);
    goTo(game, "editor");
    assert.deepEqual(log, [
      ...["newMission 1", "reload", "reload 2", "loadedSave", "loadedSave 3", "hostRestart 1"],
      ...["missionEnd", "newMission 2", "missionEnd", "editor 3"],
    ]);
  });

  it("has a signal for the plugin in preStart, and one for each mission", async () => {
    const watch = (hook) => `${hook}({ signal }) { signal.addEventListener("abort", () => console.log("${hook}")) }`;
    const tell = (hook) => `${hook}({ signal }) { console.log("${hook}", signal.aborted) }`;
    const { run, log } = await startGame(
      plugin([watch("preStart"), watch("postInit"), tell("missionEnded"), tell("unload")].join()),
    );
    run(`${RESTART}; ${RELOAD}`);
    const mission = ["postInit", "missionEnded false"];
    assert.deepEqual(log, [...mission, ...mission, "preStart", "unload false"]);
  });

  it("has the plugin's own settings, read again at a reload, and a folder once it asks", async () => {
    let mod;
    const { run, log } = await startGame(
      [
        plugin("preInit({ settings, dataDir }) { console.log(JSON.stringify(settings)) }", "../a"),
        plugin("preInit() {}"),
      ],
      { beforeStart: (folder) => appendFileSync(join((mod = folder), "intercept_events.cfg"), "test.x=1\n") },
    );
    appendFileSync(join(mod, "intercept_events.cfg"), " ../a.url = a=é \r\n");
    run(RELOAD);
    assert.deepEqual([log, readdirSync(join(mod, "data"))], [["{}", '{"url":"a=é"}'], ["..%2fa"]]);
  });

  it("is typed, and a hook may still be called without it", () => {
    const source = `import { addMissionEventHandler, definePlugin, type Plugin } from "intercept-events";
      const other: Plugin = { name: "a", preInit() {}, async unload({ reason }) { const why: string = reason; } };
      export default definePlugin({ name: "b", postInit({ signal, dataDir, settings, state, reason }) {
        other.preInit?.();
        addMissionEventHandler("EachFrame", () => {}, { signal });
        state.path = dataDir.concat(settings.file ?? "");
        return reason === "gameExit";
      } });`;
    const errors = typeErrors(source);
    assert.equal(errors.length, 1, JSON.stringify(errors));
    assert.match(JSON.stringify(errors), /no overlap/);
  });
});
