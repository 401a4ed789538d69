import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toBytes } from "../../server/simulator/language/values";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const PAUSE = "const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));";
const attempt = (code) => `try {[${code}]} catch {_exception}`;
const unscheduled = (code) => `private _outcome = []; isNil {_outcome = ${attempt(code)}}; _outcome`;
const inBackground = (code, name = "outcome") => `${name} = nil; [] spawn {${name} = ${attempt(code)}}; nil`;
const RELOAD = "call intercept_events_fnc_reload";

async function start(code, options) {
  const started = await startGame(inPostInit(PAUSE + code), options);
  const { run, until, frames, game } = started;
  return {
    ...started,
    begin: (call, name) => (run(inBackground(call, name)), frames(2)),
    outcome: (name = "outcome") => (until(() => game.namespaces.mission.variables.get(name)), run(name)),
  };
}

describe("expose", () => {
  stopGamesAfterEach();

  it("passes the elements of _this, from any script and namespace", async () => {
    const { run } = await start('api.expose("t_fnc_all", (...all) => all); api.expose("t_fnc_none", () => {});');
    assert.equal(run('str ([1, "a", [true], nil] call T_FNC_ALL)'), '[1,"a",[true],any]');
    assert.deepEqual(run("[5 call t_fnc_all, [] call t_fnc_all]"), [[5], []]);
    assert.deepEqual(run("private _f = t_fnc_all; with uiNamespace do {[2] call _f}"), [2]);
    assert.deepEqual(run(attempt("[] call t_fnc_none")), [undefined]);
    assert.deepEqual(run(unscheduled("[3] call t_fnc_all")), [[3]]);
  });

  it("lets scheduled callers wait while frames go on, each for its own answer", async () => {
    const { run, begin, outcome } = await start(`
      api.expose("t_fnc_slow", async (time) => { await pause(time); await nextFrame(); return [time, sqf.name(sqf.player())]; });
      api.expose("t_fnc_later", () => { const list = [1]; setTimeout(() => list.push(Symbol())); return Promise.resolve(list); });
      api.expose("t_fnc_thenable", () => ({ then: (resolve) => resolve() }));`);
    begin("150 call t_fnc_slow", "first");
    begin("1 call t_fnc_slow", "second");
    assert.deepEqual([outcome("second"), outcome("first")], [[[1, "Player"]], [[150, "Player"]]]);
    assert.deepEqual(run("[call t_fnc_later, call t_fnc_thenable]"), [[1], undefined]);
    assert.equal(run('count (uiNamespace getVariable "intercept_events_waiting")'), 0);
  });

  it("answers a script that runs while no frames come", async () => {
    const { run } = await start('api.expose("t_fnc_slow", async () => (await pause(5), 7));');
    assert.equal(run('removeAllMissionEventHandlers "EachFrame"; call t_fnc_slow'), 7);
  });

  it("tells an unscheduled caller why it cannot wait, and whether the lambda ran", async () => {
    const { run, log } = await start(`
      api.expose("t_fnc_async", async () => console.log("async"));
      api.expose("t_fnc_promise", () => (console.log("promise"), pause(1)));`);
    assert.match(run(unscheduled("call t_fnc_async")), /^t_fnc_async failed: it is async.*was not run.*spawn/);
    assert.match(run(unscheduled("call t_fnc_promise")), /it ran and gave a promise/);
    assert.deepEqual(log, ["promise"]);
  });

  it("throws the cause of each failure of a lambda", async () => {
    const { run } = await start(`
      api.expose("t_fnc_throws", () => { throw new RangeError('no "cash"\\0'); });
      api.expose("t_fnc_rejects", async () => { await pause(1); throw "down"; });
      api.expose("t_fnc_date", () => new Date());
      api.expose("t_fnc_lateDate", async () => [new Date()]);
      api.expose("t_fnc_never", () => new Promise(() => {}), { timeout: 60 });
      api.expose("t_fnc_disposed", () => 1).dispose();
      api.expose("t_fnc_once", () => 1, { once: true });
      api.expose("t_fnc_inner", () => sqf\`throw "inner"\`);`);
    run("call t_fnc_once");
    for (const [name, cause] of Object.entries({
      throws: /^t_fnc_throws failed: RangeError: no "cash".*, at .*plugin0\.ts:2:/,
      rejects: /'down'/,
      date: /result cannot be sent.*Date/,
      lateDate: /result cannot be sent.*Date/,
      never: /did not settle within its timeout of 60 ms/,
      disposed: /was disposed/,
      once: /was disposed/,
      inner: /^t_fnc_inner failed: .*Unhandled exception: inner/,
    }))
      assert.match(run(attempt(`call t_fnc_${name}`)), cause);
  });

  it("throws at a missed deadline and while the host is stalled", async () => {
    const { run, takeErrors } = await start(
      'api.expose("t_fnc_busy", () => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500); return 1; });',
      { bridge: { deadline: 400 } },
    );
    const [missed, stalled] = run(`[${attempt("call t_fnc_busy")}, ${attempt("call t_fnc_busy")}]`);
    assert.match(missed, /missed its deadline/);
    assert.match(stalled, /is stalled.*was not run/);
    takeErrors();
  });

  it("throws when the host dies, is restarted or is off, and a kept copy works in between", async () => {
    const { run, begin, outcome, session, until, errors, takeErrors } = await start(
      `api.expose("t_fnc_never", () => new Promise(() => {}));
      api.expose("t_fnc_die", () => process.kill(process.pid, "SIGKILL"));
      api.expose("t_fnc_one", () => 1);`,
      { bridge: { restarts: 1 } },
    );
    run("kept = t_fnc_one");
    begin("call t_fnc_never");
    assert.match(run(attempt("call t_fnc_die")), /the host died while it ran/);
    assert.match(outcome(), /the host died while it ran/);
    until(() => run(attempt("call kept"))[0] === 1);
    run(attempt("call t_fnc_die"));
    until(() => errors.some((line) => line.includes("Plugins are off")) && session.status().state === "off");
    assert.match(run(attempt("call kept")), /the host is off/);
    run("call sim_fnc_restartMission");
    assert.match(run(unscheduled("call t_fnc_one")), /the host is off/);
    takeErrors();
  });

  it("throws when the host hangs while a caller waits", async () => {
    const { run, takeErrors } = await start('api.expose("t_fnc_hang", async () => { await pause(1); for (;;); });', {
      bridge: { deadline: 500, loadDeadline: 1000, hangLimit: 300 },
    });
    assert.match(run(attempt("call t_fnc_hang")), /the host hung while it ran/);
    takeErrors();
  });

  it("is the same function after a reload, and throws while its plugin is unloaded", async () => {
    const { run, log, frames } = await start('const born = sqf.diag_frameNo(); api.expose("t_fnc_born", () => born);');
    const first = run("kept = t_fnc_born; call kept");
    frames(3);
    assert.ok(run(`${RELOAD}; call kept`) > first);
    assert.match(run(`call intercept_events_fnc_unload; ${attempt("call kept")}`), /its plugin was unloaded/);
    assert.deepEqual([run("isFinal t_fnc_born"), log], [true, []]);
  });

  it("gives a pending call its answer across a reload, an unload and a mission's end", async () => {
    const { run, begin, outcome, folder } = await start(`
      api.expose("t_fnc_file", async (file) => {
        while (!require("node:fs").existsSync(file)) await require("node:fs/promises").stat(".");
        return "there";
      });
      api.expose("t_fnc_slow", async () => (await pause(100), 7));
      api.expose("t_fnc_never", () => new Promise(() => {}), { timeout: 1000 });`);
    assert.deepEqual(run("[] spawn {call sim_fnc_restartMission}; before = 1; [call t_fnc_slow, isNil 'before']"), [
      7,
      true,
    ]);
    for (const [index, change] of [RELOAD, "call intercept_events_fnc_unload"].entries()) {
      const file = join(folder, `flag${index}`);
      run("file = _this", toBytes(file));
      begin("file call t_fnc_file");
      if (index === 1) begin("call t_fnc_never", "never");
      run(change);
      writeFileSync(file, "");
      assert.deepEqual(outcome(), ["there"]);
    }
    assert.match(outcome("never"), /plugin test was unloaded before its promise settled/);
  });

  it("lasts for every mission if made before any, and otherwise throws in the next", async () => {
    const { run } = await startGame(`api.expose("t_fnc_top", () => "top"); let missions = 0;
      export default definePlugin({ name: "t",
        preStart() { api.expose("t_fnc_early", () => "early"); },
        preInit() { console.log(api.callFunction("t_fnc_top")); if (missions++ === 0) api.expose("t_fnc_first", () => 1); } });`);
    assert.equal(run("call t_fnc_first"), 1);
    run("call sim_fnc_restartMission");
    assert.deepEqual(run("[call t_fnc_top, call t_fnc_early]"), ["top", "early"]);
    assert.match(run(attempt("call t_fnc_first")), /has not exposed it in this mission/);
    assert.deepEqual(run(`${RELOAD}; [call t_fnc_top, call t_fnc_early]`), ["top", "early"]);
  });

  it("can be made while the game is not waiting", async () => {
    const { run, until } = await start('setTimeout(() => api.expose("t_fnc_" + "late".trim(), () => 4));');
    until(() => run('!isNil "t_fnc_late"'));
    assert.equal(run("call t_fnc_late"), 4);
  });

  it("throws even if its plugin never got as far as to expose it, or no host ever started", async () => {
    const plugin = `import { expose as offer } from "intercept-events";
      export default definePlugin({ name: "t", postInit() { sqf.hint(); offer("t_fnc_load", () => 1); } });`;
    for (const [bridge, cause] of [
      [{}, /has not exposed it in this mission/],
      [{ node: "no-such-node" }, /the host is off/],
    ]) {
      const { run, frames, takeErrors } = await startGame(plugin, { bridge });
      assert.match(run(unscheduled("call t_fnc_load")), cause);
      frames(2);
      assert.notEqual(takeErrors(), "");
    }
  });

  it("names what is wrong with a name or an option", async () => {
    const cases = [
      ['"two words"', /takes the name of a global function.*'two words'/],
      ['"_local"', /takes the name of a global function/],
      ["undefined", /It was given undefined/],
      ['"SetDamage"', /SetDamage is one of the game's commands/],
      ['"t_fnc_final"', /a final function has that name/],
      ['"t_number"', /holds a value of type SCALAR/],
      ['"T_fnc_twice"', /already exposed by plugin test/],
      ['"t_fnc_a", { timeout: NaN }', /timeout.*not NaN/],
      ['"t_fnc_a", { deferred: true }', /cannot be deferred/],
    ];
    const { log } = await start(`sqf\`t_fnc_final = compileFinal "1"; t_number = 1\`;
      api.expose("t_fnc_twice", () => 1).dispose(); api.expose("t_fnc_twice", () => 2);
      for (const [name, options] of [${cases.map(([args]) => `[${args}]`)}])
        try { api.expose(name, () => 1, options); } catch (error) { console.log(error.message); }`);
    cases.forEach(([, cause], index) => assert.match(log[index], cause));
  });

  it("tells a lambda its remote caller, also after an await, and nobody else", async () => {
    const { run, log, until } = await start(
      `const who = () => { const caller = api.remoteCaller(); return caller ? [caller.owner > 2, caller.uid, sqf.name(caller.unit)].join() : "local"; };
      const inner = generateCustomCallback(() => console.log("inner", who()));
      api.expose("t_fnc_who", async (time) => { const first = who(); await pause(time); await nextFrame(); console.log(first, who()); });
      api.expose("t_fnc_now", () => { sqf\`call compile \${inner.code}\`; console.log(who()); });`,
      { dedicated: true },
    );
    run(`ann = [["name", "Ann"], ["uid", "1"]] call sim_fnc_connect; bob = [["name", "Bob"], ["uid", "2"]] call sim_fnc_connect;
      [ann, "t_fnc_who", [40, bob]] call sim_fnc_remoteExec; [bob, "t_fnc_who", [1]] call sim_fnc_remoteExec;
      [bob, "t_fnc_now", []] call sim_fnc_remoteExecCall; [1, ann] call t_fnc_who`);
    until(() => log.length === 5);
    assert.deepEqual(log.sort(), [
      "inner local",
      "local local",
      "true,1,Ann true,1,Ann",
      "true,2,Bob",
      "true,2,Bob true,2,Bob",
    ]);
  });
});

describe("callFunction", () => {
  stopGamesAfterEach();

  it("gives the result, and throws for a function that is undefined, throws or fails", async () => {
    const { log, takeErrors } = await start(`
      sqf\`t_fnc_this = {_this}; t_fnc_assigns = {t_value = 1}; t_fnc_throws = {throw ["no", 1]}; t_fnc_fails = {1 / 0; 5}\`;
      api.expose("t_fnc_exposed", () => { throw new Error("down"); });
      for (const name of ["t_fnc_this", "t_fnc_assigns", "t_fnc_absent", "t_value", "t_fnc_throws", "t_fnc_fails", "t_fnc_exposed", "player", "1; x"])
        try { console.log(JSON.stringify([api.callFunction(name, 'a"', [2])])); } catch (error) { console.log(error.message); }`);
    [
      /^\[\["a\\"",\[2\]\]\]$/,
      /^\[null\]$/,
      /t_fnc_absent.*no function has that name/,
      /t_value.*no function has that name/,
      /t_fnc_throws.*exception: \["no",1\]/,
      /t_fnc_fails.*Zero divisor/,
      /t_fnc_exposed failed: Error: down/,
      /one of the game's commands/,
      /takes the name of a global function/,
    ].forEach((expected, index) => assert.match(log[index], expected));
    assert.equal(takeErrors().match(/Script error/g).length, 1);
  });
});
