import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/disk";
import { editorForSuite } from "./set-up";

const PROBLEM = ".markers-panel .monaco-list-row";

describe("an untrusted workspace in VS Code", () => {
  const open = editorForSuite({ trusting: false });

  it("is analysed, and none of its code or its paths are used until it is trusted", async () => {
    const elsewhere = folderWith({ "kite/macros.hpp": "" });
    const sign = join(elsewhere, "ran");
    const leavesSign = `require("node:fs").writeFileSync(${JSON.stringify(sign)}, "");`;
    const folder = folderWith({
      ".vscode/settings.json": JSON.stringify({ "interceptEvents.includePaths": [elsewhere] }),
      "intercept.json": '{ "name": "kite", "plugins": ["plugin.js"], "mission": "m.VR" }',
      "plugin.js": `const { definePlugin } = require("intercept-events");\n${leavesSign}\nmodule.exports = definePlugin({ name: "kite" });`,
      "node_modules/typescript/index.js": leavesSign,
      "m.VR/init.sqf": '#include "\\kite\\macros.hpp"\nplayer addEventHandler ["Fird", {}];',
    });
    const before = readdirSync(folder);
    const window = await open(folder);
    await window.see(".statusbar-item", "Restricted Mode");
    await window.openFile("m.VR", "init.sqf");
    await window.command("View: Toggle Problems");
    await window.see(PROBLEM, 'Did you mean "Fired"?');
    await window.see(PROBLEM, "Cannot find");

    await window.palette("Intercept Events: ");
    await window.see(".quick-input-list .monaco-list-row", "Restart language server");
    assert.equal(await window.page.locator(".quick-input-list .monaco-list-row", { hasText: "Build mod" }).count(), 0);
    await window.press("Escape");

    await window.pressF5();
    await window.see(".monaco-dialog-box", /trust/i);
    await window.page.locator(".monaco-dialog-box .monaco-button", { hasText: "Cancel" }).click();
    assert.deepEqual([existsSync(sign), readdirSync(folder)], [false, before]);

    await window.pressF5();
    await window.page.locator(".monaco-dialog-box .monaco-button", { hasText: /^Trust/ }).click();
    await window.chooseSimulator();
    await window.see(".repl .monaco-list-row", "The bridge is connected");
    await window.stopDebugging();
    assert.ok(existsSync(sign));
    await window.command("View: Toggle Problems");
    await window.see(PROBLEM, "Fired");
    await window.page.locator(PROBLEM, { hasText: "Cannot find" }).waitFor({ state: "detached" });
  });
});
