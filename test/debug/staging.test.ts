import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { firstIdsOf } from "../../server/debug/staging/numbering";
import { packMission } from "../../server/debug/staging/scripts";
import { FileCache } from "../../server/disk/cache";
import { disk, toPath } from "../../server/disk/disk";
import { readPbo } from "../../server/project/pbo";
import { addonsIn } from "../../server/workspace/addons";
import { Files } from "../../server/files/files";
import { binarize } from "../support/binarize";
import "../support/cache";
import { folderWith, writeFiles } from "../support/disk";
import { pbo } from "../support/pbo";
import { startMission } from "../support/simulator";
import { stage } from "../support/staging";

const raw = String.raw;
const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
const contentsOf = (folder) => filesIn(folder).map((name) => [name, fs.readFileSync(join(folder, name), "latin1")]);
const packed = (mod, name) => readPbo(fs.readFileSync(join(mod, "addons", name)));

const KITE = {
  ".hemtt/project.toml": `name = "Kite"\nprefix = "kite"\nmainprefix = "z"\n[files]\ninclude = ["python/**"]\nexclude = ["*.psd", "*.hpp", "*.cpp"]`,
  "addons/main/config.cpp": `#include "macros.hpp"\n#pragma hemtt suppress pw3_padded_arg\nclass CfgPatches { class kite_main { wind = WIND; }; };`,
  "addons/main/macros.hpp": `#include "\\x\\wind\\addons\\main\\wind.hpp" // far\r\n#include "../../shared/line.hpp"\r\n#include "\\a3\\ui_f\\sizes.inc"\r\n`,
  "addons/main/fly.sqf": `#include "macros.hpp"\n#include "..\\..\\shared\\steps.inc"\n[WIND, LINE, SIZE, kite_steps, __LINE__]`,
  "addons/tail/$PBOPREFIX$.txt": "// Nested\nprefix=Z\\Kite\\addons\\main\\tail\nversion=1",
  "addons/tail/fly.sqf": `#include "\\z\\kite\\addons\\main\\macros.hpp"\nWIND`,
  "include/x/wind/addons/main/wind.hpp": `#include "speed.hpp"`,
  "include/x/wind/addons/main/speed.hpp": "#define WIND 1",
  "include/a3/ui_f/sizes.inc": "#define SIZE 3",
  "shared/line.hpp": "#define LINE 2",
  "shared/steps.inc": "kite_steps = 4;\n",
};
const FLY = raw`call compileScript ["\z\kite\addons\main\fly.sqf"]`;

