import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { channelOf } from "../runtime/catalog/channels";
import { commands } from "../runtime/catalog/commands";
import { engineEvents } from "../runtime/catalog/events";
import { basesOf, SAMPLES } from "../server/analysis/types";
import { RULES } from "../server/checks/rules";
import { CHECKOUT } from "./support/disk";
import { isLoud, load } from "./support/fixture";

const addable = engineEvents.filter((event) => !event.configOnly);

function registration({ family, name }, code) {
  const { add, target, perAction } = channelOf(family);
  return `${target ? "_target " : ""}${add} [${perAction ? '"Action", ' : ""}"${name}", {${code}}];`;
}

describe("catalog", () => {
  it("holds 333 events and 2,656 commands", () => {
    assert.equal(new Set(engineEvents.map(({ family, name }) => `${family} ${name.toLowerCase()}`)).size, 333);
    assert.equal(commands.size, 2656);
  });

  it("gives each event a sentence, a link and known types", () => {
    for (const { name, summary, link, params, returns } of engineEvents) {
      assert.match(summary, /^[A-Z].{10,100}\.$/, name);
      assert.ok(link.startsWith("https://community.bistudio.com/wiki/") && link.endsWith(name), name);
      for (const base of [...params.map(({ type }) => type), returns ?? "Any"].flatMap(basesOf))
        assert.ok(base in SAMPLES || base === "Any", `${name}: ${base}`);
    }
  });

  it("accepts every event's own parameters, with their names and types", () => {
    const script = addable.map((event) => {
      const rows = event.params.map(
        ({ name, type }) => `["_${name}", nil, [${basesOf(type).flatMap((base) => SAMPLES[base] ?? [])}]]`,
      );
      return registration(event, `${event.shape === "nested" ? "(_this select 0) " : ""}params [${rows}]; nil`);
    });
    assert.deepEqual(load(script.join("\n")).findings().filter(isLoud), []);
  });

  it("rejects one parameter too many, and never with an error for an uncertain event", () => {
    for (const event of addable.filter(({ name }) => name !== "HitPart")) {
      const names = [...event.params.map(({ name }) => `"_${name}"`), '"_extra"'];
      const found = load(registration(event, `params [${names}]; nil`))
        .findings()
        .filter(isLoud);
      const expected =
        event.uncertain?.about === "params" ? [] : [`callback-arity ${event.uncertain ? "warning" : "error"}`];
      assert.deepEqual(
        found.map(({ code, severity }) => `${code} ${severity}`),
        expected,
        event.name,
      );
    }
  });

  it("has a section in the docs for each diagnostic code", () => {
    const headings = readFileSync(join(CHECKOUT, "docs/rules.md"), "utf8").match(/(?<=^### ).*/gm);
    assert.deepEqual(headings, Object.keys(RULES));
  });

  it("finds each rule's fault, and no other, in the docs' example of it", () => {
    const sections = readFileSync(join(CHECKOUT, "docs/rules.md"), "utf8").split(/^### /m).slice(1);
    const examples = sections.flatMap((text) =>
      [...text.matchAll(/```(sqf|cpp)\n([^`]*)/g)].map((match) => [text.split("\n")[0], ...match.slice(1)]),
    );
    assert.ok(examples.length > 15);
    for (const [code, language, text] of examples) {
      const found = load({ [language === "sqf" ? "init.sqf" : "config.cpp"]: text })
        .findings()
        .filter(isLoud);
      assert.deepEqual([...new Set(found.map((finding) => finding.code))], [code]);
    }
  });
});
