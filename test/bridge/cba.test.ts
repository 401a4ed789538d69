import assert from "node:assert/strict";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";
import { folderWith } from "../support/disk";
import { typeErrors } from "../support/typescript";

/** Keeps to CBA's documented functions, and like it can do nothing before its own preInit. */
const FUNCTIONS = {
  preInit: `handlers = []; sent = []; settings = createHashMap; keybinds = createHashMap;
    { call compile getText _x } forEach configProperties [configFile >> "Extended_PreInit_EventHandlers"]; nil`,
  addEventHandler: "handlers pushBack _this",
  removeEventHandler: 'handlers set [_this select 1, ["", {}]]',
  localEvent:
    "{ if (_x select 0 == _this select 0) then { _this select 1 call (_x select 1) } } forEach +handlers; nil",
  globalEvent: 'sent pushBack ["global", _this]',
  serverEvent: 'sent pushBack ["server", _this]',
  targetEvent: 'sent pushBack ["target", _this]',
  addSetting:
    "settings set [_this select 0, _this]; missionNamespace setVariable [_this select 0, 7]; 7 call (_this select 6); true",
  addKeybind: "keybinds set [_this select 1, _this]",
};

const likeCba = () => ({
  mods: [
    folderWith({
      $PBOPREFIX$: "cba",
      "config.cpp": `class CfgPatches { class cba_main {}; }; class CfgFunctions { class CBA { class all { file = "\\cba";
        ${Object.keys(FUNCTIONS)
          .map((name) => `class ${name} { preInit = ${Number(name === "preInit")}; };`)
          .join("")} }; }; };`,
      ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, code]) => [`fn_${name}.sqf`, code])),
    }),
  ],
});

const LIVE = '{ _x select 0 != "" } count handlers';

describe("cba", () => {
  stopGamesAfterEach();

  it("handles and raises events, also from a preInit that comes before CBA's", async () => {
    const { run, log, until } = await startGame(
      `const paid = api.cba.event("bank_paid");
      export default definePlugin({ name: "bank", preInit() {
        paid.on((unit, amount) => console.log(sqf.name(unit), amount));
        api.cba.on("lone", (...args) => console.log(args), { once: true });
        api.cba.on("never", () => {}).dispose();
      }, postInit() {
        paid.emit(sqf.player(), 5);
        paid.emitGlobal(1, 2); paid.emitServer(); paid.emitTarget([], "é");
      } });`,
      likeCba(),
    );
    run('{ _x call CBA_fnc_localEvent } forEach [["bank_paid", [player, 9]], ["lone", "a"], ["lone", "b"]]');
    assert.deepEqual(log, ["Player 5", "Player 9", "[ 'a' ]"]);
    assert.equal(
      run(
        `str sent == '[["global",["bank_paid",[1,2]]],["server",["bank_paid",[]]],["target",["bank_paid",["é"],[]]]]'`,
      ),
      true,
    );
    assert.equal(run(LIVE), 1);
    run("call intercept_events_fnc_reload");
    until(() => log.length === 4);
    assert.equal(run(LIVE), 2);
    run("call intercept_events_fnc_unload");
    assert.equal(run(LIVE), 0);
  });

  it("adds settings, whose values follow CBA's", async () => {
    const { run, log } = await startGame(
      inPostInit(`
        const range = api.cba.setting("kite_range", { type: "slider", min: 1, max: 9, default: 2 }, (now) => console.log(now, range.retain().value));
        api.cba.setting("kite_mode", { type: "list", values: ["a", "b"], labels: ["A"], default: "b", category: ["Kite", "Wind"], global: true });
        console.log(range.value);`),
      likeCba(),
    );
    run('sleep 0.1; 3 call (settings get "kite_range" select 6)');
    assert.deepEqual(log, ["7", "7 7", "3 3"]);
    assert.deepEqual(run('["kite_range", "kite_mode"] apply { settings get _x select [1, 5] }'), [
      ["SLIDER", ["kite_range", ""], "test", [1, 9, 2, 2], false],
      ["LIST", ["kite_mode", ""], ["Kite", "Wind"], [["a", "b"], ["A", "b"], 1], true],
    ]);
  });

  it("adds a keybind, which can keep the key from the game until it is disposed", async () => {
    const { run, log } = await startGame(
      inPostInit(
        `const bind = api.cba.keybind("fly", { key: 35, ctrl: true, down: () => true, up() { console.log("up"); bind.dispose(); } });`,
      ),
      likeCba(),
    );
    assert.deepEqual(run('k = keybinds get "fly"; [k select 5] + ([3, 4, 3, 4] apply { [] call (k select _x) })'), [
      [35, [false, true, false]],
      true,
      false,
      false,
      false,
    ]);
    assert.deepEqual(log, ["up"]);
  });

  it("says that CBA is absent, and names a wrong option", async () => {
    const { log } = await startGame(
      inPostInit(`
        const { cba } = api;
        console.log(cba.isLoaded());
        for (const use of [() => cba.on("a", () => {}), () => cba.emit("a"), () => cba.keybind("a", { up() {} }),
          () => cba.setting("a", { type: "slider", min: 1, max: 2, default: 3 }), () => cba.setting("a", { type: "dial" }), () => cba.setting("a b", {})])
          try { use(); } catch (error) { console.log(error.message); }`),
    );
    assert.match(
      log.join("\n"),
      /^false\ncba\.on needs CBA_A3, which is not loaded.*\ncba\.emit needs.*\ncba\.keybind needs.*\n.*default from min to max\.\n.*must be one of checkbox.*\n.*name of a variable\.$/,
    );
  });

  it("types an event once, and a setting by its kind", () => {
    const errors = typeErrors(`import { addClassEventHandler, cba, sqf, type GameObject } from "intercept-events";
      const paid = cba.event<[unit: GameObject, amount: number]>("bank_paid");
      paid.on((unit, amount) => sqf.name(unit) + amount.toFixed());
      const mode: "a" | "b" = cba.setting("m", { type: "list", values: ["a", "b"], default: "a" }).value;
      addClassEventHandler("CAManBase", "Killed", (unit, killer) => sqf.getPlayerUID(killer));
      paid.emit(sqf.player(), "5");
      const on: string = cba.setting("o", { type: "checkbox", default: true }).value;
      addClassEventHandler("Car", "Fuel", (car, hasFuel: string) => {});`);
    assert.deepEqual(
      errors.map(({ line }) => line),
      [6, 7, 8],
    );
  });
});
