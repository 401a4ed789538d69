import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./setup.mjs";

const cli = (cwd, ...args) =>
  spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], { cwd, stdio: "inherit" }).status ?? 2;

const args = process.argv.slice(2);
// npm moves to the package's folder; the user's paths are relative to where they typed the command.
if (args.length > 0) process.exit(cli(process.env.INIT_CWD ?? process.cwd(), "check", ...args));

console.log("Checking examples/faulty-mission, whose mistakes are on purpose.\n");
if (cli(root, "check", "examples/faulty-mission") > 1) process.exit(2);
console.log("\nRunning the TypeScript plugin of examples/damage-model in the simulator.\n");
const simulated = cli(
  join(root, "examples/damage-model"),
  "simulate",
  "--script",
  "scenario.sqf",
  "--deadline",
  "5000",
);
// Without a compiler, it has just said what to install.
if (simulated !== 0 && existsSync(join(root, "dist/native", process.platform))) process.exit(simulated);

console.log("\nCheck your own mission or mod with: npm start -- <folder>");
