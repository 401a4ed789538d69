import assert from "node:assert/strict";
import { applyRename } from "../support/rename";
import { checkCompletion, isLoud, load } from "../support/fixture";

const FILES = {
  "/src/events.ts": `import { cba, type GameObject } from "intercept-events";
/** Somebody has paid. */
export const paid = cba.event<[unit: GameObject, amount: number]>("bank_paid");`,
  "/src/plugin.ts": `import { addClassEventHandler, callFunction, cba, expose, sqf } from "intercept-events";
import { paid } from "./events";
export function start() {
  // Scripts raise it with ["bank_paid", [...]].
  paid.on((unit) => callFunction("tag_fnc_greet", unit));
  cba.on('bank_paid', () => sqf\`["1"] spawn bank_fnc_balance\`);
  cba.setting("bank_rate", { type: "checkbox", default: true });
  /** The cash of a player. */
  expose("bank_fnc_balance", async (uid: string, bank = "main") => \`bank_\${uid}\`.length);
  /*more*/
}`,
  "/a.VR/description.ext": 'class CfgFunctions { class tag { class all { file = "f"; class greet {}; }; }; };',
  "/a.VR/f/fn_greet.sqf": '// Says hello.\nparams [["_unit", objNull, [objNull]]];',
  "/a.VR/init.sqf": `private _cash = ["1", "x"] call bank_fnc_balance;
["bank_paid", [player, _cash]] call CBA_fnc_globalEvent;
["shop_opened", []] call CBA_fnc_localEvent;
[player] call tag_fnc_greet;
/*more*/`,
  "/b.VR/description.ext": "",
  "/b.VR/init.sqf": `["1"] remoteExec ["bank_fnc_balance", 2];
["bank_paid", { params ["_unit"] }] call CBA_fnc_addEventHandler;`,
};
const [PLUGIN, EVENTS, INIT] = ["/src/plugin.ts", "/src/events.ts", "/a.VR/init.sqf"];

const adding = (file, code) => ({ ...FILES, [file]: FILES[file].replace("/*more*/", () => code) });

/** With the cursor after the second letter of the first such text. */
function at(file, text, files = FILES) {
  const offset = files[file].indexOf(text) + 2;
  return load({ ...files, [file]: `${files[file].slice(0, offset)}$0${files[file].slice(offset)}` });
}

function ask(method, file, text, ...more) {
  const { service, path, offset, textAt } = at(file, text);
  const answer = service[method](path, offset, ...more);
  return Array.isArray(answer) ? answer.map((one) => `${one.file.slice(8)} ${textAt(one)}`).sort() : answer;
}

function renamed(file, text, newName, files = FILES) {
  const loaded = at(file, text, files);
  applyRename(loaded, loaded.service.rename(loaded.path, loaded.offset, newName));
  assert.deepEqual(loaded.findings().filter(isLoud), []);
  return Object.fromEntries([...loaded.texts].map(([path, content]) => [path.slice(8), content]));
}

const replaced = (pattern, text) =>
  Object.fromEntries(Object.entries(FILES).map(([path, content]) => [path, content.replace(pattern, text)]));

