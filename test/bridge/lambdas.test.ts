import assert from "node:assert/strict";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const RELOAD = "call intercept_events_fnc_reload";
/** A new callback gets the newest slot or a free one, so the highest of a few keys tells how many slots there are. */
const TOOLS = `const me = sqf.player(); const say = (...all) => console.log(JSON.stringify(all));
  api.expose("t_fnc_slots", () => {
    const all = Array.from({ length: 300 }, () => generateCustomCallback(() => {}));
    all.forEach((one) => one.dispose());
    return Math.max(...all.map(({ code }) => Number(/\\w+\\.(\\d+)\\.\\d+/.exec(code)[1]))) - 299;
  });`;

const start = (code, options) => startGame(inPostInit(TOOLS + code), options);

/** Each expression is run in a plugin, and gives this or throws that. */
async function expectAll(cases) {
  const attempts = cases.map(([code]) => `try { say(${code}); } catch (error) { console.log(String(error)); }`);
  const { log, run } = await start(attempts.join("\n"));
  for (const [index, [code, expected]] of cases.entries()) {
    if (expected instanceof RegExp) assert.match(log[index], expected, code);
    else assert.equal(log[index], JSON.stringify([expected]), code);
  }
  return run;
}

describe("a lambda for code", () => {
  stopGamesAfterEach();

  it("runs in the loops and calls, and is freed when they return", async () => {
    const seen = (call) => `((all) => (${call}, all))([])`;
    const run = await expectAll([
      ["sqf.apply([1, 2], (...all) => all)", [[1], [2]]],
      ['sqf.apply(new Map([["a", 1]]), (key, value) => key + value)', ["a1"]],
      ["sqf.select([1, 2, 3], (one) => one > 1)", [2, 3]],
      ["sqf.count((one) => one === me, [me, 1, undefined, me])", 2],
      ['sqf.findIf(["a", "b"], (one) => one === "b")', 1],
      [seen('sqf.forEach((...args) => new Set(all.push(args) && []), ["a"])'), [["a", 0]]],
      [seen("sqf.forEach((...args) => all.push(args), { a: undefined })"), [["a", null]]],
      [seen('sqf.forEach(() => sqf`${(...args) => all.push(args)} forEach ["b"]`, { a: 1 })'), [["b", 0]]],
      ["sqf.call([1, 2], (a, b) => a + b)", 3],
      ["sqf.call(5, (...all) => all)", [5]],
      ["sqf.call((...all) => all)", []],
      ["sqf.and(true, () => false)", false],
      ['sqf.getOrDefaultCall(new Map(), ["a", () => 4])', 4],
      ["sqf.isNil(() => {})", true],
      ['sqf.configClasses((one) => sqf.configName(one) === "CfgPatches", sqf.configFile()).length', 1],
      ["sqf`[1, 2, 3] select ${(one) => one < 3} apply (${(one) => one * 2})`", [2, 4]],
      ["sqf`1 + (${(one) => one > 1} count [1, 2])`", 2],
      ["sqf`true && ${(one) => one > 1} count [1, 2] in [1]`", true],
      [
        seen('sqf.createUnit("B_Soldier_F", [[0, 0, 0], sqf.group(me), (unit) => all.push(sqf.typeOf(unit))])'),
        ["B_Soldier_F"],
      ],
      ["sqf`[[1, 2]] apply {_x call ${(a, b) => a - b}}`", [-1]],
      ['sqf`if ("]" == "[") then ${() => 1} else ${() => 2}`', 2],
    ]);
    assert.equal(run("call t_fnc_slots"), 1);
  });

  it("ends the call when it fails, and gives its caller the error", async () => {
    const run = await expectAll([
      ['sqf`[1, 2] apply ${() => { throw new RangeError("mine"); }}; t_after = 1`', /^RangeError: mine$/],
      ["sqf.select([1], () => 1)", /lambda of select must give true or false, and gave 1/],
      ["sqf.apply([1], async () => 1)", /cannot be async/],
      ["sqf.apply([1], () => new Date())", /Date cannot be sent/],
      ["sqf.hint(() => 1)", /sqf.hint takes no code/],
      ["sqf.addAction(me, [() => 1, () => 1])", /sqf.addAction takes no code/],
      ["sqf.execVM(() => 1)", /sqf.execVM takes no code/],
    ]);
    assert.deepEqual(run('[isNil "t_after", call t_fnc_slots]'), [true, 1]);
  });

  it("is an action's script and condition, and a reload or a new host leaves just one action", async () => {
    const { run, log, session, until, takeErrors } = await start(`
      sqf.addAction(me, ["Balance", (target, caller, id, args) => say(target === me, caller === me, args), 7, 1, true, true, "", (caller) => caller === me && sqf\`t_open\`]);
      sqf\`player addAction ["Template", \${() => say("template")}]\`;
      sqf.addAction(me, ["Conditional", "", 0, 1, true, true, "", () => true]);`);
    const titles = () => run("actionIDs player apply {player actionParams _x select 0}").sort();
    run(`t_open = true; player addAction ["Theirs", {}]; ${RELOAD}`);
    run('[player, "Balance"] call sim_fnc_useAction; [player, "Template"] call sim_fnc_useAction; sleep 0.1');
    assert.deepEqual(log, ["[true,true,7]", '["template"]']);
    run('t_open = false; [player, "Balance"] call sim_fnc_useAction');
    assert.match(takeErrors(), /the condition of "Balance" is not true/);

    const before = String(run("actionIDs player"));
    process.kill(session.status().hostId, "SIGKILL");
    until(() => String(run("actionIDs player")) !== before);
    assert.deepEqual(titles(), ["Balance", "Conditional", "Template", "Theirs"]);
    assert.match(takeErrors(), /killed/);
    run("call intercept_events_fnc_unload");
    assert.deepEqual(titles(), ["Theirs"]);
  });

  it("is a hold action's code, and that action goes too", async () => {
    const { run, log } = await start(`
      sqf\`BIS_fnc_holdActionAdd = {_this select 0 addAction [_this select 1, {call (_this select 3)}, _this select 8, 1, true, true, "", format ["private _shown = %1; _shown", _this select 4]]}\`;
      api.callFunction("BIS_fnc_holdActionAdd", me, "Hold", "", "", () => true, "true", () => {}, () => {}, (target) => say(target === me));`);
    assert.equal(run(`${RELOAD}; [player, "Hold"] call sim_fnc_useAction; sleep 0.1; count actionIDs player`), 1);
    assert.deepEqual(log, ["[true]"]);
  });

  it("leaves one action after loading a save", async () => {
    const { run } = await start('sqf.addAction(me, ["Mine", () => {}]);');
    assert.equal(run("saveGame; 2 call sim_fnc_frames; loadGame; 2 call sim_fnc_frames; count actionIDs player"), 1);
  });

  it("gets a trigger's variables, and is false once it is gone", async () => {
    const { run, log } = await start(`if (sqf.isNil("t_trigger")) {
      const trigger = sqf\`t_trigger = createTrigger ["EmptyDetector", [0, 0, 0]]; t_trigger setTriggerActivation ["NONE", "PRESENT", true]; t_trigger\`;
      sqf.setTriggerStatements(trigger, [() => !sqf.isNil("t_go"), (self, list, own) => say(list, own === trigger), ""]); }`);
    assert.equal(run("sleep 1; triggerActivated t_trigger"), false);
    assert.equal(run("t_go = true; sleep 1; triggerActivated t_trigger"), true);
    assert.equal(run(`${RELOAD}; sleep 1; triggerActivated t_trigger`), false);
    assert.deepEqual(log, ["[[],true]"]);
  });

  it("is a waypoint's statements", async () => {
    const { run, log } = await start(`
      const point = sqf.addWaypoint(sqf.group(me), [[0, 0, 0], 0]);
      sqf.setWaypointStatements(point, [(leader) => leader === me, (leader, units) => say(units.length)]);
      sqf.setVariable(me, ["point", point]);`);
    const statements = 'waypointStatements (player getVariable "point")';
    assert.equal(run(`this = player; thisList = [player]; ${statements} apply {call compile _x} select 0`), true);
    assert.deepEqual(log, ["[1]"]);
  });

  it("is spawned, stored, set and added as a handler", async () => {
    const { run, log, frames, forwarders } = await start(`
      sqf.spawn([1, 2], async (a, b) => say(a, b));
      sqf\`{_x spawn \${(one) => say(one)}} forEach [3, 4]\`;
      sqf.setVariable(me, ["stored", { deep: [(a) => a * 2] }]);
      sqf.onEachFrame(() => { say("frame"); sqf.onEachFrame(""); });
      const id = sqf.addEventHandler(me, ["HandleRating", (unit, rating) => rating + 1]);
      sqf.setVariable(me, ["id", id]);
      sqf.addMissionEventHandler(["EachFrame", (event, id, args) => { say(event, args); sqf.removeMissionEventHandler([event, id]); }, [9]]);`);
    frames(3);
    assert.deepEqual(log.sort(), ['["EachFrame",[9]]', '["frame"]', "[1,2]", "[3]", "[4]"]);
    const rate = '[player, "HandleRating", [player, 1]] call sim_fnc_fire';
    assert.deepEqual(run(`old = player getVariable "stored" get "deep" select 0; [4 call old, ${rate}]`), [8, 2]);
    assert.deepEqual(run(`${RELOAD}; 2 call sim_fnc_frames; isNil {4 call old}`), true);
    assert.equal(forwarders().length, 1);
    assert.equal(run(`player removeEventHandler ["HandleRating", player getVariable "id"]; isNil {${rate}}`), true);
  });

  it("follows the row of a function that is called by name", async () => {
    const { run, log } = await start(`
      sqf\`CBA_fnc_waitUntilAndExecute = {_this spawn {params ["_test", "_then", "_args"]; waitUntil {_args call _test}; _args call _then}}\`;
      let tests = 0;
      api.callFunction("CBA_fnc_waitUntilAndExecute", (most) => ++tests === most, (most) => say(most), [3]);`);
    run("sleep 1");
    assert.deepEqual(log, ["[3]"]);
  });

  it("piles up on neither side when it is passed in every frame", async () => {
    const { run, frames } = await start(`
      const trigger = sqf.createTrigger(["EmptyDetector", [0, 0, 0]]);
      const same = () => {};
      const handle = addMissionEventHandler("EachFrame", () => {
        sqf.apply([1], (one) => one);
        sqf\`\${() => true} count [1]\`;
        sqf.spawn([], () => {});
        sqf.removeAction(me, sqf.addAction(me, ["A", () => {}]));
        sqf.setTriggerStatements(trigger, [() => false, () => {}, ""]);
        sqf.onMapSingleClick(() => {});
        sqf.setVariable(me, ["same", same]);
        sqf\`private _box = "Box_NATO_Ammo_F" createVehicle [0, 0, 0]; _box addAction ["B", \${() => {}}]; deleteVehicle _box\`;
      });
      api.expose("t_fnc_stop", () => handle.dispose());`);
    const size = (table) => run(`count test_plugins_${table}`);
    frames(2);
    const compiled = size("compiled");
    frames(200);
    assert.deepEqual([size("compiled"), size("interned")], [compiled, 0]);
    run("call t_fnc_stop; 100 call sim_fnc_frames");
    assert.ok(size("handlers") <= 6, `${size("handlers")} in the game`);
    assert.ok(run("call t_fnc_slots") <= 10);
  });
});
