import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "../../server/debug/launch/command-line";
import { readLogLine } from "../../server/debug/launch/rpt";
import { builtPlatforms } from "../../server/project/build";
import { nextFrameTime } from "../../server/simulator/stand-in";
import { inPostInit, projectWith } from "../support/bridge";
import { Editor, eventually, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith } from "../support/disk";
import { madeUpSteam } from "../support/steam";
import { everything, launchesAnAddon, patch, PORT, startedIn } from "./addon-launch";

const project = () =>
  projectWith(
    inPostInit('console.log("plugin up");'),
    { "m.VR/mission.sqm": "", "m.VR/init.sqf": 'diag_log "é";\nalive 1;' },
    { name: "kite", mission: "m.VR" },
  );
const isRunning = (id) => existsSync(`/proc/${id}`) && !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));

describe("command lines", () => {
  const plan = { modName: "@kite_1", missionName: "kite_1.VR", args: ["-name=a b; c"] };
  const client = [
    "-debug",
    "-noFreezeCheck",
    "-skipIntro",
    "-noSplash",
    "-noPause",
    "-window",
    "-world=empty",
    "-showScriptErrors",
    "-init=playMission['','kite_1.VR',true]",
    "-name=a b; c",
  ];
  const steam = ["-applaunch", "107410", "-nolauncher", "-mod=@kite_1", "-mod=Z:\\my mods\\@cba", ...client];
  for (const [target, kind, mod, program, args] of [
    ["game", "windows", "D:\\my mods\\@cba", "exe", ["-mod=@kite_1", "-mod=D:\\my mods\\@cba", ...client]],
    [
      "server",
      "windows",
      "@cba",
      "exe",
      [
        "-mod=@kite_1",
        "-mod=@cba",
        "-debug",
        "-noFreezeCheck",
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
      [
        "-mod=@kite_1",
        "-mod=@cba",
        "-debug",
        "-noFreezeCheck",
        "-config=@kite_1/server.cfg",
        "-autoInit",
        "-name=a b; c",
      ],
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

describe("the simulator's clock in a session", () => {
  it("makes up for late timers, and not for a pause", () => {
    let [due, now] = [0, 0];
    for (let frame = 0; frame < 36_000; frame++) now = Math.max(now, (due = nextFrameTime(due, now))) + (frame % 15);
    assert.equal(Math.round(now / 1000), 600);
    assert.ok(nextFrameTime(due, now + 5000) > now + 5000);
  });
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

      const { id, args } = startedIn(steam[target]);
      assert.equal(args.at(-1), "$(touch pwned)");
      await editor.finish();
      await eventually(() => !isRunning(id));
      assert.deepEqual(everything(steam[target]), before);
    });
  }

  launchesAnAddon();

  it("stops in a CBA mod in the simulator without CBA, and says what was missing, each thing once", async () => {
    const folder = folderWith({
      "addons/main/$PBOPREFIX$": "kite",
      "addons/main/config.cpp": `${patch("kite", "cba_main")}
        class Extended_PreInit_EventHandlers { kite = "['\\kite\\fnc_fly.sqf', 'kite_fnc_fly'] call CBA_fnc_compileFunction"; };
        class Extended_PostInit_EventHandlers { class kite { serverInit = "call compileScript ['\\kite\\XEH_postInit.sqf']"; }; };`,
      "addons/main/fnc_fly.sqf": "count getDLCs 0",
      "addons/main/XEH_postInit.sqf":
        'call kite_fnc_fly;\ndiag_log ["dedicated", isDedicated];\ncall CBA_fnc_log;\ncall CBA_fnc_log;\n0 spawn { sleep 0.1; call kite_fnc_fly; call BIS_fnc_arsenal };',
    });
    const editor = new Editor(folder, madeUpSteam().env);
    await editor.begin({ role: "dedicated" }, () => editor.breakAt("addons/main/XEH_postInit.sqf", 2));
    assert.equal((await editor.stopped()).at[0], "XEH_postInit.sqf:2");
    await editor.sees(/CBA_A3 \(450814997\), which the addon kite[^]*with "mods"[^]*neutral values: getDLCs\./);
    await editor.ask("continue", { threadId: 1 });
    await editor.sees(/\["dedicated",true\][^]*did nothing: BIS_fnc_arsenal\./);
    assert.deepEqual(editor.output.match(/getDLCs|CBA_fnc_log/g), ["getDLCs", "CBA_fnc_log"]);
  });

  it("runs without probes for noDebug, and strictly if told to", async () => {
    const editor = new Editor(folderWith({ "init.sqf": "diag_log str {a = 1};\ngetDLCs 0;" }));
    await editor.begin({ noDebug: true, stubMissing: false }, () => editor.breakAt("init.sqf", 1));
    await editor.sees(/\{a = 1\}[^]*With "stubMissing" the script would go on/);
    assert.deepEqual([editor.bodies("stopped"), everything(editor.project)], [[], ["init.sqf"]]);
  });

  it("plays a bare mission's folder on the terrain that is named, and ends when the game is closed", async () => {
    const steam = madeUpSteam();
    const editor = new Editor(folderWith({ "init.sqf": "" }), steam.env);
    await editor.begin({ target: "server", world: "Tanoa", args: [PORT] });
    assert.match(startedIn(steam.server).serverConfig, /template = "\w+\.Tanoa"/);
    assert.match(editor.output, /has no mission\.sqm, so its copy has one/);
    process.kill(startedIn(steam.server).id);
    await eventually(() => editor.bodies("terminated").length > 0);
    assert.deepEqual(everything(steam.server), ["arma3server_x64"]);
  });

  for (const [name, attributes, message, env] of [
    ["no game", { target: "game" }, /not found.*"simulator"/, () => ({ HOME: folderWith() })],
    ["a wrong gamePath", { gamePath: "nowhere" }, /gamePath is .*nowhere/],
    ["a missing mission", { mission: "gone.VR" }, /gone\.VR does not exist/],
    ["a game that exits early", { args: [PORT, "-crash"] }, /exited with code 3 before the bridge connected/],
    ["no connection", { args: [PORT, "-battlEye"], timeout: 3 }, /likely cause is BattlEye/],
    ["a mod that Steam lacks", { mods: ["450814997"] }, /CBA_A3 \(450814997\).*is not in Steam's libraries/],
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
      args: [`-port="${socket.address().port}"`],
    });
    await assert.rejects(launched, /UDP port \d+ is taken/).finally(() => socket.close());
  });
});
