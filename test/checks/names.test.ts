import assert from "node:assert/strict";
import { handlerCommands } from "../../runtime/catalog/callbacks/handlers";
import { checkDiagnostics, checkFix, diagnosticCases, load, ROOT } from "../support/fixture";

describe("event names", () => {
  for (const { name, slots, channel } of handlerCommands.filter(({ event }) => !event)) {
    it(`${name} rejects an unknown name and another family's`, () => {
      const use = (event) => {
        const operand = slots.length
          ? `[${slots.map((slot) => (slot.name === "event" ? `"${event}"` : "_value"))}]`
          : `"${event}"`;
        return `${channel?.target ? "_target " : ""}${name} ${operand};`;
      };
      checkDiagnostics(use("Nonsense"), ["unknown-event: Nonsense"]);
      checkDiagnostics(use(name.includes("Mission") ? "Fired" : "EachFrame"), ["wrong-family"]);
    });
  }

  diagnosticCases([
    ["case is ignored", 'player addEventHandler ["FIRED", {}]; _c ctrlAddEventHandler ["buttonclick", {}];'],
    ["a config-only event", 'player addEventHandler ["Init", {}];', "wrong-family"],
    ["a group's event on a unit", 'player addEventHandler ["UnitJoined", {}];', "wrong-family"],
    ["a unit's event on a group", 'private _g = group player; _g addEventHandler ["Fired", {}];', "wrong-family"],
    ["a projectile's event on the player", 'player addEventHandler ["Explode", {}];', "wrong-family"],
    ["a control's command on a display", 'findDisplay 46 ctrlAddEventHandler ["KeyDown", {}];', "wrong-family"],
    [
      "a target that may be either",
      '_t = player; if (_a) then { _t = group player }; _t addEventHandler ["UnitJoined", {}];',
    ],
    ["a name in a variable", 'private _name = "Fird"; player addEventHandler [_name, {}];', "unknown-event: Fird"],
    [
      "a placeholder that is replaced",
      '_name = "none"; if (_a) then { _name = "Fired" }; player addEventHandler [_name, {}];',
    ],
    [
      "a name built at run time",
      'player addEventHandler [format ["Get%1", _way], {}]; player addEventHandler [_name, {}];',
    ],
    [
      "rows of a list",
      '{ player addEventHandler _x } forEach [["Fird", {}], ["Fuel", { _this select 2 }], ["Fired", { _this select 2 }]];',
      "unknown-event: Fird",
      "callback-arity",
    ],
    [
      "rows taken apart",
      '{ _x params ["_n", "_c"]; player addEventHandler [_n, _c] } forEach [["Fuel", { _this#2 }], ["Hit", { _this#3 }]];',
      "callback-arity: _this#2",
    ],
    [
      "a declared event",
      '//- /intercept.json\n{"events": [{"family": "object", "name": "Healed", "params": [{"name": "unit", "type": "Object"}]}]}\n//- /a.sqf\nplayer addEventHandler ["Healed", { _this#0; _this#1 }];',
      "callback-arity: _this#1",
    ],
    [
      "a declared event without parameters",
      '//- /intercept.json\n{"events": [{"family": "mission", "name": "Tick"}]}\n//- /a.sqf\naddMissionEventHandler ["Tick", { _this#9 }];',
    ],
  ]);

  it("names the right command", () => {
    const [{ message }] = checkDiagnostics('player removeAllEventHandlers "MPKilled";', ["wrong-family"]);
    assert.match(message, /Use removeAllMPEventHandlers\./);
  });

  it("fixes a stray on", () =>
    assert.ok(
      checkFix(
        '_c ctrlAddEventHandler ["onButtonClick", {}];',
        /ButtonClick/,
        '_c ctrlAddEventHandler ["ButtonClick", {}];',
      ).safe,
    ));
  it("fixes a missing On", () =>
    assert.ok(checkFix('add3DENEventHandler ["Copy", {}];', /OnCopy/, 'add3DENEventHandler ["OnCopy", {}];').safe));
  it("fixes the command", () =>
    void checkFix('_u addEventHandler ["MPHit", {}];', /Use/, '_u addMPEventHandler ["MPHit", {}];'));
  it("drops the target with it", () =>
    void checkFix(
      '(vehicle _u) addEventHandler ["EachFrame", {}];',
      /Use/,
      'addMissionEventHandler ["EachFrame", {}];',
    ));
  it("offers the counterpart", () =>
    void checkFix(
      'addMissionEventHandler ["Killed", {}];',
      /EntityKilled/,
      'addMissionEventHandler ["EntityKilled", {}];',
    ));
});

describe("the nearest name", () => {
  it("is a safe fix only for a handler that suits that event", () => {
    const safety = (params) => {
      const { service, findings } = load(`player addEventHandler ["Fuell", { params [${params}] }];`);
      assert.deepEqual(
        findings().map(({ code }) => code),
        ["unknown-event"],
      );
      return service.quickFixes(findings()[0])[0].safe;
    };
    assert.deepEqual([safety('"_vehicle"'), safety('"_a", "_b", "_c"')], [true, false]);
  });

  it("judges the handler as it is when the fix is asked for", () => {
    const { service, findings } = load({
      "init.sqf": 'player addEventHandler ["Killed", {}]; player addEventHandler ["Fuell", { call tag_onFuel }];',
      "fuel.sqf": 'tag_onFuel = { params ["_vehicle"] };',
    });
    const [finding] = findings();
    assert.equal(service.quickFixes(finding)[0].safe, true);
    service.edit(`${ROOT}/fuel.sqf`, 'tag_onFuel = { params ["_a", "_b", "_c"] };');
    service.update();
    assert.equal(service.quickFixes(finding)[0].safe, false);
  });
});
