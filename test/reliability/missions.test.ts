import assert from "node:assert/strict";
import fc from "fast-check";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../../server/disk/cache";
import { disk, toPath } from "../../server/disk/disk";
import { Workspace } from "../../server/workspace/workspace";
import callbacks from "../cases/callbacks.json";
import { binarize, binarizeStringtable } from "../support/binarize";
import { folderWith, writeFiles } from "../support/disk";
import { FULL } from "../support/effort";
import { load, ROOT } from "../support/fixture";
import { compressed, pbo } from "../support/pbo";
import { checkUnchanged, probe } from "../support/probes";
import { startMission } from "../support/simulator";
import { holding, spoiled } from "../support/spoiled";
import { stage } from "../support/staging";

const holds = holding(25);
const TEXT = [...'{}[]";=:\n\\', '""', "-1", "1e39", "[] = {}", ": Mission", "class Entities {", "#define a ", "/*"];

const SQM = `version = 54; addons[] = {"A3_Characters_F"};
class Mission { class Intel { year = 2035; month = 6; startWeather = 0.3; };
  class Entities {
    class Item0 { dataType = "Group"; side = "West"; id = 0; class Entities {
      class Item0 { dataType = "Object"; id = 1; type = "B_Soldier_F"; flags = 6;
        class PositionInfo { position[] = {1, 5, 2}; angles[] = {0, 1, 0}; };
        class Attributes { name = "ann"; isPlayer = 1; rank = "MAJOR"; init = "this addEventHandler [""Fired"", {hint 'a'}]"; };
        class CustomAttributes { class Attribute0 { expression = "_this setVariable ['a', _value]";
          class Value { class data { singleType = "SCALAR"; value = 2; }; }; }; }; };
      class Item1 { dataType = "Waypoint"; position[] = {9, 5, 9}; type = "Move"; expActiv = "a = 1"; id = 2; }; };
      class CrewLinks { class Links { class Item0 { item0 = 1; item1 = 3; class CustomData { role = 1; }; }; }; }; };
    class Item1 { dataType = "Object"; id = 3; type = "C_Offroad_01_F"; class Attributes { lock = "LOCKED"; }; };
    class Item2 { dataType = "Trigger"; id = 4; class Attributes { condition = "true"; onActivation = "b = 2"; sizeA = 5; }; };
    class Item3 { dataType = "Marker"; name = "home"; position[] = {0, 0, 0}; type = "mil_dot"; id = 5; }; };
  class Connections { class Links { class Item0 { item0 = 4; item1 = 1; class CustomData { type = "Sync"; }; }; }; };
};`;
const BINARIZED_SQM = binarize({
  Mission: {
    Intel: { year: 2035 },
    Entities: {
      Item0: {
        dataType: "Group",
        Entities: { Item0: { dataType: "Object", type: "B_Soldier_F", Attributes: { isPlayer: 1, init: "b = 2" } } },
      },
      Item1: { dataType: "Marker", name: "home", position: [0.5, 0, 0] },
    },
  },
});
const FSM = `class FSM { initState = "start"; finalStates[] = {"end"}; class States {
  class start { init = "_a = 1;" \\n "player addEventHandler [""Fired"", {}];"; class Links {
    class never { to = "start"; priority = 2; condition = "_a > 1"; };
    class go { to = "end"; condition = "_a > 0"; action = "b = 2"; }; }; };
  class end { init = ""; class Links {}; }; }; };`;
const ADDON = pbo("kite", {
  "config.bin": compressed(
    binarize({ CfgFunctions: { kite: { all: { go: { file: "\\kite\\go.sqf", preInit: 1 } } } } }),
  ),
  "stringtable.bin": binarizeStringtable({ str_kite: "a & b" }),
  "go.sqf": '#include "two.hpp"\nb = TWO; localize "str_kite"',
  "two.hpp": "#define TWO 2",
});

