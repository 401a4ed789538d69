import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { disk, toPath } from "../server/disk/disk";
import { findInstalled } from "../server/disk/installed";
import { LanguageService } from "../server/features/service";
import { binarize } from "./support/binarize";
import { checkJson, cli, folderWith, writeFiles } from "./support/disk";
import { compressed, pbo } from "./support/pbo";
import { readsOf } from "./support/pbo-reads";

const TEXTURE = Buffer.alloc(1_000_000, 1);
const vehicles = Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`car${at}`, { model: "x".repeat(99) }]));

const GAME = {
  "game/Dta/core.pbo": pbo("core", { "a.hpp": "" }),
  "game/Addons/ui_f.pbo": pbo("a3\\ui_f", {
    "big.paa": TEXTURE,
    "hpp\\defineDIKCodes.inc": '#include "Inner\\keys.inc"\n',
    "HPP\\inner\\keys.inc": compressed('#include "..\\..\\top.inc"\n#define GAME_EVENT "Fired"\n'),
    "top.inc": "#define DIK_A 30\n",
    "config.bin": binarize({ CfgVehicles: vehicles }),
  }),
  "game/Addons/functions_f.pbo": pbo("a3\\functions_f", {
    "config.bin": binarize({
      CfgVehicles: vehicles,
      cfgFunctions: {
        version: 3,
        A3: {
          tag: "BIS",
          Arrays: { file: "A3\\functions_f\\arrays", sortBy: {}, gone: {}, flow: { ext: ".fsm" } },
          Misc: { log: { file: "\\a3\\functions_f\\log.sqf" } },
        },
      },
    }),
    "Arrays\\fn_sortBy.sqf": "/* Sorts. */ params ['_list'];",
    "Arrays\\fn_flow.fsm": "",
    "Arrays\\fn_later.sqf": "",
    "log.sqf": "",
  }),
  "game/Mark/Addons/functions_f_mark.pbo": pbo("a3\\functions_f_mark", {
    "sub\\config.bin": compressed(
      binarize({
        CfgFunctions: {
          A3: { Arrays: { later: {} } },
          A3_Mark: { tag: "BIS", file: "a3\\functions_f_mark", Guns: { aim: {}, fire: {} } },
        },
      }),
    ),
    "Guns\\fn_aim.sqf": "",
    "fn_fire.sqf": "",
  }),
  "game/GM/Addons/gm_core.ebo": Buffer.concat([pbo("gm\\gm_core", {}).subarray(0, -42), Buffer.alloc(99, 7)]),
  "game/@local/addons/local.pbo": pbo("local", { "a.hpp": "" }),
};

const CBA = {
  "@cba/addons/cba_main.pbo": pbo("x\\cba\\addons\\main", {
    "script_macros_common.hpp": [
      '#include "..\\xeh\\script_xeh.hpp"',
      '#define CBA_EVENT "Killed"',
      "#define NAMED(name) cba_ui_fnc_##name",
      "#define PREP(name) ['\\x\\cba\\addons\\ui\\fnc_##name.sqf', 'NAMED(name)'] call SLX_XEH_COMPILE_NEW\n",
    ].join("\n"),
    "faulty.hpp": 'player addEventHandler ["Kiled", {}];\n',
  }),
  "@cba/addons/cba_xeh.pbo": pbo("x\\cba\\addons\\xeh", {
    "script_xeh.hpp": '#define XEH_EVENT "Hit"\n',
    "config.cpp": '#include "functions.hpp"\n',
    "functions.hpp": `class CfgFunctions {
      class CBA { class XEH { class init { file = "\\x\\cba\\addons\\xeh\\fnc_init.sqf"; }; }; };
      class A3 { class GUI { class initDisplay { file = "\\x\\cba\\addons\\xeh\\fnc_init.sqf"; }; }; };
    };`,
    "fnc_init.sqf": "/* Function: CBA_fnc_init */ player addEventHandler ['Fired', {}]; my_fnc_gone = {};",
  }),
  "@cba/addons/cba_ui.pbo": pbo("x\\cba\\addons\\ui", {
    "XEH_preStart.sqf": [
      '#include "\\a3\\ui_f\\hpp\\defineDIKCodes.inc"',
      '#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"',
      '#include "XEH_PREP.hpp"',
      "cba_ui_fnc_inline = {};",
    ].join("\n"),
    "XEH_PREP.hpp": "PREP(open);\n",
    "fnc_open.sqf": "// Opens.",
  }),
};

