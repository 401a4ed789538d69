import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { addonNotes } from "../../server/project/bundling/addons";
import { bundlePlugins } from "../../server/project/bundle";
import { loadProject } from "../../server/project/definition";
import { projectWith, startGame, stopGamesAfterEach } from "../support/bridge";
import { CHECKOUT } from "../support/disk";

const RELOAD = "call intercept_events_fnc_reload";
const plugin = (name, top, postInit) =>
  `${top}\nexport default definePlugin({ name: "${name}", postInit() { ${postInit} } });`;
const packageOf = (path, json, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name: path.split("/").at(-1), ...json }), ...files }).map(
      ([name, content]) => [`node_modules/${path}/${name}`, content],
    ),
  );
/** Exports `answer`, which gives 42. */
const WASM = Buffer.from("0061736d010000000105016000017f03020100070a0106616e7377657200000a06010400412a0b", "hex");
const ADDON = readFileSync(join(CHECKOUT, "dist/native", process.platform, "loader.node"));

/** Runs the built mod with nothing of the project left. */
async function startAlone(plugins, files) {
  const started = await startGame(plugins, { files, unpaced: true });
  rmSync(started.folder, { recursive: true });
  started.session.start();
  return started;
}

describe("the plugins of one project", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  it("share a module, while what it starts belongs to its caller", async () => {
    const shared = `let count = 0;
      export const next = () => ++count;
      export const failLater = () => setTimeout(async () => {
        await null; throw new Error("late");
      });`;
    const using = (name, code = "") =>
      plugin(name, 'import { next, failLater } from "./shared";', `console.log(next()); ${code}`);
    const { run, log, until, errors, takeErrors } = await startGame([using("a"), using("b", "failLater()")], {
      files: { "shared.ts": shared },
    });
    until(() => errors.length > 0);
    assert.match(takeErrors(), /Plugin b failed in a timer or promise: Error: late\n.*shared\.ts:4:/);
    run(RELOAD);
    until(() => errors.length > 0);
    assert.deepEqual([log, takeErrors().match(/Plugin \w/g)], [["1", "2", "1", "2"], ["Plugin b"]]);
  });

  it("may await at the top, and one that fails or never ends leaves the others", async () => {
    const { run, log, until, takeErrors } = await startGame(
      [
        plugin("a", 'await Promise.reject(new Error("no"));', ""),
        plugin("b", "await new Promise(() => {});", ""),
        plugin(
          "c",
          'import { setImmediate as soon } from "node:timers/promises"; const n = await soon(7);',
          "console.log(n)",
        ),
      ],
      { bridge: { hangLimit: 300 } },
    );
    run(RELOAD);
    until(() => log.length === 2);
    assert.deepEqual(log, ["7", "7"]);
    assert.match(
      takeErrors(),
      /plugin0 failed in loading: Error: no[^]*plugin1 failed in loading: .* hangLimit, 300 ms/,
    );
  });

  it("run packages with addons, WebAssembly and files of their own, which load once", async () => {
    const files = {
      ...packageOf(
        "native",
        { optionalDependencies: { "native-here": "1" }, dependencies: { helper: "2" } },
        {
          "index.js": `if (globalThis.loaded) throw new Error("twice"); globalThis.loaded = true;
          exports.kind = typeof require("native-" + "here".trim()).Library + require("helper");`,
        },
      ),
      ...packageOf("native-here", { os: [process.platform], main: "addon.node" }, { "addon.node": ADDON }),
      ...packageOf("native/node_modules/helper", {}, { "index.js": "module.exports = 2;" }),
      ...packageOf("helper", {}, { "index.js": "module.exports = 1;" }),
      ...packageOf(
        "esm",
        { type: "module", exports: { import: "./main.js" } },
        {
          "answer.wasm": WASM,
          "main.js": `import { readFileSync } from "node:fs"; import helper from "helper";
          const { instance } = await WebAssembly.instantiate(readFileSync(new URL("answer.wasm", import.meta.url)));
          export const { answer } = instance.exports; export default helper;`,
        },
      ),
    };
    const source = plugin(
      "a",
      'import { kind } from "native"; import one, { answer } from "esm";',
      "console.log(kind, one, answer())",
    );
    const { run, log, until } = await startAlone(source, files);
    run(RELOAD);
    until(() => log.length === 2);
    assert.deepEqual(log, ["function2 1 42", "function2 1 42"]);
    const { notes } = await bundlePlugins(loadProject(projectWith(source, files)), false);
    assert.match(notes.join("\n"), /^native has its native addon for (Linux|Windows) only\. [^\n]*$/);
  });

  it("find their own assets and workers, which end at a reload", async () => {
    const { run, log, until } = await startAlone(plugin("a", 'import { start } from "./src/main";', "start()"), {
      "src/main.ts": `import { readFileSync } from "node:fs"; import { join } from "node:path";
        import { Worker } from "node:worker_threads";
        const read = (path) => readFileSync(path, "utf8"), name = "c";
        export function start() {
          console.log(read(join(__dirname, "..", "a.txt")), read(new URL("b.txt", import.meta.url)), read(\`\${__dirname}/more/\${name}.txt\`));
          new Worker(new URL("./count.js", import.meta.url)).on("message", console.log).on("exit", () => console.log("exit"));
        }`,
      "src/count.ts": `import { parentPort } from "node:worker_threads"; import { readFile } from "node:fs/promises";
        parentPort!.on("message", () => {}).postMessage(await readFile(__dirname + "/b.txt", "utf8"));`,
      "a.txt": "A",
      "src/b.txt": "B",
      "src/more/c.txt": "C",
    });
    until(() => log.length === 2);
    assert.deepEqual(log, ["A B C", "B"]);
    run(RELOAD);
    until(() => log.includes("exit"));
  });

  for (const top of ["", "await null;"]) {
    it(`are freed by a reload${top && ", with top-level await"}`, async () => {
      const { run, log, until } = await startGame(`${top} const mark = {};
        (globalThis.marks ??= []).push(new WeakRef(mark));
        export default definePlugin({ name: "a", async unload() {}, postInit({ signal }) {
          addMissionEventHandler("EachFrame", () => void mark, { signal });
          setInterval(() => mark, 1000);
          if (marks.length === 4) setTimeout(() => {
            require("node:v8").setFlagsFromString("--expose-gc"); require("node:vm").runInNewContext("gc")();
            console.log(marks.map((one) => Boolean(one.deref())).join());
          }, 10);
        } });`);
      for (let count = 0; count < 3; count++) run(`${RELOAD}; 2 call sim_fnc_frames`);
      until(() => log.length > 0);
      assert.deepEqual(log, ["false,false,false,true"]);
    });
  }

  it("get a note for an addon that needs one version of Node, and none for one that runs anywhere", () => {
    const linux = Buffer.from("\x7fELF".padEnd(18, "\0") + ">".padEnd(60, "\0"), "latin1");
    const windows = Buffer.from("MZ".padEnd(60, "\0") + "@\0\0\0PE\0\0\x64\x86", "latin1");
    const notesFor = (symbol) =>
      addonNotes(
        "db",
        [linux, windows].map((head) => Buffer.concat([head, Buffer.from(symbol)])),
      );
    assert.deepEqual(notesFor("napi_register_module_v1"), []);
    assert.match(
      notesFor("node_register_module_v127").join(),
      /^db has its native addon for Node\.js 22 \(ABI 127\) only/,
    );
    assert.match(addonNotes("db", []).join(), /no native addon for Windows or Linux/);
  });
});
