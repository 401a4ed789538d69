import { join } from "node:path";
import { BANK_PROJECT } from "../support/bank-project";
import { CHECKOUT, cli, folderWith, writeFiles } from "../support/disk";
import { editorForSuite } from "./set-up";

const LINE = ".editor-instance .view-line";

describe("a plugin and its mission in VS Code", () => {
  const open = editorForSuite();

  async function rename(window, line, column, name) {
    await window.goTo(line, column);
    await window.until(() => window.press("F2"), ".rename-box input:focus");
    await window.press("Control+A");
    await window.type(name);
    await window.press("Enter");
  }

  it("renames shared names from TypeScript, and leaves the others to TypeScript", async () => {
    const folder = join(folderWith(), "bank");
    cli(CHECKOUT, "init", folder);
    const plugin = `${BANK_PROJECT["src/plugin.ts"]}const OPENED = "bank_opened" as const;\nexport const open = () => cba.emit(OPENED);\n`;
    const init = `${BANK_PROJECT["town.VR/init.sqf"]}["bank_opened", {}] call CBA_fnc_addEventHandler;\n`;
    const window = await open(
      writeFiles(folder, { ...BANK_PROJECT, "src/plugin.ts": plugin, "town.VR/init.sqf": init }),
    );
    await window.openFile("src", "plugin.ts");
    // Only TypeScript's own server says this, so it is up, and competes for what follows.
    await window.goTo(13, 13);
    await window.until(() => window.press("Control+K", "Control+I"), ".monaco-hover", "const timer");
    await window.press("Escape");

    await rename(window, 13, 13, "saver");
    await window.see(LINE, /clearInterval\(saver\)/);
    await rename(window, 9, 18, "bank_fnc_cash");
    await window.see(LINE, /expose\("bank_fnc_cash"/);
    await rename(window, 11, 16, "bank_spent");
    await window.see(LINE, /cba\.on\("bank_spent"/);
    await rename(window, 20, 20, "bank_ready");
    await window.see(LINE, /"bank_ready"\sas\sconst/);

    await window.openFile("town.VR", "init.sqf");
    await window.see(LINE, /call\sbank_fnc_cash;/);
    await window.see(LINE, /\["bank_spent",/);
    await window.see(LINE, /\["bank_ready",/);
    await window.press("Control+End");
    await window.type("\n".repeat(8));
    await window.type("[player] call bank_fnc_cash;");
    await window.see(".editor-instance .squiggly-warning");
    await window.press("Escape", "ArrowLeft", "ArrowLeft");
    await window.until(() => window.press("Control+K", "Control+I"), ".monaco-hover", "uid must be a String");
    await window.see(".monaco-hover", "It is async");
    await window.screenshot("exposed");
  });
});