const KEYS = '#include "\\A3\\UI_F\\hpp\\defineDIKCodes.inc"\n';
const MACROS = '#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n';
const naming = (...includePaths) => ({ "mod/intercept.json": JSON.stringify({ includePaths }) });

/** An editor on the folder `mod`, which has not read anything yet. */
function editor(files, installed = ["game", "@cba"]) {
  const top = toPath(folderWith({ ...GAME, ...CBA, "mod/description.ext": "", ...files }));
  const service = new LanguageService(disk);
  service.configure(
    [`${top}/mod`],
    [],
    installed.map((folder) => `${top}/${folder}`),
  );
  const script = `${top}/mod/a.sqf`;
  const project = service.codebaseOf(script);
  const short = (path) => path?.slice(top.length + 1);
  const findings = (path = script) => (service.update(), service.findingsIn(path));
  const includes = (path = script) => (
    service.update(),
    project.factsOf(path).includes.map((one) => short(one.target))
  );
  return { top, service, project, script, short, findings, includes };
}

const codes = (findings) => findings.map(({ code }) => code);

describe("includes from PBOs", () => {
  it("resolve in any case, nested, compressed, and from one PBO into another", () => {
    const uses = ["GAME_EVENT", "CBA_EVENT", "XEH_EVENT"].map((name) => `addMissionEventHandler [${name}, {}];`);
    const { includes, findings } = editor({ "mod/a.sqf": KEYS + MACROS + uses.join("\n") });
    assert.deepEqual(includes(), [
      "game/Addons/ui_f.pbo/hpp/defineDIKCodes.inc",
      "game/Addons/ui_f.pbo/hpp/inner/keys.inc",
      "game/Addons/ui_f.pbo/top.inc",
      "@cba/addons/cba_main.pbo/script_macros_common.hpp",
      "@cba/addons/cba_xeh.pbo/script_xeh.hpp",
    ]);
    assert.deepEqual(codes(findings()), ["wrong-family", "wrong-family", "wrong-family"]);
  });

  it("rank below unpacked files, and the project's PBOs above the installed ones", () => {
    const { includes } = editor({
      ...naming("../p", "../loose"),
      "mod/a.sqf": KEYS + MACROS,
      "mod/include/a3/ui_f/hpp/defineDIKCodes.inc": "",
      "p/x/cba/addons/xeh/script_xeh.hpp": "",
      "loose/OTHER.PBO": CBA["@cba/addons/cba_main.pbo"],
    });
    assert.deepEqual(includes(), [
      "mod/include/a3/ui_f/hpp/defineDIKCodes.inc",
      "loose/OTHER.PBO/script_macros_common.hpp",
      "p/x/cba/addons/xeh/script_xeh.hpp",
    ]);
  });

  it("are found from an unpacked header outside the project", () => {
    const files = { ...naming("../p", "../game"), "mod/a.sqf": '#include "\\h.hpp"', "p/h.hpp": KEYS };
    assert.equal(editor(files, []).includes().at(-1), "game/Addons/ui_f.pbo/top.inc");
  });

  it("use the name of a PBO without a prefix, and leave out mods beside the DLC", () => {
    const { includes, findings } = editor({
      "mod/a.sqf": ["plain", "core", "local"].map((name) => `#include "\\${name}\\a.hpp"\n`).join(""),
      "@cba/addons/plain.pbo": pbo(undefined, { "a.hpp": "" }),
    });
    assert.deepEqual(includes(), ["@cba/addons/plain.pbo/a.hpp", "game/Dta/core.pbo/a.hpp"]);
    assert.deepEqual(codes(findings()), ["missing-include"]);
  });

  it("never come from a released copy of the project's own addon", () => {
    const { findings, project } = editor({
      "mod/addons/xeh/$PBOPREFIX$": "x\\cba\\addons\\xeh",
      "mod/a.sqf": '#include "\\x\\cba\\addons\\xeh\\script_xeh.hpp"',
    });
    assert.deepEqual(codes(findings()), ["missing-include"]);
    assert.equal(project.library.find("cba_fnc_init"), undefined);
  });

  it("fall back to the built-in macros of CBA", () => {
    const files = { "mod/a.sqf": `${MACROS}player addEventHandler [QUOTE(Kiled), {}];` };
    assert.deepEqual(codes(editor(files, ["game"]).findings()), ["missing-include", "unknown-event"]);
  });

  it("follow a PBO that is replaced", () => {
    const { top, service, findings } = editor({ "mod/a.sqf": `${MACROS}player addEventHandler [XEH_EVENT, {}];` });
    assert.deepEqual(findings(), []);
    const path = "@cba/addons/cba_xeh.pbo";
    writeFiles(top, { [path]: pbo("x\\cba\\addons\\xeh", { "script_xeh.hpp": '#define XEH_EVENT "Hitt"' }) });
    service.changedOnDisk(`${top}/${path}`, false);
    assert.deepEqual(codes(findings()), ["unknown-event"]);
  });

  it("give an entry's own bytes after an update that nobody announced", () => {
    const { top, service } = editor({});
    const path = `${top}/@cba/addons/cba_ui.pbo`;
    service.files.list(path);
    writeFiles(top, { "@cba/addons/cba_ui.pbo": pbo("x", { "new.txt": "padding", "fnc_open.sqf": "// New." }) });
    assert.equal(service.files.get(`${path}/fnc_open.sqf`).text, "// New.");
  });
});

