import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, folderWith } from "../support/disk";
import { reportingProject } from "../support/many-mods";

const COMMIT = "85ed5c4";

/** That release, built for both platforms from this repository's history. Outside CI, a clone without it skips the test. */
export function releasedCheckout(test) {
  const folder = join(CHECKOUT, ".cache", `release-${COMMIT}`);
  if (existsSync(join(folder, "ready"))) return folder;
  const archive = spawnSync("git", ["archive", COMMIT], { cwd: CHECKOUT, maxBuffer: 1 << 28 });
  if (archive.status !== 0) {
    const reason = `This clone lacks commit ${COMMIT}, the first release. \`git fetch --unshallow\` gets it.`;
    if (process.env.CI) throw new Error(reason);
    console.log(`Skipped: ${reason}`);
    test.skip();
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive.stdout });
  symlinkSync(join(CHECKOUT, "node_modules"), join(folder, "node_modules"));
  execFileSync(process.execPath, ["scripts/build.mjs", "--windows"], { cwd: folder });
  writeFileSync(join(folder, "ready"), "");
  return folder;
}

export function builtByRelease(checkout, project = reportingProject("old", "old", -3)) {
  const mod = folderWith();
  execFileSync(process.execPath, [join(checkout, "dist/cli.js"), "build", project, "--out", mod]);
  return mod;
}
