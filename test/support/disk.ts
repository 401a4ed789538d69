import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const CHECKOUT = join(__dirname, "../..");
export const CLI = join(CHECKOUT, "dist/cli.js");

const made = [];
process.on("exit", () => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Every such folder has a space and a non-ASCII letter in its name, as users' folders do. */
export function folderWith(files = {}) {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), "ie tëst "))));
  return writeFiles(made.at(-1), files);
}

export function cli(cwd, ...args) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
    maxBuffer: 1 << 28,
  });
}

export function checkJson(cwd, ...args) {
  const { stdout, stderr } = cli(cwd, "check", "--format", "json", ...args);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}
