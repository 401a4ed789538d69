import assert from "node:assert/strict";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { mock } from "node:test";
import { disk, toPath } from "../../server/disk/disk";
import { LanguageService } from "../../server/features/service";
import { MEMORY_LIMITS, storedWorkspaces } from "../../server/lsp/stored-workspaces";
import { CLI, folderWith, writeFiles } from "../support/disk";
import { startServer } from "../support/lsp-client";
import { pbo } from "../support/pbo";
import { holding, spoiled } from "../support/spoiled";

const MISSION = {
  "description.ext": "",
  "names.hpp": '#define SHOT "Fired"\n',
  "init.sqf": '#include "names.hpp"\nplayer addEventHandler [SHOT, tag_fnc_shot];\n',
  "shot.sqf": "tag_fnc_shot = { sleep 1 };\n",
};

function findingsOf(folder, memory?, installed = []) {
  const service = new LanguageService(disk, memory);
  service.configure([toPath(folder)], [], installed.map(toPath));
  const findings = [...service.update()].sort().flatMap((path) => service.findingsIn(path));
  const { index } = service.all()[0];
  const wasRead = index.paths().some((path) => index.isResident(path));
  service.remember();
  return { findings: JSON.parse(JSON.stringify(findings)), wasRead };
}

/** Opens a folder as the server does, and checks the findings against a fresh analysis. */
function open(folder, installed = []) {
  const { findings, wasRead } = findingsOf(folder, storedWorkspaces(), installed);
  assert.deepEqual(findings, findingsOf(folder, undefined, installed).findings);
  return { codes: findings.map(({ code }) => code).join(), wasRead };
}

/** Keeps the file's size and time. */
function replaceUnseen(path, from, to) {
  const time = new Date(2020, 0, 1);
  fs.utimesSync(path, time, time);
  fs.writeFileSync(path, fs.readFileSync(path, "latin1").replace(from, to), "latin1");
  fs.utimesSync(path, time, time);
}

