import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Debuggee } from "../../server/debug/debuggee";
import { inPostInit, projectWith } from "../support/bridge";
import { eventually } from "../support/dap-client";
import { CHECKOUT, CLI, folderWith } from "../support/disk";
import { builtByRelease, releasedCheckout } from "./first-release";
import { compileArmaExecutable, NODE_EXE, prepareWine, windowsNode, windowsPath } from "./wine";

const SUITES = [
  "bridge/every-event",
  "bridge/values",
  "bridge/api",
  "bridge/faults",
  "bridge/endings",
  "bridge/deferred",
  "bridge/output",
  "bridge/loading",
  "bridge/expose",
  "cli",
  "lsp",
  "build/many-mods",
  "build/content",
  "build/data",
  "build/settings",
  "build/signing",
  "windows/on-windows",
];

/** Bundled two folders deep, as the tests' own helpers lie, and with no TypeScript loader, which would need more binaries. */
function bundle(name, contents) {
  const outfile = join(CHECKOUT, ".cache/windows", name);
  const alias = { "jsonc-parser": "jsonc-parser/lib/esm/main.js" };
  buildSync({
    stdin: { contents, resolveDir: join(CHECKOUT, "test") },
    outfile,
    bundle: true,
    platform: "node",
    alias,
    external: ["esbuild", "typescript"],
    supported: { "dynamic-import": false },
    logLevel: "error",
  });
  return windowsPath(outfile);
}

describe("Windows binaries under Wine", () => {
  before(prepareWine);

  it("run two mods beside one of the first release", async function () {
    const released = releasedCheckout(this);
    const suite = bundle(
      "three-mods.js",
      'import { threeMods } from "./windows/three-mods"; threeMods(() => process.argv.at(-1).slice(9));',
    );
    const mocha = windowsPath(join(CHECKOUT, "node_modules/mocha/bin/mocha.js"));
    const { status, output } = await windowsNode([
      mocha,
      ...["--no-config", "--timeout", "240000", "--exit", suite],
      `--oldMod=${windowsPath(builtByRelease(released))}`,
    ]);
    assert.equal(status, 0, output);
    assert.match(output, /\b[1-9]\d* passing/);
  });

  it("pass the bridge's, the CLI's and the server's tests", async () => {
    const suites = bundle(
      "suites.js",
      SUITES.map((name) => `import "./${name}.test.ts";`)
        .join("\n")
        .replace("on-windows.test", "on-windows"),
    );
    const mocha = windowsPath(join(CHECKOUT, "node_modules/mocha/bin/mocha.js"));
    const { status, output } = await windowsNode([
      mocha,
      "--no-config",
      "--timeout",
      "120000",
      "--reporter",
      "spec",
      "--exit",
      suites,
    ]);
    console.log(output);
    assert.equal(status, 0);
    assert.ok(Number(/(\d+) passing/.exec(output)[1]) > 80);
  });

  it("find what to launch, and stop in an addon in the game and on a server", async () => {
    const suite = bundle(
      "launch.js",
      `import "./debug/selection.test.ts";
      import { launchesAnAddon } from "./debug/addon-launch";
      import { stopAdaptersAfterEach } from "./support/dap-client";
      stopAdaptersAfterEach();
      launchesAnAddon();`,
    );
    const mocha = windowsPath(join(CHECKOUT, "node_modules/mocha/bin/mocha.js"));
    const { status, output } = await windowsNode(
      [mocha, "--no-config", "--timeout", "120000", "--exit", suite],
      NODE_EXE,
      {
        ARMA_STAND_IN_EXE: windowsPath(compileArmaExecutable()),
        ARMA_STAND_IN: `"${windowsPath(NODE_EXE)}" "${bundle("arma.js", 'import "./support/arma-stand-in";')}"`,
      },
    );
    assert.equal(status, 0, output);
    assert.equal(output.match(/stops in a HEMTT project's addon.*ms\)/g).length, 2, output);
  });

  it("load in an executable of another name, as in an editor", async () => {
    const editor = join(folderWith(), "Code.exe");
    copyFileSync(NODE_EXE, editor);
    const { output } = await windowsNode(
      [windowsPath(CLI), "simulate", windowsPath(projectWith(inPostInit("console.log(process.execPath)")))],
      editor,
    );
    assert.match(output, /Code\.exe\s*$/);
  });

  it("join a Linux host over TCP, as under Proton", async () => {
    const plugin = inPostInit(
      'addEventHandler(sqf.player(), "HandleRating", (unit, rating) => { sqf.diag_log(`é ${process.platform} ${sqf.name(unit)}`); return rating * 2 });',
    );
    const debuggee = new Debuggee(
      { target: "simulator", project: projectWith(plugin) },
      { notice() {}, gameLine() {}, say() {}, ended() {} },
    );
    try {
      await debuggee.prepare();
      await debuggee.agent.ask("start", { waitForDebugger: false });
      await eventually(() => readFileSync(join(debuggee.modFolder, "intercept_events.session")).length > 0);
      writeFileSync(
        join(debuggee.modFolder, "test_plugins_x64.dll"),
        readFileSync(join(CHECKOUT, "dist/native/win32/intercept_events_x64.dll")),
      );
      const game = bundle(
        "proton.js",
        `import { Session } from "../server/simulator/session";
        const session = new Session({ mods: [process.argv[2]] }, { log: console.log, warning: console.log, error: console.log });
        session.start();
        console.log(process.platform, session.status().transport, session.run(session.game.compile('[player, "HandleRating", [player, 21]] call sim_fnc_fire')));
        session.stop();`,
      );
      assert.equal(
        (await windowsNode([game, windowsPath(debuggee.modFolder)])).output,
        "é linux Player\nwin32 tcp 42\n",
      );
    } finally {
      await debuggee.stop();
    }
  });
});
