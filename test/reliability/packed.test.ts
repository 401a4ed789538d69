import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { debinarize, debinarizeClass } from "../../server/disk/binarized";
import { inMemory } from "../../server/disk/bytes";
import { disk, toPath } from "../../server/disk/disk";
import { expand } from "../../server/disk/lzss";
import { contentOf, readPrefix, readTable } from "../../server/disk/pbo";
import { textOf } from "../../server/disk/text";
import { LIMITS } from "../../server/text/limits";
import { Workspace } from "../../server/workspace/workspace";
import { binarize, binarizeStringtable } from "../support/binarize";
import { CLI, folderWith, writeFiles } from "../support/disk";
import { compress, compressed, COMPRESSED, pbo, repeated } from "../support/pbo";
import { holding, spoiled } from "../support/spoiled";

const holds = holding(40);

const CONFIG = binarize({
  CfgPatches: { a: { units: ["b", 1, [2.5]] } },
  CfgFunctions: { my: { all: { file: "x\\my", one: {}, two: { ext: ".fsm" } } } },
});
const SOUND = pbo("x\\my", {
  "a.hpp": '#include "sub\\b.hpp"\n',
  "sub\\b.hpp": compressed("#define B 1\n#define BB 11\n"),
  "config.bin": CONFIG,
  "sub\\config.bin": compressed(CONFIG),
  "fn_one.sqf": "1",
  "XEH_preInit.sqf": "my_fnc_three = {};",
});

/** A reader may refuse in words of its own. A RangeError or TypeError would be a missing check. */
function orRefusal(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== "Error") throw error;
    return undefined;
  }
}

/** Counts what is read, and allows nothing outside the bytes. */
function watched(bytes) {
  const source = {
    size: bytes.length,
    total: 0,
    read(start, length) {
      assert.ok(start >= 0 && length >= 0 && start + length <= bytes.length);
      source.total += length;
      return bytes.subarray(start, start + length);
    },
  };
  return source;
}

describe("LZSS", () => {
  it("copies over its own output, and finds spaces before the start", () => {
    const sum = Buffer.alloc(4);
    sum.writeUInt32LE(3 * 32 + 3 * 97 + 3 * 98);
    assert.equal(expand(Buffer.from([0b0110, 9, 0, 97, 98, 2, 1, ...sum]), 9).toString(), "   ababab");
  });

  it("gives back randomly made bytes", () => {
    const pieces = fc.array(fc.oneof(fc.uint8Array(), fc.constant(Buffer.from("private _unit = "))), { maxLength: 60 });
    holds(300, pieces, (parts) => {
      const bytes = Buffer.concat(parts);
      assert.deepEqual(expand(compress(bytes), bytes.length), bytes);
    });
  });

  it("refuses randomly spoiled data, or gives the stated size", () => {
    holds(2000, spoiled(compress(CONFIG)), fc.oneof(fc.constant(CONFIG.length), fc.nat(2 ** 31)), (bytes, size) => {
      assert.equal(orRefusal(() => expand(bytes, size))?.length ?? size, size);
    });
  });

  it("refuses every cut", () => {
    const packed = compress(CONFIG);
    for (let length = 0; length < packed.length; length++)
      assert.throws(() => expand(packed.subarray(0, length), CONFIG.length), /damaged/);
  });
});

describe("a binarized config", () => {
  it("is read or refused when randomly spoiled", () => {
    holds(2000, spoiled(CONFIG), (bytes) => {
      orRefusal(() => debinarize(bytes));
      orRefusal(() => debinarizeClass(watched(bytes), "cfgfunctions"));
    });
  });

  it("costs ten times the bytes for ten times the classes", () => {
    const [small, large] = [2000, 20_000].map((count) => {
      const source = watched(
        binarize({ a: Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, {}])) }),
      );
      debinarizeClass(source, "a");
      return source.total / count;
    });
    assert.ok(large < small * 1.2 && large < 1000, `${small} and ${large} bytes for each`);
  });

  it("keeps a string that is longer than the reader's window", () => {
    const text = "é".repeat(200_000);
    assert.equal(debinarizeClass(watched(binarize({ a: { text }, b: {} })), "a"), `class a {\ntext="${text}";\n};`);
  });
});

describe("a binarized stringtable", () => {
  it("is read or refused when randomly spoiled", () => {
    const sound = binarizeStringtable({ str_a: "a & b", str_b: "" });
    assert.match(textOf(watched(sound)), /^<Key ID="str_a"><English>a &#38; b<\/English><\/Key>\n<Key ID="str_b">/);
    holds(2000, spoiled(sound), (bytes) => void orRefusal(() => textOf(watched(bytes))));
  });
});

describe("packed files that grow as they are read", function () {
  this.timeout(120_000);

  it("are each refused by a limit, under a memory cap", () => {
    const filled = (start, pattern) =>
      Buffer.concat([Buffer.from(start, "latin1"), Buffer.alloc(30_000_000, pattern, "latin1")]);
    const config = `\0raP${"\0".repeat(13)}`;
    const endless = "\xff\xff\xff\x7f";
    const entries = {
      "declarations.hpp": filled(config + endless, "\x03\0"),
      "list.hpp": filled(`${config}\x01\x02a\0${endless}`, "\0"),
      "lines.hpp": filled(`${config}\x01\x01\0a\0`, "\n").fill(0, 30_000_000),
      "keys.hpp": filled(`BLMX${"\0".repeat(8)}${endless}`, "\0"),
      "spaces.hpp": repeated(LIMITS.fileBytes + 1),
    };
    const folder = folderWith({
      "intercept.json": '{ "includePaths": ["lib"] }',
      "lib/a.pbo": pbo("a", entries),
      "init.sqf": Object.keys(entries)
        .map((name) => `#include "\\a\\${name}"\n`)
        .join(""),
    });
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=256", CLI, "check", "--format", "json"],
      {
        cwd: folder,
        encoding: "utf8",
      },
    );
    assert.ok(stdout, stderr);
    assert.deepEqual(
      JSON.parse(stdout).diagnostics.map(({ message }) => /: (.*) is past the limit/.exec(message)?.[1]),
      [...Array(3).fill("its length as text"), "the number of its keys", "its size in bytes"],
    );
  });
});