describe("staging", () => {
  it("knows a scenario that is named in another case for the mission's own file", () => {
    const folder = folderWith({ "m.VR/Tests/Go.sqf": "a = 1;" });
    const { script, played, probed } = stage(folder, {
      mod: false,
      mission: "m.VR",
      script: join(folder, "m.VR/tests/go.sqf"),
    });
    assert.deepEqual([script, [...probed]], [join(played, "Tests/Go.sqf"), ["m.VR/Tests/Go.sqf"]]);
  });

  it("packs a HEMTT project as HEMTT would, from its sources, and changes none of them", () => {
    const model = Buffer.alloc(5 << 20, "model");
    const folder = folderWith({
      ...KITE,
      "addons/main/addon.toml": `[files]\nexclude = ["drafts/**/*"]`,
      "addons/main/config.bin": "stale",
      "addons/main/fly.SQFC": "stale",
      "addons/main/only.sqfc": "compiled",
      "addons/main/data/Kite.p3d": model,
      "addons/main/data/kite.psd": "",
      "addons/main/drafts/old.sqf": "",
      "addons/main/kite.biprivatekey": "",
      "addons/kite_main.pbo": pbo(raw`z\kite\addons\main`, { "fly.sqf": "old" }),
      "addons/Sounds.pbo": pbo("sounds", { "a.ogg": "" }),
      "optionals/lights/config.cpp": "",
      "optionals/flags/config.cpp": "",
      "mod.cpp": "",
      "kite_x64.dll": "",
      "python/deep/run.py": "",
      "tools/build.py": "",
    });
    const before = contentsOf(folder);
    const { to, notes, probed } = stage(folder, { optionals: ["lights"] });
    assert.deepEqual(filesIn(to), [
      ...["kite_lights", "kite_main", "kite_tail", "sounds"].map((name) => `addons/${name}.pbo`),
      ...["include/a3/ui_f/sizes.inc", "kite_x64.dll", "mod.cpp", "python/deep/run.py"],
    ]);
    const { prefix, files } = packed(to, "kite_main.pbo");
    assert.equal(prefix, raw`z\kite\addons\main`);
    assert.equal(packed(to, "kite_lights.pbo").prefix, raw`z\kite\addons\lights`);
    assert.deepEqual(
      [...files.keys()].filter((name) => !name.startsWith("intercept_includes")),
      ["config.cpp", raw`data\Kite.p3d`, "fly.sqf", "macros.hpp", "only.sqfc"],
    );
    assert.ok(files.get(raw`data\Kite.p3d`).equals(model));
    assert.match(String(files.get("config.cpp")), /^\/\/#pragma/m);
    const bytes = fs.readFileSync(join(to, "addons/kite_main.pbo"));
    assert.deepEqual(bytes.subarray(-20), createHash("sha1").update(bytes.subarray(0, -21)).digest());
    assert.deepEqual([...probed].sort(), ["addons/main/fly.sqf", "addons/tail/fly.sqf", "shared/steps.inc"]);
    assert.deepEqual(notes, ["Packed 3 addons and reused 0."]);
    assert.deepEqual(contentsOf(folder), before);
    assert.throws(() => stage(folder, { optionals: ["bells"] }), /has no addon named bells in its optionals folder/);
  });

  it("brings along the headers that the game would miss, and leaves it those that it has", () => {
    const folder = folderWith(KITE);
    const alone = stage(folder);
    const game = startMission({ mods: [alone.to] });
    assert.equal(game.run(FLY), "[1,2,3,4,3]");
    assert.equal(game.run(raw`call compileScript ["\z\kite\addons\main\tail\fly.sqf"]`), "1");
    assert.equal(game.run(`getNumber (configFile >> "CfgPatches" >> "kite_main" >> "wind")`), "1");
    assert.equal(game.run(raw`fileExists "\x\wind\addons\main\wind.hpp"`), "false");
    assert.deepEqual(game.errors, []);
    const { files } = packed(alone.to, "kite_main.pbo");
    assert.match(
      String(files.get("macros.hpp")),
      /^#include "\\z\\.*" \/\/ far\r\n.*\r\n#include "\\a3\\ui_f\\sizes.inc"\r\n$/,
    );

    const at = (name) => toPath(join(folder, name));
    const steps = alone.gamePathOf(at("shared/steps.inc"));
    assert.ok(files.has(steps.replace("\\z\\kite\\addons\\main\\", "")));
    assert.equal(alone.gamePathOf(at("addons/main/fly.sqf")), raw`\z\kite\addons\main\fly.sqf`);
    for (const [path, name] of [
      [steps.toUpperCase(), "shared/steps.inc"],
      [raw`Z\KITE\Addons\main\FLY.sqf [kite_fnc_fly]`, "addons/main/fly.sqf"],
      [raw`\z\kite\addons\main\tail\fly.sqf...`, "addons/tail/fly.sqf"],
      [raw`\other\z\kite\addons\main\fly.sqf`, undefined],
    ])
      assert.equal(alone.paths.originalOf(path), name && at(name), path);

    const headers = { "wind.hpp": `#include "speed.hpp"`, "speed.hpp": "#define WIND 9" };
    const wind = folderWith({ "addons/wind_main.pbo": pbo(raw`x\wind\addons\main`, headers) });
    const beside = stage(folder, { loadedMods: [wind] });
    assert.equal(startMission({ mods: [wind, beside.to] }).run(FLY), "[9,2,3,4,3]");
    const fly = at("addons/main/fly.sqf");
    const included = beside.codebaseOf(fly).factsOf(fly).includes;
    assert.ok(included.some(({ target }) => target === `${toPath(wind)}/addons/wind_main.pbo/speed.hpp`));
  });

  it("names what the game will stumble over", () => {
    const folder = folderWith({
      "addons/a/config.cpp": `#define BOX(x) class A {x};\nBOX(\n#ifdef B\nb = 1;\n#endif\n)`,
      "addons/a/one.sqf": `#ifdef NEVER\n#include "idle.hpp"\n#endif\n#include "\\a3\\own.inc"\n#include "\\x\\gone\\gone.hpp"`,
    });
    writeFiles(folder, {
      "addons/loose/a.paa": "",
      "addons/b/config.cpp": `#if __has_include("\\late\\config.bin")\n#include "more.inc"\n#endif`,
      "addons/b/more.inc": "scope = 2;",
    });
    const twin = folderWith({ "addons/a.pbo": pbo("a", { "one.sqf": "" }) });
    const { notes, to } = stage(folder, { loadedMods: [twin] });
    assert.equal(String(packed(to, "b.pbo").files.get("more.inc")), "scope = 2;");
    assert.equal(notes.length, 5, notes.join("\n"));
    assert.match(notes[0], /loose is not staged: it has neither/);
    assert.match(notes[1], /a\.pbo has the prefix of a staged addon/);
    assert.match(notes[2], /config\.cpp:2: .*BOX.* reads this config as text.* no directive/);
    assert.match(notes[3], /one\.sqf:5: Cannot find the include "\\x\\gone\\gone.hpp"/);

    const plain = stage(folder, { withoutProbes: true });
    assert.ok(plain.notes.includes(notes[3]));
    assert.deepEqual(plain.probes.entries, []);
    assert.deepEqual(packed(plain.to, "a.pbo").files.get("one.sqf"), fs.readFileSync(join(folder, "addons/a/one.sqf")));
  });

  it("infers a prefix that no file states", () => {
    const folder = folderWith({
      "addons/core/config.cpp": raw`class A { file = "\Tag\Kite\core\functions"; icon = "tag\kite\art\a.paa"; b = "\a3\functions"; };`,
      "addons/core/functions/fn_a.sqf": "",
      "addons/art/config.cpp": "",
      "addons/art/a.paa": "",
      "addons/src/config.cpp": raw`class B { model = "\kite_models\frame"; };`,
      "addons/src/frame.p3d": "",
      "addons/ui/config.cpp": raw`#include "\tag\kite\core\config.cpp"`,
      "addons/group/Plain/config.cpp": "",
    });
    assert.deepEqual(
      addonsIn(new Files(disk), toPath(folder)).map(({ prefix }) => prefix),
      ["tag/kite/art", "tag/kite/core", "plain", "kite_models", "tag/kite/ui"],
    );
    const lone = stage(join(folder, "addons/core"));
    assert.deepEqual(filesIn(lone.to), ["addons/core.pbo"]);
    assert.equal(packed(lone.to, "core.pbo").prefix, raw`tag\kite\core`);
  });

  it("packs only what changed, also after damage to the cache, and does without one", () => {
    const shared = process.env.INTERCEPT_EVENTS_CACHE;
    const cache = (process.env.INTERCEPT_EVENTS_CACHE = folderWith());
    try {
      const folder = folderWith(KITE);
      const first = stage(folder);
      const second = stage(folder);
      assert.deepEqual(second.notes, ["Packed 0 addons and reused 2."]);
      assert.deepEqual(second.probes.entries, first.probes.entries);
      assert.deepEqual(contentsOf(second.to), contentsOf(first.to));

      fs.appendFileSync(join(folder, "addons/main/fly.sqf"), ";\nkite_more = 1;\n5");
      const edited = stage(folder);
      assert.deepEqual(edited.notes, ["Packed 1 addon and reused 1."]);
      assert.equal(edited.probes.all().length, first.probes.all().length + 2);
      assert.equal(startMission({ mods: [edited.to] }).run(FLY), "5");
      const whole = contentsOf(edited.to);

      for (const name of filesIn(cache).filter((one) => one.endsWith("content")))
        fs.writeFileSync(join(cache, name), fs.readFileSync(join(cache, name)).reverse());
      const mended = stage(folder);
      assert.deepEqual(mended.notes, ["Packed 2 addons and reused 0."]);
      assert.deepEqual(contentsOf(mended.to), whole);

      // A header that appears changes the analysis of files that are as they were.
      writeFiles(folder, { "addons/tail/new.sqf": `#include "\\x\\late.hpp"` });
      assert.match(stage(folder).notes[0], /late\.hpp/);
      writeFiles(folder, { "include/x/late.hpp": "" });
      assert.deepEqual(stage(folder).notes, ["Packed 1 addon and reused 1."]);

      process.env.INTERCEPT_EVENTS_CACHE = join(folder, "shared/line.hpp");
      assert.equal(startMission({ mods: [stage(folder).to] }).run(FLY), "5");
    } finally {
      process.env.INTERCEPT_EVENTS_CACHE = shared;
    }
  });

  it("keeps the cache small, by dropping what was unused for longest", () => {
    const home = join(process.env.INTERCEPT_EVENTS_CACHE, "small");
    for (const [age, key] of ["new", "old", "oldest but used"].entries()) {
      const before = fs.existsSync(home) ? fs.readdirSync(home) : [];
      new FileCache("small", 25).write([key], Buffer.alloc(10));
      const entry = fs.readdirSync(home).find((name) => !before.includes(name));
      fs.utimesSync(join(home, entry), 1000 - age, 1000 - age);
    }
    const abandoned = join(home, `${"0".repeat(64)}.ab`);
    fs.utimesSync(writeFiles(abandoned, { content: "" }), 1, 1);
    const cache = new FileCache("small", 25);
    cache.read(["oldest but used"]);
    cache.trim();
    assert.deepEqual(
      ["new", "old", "oldest but used"].map((key) => cache.read([key])?.length),
      [10, undefined, 10],
    );
    assert.ok(!fs.existsSync(abandoned));
  });

  it("gives groups ids that do not overlap, and that SQF holds exactly", () => {
    const groups = Array.from({ length: 500 }, (_, at) => ({ name: `addon${at}`, count: 1 + ((at * at) % 5000) }));
    const ranges = firstIdsOf(groups)
      .map((first, at) => [first, first + groups[at].count])
      .sort(([one], [other]) => one - other);
    assert.ok(ranges.every(([, end], at) => end <= (ranges[at + 1]?.[0] ?? 2 ** 24)));
  });

  it("copies what a mission needs, and can pack it", () => {
    const sqm = binarize({ version: 54 });
    const folder = folderWith({
      "Flight.VR/mission.sqm": sqm,
      "Flight.VR/init.sqf": `#include "..\\common\\wind.hpp"\nkite_wind = WIND;\ncall compileScript ["build\\Wall.sqf"];`,
      "Flight.VR/init.sqfc": "stale",
      "Flight.VR/build/Wall.sqf": `#include "..\\..\\common\\wind.hpp"\nkite_wall = WIND;`,
      "Flight.VR/build/@kite/intercept_events.cfg": "",
      "Flight.VR/heights.sqf": `kite_heights = [${"1234, ".repeat(20_000)}0];`,
      "Flight.VR/.git/HEAD": "",
      "Flight.VR/.env": "",
      "Flight.VR/lib/.git": "",
      "common/wind.hpp": "#define WIND 7",
      "linked/more.sqf": "kite_more = 1;",
    });
    fs.symlinkSync(join(folder, "linked"), join(folder, "Flight.VR/more"), "junction");
    fs.symlinkSync(folder, join(folder, "Flight.VR/loop"), "junction");
    const { played, notes, paths, probed, probes } = stage(folder, { mod: false, mission: "Flight.VR" });
    const names = filesIn(played);
    assert.deepEqual(
      names.map((name) => name.replace(/\/\w{8}_/, "/")),
      ["build/Wall.sqf", "heights.sqf", "init.sqf", "intercept_includes/wind.hpp", "mission.sqm", "more/more.sqf"],
    );
    assert.deepEqual(fs.readFileSync(join(played, "mission.sqm")), sqm);
    assert.match(notes.join("\n"), /^.*loop is not staged: it is a link to a folder that it lies in\.$/);
    assert.ok(probed.has("Flight.VR/more/more.sqf"));
    assert.match(probes.textsOf(toPath(join(folder, "Flight.VR/heights.sqf")))[0].gaps[0].reason, /table of numbers/);
    assert.equal(startMission({ mission: played }).run("[kite_wind, kite_wall]"), "[7,7]");

    for (const start of [`${played}/`, "Z:\\Arma 3\\Missions\\KITE_1a2b.vr\\", "mpmissions\\__cur_mp.VR\\", ""])
      assert.equal(paths.originalOf(`${start}BUILD\\wall.sqf`), toPath(join(folder, "Flight.VR/build/Wall.sqf")));
    assert.equal(paths.originalOf(join(played, names[3])), toPath(join(folder, "common/wind.hpp")));

    assert.equal(packMission(played), `${played}.pbo`);
    const { prefix, files } = readPbo(fs.readFileSync(`${played}.pbo`));
    assert.deepEqual([prefix, [...files.keys()]], [undefined, names.map((name) => name.replace("/", "\\"))]);
    assert.ok(!fs.existsSync(played));

    writeFiles(folder, {
      "Flight.VR/mission.sqm": `class Mission { class Entities { class Item0 { class Attributes { init = "kite_a = 1;"; }; }; }; };`,
      "Flight.VR/description.ext": `#include "box.inc"`,
      "Flight.VR/box.inc": `class Box { idd = 1; onLoad = "kite_b = 1;"; };`,
    });
    const inText = stage(folder, { mod: false, mission: "Flight.VR" });
    for (const name of ["mission.sqm", "box.inc"])
      assert.match(fs.readFileSync(join(inText.played, name), "utf8"), /_ie_at/, name);
  });
});
