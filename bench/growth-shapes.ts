// Inputs that make trouble for a reader or an analysis, each at any size.

import { join } from "node:path";
import { stageScripts } from "../server/debug/staging/scripts";
import { addonsListedIn } from "../server/debug/launch/patches";
import { planProbes } from "../server/debug/probes/plan";
import { PboFile } from "../server/disk/archive";
import { disk } from "../server/disk/disk";
import { LanguageService } from "../server/features/service";
import { Files } from "../server/files/files";
import { Session } from "../server/simulator/session";
import { Codebase } from "../server/workspace/codebase";
import { defaultSettings } from "../server/workspace/settings";
import { binarize, binarizeStringtable } from "../test/support/binarize";
import { pbo, repeated, type PboContents } from "../test/support/pbo";
import { scratchFolder } from "./figures";

type Contents = Record<string, string | Buffer>;

export interface Shape {
  readonly name: string;
  /** The smaller of the two counts. */
  readonly count: number;
  files(count: number): Contents;
  work(folder: string): void;
}

/** Its digits are letters, since a long file with many digits is taken for data, and is not read. */
const word = (index: number): string => String(index).replace(/\d/g, (digit) => "ghijklmnop"[Number(digit)]!);
const lines = (count: number, line: (own: string, next: string, index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(word(index), word(index + 1), index)).join("\n");
const many = <T>(count: number, entry: (own: string, next: string, index: number) => [string, T]): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(word(index), word(index + 1), index)));

function requireAllRead({ skipped }: Codebase): void {
  if (skipped.size > 0) throw new Error(`${[...skipped][0]} was taken for data, so its time says nothing.`);
}

function check(folder: string): LanguageService {
  const service = new LanguageService(disk);
  service.configure([folder]);
  for (const path of service.update()) service.findingsIn(path);
  requireAllRead(service.all()[0]!);
  return service;
}

/** Renames what init.sqf starts with. */
const renameTo = (name: string) => (folder: string) => {
  const service = check(folder);
  const path = `${folder}/init.sqf`;
  service.edit(path, disk.read(path));
  if (!service.rename(path, 1, name)) throw new Error("Nothing was renamed.");
};

function plan(folder: string): void {
  const codebase = new Codebase(new Files(disk), folder);
  codebase.discover();
  planProbes(
    codebase,
    codebase.files.list(folder).map(({ name }) => `${folder}/${name}`),
  );
  requireAllRead(codebase);
}

function simulate(folder: string): void {
  const isMod = disk.list(join(folder, "addons")) !== undefined;
  const ignore = (): void => {};
  const session = new Session(isMod ? { mods: [folder] } : { mods: [], mission: folder }, {
    log: ignore,
    warning: ignore,
    error: ignore,
  });
  session.start();
  for (let frame = 0; frame < 10; frame++) session.game.frame();
}

/** Twice: the second time from the cache. */
function stage(folder: string): void {
  process.env.INTERCEPT_EVENTS_CACHE = scratchFolder();
  const definition = { folder, modName: "kite", title: "kite", plugins: [], settings: defaultSettings(folder) };
  for (let round = 0; round < 2; round++) {
    const bridge = scratchFolder([["host/build.json", '{ "extension": "kite", "files": [] }']]);
    stageScripts(definition, bridge, { mods: [{ from: folder, to: scratchFolder() }] });
  }
}

const packed = (contents: PboContents): Contents => ({ "addons/a.pbo": pbo("a", contents) });
const script = (text: (count: number) => string) => (count: number) => ({ "init.sqf": text(count) });
const chain = (count: number, last: string): string =>
  `${lines(count, (at, next) => `f${at} = { call f${next} };`)}\nf${word(count)} = { ${last} };\n`;

const unit = (id: number): object => ({ dataType: "Object", id, type: "B_Soldier_F", Attributes: { init: "a = 1" } });
const placed = (count: number): Buffer =>
  binarize({
    Mission: { Entities: many(count, (at, _, id) => [`Item${at}`, { dataType: "Group", Entities: { a: unit(id) } }]) },
  });