describe("the editor across the two languages", () => {
  describe("an exposed function", () => {
    it("completes in SQF, with its signature", () => {
      const { service, path, offset } = load(adding(INIT, "[] call bala$0"));
      const item = service.complete(path, offset).items.find(({ label }) => label === "bank_fnc_balance");
      assert.deepEqual([item.kind, item.detail], ["function", "[uid: string, bank?: string] -> number"]);
    });

    it("shows its signature and comment", () => {
      const { markdown } = ask("hover", INIT, "bank_fnc_balance");
      assert.match(markdown, /\[uid: string, bank\?: string\] call bank_fnc_balance -> number/);
      assert.match(markdown, /The cash of a player\.[^]*plugin\.ts\. It is async/);
      const { signatures, activeParam } = ask("signatureHelp", INIT, '"x"');
      assert.equal(signatures[0].label.slice(...signatures[0].params[activeParam]), "bank?: string");
    });

    it("gives a local the type of its result", () =>
      assert.match(ask("hover", INIT, "_cash]").markdown, /_cash: Number/));

    it("is defined in the plugin", () =>
      assert.deepEqual(ask("definitions", INIT, "bank_fnc_balance"), [`${PLUGIN} bank_fnc_balance`]));

    for (const [file, text] of [
      [INIT, "bank_fnc_balance"],
      [PLUGIN, 'bank_fnc_balance"'],
    ]) {
      it(`has its references in every mission, from ${file}`, () =>
        assert.deepEqual(
          ask("references", file, text, true),
          [INIT, "/b.VR/init.sqf", PLUGIN, PLUGIN].map((path) => `${path} bank_fnc_balance`),
        ));
      it(`is renamed from ${file}`, () =>
        assert.deepEqual(renamed(file, text, "bank_fnc_cash"), replaced(/bank_fnc_balance/g, "bank_fnc_cash")));
    }

    it("is not renamed when the plugin puts its name together", () => {
      for (const code of [
        'const TAG = "bank"; callFunction(`${TAG}_fnc_balance`);',
        "callFunction(`bank_fnc_${1 + Math.PI}`);",
      ])
        assert.throws(() => renamed(INIT, "bank_fnc_balance", "bank_fnc_cash", adding(PLUGIN, code)), /put together/);
    });

    it("leaves TypeScript's own names to TypeScript", () =>
      assert.equal(ask("prepareRename", PLUGIN, "start"), undefined));
  });

  describe("a CBA event", () => {
    it("completes in SQF, and writes the handler from the plugin's types", () => {
      const { service, path, offset } = load(adding(INIT, '["$0"] call CBA_fnc_addEventHandler;'));
      const { insert } = service.complete(path, offset).items.find(({ label }) => label === "bank_paid");
      assert.match(insert, /params \["_unit", "_amount"\]/);
    });

    for (const code of ['cba.on("$0")', 'cba.emitTarget("$0", [])', 'cba.event("$0").on(() => {})'])
      it(`completes in ${code}`, () => checkCompletion(adding(PLUGIN, code), { has: ["bank_paid", "shop_opened"] }));

    it("shows its types and comment", () =>
      assert.match(
        ask("hover", INIT, "bank_paid").markdown,
        /bank_paid \[unit: GameObject, amount: number\][^]*Somebody has paid\.[^]*raises in 1 place and handles in 2/,
      ));

    it("leads from a raise to its handlers and its types, and back", () => {
      assert.deepEqual(ask("definitions", INIT, "bank_paid"), [
        "/b.VR/init.sqf bank_paid",
        `${EVENTS} bank_paid`,
        `${PLUGIN} bank_paid`,
        `${PLUGIN} on`,
      ]);
      assert.deepEqual(ask("definitions", PLUGIN, "bank_paid'"), [`${INIT} bank_paid`, `${EVENTS} bank_paid`]);
      assert.equal(ask("references", EVENTS, "bank_paid", true).length, 5);
    });

    for (const [file, text] of [
      [INIT, "bank_paid"],
      [EVENTS, "bank_paid"],
      [PLUGIN, "bank_paid'"],
    ])
      it(`is renamed from ${file}, and not in a comment`, () =>
        assert.deepEqual(renamed(file, text, "bank_spent"), replaced(/(?<!with \[")bank_paid/g, "bank_spent")));

    it("is not renamed when a plugin's string may or may not be it", () => {
      for (const code of ["console.log(`bank_paid`);", "cba.emit(`bank_${Math.random()}`);"])
        assert.throws(() => renamed(INIT, "bank_paid", "bank_spent", adding(PLUGIN, code)), /plugin\.ts:10/);
    });
  });

  describe("callFunction", () => {
    it("offers functions alone", () =>
      checkCompletion(adding(PLUGIN, 'callFunction("$0")'), { has: ["tag_fnc_greet"], lacks: ["bank_rate", "hint"] }));

    it("shows the function's params", () =>
      assert.match(
        ask("hover", PLUGIN, "tag_fnc_greet").markdown,
        /\[_unit: Object = objNull\] call tag_fnc_greet[^]*Says hello/,
      ));

    it("leads to the script and back", () => {
      assert.deepEqual(ask("definitions", PLUGIN, "tag_fnc_greet"), ["/a.VR/f/fn_greet.sqf "]);
      assert.ok(ask("references", INIT, "tag_fnc_greet", false).includes(`${PLUGIN} tag_fnc_greet`));
    });

    for (const file of [PLUGIN, INIT])
      it(`renames the function and its file from ${file}`, () => {
        const { "/a.VR/f/fn_greet.sqf": script, ...others } = replaced(/greet/g, "wave");
        assert.deepEqual(renamed(file, "tag_fnc_greet", "tag_fnc_wave"), { ...others, "/a.VR/f/fn_wave.sqf": script });
      });
  });

  it("takes a glob in a template for no comment, and a comment in SQF for one", () => {
    checkCompletion(adding(PLUGIN, 'const all = `data/*.json`; cba.on("$0")'), { has: ["bank_paid"] });
    checkCompletion(adding(PLUGIN, "sqf`// bank_fnc_$0`"), { only: [] });
  });

  it("knows a plugin's CBA setting in SQF", () => {
    checkCompletion(adding(INIT, "bank_ra$0"), { has: ["bank_rate"] });
    assert.throws(() => ask("prepareRename", PLUGIN, "bank_rate"), /CBA setting/);
  });

  it("completes a class's events, with Init, and writes the lambda", () =>
    checkCompletion(adding(PLUGIN, 'addClassEventHandler("Car", "$0")'), {
      has: ["Init", "Killed"],
      lacks: ["PostInit", "EntityKilled"],
      accept: "Fuel",
      gives: adding(PLUGIN, 'addClassEventHandler("Car", "Fuel", (vehicle, hasFuel) => {\n\t$0\n})')[PLUGIN],
    }));
});
