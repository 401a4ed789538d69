// Runs on Linux from launch.test.ts, and under Wine.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { builtPlatforms } from "../../server/project/build";
import { writePbo } from "../../server/project/pbo";
import { Editor } from "../support/dap-client";
import { folderWith, writeFiles } from "../support/disk";
import { madeUpSteam } from "../support/steam";

export const PORT = "-port=42302";

export const everything = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name !== "arguments.json")
    .sort();

export const startedIn = (folder) => JSON.parse(readFileSync(join(folder, "arguments.json"), "utf8"));

export const patch = (name, ...required) =>
  `class CfgPatches { class ${name} { requiredAddons[] = ${JSON.stringify(required).replace("[", "{").replace("]", "}")}; }; };\n`;

export const packed = (prefix, files) =>
  writePbo({ prefix, files: new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])) });

const starting = (tag, file, stage) =>
  `class CfgFunctions { class ${tag} { class all { class start { file = "${file}"; ${stage} = 1; }; }; }; };`;

const KITE = {
  ".hemtt/project.toml": 'prefix = "kite"\nmainprefix = "z"\n',
  ".hemtt/launch.toml": `[default]
workshop = ["111"] # Wind
parameters = ["-name=hemtt", "-filePatching", "-noSound"]
[tail]
extends = "default"
optionals = ["tail"]
executable = "arma3diag_x64"`,
  "Addons/main/config.cpp":
    patch("kite_main", "A3_Data_F", "wind") + starting("kite", "\\z\\kite\\addons\\main\\Start.sqf", "preInit"),
  "Addons/main/Start.sqf":
    '// Flies.\r\nprivate _speed = getNumber (configFile >> "Wind" >> "speed");\r\nalive _speed;',
  "optionals/tail/$PBOPREFIX$": "z\\kite\\addons\\tail",
  "optionals/tail/config.cpp": patch("kite_tail") + starting("tail", "\\z\\kite\\addons\\tail\\start.sqf", "postInit"),
  "optionals/tail/start.sqf": 'diag_log ["tail", typeOf player];',
};

export function launchesAnAddon() {
  for (const target of ["game", "server"]) {
    it(`stops in a HEMTT project's addon in the ${target}, with its profile and a small mission`, async function () {
      // Under Proton the game loads the Windows library, which needs MinGW to build.
      if (target === "game" && !builtPlatforms().includes("win32") && !process.env.CI) this.skip();
      const steam = madeUpSteam();
      writeFiles(steam.workshop, {
        "111/Addons/Wind.pbo": packed("wind", { "config.cpp": `${patch("wind")}class Wind { speed = 7; };` }),
      });
      const editor = new Editor(folderWith(KITE), steam.env);
      const folders = [steam[target], steam.workshop, editor.project];
      const before = folders.map(everything);
      await editor.begin({ target, hemttProfile: "tail", args: [PORT, "-name=mine"] }, () =>
        editor.breakAt("Addons/main/Start.sqf", 3),
      );
      assert.equal((await editor.stopped()).at[0], "Start.sqf:3");
      assert.equal(await editor.evaluate("_speed"), "7");
      await editor.ask("continue", { threadId: 1 });
      await editor.sees(target === "game" ? /\["tail","B_Soldier_F"\]/ : /\["tail",""\]/);
      const { source, line } = editor.bodies("output").find((one) => one.source);
      assert.deepEqual([source.path, line], [join(editor.project, "Addons/main/Start.sqf"), 3]);
      assert.match(editor.output, /Leaving out -filePatching[^]*There is no mission, so a small one/);
      if (target === "game" && process.platform === "win32")
        assert.match(editor.output, /Started .*arma3diag_x64\.exe/);

      const { args, serverConfig } = startedIn(steam[target]);
      const mods = args.filter((arg) => arg.startsWith("-mod=")).map((arg) => basename(arg.replaceAll("\\", "/")));
      assert.match(mods.join(" "), /^-mod=(@\w+_[\da-f]{8}) \S*111 -mod=\1_\w+$/);
      assert.deepEqual(args.slice(-3), ["-noSound", PORT, "-name=mine"]);
      assert.ok(args.includes("-noFreezeCheck"));
      if (target === "server") assert.match(serverConfig, /difficulty = "Regular"/);
      await editor.finish();
      assert.deepEqual(folders.map(everything), before);
    });
  }
}
