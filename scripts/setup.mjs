// Installs the dependencies if they are missing or stale, then builds. Uses nothing but Node itself.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(...args) {
  // Set-up talks on standard error, so that `npm start -s -- --format json` prints only JSON.
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(2);
}

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  const npm = process.env.npm_execpath;
  if (!npm) {
    console.error("The dependencies are not installed. Run this through npm: `npm run setup`.");
    process.exit(2);
  }
  run(npm, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
run("scripts/build.mjs");
