import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { CHECKOUT, checkJson, CLI, cli, folderWith } from "./support/disk";

const FAULT = 'player addEventHandler ["Fird", {}];\n';
const WARNING = 'player addEventHandler ["Killed", {params ["_killer", "_unit"]}];\n';

describe("check", () => {
  it("prints the contract's JSON and exits with 1", () => {
    const folder = folderWith({ "My Scripts/A.SQF": FAULT, "b.sqf": "" });
    const { stdout, status } = cli(folder, "check", "--format", "json");
    const message = '"Fird" is not an event of addEventHandler. Did you mean "Fired"?';
    const diagnostic = {
      file: "My Scripts/A.SQF",
      line: 1,
      column: 26,
      endLine: 1,
      endColumn: 30,
      severity: "error",
      code: "unknown-event",
      message,
    };
    assert.deepEqual(JSON.parse(stdout), { files: 2, diagnostics: [diagnostic] });
    assert.equal(status, 1);
  });

  it("is the same command in both bundles", () => {
    const folder = folderWith({ "a.sqf": FAULT });
    const ran = (...args) => {
      const { status, stdout, stderr } = cli(folder, ...args);
      return { status, stdout, stderr };
    };
    assert.deepEqual(ran("check", "--help"), ran("help", "check"));
    assert.deepEqual(ran("check"), { ...ran("--", "check"), status: 1, stderr: "" });
  });

  it("ends only when a slow reader has taken all its output", async () => {
    const cwd = folderWith({ "a.sqf": FAULT.repeat(2000) });
    const child = spawn(process.execPath, [CLI, "check", "--format", "json"], { cwd });
    const closed = once(child, "close");
    let output = "";
    for await (const chunk of child.stdout) {
      output += chunk;
      await delay(20);
    }
    assert.deepEqual([JSON.parse(output).diagnostics.length, (await closed)[0]], [2000, 1]);
  });

  it("frames the code, without letting it steer the terminal", () => {
    const { stdout } = cli(folderWith({ "a.sqf": `\t${FAULT.trim()} // \x1b[2J` }), "check");
    assert.match(stdout, /^a\.sqf:1:27 error unknown-event .*\n +1 \| {5}player.*\n +\| {30}\^{4}\n/);
    assert.ok(!stdout.includes("\x1b"));
  });

  it("prints SARIF and GitHub annotations, with text kept as text", () => {
    const folder = folderWith({ "a, b%.sqf": 'player addEventHandler ["x\n::error::[a](b)%", {}];' });
    const [result] = JSON.parse(cli(folder, "check", "--format", "sarif").stdout).runs[0].results;
    assert.equal(result.ruleId, "unknown-event");
    assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, "a%2C%20b%25.sqf");
    assert.ok(!result.message.text.includes("]("));
    assert.match(
      cli(folder, "check", "--format", "github").stdout,
      /^::error file=a%2C b%25\.sqf,line=1,col=26,.*title=unknown-event::.*%25.*\n$/,
    );
  });

  it("gives SARIF doubled braces, a base and each rule's help", () => {
    const folder = folderWith({ "a.sqf": 'player addEventHandler ["{0}", {}];' });
    const [{ results, originalUriBaseIds, tool }] = JSON.parse(cli(folder, "check", "--format", "sarif").stdout).runs;
    assert.ok(results[0].message.text.includes("{{0}}"));
    const { uri, uriBaseId } = results[0].locations[0].physicalLocation.artifactLocation;
    assert.match(readFileSync(new URL(uri, originalUriBaseIds[uriBaseId].uri), "utf8"), /^player/);
    for (const { id, help, shortDescription } of tool.driver.rules)
      assert.ok(help.markdown !== shortDescription.text && !help.text.includes("```"), id);
  });

  it("fails on warnings only past --max-warnings", () => {
    const folder = folderWith({ "a.sqf": WARNING });
    assert.deepEqual(
      [[], ["--max-warnings", "1"], ["--max-warnings", "0"]].map((args) => cli(folder, "check", ...args).status),
      [0, 0, 1],
    );
  });

  it("respects .gitignore at every level, except for a file that is named", () => {
    const files = { ".git/HEAD": "", ".gitignore": "build/\n*.old.sqf", "m/.gitignore": "!keep.old.sqf" };
    const folder = folderWith({ ...files, "m/build/a.sqf": FAULT, "m/x.old.sqf": FAULT, "m/keep.old.sqf": FAULT });
    const named = (...paths) => checkJson(folder, ...paths).diagnostics.map(({ file }) => file);
    assert.deepEqual(named("m"), ["m/keep.old.sqf"]);
    assert.deepEqual(named("m/x.old.sqf", "m/build"), ["m/build/a.sqf", "m/x.old.sqf"]);
  });

  it("checks one file in the context of its mod", () => {
    const folder = folderWith({
      "addons/a/$PBOPREFIX$": "z\\k\\a",
      "addons/a/n.hpp": '#define NAME "Fired"',
      "addons/a/other.sqf": FAULT,
      "addons/b/x.sqf": '#include "\\z\\k\\a\\n.hpp"\naddMissionEventHandler [NAME, {}];',
    });
    const { files, diagnostics } = checkJson(join(folder, "addons/b"), "x.sqf");
    assert.deepEqual([files, diagnostics.map(({ code }) => code)], [1, ["wrong-family"]]);
  });

  it("skips generated data unless it is named, and says so", () => {
    const folder = folderWith({ "data.sqf": `x = [${"[1234,5678],".repeat(10_000)}` });
    assert.match(cli(folder, "check").stdout, /Skipped 1 file of generated data/);
    assert.equal(cli(folder, "check", "data.sqf").status, 1);
  });

  for (const [name, files, args, message] of [
    ["a missing path", {}, ["gone"], /Cannot check gone: no such file/],
    ["an unknown format", {}, ["--format", "xml"], /pretty, json, sarif, github/],
    ["a bad count", {}, ["--max-warnings", "few"], /whole number/],
    [
      "broken JSON",
      { "intercept.json": '{\n"name" 1}' },
      [],
      /intercept\.json:2:8: This is not valid JSON: colon expected/,
    ],
    [
      "a misspelt key",
      { "intercept.json": '{"gameVerison": "2.10"}' },
      [],
      /no key "gameVerison"\. Did you mean "gameVersion"/,
    ],
    [
      "a wrong severity",
      { "intercept.json": '{"rules": {"syntax": "no"}}' },
      [],
      /"rules\.syntax" must be one of error, warning/,
    ],
    ["a wrong version", { "intercept.json": '{"gameVersion": "new"}' }, [], /"gameVersion" must be a game version/],
  ]) {
    it(`exits with 2 and names the cause for ${name}`, () => {
      const { status, stderr } = cli(folderWith(files), "check", ...args);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }

  it("reports a binary file and goes on", () => {
    const { diagnostics } = checkJson(folderWith({ "a.sqf": Buffer.from([0, 0, 0, 1, 2, 0, 0, 3]), "b.sqf": FAULT }));
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ["unreadable", "unknown-event"],
    );
  });

  it("finds the example's faults", () => {
    const codes = new Set(checkJson(CHECKOUT, "examples/faulty-mission").diagnostics.map(({ code }) => code));
    assert.deepEqual([...codes].sort(), [
      "callback-arity",
      "game-version",
      "param-order",
      "return-type",
      "suspend-not-allowed",
      "undefined-local",
      "unknown-event",
      "wrong-family",
    ]);
  });
});