describe("packed files", () => {
  it("are told from those in a folder that is named like a PBO", () => {
    const { top, service, findings } = editor({ "mod/m.pbo/b.sqf": 'player addEventHandler ["Kiled", {}];' });
    const paths = ["@cba/addons/cba_ui.pbo/fnc_open.sqf", "@cba/addons/cba_ui.pbo", "mod/m.pbo/b.sqf"];
    assert.deepEqual(
      paths.map((path) => service.files.isPacked(`${top}/${path}`)),
      [true, false, false],
    );
    assert.deepEqual(codes(findings(`${top}/mod/m.pbo/b.sqf`)), ["unknown-event"]);
  });

  it("get no finding and no fix, even inside the project", () => {
    const packed = CBA["@cba/addons/cba_main.pbo"];
    const folder = folderWith({
      "intercept.json": '{"includePaths": ["deps"]}',
      "deps/cba_main.pbo": packed,
      "deps/names.pbo": pbo("names", { "a.hpp": '#define EVENT "Kiled"' }),
      "a.sqf": '#include "\\x\\cba\\addons\\main\\faulty.hpp"\n',
      "b.sqf": '#include "\\names\\a.hpp"\nplayer addEventHandler [EVENT, {}];',
    });
    assert.deepEqual(
      checkJson(folder).diagnostics.map(({ file, code }) => `${file} ${code}`),
      ["b.sqf unknown-event"],
    );
    assert.doesNotMatch(cli(folder, "check", "--fix").stderr, /Cannot/);
    assert.deepEqual(readFileSync(join(folder, "deps/cba_main.pbo")), packed);
  });

  it("answer the editor, but take no edit and change no finding", () => {
    const { top, service, findings } = editor({
      "mod/description.ext": 'class CfgFunctions { class my { class c { class here { file = "a.sqf"; }; }; }; };',
      "mod/a.sqf": "call my_fnc_gone;",
    });
    const path = `${top}/@cba/addons/cba_xeh.pbo/fnc_init.sqf`;
    const { text } = service.files.get(path);
    assert.deepEqual(codes(findings()), ["missing-function"]);
    service.edit(path, "changed", true);
    assert.equal(service.files.get(path).text, text);
    assert.ok(service.hover(path, text.indexOf("Fired")));
    assert.deepEqual([codes(findings()), findings(path), service.all().length], [["missing-function"], [], 1]);
  });

  it("are listed with the project's addons and include folders", () => {
    const { service, project, script } = editor({
      ...naming("../@cba"),
      "mod/addons/main/$PBOPREFIX$": "x\\my\\addons\\main",
      "mod/addons/main/own.hpp": "",
      "mod/include/A3/extra/b.hpp": "",
    });
    service.update();
    const list = (folder) =>
      project.layout.listVirtual(folder, script).map(({ name, folder: isFolder }) => name + (isFolder ? "\\" : ""));
    assert.deepEqual(list("\\"), ["A3\\", "core\\", "x\\"]);
    assert.deepEqual(list("\\x\\"), ["cba\\", "my\\"]);
    assert.deepEqual(list("\\a3"), ["extra\\", "functions_f\\", "functions_f_mark\\", "ui_f\\"]);
    assert.deepEqual(list("\\a3\\UI_F\\Hpp\\"), ["defineDIKCodes.inc", "inner\\"]);
    assert.deepEqual(list("/x/my/addons/main/"), ["own.hpp"]);
    assert.deepEqual([list("\\a3\\none\\"), list("\\..\\")], [[], []]);
  });
});

