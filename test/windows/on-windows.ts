import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findArma } from "../../server/debug/launch/steam";
import { inPostInit, projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";
import { checkJson, cli, folderWith } from "../support/disk";
import { startServer } from "../support/lsp-client";

// Runs inside node.exe, from windows.test.ts.
describe("Windows paths", () => {
  stopGamesAfterEach();
  stopAdaptersAfterEach();
  const files = {
    "Sub Dir/Names.hpp": '#define NAME "Fired"',
    "Sub Dir/Мой.sqf": '#include "..\\SUB DIR\\names.HPP"\naddMissionEventHandler [NAME, {}];',
  };

  it("are accepted by check with backslashes and in any case", () => {
    const folder = folderWith(files);
    assert.match(folder, /^[A-Z]:\\/);
    const { diagnostics } = checkJson(folder, `${folder[0].toLowerCase()}${folder.slice(1)}\\Sub Dir`);
    assert.deepEqual(
      diagnostics.map(({ file, code }) => [file, code]),
      [["Sub Dir/Мой.sqf", "wrong-family"]],
    );
  });

  it("are answered by the server in the client's own spelling", async () => {
    const folder = folderWith(files);
    const server = await startServer(folder);
    const uri = pathToFileURL(join(folder, "Sub Dir/Мой.sqf")).href.replace(
      /\/([A-Z]):/,
      (_, drive) => `/${drive.toLowerCase()}%3A`,
    );
    const published = new Promise((resolve) =>
      server.connection.onNotification(
        "textDocument/publishDiagnostics",
        (params) => params.uri === uri && resolve(params),
      ),
    );
    await server.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "sqf", version: 1, text: files["Sub Dir/Мой.sqf"] },
    });
    assert.deepEqual(
      (await published).diagnostics.map(({ code }) => code),
      ["wrong-family"],
    );
    await server.stop();
  });

  it("work for init, check, simulate and build", () => {
    const folder = folderWith();
    for (const args of [
      ["init"],
      ["check"],
      ["simulate", "--script", "test\\scenario.sqf", "--deadline", "10000"],
      ["build"],
    ]) {
      const { status, stderr } = cli(folder, ...args);
      assert.equal(status, 0, stderr);
    }
  });

  it("work in a debug session", async () => {
    const editor = new Editor(projectWith(inPostInit(""), { "m.VR/init.sqf": "\ndiag_log 1;" }, { mission: "m.VR" }));
    await editor.begin({}, () => editor.breakAt("M.vr\\INIT.sqf", 2));
    assert.deepEqual((await editor.stopped()).at, ["init.sqf:2"]);
  });

  it("lead to a Node that the mod includes", async () => {
    const beforeStart = (mod) => copyFileSync(process.execPath, join(mod, "host", "node.exe"));
    const { log } = await startGame(inPostInit("console.log(process.execPath)"), {
      bridge: { node: undefined },
      beforeStart,
    });
    assert.match(log[0], /\\host\\node\.exe$/);
  });

  it("lead to the game in Steam's libraries", () => {
    const library = folderWith({
      "steamapps/appmanifest_107410.acf": '"installdir" "Arma 3"',
      "steamapps/common/Arma 3/arma3_x64.exe": "",
    });
    process.env["ProgramFiles(x86)"] = folderWith({
      "Steam/steamapps/libraryfolders.vdf": `"path" "${library.replaceAll("\\", "\\\\")}"`,
    });
    assert.equal(findArma("game").executable, `${library}\\steamapps\\common\\Arma 3\\arma3_x64.exe`);
  });
});
