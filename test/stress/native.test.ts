import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/disk";
import { FULL, SEED } from "../support/effort";

async function runSanitized(program, sanitizers, rounds) {
  const { compile } = await import("../../scripts/native.mjs");
  const built = compile(program, [`-DSANITIZE=${sanitizers}`], program);
  // It writes its settings beside itself.
  const copy = join(folderWith(), program);
  copyFileSync(join(built, program), copy);
  // ThreadSanitizer cannot place its own memory under some kernels' address randomisation.
  const { status, stdout, stderr } = spawnSync("setarch", ["-R", copy, String(SEED), String(rounds)], {
    encoding: "utf8",
  });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  assert.match(stdout, /^memory: .*\ntcp: /);
  console.log(stdout.replace(/^(?=.)/gm, "      ").trimEnd());
}

describe("the native code", () => {
  it("takes random calls and a spoilt channel under AddressSanitizer and UBSan", () =>
    runSanitized("fuzz", "address,undefined", FULL ? 100_000 : 10_000));

  it("has no race under ThreadSanitizer", () => runSanitized("race", "thread", FULL ? 30_000 : 3000));
});