describe("library functions", () => {
  it("come from binarized and plain CfgFunctions, and from PREP", () => {
    const { project, short } = editor({});
    assert.deepEqual(Object.fromEntries(project.library.functions().map(({ name, path }) => [name, short(path)])), {
      BIS_fnc_sortBy: "game/Addons/functions_f.pbo/Arrays/fn_sortBy.sqf",
      BIS_fnc_gone: undefined,
      BIS_fnc_flow: "game/Addons/functions_f.pbo/Arrays/fn_flow.fsm",
      BIS_fnc_log: "game/Addons/functions_f.pbo/log.sqf",
      BIS_fnc_later: "game/Addons/functions_f.pbo/Arrays/fn_later.sqf",
      BIS_fnc_aim: "game/Mark/Addons/functions_f_mark.pbo/Guns/fn_aim.sqf",
      BIS_fnc_fire: "game/Mark/Addons/functions_f_mark.pbo/fn_fire.sqf",
      BIS_fnc_initDisplay: "@cba/addons/cba_xeh.pbo/fnc_init.sqf",
      CBA_fnc_init: "@cba/addons/cba_xeh.pbo/fnc_init.sqf",
      cba_ui_fnc_open: "@cba/addons/cba_ui.pbo/fnc_open.sqf",
      cba_ui_fnc_inline: undefined,
    });
    assert.match(project.files.get(project.library.find("bis_fnc_sortby").path).text, /Sorts/);
  });

  it("of CBA need no game", () => {
    const { library } = editor({}, ["@cba"]).project;
    assert.deepEqual(
      library.functions().map(({ name }) => name),
      ["cba_ui_fnc_open", "cba_ui_fnc_inline", "CBA_fnc_init", "BIS_fnc_initDisplay"],
    );
  });

  it("follow the nearest intercept.json", () => {
    const { top, project } = editor({ "mod/sub/intercept.json": '{"includePaths": ["../../@cba"]}' }, []);
    assert.deepEqual(project.library.functions(), []);
    assert.ok(project.libraryOf(`${top}/mod/sub/a.sqf`).find("cba_fnc_init"));
  });
});

describe("what is read of PBOs", () => {
  it("is nothing for a project that includes nothing foreign", () => {
    const { service, project } = editor({
      "mod/addons/main/$PBOPREFIX$": "x\\my\\addons\\main",
      "mod/a.sqf":
        '#include "gone.hpp"\n#include "\\x\\my\\addons\\main\\gone.hpp"\nexecVM "\\a3\\ui_f\\a.sqf"; call BIS_fnc_log;',
    });
    const { bytes } = readsOf(
      () => (service.update(), project.library.find("myscore"), project.library.soFar.functions()),
    );
    assert.deepEqual(bytes, {});
  });

  it("is one table and the included entries for an include", () => {
    const { bytes, leftOpen } = readsOf(editor({ "mod/a.sqf": KEYS }).includes);
    assert.deepEqual([Object.keys(bytes), leftOpen], [["ui_f.pbo"], 0]);
    assert.ok(bytes["ui_f.pbo"] < 2000, `${bytes["ui_f.pbo"]} bytes`);
  });

  it("is each prefix once for includes that no PBO has", () => {
    const { bytes } = readsOf(editor({ "mod/a.sqf": '#include "\\q\\a.hpp"\n#include "\\r\\a.hpp"' }).includes);
    assert.equal(Object.keys(bytes).length, 8);
    assert.ok(Math.max(...Object.values(bytes)) <= 256);
  });

  it("is CfgFunctions and no other class for the library, a PBO at a time, once", () => {
    const { top, service, project } = editor({}, ["game"]);
    assert.equal(Object.keys(readsOf(() => project.library.step()).bytes).length, 1);
    assert.deepEqual([project.library.isComplete, project.library.soFar.functions()], [false, []]);
    const { bytes, leftOpen } = readsOf(() => project.library.functions());
    assert.ok(bytes["functions_f.pbo"] < 4000 && bytes["ui_f.pbo"] < 2000, JSON.stringify(bytes));
    assert.equal(leftOpen, 0);
    writeFiles(top, { "mod/new.sqf": "" });
    service.changedOnDisk(`${top}/mod/new.sqf`, true);
    service.update();
    assert.ok(project.library.isComplete);
    assert.deepEqual(readsOf(() => project.library.functions()).bytes, {});
  });
});