/** Checks, plays and stages a mission that may have a mod in its folder. Gives what its code has left in `b`. */
function useEverywhere(folder) {
  const workspace = new Workspace(disk);
  workspace.configure([toPath(folder)], [toPath(folder)]);
  workspace.update();
  const mods = disk.list(join(folder, "addons")) ? [folder] : [];
  const { game, run } = startMission({ mission: folder, mods, stubMissing: true });
  for (let frame = 0; frame < 40; frame++) game.frame();
  stage(folder, { mod: false, mission: "", loadedMods: mods });
  return run("b");
}

describe("a mission's files", function () {
  this.timeout(FULL ? 0 : 120_000);

  for (const [what, name, sound, pieces] of [
    ["mission.sqm", "mission.sqm", SQM, TEXT],
    ["binarized mission.sqm", "mission.sqm", BINARIZED_SQM],
    ["FSM", "a.fsm", FSM, TEXT],
    ["packed mod", "addons/kite.pbo", ADDON],
  ]) {
    it(`break no check, simulation or staging with a randomly spoiled ${what}`, () => {
      const start = '#if __has_include("\\kite\\two.hpp")\n#include "\\kite\\two.hpp"\n#endif\nexecFSM "a.fsm";';
      const folder = folderWith({ "init.sqf": start, [name]: sound });
      assert.equal(useEverywhere(folder), "2");
      holds(20, spoiled(sound, pieces), (bytes) => void useEverywhere(writeFiles(folder, { [name]: bytes })));
    });
  }

  it("may inherit in a circle", () => {
    const { run } = startMission({
      files: {
        "mission.sqm": 'class Mission { class Entities { class Item0: Mission { dataType = "Group"; }; }; };',
        "description.ext": "class A: B { list[] += {1}; }; class B: A { list[] += {2}; };",
      },
    });
    assert.equal(run('getArray (missionConfigFile >> "A" >> "list")'), "[2,1]");
  });
});

describe("probes", function () {
  this.timeout(FULL ? 0 : 120_000);

  it("change no tree of a randomly spoiled project", () => {
    const projects = [...callbacks.map(({ files }) => files), { "mission.sqm": SQM }, { "a.fsm": FSM }];
    const pieces = [...TEXT, "'", "(", ",", " exitWith {", "QUOTE(", "\n#define Q(a) #a\n", " + ", "// "];
    const changed = fc
      .constantFrom(...projects)
      .chain((files) =>
        fc
          .constantFrom(...Object.keys(files))
          .chain((name) =>
            spoiled(files[name], pieces).map((bytes) => ({ ...files, [name]: bytes.toString("latin1") })),
          ),
      );
    const check = (files) => {
      const { service, texts } = load(files);
      const codebase = service.codebaseOf(`${ROOT}/init.sqf`);
      checkUnchanged(codebase, probe(codebase, [...texts.keys()]));
    };
    check({ "a.fsm": FSM.replace('"b = 2"', "b = = 2") });
    holds(300, fc.noBias(changed), check);
  });

  it("and packed addons are made anew when their cache is randomly spoiled", () => {
    const folder = folderWith({ "addons/a/config.cpp": "class CfgPatches {};", "addons/a/go.sqf": "a = 1;\nb = 2;" });
    const staged = () => {
      const { probes, to } = stage(folder);
      return [probes.entries, readFileSync(join(to, "addons/a.pbo"))];
    };
    const cache = join(cacheFolder(), "staging");
    const others = new Set(disk.list(cache)?.map(({ name }) => name));
    const fresh = staged();
    const kept = readdirSync(cache)
      .filter((entry) => !others.has(entry))
      .flatMap((entry) => readdirSync(join(cache, entry)).map((name) => join(cache, entry, name)));
    assert.ok(kept.length >= 2 && fresh[0].some(({ probes }) => probes.length === 2));
    const damage = fc.constantFrom(...kept).chain((path) => fc.tuple(fc.constant(path), spoiled(readFileSync(path))));
    holds(12, damage, ([path, bytes]) => {
      writeFileSync(path, bytes);
      assert.deepEqual(staged(), fresh);
    });
  });
});
