import { LIMITS } from "../../text/limits";
import { closingQuote, lineEnd, wordEnd } from "../characters";
import type { ParseOptions, ParseProblem } from "../sqf/problems";
import type { Range, StringNode } from "../sqf/tree";
import { ConfigFaults } from "./faults";
import type { ConfigClass, ConfigProperty, Name } from "./tree";

export interface ParsedConfig extends ConfigClass {
  readonly problems: readonly ParseProblem[];
}

const ASSIGNS = /(\[\s*\])?\s*\+?=/y;
const JOINS = /##/y;
const VALUE_ENDS = /[ \t\r]*([;}\n]|$)/y;
const NEXT_LINE = /\s*\\n\s*(?=")/y;

const newClass = (name: Name, base: string, parent: ConfigClass | undefined, body: Range): ConfigClass => ({
  name,
  base,
  parent,
  properties: [],
  classes: [],
  declarations: [],
  body: { start: body.start, end: body.end },
});

/** Reads the classes and properties that it can, and skips the rest. */
class ConfigParser {
  private at = 0;
  private readonly faults: ConfigFaults;

  constructor(
    private readonly text: string,
    options: ParseOptions,
  ) {
    this.faults = new ConfigFaults(text, options);
  }

  run(): ParsedConfig {
    const { text } = this;
    const root = newClass({ text: "", key: "", start: 0, end: 0 }, "", undefined, { start: 0, end: text.length });
    const open = [root];
    while (this.next() !== undefined) {
      const current = open.at(-1)!;
      const word = this.word();
      if (!word) this.punctuation(open);
      else if (word.text === "class") {
        const opened = this.classHead(word, current);
        if (opened && open.length > LIMITS.nesting) {
          this.faults.tooDeep(opened.name);
          this.skipOne();
        } else if (opened) {
          this.at++;
          current.classes.push(opened);
          open.push(opened);
        }
      } else if ((word.text === "delete" || word.text === "import") && this.next() !== "=")
        this.deletionOrImport(word, current);
      else if (word.text === "enum" && this.next() === "{") this.skipOne();
      else this.property(word, current);
    }
    const unclosed = open.at(-1)!;
    if (unclosed !== root) this.faults.brace(unclosed.name, `The "{" of class ${unclosed.name.text} is never closed.`);
    return Object.assign(root, { problems: this.faults.list() });
  }

  private next(): string | undefined {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text[this.at];
  }

  private word(): Name | undefined {
    this.next();
    const start = this.at;
    // The game joins words at `##` outside macros too.
    do this.at = wordEnd(this.text, this.at);
    while (this.text[this.at] === "#" && this.take(JOINS));
    const written = this.text.slice(start, this.at);
    const text = written.includes("#") ? written.replaceAll("##", "") : written;
    return text ? { text, key: text.toLowerCase(), start, end: this.at } : undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Skips a character, a string, or a bracket with all that it holds. Says whether that was closed. */
  private skipOne(): boolean {
    let depth = 0;
    do {
      const char = this.text[this.at]!;
      if (char === '"') this.at = Math.max(this.at, closingQuote(this.text, this.at));
      else if (char === "{" || char === "(") depth++;
      else if (char === "}" || char === ")") depth--;
    } while (++this.at < this.text.length && depth > 0);
    return depth <= 0;
  }

  private punctuation(open: ConfigClass[]): void {
    const char = this.text[this.at]!;
    const here = { start: this.at, end: this.at + 1 };
    this.skipOne();
    if (char === "}" && open.length > 1) {
      const closed = open.pop()!;
      closed.body.end = here.start;
      if (this.next() !== ";") this.faults.slip(here, `Missing ";" after the "}" of class ${closed.name.text}.`);
    } else if (char === "}") this.faults.brace(here, 'This "}" closes nothing.');
    else if (char !== ";") this.faults.brace(here, `${JSON.stringify(char)} cannot stand here.`);
  }

  private deletionOrImport(keyword: Name, owner: ConfigClass): void {
    const words: Name[] = [];
    for (let word; (word = this.word());) words.push(word);
    if (!words[0]) return;
    if (keyword.text === "delete") (owner.deletions ??= []).push(words[0]);
    else (owner.imports ??= []).push({ from: words[0], name: words.at(-1)! });
  }

  private nameOrMacro(): Name | undefined {
    const name = this.word();
    if (this.text[this.at] === "(" && this.faults.excuses(name?.text ?? "")) this.skipOne();
    return name;
  }

  private classHead(keyword: Name, parent: ConfigClass): ConfigClass | undefined {
    const name = this.nameOrMacro();
    let base: Name | undefined;
    if (this.next() === ":") {
      this.at++;
      base = this.nameOrMacro();
    }
    const next = this.next();
    const last = base ?? name;
    if (!name || !last) this.faults.error(keyword, 'A name must follow "class".');
    else if (next === "{")
      return newClass(name, base?.key ?? "", parent, { start: this.at + 1, end: this.text.length });
    else if (next === ";") parent.declarations.push(name);
    else if (!this.faults.excuses(last.text)) this.faults.error(last, `Missing "{" or ";" after ${last.text}.`);
    return undefined;
  }

  private property(name: Name, owner: ConfigClass): void {
    const called = this.text[this.at] === "(";
    if (called) this.skipOne();
    this.next();
    const assigns = this.take(ASSIGNS);
    if (!assigns && name.text !== "__EXEC" && !this.faults.excuses(name.text)) {
      const cause = name.key === "class" ? 'The game spells this "class".' : `Missing "=" after ${name.text}.`;
      this.faults.error(name, cause);
    }
    const content: Omit<ConfigProperty, "name"> = !assigns
      ? { value: undefined }
      : assigns[1]
        ? this.list(name)
        : this.value(name);
    if (called) return;
    const { value, more, list } = content;
    owner.properties.push({ name, value, more, list, appends: assigns?.[0].includes("+") || undefined });
  }

  private list(name: Name): Omit<ConfigProperty, "name"> {
    const opens = this.next() === "{";
    const start = this.at;
    if (!opens) {
      if (!this.faults.excuses(this.word()?.text ?? "")) this.faults.error(name, `${name.text}[] takes a list in { }.`);
      if (this.text[this.at] === "(") this.skipOne();
      return { value: undefined };
    }
    if (!this.skipOne()) this.faults.error(name, `The list of ${name.text}[] is never closed.`);
    const end = this.at;
    if (this.next() !== ";")
      this.faults.warning({ start: end - 1, end }, `Missing ";" after the list of ${name.text}[].`);
    return { value: undefined, list: this.text.slice(start, end) };
  }

  private string(): StringNode | undefined {
    const { text, at: start } = this;
    const quote = text[start];
    const close = quote === '"' || quote === "'" ? closingQuote(text, start) : -1;
    if (close < 0) return undefined;
    this.at = close + 1;
    const value = text.slice(start + 1, close).replaceAll(quote! + quote, quote!);
    return { kind: "string", value, quote: quote!, closed: true, start, end: this.at };
  }

  private value(name: Name): Omit<ConfigProperty, "name"> {
    const first = this.next();
    const start = this.at;
    let value = this.string();
    const more: StringNode[] = [];
    for (let line; value && this.take(NEXT_LINE) && (line = this.string());) more.push(line);
    const end = this.at;
    if (value && this.take(VALUE_ENDS)) this.at = end;
    else {
      if (first === '"' && (!value || value.value.includes("\n")))
        this.faults.error({ start, end: lineEnd(this.text, start) }, "This string is never closed.");
      else if (first === '"')
        this.faults.warning(value!, `The string of ${name.text} ends here. Add ";", or write a quote inside it twice.`);
      else if (first === "{") this.faults.warning(name, `A list needs [] after its name: ${name.text}[].`);
      this.at = start;
      more.length = 0;
      value = this.unquoted(value !== undefined || first === "{" || this.text.startsWith("__EVAL(", start));
    }
    if (this.next() !== ";" && (value.quote || !this.faults.excuses(value.value)))
      this.faults.warning(more.at(-1) ?? value, `Missing ";" after the value of ${name.text}.`);
    return { value, more: more.length > 0 ? more : undefined };
  }

  /** `nests` when a `;` or `}` inside its strings and brackets does not end it. */
  private unquoted(nests: boolean): StringNode {
    const { text, at: start } = this;
    const lineStop = lineEnd(text, start);
    for (let braces = 0; this.at < lineStop && text[this.at] !== ";";) {
      const char = text[this.at]!;
      if (char === "}" && braces-- === 0) break;
      if (nests && '"({'.includes(char)) this.skipOne();
      else if (text[this.at++] === "{") braces++;
    }
    const value = text.slice(start, this.at).trimEnd();
    return { kind: "string", value, quote: "", closed: false, start, end: start + value.length };
  }
}

/** Always gives a tree, however broken the text. */
export const parseConfig = (text: string, options: ParseOptions = {}): ParsedConfig =>
  new ConfigParser(text, options).run();
