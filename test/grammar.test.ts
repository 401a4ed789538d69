import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { Registry } from "vscode-textmate";
import * as grammars from "../syntaxes/grammars";

async function grammarFor(scope, hosts = []) {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const all = structuredClone([...Object.values(grammars), ...hosts]);
  return new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async (name) => all.find(({ scopeName }) => scopeName === name),
    getInjections: (name) =>
      name === scope ? all.filter((one) => one.injectionSelector).map((one) => one.scopeName) : [],
  }).loadGrammar(scope);
}

/** The innermost scope of the last token that is this word. */
function scopeOf(grammar, text, word) {
  let stack, scope;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    const at = line.lastIndexOf(word);
    if (at >= 0) scope = tokens.find(({ startIndex, endIndex }) => startIndex <= at && at < endIndex).scopes.at(-1);
  }
  return scope;
}

describe("grammars", () => {
  for (const [text, word, scope] of [
    ["if (alive _u) then {}", "alive", "support.function"],
    ['hint "alive ""a"" b"', "b", "string.quoted"],
    ['_u addEventHandler ["Fired", "hint str _this"]', "hint", "support.function"],
    ['_u addEventHandler ["Fired", "hint str _this"]', "Fired", "string.quoted"],
    [`_u addEventHandler ["Fired", "hint 'alive'"]`, "alive", "string.quoted"],
    ['_u addEventHandler ["Fired", "hint ""alive"""]; hint "time"; player', "player", "support.function"],
    ['_u addEventHandler ["Fired", "a"]; hint "time"', "time", "string.quoted"],
    [`_u addEventHandler ["Fired", "hint 'open"]; hint "time"`, "time", "string.quoted"],
    ['_u addEventHandler ["Fired", format ["%1 setDamage 1", _u]]', "setDamage", "support.function"],
    ['_u addEventHandler ["Fired",\n  "a;\n  alive _u"]', "alive", "support.function"],
    ['_u addEventHandler [\n  "Fired",\n  "alive _u"\n]', "alive", "support.function"],
    ['_u addEventHandler [\n  "Fired",\n  {hint "alive"}\n]', "alive", "string.quoted"],
    ['addUserActionEventHandler ["Gear", "Activate", "alive _u"]', "alive", "support.function"],
    ['onEachFrame "alive _u"', "alive", "support.function"],
    ['// onEachFrame "alive _u"', "alive", "comment"],
  ]) {
    it(`${word} in ${JSON.stringify(text)} is ${scope}`, async () => {
      const found = scopeOf(await grammarFor("source.sqf"), text, word);
      assert.ok(found.startsWith(scope), found);
    });
  }

  for (const [text, word, scope] of [
    ["class Shop: RscText {};", "Shop", "entity.name.type"],
    ["class Shop: RscText {};", "RscText", "entity.other.inherited-class"],
    ['text = "alive"; colour[] = {1, 0.5};', "colour", "variable.other.property"],
    ['text = "alive"; colour[] = {1, 0.5};', "alive", "string.quoted"],
    ['onLoad = "alive player"; text = "time";', "alive", "support.function"],
    ['onLoad = "alive player"; text = "time";', "time", "string.quoted"],
    ['onLoadName = "No time";', "time", "string.quoted"],
    ['#include "a.hpp" // alive', "alive", "comment"],
  ]) {
    it(`${word} in the config ${JSON.stringify(text)} is ${scope}`, async () => {
      const found = scopeOf(await grammarFor("source.arma-config"), text, word);
      assert.ok(found.startsWith(scope), found);
    });
  }

  for (const [text, word, scope] of [
    ["sqf`alive ${unit}; hint 'time'`", "alive", "support.function"],
    ["sqf`alive ${unit}; hint 'time'`", "time", "string.quoted"],
    ["sqf`hint 'open`; alive", "alive", "source.ts"],
    ['sqf.compile("hint \\"a\\"; alive _u")', "alive", "support.function"],
    ['sqf.addEventHandler(unit, ["Fired", "alive _u"]); time', "alive", "support.function"],
    ['sqf.addEventHandler(unit, ["Fired", "alive _u"]); time', "time", "source.ts"],
    ['sqf.hint("alive")', "alive", "source.ts"],
  ]) {
    it(`${word} in the TypeScript ${text} is ${scope}`, async () => {
      const found = scopeOf(
        await grammarFor("source.ts", [
          { scopeName: "source.ts", patterns: [], repository: { expression: { match: "\\w+" } } },
        ]),
        text,
        word,
      );
      assert.ok(found.startsWith(scope), found);
    });
  }

  it("colours handler strings in another extension's grammar", async () => {
    const grammar = await grammarFor("sqf", [
      { scopeName: "sqf", patterns: [{ name: "string", begin: '"', end: '"' }] },
    ]);
    assert.equal(scopeOf(grammar, 'onEachFrame "alive _u"', "alive"), "support.function.sqf");
  });
});
