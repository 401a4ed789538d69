import assert from "node:assert/strict";
import { parametersRead } from "../../runtime/host/reads";
import { SlotTable } from "../../runtime/host/slots";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const FIRE = 'player fire "rifle"';

describe("plugin API", () => {
  stopGamesAfterEach();

  it("runs hooks in Intercept's order, across plugins and missions", async () => {
    const hooks = ["preStart", "preInit", "postInit", "missionEnded", "unload"];
    const plugin = (name) =>
      `export default definePlugin({ name: "${name}", ${hooks.map((hook) => `${hook}() { sqf.diag_log("${name} ${hook}") }`)} });`;
    const { run, log, session } = await startGame([plugin("a"), plugin("b")]);
    run("call sim_fnc_restartMission");
    session.stop();
    const mission = ["preInit", "postInit", "missionEnded"];
    assert.deepEqual(
      log,
      ["preStart", ...mission, ...mission, "unload"].flatMap((hook) => [`a ${hook}`, `b ${hook}`]),
    );
  });

  it("ends a mission on a dedicated server, after the plugin's own MPEnded", async () => {
    const plugin = `export default definePlugin({ name: "a", postInit() { expose("late", () => { addMissionEventHandler("MPEnded", () => console.log("own")) }) }, missionEnded() { sqf.diag_log("ended") } });`;
    const { run, log } = await startGame(plugin, { dedicated: true });
    run("call late; call sim_fnc_restartMission");
    assert.deepEqual(log, ["own", "ended"]);
  });

  it("counts handles, and knows using, once and signal", async () => {
    const { run, log, forwarders } = await startGame(
      inPostInit(`
      const on = (name, options) => addEventHandler(sqf.player(), "Fired", () => console.log(name), options);
      { using scoped = on("scoped"); }
      let kept;
      { using scoped = on("retained"); kept = scoped.retain(); scoped.dispose(); }
      on("once", { once: true });
      const abort = new AbortController();
      on("signal", { signal: abort.signal });
      on("aborted", { signal: AbortSignal.abort() });
      expose("finish", () => { kept.dispose(); abort.abort(); return kept.active; });`),
    );
    assert.equal(run(`${FIRE}; ${FIRE}; call finish`), false);
    assert.deepEqual([log, forwarders()], [["retained", "once", "signal", "retained", "signal"], []]);
  });

  it("nests calls, and makes more of them than one while loop allows", async () => {
    const { run, log } = await startGame(
      inPostInit(`
      const me = sqf.player();
      addEventHandler(me, "Killed", (unit) => { sqf.diag_log(["killed", unit === me, sqf.alive(unit)]) });
      addEventHandler(me, "HandleRating", (unit) => { sqf.setDamage(unit, 1); let sum = 0; for (let i = 0; i < 10500; i++) sum += sqf.abs(-1); return sum; });`),
    );
    assert.equal(run('[player, "HandleRating", [player, 1]] call sim_fnc_fire'), 10500);
    assert.deepEqual(log, ['["killed",true,false]']);
  });

  it("gets back into the game from a timer or a deferred handler", async () => {
    const { run, log, until, forwarders } = await startGame(
      inPostInit(`
      const handle = addEventHandler(sqf.player(), "Fired", async (unit, weapon) => {
        try { sqf.name(unit) } catch (error) { console.log(error.message) }
        await new Promise((resolve) => setTimeout(resolve, 20));
        handle.dispose();
        addMissionEventHandler("EachFrame", () => console.log("added from a timer"), { once: true });
        await nextFrame();
        sqf.diag_log(weapon + sqf.name(unit));
      }, { deferred: true });`),
    );
    run(FIRE);
    until(() => log.length === 3);
    assert.match(log[0], /sqf\.name was called while the game is not waiting.*await nextFrame\(\)/);
    assert.deepEqual([log.slice(1), forwarders()], [["riflePlayer", "added from a timer"], []]);
  });

  it("reports a throwing handler at its TypeScript line, gives no result and goes on", async () => {
    const { run, takeErrors } = await startGame(
      inPostInit(`addEventHandler(sqf.player(), "HandleRating", (): number => {
        throw new RangeError("boom") });
      addEventHandler(sqf.player(), "HandleRating", () => "seven" as any);
      addEventHandler(sqf.player(), "HandleRating", () => { sqf\`went = true\` });`),
    );
    assert.deepEqual(run('[[player, "HandleRating", [player, 1]] call sim_fnc_fire, went]'), [undefined, true]);
    assert.match(
      takeErrors(),
      /Plugin test failed in its HandleRating handler: RangeError: boom\n.*plugin0\.ts:2:15[^]*takes Number or nothing.*'seven'/,
    );
    run('for "_i" from 1 to 50 do { [player, "HandleRating", [player, 1]] call sim_fnc_fire }');
    assert.equal(takeErrors().match(/boom/g).length, 3);
  });

  it("throws the game's errors into the plugin", async () => {
    const { log, takeErrors } = await startGame(
      inPostInit(`for (const attempt of [() => sqf.alive("a" as any), () => sqf\`1 +\`, () => sqf.allAirports(), () => addEventHandler(sqf.objNull(), "Fired", () => {}), () => addEventHandler(sqf.player(), "Empty" as any, () => {})])
        try { attempt() } catch (error) { console.log(error.message) }`),
    );
    [
      /sqf\.alive failed in the game: alive: Type STRING/,
      /must follow/,
      /does not have the nular command allAirports/,
      /is null/,
      /"Empty" is not an event/,
    ].forEach((cause, index) => assert.match(log[index], cause));
    assert.equal(takeErrors().match(/Script error/g).length, 3);
  });

  it("keeps the other plugins when one fails to load, and survives a stray error", async () => {
    const stray = inPostInit('setTimeout(() => { throw new Error("late") }); expose("ping", () => 1);');
    const { run, errors, until, takeErrors } = await startGame(['throw new Error("early");', stray]);
    until(() => errors.length === 2);
    assert.match(
      takeErrors(),
      /plugin0 failed in loading: Error: early[^]*test failed in a timer or promise: Error: late/,
    );
    assert.equal(run("call ping"), 1);
  });

  it("stops a plugin's timers when it is reloaded", async () => {
    const { run, log, until } = await startGame(
      inPostInit("const born = sqf.diag_frameNo(); setInterval(() => console.log(born), 5);"),
    );
    run("5 call sim_fnc_frames; call intercept_events_fnc_reload");
    log.length = 0;
    until(() => log.length > 5);
    assert.deepEqual(new Set(log), new Set(["5"]));
  });

  it("does nothing in an MP handler on a machine without the mod, or with another host", async () => {
    const plugin = inPostInit('addMPEventHandler(sqf.player(), "MPKilled", () => console.log("killed"));');
    const [[, { code }]] = (await startGame(plugin)).forwarders();
    for (const options of [{ mods: [] }, {}]) {
      const { run, log } = await startGame(plugin, options);
      run("[player] call compile _this", code.program.source);
      assert.deepEqual(log, []);
    }
  });

  it("goes on after a script removes the mod's own handlers", async () => {
    const { run, log, until } = await startGame(
      inPostInit('expose("later", async () => { await nextFrame(); console.log("frame") });'),
    );
    run('removeAllMissionEventHandlers "EachFrame"; call later');
    until(() => log.includes("frame"));
  });

  it("starts afresh after loading a save, whose handlers reach nothing", async () => {
    const { run, log, forwarders } = await startGame(
      inPostInit('const born = sqf.diag_frameNo(); addEventHandler(sqf.player(), "Fired", () => console.log(born));'),
    );
    run(`saveGame; 2 call sim_fnc_frames; call intercept_events_fnc_reload; loadGame; 2 call sim_fnc_frames; ${FIRE}`);
    assert.deepEqual([log, forwarders().length], [["3"], 1]);
  });

  it("keeps a callback's code on a retained handle, whose dispose works by itself", async () => {
    const { log } = await startGame(
      inPostInit(`
        const first = generateCustomCallback(() => {}), second = first.retain(), { dispose } = second;
        first.dispose();
        console.log(second.code === first.code, second.active);
        dispose();
        console.log(second.active);`),
    );
    assert.deepEqual(log, ["true true", "false"]);
  });

  it("spends few commands on an event, and none on what the lambda cannot read", async () => {
    const cost = async (handler, trigger) => {
      const { game, run } = await startGame(inPostInit(handler));
      const [[event]] = game.events.mission
        .all()
        .concat(game.world.player.handlers.all())
        .filter(([, { code }]) => code.program.source.startsWith('if ("'));
      const lists = event === "eachframe" ? game.events.mission.copy() : game.world.player.handlers;
      if (event === "eachframe") lists.remove(event, 0);
      const measure = () => {
        const args = run(trigger);
        const before = game.commandsRun;
        game.events.run(lists, game.events.find(event, ["mission", "object"]), args);
        return game.commandsRun - before;
      };
      measure();
      return measure();
    };
    const shot = '[player, "a", "b", "c", "d", "e", "B_65x39_Caseless" createVehicle [0, 0, 0], player]';
    for (const [handler, trigger, most] of [
      ['addMissionEventHandler("EachFrame", () => {})', "nil", 10],
      ['addEventHandler(sqf.player(), "Fired", (...all) => {})', shot, 60],
      ['addEventHandler(sqf.player(), "Fired", (unit, weapon, c, d, e, f, g) => weapon)', shot, 10],
    ]) {
      const commands = await cost(handler, trigger);
      assert.ok(commands <= most, `${handler} costs ${commands}`);
    }
  });
});

describe("host parts", () => {
  it("skips a parameter only when the source proves it unread", () => {
    for (const [source, read] of [
      ["(a, b, c) => b", [false, true, false]],
      ["async a => a", [true]],
      ["function named(a, b) { return `${a}` }", [true, false]],
      ["({ method(a) {} }).method", [false]],
      ["(a, ...rest) => a", undefined],
      ["(a, b = 1) => b", undefined],
      ["([a]) => a", undefined],
      ["function () { return arguments[3] }", undefined],
      ["(a) => eval('a')", undefined],
      ["((a) => a).bind(null)", undefined],
      ["new Proxy((a) => a, {})", undefined],
    ]) {
      assert.deepEqual(parametersRead(new Function(`return ${source}`)()), read, source);
    }
  });

  it("uses a slot again under a new key", () => {
    const slots = new SlotTable();
    const first = slots.add((key) => key);
    slots.delete(first);
    const second = slots.add((key) => key);
    slots.delete(first);
    assert.deepEqual(
      [slots.get(first), slots.get(second), slots.get("junk"), slots.size],
      [undefined, second, undefined, 1],
    );
    assert.equal(first.split(".")[1], second.split(".")[1]);
  });
});
