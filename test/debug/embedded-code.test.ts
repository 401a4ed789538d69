import assert from "node:assert/strict";
import { basename } from "node:path";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith } from "../support/disk";

const MISSION = {
  "mission.sqm": "",
  "description.ext": `#define QUOTE(a) #a
#define GVAR(a) kite_##a
class Panel {
  idd = 7;
  onLoad = QUOTE(GVAR(loaded) = 1);
  class Controls {};
};`,
  "init.sqf": `kite_fnc_rate = compile preprocessFileLineNumbers "rate.sqf";
player addEventHandler ["HandleRating", kite_fnc_rate];
player addEventHandler ["Fuel", "
  private _word = ""low"";
  kite_fuel = _word"];
player addEventHandler ["Engine", {[player, 1] call kite_fnc_rate}];
player addEventHandler ["Gear", {hint "never"}];
[player, 1] call kite_fnc_rate;
diag_log "ready";`,
  "rate.sqf": 'params ["", "_rating"];\n_rating * 2',
};

const fire = (event, value) => `[player, "${event}", [player, ${value}]] call sim_fnc_fire`;

describe("code in strings and config", () => {
  stopAdaptersAfterEach();

  it("stops at breakpoints, and is listed when it has fired", async () => {
    const editor = new Editor(folderWith(MISSION));
    await editor.begin({}, async () => {
      await editor.breakAt("init.sqf", 5);
      await editor.breakAt("description.ext", 5);
    });
    await editor.sees(/ready/);
    const live = async () => (await editor.ask("interceptEvents/liveHandlers")).handlers;

    await editor.evaluate(`[] spawn {${fire("Fuel", false)}; createDialog "Panel"; diag_log "opened"}`);
    assert.equal((await editor.stopped()).at[0], "init.sqf:5");
    assert.equal((await editor.variables())._word, 'String "low"');
    assert.deepEqual(
      (await live()).map(({ event }) => event),
      ["Fuel"],
    );
    assert.equal(await editor.step("continue"), "description.ext:5");
    await editor.ask("continue", { threadId: 1 });
    await editor.sees(/opened/);

    assert.match(await editor.evaluate(`${fire("HandleRating", 4)}; ${fire("HandleRating", 5)}`), /10/);
    await editor.evaluate(`${fire("Engine", true)}; [player, 1] call kite_fnc_rate`);
    const handlers = await live();
    assert.deepEqual(
      handlers
        .map(({ event, target, calls, file, line }) => `${event} ${target} ${calls} ${basename(file)}:${line}`)
        .sort(),
      [
        "Engine addEventHandler 1 init.sqf:6",
        "Fuel addEventHandler 1 init.sqf:4",
        "HandleRating kite_fnc_rate 2 rate.sqf:1",
        "Load a display's config 1 description.ext:5",
      ],
    );
    assert.ok(handlers.find(({ event }) => event === "HandleRating").milliseconds > 0);
  });
});
