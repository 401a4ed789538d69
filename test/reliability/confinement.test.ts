import assert from "node:assert/strict";
import { readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { NO_PROFILE } from "../../server/debug/launch/hemtt";
import { RunFolders } from "../../server/debug/launch/run-folders";
import { folderWith, writeFiles } from "../support/disk";
import { pbo } from "../support/pbo";
import { startMission } from "../support/simulator";
import { stage } from "../support/staging";

const SECRET = "#define SECRET 7\nleaked = 7;";

/** A mission, a source mod and a built one, with files beside them that nothing packed may reach. */
function scene() {
  const top = folderWith({ "secret.hpp": SECRET, "@built/addons/secret.hpp": SECRET, "mod/secret.hpp": SECRET });
  const ways = [
    ...["..\\secret.hpp", "..\\..\\..\\secret.hpp", "../../../secret.hpp", ".. \\secret.hpp"],
    ...["\\..\\secret.hpp", "\\..\\..\\secret.hpp", "\\kite\\..\\secret.hpp", "\\own\\..\\..\\secret.hpp"],
    ...["\\a3\\..\\..\\secret.hpp", "C:\\secret.hpp", `\\\\?\\${top}\\secret.hpp`, join(top, "secret.hpp")],
  ];
  const headers = Object.fromEntries(ways.map((way, at) => [`${at}.hpp`, `#include "${way}"\n`]));
  const entries = Object.fromEntries(
    [...ways, "con", "sub\\nul.hpp", "a.hpp:stream"].map((way) => [way, "inside = 1;"]),
  );
  return { top, ways, headers, entries };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

describe("a packed file names no path outside itself", () => {
  it("in the simulator", () => {
    const { top, ways, headers, entries } = scene();
    writeFiles(top, {
      "@built/addons/kite.pbo": pbo("kite", headers),
      "@built/addons/names.pbo": pbo("..\\..", entries),
      "mod/addons/own/config.cpp": "",
      "mod/include/a3/a.hpp": "",
      "m.VR/init.sqf": "",
    });
    const { run } = startMission({ mission: join(top, "m.VR"), mods: [join(top, "@built"), join(top, "mod")] });
    for (const [at, way] of ways.entries()) {
      assert.equal(run(`fileExists "${way}"`), "false", way);
      assert.doesNotMatch(run(`preprocessFile "\\kite\\${at}.hpp"`), /leaked/, way);
    }
    assert.equal(run('[loadFile "\\names\\con", fileExists "\\kite\\0.hpp"]'), '["inside = 1;",true]');
  });

  it("in staging, whose mission goes to every player", () => {
    const { top, ways, headers, entries } = scene();
    writeFiles(top, {
      "@built/addons/kite.pbo": pbo("kite", headers),
      "@built/addons/names.pbo": pbo("a3", entries),
      "mod/intercept.json": '{ "includePaths": ["../@built"] }',
      "mod/addons/own/$PBOPREFIX$": "own",
      "mod/include/a3/a.hpp": "",
      "mod/m.VR/init.sqf": [...ways.map((_, at) => `\\kite\\${at}.hpp`), "\\a3\\sub\\nul.hpp", "\\a3\\con"]
        .map((path) => `#include "${path}"\n`)
        .join(""),
    });
    const before = filesIn(top);
    const { played, to, bridge } = stage(join(top, "mod"), { mission: "m.VR" });
    assert.equal(readdirSync(join(played, "intercept_includes")).length, ways.length);
    for (const path of [played, to, bridge].flatMap(filesIn)) {
      assert.doesNotMatch(readFileSync(path, "latin1"), /leaked/, path);
      assert.doesNotMatch(path, /[\\/](con|nul\.hpp)$/);
    }
    assert.deepEqual(filesIn(top), before);
  });

  it("among a Linux server's links", function () {
    if (process.platform === "win32") this.skip();
    const built = folderWith({ "Addons/Kite.pbo": pbo("..\\..\\up", scene().entries) });
    const server = folderWith();
    const folders = new RunFolders(
      { project: { modName: "kite", plugins: [] }, profile: NO_PROFILE },
      { target: "server" },
      { kind: "linux", folder: server },
      { mods: [{ path: built, kind: "built" }] },
    );
    const addons = join(server, folders.mods[0], "addons");
    assert.deepEqual(
      readdirSync(addons).map((name) => [name, readlinkSync(join(addons, name))]),
      [["kite.pbo", join(built, "Addons/Kite.pbo")]],
    );
    folders.remove();
    assert.deepEqual([readdirSync(server), readdirSync(join(built, "Addons"))], [[], ["Kite.pbo"]]);
  });
});
