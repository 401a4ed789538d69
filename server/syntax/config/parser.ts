import { LIMITS } from "../../text/limits";
import { closingQuote, lineEnd, wordEnd } from "../characters";
import type { Range, StringNode } from "../sqf/tree";

export interface Name extends Range {
  readonly text: string;
  readonly key: string;
}

export interface ConfigProperty {
  readonly name: Name;
  /** The `{...}` of an array, as written. */
  readonly list?: string;
  /** Absent while only the name is typed. Text without quotes has an empty `quote`. */
  readonly value: StringNode | undefined;
}

export interface ConfigClass {
  readonly name: Name;
  readonly base: string;
  readonly parent: ConfigClass | undefined;
  readonly properties: ConfigProperty[];
  readonly classes: ConfigClass[];
  /** What is between the braces. */
  readonly body: { start: number; end: number };
  /** On the root: the first class that was left out for lying too deep. */
  tooDeep?: Name;
}

/** Reads the classes and properties that it can and skips the rest: a config's syntax is not ours to judge. */
class ConfigParser {
  private at = 0;

  constructor(private readonly text: string) {}

  run(): ConfigClass {
    const { text } = this;
    const name = { text: "", key: "", start: 0, end: 0 };
    const body = { start: 0, end: text.length };
    const root: ConfigClass = { name, base: "", parent: undefined, properties: [], classes: [], body };
    const open = [root];
    while (this.next() !== undefined) {
      const current = open.at(-1)!;
      const word = this.word();
      if (!word) {
        if (text[this.at] === "}" && open.length > 1) open.pop()!.body.end = this.at;
        this.skipOne();
      } else if (word.text === "class") {
        const opened = this.classHead(current);
        if (opened && open.length > LIMITS.nesting) {
          root.tooDeep ??= opened.name;
          this.skipOne();
        } else if (opened) {
          this.at++;
          current.classes.push(opened);
          open.push(opened);
        }
      } else if (/^(delete|import)$/.test(word.text) && this.next() !== "=") this.word();
      else this.property(word, current);
    }
    return root;
  }

  private next(): string | undefined {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text[this.at];
  }

  private word(): Name | undefined {
    this.next();
    const start = this.at;
    const text = this.text.slice(start, (this.at = wordEnd(this.text, start)));
    return text ? { text, key: text.toLowerCase(), start, end: this.at } : undefined;
  }

  /** Skips a character, a string, or a bracket with all that it holds. */
  private skipOne(): void {
    let depth = 0;
    do {
      const char = this.text[this.at]!;
      if (char === '"') this.at = Math.max(this.at, closingQuote(this.text, this.at));
      else if (char === "{" || char === "(") depth++;
      else if (char === "}" || char === ")") depth--;
    } while (++this.at < this.text.length && depth > 0);
  }

  private nameOrMacro(): Name | undefined {
    const name = this.word();
    if (this.text[this.at] === "(") this.skipOne();
    return name;
  }

  private classHead(parent: ConfigClass): ConfigClass | undefined {
    const name = this.nameOrMacro();
    let base = "";
    if (this.next() === ":") {
      this.at++;
      base = this.nameOrMacro()?.key ?? "";
    }
    if (!name || this.next() !== "{") return undefined;
    return { name, base, parent, properties: [], classes: [], body: { start: this.at + 1, end: this.text.length } };
  }

  private property(name: Name, owner: ConfigClass): void {
    if (this.text[this.at] === "(") return this.skipOne();
    const head = /(\[\s*\])?\s*\+?=/y;
    this.next();
    head.lastIndex = this.at;
    const match = head.exec(this.text);
    if (match) this.at = head.lastIndex;
    const isArray = match?.[1] !== undefined;
    const listStart = isArray && this.next() === "{" ? this.at : undefined;
    if (listStart !== undefined) this.skipOne();
    const list = listStart === undefined ? undefined : this.text.slice(listStart, this.at);
    owner.properties.push({ name, list, value: match && !isArray ? this.value() : undefined });
  }

  private value(): StringNode {
    const { text } = this;
    const quote = this.next();
    const start = this.at;
    const close = quote === '"' || quote === "'" ? closingQuote(text, start) : -1;
    const ending = /[ \t\r]*([;}\n]|$)/y;
    ending.lastIndex = close + 1;
    if (close >= 0 && ending.test(text)) {
      this.at = close + 1;
      const value = text.slice(start + 1, close).replaceAll(quote! + quote, quote!);
      return { kind: "string", value, quote: quote!, closed: true, start, end: this.at };
    }
    const lineStop = lineEnd(text, start);
    while (this.at < lineStop && !";}".includes(text[this.at]!)) {
      if ('"({'.includes(text[this.at]!) && close >= 0) this.skipOne();
      else this.at++;
    }
    const value = text.slice(start, this.at).trimEnd();
    return { kind: "string", value, quote: "", closed: false, start, end: start + value.length };
  }
}

export const parseConfig = (text: string): ConfigClass => new ConfigParser(text).run();

export const propertyOf = (owner: ConfigClass, key: string): StringNode | undefined =>
  owner.properties.find(({ name }) => name.key === key)?.value;
