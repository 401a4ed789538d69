import assert from "node:assert/strict";
import { checkCompletion, load } from "../support/fixture";

const CONDITION = (code) => `u addAction ["", {}, nil, 1, true, true, "", "${code}"];`;

describe("completion in callbacks", () => {
  for (const [name, fixture, expected] of [
    ["an action's parameters", 'u addAction ["", { params ["_target", "$0"] }];', { has: ["_caller"] }],
    ["the names that a spawn passes", '_car = 1; [_car] spawn { params ["$0"] };', { only: ["_car"] }],
    [
      "a per-frame handler's own arguments",
      '_a = 1; [{ (_this#0) params ["$0"] }, 0, [_a]] call CBA_fnc_addPerFrameHandler;',
      { only: ["_a"] },
    ],
    [
      "an event script's parameters",
      '//- /mission.sqm\n//- /onPlayerKilled.sqf\nparams ["$0"];',
      { has: ["_oldUnit"] },
    ],
    ["a condition's variables", CONDITION("_or$0"), { has: ["_originalTarget"] }],
    ["a trigger's variables", 't setTriggerStatements ["thisL$0", "", ""];', { has: ["thisList"] }],
    ["commands in a condition", CONDITION("aliv$0"), { has: ["alive"] }],
    [
      "a whole script",
      'u addAction ["Go", $0];',
      {
        accept: "params of an action's script",
        gives: 'u addAction ["Go", {\n\tparams ["_target", "_caller", "_actionId", "_arguments"];\n\t$0\n}];',
      },
    ],
    [
      "the keys of a user action",
      "//- /config.cpp\nclass A { class UserActions { class B {\n$0\n}; }; };",
      { only: ["condition", "statement"] },
    ],
  ])
    it(name, () => checkCompletion(fixture, expected));
});

describe("help in callbacks", () => {
  const ask = (request, fixture) => {
    const { service, path, offset } = load(fixture);
    return service[request](path, offset);
  };
  for (const [name, fixture, expected] of [
    [
      "a command",
      'u addAct$0ion ["", {}];',
      /Wiki[^]*script: _this is \[target: Object[^]*it may sleep[^]*condition: [^]*cannot sleep/,
    ],
    ["a function", "[{}] call CBA_fnc_execNext$0Frame;", /_this is the arguments[^]*Runs once/],
    ["an event", 'player addEventHandler ["Kil$0led", {}];', /Sees no locals.*Unscheduled/],
    ["a variable that is set", CONDITION("_tar$0get"), /_target: Object[^]*has the action/],
    ["a parameter", 'u addAction ["", { params ["", "_w$0ho"] }];', /_who: Object[^]*caller, index 1/],
    ["a passed value", '["a"] spawn { params ["_te$0xt"] };', /_text: String/],
  ])
    it(`hover on ${name}`, () => assert.match(ask("hover", fixture).markdown, expected));

  it("does not take a local of that name for the callback's", () =>
    assert.equal(ask("hover", "_target = 1; _tar$0get").markdown.split("\n")[1], "_target: Number"));

  it("names the slot at the cursor, and how its code runs", () => {
    const { signatures, activeParam } = ask("signatureHelp", "[{}, {}, $0] call CBA_fnc_waitUntilAndExecute;");
    assert.equal(signatures[0].label.slice(...signatures[0].params[activeParam]), "args");
    assert.match(ask("signatureHelp", 'u addAction ["", $0];').signatures[0].documentation, /Scheduled/);
  });
});
