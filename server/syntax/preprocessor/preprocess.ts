import type { Code, Finding, Severity } from "../../text/finding";
import { LimitError, LIMITS } from "../../text/limits";
import type { Location, SourceFile } from "../../text/location";
import { isWordPart, wordEnd } from "../characters";
import { Builtins } from "./builtins";
import { holds } from "./condition";
import { Expander, type MacroScope } from "./expander";
import type { Macro } from "./macro";
import { scan, type Directive, type Scanned, type TextRun } from "./scan";
import { Output, type SourceMap } from "./source-map";
import { bodyTokens, callTokens, GAP } from "./tokens";

export interface IncludeResolver {
  find(path: string, from: string): SourceFile | undefined;
  /** Macros to use in place of a well-known header that `find` does not have. */
  standIn?(path: string): SourceFile | undefined;
  /** What `__FILE__` gives, with `/`, where that is not the file's own path. */
  nameOf?(file: SourceFile): string;
  /** A sentence on why `find` does not have it, if more is known than that it is not there. */
  whyMissing?(path: string, from: string): string | undefined;
}

/** Where a macro use that is typed in a file, even inside another, begins or ends. */
export interface MacroEdge {
  readonly edge: "start" | "end";
  readonly file: string;
  readonly offset: number;
  readonly output: number;
}

export interface Preprocessed {
  readonly text: string;
  readonly map: SourceMap;
  readonly problems: readonly Finding[];
  readonly includes: readonly { readonly location: Location; readonly target: string }[];
  /** The macros defined at the end. */
  readonly macros: ReadonlyMap<string, Macro>;
  /** Offsets in `text` where a faulty macro call was dropped. */
  readonly drops: readonly number[];
  /** In the order of the output. */
  readonly edges: readonly MacroEdge[];
  /** The text of the branches that were not taken. */
  readonly untaken: readonly Location[];
  /** An include is missing, so any name may be a macro. */
  readonly incomplete: boolean;
  /** The offset in `text` of the first missing include that is not the game's or CBA's, and so may hold code. */
  readonly firstGap?: number;
}

interface Conditional {
  readonly opened: Directive;
  active: boolean;
  taken: boolean;
}

const GAP_CODE = GAP.charCodeAt(0);

const pathIn = (text: string): string | undefined => /^\s*["<']([^">']*)[">']/.exec(text)?.[1];

class Preprocessor implements MacroScope {
  readonly output = new Output();
  readonly macros = new Map<string, Macro>();
  readonly problems: Finding[] = [];
  readonly includes: { location: Location; target: string }[] = [];
  readonly drops: number[] = [];
  readonly edges: MacroEdge[] = [];
  readonly untaken: Location[] = [];
  incomplete = false;
  firstGap?: number;
  private readonly builtins = new Builtins((file) => this.resolver.nameOf?.(file) ?? file.path);
  private readonly expander = new Expander(this);
  private readonly stack: SourceFile[] = [];
  /** The first letters of the macros, which rule out most words without a look-up. */
  private readonly initials = new Uint8Array(128);
  private separatedAt = -1;
  /** The directive or macro use being read. */
  private start = 0;
  private end = 0;

  constructor(private readonly resolver: IncludeResolver) {}

  private get file(): SourceFile {
    return this.stack.at(-1)!;
  }

  private get here(): Location {
    return { file: this.file.path, start: this.start, end: this.end };
  }

  report(code: Code, severity: Severity, message: string): void {
    this.problems.push({ code, severity, message, location: this.here });
  }

  find(name: string): Macro | undefined {
    return this.macros.get(name) ?? (name.endsWith("__") ? this.builtins.find(name, this.file, this.start) : undefined);
  }

