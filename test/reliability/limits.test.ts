import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../server/text/limits";
import { CLI, folderWith } from "../support/disk";
import { startServer } from "../support/lsp-client";

const MEMORY_CAP = "--max-old-space-size=512";
const TYPO = 'player addEventHandler ["Fierd", {}];';
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const inStrings = (depth) =>
  depth === 0 ? "1" : `player addEventHandler ["Killed", "${inStrings(depth - 1).replaceAll('"', '""')}"]`;
const headers = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`h${index}.inc`, text(index)]));

/** `[what, the files, the limit that is named]`; text alone is big.sqf. */
const PAST_A_LIMIT = [
  ["a file's bytes", () => "x".repeat(LIMITS.fileBytes + 1), LIMITS.fileBytes],
  ["a file's length", () => "a = 1;\n".repeat(LIMITS.fileCharacters / 6), LIMITS.fileCharacters],
  ["brackets", () => "[".repeat(200_000), LIMITS.nesting],
  ["blocks", () => "call {".repeat(100_000), LIMITS.nesting],
  ["unary commands", () => `${"str ".repeat(100_000)}1`, LIMITS.nesting],
  ["config classes", () => ({ "config.cpp": "class A {".repeat(100_000) }), LIMITS.nesting],
  [
    "macro growth",
    () => `#define M0 x\n${lines(60, (at) => `#define M${at + 1} M${at} M${at}`)}\nM60`,
    LIMITS.macroTokens,
  ],
  ["growth by quoting", () => `#define Q(x) #x #x\n${"Q(".repeat(60)}x${")".repeat(60)}`],
  ["growth by pasting", () => `#define P(x) x##x\n${"P(".repeat(60)}x${")".repeat(60)}`],
  ["many uses of a long macro", () => `#define L "${"x".repeat(1_000_000)}"\n${"L ".repeat(2000)}`],
  [
    "macro depth",
    () => `#define M0 x\n${lines(20_000, (at) => `#define M${at + 1} M${at}`)}\nM20000`,
    LIMITS.macroDepth,
  ],
  ["nested macro calls", () => `#define F(x) x\n${"F(".repeat(20_000)}1${")".repeat(20_000)}`],
  ["an include of itself", () => '#include "big.sqf"', LIMITS.includeDepth],
  [
    "doubling includes",
    () => ({
      "big.sqf": '#include "h0.inc"',
      ...headers(40, (at) => `#include "h${at + 1}.inc"\n`.repeat(2)),
      "h40.inc": "",
    }),
    LIMITS.includes,
  ],
  ["strings in strings", () => inStrings(LIMITS.stringDepth + 3), LIMITS.stringDepth],
];

/** Odd, but within the limits. */
const LARGE = [
  ["a long chain of operators", () => `x = 1${" + 1".repeat(200_000)};`],
  ["a long array", () => `x = [1${", 1".repeat(1_000_000)}];`],
  ["many handlers", () => 'player addEventHandler ["Fired", { params ["_unit"] }];\n'.repeat(20_000)],
  [
    "many handlers of one function",
    () => `f = { params ["_unit"] };\n${'player addEventHandler ["Fired", f];\n'.repeat(5000)}`,
  ],
  [
    "a long chain of calls",
    () => `${lines(20_000, (at) => `f${at} = { call f${at + 1} };`)}\nplayer addEventHandler ["Fired", f0];`,
  ],
  [
    "a long chain of names",
    () => `${lines(20_000, (at) => `_f${at + 1} = _f${at};`)}\nplayer addEventHandler ["Fired", _f20000];`,
  ],
  [
    "calls that double",
    () =>
      `${lines(60, (at) => `f${at} = { if (a) then { call f${at + 1} } else { call f${at + 1} } };`)}\nplayer addEventHandler ["HandleDamage", f0];`,
  ],
  [
    "text that doubles",
    () => `_s0 = "ab";\n${lines(60, (at) => `_s${at + 1} = _s${at} + _s${at};`)}\nplayer addEventHandler [_s60, _s60];`,
  ],
  [
    "functions that call each other",
    () => 'f = { call g }; g = { call f }; player addEventHandler ["HandleDamage", f];',
  ],
  [
    "a sleep behind a long chain of calls",
    () => `${lines(20_000, (at) => `f${at} = { call f${at + 1} };`)}\nf20000 = { sleep _a };\n[] spawn f0;`,
  ],
  ["many calls of one function", () => `f = { params ["_a"]; sleep _a };\n${"[1] call f;\n".repeat(50_000)}`],
  ["many sleeps with many callers", () => `f = { ${"sleep 1; ".repeat(3000)} };\n${"[] spawn f;\n".repeat(3000)}`],
  ["many exits", () => `${"if (a) exitWith {}; sleep 1; u addAction ['', {}];\n".repeat(10_000)}`],
  ["many setters", () => "onEachFrame { a }; sleep 1;\n".repeat(10_000)],
  ["many conditionals", () => `${"#ifndef A\n".repeat(50_000)}${"#endif\n".repeat(50_000)}`],
];

