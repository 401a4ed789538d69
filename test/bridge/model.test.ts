import assert from "node:assert/strict";
import fc from "fast-check";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const PLUGIN = inPostInit(`
  const handles = new Map();
  expose("add", ([id, unit, event, once]) => {
    const handler = () => { sqf\`heard pushBack \${id}\` };
    handles.set(id, event === "TeamSwitch" ? addMissionEventHandler(event, handler, { once }) : addEventHandler(unit, event, handler, { once }));
  });
  expose("dispose", (id) => handles.get(id)?.dispose());`);

const place = { unit: fc.nat(1), event: fc.constantFrom("Fuel", "Engine", "TeamSwitch") };
const step = (kind, weight, fields = {}) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), ...fields }) });
const steps = fc.array(
  fc.oneof(
    step("add", 8, { ...place, once: fc.boolean() }),
    step("foreign", 4, place),
    step("fire", 6, place),
    step("dispose", 5, { pick: fc.nat() }),
    step("removeAll", 2, place),
    step("delete", 1, place),
    step("respawn", 1, place),
    step("frames", 1),
    step("reload", 1),
    step("restart", 1),
  ),
  { minLength: 40, maxLength: 60 },
);

describe("random use", () => {
  stopGamesAfterEach();

  it("matches a simple model, removes no script's handler and leaves none of its own", async function () {
    this.timeout(120_000);
    const { run, forwarders, frames } = await startGame(PLUGIN);
    const newUnit = 'createGroup west createUnit ["B_Soldier_F", [0, 0, 0]]';
    const restart = () => run(`call sim_fnc_restartMission; men = [player, ${newUnit}]`);
    let serial = 0;
    const play = (list) => {
      restart();
      let live = [];
      const ever = [];
      for (const { kind, unit, event, once, pick } of list) {
        const onMission = event === "TeamSwitch";
        const here = (one) => one.event === event && (onMission || one.unit === unit);
        const target = onMission ? "missionNamespace" : `(men # ${unit})`;
        const id = ++serial;
        if (kind === "add" || kind === "foreign") {
          const command = onMission ? "addMissionEventHandler" : `${target} addEventHandler`;
          run(
            kind === "add"
              ? `[${id}, men # ${unit}, "${event}", ${once}] call add`
              : `${command} ["${event}", {heard pushBack ${id}}]`,
          );
          live.push({ id, unit: onMission ? undefined : unit, event, once, foreign: kind === "foreign" });
          if (kind === "add") ever.push(id);
        } else if (kind === "fire") {
          assert.deepEqual(
            run(`heard = []; [${target}, "${event}", []] call sim_fnc_fire; heard`),
            live.filter(here).map((one) => one.id),
          );
          live = live.filter((one) => !(here(one) && one.once));
        } else if (kind === "dispose" && ever.length > 0) {
          run(`${ever[pick % ever.length]} call dispose`);
          live = live.filter((one) => one.id !== ever[pick % ever.length]);
        } else if (kind === "removeAll") {
          run(`${onMission ? "removeAllMissionEventHandlers" : `${target} removeAllEventHandlers`} "${event}"`);
          live = live.filter((one) => !here(one));
        } else if (kind === "delete") {
          run(`deleteVehicle (men # ${unit}); men set [${unit}, ${newUnit}]`);
          live = live.filter((one) => one.unit !== unit);
        } else if (kind === "respawn") {
          run(
            `private _old = men # ${unit}; private _before = allUnits; forceRespawn _old; men set [${unit}, (allUnits - _before) # 0]; deleteVehicle _old`,
          );
        } else if (kind === "frames") frames(31);
        else if (kind === "reload") {
          run("call intercept_events_fnc_reload");
          live = live.filter((one) => one.foreign);
        } else if (kind === "restart") {
          restart();
          live = [];
        }
        assert.equal(forwarders().length, live.filter((one) => !one.foreign).length, kind);
      }
    };
    fc.assert(fc.property(steps, play), { seed: 7, numRuns: 120 });
  });
});
