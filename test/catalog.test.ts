import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { channelOf } from "../runtime/catalog/channels";
import { commands, entryOf, type Part } from "../runtime/catalog/commands";
import { CHOICES } from "../runtime/catalog/commands/choices";
import { readType } from "../runtime/catalog/commands/notation";
import { SUBJECTS } from "../runtime/catalog/commands/table";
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

const ENGINE_TYPES = new Set([
  ...Object.keys(SAMPLES),
  ..."Any Nothing Namespace ScriptHandle StructuredText TeamMember DiaryRecord NetObject".split(" "),
  ..."Exception IfType ForType WhileType SwitchType WithType".split(" "),
]);

const withElements = (part: Part): Part[] => [
  part,
  ...part.shapes.flatMap(({ items = [] }) => items.flatMap(withElements)),
];

describe("the table of commands", () => {
  const entries = [...commands.values()].map((command) => ({ name: command.name, ...entryOf(command) }));
  const parts = entries.flatMap(({ name, forms }) =>
    forms
      .flatMap(({ left, right, returns }) => [
        left,
        right,
        { name: "result", optional: false, shapes: readType(returns) },
      ])
      .flatMap((part) => (part ? withElements(part) : []))
      .map((part) => ({ command: name, ...part })),
  );

  it("has each command once, in lines of a known kind", () => {
    const lines = SUBJECTS.flatMap((subject) => subject.split("\n")).filter(Boolean);
    const heads = lines.filter((line) => !line.startsWith("  "));
    assert.equal(heads.length, commands.size);
    const fact = /^(\d\.\d\d|(local|global) (arguments|effect)|server only)$/;
    for (const head of heads)
      for (const written of /^\S+ \((.*?)\)/.exec(head)![1]!.split(", ").filter(Boolean))
        assert.match(written, fact, head);
    assert.equal(lines.length - heads.length, entries.flatMap(({ forms }) => forms).length);
  });

  it("gives each command a sentence and a form", () => {
    for (const { name, summary, forms } of entries) {
      assert.match(summary, /^[A-Z].{5,100}\.$/, name);
      assert.ok(forms.length > 0, name);
    }
  });

  it("uses only known types, and each closed set", () => {
    const shapes = parts.flatMap(({ command, shapes }) => shapes.map((shape) => ({ command, ...shape })));
    for (const { command, type } of shapes) assert.ok(ENGINE_TYPES.has(basesOf(type)[0]!), `${command}: ${type}`);
    for (const name of Object.keys(CHOICES))
      assert.ok(
        shapes.some(({ written }) => written === name),
        name,
      );
  });

  it("has no required element after an optional one", () => {
    for (const { command, shapes } of parts)
      for (const { items = [] } of shapes)
        assert.ok(
          items.every(({ optional }, at) => optional || !items[at - 1]?.optional),
          command,
        );
  });

  it("dates no form before its command", () => {
    for (const { name, since = "0", forms } of entries)
      for (const form of forms) assert.ok(!form.since || Number(form.since) > Number(since), name);
  });

  it("derives whole operands, joining the forms that differ in one of them", () => {
    assert.deepEqual(commands.get("setdamage")!.binary, [
      { left: "Object", right: "Number|Any[]", returns: "Nothing", since: "0.50" },
    ]);
    assert.equal(commands.get("do")!.binary.length, 4);
    assert.deepEqual(commands.get("setunitpos")!.binary[0]!.right, "String");
    assert.deepEqual(commands.get("getposasl")!.unary[0]!.returns, "Position3D");
    assert.deepEqual(
      commands.get("+")!.binary.map(({ returns }) => returns),
      ["Any[]", "Number", "String"],
    );
  });
});
