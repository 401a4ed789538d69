import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import WebSocket from "ws";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { cli, CLI, writeFiles } from "../support/disk";

const plugin = (word) =>
  inPostInit(
    `addEventHandler(sqf.player(), "HandleRating", (unit, rating) => {\n console.log("${word}", rating);\n return rating; });`,
  );
const RATE = '[player, "HandleRating", [player, 5]] call sim_fnc_fire';

const project = () =>
  projectWith(
    plugin("first"),
    {
      "m.VR/init.sqf": `#define TWICE(a) a = a * 2
kite_fnc_add = compile preprocessFileLineNumbers "lib\\add.sqf";
player addEventHandler ["Fuel", {
    private _count = 1;
    if (_this select 1) then {
        private _sum = [_count, 2] call kite_fnc_add;

        TWICE(_sum);
        diag_log _sum;
    };
}];
kite_fnc_loop = { for "_i" from 1 to 3 do {
    with uiNamespace do {
        last = _i }
} };
diag_log "ready";`,
      "m.VR/lib/add.sqf": 'params ["_a", "_b"];\n(_a + _b)',
      "m.VR/broken.sqf": "1 1",
      "s.sqf": '[player, "Fuel", [player, true]] call sim_fnc_fire;\ndiag_log "scenario done";',
    },
    { name: "kite", mission: "m.VR", bridge: { deadline: 50 } },
  );