describe("files as people save them", () => {
  const script = (word, event) => `// ${word}\r\nhint "${word}"; player addEventHandler ["${event}", {}];\r\n`;
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const cyrillic = (text) =>
    Buffer.from([...text].map((letter) => (letter > "\x7f" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0))));
  for (const [name, word, encode] of [
    ["UTF-8", "Größe", (text) => Buffer.from(text)],
    ["UTF-8 with a mark", "Größe", (text) => Buffer.from(`\uFEFF${text}`)],
    ["line ends of a lone CR", "Größe", (text) => Buffer.from(text.replaceAll("\r\n", "\r"))],
    ["UTF-16 LE", "Größe", (text) => utf16(`\uFEFF${text}`)],
    ["UTF-16 BE", "Größe", (text) => utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 without a mark", "Größe", utf16],
    ["Windows-1252, with a byte that it leaves undefined", "Gr\x81ße", (text) => Buffer.from(text, "latin1")],
    ["Windows-1251", "Огонь", cyrillic],
  ]) {
    it(`${name} gives the same finding, and --fix changes no other byte`, () => {
      const folder = folderWith({ "a.sqf": encode(script(word, "Fird")) });
      assert.deepEqual(
        checkJson(folder).diagnostics.map(({ line, column }) => [line, column]),
        [[2, 40]],
      );
      assert.equal(cli(folder, "check", "--fix").status, 0);
      assert.deepEqual(readFileSync(join(folder, "a.sqf")), encode(script(word, "Fired")));
    });
  }
});

describe("events", () => {
  it("prints the catalog as JSON", () => {
    const events = JSON.parse(cli(CHECKOUT, "events", "--json").stdout);
    const { family, params, returns } = events.find(({ name }) => name === "HandleRating");
    assert.equal(events.length, 333);
    assert.deepEqual(
      { family, params, returns },
      {
        family: "object",
        params: [
          { name: "unit", type: "Object" },
          { name: "rating", type: "Number" },
        ],
        returns: "Number",
      },
    );
  });

  it("prints one event from every family that has it", () =>
    assert.equal(cli(CHECKOUT, "events", "hitpart").stdout.match(/#HitPart/g).length, 2));

  it("suggests the nearest name", () => {
    const { status, stderr } = cli(CHECKOUT, "events", "Damaged");
    assert.deepEqual([status, /Dammaged/.test(stderr)], [2, true]);
  });
});
