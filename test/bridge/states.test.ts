import assert from "node:assert/strict";
import { openDisplay } from "../../server/simulator/world/displays";
import { openMainMenu, showMenuScene } from "../../server/simulator/world/mission";
import { simulate } from "../../server/testing";
import { projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { folderWith } from "../support/disk";

/** Says each of its hooks, and runs this code in them. */
const plugin = ({ preInit = "", postInit = "" } = {}) => `const say = (...words) => sqf.diag_log(words.join(" "));
  export default definePlugin({
    name: "a",
    preInit() { say("preInit"); ${preInit} },
    postInit() { say("postInit"); ${postInit} },
    missionEnded() { say("ended") },
  });`;

const ON_PLAYER = 'addEventHandler(sqf.player(), "Fired", () => say("fired"));';
const FIRE = 'player fire "rifle"';

/** Each step of a walk gives what was logged on the way. */
async function walk(source, options) {
  const started = await startGame(source, options);
  const { run, log, frames } = started;
  log.length = 0;
  const after = (code) => (run(code), frames(2), log.splice(0).join(", "));
  return { ...started, after, goTo: (state) => after(`"${state}" call sim_fnc_goTo`) };
}

describe("the bridge in each state of the game", () => {
  stopGamesAfterEach();

  describe("the main menu", () => {
    const scenes = () =>
      folderWith({
        $PBOPREFIX$: "scenes",
        "config.cpp": `class CfgWorlds { class VR { cutscenes[] = {"Dawn"}; }; };
          class CfgMissions { class Cutscenes { class Dawn { directory = "scenes\\sunrise.VR"; }; }; };`,
      });

    it("starts no session behind it, and one in the mission that follows", async () => {
      const { goTo, after } = await walk(plugin({ postInit: ON_PLAYER }));
      assert.equal(goTo("menu"), "ended");
      assert.equal(after("call intercept_events_fnc_reload; 60 call sim_fnc_frames"), "");
      assert.deepEqual([goTo("mission"), after(FIRE)], ["preInit, postInit", "fired"]);
    });

    it("knows a scene by its class or its folder, and gives no other postInit", async () => {
      const { game, log, after } = await walk(plugin({ postInit: ON_PLAYER }), { mods: [scenes()] });
      const heard = ["dawn", "Sunrise", "unlisted"].map((name) => {
        showMenuScene(game, name);
        return after('findDisplay 0 createDisplay "RscDisplayEmpty"');
      });
      assert.deepEqual([heard, log], [["ended", "", "preInit"], []]);
    });

    it("does not take a mission that was started from it for its scene", async () => {
      const seen = "say(sqf`str allDisplays`, sqf`isNull player`)";
      const { game, session, log } = await startGame(plugin({ preInit: seen }), { unpaced: true });
      openMainMenu(game);
      session.start();
      assert.deepEqual(log, ["preInit", "[Display #0] true", "postInit"]);
    });

    it("starts late in a mission that looked like its scene", async () => {
      const { goTo, after, game } = await walk(plugin());
      goTo("menu");
      openDisplay(game.world, "RscDisplayMission", 46);
      assert.equal(after(""), "preInit, postInit");
    });
  });

  describe("the briefing", () => {
    it("lets a plugin back into the game, though no frame is drawn", async () => {
      const { goTo, after } = await walk(plugin({ postInit: 'nextFrame().then(() => say("back", sqf.time()));' }));
      assert.match(goTo("briefing"), /ended, preInit, postInit$/);
      assert.equal(after("uiSleep 1"), "back 0");
      assert.deepEqual([goTo("mission"), goTo("lobby")], ["", "ended"]);
    });

    it("ends a mission that is left there, with its handlers", async () => {
      const { goTo, forwarders } = await walk(
        plugin({ preInit: 'api.addUserActionEventHandler("Gear", "Activate", () => {})' }),
      );
      goTo("briefing");
      assert.deepEqual([goTo("menu"), forwarders()], ["ended", []]);
    });
  });

  describe("the editor", () => {
    const EVENTS = `for (const name of ["OnMissionNew", "OnMissionLoad", "OnTerrainNew", "OnMissionPreviewEnd", "OnMissionPreview", "OnUndo"])
      api.add3DENEventHandler(name, () => say(name));`;

    it("gives a plugin each of the events that follow a wipe, once", async () => {
      const { goTo, after, forwarders } = await walk(plugin({ preInit: EVENTS }));
      assert.equal(goTo("editor"), "ended, preInit, OnTerrainNew, OnMissionNew");
      assert.equal(goTo("newScenario"), "ended, preInit, OnMissionNew");
      assert.equal(goTo("loadedScenario"), "ended, preInit, OnMissionLoad");
      assert.equal(goTo("newTerrain"), "ended, preInit, OnTerrainNew, ended, preInit, OnMissionNew");
      assert.equal(goTo("preview"), "ended, preInit, postInit, OnMissionPreview");
      assert.equal(goTo("editor"), "ended, preInit, OnMissionPreviewEnd");
      assert.equal(after('[missionNamespace, "OnUndo"] call sim_fnc_fire'), "OnUndo");
      assert.equal(forwarders().length, 6);
      assert.equal(goTo("lobby"), "ended");
    });

    it("starts again after a wipe that came with no event", async () => {
      const { goTo, after } = await walk(plugin());
      goTo("editor");
      const wipe = `{missionNamespace setVariable [_x, nil]} forEach (allVariables missionNamespace select {!("_fnc_" in _x)})`;
      const hold = '[findDisplay 313, "MouseHolding", [findDisplay 313, 0, 0]] call sim_fnc_fire';
      assert.equal(after(`${wipe}; uiSleep 1; ${hold}; ${hold}`), "ended, preInit");
    });

    it("runs no postInit on a reload", async () => {
      const { goTo, after } = await walk(plugin());
      goTo("editor");
      assert.equal(after("call intercept_events_fnc_unload; call intercept_events_fnc_reload"), "ended, preInit");
    });
  });

  describe("a save", () => {
    const LOADED = plugin({ preInit: 'addMissionEventHandler("Loaded", (kind) => say(kind));', postInit: ON_PLAYER });

    it("raises a plugin's Loaded once, however it is loaded", async () => {
      const { goTo, after, forwarders, session } = await walk(LOADED);
      assert.equal(after("saveGame; loadGame"), "ended, preInit, postInit, autosave");
      assert.equal(goTo("resumed"), "ended, preInit, postInit, continue");
      const { hostId } = session.status();
      assert.equal(goTo("resumedAfterRestart"), "ended, preInit, postInit, continue");
      assert.notEqual(session.status().hostId, hostId);
      assert.deepEqual([after(FIRE), forwarders().length, goTo("lobby")], ["fired", 2, "ended"]);
    });

    it("takes the key bindings that are there now for its own, not those that it remembers", async () => {
      const { goTo, after, run, forwarders } = await walk(
        plugin({ postInit: 'expose("bind", () => void api.addUserActionEventHandler("Gear", "Activate", () => {}));' }),
      );
      after("saveGame; call bind; loadGame");
      assert.deepEqual(forwarders(), []);
      const others = 'for "_i" from 0 to 5 do {addUserActionEventHandler ["Gear", "Activate", {n = n + 1}]}';
      run(`call bind; addMissionEventHandler ["Loaded", {${others}}]`);
      goTo("resumedAfterRestart");
      assert.equal(run('n = 0; ["Gear", "Activate"] call sim_fnc_fire; n'), 6);
    });
  });

  describe("a mission's end", () => {
    const UNLOAD = 'api.displayAddEventHandler(sqf.findDisplay(46), "Unload", () => say("Unload"));';

    it("comes after a plugin's Unload on the mission's display", async () => {
      const { goTo, after } = await walk(plugin({ postInit: UNLOAD }));
      assert.equal(goTo("mission"), "Unload, ended, preInit, postInit");
      after("call intercept_events_fnc_reload; saveGame; loadGame");
      assert.equal(goTo("lobby"), "Unload, ended");
    });

    it("does so too for one that is added as the display opens, after the briefing", async () => {
      const wait = "while (sqf.isNull(sqf.findDisplay(46))) await nextFrame();";
      const { goTo } = await walk(plugin({ postInit: `void (async () => { ${wait} ${UNLOAD} })();` }));
      goTo("briefing");
      assert.deepEqual([goTo("mission"), goTo("lobby")], ["", "Unload, ended"]);
    });

    for (const role of ["host", "client", "dedicated", "headless"]) {
      it(`comes after a plugin's MPEnded on a ${role} machine, which then waits for the next`, async () => {
        const { goTo, after } = await walk(
          plugin({ preInit: 'addMissionEventHandler("MPEnded", () => say("MPEnded"));' }),
          { role },
        );
        assert.equal(goTo("lobby"), "MPEnded, ended");
        assert.deepEqual([after("uiSleep 2"), goTo("mission")], ["", "preInit, postInit"]);
      });
    }
  });

  it("holds postInit until someone who joins late has a unit", async () => {
    const { goTo, after } = await walk(plugin({ postInit: ON_PLAYER }), { role: "client" });
    assert.equal(goTo("joinedLate"), "ended, preInit");
    assert.deepEqual([after("waitUntil {!isNull player}"), after(FIRE)], ["postInit", "fired"]);
  });

  it("leaves no copy of a handler that is removed as its unit respawns", async () => {
    const { after, forwarders } = await walk(
      plugin({ postInit: 'addEventHandler(sqf.player(), "Respawn", () => say("back"), { once: true });' }),
    );
    assert.deepEqual([after("forceRespawn player"), forwarders()], ["back", []]);
  });

  it("keeps a handler with its unit over a team switch", async () => {
    const onSwitch = 'addMissionEventHandler("TeamSwitch", (from, to) => say(from !== to, to === sqf.player()));';
    const { after } = await walk(plugin({ postInit: ON_PLAYER + onSwitch }));
    assert.equal(
      after('old = player; group old createUnit ["B_Soldier_F", [0, 0, 0]] call sim_fnc_teamSwitch'),
      "true true",
    );
    assert.deepEqual([after(FIRE), after('old fire "rifle"')], ["", "fired"]);
  });
});

describe("the testing API's states", () => {
  it("takes a test through them, and refuses one that cannot be reached", async () => {
    const game = await simulate(projectWith(plugin({ preInit: "say(sqf.is3DEN())" })));
    try {
      const unit = game.sqf`group player createUnit ["B_Soldier_F", [0, 0, 0]]`;
      game.teamSwitch(unit);
      assert.equal(game.sqf`player`, unit);
      assert.throws(() => game.goTo("preview"), /needs the editor to be open/);
      game.goTo("editor");
      assert.deepEqual(game.log, ["preInit", "false", "postInit", "ended", "preInit", "true"]);
    } finally {
      game.stop();
    }
  });
});
