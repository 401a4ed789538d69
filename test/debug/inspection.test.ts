import assert from "node:assert/strict";
import { projectWith } from "../support/bridge";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";

describe("looking into the game", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();

  it("stops in the first script of the game and of every mission, whichever addon loads first", async () => {
    const editor = new Editor(
      projectWith(
        [],
        {
          "m.VR/init.sqf": 'diag_log "ready";',
          "addons/aaa/config.cpp": `class CfgPatches { class aaa { requiredAddons[] = {}; }; };
class CfgFunctions { class aaa { class all { file = "\\aaa"; class early { preStart = 1; preInit = 1; }; }; }; };`,
          "addons/aaa/$PBOPREFIX$": "aaa",
          "addons/aaa/fn_early.sqf": 'params ["_stage"];\ndiag_log _stage;',
        },
        { mission: "m.VR", addons: ["addons/aaa"] },
      ),
    );
    await editor.begin({}, async () => assert.ok((await editor.breakAt("addons/aaa/fn_early.sqf", 2))[0].verified));
    const stage = async () => {
      assert.deepEqual((await editor.stopped()).at, ["fn_early.sqf:2"]);
      const result = await editor.evaluate("_stage");
      await editor.ask("continue", { threadId: 1 });
      return result;
    };
    assert.deepEqual([await stage(), await stage()], ['"preStart"', '"preInit"']);
    await editor.sees(/ready/);
    await editor.evaluate("loadGame");
    assert.equal(await stage(), '"preInit"');
  });
});
