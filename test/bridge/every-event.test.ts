import assert from "node:assert/strict";
import { channelOf } from "../../runtime/catalog/channels";
import { engineEvents } from "../../runtime/catalog/events";
import { basesOf } from "../../server/analysis/types";
import { same, show } from "../../server/simulator/language/values";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const PLUGIN = inPostInit(`
  let handle;
  expose("add", ([command, first, name, result]) => {
    handle = api[command](...first, name, (...args) => (sqf\`seen pushBack \${args}\`, result));
  });
  expose("remove", () => handle.dispose());`);

const DISPLAY = 'findDisplay 46 createDisplay "RscDisplayEmpty"';
const TARGETS = {
  object: "player",
  mp: "player",
  edenObject: "player",
  curator: 'createVehicle ["ModuleCurator_F", [0, 0, 0]]',
  projectile: 'createVehicle ["B_65x39_Caseless", [0, 0, 0]]',
  group: "group player",
  display: DISPLAY,
  control: `${DISPLAY} ctrlCreate ["RscButton", 1]`,
  userAction: '"Gear"',
};

const VALUES = {
  Object: 'createVehicle ["C_Offroad_01_F", [0, 0, 0]]',
  Group: "createGroup east",
  Display: DISPLAY,
  Control: TARGETS.control,
  Config: 'configFile >> "CfgPatches"',
  Task: "taskNull",
  Array: '[1234567.9, "a", [player]]',
  Any: "[west, 0.1]",
};
const valueOf = (type, index) => {
  const [base] = basesOf(type);
  return (
    { String: `"é ""${index}"""`, Number: `${index} + 1 / 3`, Boolean: String(index % 2 === 0) }[base] ?? VALUES[base]
  );
};
const RESULTS = {
  Number: "0.123456789",
  Boolean: "true",
  "Any[][]": "[[true, 0.1]]",
  "Position2D|Position3D": "[1, 2, 1234567.9]",
};

describe("every event", () => {
  stopGamesAfterEach();
  for (const transport of ["memory", "tcp"]) {
    it(`is added, fired and removed over ${transport}`, async function () {
      this.timeout(120_000);
      const { run, session, forwarders } = await startGame(PLUGIN, { bridge: { transport } });
      assert.equal(session.status().transport, transport);
      const addable = engineEvents.filter(({ configOnly }) => !configOnly);
      assert.equal(addable.length, 327);
      for (const { family, name, params, shape, returns } of addable) {
        const target = run(TARGETS[family] ?? "missionNamespace");
        const values = run(`[${params.map(({ type }, index) => valueOf(type, index))}]`);
        if (family === "music") values[1] = 3;
        const args = shape === "nested" ? [values, values] : values;
        const result = run(returns ? (RESULTS[returns] ?? RESULTS.Boolean) : '"ignored"');
        const fire = () => run("seen = []; _this call sim_fnc_fire", [target, name, args]);

        run("_this call add", [channelOf(family).add, family in TARGETS ? [target] : [], name, result]);
        assert.equal(forwarders().length, 1, name);
        assert.deepEqual(fire(), returns ? result : undefined, name);
        const expected = [shape === "nested" ? [args] : args];
        assert.ok(same(run("seen"), expected), `${family} ${name}: ${show(run("seen"))} is not ${show(expected)}`);

        run("call remove");
        assert.deepEqual([forwarders(), fire(), run("seen")], [[], undefined, []], name);
      }
    });
  }
});
