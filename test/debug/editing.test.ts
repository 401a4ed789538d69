import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith, writeFiles } from "../support/disk";

const MISSION = {
  "mission.sqm": "version = 54;",
  "description.ext": "class CfgFunctions { class kite { class main { class price {}; class rate {}; }; }; };",
  "rates.hpp": "#define RATE 2\n",
  "functions/main/fn_price.sqf": '#include "..\\..\\rates.hpp"\nparams ["_count"];\n_count * RATE',
  "functions/main/fn_rate.sqf": "_this select 1",
  "watch.sqf": 'kite_seen = "old";\nplayer addEventHandler ["Fuel", {\n  diag_log "old fuel";\n}];',
  "init.sqf":
    'call compile preprocessFileLineNumbers "watch.sqf"; player addEventHandler ["HandleRating", kite_fnc_rate];\ndiag_log "ready";',
};
const PRICE = "functions/main/fn_price.sqf";
const FUEL = '[] spawn {[player, "Fuel", [player, true]] call sim_fnc_fire}';

const mission = () =>
  join(
    folderWith(Object.fromEntries(Object.entries(MISSION).map(([name, text]) => [`m.Altis/${name}`, text]))),
    "m.Altis",
  );

const lastOf = (editor, { id }) => editor.bodies("breakpoint").findLast((one) => one.breakpoint.id === id)?.breakpoint;

