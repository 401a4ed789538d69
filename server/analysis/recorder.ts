import type { Registrar } from "../../runtime/catalog/callbacks/model";
import { HOLE } from "../syntax/characters";
import type { ConfigClass } from "../syntax/config/tree";
import { replacement } from "../syntax/embedded";
import { parse } from "../syntax/sqf/parser";
import type { ParseOptions, ParseProblem } from "../syntax/sqf/problems";
import type { CodeNode } from "../syntax/sqf/tree";
import { LimitError, LIMITS } from "../text/limits";
import { locate, type PositionMap, type Span } from "../text/location";
import { append } from "../text/multimap";
import { Body, Facts, marks, scriptKey, tagOf, type Call, type Reference, type Site, type Way } from "./facts";
import { Names } from "./names";
import { embed, isStringValue, isTooLong } from "./strings";
import { isAny } from "./types";
import { itemsOf, listOf, mapOptions, optionsOf, typed, typeOf, UNKNOWN, type Text, type Value } from "./values";

/** SQF text with its tree: a file, or a string used as code. */
export interface Unit {
  readonly text: string;
  readonly map: PositionMap;
  readonly root: CodeNode;
  readonly problems: readonly ParseProblem[];
  readonly balanced: boolean;
  /** From this offset on, text that could not be read may have set locals. */
  readonly doubtFrom: number;
}

/** An `event script` is SQF that the game runs for its name and place. */
export type ScriptLanguage = "sqf" | "event script";

/** What only an open document needs. */
export class Detail {
  /** What the file was read as, when it is a script. */
  language?: ScriptLanguage;
  readonly units: Unit[] = [];
  readonly bodies: Body[] = [];
  readonly names = new Names();
  /** The strings that are taken as code, by where each is written. */
  readonly strings: { readonly at: Span; readonly body: Body }[] = [];
  /** Whether to read each copy of a field that an editor's file repeats. */
  readsCopies = false;
  /** In a plugin: the strings that `callFunction` takes as names, and the inside of every string and template. */
  readonly functionNames: Span[] = [];
  readonly literals: Span[] = [];
  /** The whole config, when the file is one. */
  config?: ConfigClass;
  /** Config classes in which handlers can be written. */
  readonly classes: { readonly owner: ConfigClass; readonly map: PositionMap; readonly registrar: Registrar }[] = [];
}

type Unreferenced<R> = R extends unknown ? Omit<R, "target"> : never;

export interface ReadOptions extends ParseOptions {
  readonly firstGap?: number;
  /** The path, when the text is a whole file. */
  readonly script?: string;
}

const ESCAPE = { kind: "escape" } as const;
const FUNCTION_NAME = /\b\w+_fnc_\w+/gi;
const BUILT_ASSIGNMENT = new RegExp(`(?<![\\w${HOLE}])[a-z${HOLE}][\\w${HOLE}]*(?=\\s*=[^=])`, "gi");
const MOST_ITEMS = 64;

/** Written out, since V8 gives a hidden class of its own to each object that begins with a spread and adds to it. */
function referenceTo(target: Value, use: Unreferenced<Reference>): Reference {
  if (use.kind === "run") return { kind: "run", target, way: use.way };
  return use.kind === "alias"
    ? { kind: "alias", target, key: use.key }
    : { kind: "escape", target, asText: use.asText };
}

/** A list without what makes it large: other files only ask for its length, its types and its constants. */
function outlineOf(value: Value, depth: number): Value {
  if (value.kind !== "array") return value;
  if (depth === 0 || value.items.length > MOST_ITEMS) return typed("Any[]");
  return { ...value, items: value.items.map((item) => outlineOf(item, depth - 1)) };
}

/** What a loop over a global list may use as the names of events. */
function namesOnly(value: Value, depth: number): Value {
  const items = depth > 0 ? itemsOf(value) : undefined;
  if (value.kind !== "array") return value.kind === "text" && /^\w+$/.test(value.value) ? value : UNKNOWN;
  if (!items || items.length > MOST_ITEMS) return typed("Any[]");
  return listOf(
    items.map((item) => namesOnly(item, depth - 1)),
    value.at,
  );
}

/** Builds the facts of one file, for whichever language is reading it. */
export class Recorder {
  readonly facts: Facts;
  private readonly compiled = new Map<Value, Value>();
  /** Strings that name functions; unless one turns out to be code or a variable's name, it may call them. */
  private readonly naming = new Set<Text>();
  private readonly escapes = new Map<string, number>();
  private stringDepth = 0;

  constructor(
    file: string,
    private readonly walk: (recorder: Recorder, unit: Unit, body: Body) => void,
    private readonly options: ReadOptions,
    readonly detail?: Detail,
  ) {
    this.facts = new Facts(file);
  }

  report(problems: readonly ParseProblem[], map: PositionMap): void {
    for (const { code, severity, message, start, end, replacement: meant } of problems) {
      const fixes = meant ? replacement(`Change to ${meant}`, { map, start, end }, meant) : [];
      this.facts.problems.push({ code, severity, message, location: map.locate(start, end), fixes });
    }
  }

  /** Parses and reads some SQF. */
  read(text: string, map: PositionMap, options: ReadOptions): Body {
    const { root, problems, sound, balanced } = parse(text, options);
    this.report(problems, map);
    const unit = { text, map, root, problems, balanced, doubtFrom: sound ? (options.firstGap ?? Infinity) : 0 };
    const body = new Body({ map, start: 0, end: text.length }, options.script);
    this.detail?.units.push(unit);
    this.walk(this, unit, body);
    return body;
  }

  private pastLimit(error: LimitError, at: Span): Value {
    const message = `${error.message}, so this string is not checked.`;
    this.facts.problems.push({ code: "limit", severity: "warning", message, location: locate(at) });
    return UNKNOWN;
  }

