import assert from "node:assert/strict";
import { join } from "node:path";
import { engineEvents } from "../../runtime/catalog/events";
import { disk, toPath } from "../../server/disk/disk";
import { sampleThis } from "../../server/features/sample-arguments";
import { LanguageService } from "../../server/features/service";
import { parse } from "../../server/syntax/sqf/parser";
import { linesOf } from "../../server/text/lines";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";
import { writeFiles } from "../support/disk";

const INIT = `#define HALF(a) (a / 2)
player addEventHandler ["HandleRating", {
    params ["_unit", "_rating"];
    [_thisEvent, name _unit, HALF(_rating)]
}];
player addEventHandler ["Fired", "kite_shot = _this select 1; 'fired'"];
kite_fnc_fuel = { _this select 1 };
player addEventHandler ["Fuel", kite_fnc_fuel];
addMissionEventHandler ["EachFrame", { _thisArgs }, [1]];
player addAction ["Wave", { name (_this select 1) }];
player addEventHandler ["Engine", format ["hint str %1", time]];
diag_log "ready";`;

const project = () =>
  projectWith(
    inPostInit(`addEventHandler(sqf.player(), "HandleRating", (unit, rating) => rating + 1);
addEventHandler(sqf.player(), "HandleRating",
  (unit, rating) => sqf.name(unit).length * rating);`),
    { "m.VR/init.sqf": INIT, "m.VR/description.ext": 'class Menu { idd = 1; onUnload = "(_this select 1) + 7"; };' },
    { mission: "m.VR" },
  );

function lensesOf(folder, name) {
  const service = new LanguageService(disk);
  service.configure([toPath(folder)]);
  const path = toPath(join(folder, name));
  service.update();
  const lineOf = ({ file, start }) => linesOf(service.files.get(file)).position(start).line + 1;
  return service
    .raisable(path)
    .map(({ location, site, event, args }) => ({ at: lineOf(location), line: lineOf(site), event, args }));
}

describe("raising an event from the editor", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("has arguments for every event, one for each parameter", () => {
    for (const event of engineEvents) {
      const { root, problems } = parse(sampleThis(event), {});
      assert.deepEqual(problems, [], event.name);
      const list = event.shape === "nested" ? root.statements[0].items[0] : root.statements[0];
      if (event.shape !== "bare") assert.equal(list.items.length, event.params.length, event.name);
    }
  });

  it("runs one handler of a block, a string, a function, a config or a plugin, and gives its result", async () => {
    const folder = project();
    const lenses = lensesOf(folder, "m.VR/init.sqf");
    assert.deepEqual(
      lenses.map(({ at, line, event }) => `${at} ${line} ${event}`),
      ["2 2 HandleRating", "6 6 Fired", "8 8 Fuel", "9 9 EachFrame", "10 10 addAction", "11 11 Engine", "7 8 Fuel"],
    );
    const editor = await new Editor(folder).begin({});
    await editor.sees(/ready/);
    const raise = async (file, lens, args = lens.args) =>
      (await editor.ask("interceptEvents/raise", { ...lens, source: { path: join(folder, file) }, args })).result;
    const inInit = (index, args) => raise("m.VR/init.sqf", lenses[index], args);

    assert.equal(await inInit(0, "[player, HALF(40)]"), '["HandleRating","Player",10]');
    assert.deepEqual(
      [await inInit(1), await editor.evaluate("kite_shot == currentWeapon player")],
      ['"fired"', "true"],
    );
    assert.deepEqual([await inInit(6), await inInit(4)], ["true", '"Player"']);
    assert.equal(await inInit(3, lenses[3].args.replace("[]", "[5]")), "[5]");
    await assert.rejects(inInit(5), /at run time/);
    await assert.rejects(inInit(0, "[player,"), ({ message }) => !/\n|intercept|_ie_/.test(message));
    await assert.rejects(raise("m.VR/init.sqf", { line: 3, event: "Fired", args: "[]" }), /adds no Fired handler/);
    assert.equal(await raise("m.VR/description.ext", lensesOf(folder, "m.VR/description.ext")[0]), "7");
    const [first, second] = lensesOf(folder, "plugin0.ts");
    assert.deepEqual([await raise("plugin0.ts", first), await raise("plugin0.ts", second, "[player, 2]")], ["1", "12"]);

    writeFiles(folder, { "m.VR/init.sqf": INIT.replace("_thisEvent, name _unit, ", "") });
    await editor.breakAt("m.VR/init.sqf", 4);
    const raised = inInit(0, "[player, 8]");
    assert.equal((await editor.stopped()).at[0], "init.sqf:4");
    assert.equal((await editor.variables())._rating, "Number 8");
    await editor.ask("continue", { threadId: 1 });
    assert.equal(await raised, "[4]");
  });
});