describe("the editor's cache", () => {
  const usual = process.env.INTERCEPT_EVENTS_CACHE;
  const entries = () => {
    const folder = join(process.env.INTERCEPT_EVENTS_CACHE, "workspaces");
    return fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => join(folder, name)) : [];
  };
  beforeEach(() => void (process.env.INTERCEPT_EVENTS_CACHE = folderWith()));
  afterEach(() => {
    process.env.INTERCEPT_EVENTS_CACHE = usual;
    mock.restoreAll();
  });

  it("spares the reading, and leaves the user's folder as it is", () => {
    const folder = folderWith(MISSION);
    assert.deepEqual(open(folder), { codes: "suspend-not-allowed", wasRead: true });
    assert.deepEqual(open(folder), { codes: "suspend-not-allowed", wasRead: false });
    assert.deepEqual(fs.readdirSync(folder).sort(), Object.keys(MISSION).sort());
    assert.equal(entries().length, 1);
  });

  it("sees a change that keeps a file's size and time", () => {
    const folder = folderWith(MISSION);
    for (const name of Object.keys(MISSION)) replaceUnseen(join(folder, name), "", "");
    open(folder);
    replaceUnseen(join(folder, "shot.sqf"), "sleep 1", "hint ''");
    assert.equal(open(folder).codes, "");
    replaceUnseen(join(folder, "names.hpp"), "Fired", "Fyred");
    assert.equal(open(folder).codes, "unknown-event");
  });

  it("follows a mod that is installed, updated and removed", () => {
    const folder = folderWith({ ...MISSION, "names.hpp": '#include "\\lib\\names.hpp"\n', "shot.sqf": "" });
    const mod = folderWith({ "addons/lib.pbo": pbo("lib", { "names.hpp": '#define SHOT "Fyred"\n' }) });
    assert.equal(open(folder).codes, "missing-include");
    assert.equal(open(folder, [mod]).codes, "unknown-event");
    assert.equal(open(folder, [mod]).wasRead, false);
    replaceUnseen(join(mod, "addons/lib.pbo"), "Fyred", "Fired");
    assert.equal(open(folder, [mod]).codes, "");
    assert.equal(open(folder).codes, "missing-include");
  });

  it("is made again when its file is cut or mutated", () => {
    const folder = folderWith(MISSION);
    open(folder);
    for (const name of ["content", "seal"]) {
      const file = join(entries()[0], name);
      holding(10)(15, spoiled(fs.readFileSync(file)), (bytes) => {
        const isSound = bytes.equals(fs.readFileSync(file));
        fs.writeFileSync(file, bytes);
        assert.ok(open(folder).wasRead || isSound);
        assert.equal(open(folder).wasRead, false);
      });
    }
  });

  it("does without a folder that cannot be made", () => {
    process.env.INTERCEPT_EVENTS_CACHE = join(folderWith({ file: "" }), "file");
    const folder = folderWith(MISSION);
    for (let time = 0; time < 2; time++) assert.equal(open(folder).wasRead, true);
  });

  for (const code of ["ENOSPC", "EROFS"])
    it(`keeps what it has when writing fails with ${code}`, () => {
      const folder = folderWith(MISSION);
      open(folder);
      writeFiles(folder, { "shot.sqf": "tag_fnc_shot = {};" });
      const { writeFileSync } = fs;
      const failing = mock.method(fs, "writeFileSync", (path, bytes) => {
        writeFileSync(path, bytes.slice(0, 10));
        throw Object.assign(new Error(code), { code });
      });
      for (let time = 0; time < 2; time++) assert.deepEqual(open(folder), { codes: "", wasRead: true });
      assert.equal(failing.mock.callCount(), 2);
      assert.equal(entries().length, 1);
    });

  it("drops the folders unused for longest when it is full, and stores none that is too large", () => {
    const limits = { ...MEMORY_LIMITS };
    const folders = [1, 2, 3].map(() => folderWith(MISSION));
    try {
      open(folders[0]);
      const [oldest] = entries();
      fs.utimesSync(oldest, 1, 1);
      MEMORY_LIMITS.cacheBytes = 2.5 * fs.statSync(join(oldest, "content")).size;
      for (const folder of folders.slice(1)) open(folder);
      assert.equal(entries().length, 2);
      assert.ok(!fs.existsSync(oldest));
      MEMORY_LIMITS.snapshotBytes = 100;
      for (let time = 0; time < 2; time++) assert.equal(open(folders[0]).wasRead, true);
      assert.ok(!fs.existsSync(oldest));
    } finally {
      Object.assign(MEMORY_LIMITS, limits);
    }
  });

  it("serves two editors at once, and keeps nothing of their unsaved text", async () => {
    const folder = folderWith(MISSION);
    const [one, other] = await Promise.all([startServer(folder), startServer(folder)]);
    await one.open("names.hpp", '#define SHOT "Fyred"\n', "cpp");
    await other.open("shot.sqf", "tag_fnc_shot = {};");
    await Promise.all([one.diagnostics("init.sqf", "unknown-event"), other.diagnostics("shot.sqf")]);
    assert.deepEqual(await Promise.all([one.stop(), other.stop()]), [0, 0]);
    assert.equal(entries().length, 1);
    const next = await startServer(folder);
    const [found] = await Promise.race(
      ["init.sqf", "shot.sqf"].map((name) => next.diagnostics(name, "suspend-not-allowed")),
    );
    assert.match(found.message, /sleep/);
    await next.stop();
  });

  it("is not shared with another build of the same version", async () => {
    const folder = folderWith({ ...MISSION, "names.hpp": '#define SHOT "Fyred"\n', "shot.sqf": "" });
    const build = folderWith();
    for (const name of fs.readdirSync(dirname(CLI)).filter((one) => /^cli.*\.js$/.test(one))) {
      const code = fs.readFileSync(join(dirname(CLI), name), "utf8");
      fs.writeFileSync(join(build, name), code.replaceAll("Did you mean", "Was it perhaps"));
    }
    for (const [cli, wording] of [
      [CLI, /Did you mean/],
      [join(build, "cli.js"), /Was it perhaps/],
      [CLI, /Did you mean/],
    ]) {
      const server = await startServer(folder, {}, [], cli);
      assert.match((await server.diagnostics("init.sqf", "unknown-event"))[0].message, wording);
      await server.stop();
    }
    assert.equal(entries().length, 2);
  });
});