describe("a PBO that cannot be read", () => {
  const whole = pbo("z\\bad\\addons\\main", { "a.hpp": "#define A 1\n".repeat(9) });
  const entry = (content) => pbo("z\\bad\\addons\\main", { "a.hpp": content });
  for (const [name, content, message] of [
    ["cut short", whole.subarray(0, -50), /may be in bad_main\.pbo, which is skipped: it is cut short/],
    ["empty", "", /may be in bad_main\.pbo, which is skipped: it is cut short/],
    ["wrongly compressed", entry({ ...compressed("abcabcabc"), expanded: 8 }), /a\.hpp in bad_main\.pbo: .*damaged/],
    [
      "encrypted in one entry",
      entry({ ...compressed("a"), method: 0x456e636f }),
      /a\.hpp in bad_main\.pbo: .*encrypted/,
    ],
  ]) {
    it(`is named in the finding and in one note when ${name}`, () => {
      const script = `#include "\\z\\bad\\addons\\main\\a.hpp"\n${MACROS}`;
      const { service, findings } = editor({ "@cba/addons/bad_main.pbo": content, "mod/a.sqf": script }, ["@cba"]);
      const heard = [];
      service.files.archives.onNote = (note) => heard.push(note);
      assert.equal(readsOf(findings).leftOpen, 0);
      assert.deepEqual(codes(findings()), ["missing-include"]);
      assert.match(findings()[0].message, message);
      assert.deepEqual([heard.length, heard], [1, service.files.archives.notes()]);
      assert.match(heard[0], /^Skipped .*bad_main\.pbo/);
    });
  }

  it("is named when it is encrypted", () => {
    const { top, service, findings } = editor({ "mod/a.sqf": '#include "\\gm\\gm_core\\a.hpp"' });
    assert.match(findings()[0].message, /may be in gm_core\.ebo, which is skipped: it is encrypted/);
    assert.deepEqual(service.files.archives.notes(), [
      `Skipped ${top}/game/GM/Addons/*.ebo: these files are encrypted.`,
    ]);
  });

  it("costs the library only its own functions", () => {
    const config = binarize({ CfgFunctions: { a: { b: { c: {} } } } }).subarray(0, -4);
    const { service, project } = editor({ "@cba/addons/a.pbo": pbo("a", { "config.bin": config }) }, ["@cba"]);
    assert.ok(project.library.find("cba_fnc_init"));
    assert.match(service.files.archives.notes().join(), /a\.pbo\/config\.bin: .*cut short/);
  });
});

(process.platform === "win32" ? describe.skip : describe)("the installed folders", () => {
  const { HOME } = process.env;
  afterEach(() => (process.env.HOME = HOME));

  function steamWithGame() {
    const workshop = "steamapps/workshop/content/107410";
    const library = folderWith({
      "steamapps/appmanifest_107410.acf": '"AppState" { "installdir" "Arma 3" }',
      "steamapps/common/Arma 3/arma3_x64.exe": "",
      "steamapps/common/Arma 3/Addons/ui_f.pbo": GAME["game/Addons/ui_f.pbo"],
      [`${workshop}/1000/Addons/b.pbo`]: "",
      [`${workshop}/5/mission.pbo`]: "",
    });
    const home = folderWith({
      ".local/share/Steam/steamapps/libraryfolders.vdf": `"libraryfolders" { "1" { "path" "${library}" } }`,
      [`.local/share/Steam/${workshop}/999/addons/a.pbo`]: "",
      ".steam/registry.vdf": "",
    });
    symlinkSync(join(home, ".local/share/Steam"), join(home, ".steam/steam"));
    process.env.HOME = home;
    const mods = [`${home}/.local/share/Steam/${workshop}/999`, `${library}/${workshop}/1000`];
    return { game: `${library}/steamapps/common/Arma 3`, mods };
  }

  it("are the game and each Workshop mod once, oldest first", () => {
    const { game, mods } = steamWithGame();
    assert.deepEqual(findInstalled(), { folders: [game, ...mods], notes: [] });
    assert.deepEqual(readsOf(findInstalled).bytes, {});
  });

  it("honour gamePath, and say when it is wrong or there is no game", () => {
    const { game, mods } = steamWithGame();
    assert.match(findInstalled(join(game, "none")).notes.join(), /^gamePath is .*none, where/);
    process.env.HOME = folderWith();
    for (const path of [game, join(game, "arma3_x64.exe")])
      assert.deepEqual(findInstalled(path), { folders: [game, mods[1]], notes: [] });
    assert.deepEqual(findInstalled().folders, []);
    assert.match(findInstalled().notes.join(), /not found/);
  });

  it("count for check only when the project names them", () => {
    const { game } = steamWithGame();
    const folder = folderWith({ "a.sqf": KEYS });
    assert.deepEqual(codes(checkJson(folder).diagnostics), ["missing-include"]);
    writeFiles(folder, { "intercept.json": JSON.stringify({ includePaths: [game] }) });
    assert.deepEqual(checkJson(folder).diagnostics, []);
  });
});
