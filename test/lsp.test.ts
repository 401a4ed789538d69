import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { folderWith, writeFiles } from "./support/disk";
import { startServer } from "./support/lsp-client";

const at = (line, character) => ({ line, character });

describe("language server process", () => {
  let server;
  afterEach(async () => assert.equal(await server.stop(), 0));

  it("serves a client that has no optional capability", async () => {
    server = await startServer(folderWith());
    await server.open("a.sqf", 'hint "😀";\r\nplayer addEventHandler ["Fird", {_this#1}];');
    const [diagnostic] = await server.diagnostics("a.sqf", "unknown-event");
    assert.deepEqual(diagnostic.range, { start: at(1, 25), end: at(1, 29) });

    const [fix] = await server.ask("codeAction", "a.sqf", {
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
    const [edit] = fix.arguments[0].changes[server.uri("a.sqf")];
    await server.change("a.sqf", { range: edit.range, text: edit.newText });
    await server.diagnostics("a.sqf");

    assert.match((await server.ask("hover", "a.sqf", { position: at(1, 27) })).contents.value, /Fired \[unit/);
    const hints = await server.ask("inlayHint", "a.sqf", { range: { start: at(0, 0), end: at(2, 0) } });
    assert.deepEqual(
      hints.map(({ label }) => label),
      ["weapon"],
    );
    assert.equal((await server.ask("signatureHelp", "a.sqf", { position: at(1, 32) })).activeParameter, 1);

    await server.change("a.sqf", { text: 'addMissionEventHandler [""]' });
    const { items } = await server.ask("completion", "a.sqf", { position: at(0, 25) });
    assert.equal(items.find(({ label }) => label === "EachFrame").textEdit.newText, 'EachFrame", {\n\t\n}');
  });

  it("gives a list's range once to a client that takes it so", async () => {
    server = await startServer(folderWith(), {
      textDocument: { completion: { completionList: { itemDefaults: ["editRange"] } } },
    });
    await server.open("a.sqf", "a = 1;\nplayer setDam");
    const { items, itemDefaults } = await server.ask("completion", "a.sqf", { position: at(1, 13) });
    assert.deepEqual(itemDefaults, { editRange: { start: at(1, 7), end: at(1, 13) } });
    const { textEdit, textEditText } = items.find(({ label }) => label === "setDamage");
    assert.deepEqual([textEdit, textEditText], [undefined, "setDamage"]);
  });

  it("sends snippets to a client that takes them, and documents a command on request", async () => {
    server = await startServer(folderWith(), {
      textDocument: { completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } } },
    });
    await server.open("a.sqf", 'addMissionEventHandler [""];\nsetDam');
    const { items } = await server.ask("completion", "a.sqf", { position: at(0, 25) });
    assert.equal(items.find(({ label }) => label === "EachFrame").textEdit.newText, 'EachFrame", {\n\t$0\n}');
    const command = (await server.ask("completion", "a.sqf", { position: at(1, 6) })).items.find(
      ({ label }) => label === "setDamage",
    );
    assert.match(
      (await server.connection.sendRequest("completionItem/resolve", command)).documentation.value,
      /wiki\/setDamage/,
    );
  });

  it("publishes an edited function ahead of its many users, with no finding that is out of date", async () => {
    const users = Array.from({ length: 20 }, (_, at) => [`user${at}.sqf`, "[1] call my_fnc_run;"]);
    const handler = 'addMissionEventHandler ["EachFrame", my_fnc_tick];';
    const text = (tick, event) =>
      `my_fnc_run = {};\nmy_fnc_tick = {${tick}};\nplayer addEventHandler ["${event}", {}];`;
    server = await startServer(
      folderWith({ ...Object.fromEntries(users), "b.sqf": handler, "a.sqf": text("", "Fired") }),
    );
    await server.open("a.sqf", text("", "Fired"));
    await server.diagnostics("a.sqf");
    const publishedAfter = async (changed) => {
      const before = server.history.length;
      await server.change("a.sqf", { text: changed });
      await server.ask("references", "a.sqf", { position: at(0, 0), context: { includeDeclaration: true } });
      return server.history.slice(before).map(({ diagnostics }) => diagnostics.map(({ code }) => code).join());
    };
    assert.deepEqual(await publishedAfter(text('params ["_a"]; hint _a', "Fird")), [
      "unknown-event",
      "callback-arity,unknown-event",
    ]);
    assert.deepEqual(await publishedAfter(text("", "Fired")), ["", ""]);
  });

  it("reports a broken intercept.json until it is mended, and checks meanwhile", async () => {
    const folder = folderWith({ "intercept.json": '{"rules": 1}', "a.sqf": 'player addEventHandler ["Fird", {}];' });
    server = await startServer(folder);
    await server.diagnostics("intercept.json", "project-file");
    await server.diagnostics("a.sqf", "unknown-event");
    await server.open("intercept.json", '{"rules": {"unknown-event": "off"}}', "jsonc");
    await server.diagnostics("intercept.json");
    await server.diagnostics("a.sqf");
  });

  it("notices files that come and go outside the editor", async () => {
    const folder = folderWith({ "a.sqf": '#include "n.hpp"\naddMissionEventHandler [NAME, {}];', "b.sqf": "1 1" });
    server = await startServer(folder, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
    await server.diagnostics("b.sqf", "syntax");
    const tell = (name, type) =>
      server.connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: [{ uri: server.uri(name), type }],
      });
    writeFiles(folder, { "n.hpp": '#define NAME "Fired"' });
    await tell("n.hpp", 1);
    await server.diagnostics("a.sqf", "wrong-family");
    rmSync(join(folder, "b.sqf"));
    await tell("b.sqf", 3);
    await server.diagnostics("b.sqf");
  });

  it("watches by itself for a client that cannot", async () => {
    const folder = folderWith({ "a.sqf": "1 1" });
    server = await startServer(folder);
    await server.diagnostics("a.sqf", "syntax");
    const writing = setInterval(() => writeFiles(folder, { "a.sqf": "1" }), 100);
    await server.diagnostics("a.sqf").finally(() => clearInterval(writing));
  });

  it("checks a document that has no file", async () => {
    server = await startServer(folderWith());
    const textDocument = {
      uri: "untitled:Untitled-1",
      languageId: "sqf",
      version: 1,
      text: 'addMissionEventHandler ["',
    };
    await server.connection.sendNotification("textDocument/didOpen", { textDocument });
    const { items } = await server.connection.sendRequest("textDocument/completion", {
      textDocument,
      position: at(0, 25),
    });
    assert.ok(items.some(({ label }) => label === "EachFrame"));
  });
});
