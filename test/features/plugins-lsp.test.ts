import assert from "node:assert/strict";
import { BANK_PROJECT } from "../support/bank-project";
import { checkJson, folderWith } from "../support/disk";
import { startServer } from "../support/lsp-client";

const [PLUGIN, INIT] = ["src/plugin.ts", "town.VR/init.sqf"];
const at = (line, character) => ({ position: { line, character } });

describe("a plugin and its mission, through the real programs", () => {
  it("passes check", () => assert.deepEqual(checkJson(folderWith(BANK_PROJECT)).diagnostics, []));

  it("is served as one, with the plugin's unsaved text", async () => {
    const server = await startServer(folderWith(BANK_PROJECT));
    try {
      await server.open(INIT, BANK_PROJECT[INIT]);
      const [definition] = await server.ask("references", INIT, {
        ...at(0, 50),
        context: { includeDeclaration: true },
      });
      assert.deepEqual([definition.uri, definition.range.start], [server.uri(PLUGIN), { line: 8, character: 12 }]);
      const hover = async () => (await server.ask("hover", INIT, at(0, 50))).contents.value;
      assert.match(await hover(), /\[uid: string\] call bank_fnc_balance -> number/);

      await server.open(PLUGIN, BANK_PROJECT[PLUGIN].replace("uid: string", "uid: number"), "typescript");
      await server.diagnostics(INIT, "param-type");
      assert.match(await hover(), /\[uid: number\]/);
      await server.change(PLUGIN, { text: BANK_PROJECT[PLUGIN].replace("amount: number", "amount: string") });
      assert.match((await server.ask("hover", INIT, at(1, 5))).contents.value, /amount: string/);
      await server.change(PLUGIN, { text: BANK_PROJECT[PLUGIN].replace('"bank_fnc_balance', '"bank_fnc_cash') });
      await server.diagnostics(INIT, "missing-function");
      await server.change(PLUGIN, { text: BANK_PROJECT[PLUGIN] });
      await server.diagnostics(INIT);

      const { changes } = await server.ask("rename", PLUGIN, { ...at(10, 15), newName: "bank_spent" });
      assert.deepEqual(Object.keys(changes).sort(), [server.uri(PLUGIN), server.uri(INIT)]);
    } finally {
      await server.stop();
    }
  });
});