  badCall({ name, params = [], body }: Macro, given: number | undefined): void {
    this.drops.push(this.output.text.length);
    if (given === undefined) return this.report("syntax", "error", `The "(" of the macro ${name} is never closed.`);
    const takes = `${params.length} argument${params.length === 1 ? "" : "s"}`;
    if (params.length === 1 && given > 1 && body.trim() === `#${params[0]}`) {
      const advice = "Put the comma inside round brackets, or write the list with a macro such as ARR_2(a,b).";
      const message = `A comma splits the text of ${name} into ${given} arguments, so all of it is dropped. ${advice}`;
      return this.report("macro-arguments", "warning", message);
    }
    const advice = given > params.length ? " A comma inside [] or {} also starts an argument." : "";
    this.report(
      "macro-arguments",
      "info",
      `${name} takes ${takes} and is given ${given}, so it expands to nothing.${advice}`,
    );
  }

  run(file: SourceFile): void {
    this.stack.push(file);
    this.start = this.end = 0;
    if (file.text.length > LIMITS.fileCharacters) throw new LimitError("The file's length", LIMITS.fileCharacters);
    const scanned = scan(file);
    const open: Conditional[] = [];
    const included = this.stack.length > 1;
    for (const part of scanned.parts) {
      const active = open.at(-1)?.active ?? true;
      if (part.kind === "directive") this.directive(part, open, active);
      else if (!active) this.leaveOut(part);
      // The comments and blank lines of a header would be most of the output.
      else if (part.blank && included) this.separate(part);
      else this.text(scanned, part);
    }
    for (const { opened } of open) {
      this.start = opened.start;
      this.end = opened.end;
      this.report("syntax", "info", `This #${opened.name} has no #endif.`);
    }
    this.stack.pop();
  }

  private leaveOut({ start, end, blank }: TextRun): void {
    if (!blank) this.untaken.push({ file: this.file.path, start, end });
  }

  private separate(run: TextRun): void {
    if (this.separatedAt === this.output.text.length) return;
    this.output.write("\n", this.file.path, run.start);
    this.separatedAt = this.output.text.length;
  }

  private directive(directive: Directive, open: Conditional[], active: boolean): void {
    this.start = directive.start;
    this.end = directive.end;
    const { name } = directive;
    if (name === "define") {
      if (!active || !directive.macro) return;
      this.macros.set(directive.macro.name, directive.macro);
      this.initials[directive.macro.name.charCodeAt(0)] = 1;
    } else if (name.startsWith("if")) {
      const taken = active && this.condition(directive);
      open.push({ opened: directive, active: taken, taken: taken || !active });
    } else if (name === "else" || name === "elif" || name === "endif") {
      const current = name === "endif" ? open.pop() : open.at(-1);
      if (!current) return this.report("syntax", "error", `This #${name} follows no #if.`);
      current.active = !current.taken && (name !== "elif" || this.condition(directive));
      current.taken ||= current.active;
    } else if (active && name === "undef") this.macros.delete(directive.rest.split(/\W/)[0]!);
    else if (active && name === "include") this.include(directive.rest);
  }

  private condition({ name, rest }: Directive): boolean {
    if (name.endsWith("def")) {
      const macro = rest.slice(0, wordEnd(rest, 0));
      return (this.macros.has(macro) || this.builtins.has(macro)) === (name === "ifdef");
    }
    const probe = /^__has_include\s*\((.*)\)/.exec(rest);
    if (probe) return this.resolver.find(pathIn(probe[1]!) ?? "", this.file.path) !== undefined;
    return holds(this.expandText(rest));
  }

  private expandText(text: string): string {
    return this.expander
      .expand(bodyTokens(text))
      .map((token) => token.text)
      .join("");
  }

