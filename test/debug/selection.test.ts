import assert from "node:assert/strict";
import { basename, join, relative } from "node:path";
import { OPEN_FILE } from "../../server/debug/launch/attributes";
import { worldOfMission } from "../../server/debug/launch/mission";
import { listMods } from "../../server/debug/launch/mod-list";
import { select } from "../../server/debug/launch/selection";
import { folderWith, writeFiles } from "../support/disk";
import { packed, patch } from "./addon-launch";

const SQM = "mission.sqm";
const MOD = {
  "addons/main/config.cpp": patch("kite_main"),
  "addons/main/ui/config.cpp": "",
  "addons/main/init.sqf": "",
};
const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const TWO = { "a.VR/init.sqf": "", "maps/b.Altis/description.ext": "", "tools/init.sqf": "" };
const TESTED = { ...MOD, [`.hemtt/missions/one.VR/${SQM}`]: "", [`missions/two.VR/${SQM}`]: "" };
const PROFILED = { ...TESTED, ".hemtt/launch.toml": '[default]\nmission = "one.VR"' };
const LIFE = { "life.Altis/description.ext": "", "server/config.cpp": "", "headless/config.cpp": "" };

describe("what a launch runs", () => {
  // `project: null` is a window with no folder.
  for (const [name, files, { open, project = ".", ...attributes }, expected] of [
    ["the folder as a mission", { "init.sqf": "", "intercept.json": "" }, {}, "mission ."],
    ["a mission, whatever its folders hold", { [SQM]: "", ...MOD }, { open: "addons/main/init.sqf" }, "mission ."],
    ["a mission with only an init.sqf beside its addons", { "init.sqf": "", ...MOD }, {}, "mission ."],
    ["the mission around the folder", { [SQM]: "", "client/init.sqf": "" }, { project: "client" }, "mission ."],
    ["the only mission below", { "src/m.VR/init.sqf": "", "node_modules/x.VR/init.sqf": "" }, {}, "mission src/m.VR"],
    ["one of several by the open file", TWO, { open: "maps/b.Altis/f/x.sqf" }, "mission maps/b.Altis"],
    ["the one that is named", TWO, { open: "maps/b.Altis/x.sqf", mission: "a.VR\\mission.sqm" }, "mission a.VR"],
    [
      "no guess",
      TWO,
      { open: "tools/init.sqf" },
      /several missions.*Set "mission" to one of them: a.VR, maps\/b.Altis\.$/,
    ],
    ["a mod", MOD, { open: "addons/main/init.sqf" }, "mod ."],
    ["a lone addon", { "config.cpp": "", "init.sqf": "", "ui/config.cpp": "" }, { project: "ui" }, "mod ."],
    ["a mod one level down", { ...below("src", MOD), "m.VR/init.sqf": "" }, {}, "mod src, mission m.VR"],
    ["the mod around the folder", MOD, { project: "addons/main/ui" }, "mod ."],
    ["the mod around its addons", MOD, { project: "addons" }, "mod ."],
    ["the mod around a test mission", PROFILED, { project: "missions/two.VR" }, "mod ., mission missions/two.VR"],
    ["a mod's test missions", TESTED, {}, /: \.hemtt\/missions\/one.VR, missions\/two.VR\.$/],
    ["HEMTT's mission", PROFILED, { open: "addons/main/init.sqf" }, "mod ., mission .hemtt/missions/one.VR"],
    ["the open one before HEMTT's", PROFILED, { open: "missions/two.VR/x.sqf" }, "mod ., mission missions/two.VR"],
    ["several mods", LIFE, {}, /Set "project" to one of them: headless, life.Altis, server\.$/],
    ["the open one of several mods", LIFE, { open: "server/x.sqf" }, "mod server, mission life.Altis"],
    ["a mission beside several mods", LIFE, { open: "life.Altis/x.sqf" }, "mission life.Altis"],
    ["a mod's file with no folder", below("k", MOD), { project: null, open: "k/addons/main/ui/x.hpp" }, "mod k"],
    ["a mission's file with no folder", TWO, { project: null, open: "a.VR/f/x.sqf" }, "mission a.VR"],
    [
      "a stray file",
      { "x.sqf": "" },
      { project: null, open: "x.sqf" },
      /x\.sqf is in no mission, mod or plugin project/,
    ],
    [
      "a plugin project below",
      { ...TWO, "p/intercept.json": '{ "plugins": ["p.ts"] }', "p/p.ts": "" },
      { open: "p/p.ts" },
      "plugin p/p.ts",
    ],
    ["what intercept.json says", { ...TWO, "intercept.json": '{ "mission": "a.VR" }' }, {}, "mission a.VR"],
    [
      "nothing",
      { "intercept.json": "{}", "x.sqf": "" },
      {},
      /^Error: There is no mission or mod in (?!.*intercept-events)/,
    ],
  ]) {
    it(name, () => {
      const root = folderWith(files);
      const run = () =>
        select({ ...attributes, project: project && join(root, project), [OPEN_FILE]: open && join(root, open) });
      if (expected instanceof RegExp) return assert.throws(run, expected);
      const { mod, mission, project: definition } = run();
      const found = Object.entries({ mod, mission, plugin: definition.plugins[0] }).filter(([, path]) => path);
      const shown = found.map(([kind, path]) => `${kind} ${relative(root, path).replaceAll("\\", "/") || "."}`);
      assert.equal(shown.join(", "), expected);
    });
  }

  it("keeps the settings of an intercept.json that names nothing to run", () => {
    const project = folderWith({
      "init.sqf": "",
      "intercept.json": '{ "events": [{ "family": "mission", "name": "Own" }] }',
    });
    assert.equal(select({ project }).project.settings.catalog.named("Own").length, 1);
  });

  it("tells a mission's terrain", () => {
    const root = folderWith({ [`old/${SQM}`]: 'class Mission {\n addOns[] = {"a3_map_stratis"};\n};' });
    assert.deepEqual(
      ["m.chernarus_summer", "m.Altis-master", "old", "Tanoa_Life", "framework-1.2"].map((name) =>
        worldOfMission(join(root, name)),
      ),
      ["chernarus_summer", "Altis", "Stratis", "Tanoa", undefined],
    );
  });
});

