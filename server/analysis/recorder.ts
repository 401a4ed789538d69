import type { ConfigClass } from "../syntax/config/parser";
import { replacement } from "../syntax/embedded";
import { parse } from "../syntax/sqf/parser";
import type { ParseOptions } from "../syntax/sqf/problems";
import type { CodeNode } from "../syntax/sqf/tree";
import { LimitError, LIMITS } from "../text/limits";
import { locate, type PositionMap, type Span } from "../text/location";
import { append } from "../text/multimap";
import { Body, Facts, scriptKey, type Reference, type Site } from "./facts";
import type { Registrar } from "./registrars";
import { embed, isStringValue } from "./strings";
import { isAny } from "./types";
import { mapOptions, typeOf, UNKNOWN, type Text, type Value } from "./values";

/** SQF text with its tree: a file, or a string used as code. */
export interface Unit {
  readonly text: string;
  readonly map: PositionMap;
  readonly root: CodeNode;
}

/** What only an open document needs. */
export class Detail {
  readonly units: Unit[] = [];
  readonly bodies: Body[] = [];
  readonly variables: { readonly name: string; readonly at: Span; readonly value: Value }[] = [];
  /** Config classes in which handlers can be written. */
  readonly classes: { readonly owner: ConfigClass; readonly map: PositionMap; readonly registrar: Registrar }[] = [];
}

type Unreferenced<R> = R extends unknown ? Omit<R, "target"> : never;

const ESCAPE = { kind: "call", count: undefined } as const;
const FUNCTION_NAME = /\b\w+_fnc_\w+/gi;

/** Builds the facts of one file, for whichever language is reading it. */
export class Recorder {
  readonly facts: Facts;
  private readonly compiled = new Map<Value, Value>();
  /** Strings that name functions; unless one turns out to be code or a variable's name, it may call them. */
  private readonly naming = new Set<Text>();
  private stringDepth = 0;

  constructor(
    file: string,
    private readonly walk: (recorder: Recorder, unit: Unit, body: Body) => void,
    private readonly options: ParseOptions,
    readonly detail?: Detail,
  ) {
    this.facts = new Facts(file);
  }

  /** Parses and reads some SQF. */
  read(text: string, map: PositionMap, options: ParseOptions, script?: string): Body {
    const { root, problems } = parse(text, options);
    for (const { code, severity, message, start, end, replacement: meant } of problems) {
      const fixes = meant ? replacement(`Change to ${meant}`, { map, start, end }, meant) : [];
      this.facts.problems.push({ code, severity, message, location: map.locate(start, end), fixes });
    }
    const unit = { text, map, root };
    const body = new Body({ map, start: 0, end: text.length }, script);
    this.detail?.units.push(unit);
    this.walk(this, unit, body);
    return body;
  }

  /** The value as a handler or `compile` takes it: a string is read as SQF. */
  asCode(value: Value): Value {
    // A variable that holds data at one time may hold other text than code at another.
    if (value.kind === "either" && value.vague && isAny(typeOf(value)))
      return mapOptions(value, (option) => (isStringValue(option) ? UNKNOWN : option));
    return mapOptions(value, (option) => {
      if (option.kind === "source") return option.code;
      if (!isStringValue(option)) return option;
      let code = this.compiled.get(option);
      if (code) return code;
      if (this.stringDepth >= LIMITS.stringDepth) {
        const message = `${new LimitError("The depth of code in strings", LIMITS.stringDepth).message}, so this string is not checked.`;
        this.facts.problems.push({ code: "limit", severity: "warning", message, location: locate(option.at) });
        return UNKNOWN;
      }
      for (const part of option.kind === "text" ? [{ text: option }] : option.parts)
        if ("text" in part) this.understood(part.text);
      const { text, map } = embed(option);
      this.stringDepth++;
      const allowComments = /^'+$/.test(map.quotes);
      const incomplete = this.options.incomplete && (map.inMacro(0) || !map.quotes.includes('"'));
      code = { kind: "code", body: this.read(text, map, { allowComments, incomplete }) };
      this.stringDepth--;
      this.compiled.set(option, code);
      return code;
    });
  }

  text(value: string, quote: string, at: Span): Text {
    const text: Text = { kind: "text", value, quote, at };
    if (value.includes("_fnc_")) this.naming.add(text);
    return text;
  }

  understood(text: Value | undefined): void {
    if (text?.kind === "text") this.naming.delete(text);
  }

  mention(key: string, at: Span): void {
    if ((this.facts.mentions.get(key)?.length ?? 0) < LIMITS.mentions) append(this.facts.mentions, key, at);
  }

  refer(target: Value, reference: Unreferenced<Reference>): void {
    switch (target.kind) {
      case "code":
        return void target.body.references.push({ ...reference, target });
      case "global":
        if (reference.kind === "call" && this.calledTwice(target.key, reference.count)) return;
        return append(this.facts.references, target.key, { ...reference, target });
      case "file":
        return append(this.facts.references, scriptKey(target.path), { ...reference, target });
      case "ending":
        return this.refer(target.value, reference);
      case "either":
        for (const option of target.options) this.refer(option, reference);
    }
  }

  /** The checks only ask whether there is more than one call, so generated code need not fill memory with them. */
  private calledTwice(key: string, count: number | undefined): boolean {
    let alike = 0;
    for (const known of this.facts.references.get(key) ?? [])
      if (known.kind === "call" && known.count === count && ++alike > 1) return true;
    return false;
  }

  /** The value goes where it cannot be followed, so any code in it may be called with anything. */
  escape(value: Value, depth = 0): void {
    if (value.kind === "array") {
      if (depth < 4) for (const item of value.items) this.escape(item, depth + 1);
    } else if (value.kind !== "number" && value.kind !== "text" && value.kind !== "typed") this.refer(value, ESCAPE);
  }

  define(name: string, at: Span, value: Value): void {
    const key = name.toLowerCase();
    // Anyone may change an array that a global holds.
    if (value.kind === "array") this.escape(value);
    else this.refer(value, { kind: "alias", key });
    append(this.facts.definitions, key, {
      name,
      at,
      value: value.kind === "array" ? { ...value, items: [], changed: true } : value,
    });
  }

  site(site: Site): Site {
    this.facts.sites.push(site);
    if (site.handler) this.refer(site.handler, { kind: "handler", site });
    return site;
  }

  finish(): Facts {
    for (const { value, at } of this.naming) {
      for (const [name] of value.matchAll(FUNCTION_NAME)) {
        this.escape({ kind: "global", key: name.toLowerCase() });
        if (name === value) this.mention(name.toLowerCase(), at);
      }
    }
    return this.facts;
  }
}
