// Makes the VSIX and the npm tarball, each with the native libraries of every platform that can be built here.
import { createVSIX } from "@vscode/vsce";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buildNative, MissingTools } from "./native.mjs";

const STAGE = resolve(".cache/vsix");
const PLUGIN = "intercept-events-typescript-plugin";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const npm = (cwd, ...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args, "--loglevel=error"], {
    cwd,
    encoding: "utf8",
  }).trim();

for (const platform of ["win32", "linux"].filter((one) => one !== process.platform)) {
  try {
    buildNative(platform);
  } catch (error) {
    if (!(error instanceof MissingTools)) throw error;
    console.error(`The packages will lack the libraries for ${platform}. ${error.message}`);
  }
}

/** npm installs only this machine's esbuild, and the VSIX is for every machine that runs Arma. */
function bundlersFor(version) {
  const folder = resolve(`.cache/esbuild-${version}`);
  if (!existsSync(join(folder, "node_modules"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    npm(
      folder,
      "install",
      "--force",
      "--ignore-scripts",
      "--no-audit",
      ...["win32", "linux"].map((platform) => `@esbuild/${platform}-x64@${version}`),
    );
  }
  return join(folder, "node_modules/@esbuild");
}

const stage = (from, to = from, filter) => cpSync(from, join(STAGE, to), { recursive: true, filter });
const manifest = readJson("package.json");
const esbuild = readJson("node_modules/esbuild/package.json");

rmSync(STAGE, { recursive: true, force: true });
for (const path of [
  "dist",
  "docs",
  "client/assets",
  "syntaxes/language-configuration.json",
  "README.md",
  "LICENSE",
].filter(existsSync))
  stage(path);
stage("node_modules/typescript", undefined, (path) =>
  /^(typescript|lib|package\.json|LICENSE\.txt|typescript\.js|lib\.(es|decorators).*)$/.test(basename(path)),
);
stage("node_modules/esbuild", undefined, (path) => basename(path) !== "bin");
stage(bundlersFor(esbuild.version), "node_modules/@esbuild");
stage("dist/typescript-plugin.js", `node_modules/${PLUGIN}/plugin.js`);
writeFileSync(join(STAGE, `node_modules/${PLUGIN}/index.js`), 'module.exports = require("./plugin.js").initialise;\n');
writeFileSync(
  join(STAGE, `node_modules/${PLUGIN}/package.json`),
  JSON.stringify({ name: PLUGIN, version: manifest.version }),
);

// vsce packs the modules that `npm list` accepts, and that rejects a package for another system.
const bundlers = readdirSync(join(STAGE, "node_modules/@esbuild")).map((name) => `@esbuild/${name}`);
for (const name of bundlers)
  writeFileSync(join(STAGE, "node_modules", name, "package.json"), JSON.stringify({ name, version: esbuild.version }));
const dependencies = Object.fromEntries(["typescript", "esbuild", PLUGIN, ...bundlers].map((name) => [name, "*"]));
writeFileSync(
  join(STAGE, "package.json"),
  JSON.stringify(
    { ...manifest, dependencies, devDependencies: undefined, scripts: undefined, files: undefined },
    null,
    2,
  ),
);
writeFileSync(join(STAGE, ".vscodeignore"), "");

// The project has no public address, so the README's links stay as they are.
await createVSIX({
  cwd: STAGE,
  packagePath: resolve("intercept-events.vsix"),
  useYarn: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
console.log(`Packed ${npm(".", "pack", "--ignore-scripts").split("\n").at(-1)}`);