describe("the mods of a launch", () => {
  const environment = { ...process.env };
  let library, workshop, gameFolder;
  beforeEach(() => {
    library = folderWith({ "steamapps/common/Arma 3/WS/addons/ws.ebo": "" });
    workshop = join(library, "steamapps/workshop/content/107410");
    gameFolder = join(library, "steamapps/common/Arma 3");
    for (const key of ["HOME", "XDG_CONFIG_HOME", "APPDATA"]) process.env[key] = library;
  });
  afterEach(() => {
    for (const key of ["HOME", "XDG_CONFIG_HOME", "APPDATA"]) delete process.env[key];
    Object.assign(process.env, environment);
  });
  const built = (name) => ({ [`addons/${name}.pbo`]: packed(name, { "config.cpp": patch(name) }) });
  const listed = (files, { mods = [], args = [], open, ...attributes } = {}) => {
    const project = folderWith(files);
    const selection = select({ ...attributes, project, [OPEN_FILE]: open });
    const list = listMods(selection, { mods, args, gameFolder });
    const names = list.mods.map(({ path }) => (path === project ? "own" : basename(path)));
    return { ...list, names, profile: selection.profile };
  };

  it("follow HEMTT's profiles, presets and pointers", () => {
    writeFiles(workshop, { ...below("1", built("one")), ...below("2", built("two")), "4/meta.cpp": "" });
    writeFiles(library, {
      ...below("unit/@gear", built("gear")),
      "hemtt/config.toml": `[launch.pointers]\nunit = '${join(library, "unit")}'\n[launch.profiles.mine]\nparameters = ["-b"]`,
    });
    const { names, missing, profile } = listed(
      {
        ...MOD,
        "meta.cpp": "publishedid = 9;",
        ".hemtt/project.toml": `[hemtt.launch.default]\r\nworkshop = ["1", "9"]\r\nparameters = ["-a"]\r
[hemtt.launch.more]\nextends = "default"\npresets = ["unit"]\ndlc = ["Western Sahara"]
workshop = [\n  "unit:@gear",\n  "3", # Tall Trees' mod\n]`,
        ".hemtt/presets/unit.html": `<tr><td data-type="DisplayName">Two</td><a href="https://s/filedetails/?id=2"></a></tr>
          <tr><td data-type="DisplayName">R&amp;R</td><a href="https://s/filedetails/?id=4"></a></tr>`,
      },
      { hemttProfile: "more @mine +vn" },
    );
    assert.deepEqual(names, ["WS", "1", "@gear", "2", "own"]);
    assert.deepEqual(profile.parameters, ["-a", "-b"]);
    assert.deepEqual(
      missing.map((line) => line.split(", which")[0]),
      ["The mod Tall Trees' mod (3)", "The mod R&R (4)", "The DLC S.O.G. Prairie Fire"],
    );
    assert.match(missing[0], /Subscribe to it at https:\/\/steamcommunity\.com\/sharedfiles\/filedetails\/\?id=3,/);
  });

  it("name a fault in HEMTT's settings", () => {
    for (const [toml, message, hemttProfile] of [
      ["[default]\nworkshop = [", /launch\.toml:2:\d+: /],
      ['[default]\nextends = "b"\n[b]\nextends = "default"', /"default" in .* extends itself/],
      ['[default]\nworkshop = "1"', /list of strings as "workshop"/],
      ['[default]\nmission = "gone.VR"', /names the mission gone\.VR/],
      ['[default]\npresets = ["gone"]', /no \.hemtt\/presets\/gone\.html/],
      ["[default]\n[ace]", /no launch profile "acre".* It has default, ace\./, "acre"],
    ])
      assert.throws(() => listed({ ...MOD, ".hemtt/launch.toml": toml }, { hemttProfile }), message);
  });

  it("include what the addons and the mission require, from wherever it is", () => {
    const files = {
      "addons/main/config.cpp":
        '#include "names.hpp"\nclass CfgPatches { class ADDON { requiredAddons[] = {BASE}; }; };',
      "addons/main/names.hpp": '#define ADDON kite_main\n#define BASE "CBA_main"',
      "addons/ui/config.cpp": patch("kite_ui", "kite_main", "A3_UI_F", "trees"),
      "addons/zen/config.cpp": patch("kite_zen", "zen_main").replace("required", "skipWhenMissingDependencies = 1; $&"),
      [`missions/m.VR/${SQM}`]: 'addons[]=\n{\n\t"A3_Characters_F",\n\t"ace_medical",\n\t"kite_ui"\n};',
    };
    assert.deepEqual(
      listed(files).missing.map((line) => line.split(", is not")[0]),
      [
        "The mod CBA_A3 (450814997), which the addon kite_main requires",
        "The mod ACE3 (463939057), which the mission requires",
      ],
    );
    const cba = folderWith({ "addons/main/config.cpp": patch("cba_main") });
    const ace = folderWith(built("ace_main"));
    const given = listed(files, { mods: [cba], args: [`-mod=${ace}`] });
    assert.deepEqual([given.missing, given.mods[0]], [[], { path: cba, kind: "source" }]);
    assert.match(given.notes.join(), /No loaded mod has these required addons: trees\./);

    writeFiles(workshop, {
      ...below("450814997", built("cba_main")),
      ...below("463939057", built("ace_main")),
      ...below("77", built("trees")),
    });
    assert.deepEqual(listed(files).names, ["450814997", "77", "463939057", "own"]);
    const checkouts = {
      ...below("kite", files),
      "cba/addons/main/config.cpp": patch("cba_main"),
      ...below("other", MOD),
    };
    const beside = listed(checkouts, { open: "kite/addons/ui/config.cpp" });
    assert.deepEqual(beside.names, ["cba", "77", "463939057", "kite"]);
    assert.match(beside.notes.at(-1), /^Not loading other\./);
  });
});
