import assert from "node:assert/strict";
import { checkDiagnostics, diagnosticCases, load } from "../support/fixture";

const IMPORT =
  'import { addClassEventHandler, callFunction, cba, expose, nextFrame, sqf, type GameObject } from "intercept-events";\ndeclare const me: GameObject;\n';
const plugin = (code) => `//- /src/plugin.ts\n${IMPORT}function main() { ${code} }\n`;
const mission = (code) => `//- /m.VR/description.ext\n//- /m.VR/init.sqf\n${code}\n`;
const both = (sqf, typescript) => mission(sqf) + plugin(typescript);

describe("checks across the two languages", () => {
  describe("exposed functions", () => {
    const BANK = `
      expose("bank_fnc_pay", (unit: GameObject, amount: number, note?: string) => amount);
      expose("bank_fnc_balance", async (uid: string) => 5);
      expose("bank_fnc_log", (first: string, ...more: unknown[]) => {});`;
    const calling = (code) => both(code, BANK);
    const inHandler = (code) => calling(`player addEventHandler ["Killed", { ${code} }];`);
    diagnosticCases([
      [
        "right calls",
        calling(
          '[player, 5] call bank_fnc_pay; [player, 5, "a"] spawn bank_fnc_pay; "1" call bank_fnc_balance; ["a", 1, 2] remoteExec ["bank_fnc_log", 2];',
        ),
      ],
      ["too few", calling("[player] call bank_fnc_pay;"), "callback-arity: bank_fnc_pay"],
      ["too many", calling('[player, 1, "", 2] spawn bank_fnc_pay;'), "callback-arity: spawn"],
      ["a wrong type", calling('[player] remoteExec ["bank_fnc_balance", 2];'), "param-type: remoteExec"],
      ["a wrong bare value", calling("5 call bank_fnc_balance;"), "param-type"],
      [
        "what cannot be known",
        calling(
          "call bank_fnc_pay; list1 call bank_fnc_pay; [boss, nil] call bank_fnc_pay; _a = [player]; _a pushBack 1; _a call bank_fnc_pay;",
        ),
      ],
      [
        "a parameter without a type, or of one that cannot be found",
        both("[] call a_fnc_b;", 'expose("a_fnc_b", (one, two: import("gone").Thing) => {})'),
      ],
      [
        "a function that reads its arguments object",
        both("[1] call a_fnc_b;", 'expose("a_fnc_b", function () { return arguments.length; })'),
      ],
      [
        "as a handler",
        both(
          'player addEventHandler ["Killed", a_fnc_fits]; player addEventHandler ["Fuel", a_fnc_fits];',
          'expose("a_fnc_fits", (unit: GameObject, killer: GameObject) => {})',
        ),
        "param-type: addEventHandler",
      ],
      [
        "through a wrapper, in a module, under a constant",
        `${mission('["a"] call a_fnc_b;')}//- /src/names.ts\nexport enum Names { B = "a_fnc_b" }\n//- /src/module.ts\nimport { expose } from "intercept-events"; import { Names } from "./names";\nconst logged = <A extends unknown[], R>(f: (...all: A) => R) => (...all: A) => f(...all);\nexport const start = () => expose(Names.B, logged((count: number) => count));`,
        "param-type: a_fnc_b",
      ],
      [
        "a bound method",
        both('["a"] call a_fnc_b;', 'const bank = { pay(n: number) {} }; expose("a_fnc_b", bank.pay.bind(bank));'),
        "param-type",
      ],
      [
        "a name that SQF also defines",
        both("a_fnc_b = {}; [] call a_fnc_b;", 'expose("a_fnc_b", (one: string) => {})'),
      ],
      ["the result in a command", calling("hint ([player, 1] call bank_fnc_pay);"), "command-argument"],
      [
        "the result in a local",
        calling('private _cash = ["1"] call bank_fnc_balance; hint str (_cash + 1); hint _cash;'),
        "command-argument: _cash",
      ],
      [
        "the result in another call",
        calling('private _cash = ["1"] call bank_fnc_balance; [_cash] call bank_fnc_log;'),
        "param-type: bank_fnc_log",
      ],
      [
        "a result whose type is tested, or that may be nil",
        both(
          '_a = [] call a_fnc_b; if (_a isEqualType "") then { hint _a }; hint ([] call a_fnc_c);',
          'expose("a_fnc_b", () => 1); expose("a_fnc_c", () => (Math.random() > 0.5 ? 1 : undefined));',
        ),
      ],
      [
        "the result as a handler's",
        both('player addEventHandler ["HandleDamage", { [] call a_fnc_b }];', 'expose("a_fnc_b", () => "text")'),
        "return-type: [] call a_fnc_b",
      ],
      ["async in a handler", inHandler('["1"] call bank_fnc_balance;'), "suspend-not-allowed: bank_fnc_balance"],
      [
        "async behind a function",
        calling('b_fnc_show = { ["1"] call bank_fnc_balance }; addMissionEventHandler ["Map", { call b_fnc_show }];'),
        "suspend-not-allowed: bank_fnc_balance",
      ],
      ["async by remoteExecCall", calling('["1"] remoteExecCall ["bank_fnc_balance", 2];'), "suspend-not-allowed"],
      ["async in isNil", calling('isNil { ["1"] call bank_fnc_balance };'), "suspend-not-allowed"],
      [
        "async where it can wait",
        inHandler(
          '["1"] spawn bank_fnc_balance; [] spawn { ["1"] call bank_fnc_balance }; ["1"] remoteExec ["bank_fnc_balance"]; [player, 1] call bank_fnc_pay;',
        ),
      ],
      [
        "a missing one",
        calling("[] call bank_fnc_balanse; [] call bank_fnc_withdraw; [] call other_fnc_thing;"),
        "missing-function: bank_fnc_balanse",
        "missing-function: bank_fnc_withdraw",
      ],
      [
        "names that are put together",
        both(
          "[] call bank_fnc_getCash; [1] call bank_fnc_tagged;",
          `${BANK} for (const key of Object.keys(me)) expose(\`bank_fnc_get\${key}\`, () => 1);
          const TAG = "bank"; expose(\`\${TAG}_fnc_tagged\`, (text: string) => {});`,
        ),
        "param-type: bank_fnc_tagged",
      ],
      [
        "names that go through a helper or an object",
        both(
          "[] call bank_fnc_say; [] call bank_fnc_lag; [] call bank_fnc_withdraw;",
          `${BANK} const add = (name: string) => expose(name, () => {}); add("bank_fnc_say"); Object.keys({ bank_fnc_lag: 1 }).forEach(add);`,
        ),
      ],
    ]);

    it("says what the function takes, and leads to the lambda", () => {
      const [finding] = checkDiagnostics(calling('[player, "5"] call bank_fnc_pay;'), ["param-type"]);
      assert.equal(
        finding.message,
        "amount must be a Number, and is given a String. bank_fnc_pay takes [unit: GameObject, amount: number, note?: string].",
      );
      assert.equal(finding.related[0].location.file, "/project/src/plugin.ts");
    });

    it("follows an unsaved edit of a module that only holds the lambda", () => {
      const { service, findings } = load(
        `${mission("[1] call a_fnc_b;")}//- /src/f.ts\nexport const f = (a: number) => {};\n//- /src/p.ts\nimport { expose } from "intercept-events"; import { f } from "./f"; expose("a_fnc_b", f);`,
      );
      assert.deepEqual(findings(), []);
      service.edit("/project/src/f.ts", "export const f = (a: string) => {};");
      assert.deepEqual(
        findings().map(({ code, location }) => [code, location.file]),
        [["param-type", "/project/m.VR/init.sqf"]],
      );
    });
  });

  describe("CBA's events", () => {
    const DECLARED = 'const paid = cba.event<[unit: GameObject, amount: number, note?: string]>("bank_paid");';
    const HANDLED = 'cba.on("bank_paid", (unit: GameObject, amount: number) => {});';
    const raise = (args, how = "local", more = "") => `["bank_paid", ${args}${more}] call CBA_fnc_${how}Event;`;
    const handler = (code) => `["bank_paid", { ${code} }] call CBA_fnc_addEventHandler;`;
    for (const [name, code] of Object.entries({ "cba.event": DECLARED, "cba.on": HANDLED })) {
      describe(`typed by ${name}`, () => {
        diagnosticCases([
          ["right on both sides", both(raise("[player, 1]") + handler('params ["_unit", "_amount"]'), code)],
          ["a raise that lacks a value", both(raise("[player]", "global"), code), "callback-arity"],
          ["a raise of a wrong type", both(raise('[player, "1"]', "target", ", player"), code), "param-type"],
          ["a raise that is not known", both(raise("_this", "server") + "[name1, []] call CBA_fnc_localEvent;", code)],
          ["a plugin's raise", plugin(`${code} cba.emitTarget("bank_paid", me, me, "1");`), "param-type: emitTarget"],
          ["a handler's filter", both(handler('params ["_unit", ["_amount", "", [""]]]'), code), "param-type"],
          ["a handler's use", both(handler("hint (_this select 1)"), code), "param-type"],
        ]);
      });
    }
    diagnosticCases([
      ["a raise with more than the event has", both(raise('[player, 1, "", 2]'), DECLARED), "callback-arity"],
      ["a raise with more than a handler takes", both(raise('[player, 1, "", 2]'), HANDLED)],
      ["a handler past the event's end", both(handler('params ["_a", "_b", "_c", "_d"]'), DECLARED), "callback-arity"],
      ["a handler past a lambda's end", both(handler('params ["_a", "_b", "_c", "_d"]'), HANDLED)],
      ["a handler's names out of order", both(handler('params ["_amount", "_unit"]'), DECLARED), "param-order"],
      ["a lambda against the event", plugin(`${DECLARED} cba.on("bank_paid", (unit: string) => {});`), "param-type"],
      [
        "an event without types, or with any number",
        both(
          raise("[1, 2]") + '["more", [1, 2, 3]] call CBA_fnc_localEvent;',
          'cba.event("bank_paid"); cba.event<[first: number, ...rest: number[]]>("more");',
        ),
      ],
      [
        "a handler against a plugin's raise",
        both(handler('params ["_unit", "_amount"]'), 'cba.emit("bank_paid", me);'),
        "callback-arity",
      ],
      [
        "a handler of a raise that spreads its values",
        both(handler('params ["_unit", "_amount"]'), 'cba.emit("bank_paid", ...[me]);'),
      ],
      [
        "a sleep in a handler of a plugin's raise",
        both(handler("sleep 1"), `${DECLARED} paid.emit(me, 1);`),
        "suspend-not-allowed",
      ],
      [
        "a client's handler, beside a raise whose name is not known",
        both(`if (!isServer) then { ${handler("")} };`, "const send = (name: string) => cba.emitServer(name);"),
      ],
      [
        "a client's handler, when a plugin raises it too",
        both(`if (!isServer) then { ${handler("")} }; ${raise("[]", "server")}`, 'cba.emitGlobal("bank_paid");'),
      ],
    ]);
  });

  describe("callFunction", () => {
    const functions = (script, code) =>
      `//- /m.VR/description.ext\nclass CfgFunctions { class tag { class all { file = "f"; class greet {}; }; }; };\n//- /m.VR/f/fn_greet.sqf\n${script}\n${plugin(code)}`;
    diagnosticCases([
      [
        "a function of the project",
        functions('params [["_unit", objNull, [objNull]]]', 'callFunction("tag_fnc_greet", me)'),
      ],
      ["a missing one", functions("", 'callFunction("tag_fnc_gone")'), "missing-function: tag_fnc_gone"],
      [
        "another mod's, a built name, and one that is left to missions",
        functions(
          "",
          'callFunction("BIS_fnc_x"); callFunction(`tag_fnc_${me}`); expose("my_fnc_a", () => {}); callFunction("my_fnc_onStart");',
        ),
      ],
      [
        "a wrong type",
        functions('params [["_unit", objNull, [objNull]]]', 'callFunction("tag_fnc_greet", "me")'),
        "param-type",
      ],
      ["a sleep", functions("sleep 1", 'callFunction("tag_fnc_greet")'), "suspend-not-allowed: sleep"],
      [
        "a sleep that a flag turns off",
        functions('params ["_wait"]; if (_wait) then { sleep 1 }', 'callFunction("tag_fnc_greet", false)'),
      ],
    ]);
  });

  describe("addClassEventHandler", () => {
    const on = (event, rest) => plugin(`addClassEventHandler("CAManBase", "${event}", ${rest});`);
    diagnosticCases([
      ["Init", on("Init", "(object) => {}")],
      ["an unknown name", on("Kiled", "() => {}"), "unknown-event: Kiled"],
      ["another family", on("EntityKilled", "() => {}"), "wrong-family"],
      ["one of config alone", on("PostInit", "() => {}"), "wrong-family"],
      ["a parameter too many", on("Init", "(object, more) => {}"), "callback-arity: more"],
      ["swapped names", on("Killed", "(killer, unit) => {}"), "param-order"],
      ["a wrong result", on("HandleDamage", '() => "none"'), "return-type"],
      [
        "Init on one object",
        `${plugin('addEventHandler(me, "Init", () => {})').replace("cba,", "addEventHandler,")}`,
        "wrong-family",
      ],
    ]);
  });

  describe("game-not-waiting", () => {
    diagnosticCases([
      [
        "what needs the game",
        plugin(
          'const e = cba.event("e"); setTimeout(() => { callFunction("f"); cba.emit("e"); e.emitServer(); cba.isLoaded(); });',
        ),
        "game-not-waiting: callFunction",
        "game-not-waiting: cba.emit",
        "game-not-waiting: e.emitServer",
        "game-not-waiting: cba.isLoaded",
      ],
      [
        "lambdas that a timer hands over",
        plugin(
          'setTimeout(() => { expose("a_fnc_b", () => sqf.time()); cba.on("e", () => sqf.time()); cba.event("e").on(() => sqf.time()); cba.keybind("k", { down() { sqf.time(); } }); });',
        ),
      ],
      [
        "after an await in an exposed lambda, and in one given to a command",
        plugin(
          'expose("a_fnc_b", async () => { await 1; sqf.time(); }); sqf.addAction(me, ["A", async () => { sqf.name(me); await 1; sqf.hint(""); }]);',
        ),
        "game-not-waiting: sqf.time",
        "game-not-waiting: sqf.hint",
      ],
      ["a deferred handler", plugin('cba.on("e", () => sqf.time(), { deferred: true });'), "game-not-waiting"],
      ["an event that is made while the file loads", `//- /a.ts\n${IMPORT}export const e = cba.event<[]>("e");`],
    ]);
  });

  describe("changes-copy", () => {
    const using = (code) => plugin(`const list = [1]; const map = new Map(); const some: any = 0; ${code}`);
    diagnosticCases([
      [
        "commands",
        using('sqf.pushBack(list, 1); sqf.set(map, ["a", 1]); sqf.reverse(list); sqf.insert(some, [0, [1]]);'),
        "changes-copy: sqf.pushBack",
        "changes-copy: sqf.set",
        "changes-copy: sqf.reverse",
        "changes-copy: sqf.insert",
      ],
      [
        "strings, and what may be one",
        using('sqf.reverse("ab"); sqf.insert("ab", [1, "c"]); const back = sqf.reverse(some); sqf`reverse ${"ab"}`;'),
      ],
      [
        "templates",
        using("sqf`${list} pushBack 1; ${list}`; sqf`{ (${map}) set [_x, 1] } forEach [1]`; sqf`reverse ${some}`;"),
        "changes-copy: ${list} pushBack",
        "changes-copy: (${map}) set",
        "changes-copy: reverse ${some}",
      ],
      [
        "templates that keep the copy, or change the game's own",
        using(
          'sqf`private _all = ${list}; _all sort true; _all`; sqf`${list} sort true; _this select 0`; sqf`(${me} getVariable "all") append ${list}`; const next = sqf`allUnits apply { ${list} deleteAt 0 }`;',
        ),
      ],
    ]);

    it("shows the ways that work", () => {
      const [{ message }] = checkDiagnostics(using("sqf.pushBack(list, 1);"), ["changes-copy"]);
      assert.match(message, /list\.push\(value\).*sqf`\(\$\{owner\} getVariable "name"\) pushBack \$\{value\}`/);
    });
  });
});
