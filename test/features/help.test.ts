import assert from "node:assert/strict";
import { load } from "../support/fixture";

function ask(method, fixture) {
  const { service, path, offset } = load(fixture);
  return service[method](path, offset);
}

describe("hover", () => {
  for (const [name, fixture, ...patterns] of [
    [
      "an event",
      'player addEventHandler ["handle$0rating", {}]',
      /HandleRating \[unit: Object, rating: Number\] -> Number/,
      /1\.32/,
      /\(https:.*#HandleRating\)/,
    ],
    ["an uncertain event", 'addMissionEventHandler ["End$0ed", {}]', /Uncertain/],
    ["a command", "player setDam$0age 1", /Object setDamage damage: Number -> Nothing/, /wiki\/setDamage/],
    ["a command in a string", "onEachFrame \"hi$0nt 'a'\"", /hint message: String\|StructuredText/],
    [
      "a parameter",
      'player addEventHandler ["Fired", {params ["", "", "", "", "", "", "_projectile"]; _proj$0ectile}]',
      /_projectile: Object/,
      /index 6 of Fired/,
    ],
    ["an index", 'player addEventHandler ["Fired", "_this select 3$0"]', /mode: String/],
    ["_this", 'player addEventHandler ["Fuel", {_th$0is}]', /\[vehicle: Object, hasFuel: Boolean\]/],
    ["a command's result", "private _g = group player; _g$0", /_g: Group/],
    ["a macro", "#define TWICE(a) a * 2\nTWI$0CE(1)", /#define TWICE\(a\) a \* 2/],
    ["a config key", '//- /description.ext\nclass D { idd = 1; onUn$0load = ""; };', /exitCode: Number/],
  ]) {
    it(name, () => patterns.forEach((pattern) => assert.match(ask("hover", fixture).markdown, pattern)));
  }

  it("keeps users' text as text", () => {
    const declared = { events: [{ family: "object", name: "Mine", summary: "[x](command:a) <img src=b>" }] };
    const { markdown } = ask(
      "hover",
      `//- /intercept.json\n${JSON.stringify(declared)}\n//- /a.sqf\nplayer addEventHandler ["Mi$0ne", {}]`,
    );
    assert.ok(markdown.includes("\\[x\\](command:a) \\<img src=b\\>"), markdown);
    assert.match(ask("hover", "#define M ``` [x](y)\nM$0").markdown, /^````sqf\n.*\n````$/);
  });
});

describe("signature help", () => {
  for (const [fixture, active] of [
    ['player addEventHandler ["Hit", {params ["_a", "_b", $0]}]', "damage: Number"],
    [`player addEventHandler ["Hit", "params ['_a', $0"]`, "source: Object"],
    ['addMissionEventHandler ["EachFrame", {}, $0]', "args"],
    ['["Car", $0] call CBA_fnc_addClassEventHandler', "event"],
    ["player setDir 4$0", "heading: Number"],
  ]) {
    it(fixture, () => {
      const { signatures, activeParam } = ask("signatureHelp", fixture);
      assert.equal(signatures[0].label.slice(...signatures[0].params[activeParam]), active);
    });
  }
});

describe("inlay hints", () => {
  it("name what an index takes, unless the code does", () => {
    const { service, path, texts } = load(
      '$0player addEventHandler ["Fired", {_this select 3; _ammo = _this#4; _u addEventHandler ["Fuel", "_this#1"]}]',
    );
    const hints = service
      .inlayHints(path)
      .map(({ offset, label }) => `${texts.get(path).slice(offset - 7, offset)} ${label}`);
    assert.deepEqual(hints, ["elect 3 mode", "_this#1 hasFuel"]);
  });
});
