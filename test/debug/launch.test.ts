import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "../../server/debug/launch/command-line";
import { readLogLine } from "../../server/debug/launch/rpt";
import { builtPlatforms } from "../../server/project/build";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith } from "../support/disk";
import { madeUpSteam } from "../support/steam";

const project = () =>
  projectWith(
    inPostInit('console.log("plugin up");'),
    { "m.VR/mission.sqm": "", "m.VR/init.sqf": 'diag_log "é";\nalive 1;' },
    { name: "kite", mission: "m.VR" },
  );
const everything = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name !== "arguments.json")
    .sort();
const isRunning = (id) => existsSync(`/proc/${id}`) && !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));
const PORT = "-port=42302";

describe("command lines", () => {
  const plan = { modName: "@kite_1", missionName: "kite_1.VR", args: ["-name=a b; c"] };
  const client = [
    "-debug",
    "-skipIntro",
    "-noSplash",
    "-noPause",
    "-window",
    "-world=empty",
    "-showScriptErrors",
    "-init=playMission['','kite_1.VR']",
    "-name=a b; c",
  ];
  const steam = ["-applaunch", "107410", "-nolauncher", "-mod=Z:\\my mods\\@cba", "-mod=@kite_1", ...client];
  for (const [target, kind, mod, program, args] of [
    ["game", "windows", "D:\\my mods\\@cba", "exe", ["-mod=D:\\my mods\\@cba", "-mod=@kite_1", ...client]],
    [
      "server",
      "windows",
      "@cba",
      "exe",
      [
        "-mod=@cba",
        "-mod=@kite_1",
        "-debug",
        "-config=@kite_1\\server.cfg",
        "-autoInit",
        "-profiles=C:\\A 3\\@kite_1\\profiles",
        "-name=a b; c",
      ],
    ],
    [
      "server",
      "linux",
      "@cba",
      "exe",
      ["-mod=@cba", "-mod=@kite_1", "-debug", "-config=@kite_1/server.cfg", "-autoInit", "-name=a b; c"],
    ],
    ["game", "proton", "/my mods/@cba", "steam", steam],
    [
      "game",
      "flatpak",
      "/my mods/@cba",
      "flatpak",
      ["run", "--filesystem=/my mods/@cba:ro", "com.valvesoftware.Steam", ...steam],
    ],
  ]) {
    it(`${target} on ${kind}`, () => {
      assert.deepEqual(
        commandLine({ ...plan, target, mods: [mod], installation: { kind, folder: "C:\\A 3", executable: "exe" } }),
        { program, args },
      );
    });
  }
});

describe("the game's report", () => {
  for (const [text, place] of [
    ["12:00:01 File C:\\My Docs\\m.VR\\init.sqf..., line 7", { path: "C:\\My Docs\\m.VR\\init.sqf", line: 7 }],
    [" 9:00:01 Файл \\z\\a\\fn_x.sqf [a_fnc_x], строка 12", { path: "\\z\\a\\fn_x.sqf", line: 12 }],
    ["\t[] L3 (mpmissions\\__cur_mp.VR\\a.sqf)", { path: "mpmissions\\__cur_mp.VR\\a.sqf", line: 3 }],
    ['12:00:01 "loaded a.sqf, took 3"', undefined],
  ]) {
    it(text, () => assert.deepEqual(readLogLine(text).place, place));
  }
});

describe("launching", function () {
  this.timeout(60_000);
  stopAdaptersAfterEach();
  before(function () {
    if (process.platform !== "linux") this.skip();
  });

  for (const target of ["game", "server"]) {
    it(`runs the ${target} from Steam's library, shows its log, and leaves nothing behind`, async function () {
      // Under Proton the game loads the Windows library, which needs MinGW to build.
      if (target === "game" && !builtPlatforms().includes("win32") && !process.env.CI) this.skip();
      const steam = madeUpSteam();
      const before = everything(steam[target]);
      const editor = new Editor(project(), steam.env);
      await editor.begin({ target, args: [PORT, "$(touch pwned)"] }, () => editor.breakAt("m.VR/init.sqf", 2));
      assert.deepEqual((await editor.stopped()).at, ["init.sqf:2"]);
      await editor.ask("continue", { threadId: 1 });
      await editor.sees(/9:00:00 "é"[^]*Zeile 2/);
      const { source, line } = editor.bodies("output").find((one) => one.source);
      assert.deepEqual([source.path, line], [join(editor.project, "m.VR/init.sqf"), 2]);
      assert.ok(editor.output.includes("plugin up") && !editor.output.includes("an earlier run"));

      const { id, args } = JSON.parse(readFileSync(join(steam[target], "arguments.json"), "utf8"));
      assert.equal(args.at(-1), "$(touch pwned)");
      await editor.finish();
      await eventually(() => !isRunning(id));
      assert.deepEqual(everything(steam[target]), before);
    });
  }

  it("ends the session when the game is closed", async () => {
    const steam = madeUpSteam();
    const editor = await new Editor(project(), steam.env).begin({ target: "server", args: [PORT] });
    process.kill(JSON.parse(readFileSync(join(steam.server, "arguments.json"), "utf8")).id);
    await eventually(() => editor.bodies("terminated").length > 0);
    assert.deepEqual(everything(steam.server), ["arma3server_x64"]);
  });

  for (const [name, attributes, message, env] of [
    ["no game", { target: "game" }, /not found.*"simulator"/, () => ({ HOME: folderWith() })],
    ["a wrong gamePath", { gamePath: "nowhere" }, /gamePath is .*nowhere/],
    ["a missing mission", { mission: "gone.VR" }, /gone\.VR does not exist/],
    ["a game that exits early", { args: [PORT, "-crash"] }, /exited with code 3 before the bridge connected/],
    ["no connection", { args: [PORT, "-battlEye"], timeout: 3 }, /likely cause is BattlEye/],
    ["arguments that are no list", { args: "-a -b" }, /must be a list/],
  ]) {
    it(`names the cause for ${name}`, async () => {
      const steam = madeUpSteam();
      await assert.rejects(
        new Editor(project(), env?.() ?? steam.env).begin({ target: "server", ...attributes }),
        message,
      );
      assert.deepEqual(everything(steam.server), ["arma3server_x64"]);
    });
  }

  it("names a port that is taken", async () => {
    const socket = createSocket("udp4").bind(0, "127.0.0.1");
    await once(socket, "listening");
    const launched = new Editor(project(), madeUpSteam().env).begin({
      target: "server",
      args: [`-port=${socket.address().port}`],
    });
    await assert.rejects(launched, /UDP port \d+ is taken/).finally(() => socket.close());
  });
});
