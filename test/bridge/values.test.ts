import assert from "node:assert/strict";
import fc from "fast-check";
import { join } from "node:path";
import { toBytes } from "../../server/simulator/language/values";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { float32, value } from "../support/values";

describe("values", () => {
  stopGamesAfterEach();

  for (const transport of ["memory", "tcp"]) {
    it(`come back exactly over ${transport}, and the plugin sees the same`, async () => {
      const plugin = inPostInit(
        `expose("mirror", (args) => [args, require("node:v8").serialize(args).toString("base64")]);`,
      );
      const game = await simulate(join(projectWith(plugin)), { transport });
      const roundTrip = (sent) => {
        const [[back], seen] = game.sqf`[${sent}] call mirror`;
        assert.deepEqual(back, sent);
        assert.deepEqual(process.getBuiltinModule("node:v8").deserialize(Buffer.from(seen, "base64")), [sent]);
      };
      try {
        fc.assert(fc.property(value, roundTrip), { seed: 3, numRuns: 600 });
        fc.assert(fc.property(fc.array(float32, { minLength: 200, maxLength: 200 }), roundTrip), {
          seed: 4,
          numRuns: 50,
        });
        // Every way in which the end of a 10,240-byte reply can fall inside a character or a doubled quote.
        for (let padding = 10_220; padding < 10_245; padding++) roundTrip(`${"a".repeat(padding)}😀"é+😀`);
        roundTrip('😀"x'.repeat(400_000));
        roundTrip(Array.from({ length: 12_000 }, (_, index) => new Map([[index, index]])));
      } finally {
        game.stop();
      }
    });
  }

  it("keep their identity, and a deleted entity is null and no other", async () => {
    const { run, frames } = await startGame(
      inPostInit(
        `let kept; expose("keep", (value) => { kept = value }); expose("isKept", (value) => value === kept); expose("kept", () => kept);`,
      ),
    );
    const display = 'findDisplay 46 createDisplay "A"';
    const makers = [
      "player",
      "group player",
      display,
      `${display} ctrlCreate ["A", 1]`,
      "nearestTerrainObjects [] select 1",
      "independent",
      "sideAmbientLife",
      "uiNamespace",
      "{1 + 1}",
      'configFile >> "CfgPatches"',
      "objNull",
    ];
    for (const maker of makers) {
      assert.deepEqual(
        run(
          `private _it = ${maker}; _it call keep; [_it call isKept, call kept isEqualTo _it, nearestTerrainObjects [] select 0 call isKept]`,
        ),
        [true, true, false],
        maker,
      );
    }
    assert.equal(run('text "a" call keep; str call kept'), "a");
    run('car = "C_Offroad_01_F" createVehicle [0, 0, 0]; car call keep; deleteVehicle car');
    frames(31);
    assert.deepEqual(
      run('private _other = "C_Offroad_01_F" createVehicle [0, 0, 0]; [_other call isKept, isNull call kept]'),
      [false, true],
    );
  });

  it("do not pile up with every bullet", async () => {
    const { run } = await startGame(
      inPostInit(
        `addEventHandler(sqf.player(), "Fired", (a, b, c, d, e, f, shot) => { addEventHandler(shot, "Explode", () => {}) });`,
      ),
    );
    run('for "_i" from 1 to 1500 do { player fire "a"; 1 call sim_fnc_frames }');
    for (const table of ["entities", "handlers", "attached", "owners"])
      assert.ok(run(`count intercept_events_${table}`) < 150, table);
  });

  it("are never compiled, and survive a script's toFixed", async () => {
    const { run } = await startGame(
      inPostInit(
        'expose("mirror", (text) => sqf`${text} // a comment`); expose("twice", (n) => [n * 2, sqf.player()]);',
      ),
    );
    const hostile = `"; pwned = 1; "' ]} \${1}`;
    assert.equal(run("_this call mirror", toBytes(hostile)), hostile);
    assert.deepEqual(run('toFixed 2; [isNil "pwned", (0.001 call twice) isEqualTo [0.002, player]]'), [true, true]);
  });

  it("that cannot cross are refused by name", async () => {
    const attempts = [
      'sqf.hint("a\\0")',
      "sqf.hint(() => {})",
      "sqf.hint(cycle)",
      "sqf.hint(new Map([[sqf.player(), 1]]))",
      'sqf`hint "${1}"`',
      'sqf("hint 1")',
      "sqf.hint()",
    ];
    const { log } = await startGame(
      inPostInit(
        `const cycle = []; cycle.push(cycle); ${attempts.map((one) => `try { ${one} } catch (error) { console.log(error.message) }`).join("")}`,
      ),
    );
    const causes = [
      /NUL/,
      /sqf.hint takes no code/,
      /contains itself/,
      /key of a hash map/,
      /inside an SQF string/,
      /template tag/,
      /takes \(operand\)/,
    ];
    assert.equal(log.length, causes.length);
    causes.forEach((cause, index) => assert.match(log[index], cause));
  });
});
