import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { CancellationTokenSource } from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import { folderWith } from "./support/disk";
import { spawnServer, startServer } from "./support/lsp-client";

const at = (line, character) => ({ line, character });
const FAULTY = 'private _u = 1;\nplayer addEventHandler ["Hit", { _u }];\nplayer addEventHandler ["Fird", {}];';
const FUNCTIONS = {
  "description.ext": 'class CfgFunctions { class my { class all { file = "fn"; class go {}; }; }; };',
  "fn/fn_go.sqf": '/* Goes *there*. */\nparams ["_to", ["_speed", 1]];',
};
const RICH = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [""] } } },
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: { valueSet: [1, 2] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
};

describe("language server protocol", () => {
  let server;
  afterEach(async () => {
    if (server) assert.equal(await server.stop(), 0);
    server = undefined;
  });

  it("refuses requests before initialize and after shutdown", async () => {
    const { connection, child } = spawnServer();
    const exited = new Promise((resolve) => child.once("exit", resolve));
    const symbols = () => connection.sendRequest("workspace/symbol", { query: "" });
    const initialize = () => connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    await assert.rejects(symbols(), { code: -32002 });
    await initialize();
    await assert.rejects(initialize(), { code: -32600 });
    assert.deepEqual(await symbols(), []);
    await connection.sendRequest("shutdown");
    await assert.rejects(symbols(), { code: -32600 });
    await connection.sendNotification("exit");
    assert.equal(await exited, 0);
    connection.dispose();
  });

  it("gives up a request that is cancelled while the workspace is read", async () => {
    const script = "call { private _a = [1, 2] apply { _x + 1 } };\n".repeat(1000);
    server = await startServer(
      folderWith(Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`${n}.sqf`, script]))),
    );
    const source = new CancellationTokenSource();
    const params = { textDocument: { uri: server.uri("0.sqf") }, position: at(0, 16), context: {} };
    const answer = server.connection.sendRequest("textDocument/references", params, source.token);
    source.cancel();
    await assert.rejects(answer, { code: -32800 });
  });

  it("sends a bare client plain text, whole labels and commands", async () => {
    server = await startServer(folderWith(FUNCTIONS));
    await server.open("a.sqf", `${FAULTY}\n[1, 2] call my_fnc_go;`);
    const [local, name] = await server.diagnostics("a.sqf", "undefined-local", "unknown-event");
    assert.deepEqual(Object.keys(local), ["range", "severity", "code", "source", "message"]);
    assert.match(local.message, /\na\.sqf:\d: /);
    assert.deepEqual((await server.ask("hover", "a.sqf", { position: at(3, 14) })).contents, {
      kind: "plaintext",
      value: "[_to, _speed = 1] call my_fnc_go -> Boolean\n\nGoes *there*.",
    });
    const { signatures } = await server.ask("signatureHelp", "a.sqf", { position: at(3, 4) });
    assert.deepEqual(signatures[0].parameters, [{ label: "_to" }, { label: "_speed = 1" }]);

    const [fix] = await server.ask("codeAction", "a.sqf", { range: name.range, context: { diagnostics: [] } });
    await server.connection.sendRequest("workspace/executeCommand", fix);
    const [{ edit }] = server.received("workspace/applyEdit");
    assert.deepEqual(edit.changes[server.uri("a.sqf")], [{ range: name.range, newText: "Fired" }]);
    await assert.rejects(
      server.ask("rename", "a.sqf", { position: at(3, 14), newName: "my_fnc_run" }),
      /fn_go.sqf must become fn_run.sqf, and this editor cannot rename files/,
    );
  });

  it("sends a rich client all that it declares", async () => {
    server = await startServer(folderWith(FUNCTIONS), RICH);
    await server.open("a.sqf", `${FAULTY}\nmy_f = { [1, 2] call my_fnc_go; myN = 1 };`);
    const [local, name] = await server.diagnostics("a.sqf", "undefined-local", "unknown-event");
    assert.ok(local.relatedInformation.length > 0);
    assert.match(name.codeDescription.href, /rules\.md#unknown-event$/);
    assert.equal((await server.ask("hover", "a.sqf", { position: at(3, 24) })).contents.kind, "markdown");
    const { signatures } = await server.ask("signatureHelp", "a.sqf", { position: at(3, 13) });
    assert.deepEqual(signatures[0].parameters[0].label, [1, 4]);

    const actions = (only) =>
      server.ask("codeAction", "a.sqf", { range: name.range, context: { diagnostics: [], only } });
    assert.equal((await actions(["quickfix"]))[0].edit.changes[server.uri("a.sqf")][0].newText, "Fired");
    assert.deepEqual(await actions(["refactor", "source.fixAll"]), []);

    const outer = (await server.ask("documentSymbol", "a.sqf")).at(-1);
    assert.deepEqual([outer.name, outer.range.end, outer.children[0].name], ["my_f", at(3, 41), "myN"]);
    const { documentChanges } = await server.ask("rename", "a.sqf", { position: at(3, 24), newName: "my_fnc_run" });
    assert.deepEqual(documentChanges.at(-1), {
      kind: "rename",
      oldUri: server.uri("fn/fn_go.sqf"),
      newUri: server.uri("fn/fn_run.sqf"),
    });
    await assert.rejects(server.ask("prepareRename", "a.sqf", { position: at(1, 2) }), /player is a command/);

    const [item] = await server.ask("prepareCallHierarchy", "a.sqf", { position: at(3, 24) });
    const [{ from, fromRanges }] = await server.connection.sendRequest("callHierarchy/incomingCalls", { item });
    assert.deepEqual([from.name, fromRanges[0].start.line], ["my_f", 3]);
    const { legend } = server.initialized.capabilities.semanticTokensProvider;
    const [line, column, length, type] = (await server.ask("semanticTokens/full", "a.sqf")).data;
    assert.deepEqual([line, column, length, legend.tokenTypes[type]], [0, 8, 2, "variable"]);
  });

  it("links VS Code to the line of a rule's heading", async () => {
    const experimental = { "interceptEvents/handlersChanged": true };
    server = await startServer(folderWith({ "a.sqf": "1 1" }), { ...RICH, experimental });
    const [{ codeDescription }] = await server.diagnostics("a.sqf", "syntax");
    const { fsPath, fragment } = URI.parse(codeDescription.href);
    assert.equal(readFileSync(fsPath, "utf8").split(/\r?\n/)[Number(fragment.slice(1)) - 1], "### syntax");
  });

  it("keeps VS Code from saving a closed Windows-1252 file as UTF-8 in a rename", async () => {
    const folder = folderWith({ "a.sqf": "myN = 1;", "b.sqf": Buffer.from("myN // déjà", "latin1") });
    server = await startServer(folder, { experimental: { "interceptEvents/handlersChanged": true } });
    const rename = () => server.ask("rename", "a.sqf", { position: at(0, 1), newName: "myM" });
    await assert.rejects(rename(), /Not in UTF-8.*b\.sqf/);
    await server.open("b.sqf", "myN // déjà");
    assert.equal(Object.keys((await rename()).changes).length, 2);
  });

  it("asks to hear of sources, of what they include and of their folders", async () => {
    const folder = folderWith({ "ai/a.sqf": '#include "b.defs"', "ai/b.defs": "", "art/c.paa": "" });
    server = await startServer(folder, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
    while (server.received("client/registerCapability").length < 2) await new Promise((go) => setTimeout(go, 50));
    const { watchers } = server.received("client/registerCapability")[1].registrations[0].registerOptions;
    const watched = watchers.flatMap(({ globPattern }) => globPattern.split(/[{},/]/));
    for (const name of ["sqf", "SQF", "defs", "description.ext", "$PBOPREFIX$", "ai"])
      assert.ok(watched.includes(name), name);
    for (const name of ["paa", "art"]) assert.ok(!watched.includes(name), name);
  });
});