describe("editing while debugging", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("swaps a saved function, final as it is, and stops on its new lines", async () => {
    const editor = await new Editor(mission()).begin({});
    await editor.sees(/ready/);
    assert.equal(await editor.evaluate("[isFinal kite_fnc_price, 3 call kite_fnc_price]"), "[true,6]");

    const longer = `#include "..\\..\\rates.hpp"\r\nparams ["_count"];\r\nprivate _note = "two\r\nlines é";\r\n_count = _count + 1;\r\n[_count * RATE, count _note]`;
    // As editors save that write a new file and rename it.
    writeFiles(editor.project, { [`${PRICE}.tmp`]: longer });
    renameSync(join(editor.project, `${PRICE}.tmp`), join(editor.project, PRICE));
    await editor.sees(/fn_price\.sqf is swapped/);
    assert.match(await editor.evaluate("3 call kite_fnc_price"), /^\[8,1\d\]$/);
    const [set] = await editor.breakAt(PRICE, { line: 6, condition: "_count == RATE * 2" });
    assert.deepEqual([set.verified, set.line], [true, 6]);
    await editor.evaluate("[] spawn {1 call kite_fnc_price; 3 call kite_fnc_price}");
    assert.equal((await editor.stopped()).at[0], "fn_price.sqf:6");
    assert.equal((await editor.variables())._count, "Number 4");
    await editor.ask("continue", { threadId: 1 });
    await editor.breakAt(PRICE);

    writeFiles(editor.project, { "rates.hpp": "#define RATE 10\n" });
    await editor.sees(/rates\.hpp is swapped in 1 script/);
    assert.match(await editor.evaluate("3 call kite_fnc_price"), /^\[40,/);

    await editor.evaluate('[] spawn {"many" call kite_fnc_price}');
    await eventually(() =>
      editor.bodies("output").some(({ source, line }) => source?.name === "fn_price.sqf" && line === 5),
    );

    writeFiles(editor.project, { [PRICE]: "hint 'a';\n1 1" });
    const [broken] = await editor.breakAt(PRICE, 1);
    assert.equal(broken.verified, false);
    await editor.sees(/keeps the older text of fn_price\.sqf\. fn_price\.sqf, line 2/);
    assert.match(await editor.evaluate("3 call kite_fnc_price"), /^\[40,/);

    writeFiles(editor.project, { "functions/main/fn_rate.sqf": "0" });
    await editor.sees(/HandleRating handler, whose result a swap would lose/);
    assert.equal(await editor.evaluate('[player, "HandleRating", [player, 5]] call sim_fnc_fire'), "5");
    assert.match((await editor.breakAt("init.sqf", { line: 1, hitCondition: "often" }))[0].message, /no hit count/);

    await editor.evaluate("[] spawn {[] call sim_fnc_restartMission}");
    await editor.sees(/ready[^]*ready/);
    assert.match(await editor.evaluate("3 call kite_fnc_price"), /^\[40,/);
  });

  it("leaves a changed script's breakpoints unverified until its new text runs", async () => {
    const editor = await new Editor(mission()).begin({});
    await editor.sees(/ready/);
    const [before] = await editor.breakAt("watch.sqf", 3);
    assert.equal(before.verified, true);
    const setModified = async (line) =>
      (
        await editor.ask("setBreakpoints", {
          source: { path: join(editor.project, "watch.sqf") },
          breakpoints: [{ line }],
          sourceModified: true,
        })
      ).breakpoints[0];
    const unsaved = await setModified(3);
    assert.deepEqual([unsaved.verified, /Save the file/.test(unsaved.message)], [false, true]);

    writeFiles(editor.project, { "watch.sqf": `// Moved.\n${MISSION["watch.sqf"].replaceAll("old", "new")}` });
    await eventually(() => /older text/.test(lastOf(editor, unsaved)?.message));
    const moved = await setModified(4);
    assert.deepEqual([moved.verified, /run again/.test(moved.message)], [false, true]);
    await editor.evaluate(FUEL);
    await editor.sees(/old fuel/);
    assert.equal(editor.bodies("stopped").length, 0);

    await editor.evaluate('execVM "watch.sqf"');
    await eventually(() => lastOf(editor, moved)?.verified);
    await eventually(async () => (await editor.evaluate("kite_seen")) === '"new"');
    await editor.evaluate(FUEL);
    assert.equal((await editor.stopped()).at[0], "watch.sqf:4");

    writeFiles(editor.project, { "description.ext": 'class D { onLoad = "hint str 1"; };', "late.sqf": "hint 'a'" });
    assert.match((await editor.breakAt("description.ext", 1))[0].message, /Restart the session/);
    assert.match((await editor.breakAt("late.sqf", 1))[0].message, /when the session began/);
  });
});

describe("the debug protocol", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  async function stopWith(client, source, line) {
    const editor = new Editor(mission());
    await editor.ask("initialize", { adapterID: "intercept", ...client });
    const launched = editor.ask("launch", { project: editor.project, target: "simulator" });
    const path = source(join(editor.project, "init.sqf"));
    const { breakpoints } = await editor.ask("setBreakpoints", { source: { path }, breakpoints: [{ line }] });
    await Promise.all([launched, editor.ask("configurationDone")]);
    await editor.stopped();
    const [frame] = (await editor.ask("stackTrace", { threadId: 1 })).stackFrames;
    return [breakpoints[0].line, frame.line, frame.column, frame.source.path === path];
  }

  it("takes paths and counts from 1 where the editor says nothing, and otherwise as it says", async () => {
    assert.deepEqual(await stopWith({}, String, 2), [2, 2, 1, true]);
    const fromZero = { pathFormat: "uri", linesStartAt1: false, columnsStartAt1: false };
    assert.deepEqual(await stopWith(fromZero, (path) => pathToFileURL(path).href, 1), [1, 1, 0, true]);
  });

  it("stops nowhere in a run without debugging", async () => {
    const editor = new Editor(mission());
    await editor.begin({ noDebug: true }, async () => {
      assert.match((await editor.breakAt("init.sqf", 1))[0].message, /without debugging/);
      await editor.ask("setExceptionBreakpoints", { filters: ["scriptErrors"] });
    });
    await editor.sees(/ready/);
    await editor.evaluate('[] spawn {"many" call kite_fnc_price}');
    await editor.sees(/Error/);
    await assert.rejects(editor.ask("pause", { threadId: 1 }), /without debugging/);
    assert.doesNotMatch(await editor.evaluate("count str kite_fnc_price > 60"), /true/);
    assert.equal(editor.bodies("stopped").length, 0);
  });
});
