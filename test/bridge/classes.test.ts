import assert from "node:assert/strict";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const soldier = (name) =>
  `${name} = createGroup west createUnit ["B_Soldier_F", [0, 0, 0], [], 0, "NONE"]; ${name} setName "${name}";`;
const rate = (unit) => `[${unit}, "HandleRating", [${unit}, 1]] call sim_fnc_fire`;
const COUNT = 'player getEventHandlerInfo ["HandleRating", 0] select 2';

describe("addClassEventHandler", () => {
  stopGamesAfterEach();

  it("covers present and future objects of the class and those below it, with results", async () => {
    const { run, log } = await startGame(
      inPostInit(`
        api.addClassEventHandler("CAManBase", "Killed", (unit) => console.log("killed", sqf.name(unit)));
        api.addClassEventHandler("Man", "handlerating", (unit, rating) => rating * 3);
        api.addClassEventHandler("Car", "Init", (car) => console.log("init", sqf.typeOf(car)));`),
    );
    assert.deepEqual(run(`${soldier("ann")} [${rate("player")}, ${rate("ann")}]`), [3, 3]);
    run('car = "B_MRAP_01_F" createVehicle [0, 0, 0]; { _x setDamage 1 } forEach [car, ann, player]');
    assert.deepEqual(log, ["init B_MRAP_01_F", "killed ann", "killed Player"]);
  });

  it("gives Init once for each object when it is added in preInit", async () => {
    const { run, log } = await startGame(`export default definePlugin({ name: "early", preInit() {
      api.addClassEventHandler("CAManBase", "Init", (unit) => console.log(sqf.typeOf(unit)));
    } });`);
    run("sleep 0.1; forceRespawn player; sleep 0.1");
    assert.deepEqual(log, ["B_Soldier_F", "B_Soldier_F"]);
  });

  it("runs once for a unit that has respawned, and still for its body", async () => {
    const { run, log } = await startGame(
      inPostInit(
        `for (const event of ["Respawn", "Fuel"]) api.addClassEventHandler("CAManBase", event, () => console.log(event));`,
      ),
    );
    run(
      `old = player; forceRespawn player; forceRespawn player; { [_x, "Fuel", [_x, true]] call sim_fnc_fire } forEach [player, old]`,
    );
    assert.deepEqual(log, ["Respawn", "Respawn", "Fuel", "Fuel"]);
  });

  it("leaves the engine when it is disposed, used once or aborted, and is not doubled by a reload", async () => {
    const { run, until } = await startGame(
      inPostInit(`
        const stop = new AbortController();
        const first = api.addClassEventHandler("Man", "HandleRating", () => 1), kept = first.retain();
        api.addClassEventHandler("Man", "HandleRating", () => 2, { signal: stop.signal });
        api.addClassEventHandler("Man", "HandleRating", () => 3, { once: true });
        for (const [name, end] of Object.entries({ abort: () => stop.abort(), first: () => first.dispose(), kept: () => setTimeout(() => kept.dispose()) }))
          sqf\`missionNamespace setVariable [\${"end_" + name}, compile \${generateCustomCallback(() => void end()).code}]\`;`),
    );
    run("call intercept_events_fnc_reload");
    until(() => run(COUNT) > 0);
    assert.equal(run(COUNT), 3);
    assert.deepEqual(
      run(
        `[${rate("player")}, ${rate("player")}, call end_abort, call end_first, ${rate("player")}] select { !isNil "_x" }`,
      ),
      [3, 2, 1],
    );
    run("call end_kept");
    until(() => run(COUNT) === 0);
    assert.equal(run(`${soldier("bob")} bob getEventHandlerInfo ["HandleRating", 0] select 2`), 0);
  });

  it("names a wrong event, class or result", async () => {
    const { run, warnings, takeErrors, log } = await startGame(
      inPostInit(`
        for (const args of [["Man", "Fird", () => {}], ["", "Fired", () => {}], ["Man", "Fired"]])
          try { api.addClassEventHandler(...args); } catch (error) { console.log(error.message); }
        api.addClassEventHandler("Kite", "Fired", () => {});
        api.addClassEventHandler("Man", "HandleRating", () => "high");`),
    );
    assert.match(log.join("\n"), /"Fird" is not an event.*\n.*name of a class.*\n.*takes a function/);
    assert.match(warnings.join("\n"), /CfgVehicles has no class Kite/);
    assert.equal(run(`isNil { ${rate("player")} }`), true);
    assert.match(takeErrors(), /HandleRating takes Number/);
  });
});
