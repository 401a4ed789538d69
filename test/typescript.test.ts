import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { lambdaName } from "../runtime/api/declarations";
import { channelOf } from "../runtime/catalog/channels";
import { engineEvents } from "../runtime/catalog/events";
import { passesUnknown } from "../runtime/catalog/signature";
import { linesOf } from "../server/text/lines";
import { checkJson, CLI, folderWith } from "./support/disk";
import { checkCompletion, checkDiagnostics, checkFix, diagnosticCases, isLoud, load } from "./support/fixture";
import { typeErrors } from "./support/typescript";

const IMPORT =
  'import { addEventHandler, addMissionEventHandler, nextFrame, sqf, type GameObject } from "intercept-events";\ndeclare const me: GameObject;\n';
const text = (code) => `${IMPORT}function main() { ${code} }`;
const plugin = (code) => `//- /a.ts\n${text(code)}`;
const on = (event, rest) => `addEventHandler(me, "${event}", ${rest});`;

describe("TypeScript plugins", () => {
  describe("handlers", () => {
    diagnosticCases([
      ["an unknown name", plugin(on("Fird", "() => {}")), "unknown-event: Fird"],
      [
        "another family",
        plugin('addMissionEventHandler("Killed", () => {}); addEventHandler(sqf.group(me), "Fired", () => {});'),
        "wrong-family: Killed",
        "wrong-family: Fired",
      ],
      ["a parameter too many", plugin(on("Fuel", "(a, b, c) => {}")), "callback-arity: c"],
      [
        "fewer, rest, optional and destructured parameters",
        plugin(
          on("Fuel", "(...all) => {}") + on("Fuel", "(a, b, c = 1) => {}") + on("Explode", "(shot, [x, y]) => {}"),
        ),
      ],
      ["a wrong annotation", plugin(on("Fuel", "(a: GameObject, b: number) => {}")), "param-type: number"],
      ["swapped names", plugin(on("Killed", "(killer, unit) => {}")), "param-order: killer, unit"],
      [
        "a wrong result in one branch",
        plugin(on("HandleDamage", '(u, part, d) => { if (d > 1) return part; return d > 0 ? "a" : undefined; }')),
        "return-type: part",
        'return-type: "a"',
      ],
      [
        "a result from async",
        plugin(on("HandleDamage", "async () => 0") + on("HandleDamage", "async () => {}")),
        "return-type: 0",
      ],
      [
        "a result from deferred",
        plugin(on("HandleDamage", "() => 0, { deferred: true }") + on("Fuel", "() => 0, { deferred: true }")),
        "return-type: 0",
      ],
      [
        "HitPart by its target",
        plugin(
          on("HitPart", "(parts, more) => {}") +
            on("Fired", '(a, b, c, d, e, f, shot) => addEventHandler(shot, "HitPart", (projectile, hitEntity) => {})'),
        ),
        "callback-arity: more",
      ],
      [
        "a game that is too old",
        `//- /intercept.json\n{"gameVersion": "2.14"}\n${plugin(on("WeaponChanged", "() => {}"))}`,
        "game-version",
      ],
      [
        "names in a loop",
        plugin('for (const name of ["Fuel", "Engin"] as const) addEventHandler(me, name, () => {});'),
        "unknown-event: Engin",
      ],
      ["a mute", plugin(`\n// intercept-ignore\n${on("Fird", "() => {}")}`)],
      [
        "an alias and a namespace",
        '//- /a.ts\nimport { addMissionEventHandler as on } from "intercept-events"; import * as api from "intercept-events";\non("A1", () => {}); api.addMissionEventHandler("A2", () => {});',
        "unknown-event: A1",
        "unknown-event: A2",
      ],
      [
        "a re-export through tsconfig paths",
        '//- /tsconfig.json\n{"compilerOptions": {"paths": {"@/*": ["./lib/*"]}}}\n//- /lib/api.ts\nexport { addMissionEventHandler as on } from "intercept-events";\n//- /a.ts\nimport { on } from "@/api"; on("A1", () => {});',
        "unknown-event: A1",
      ],
      [
        "a handler in another file",
        `//- /h.ts\nexport function onFuel(a: unknown, b: boolean, litres: number) {}\n//- /a.ts\nimport { onFuel } from "./h";\n${text(on("Fuel", "onFuel"))}`,
        "callback-arity: litres: number",
      ],
      [
        "an unrelated function of the same name",
        plugin('const addEventHandler = (...all: unknown[]) => all; addEventHandler(me, "Nonsense", () => {});'),
      ],
      [
        "JavaScript",
        '//- /a.js\nconst { addMissionEventHandler } = require("intercept-events");\n/** @param {string} opened */\nfunction onMap(opened, b, c) {}\naddMissionEventHandler("Map", onMap);',
        "param-type: string",
        "callback-arity: c",
      ],
      ["what tsconfig excludes", `//- /tsconfig.json\n{"exclude": ["a.ts"]}\n${plugin(on("Fird", "() => {}"))}`],
    ]);

    it("words a finding as for SQF", () => {
      const [sqf, typescript] = checkDiagnostics(
        `//- /0.sqf\nplayer addEventHandler ["Fuel", {params ["_a", "_b", "_c"]}];\n${plugin(on("Fuel", "(_a, _b, _c) => {}"))}`,
        ["callback-arity", "callback-arity"],
      );
      assert.equal(typescript.message, sqf.message);
    });

    it("follows an edit to a handler's own file", () => {
      const { service, findings } = load(
        `//- /h.ts\nexport const onFuel = (a: unknown) => {};\n//- /a.ts\nimport { onFuel } from "./h";\n${text(on("Fuel", "onFuel"))}`,
      );
      service.edit("/project/h.ts", "export const onFuel = (a, b, c) => {};");
      assert.deepEqual(
        findings().map(({ code, location }) => [code, location.file]),
        [["callback-arity", "/project/h.ts"]],
      );
    });
  });

  describe("game-not-waiting", () => {
    const inAsync = (code) => plugin(on("Fuel", `async () => { ${code} }`));
    diagnosticCases([
      [
        "after an await",
        inAsync("sqf.time(); await fetch(''); sqf.player(); await nextFrame(); sqf`time`"),
        "game-not-waiting: sqf.player",
      ],
      ["in a loop's second round", inAsync("while (true) { sqf.time(); await pause() }"), "game-not-waiting"],
      ["after a branch that returned", inAsync("if (me) { await pause(); return; } sqf.time();")],
      [
        "after a helper that ends in a frame",
        inAsync("const rest = async () => { await pause(); await nextFrame() }; await rest(); sqf.time();"),
      ],
      [
        "in a timer and what that calls",
        plugin("const show = () => sqf.hint(''); setTimeout(() => { [1].forEach(() => sqf`time`); show() });"),
        "game-not-waiting: sqf.hint",
        "game-not-waiting: sqf",
      ],
      ["in a deferred handler", plugin(on("Fuel", "(v) => sqf.name(v), { deferred: true }")), "game-not-waiting"],
      [
        "in a handler that a timer adds",
        plugin(`setTimeout(() => { ${on("Fuel", "() => sqf.time()")} }); nextFrame().then(() => sqf.time());`),
      ],
      ["while the file loads", `//- /a.ts\n${IMPORT}const time = sqf.time();`, "game-not-waiting"],
    ]);
  });

  describe("SQF inside", () => {
    diagnosticCases([
      [
        "a template, across escapes and values",
        plugin('sqf`hint "\\u00e9\\\\"; ${me} addEventHandler ["Fuel", { ${1 + 1}; _this#2 }] // fine`'),
        "undefined-local: ${1 + 1}",
        "callback-arity: _this#2",
      ],
      ["a syntax error beside a value", plugin("sqf`hint ${1} ${2}`"), "syntax: ${2}"],
      ["a value in a string", plugin('sqf`hint "a ${1}"`'), "syntax: ${1}"],
      [
        "a string in a string",
        plugin('sqf.compile("player addEventHandler [\\"Fuel\\", \\"_this#2\\"]")'),
        "callback-arity: _this#2",
      ],
      [
        "a handler command",
        plugin("sqf.addEventHandler(me, ['Fird', '']); sqf.onEachFrame('hint 1 1'); sqf.hint('no code ]')"),
        "unknown-event: Fird",
        "syntax: 1",
      ],
    ]);
  });

  describe("fixes", () => {
    for (const [name, before, title, after] of [
      ["the name", on("Fird", "() => {}"), /Fired/, on("Fired", "() => {}")],
      [
        "the function, dropping the target",
        on("EachFrame", "() => {}"),
        /Use/,
        'addMissionEventHandler("EachFrame", () => {});',
      ],
      ["extra parameters", on("Fuel", "(a, b, c) => {}"), /Remove/, on("Fuel", "(a, b) => {}")],
      [
        "a bare extra parameter",
        'addMissionEventHandler("EachFrame", dt => {});',
        /Remove/,
        'addMissionEventHandler("EachFrame", () => {});',
      ],
      [
        "the order, with types",
        on("Killed", "(killer: GameObject, unit) => {}"),
        /order/,
        on("Killed", "(unit, killer: GameObject) => {}"),
      ],
      ["a type", on("Fuel", "(a, b: string) => {}"), /Expect/, on("Fuel", "(a, b: boolean) => {}")],
      [
        "SQF in a string",
        `sqf.compile('player addEventHandler ["Killed", {params ["_killer", "_unit"]}]')`,
        /order/,
        `sqf.compile('player addEventHandler ["Killed", {params ["_unit", "_killer"]}]')`,
      ],
    ]) {
      it(name, () => void checkFix(plugin(before), title, text(after)));
    }

    it("imports the right function", () => {
      checkFix(
        plugin(on("MPHit", "() => {}")),
        /Use/,
        text('addMPEventHandler(me, "MPHit", () => {});').replace(
          "type GameObject",
          "type GameObject, addMPEventHandler",
        ),
      );
    });
  });

  describe("in the editor", () => {
    for (const [name, code, expected] of [
      ["offers the target's events", 'addEventHandler(sqf.group(me), "$0")', { has: ["Empty"], lacks: ["Fired"] }],
      [
        "writes the lambda",
        "addEventHandler(me, 'Fu$0')",
        { accept: "Fuel", gives: text("addEventHandler(me, 'Fuel', (vehicle, hasFuel) => {\n\t$0\n})") },
      ],
      ["keeps a lambda that is there", on("$0", "() => {}"), { accept: "Fuel", gives: text(on("Fuel", "() => {}")) }],
      ["completes in a template", 'sqf`${me} addEventHandler ["$0"]`', { has: ["Fired"] }],
      ["offers commands in a template", "sqf`systemCh$0`", { has: ["systemChat"] }],
      ["leaves a value to TypeScript", "sqf`hint ${systemCh$0}`", { only: [] }],
      ["leaves all else to TypeScript", "sqf.systemCh$0", { only: [] }],
    ]) {
      it(name, () => checkCompletion(plugin(code), expected));
    }

    it("shows an event on hover and in signature help", () => {
      const { service, path, offset } = load(plugin(on("Fuel", "(a, $0) => {}")));
      const { signatures, activeParam } = service.signatureHelp(path, offset);
      assert.equal(signatures[0].label.slice(...signatures[0].params[activeParam]), "hasFuel: Boolean");
      assert.match(service.hover(path, offset - 9).markdown, /tank ran dry/);
    });
  });

  it("agrees with tsc on every event: a right handler is clean, and one with a parameter too many is not", function () {
    this.timeout(120_000);
    const events = engineEvents.filter(({ configOnly }) => !configOnly);
    const TARGETS = { group: "Group", projectile: "Projectile", display: "Display", control: "Control" };
    const call = (event, extra) => {
      const { add, target, perAction } = channelOf(event.family);
      const names = event.shape === "nested" ? ["parts"] : event.params.map(({ name }) => lambdaName(name));
      const first = target ? `target<api.${TARGETS[event.family] ?? "GameObject"}>(), ` : perAction ? '"Gear", ' : "";
      return `api.${add}(${first}"${event.name}", (${[...names, ...extra]}) => {});`;
    };
    const known = events.filter((event) => !passesUnknown(event));
    const source = [
      'import * as api from "intercept-events"; declare function target<T>(): T;',
      ...events.map((event) => call(event, [])),
      ...known.map((event) => call(event, ["extra"])),
    ].join("\n");
    const wrongLines = (some) => some.map((event) => events.length + known.indexOf(event) + 2);
    assert.deepEqual([...new Set(typeErrors(source).map(({ line }) => line))], wrongLines(known));
    const found = load({ "/a.ts": source }).findings().filter(isLoud);
    assert.deepEqual(
      found.map(({ location }) => linesOf({ path: "", text: source }).position(location.start).line + 1),
      wrongLines(known),
    );
    assert.deepEqual(new Set(found.map(({ code }) => code)), new Set(["callback-arity"]));
  });

  it("is reported by check, which counts only plugin files", () => {
    const { files, diagnostics } = checkJson(
      folderWith({ "a.ts": text(on("Fird", "() => {}")), "tool.js": "console.log(1)" }),
    );
    assert.deepEqual([files, diagnostics.map(({ file, code }) => [file, code])], [1, [["a.ts", "unknown-event"]]]);
  });

  it("never loads the compiler in a workspace with no plugin", () => {
    const loads = (files) => {
      const spy =
        'process.on("exit", () => console.error(Object.keys(require.cache).some((path) => path.endsWith("typescript.js"))))';
      const cwd = folderWith({ ...files, "spy.cjs": spy });
      return spawnSync(process.execPath, ["-r", "./spy.cjs", CLI, "check"], { cwd, encoding: "utf8" }).stderr.trim();
    };
    assert.deepEqual(
      [loads({ "a.sqf": "", "tool.ts": 'import "other";' }), loads({ "a.ts": text("") })],
      ["false", "true"],
    );
  });
});
