import assert from "node:assert/strict";
import fc from "fast-check";
import { Refusal } from "../../server/features/rename/plan";
import { load } from "../support/fixture";
import { CBA_ADDON, INCLUDE } from "../support/mods";
import { applyRename } from "../support/rename";

// Both have faults on purpose, so that there are findings to keep.
const MISSION = String.raw`//- /description.ext
class CfgFunctions { class my { class all { file = "fn"; class pay {}; class wait { postInit = 1; }; class lost {}; }; }; };
class CfgRemoteExec { class Functions { class my_fnc_pay { allowedTargets = 2; }; }; };
class Shop { onLoad = "params ['_display']; myShop = _display; [player, 5] call my_fnc_pay"; };
//- /fn/fn_pay.sqf
params ["_unit", ["_sum", 0, [0]], "_reason"];
private _old = _unit getVariable ["myCash", 0];
_unit setVariable ["myCash", _old + _sum, true];
myTotal = myTotal + _sum; publicVariable "myTotal";
["my_paid", [_unit]] call CBA_fnc_globalEvent;
//- /fn/fn_wait.sqf
for "_round" from 1 to 3 do { sleep _round; { private _old = _x; hint str [_old, _round] } forEach allUnits };
//- /init.sqf
#define BONUS(who) [who, myBonus] call my_fnc_pay
myTotal = 0; myBonus = 2;
private _boss = player;
myReport = { params ["_unit", "_killer", "_a", "_b", "_c", "_d", "_e"]; BONUS(_killer) };
_boss addEventHandler ["Killed", myReport];
_boss addEventHandler ["Hit", { hint name _boss; call my_fnc_wait }];
_boss addAction ["Pay", "[_this select 1, myBonus] remoteExec ['my_fnc_pay', 2]", [], 1, true, true, "", "myTotal > 0"];
["my_paid", { params ["_unit", "_sum"]; if (isNil "myShop") then { hint str _sum } }] call CBA_fnc_addEventHandler;
`;

const ADDON = `${CBA_ADDON}//- /addons/main/XEH_preInit.sqf\r
${INCLUDE}PREP(onHit);\r
GVAR(hits) = 0;\r
["CAManBase", "Hit", LINKFUNC(onHit)] call CBA_fnc_addClassEventHandler;\r
[QGVAR(hurt), { params ["_unit"]; hint str [_unit, GVAR(hits), _damage] }] call CBA_fnc_addEventHandler;\r
//- /addons/main/fnc_onHit.sqf
${INCLUDE}params ["_unit", "_source", "_damage"];
TRACE_2("hit",_unit,_damage);
INC(GVAR(hits)); publicVariable QGVAR(hits);
[QGVAR(hurt), [_unit]] call CBA_fnc_serverEvent;
sleep 1;
//- /addons/main/config.cpp
${INCLUDE}class Panel { onLoad = QUOTE([ARR_3(player,player,GVAR(hits))] call FUNC(onHit)); };
`.replace("preInit.sqf\r", "preInit.sqf");

/** Without names and columns, which a rename changes. */
const shape = ({ findings, service }) =>
  findings()
    .map(({ code, severity, location: { file, start } }) => {
      const line = service.files.get(file).text.slice(0, start).split("\n").length;
      return `${code} ${severity} ${line}`;
    })
    .sort();

describe("rename, at random and back", () => {
  for (const [name, fixture] of [
    ["a mission", MISSION],
    ["a CBA addon", ADDON],
  ]) {
    it(`keeps the findings of ${name} in between, and its bytes at the end`, () => {
      const start = load(fixture);
      const findings = shape(start);
      assert.ok(findings.length >= 2, findings.join());
      const words = [...start.texts].flatMap(([path, text]) =>
        [...text.matchAll(/\w+/g)].map(({ index }) => [path, index + 1]),
      );
      const places = words.filter((place) => {
        try {
          return start.service.prepareRename(...place);
        } catch (error) {
          if (error instanceof Refusal) return false;
          throw error;
        }
      });
      // Names that are taken must be refused, or else be harmless.
      const endings = fc.oneof(
        fc.stringMatching(/^[a-z][a-zA-Z0-9]{0,12}$/),
        fc.constantFrom("unit", "sum", "old", "wait", "hits"),
      );
      let done = 0;
      const there = fc.property(fc.constantFrom(...places), endings, ([path, offset], ending) => {
        const project = load(fixture);
        const { service, texts, textAt } = project;
        const location = service.prepareRename(path, offset);
        const old = textAt(location);
        let plan;
        try {
          plan = service.rename(path, offset, old.replace(/[^_]+$/, ending));
        } catch (error) {
          if (error instanceof Refusal) return;
          throw error;
        }
        applyRename(project, plan);
        assert.deepEqual(shape(project), findings);
        const shift = plan.edits
          .filter(({ location: { file, end } }) => file === path && end <= location.start)
          .reduce((sum, { location: { start, end }, text }) => sum + text.length - (end - start), 0);
        const moved = plan.moves.find(({ from }) => from === path)?.to ?? path;
        applyRename(project, service.rename(moved, location.start + shift + 1, old));
        assert.deepEqual(Object.fromEntries(texts), Object.fromEntries(start.texts));
        done++;
      });
      fc.assert(there, { numRuns: 200 });
      assert.ok(done > 120, `only ${done} of 200 were renamed`);
    });
  }
});
