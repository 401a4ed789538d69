import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { Calls } from "../../server/simulator/world/calls";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { CLI } from "../support/disk";

const ATTEMPT = "const attempt = (work) => { try { return String(work()) } catch (error) { return error.message } };";

describe("the bridge and the engine's habits", () => {
  stopGamesAfterEach();

  it("runs SQF that ends in an assignment", async () => {
    const { run, log } = await startGame(
      inPostInit(`console.log(sqf\`a = 1\`, sqf\`private _b = \${2}\`, sqf\`if (true) then {c = 3}\`, sqf\`call {d = 4}\`);
      expose("assign", (value) => sqf\`e = \${value}\`);
      sqf\`later = compile \${generateCustomCallback(() => {}, { deferred: true }).code}\`;`),
    );
    assert.deepEqual(run("[[5 call assign, call later], a, c, d, e]"), [[undefined, undefined], 1, 3, 4, 5]);
    assert.deepEqual(log, ["undefined undefined undefined undefined"]);
  });

  it("reads no nil variable when a scheduled script calls it", async () => {
    const { run } = await startGame(inPostInit('expose("mirror", (value) => value);'));
    const calls =
      "[call mirror, [nil] call mirror, call intercept_events_fnc_reload, call intercept_events_fnc_unload]";
    assert.deepEqual(run(`_this = nil; ${calls} apply {isNil "_x"}`), [true, false, true, true]);
  });

  it("throws for an error after which the plugin's own SQF went on", async () => {
    const { log, takeErrors } = await startGame(
      inPostInit(`${ATTEMPT} sqf\`faulty = {[] select 2; 1}\`;
      console.log(attempt(() => sqf\`[] select 2; 1\`));
      console.log(attempt(() => sqf\`call faulty\`));
      console.log(attempt(() => sqf\`player addEventHandler ["Fird", {}]\`));
      console.log(attempt(() => sqf\`1\`));`),
    );
    assert.match(
      log.join("\n"),
      /^(.*failed in the game: 0 elements provided.*\n){2}.*failed.*Unknown enum value.*\n1$/,
    );
    assert.equal(takeErrors().match(/Script error/g).length, 3);
  });

  it("does not throw for an error in a handler that it set off", async () => {
    const { log, takeErrors } = await startGame(
      inPostInit(`${ATTEMPT} sqf\`player addEventHandler ["Killed", {[] select 2; alive 1}]\`;
      addEventHandler(sqf.player(), "Killed", () => console.log(attempt(() => sqf\`[] select 3\`)));
      console.log(attempt(() => sqf\`player setDamage 1; "done"\`));`),
    );
    assert.match(log.join("\n"), /^.*0 elements provided.*\ndone$/);
    assert.equal(takeErrors().match(/Script error/g).length, 3);
  });

  it("makes one global operation of an MP handler, and removes none by its id", async () => {
    const calls = new Calls(() => false);
    const { run, log } = await startGame(
      inPostInit(`const handle = addMPEventHandler(sqf.player(), "MPKilled", () => console.log("plugin"));
      expose("finish", () => handle.dispose());`),
      { role: "host", calls },
    );
    assert.equal(calls.of("addMPEventHandler").length, 1);
    const kill = '[player, "MPKilled", [player]] call sim_fnc_fire';
    run(`${kill}; player addMPEventHandler ["MPKilled", {diag_log "other"}]; call finish; ${kill}`);
    run("call intercept_events_fnc_reload");
    assert.deepEqual([log, calls.of("removeMPEventHandler")], [["plugin", "other"], []]);
  });

  for (const [kind, add, target, event, removeAll] of [
    ["group", "addEventHandler", "group player", "Empty", "removeAllEventHandlers"],
    ["display", "displayAddEventHandler", "findDisplay 46", "Char", "displayRemoveAllEventHandlers"],
    ["MP", "addMPEventHandler", "player", "MPHit", "removeAllMPEventHandlers"],
    ["music", "addMusicEventHandler", "", "MusicStop", "removeAllMusicEventHandlers"],
  ]) {
    it(`leaves a script's ${kind} handler that has taken a plugin's id`, async () => {
      const { run } = await startGame(
        inPostInit(`const handle = api.${add}(${target && `sqf\`${target}\`,`} "${event}", () => {});
        expose("finish", () => handle.dispose());`),
      );
      const others = `for "_i" from 0 to 5 do {${target} ${add} ["${event}", {1}]}`;
      run(`${target} ${removeAll} "${event}"; ${others}; call finish`);
      assert.deepEqual(run(`${target} getEventHandlerInfo ["${event}", 3]`), [true, false, 6]);
    });
  }

  it("gets a long line through a log that cuts it", async () => {
    const long = `${"é😀".repeat(900)}\n${'"x" '.repeat(900)}`;
    const { run, log, warnings, takeErrors } = await startGame(
      inPostInit(`const long = ${JSON.stringify(long)}; console.log(long); console.warn(long); throw new Error(long);`),
    );
    assert.deepEqual([log.splice(0), warnings], [[long], [`[intercept_events] warning: ${long}`]]);
    assert.ok(takeErrors().includes(`failed in postInit: Error: ${long}\n`));
    run("diag_log _this", "x".repeat(2000));
    assert.equal(log[0].length, 1044);
  });

  it("hands the host none of the game's open files", function () {
    if (process.platform !== "linux") this.skip();
    const folder = projectWith(
      inPostInit(`const { readdirSync, readlinkSync, existsSync } = require("node:fs");
      const open = readdirSync("/proc/self/fd").map((name) => "/proc/self/fd/" + name).filter(existsSync);
      console.log("inherited", open.some((path) => readlinkSync(path).endsWith("held")));`),
    );
    const held = openSync(join(folder, "held"), "w");
    // Node marks the descriptors that it starts with as not inheritable, but only up to a gap.
    const stdio = ["ignore", "pipe", "pipe", ...Array(60).fill("ignore"), held];
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, "simulate"], { cwd: folder, stdio, encoding: "utf8" });
    closeSync(held);
    assert.match(stdout, /inherited false/, stderr);
  });
});