describe("debug adapter", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("stops in SQF with stack and locals, steps, and holds the game past its deadline", async () => {
    const editor = new Editor(project());
    await editor.begin({ script: "s.sqf" }, () => editor.breakAt("m.VR/init.sqf", 6));
    assert.deepEqual(await editor.stopped(), { reason: "breakpoint", text: undefined, at: ["init.sqf:6"] });
    const locals = await editor.variables();
    assert.deepEqual([locals._count, locals._this], ["Number 1", "Array [B Alpha 1-1:1 (Player),true]"]);
    assert.equal(locals._thisEvent, 'String "Fuel"');
    await delay(300);
    assert.equal(await editor.evaluate("_count = 10; [_count, _this select 1]"), "[10,true]");

    await editor.ask("stepIn", { threadId: 1 });
    assert.deepEqual((await editor.stopped()).at, ["add.sqf:1", "init.sqf:6"]);
    assert.equal((await editor.variables(1))._count, "Number 10");
    assert.deepEqual(
      [await editor.step("next"), await editor.step("stepOut"), await editor.step("next")],
      ["add.sqf:2", "init.sqf:8", "init.sqf:9"],
    );
    await editor.ask("continue", { threadId: 1 });
    await editor.sees(/^24\nscenario done/m);
    assert.doesNotMatch(editor.output, /deadline/);
    assert.ok(editor.bodies("progressUpdate").length > 0 && editor.bodies("progressEnd").length === 1);
  });

  it("steps over a call", async () => {
    const editor = new Editor(project());
    await editor.begin({ script: "s.sqf" }, () => editor.breakAt("m.VR/init.sqf", 5));
    await editor.stopped();
    assert.deepEqual([await editor.step("next"), await editor.step("next")], ["init.sqf:6", "init.sqf:8"]);
  });

  it("knows conditions and log points, in any namespace, and says why a breakpoint cannot be set", async () => {
    const editor = await new Editor(project()).begin({});
    await editor.sees(/ready/);
    const set = await editor.breakAt(
      "m.VR/init.sqf",
      { line: 7 },
      { line: 13, logMessage: "round {_i} of {[3]}" },
      { line: 14, condition: "_i == 2" },
      99,
    );
    assert.deepEqual(
      set.map(({ line, verified }) => line ?? verified),
      [8, 13, 14, false],
    );
    assert.match((await editor.breakAt("m.VR/broken.sqf", 1))[0].message, /syntax error/);
    await editor.evaluate("[] spawn kite_fnc_loop");
    assert.deepEqual((await editor.stopped()).at, ["init.sqf:14"]);
    assert.equal(await editor.evaluate("[_i, last]"), "[2,1]");
    await editor.ask("continue", { threadId: 1 });
    await editor.sees(/round 1 of \[3\]\nround 2 of \[3\]\nround 3/);
    await editor.breakAt("m.VR/init.sqf");
    assert.equal(await editor.evaluate('isNil "test_plugins_probe"'), "true");
  });

  it("stops when an event reaches a script or a plugin, with its arguments by name", async () => {
    const editor = new Editor(project());
    await editor.begin({ script: "s.sqf" }, async () => {
      const { breakpoints } = await editor.ask("setFunctionBreakpoints", {
        breakpoints: [{ name: "fuel" }, { name: "HandleRating" }, { name: "Fird" }],
      });
      assert.deepEqual(
        breakpoints.map(({ verified, message }) => verified || (/Fired/.test(message) && "advice")),
        [true, true, "advice"],
      );
    });
    assert.deepEqual(await editor.stopped(), { reason: "function breakpoint", text: "Fuel", at: ["init.sqf:4"] });
    assert.deepEqual(await editor.variables(), { vehicle: "Object B Alpha 1-1:1 (Player)", hasFuel: "Boolean true" });
    await editor.ask("continue", { threadId: 1 });
    await editor.evaluate(`[] spawn {${RATE}}`);
    assert.deepEqual((await editor.stopped()).at, ["HandleRating in plugin test"]);
    assert.equal((await editor.variables()).rating, "Number 5");
  });

  it("links a script error to its source, and can stop there", async () => {
    const editor = new Editor(project());
    await editor.begin({}, () => editor.ask("setExceptionBreakpoints", { filters: ["scriptErrors"] }));
    await editor.sees(/ready/);
    await editor.evaluate('[] spawn {[1, "b"] call kite_fnc_add}');
    const { reason, text, at } = await editor.stopped();
    assert.deepEqual([reason, at[0], (await editor.variables())._b], ["exception", "add.sqf:2", 'String "b"']);
    assert.match(text, /Type SCALAR and STRING/);
    await editor.sees(/line 2/);
    const { source, line } = editor.bodies("output").find((one) => one.source);
    assert.deepEqual([source.path, line], [join(editor.project, "m.VR/lib/add.sqf"), 2]);
  });

  it("keeps a breakpoint that is newer than the save that is loaded", async () => {
    const editor = new Editor(project());
    await editor.begin({});
    await editor.sees(/ready/);
    await editor.evaluate("saveGame");
    await editor.breakAt("m.VR/lib/add.sqf", 2);
    await editor.evaluate("[] spawn {loadGame; sleep 0.2; [1, 2] call kite_fnc_add}");
    assert.equal((await editor.stopped()).at[0], "add.sqf:2");
  });

  it("evaluates and completes while running, and pauses", async () => {
    const editor = await new Editor(project()).begin({});
    assert.equal(await editor.evaluate(`createHashMapFromArray [["é", ${RATE}]]`), '[["é",5]]');
    assert.deepEqual(
      [await editor.evaluate("_a = 5"), await editor.evaluate("a = 5"), await editor.evaluate("a")],
      ["nil", "nil", "5"],
    );
    await assert.rejects(editor.evaluate("{1} +"), /must follow/);
    await assert.rejects(editor.ask("evaluate", { expression: "saveGame", context: "hover" }), /not a variable/);
    const labels = async (text) =>
      (await editor.ask("completions", { text, column: text.length + 1 })).targets.map(({ label }) => label);
    assert.ok(
      (await labels("player setDam")).includes("setDamage") &&
        (await labels('addMissionEventHandler ["')).includes("EachFrame"),
    );
    await editor.ask("pause", { threadId: 1 });
    assert.equal((await editor.stopped()).reason, "pause");
    const frame = await editor.evaluate("diag_frameNo");
    await delay(100);
    assert.equal(await editor.evaluate("diag_frameNo"), frame);
  });

  it("swaps a saved plugin, keeps the old one after a build error, and lists live handlers", async () => {
    const editor = await new Editor(project()).begin({});
    const printed = async () => {
      const before = editor.output.length;
      await editor.evaluate(RATE);
      return editor.output
        .slice(before)
        .match(/(first|second) 5/g)
        .join();
    };
    assert.equal(await printed(), "first 5");
    const source = readFileSync(join(editor.project, "plugin0.ts"), "utf8");
    writeFiles(editor.project, { "plugin0.ts": `${source} const = ;` });
    await editor.sees(/build failed:\nplugin0\.ts:\d/);
    assert.equal(await printed(), "first 5");
    const [{ milliseconds, ...live }] = (await editor.ask("interceptEvents/liveHandlers")).handlers;
    assert.deepEqual(
      [live, milliseconds > 0],
      [{ plugin: "test", event: "HandleRating", target: "Object(1)", calls: 2 }, true],
    );
    writeFiles(editor.project, { "plugin0.ts": source.replace("first", "second") });
    await editor.sees(/were rebuilt/);
    assert.equal(await printed(), "second 5");
    assert.equal(await editor.evaluate('player getEventHandlerInfo ["HandleRating", 0] select 2'), "1");
  });

  it("waits for a JavaScript debugger before postInit, and evaluates SQF while that holds the host", async () => {
    const editor = new Editor(
      projectWith(
        inPostInit('sqf`stage = 1`; debugger; sqf`stage = 2`; console.log("went on");'),
        {},
        { bridge: { deadline: 50, loadDeadline: 50 } },
      ),
    );
    const begun = editor.begin({ __startsJavaScriptDebugger: true });
    await eventually(() => editor.bodies("interceptEvents/inspector").length > 0);
    const [{ address }] = editor.bodies("interceptEvents/inspector");
    assert.equal((await fetch(`http://${new URL(address).host}/json/list`)).status, 404);
    const socket = new WebSocket(address);
    const messages = [];
    await once(
      socket.on("message", (data) => messages.push(JSON.parse(data))),
      "open",
    );
    const tell = (method) => socket.send(JSON.stringify({ id: messages.length + 1, method }));
    tell("Debugger.enable");
    await editor.ask("interceptEvents/inspectorStarted", { started: true });
    await eventually(
      () => (tell("Runtime.runIfWaitingForDebugger"), messages.some(({ method }) => method === "Debugger.paused")),
    );
    await begun;
    await delay(300);
    assert.equal(await editor.evaluate("stage"), "1");
    const { callFrameId } = messages.findLast(({ method }) => method === "Debugger.paused").params.callFrames[0];
    const params = { callFrameId, expression: "sqf`stage + ${2}` + sqf.name(sqf.player())" };
    socket.send(JSON.stringify({ id: 1000, method: "Debugger.evaluateOnCallFrame", params }));
    await eventually(() => messages.some(({ id }) => id === 1000));
    assert.equal(messages.find(({ id }) => id === 1000).result.result.value, "3Player");
    tell("Debugger.resume");
    await editor.sees(/went on/);
    assert.equal(await editor.evaluate("stage"), "2");
    socket.close();
  });

  it("attaches to a running debug build, refuses a wrong secret, and leaves the game running", async () => {
    const folder = project();
    const mod = join(folder, "build/@kite");
    await assert.rejects(new Editor(folder).begin({}, undefined, "attach"), /build --debug/);
    cli(folder, "build", "--debug");
    const game = spawn(process.execPath, [CLI, "stand-in", "--mission", join(mod, "missions/m.VR"), mod], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    let report = "";
    game.stdout.on("data", (data) => (report += data));
    try {
      const endpoint = join(mod, "intercept_events.debug");
      await eventually(() => existsSync(endpoint) && report.includes("ready"));
      assert.equal(statSync(endpoint).mode & 0o077, 0);
      const stranger = connect(Number(/port=(\d+)/.exec(readFileSync(endpoint, "utf8"))[1]), "127.0.0.1").on(
        "error",
        () => {},
      );
      stranger.resume().write(`${"0".repeat(32)}{"id":1,"method":"evaluate","argument":"pwned = 1"}\n`);
      await new Promise((resolve) => stranger.on("close", resolve));

      const editor = new Editor(folder);
      await editor.begin({}, () => editor.breakAt("m.VR/init.sqf", 9), "attach");
      assert.equal(
        await editor.evaluate('[] spawn {[player, "Fuel", [player, true]] call sim_fnc_fire}; isNil "pwned"'),
        "true",
      );
      assert.deepEqual((await editor.stopped()).at, ["init.sqf:9"]);
      await editor.finish();
      await eventually(() => /^6$/m.test(report));
    } finally {
      game.kill();
    }
    cli(folder, "build");
    assert.deepEqual(
      [
        existsSync(join(mod, "missions")),
        /inspector|createServer/.test(readFileSync(join(mod, "host/host.js"), "utf8")),
      ],
      [false, false],
    );
  });
});
