import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { URI } from "vscode-uri";
import { binarize } from "../support/binarize";
import { folderWith } from "../support/disk";
import { startServer } from "../support/lsp-client";
import { compressed, pbo } from "../support/pbo";

const SORT = '/*\n  Sorts a list.\n*/\nparams [["_list", [], [[]]]];\ncount _list';
const SCRIPT =
  '#include "\\a3\\functions_f\\keys.inc"\n[[]] call BIS_fnc_sortBy;\nDIK_A; execVM "\\a3\\functions_f\\fn_sortBy.sqf";\nsortB';
const at = (line, character) => ({ position: { line, character } });

async function start(capabilities) {
  const game = folderWith({
    "Dta/core.pbo": "damaged",
    "Addons/functions_f.pbo": pbo("a3\\functions_f", {
      "config.bin": binarize({ CfgFunctions: { A3: { tag: "BIS", Arrays: { file: "a3\\functions_f", sortBy: {} } } } }),
      "fn_sortBy.sqf": compressed(SORT),
      "keys.inc": "#define DIK_A 30\n",
    }),
  });
  const server = await startServer(folderWith({ "a.sqf": SCRIPT }), capabilities);
  const logged = [];
  server.connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  const settings = { interceptEvents: { gamePath: game } };
  await server.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  await server.open("a.sqf", SCRIPT);
  return { server, logged };
}

describe("the installed game in the editor", () => {
  it("completes and describes its functions, and opens read-only copies", async () => {
    const { server, logged } = await start();
    const { items } = await server.ask("completion", "a.sqf", at(3, 5));
    const item = items.find(({ label }) => label === "BIS_fnc_sortBy");
    const expected = "[_list: Array = []] call BIS_fnc_sortBy -> Number\n\nSorts a list.";
    assert.equal((await server.connection.sendRequest("completionItem/resolve", item)).documentation, expected);
    assert.equal((await server.ask("hover", "a.sqf", at(1, 14))).contents.value, expected);
    assert.match((await server.ask("signatureHelp", "a.sqf", at(1, 1))).signatures[0].label, /^\[_list/);

    const opened = async (line, character) =>
      URI.parse((await server.ask("definition", "a.sqf", at(line, character)))[0].uri).fsPath;
    const copy = await opened(1, 14);
    assert.equal(readFileSync(copy, "utf8"), SORT);
    assert.equal(statSync(copy).mode & 0o222, 0);
    assert.equal(await opened(2, 22), copy);
    assert.equal(readFileSync(await opened(2, 2), "utf8"), "#define DIK_A 30\n");
    assert.ok(
      logged.some((line) => line.includes("core.pbo")),
      logged.join(),
    );
    assert.equal(await server.stop(), 0);
    assert.ok(!existsSync(copy));
  });

  it("hands VS Code the text from the PBO, and answers in it, but renames nothing there", async () => {
    const { server } = await start({ experimental: { "interceptEvents/handlersChanged": true } });
    const [{ uri }] = await server.ask("definition", "a.sqf", at(1, 14));
    const ask = (method, more) => server.connection.sendRequest(method, { textDocument: { uri }, ...more });
    assert.match(uri, /^intercept-pbo:.*functions_f\.pbo\/fn_sortBy\.sqf$/);
    assert.equal(await ask("interceptEvents/packedText"), SORT);
    assert.equal((await ask("textDocument/definition", at(4, 8)))[0].range.start.line, 3);
    await assert.rejects(ask("textDocument/rename", { ...at(4, 8), newName: "_all" }), /packed in a PBO/);
    assert.equal(await server.stop(), 0);
  });
});
