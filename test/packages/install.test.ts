import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { CHECKOUT, folderWith } from "../support/disk";

function install(source, env = process.env) {
  const folder = folderWith({ "package.json": '{ "private": true }' });
  execFileSync("npm", ["install", source, "--no-audit", "--loglevel=error"], {
    cwd: folder,
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const run = (...args) =>
    spawnSync(join(folder, "node_modules/.bin/intercept-events"), args, { cwd: folder, env, encoding: "utf8" });
  return { folder, run, home: join(folder, "node_modules/intercept-events") };
}

function useEveryCommand({ folder, run }) {
  assert.equal(run("init", "mod").status, 0);
  assert.match(run("check", "mod").stdout, /^No problems in 5 files/);
  assert.match(run("simulate", "mod", "--script", "mod/test/scenario.sqf").stdout, /Player fired arifle_MX_F/);
  assert.equal(run("build", "mod", "--node", process.execPath).status, 0);
  assert.ok(existsSync(join(folder, "mod/build/@mod/host/node")));
}

const dumped = (tool, file, pattern) =>
  [...execFileSync(tool, ["-p", file], { encoding: "utf8", maxBuffer: 1 << 28 }).matchAll(pattern)].map(
    (match) => match[1],
  );

describe("installing outside the checkout", () => {
  it("works from the tarball, which has both platforms' libraries and no sources or tests", () => {
    const installed = install(join(CHECKOUT, `intercept-events-${version}.tgz`));
    useEveryCommand(installed);
    const names = readdirSync(installed.home, { recursive: true }).filter((name) => !name.startsWith("node_modules"));
    assert.deepEqual(
      names.filter(
        (name) =>
          /^(test|server|client|runtime|native|scripts)\b|(?<!\.d)\.ts$|\.(cpp|h)$/.test(name) &&
          !/config\.cpp$/.test(name),
      ),
      [],
    );

    for (const name of ["intercept_events_x64.dll", "host.node", "loader.node"]) {
      const needed = dumped(
        "x86_64-w64-mingw32-objdump",
        join(installed.home, "dist/native/win32", name),
        /DLL Name: (\S+)/g,
      );
      assert.deepEqual(
        needed.filter((dll) => !/^(kernel32|msvcrt|ws2_32|bcrypt)\.dll$/i.test(dll)),
        [],
        name,
      );
    }
    const stated = Number(/glibc 2\.(\d+)/.exec(readFileSync(join(CHECKOUT, "docs/shipping.md"), "utf8"))[1]);
    for (const name of ["intercept_events_x64.so", "host.node", "loader.node"]) {
      const file = join(installed.home, "dist/native/linux", name);
      assert.deepEqual(
        dumped("objdump", file, /NEEDED\s+(\S+)/g).filter((library) => !/^(libc|libm|ld-linux)/.test(library)),
        [],
        name,
      );
      assert.ok(Math.max(...dumped("objdump", file, /GLIBC_2\.(\d+)/g).map(Number)) <= stated, name);
    }
  });

  const gitUrl = `git+${pathToFileURL(CHECKOUT).href}`;

  it("works from a git URL", () => useEveryCommand(install(gitUrl)));

  it("checks where no compiler exists, and says what running plugins needs", () => {
    const bin = folderWith();
    for (const tool of ["node", "npm", "git", "sh", "basename", "sed", "uname"])
      symlinkSync(execFileSync("which", [tool], { encoding: "utf8" }).trim(), join(bin, tool));
    const { run } = install(gitUrl, { ...process.env, PATH: bin });
    assert.deepEqual([run("init", "mod").status, run("check", "mod").status], [0, 0]);
    assert.match(run("simulate", "mod").stderr, /Install CMake and a C\+\+17 compiler/);
  });
});