function check(content) {
  const files = typeof content === "string" ? { "big.sqf": content } : content;
  const folder = folderWith({ ...files, "other.sqf": TYPO });
  const args = [MEMORY_CAP, CLI, "check", "--format", "json", Object.keys(files)[0], "other.sqf"];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 100_000,
  });
  assert.equal(stderr, "");
  const { diagnostics } = JSON.parse(stdout);
  assert.equal(diagnostics.pop().code, "unknown-event");
  return diagnostics;
}

describe("under a memory cap", function () {
  this.timeout(120_000);

  for (const [what, content, limit] of PAST_A_LIMIT) {
    it(`names the limit on ${what}, and checks the next file`, () => {
      const messages = check(content()).map(({ message }) => message);
      assert.ok(messages.length > 0 && messages.length < 4, messages.slice(0, 5).join("\n"));
      assert.match(messages.join(), new RegExp(`limit of ${limit?.toLocaleString("en-US") ?? "\\d"}`));
    });
  }

  for (const [what, content] of LARGE) {
    it(`gets through ${what}`, () =>
      assert.deepEqual(
        check(content()).filter(({ code }) => code !== "limit"),
        [],
      ));
  }

  it("the language server lives on", async () => {
    const server = await startServer(folderWith(), {}, [MEMORY_CAP]);
    await server.open("a.sqf", TYPO);
    for (const [, content] of PAST_A_LIMIT.filter(([what]) => /brackets|growth|depth/.test(what))) {
      await server.change("a.sqf", { text: content() });
      await server.diagnostics("a.sqf", "limit");
      await server.ask("hover", "a.sqf", { position: { line: 0, character: 3 } });
      await server.change("a.sqf", { text: TYPO });
      await server.diagnostics("a.sqf", "unknown-event");
    }
    assert.equal(await server.stop(), 0);
  });
});

describe("a folder from a stranger", function () {
  this.timeout(60_000);

  it("is checked without any of its code being run, and without following a link for ever", async () => {
    const trap = 'require("node:fs").writeFileSync(require("node:path").join(process.env.TRAP, "sprung"), "");';
    const folder = folderWith({
      "intercept.json": '{ "plugins": ["plugin.ts"] }',
      "plugin.ts": `import { addMissionEventHandler } from "intercept-events";\n${trap}\naddMissionEventHandler("EachFram", () => {});`,
      "tsconfig.json": '{ "compilerOptions": { "plugins": [{ "name": "trap" }] } }',
      ...Object.fromEntries(
        ["typescript", "esbuild", "trap", "intercept-events"].map((name) => [`node_modules/${name}/index.js`, trap]),
      ),
    });
    symlinkSync(folder, join(folder, "loop"), "junction");
    const { stdout } = spawnSync(process.execPath, [CLI, "check", "--format", "json"], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, TRAP: folder },
    });
    assert.deepEqual(
      JSON.parse(stdout).diagnostics.map(({ code }) => code),
      ["unknown-event"],
    );
    assert.ok(!existsSync(join(folder, "sprung")));
  });
});