  /** The value as a handler or `compile` takes it: a string is read as SQF. */
  asCode(value: Value, preprocessed = false): Value {
    // A variable that holds data at one time may hold other text than code at another.
    if (value.kind === "either" && value.vague && isAny(typeOf(value)))
      return mapOptions(value, (option) => (isStringValue(option) ? UNKNOWN : option));
    return mapOptions(value, (option) => {
      if (option.kind === "source") return option.code;
      if (!isStringValue(option)) return option;
      let code = this.compiled.get(option);
      if (code) return code;
      if (this.stringDepth >= LIMITS.stringDepth)
        return this.pastLimit(new LimitError("The depth of code in strings", LIMITS.stringDepth), option.at);
      if (isTooLong(option))
        return this.pastLimit(new LimitError("The number of a string's parts", LIMITS.stringParts), option.at);
      for (const part of option.kind === "text" ? [{ text: option }] : option.parts)
        if ("text" in part) this.understood(part.text);
      const { text, map } = embed(option);
      if (option.kind === "template")
        for (const [name] of text.matchAll(BUILT_ASSIGNMENT)) if (name.includes(HOLE)) this.buildsName(name);
      // Its directives and macros would need a preprocessor that can map strings.
      if (preprocessed && /^\s*#[a-z]/m.test(text)) return UNKNOWN;
      this.stringDepth++;
      const allowComments = preprocessed || /^'+$/.test(map.quotes);
      const incomplete = this.options.incomplete && (map.inMacro(0) || !map.quotes.includes('"'));
      const firstGap = incomplete && this.options.firstGap !== undefined ? 0 : undefined;
      code = { kind: "code", body: this.read(text, map, { allowComments, incomplete, firstGap }) };
      code.body.built = text.includes(HOLE);
      this.stringDepth--;
      this.compiled.set(option, code);
      this.detail?.strings.push({ at: option.at, body: code.body });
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

  /** The string is the name of a global. */
  namesGlobal(text: Value | undefined): void {
    this.understood(text);
    if (text?.kind === "text" && /^\w+$/.test(text.value)) this.mention(text.value, text.at);
  }

  mention(name: string, at: Span, key = name.toLowerCase()): void {
    this.detail?.names.global(name, at, "read");
    if ((this.facts.mentions.get(key)?.length ?? 0) < LIMITS.mentions) append(this.facts.mentions, key, at);
  }

  refer(target: Value, reference: Unreferenced<Reference>): void {
    switch (target.kind) {
      case "code":
        return void target.body.references.push(referenceTo(target, reference));
      case "global":
        if (reference.kind === "escape" && this.escapedTwice(target.key)) return;
        return append(this.facts.references, target.key, referenceTo(target, reference));
      case "file":
        return append(this.facts.references, scriptKey(target.path), referenceTo(target, reference));
      case "source":
        return this.refer(target.code, { kind: "escape", asText: target.asText });
      case "id":
        return void (target.site.kept = true);
      case "ending":
        return this.refer(target.value, reference);
      case "either":
        for (const option of target.options) this.refer(option, reference);
    }
  }

  /** The checks only ask whether there is more than one, so generated code need not fill memory with them. */
  private escapedTwice(key: string): boolean {
    const before = this.escapes.get(key) ?? 0;
    this.escapes.set(key, before + 1);
    return before > 1;
  }

  buildsName(pattern: string): void {
    const key = pattern.toLowerCase();
    if (!this.facts.builtNames.includes(key)) this.facts.builtNames.push(key);
    this.facts.marks.add(marks.buildsNames);
  }

  /** The value goes where it cannot be followed, so any code in it may be called with anything. */
  escape(value: Value, depth = 0): void {
    if (value.kind === "array") {
      if (depth < 4) for (const item of value.items) this.escape(item, depth + 1);
    } else if (value.kind !== "number" && value.kind !== "text" && value.kind !== "typed") this.refer(value, ESCAPE);
  }

  define(name: string, at: Span, value: Value, owned?: boolean): void {
    const key = name.toLowerCase();
    this.detail?.names.global(name, at, "write", value);
    // Anyone may change an array that a global holds.
    if (value.kind === "array") this.escape(value);
    else this.refer(value, { kind: "alias", key });
    const tag = tagOf(key);
    if (tag && optionsOf(value).some((option) => typeOf(option) === "Code")) this.facts.marks.add(marks.tag(tag));
    // Only a loop over the global looks at its items, and asks whether anything changes them.
    const kept = value.kind === "array" ? namesOnly(value, 2) : value;
    append(this.facts.definitions, key, {
      name,
      at,
      owned,
      value: kept.kind === "array" ? { ...kept, changed: true } : kept,
    });
  }

  private run(way: Way, forwards: boolean): void {
    if (!way.handler) return;
    if (forwards && way.args?.kind === "this") way.args.body.forwards.push(way);
    this.refer(way.handler, { kind: "run", way });
  }

  call(call: Call): void {
    if (call.args.kind !== "this") this.escape(call.args);
    if (this.facts.calls.length >= LIMITS.calls) return this.escape(call.handler);
    const kept = { ...call, args: outlineOf(call.args, 1) };
    this.facts.calls.push(kept);
    this.run(kept, true);
  }

  site(site: Site): Site {
    this.facts.sites.push(site);
    this.run(site, site.callback?.passes === "args");
    return site;
  }

  finish(): Facts {
    for (const { value, at } of this.naming) {
      for (const [name] of value.matchAll(FUNCTION_NAME)) {
        this.escape({ kind: "global", key: name.toLowerCase() });
        if (name !== value) continue;
        this.mention(name, at);
        this.facts.marks.add(marks.optional(name.toLowerCase()));
      }
    }
    return this.facts;
  }
}