const placedAsText = (count: number): Contents => ({
  "mission.sqm": `class Mission { class Entities {\n${lines(count, (at, _, id) => `class Item${at} { dataType = "Object"; id = ${id}; type = "Land_Cargo"; class Attributes { init = "a = 1"; }; };`)}\n}; };`,
});
const machine = (count: number): Contents => ({
  "init.sqf": 'execFSM "a.fsm";',
  "a.fsm": `class FSM { initState = "sg"; class States {\n${lines(count, (at, next) => `class s${at} { init = "_a = 1"; class Links { class l { to = "s${next}"; condition = "_a > 0"; }; }; };`)}\n}; };`,
});
const handlers = script((count) =>
  'player addEventHandler ["Fired", { params ["_unit"]; hint str _unit }];\n'.repeat(count),
);
const functions = (count: number): Contents => ({
  "description.ext": `class CfgFunctions { class my { class all { file = "f"; ${lines(count, (at) => `class f${at} {};`)} }; }; };`,
  ...many(count, (at, next) => [`f/fn_f${at}.sqf`, `call my_fnc_f${next}; call my_fnc_lost${at};`]),
});
const nested = (depth: number): object => (depth === 0 ? { a: 1 } : { a: nested(depth - 1) });

const ROWS: [name: string, count: number, files: Shape["files"], work: Shape["work"]][] = [
  [
    "PBO: entries in one folder, simulated",
    10_000,
    (count) => packed(many(count, (at) => [`d\\${at}.paa`, ""])),
    simulate,
  ],
  [
    "PBO: a config in each folder, simulated",
    500,
    (count) => packed(many(count, (at) => [`d${at}\\config.cpp`, `class c${at} {};`])),
    simulate,
  ],
  [
    "PBO: entries 400 folders deep, simulated",
    300,
    (count) => packed(many(count, (at) => [`${at}\\${"d\\".repeat(400)}a.paa`, ""])),
    simulate,
  ],
  [
    "PBO: an include from each folder, checked",
    500,
    (count) => ({
      "intercept.json": '{ "includePaths": ["addons"] }',
      "init.sqf": lines(count, (at) => `#include "\\a\\d${at}\\a.hpp"`),
      ...packed(many(count, (at) => [`d${at}\\a.hpp`, ""])),
    }),
    check,
  ],
  [
    "LZSS: bytes at the best ratio",
    3_000_000,
    (count) => packed({ a: repeated(count) }),
    (folder) => new PboFile(`${folder}/addons/a.pbo`).read("a"),
  ],
  [
    "Binarized config: classes, from a PBO",
    10_000,
    (count) => packed({ a: binarize({ a: many(count, (at) => [`c${at}`, nested(1)]) }) }),
    (folder) => new PboFile(`${folder}/addons/a.pbo`).readClass("a", "a"),
  ],
  [
    "Binarized config: classes 190 deep, simulated",
    30,
    (count) => packed({ "config.bin": binarize(many(count, (at) => [`c${at}`, nested(190)])) }),
    simulate,
  ],
  [
    "Config: deletions and added lists, simulated",
    2000,
    (count) =>
      packed({
        "config.cpp": `${lines(count, (at) => `class c${at} {}; list[] += {${at}};`)}${lines(count, (at) => `delete c${at};`)}`,
      }),
    simulate,
  ],
  [
    "Binarized string table: keys, simulated",
    10_000,
    (count) => packed({ "stringtable.bin": binarizeStringtable(many(count, (at) => [`str_${at}`, "a & b"])) }),
    simulate,
  ],
  [
    "String table: tags never closed, simulated",
    3000,
    (count) => ({
      "stringtable.xml": `<Key ID="a">${"<b><![CDATA[".repeat(count)}</b></Key>${'<Key ID="a">'.repeat(count)}${"<!--".repeat(count)}`,
    }),
    simulate,
  ],
  ["mission.sqm: objects, checked", 1000, placedAsText, check],
  ["mission.sqm: objects, simulated", 500, placedAsText, simulate],
  ["mission.sqm: objects, probed", 500, placedAsText, plan],
  [
    "mission.sqm: empty lines, for its addons",
    20_000,
    (count) => ({ "mission.sqm": "\n".repeat(count) }),
    (folder) => addonsListedIn(new Files(disk), folder),
  ],
  ["Binarized mission.sqm: groups, checked", 1000, (count) => ({ "mission.sqm": placed(count) }), check],
  ["Binarized mission.sqm: groups, simulated", 300, (count) => ({ "mission.sqm": placed(count) }), simulate],
  ["FSM: states, checked", 500, machine, check],
  ["FSM: states, simulated", 1000, machine, simulate],
  ["FSM: states, probed", 300, machine, plan],
  [
    "Locals: many in one scope",
    2000,
    script((count) => lines(count, (at, next) => `private _a${next} = _a${at};`)),
    check,
  ],
  [
    "Locals: undefined in handlers",
    500,
    script((count) => lines(count, (at) => `private _a${at} = 1; player addEventHandler ["Fired", { hint _a${at} }];`)),
    check,
  ],
  [
    "Locals: undefined in one handler",
    500,
    script((count) => `player addEventHandler ["Fired", {\n${lines(count, (at) => `private _b${at} = _a${at};`)} }];`),
    check,
  ],
  [
    "Suspension: behind a chain of calls",
    1000,
    script((count) => `${chain(count, "sleep 1")}player addEventHandler ["Fired", fg];`),
    check,
  ],
  [
    "Suspension: in each link of a chain",
    300,
    script((count) => `${lines(count, (at, next) => `f${at} = { sleep a; call f${next} };`)}\n[] spawn fg;`),
    check,
  ],
  [
    "Suspension: in many handlers",
    500,
    script((count) => 'player addEventHandler ["Fired", { sleep 1 }];\n'.repeat(count)),
    check,
  ],
  [
    "Machines: handlers for another machine",
    500,
    (count) => ({
      "description.ext": "",
      "initPlayerLocal.sqf": "call f;",
      "init.sqf": `f = { ${'if (!isServer) then { addMissionEventHandler ["HandleDisconnect", {}] };\n'.repeat(count)} };`,
    }),
    check,
  ],
  [
    "Stacking: handlers added by a handler",
    500,
    script(
      (count) =>
        `player addEventHandler ["Respawn", {\n${'addMissionEventHandler ["Draw3D", {}];\n'.repeat(count)} }];`,
    ),
    check,
  ],
  ["Stacking: setters that replace each other", 500, script((count) => "onEachFrame { a };\n".repeat(count)), check],
  ["Missing functions: one in each file", 200, functions, check],
  ["Command operands: wrong ones", 2000, script((count) => 'player setDamage "a"; hint 1;\n'.repeat(count)), check],
  ["Rename: a local's uses", 2000, script((count) => `_a = 1;\n${"hint str _a;\n".repeat(count)}`), renameTo("_b")],
  [
    "Rename: a global in many files",
    200,
    (count) => ({ "init.sqf": "my_a = 1;", ...many(count, (at) => [`${at}.sqf`, "hint str my_a;"]) }),
    renameTo("my_b"),
  ],
  ["Probes: handlers in one file", 500, handlers, plan],
  [
    "Probes: statements on one line",
    1000,
    script((count) => "if (a) then { b = c } else { b = d }; ".repeat(count)),
    plan,
  ],
  [
    "Probes: cases on one line",
    500,
    script((count) => `switch (a) do { ${"case 1: { call f }; ".repeat(count)} };`),
    plan,
  ],
  [
    "Probes: statements in macros",
    500,
    script((count) => `#define DO(a) a\n${"DO(b = 1); DO(hint 'c');\n".repeat(count)}`),
    plan,
  ],
  [
    "Probes: a chain of calls",
    500,
    script((count) => `${chain(count, "1")}player addEventHandler ["Fired", fg];`),
    plan,
  ],
  ["Probes: lines of comment", 10_000, script((count) => `${"// a\n".repeat(count)}a = 1;`), plan],
  [
    "Probes: scripts with one header",
    200,
    (count) => ({ "a.hpp": "a = 1;\n", ...many(count, (at) => [`${at}.sqf`, '#include "a.hpp"\nb = 1;']) }),
    plan,
  ],
  [
    "Staging: files in an addon",
    100,
    (count) => ({ "addons/a/config.cpp": "", ...many(count, (at) => [`addons/a/${at}.sqf`, "a = 1;"]) }),
    stage,
  ],
  [
    "Staging: addons",
    20,
    (count) => ({
      ...many(count, (at) => [`addons/a${at}/config.cpp`, '#include "a.hpp"']),
      ...many(count, (at) => [`addons/a${at}/a.hpp`, "class a {};"]),
    }),
    stage,
  ],
];

export const SHAPES: readonly Shape[] = ROWS.map(([name, count, files, work]) => ({ name, count, files, work }));
