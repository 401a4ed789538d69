import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/bridge";
import { cli, writeFiles } from "../support/disk";

// Reads the files as a server does, with none of the product's code and with RSA as plain arithmetic.

function reader(bytes) {
  let at = 0;
  const take = (size) => bytes.subarray(at, (at += size));
  return {
    take,
    text: () =>
      take(bytes.indexOf(0, at) + 1 - at)
        .toString()
        .slice(0, -1),
    word: () => take(4).readUInt32LE(),
    number: (size) => BigInt(`0x${Buffer.from(take(size)).reverse().toString("hex")}`),
    rest: () => bytes.subarray(at),
  };
}

const sha1 = (...parts) =>
  createHash("sha1")
    .update(Buffer.concat(parts.map((part) => Buffer.from(part))))
    .digest();

function hashesOf(pbo) {
  const file = reader(pbo);
  file.take(21);
  const [, prefix] = [file.text(), file.text(), file.text()];
  const table = [];
  for (let name; (name = file.text());) table.push([name.toLowerCase(), file.take(20).readUInt32LE(16)]);
  file.take(20);
  const entries = table.map(([name, size]) => ({ name, content: file.take(size) }));
  const names = sha1(...entries.filter(({ content }) => content.length).map(({ name }) => name));
  const endings = "sqf sqfc sqs sqm fsm ext cfg h hpp inc bikb".split(" ");
  const scripts = entries.filter(({ name }) => endings.includes(name.split(".").at(-1))).map(({ content }) => content);
  const whole = sha1(pbo.subarray(0, -21));
  return [
    whole,
    ...[whole, sha1(...(scripts.length ? scripts : ["gnihton"]))].map((hash) => sha1(hash, names, `${prefix}\\`)),
  ];
}

function verifies(pbo, bisign, bikey) {
  const key = reader(bikey);
  key.text();
  assert.deepEqual(
    [key.word(), key.take(12).toString("latin1"), key.word()],
    [148, "\x06\x02\0\0\0\x24\0\0RSA1", 1024],
  );
  const [exponent, modulus] = [key.number(4), key.number(128)];
  const signature = reader(bisign);
  assert.deepEqual(signature.take(bikey.length), bikey);
  assert.equal(exponent, 2n ** 16n + 1n);
  const opened = () => {
    const value = signature.number(signature.word());
    const squared = Array.from({ length: 16 }).reduce((power) => (power * power) % modulus, value);
    return ((squared * value) % modulus).toString(16);
  };
  const [first, version, second, third] = [opened(), signature.word(), opened(), opened()];
  assert.deepEqual([version, signature.rest().length, key.rest().length], [3, 0, 0]);
  const padded = (hash) => `1${"ff".repeat(90)}003021300906052b0e03021a05000414${hash.toString("hex")}`;
  return hashesOf(pbo).map((hash, index) => padded(hash) === [first, second, third][index]);
}

describe("build --sign", function () {
  this.timeout(120_000);
  let project, mod, key;
  const read = (name) => readFileSync(join(mod, name));
  before(() => {
    const files = { "a/config.cpp": "//", "a/empty.txt": "", "b/config.cpp": "//", "b/Sub/É.SQF": "hint 'a'" };
    project = projectWith([], files, { addons: ["a", "b"] });
    [mod, key] = [join(project, "build/@test"), join(project, ".keys/test.biprivatekey")];
    assert.match(cli(project, "build", "--sign").stderr, /Made the private key/);
  });

  it("signs every addon", () => {
    for (const name of ["a", "b", "plugins", "plugins_shared"].map((one) => `addons/test_${one}.pbo`))
      assert.deepEqual(verifies(read(name), read(`${name}.test.bisign`), read("keys/test.bikey")), [true, true, true]);
    const changed = Buffer.from(read("addons/test_b.pbo").toString("latin1").replace("hint", "hunt"), "latin1");
    assert.deepEqual(verifies(changed, read("addons/test_b.pbo.test.bisign"), read("keys/test.bikey")), [
      false,
      false,
      false,
    ]);
  });

  it("keeps the private key out of the mod and of git, and uses it again", () => {
    const before = read("keys/test.bikey");
    assert.doesNotMatch(cli(project, "build", "--sign").stderr, /Made/);
    assert.deepEqual(read("keys/test.bikey"), before);
    assert.deepEqual(
      readdirSync(mod, { recursive: true }).filter((name) => /private/.test(name)),
      [],
    );
    if (process.platform === "win32") return;
    spawnSync("git", ["init"], { cwd: project });
    assert.equal(spawnSync("git", ["check-ignore", key], { cwd: project }).status, 0);
  });

  it("takes a given key, and leaves no signature after a build without one", () => {
    const other = projectWith([], {}, { name: "other" });
    const inOther = (name) => readFileSync(join(other, "build/@other", name));
    assert.equal(cli(other, "build", "--key", key).status, 0);
    const pbo = "addons/other_plugins.pbo";
    assert.deepEqual(verifies(inOther(pbo), inOther(`${pbo}.test.bisign`), read("keys/test.bikey")), [
      true,
      true,
      true,
    ]);
    assert.equal(cli(other, "build").status, 0);
    assert.deepEqual(
      readdirSync(join(other, "build/@other"), { recursive: true }).filter((name) => /\.bi/.test(name)),
      [],
    );
  });

  it("signs no debug build", () =>
    assert.match(cli(project, "build", "--sign", "--debug").stderr, /A debug build is not signed/));

  it("says what is wrong with a key", () => {
    writeFiles(project, { short: readFileSync(key).subarray(0, 200), "build/@test/in": readFileSync(key) });
    for (const [file, message] of [
      ["short", /is no \.biprivatekey/],
      ["gone", /Cannot read the key/],
      ["build/@test/in", /would be published/],
    ]) {
      const { status, stderr } = cli(project, "build", "--key", file);
      assert.match(stderr, message);
      assert.equal(status, 2);
    }
  });
});