  private include(rest: string): void {
    const path = pathIn(rest) ?? pathIn(this.expandText(rest));
    if (path === undefined) {
      this.incomplete = true;
      return this.report("syntax", "error", 'An #include needs a path in quotes, such as #include "macros.hpp".');
    }
    const found = this.resolver.find(path, this.file.path);
    if (found) this.includes.push({ location: this.here, target: found.path });
    else {
      this.incomplete = true;
      if (!/^[\\/]?(a3|x[\\/]cba)[\\/]/i.test(path)) this.firstGap ??= this.output.text.length;
      const advice =
        this.resolver.whyMissing?.(path, this.file.path) ??
        (path.startsWith("\\")
          ? 'If you have the file, add its root, or the folder of its mod or of the game, to "includePaths" in intercept.json.'
          : undefined);
      this.report(
        "missing-include",
        "info",
        `Cannot find "${path}", so code that needs its macros is not checked.${advice ? ` ${advice}` : ""}`,
      );
    }
    const file = found ?? this.resolver.standIn?.(path);
    if (!file) return;
    if (this.stack.length >= LIMITS.includeDepth) throw new LimitError("The depth of includes", LIMITS.includeDepth);
    if (this.includes.length > LIMITS.includes) throw new LimitError("The number of includes", LIMITS.includes);
    this.run(file);
  }

  /** Copies the run, leaving out comments and expanding macros everywhere but in "..." strings. */
  private text({ text, singleQuoted }: Scanned, { start, end }: TextRun): void {
    const { path } = this.file;
    let copied = start;
    let singleQuoteEnd = 0;
    let stringEnd = 0;
    const copyUpTo = (to: number): void => {
      if (to > copied) this.output.write(text.slice(copied, to), path, copied);
    };
    for (let at = start; at < end;) {
      const code = text.charCodeAt(at);
      if (code === GAP_CODE) {
        copyUpTo(at);
        while (text.charCodeAt(at) === GAP_CODE) at++;
        copied = at;
      } else if (at < stringEnd) at++;
      else if (isWordPart(code)) {
        const after = wordEnd(text, at);
        const macroEnd = this.macroEnd(text, at, after);
        if (macroEnd) {
          copyUpTo(at);
          copied = this.expandUse(text, at, macroEnd === "call" ? end : after);
        }
        at = macroEnd ? copied : after;
      } else if (code === 34) {
        const close = text.indexOf('"', at + 1);
        if (close < (at < singleQuoteEnd ? singleQuoteEnd : end)) stringEnd = close + 1;
        at++;
      } else {
        if (code === 39) singleQuoteEnd = singleQuoted.get(at) ?? singleQuoteEnd;
        at++;
      }
    }
    copyUpTo(end);
    if (this.output.text.length > LIMITS.preprocessedCharacters) {
      throw new LimitError("The length after preprocessing", LIMITS.preprocessedCharacters);
    }
  }

  /** Whether the word is a macro use, and if so whether that takes in the bracket after it. */
  private macroEnd(text: string, start: number, end: number): "word" | "call" | undefined {
    const builtin = text.charCodeAt(start + 1) === 95;
    if (!builtin && !this.initials[text.charCodeAt(start)]) return undefined;
    const name = text.slice(start, end);
    const macro = this.macros.get(name);
    if (!macro) return builtin && this.builtins.has(name) ? "word" : undefined;
    if (!macro.params) return "word";
    return text[end] === "(" ? "call" : undefined;
  }

  private expandUse(text: string, start: number, limit: number): number {
    const { tokens, end } = callTokens(text, start, limit);
    this.start = start;
    this.end = end;
    const file = this.file.path;
    for (const { text: written, at, edge } of this.expander.expand(tokens)) {
      if (edge) this.edges.push({ edge, file, offset: at, output: this.output.text.length });
      else this.output.write(written, file, at, start, end);
    }
    return end;
  }
}

export function preprocess(file: SourceFile, resolver: IncludeResolver): Preprocessed {
  const preprocessor = new Preprocessor(resolver);
  const { output, problems, includes, macros, drops, edges, untaken } = preprocessor;
  output.write("", file.path, 0);
  try {
    preprocessor.run(file);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    preprocessor.report("limit", "warning", `${error.message}, so this file is not checked.`);
    return { text: "", map: output.map(), problems, includes, macros, drops, edges: [], untaken, incomplete: true };
  }
  return {
    text: output.text,
    map: output.map(),
    problems,
    includes,
    macros,
    drops,
    edges,
    untaken,
    incomplete: preprocessor.incomplete,
    firstGap: preprocessor.firstGap,
  };
}