describe("a PBO", () => {
  it("is read within its bytes or refused when randomly spoiled", () => {
    holds(3000, spoiled(SOUND), (bytes) => {
      const source = watched(bytes);
      orRefusal(() => readPrefix(source));
      for (const entry of orRefusal(() => readTable(source))?.entries ?? []) {
        assert.ok(entry.name.split("/").every((step) => !["", ".", ".."].includes(step)));
        const content = orRefusal(() => contentOf(source, entry));
        assert.ok(!content || content.read(0, content.size).length <= bytes.length * 9);
      }
    });
  });

  it("breaks no check and no answer when randomly spoiled", () => {
    const top = toPath(folderWith({ "mod/a.sqf": '#include "\\x\\my\\a.hpp"\n' }));
    holds(200, spoiled(SOUND), (bytes) => {
      writeFiles(top, { "lib/my.pbo": bytes });
      const workspace = new Workspace(disk);
      workspace.configure([`${top}/mod`], [`${top}/lib`]);
      for (const path of workspace.update()) assert.ok(!workspace.files.isPacked(path));
      const [project] = workspace.all();
      project.layout.listVirtual("\\x\\my\\", `${top}/mod/a.sqf`);
      for (const { path } of project.library.functions()) assert.ok(!path || path.startsWith(`${top}/lib/my.pbo/`));
    });
  });

  it("names no path outside itself", () => {
    const names = ["..\\secret.hpp", "a\\..\\..\\secret.hpp", "../secret.hpp", "C:\\secret.hpp", ".. \\secret.hpp"];
    const contents = {
      ...Object.fromEntries(names.map((name) => [name, "1"])),
      "\\in.hpp": '#include "..\\secret.hpp"',
    };
    const top = toPath(
      folderWith({ "lib/my.pbo": pbo("my", contents), "lib/secret.hpp": "", "mod/a.sqf": '#include "\\my\\in.hpp"' }),
    );
    const workspace = new Workspace(disk);
    workspace.configure([`${top}/mod`], [], [`${top}/lib`]);
    workspace.update();
    const { files } = workspace;
    assert.deepEqual(files.list(`${top}/lib/my.pbo`), [{ name: "in.hpp", folder: false }]);
    assert.match(files.archives.notes().join(), /5 of its entries have no usable name/);
    assert.deepEqual(
      workspace
        .all()[0]
        .factsOf(`${top}/mod/a.sqf`)
        .includes.map(({ target }) => target),
      [`${top}/lib/my.pbo/in.hpp`],
    );
    assert.equal(files.get(`${top}/lib/my.pbo/../secret.hpp`), undefined);
    assert.equal(readPrefix(inMemory(pbo("..\\up", {}))), undefined);
  });

  const withEntries = (count) =>
    pbo("a", Object.fromEntries(Array.from({ length: count }, (_, at) => [`data\\${1e6 + at}.paa`, ""])));

  it("costs ten times the bytes for ten times the entries, and the same for its prefix", () => {
    const [small, large] = [5000, 50_000].map((count) => {
      const [table, prefix] = [watched(withEntries(count)), watched(withEntries(count))];
      assert.equal(readTable(table).entries.length, count);
      readPrefix(prefix);
      return { table: table.total, prefix: prefix.total };
    });
    assert.ok(large.table < small.table * 10.5 && large.prefix === small.prefix, JSON.stringify([small, large]));
  });

  it("is refused past each limit", () => {
    assert.throws(() => readTable(inMemory(withEntries(LIMITS.packedEntries + 1))), /number of its entries is past/);
    assert.throws(() => readPrefix(inMemory(pbo("a".repeat(LIMITS.packedProperties), {}))), /its properties is past/);
    assert.throws(() => readTable(inMemory(Buffer.alloc(LIMITS.packedTable + 9, 97))), /its table is past/);
    assert.equal(readTable(inMemory(pbo("a", { ["a".repeat(LIMITS.packedName + 1)]: "" }))).refused, 1);
    const source = inMemory(pbo("a", { b: { method: COMPRESSED, expanded: 2 ** 32 - 1, data: Buffer.alloc(9) } }));
    assert.throws(() => contentOf(source, readTable(source).entries[0]), /size in bytes is past/);
  });
});
