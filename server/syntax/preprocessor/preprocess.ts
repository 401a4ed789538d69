import type { Finding } from "../../text/finding";
import { LimitError, LIMITS } from "../../text/limits";
import type { Location, SourceFile } from "../../text/location";
import { wordEnd } from "../characters";
import { Builtins, isBuiltin } from "./builtins";
import { holds } from "./condition";
import { Expander, type MacroScope } from "./expander";
import type { Macro } from "./macro";
import { badCall, missingInclude, syntaxError, type Problem } from "./messages";
import { keep, NO_MACROS, recall, type Include, type MacroTable, type Prelude, type Step } from "./preludes";
import { scan, type Directive, type Scanned, type TextRun } from "./scan";
import { Output, type SourceMap } from "./source-map";
import { bodyTokens, callTokens } from "./tokens";
import { splitRun, type TextSink } from "./uses";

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

const pathIn = (text: string): string | undefined => /^\s*["<']([^">']*)[">']/.exec(text)?.[1];

class Preprocessor implements MacroScope, TextSink {
  readonly output = new Output();
  macros = NO_MACROS;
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
  private macrosAreShared = true;
  /** While a header is read that may yet turn out to be a prelude. */
  private steps?: Step[];
  private separatedAt = -1;
  /** The directive or macro use being read. */
  private start = 0;
  private end = 0;

  constructor(private readonly resolver: IncludeResolver) {}

  private get file(): SourceFile {
    return this.stack[this.stack.length - 1]!;
  }

  private get here(): Location {
    return { file: this.file.path, start: this.start, end: this.end };
  }

  /** What goes wrong in a header is not kept, but found anew for each file. */
  report(problem: Problem): void {
    this.steps = undefined;
    this.problems.push({ ...problem, location: this.here });
  }

  find(name: string): Macro | undefined {
    const { byName, initials } = this.macros;
    const macro = initials[name.charCodeAt(0)] ? byName.get(name) : undefined;
    if (macro || name[1] !== "_" || !name.endsWith("__")) return macro;
    if (/^__(COUNTER|FILE)/.test(name)) this.steps = undefined;
    return this.builtins.find(name, this.file, this.start);
  }

  badCall(macro: Macro, given: number | undefined): void {
    this.drops.push(this.output.text.length);
    this.report(badCall(macro, given));
  }

  run(file: SourceFile): void {
    this.stack.push(file);
    this.start = this.end = 0;
    if (file.text.length > LIMITS.fileCharacters) throw new LimitError("The file's length", LIMITS.fileCharacters);
    const scanned = scan(file);
    const open: Conditional[] = [];
    const included = this.stack.length > 1;
    for (const part of scanned.parts) {
      const active = open.length === 0 || open[open.length - 1]!.active;
      if (part.kind === "directive") this.directive(part, open, active);
      else if (active && !(part.blank && included)) this.text(scanned, part);
      else if (!active && !part.blank) this.take({ kind: "untaken", at: this.place(part) });
      // The comments and blank lines of a header would be most of the output, so one line break stands for them.
      else if (active && !this.hasSeparated()) this.take({ kind: "blank", at: this.place(part) });
    }
    for (const { opened } of open) {
      this.start = opened.start;
      this.end = opened.end;
      this.report({ code: "syntax", severity: "info", message: `This #${opened.name} has no #endif.` });
    }
    this.stack.pop();
  }

  private place({ start, end }: TextRun): Location {
    return { file: this.file.path, start, end };
  }

  /** A prelude notes its first blank even if this file has no use for it, since the next one may. */
  private hasSeparated(): boolean {
    return this.separatedAt === this.output.text.length && (this.steps?.some(({ kind }) => kind === "blank") ?? true);
  }

  private take(step: Step): void {
    this.steps?.push(step);
    if (step.kind === "untaken") this.untaken.push(step.at);
    else if (step.kind === "include") this.noteInclude(step);
    else if (step.kind === "blank" && this.separatedAt !== this.output.text.length) {
      this.output.write("\n", step.at.file, step.at.start);
      this.separatedAt = this.output.text.length;
    }
  }

  private ownMacros(): MacroTable {
    const { byName, initials } = this.macros;
    if (this.macrosAreShared) this.macros = { byName: new Map(byName), initials: initials.slice() };
    this.macrosAreShared = false;
    return this.macros;
  }

  private directive(directive: Directive, open: Conditional[], active: boolean): void {
    this.start = directive.start;
    this.end = directive.end;
    const { name } = directive;
    if (name === "define") {
      if (!active || !directive.macro) return;
      const { byName, initials } = this.ownMacros();
      byName.set(directive.macro.name, directive.macro);
      initials[directive.macro.name.charCodeAt(0)] = 1;
    } else if (name.startsWith("if")) {
      const taken = active && this.condition(directive);
      open.push({ opened: directive, active: taken, taken: taken || !active });
    } else if (name === "else" || name === "elif" || name === "endif") {
      const current = name === "endif" ? open.pop() : open.at(-1);
      if (!current) return this.report(syntaxError(`This #${name} follows no #if.`));
      current.active = !current.taken && (name !== "elif" || this.condition(directive));
      current.taken ||= current.active;
    } else if (active && name === "undef") this.ownMacros().byName.delete(directive.rest.split(/\W/)[0]!);
    else if (active && name === "include") this.include(directive.rest);
  }

  private condition({ name, rest }: Directive): boolean {
    if (name.endsWith("def")) {
      const macro = rest.slice(0, wordEnd(rest, 0));
      return (this.macros.byName.has(macro) || isBuiltin(macro)) === (name === "ifdef");
    }
    const probe = /^__has_include\s*\((.*)\)/.exec(rest);
    if (!probe) return holds(this.expandText(rest));
    const path = pathIn(probe[1]!) ?? "";
    const found = this.resolver.find(path, this.file.path);
    this.take({ kind: "probe", at: this.here, path, found });
    return found !== undefined;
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
      return this.report(syntaxError('An #include needs a path in quotes, such as #include "macros.hpp".'));
    }
    const at = this.here;
    const found = this.resolver.find(path, at.file);
    const standIn = found ? undefined : this.resolver.standIn?.(path);
    this.take({ kind: "include", at, path, found, standIn });
    const file = found ?? standIn;
    if (!file) return;
    if (this.stack.length >= LIMITS.includeDepth) throw new LimitError("The depth of includes", LIMITS.includeDepth);
    if (this.includes.length > LIMITS.includes) throw new LimitError("The number of includes", LIMITS.includes);
    // The header beside an addon's functions often only leads to the addon's own.
    const leadsOn = this.steps !== undefined && this.macros === NO_MACROS;
    if (this.macrosAreShared && (this.stack.length === 1 || leadsOn)) this.runPrelude(file);
    else this.run(file);
    this.start = at.start;
    this.end = at.end;
  }

  private noteInclude({ at, path, found }: Include): void {
    if (found) return void this.includes.push({ location: at, target: found.path });
    this.incomplete = true;
    if (!/^[\\/]?(a3|x[\\/]cba)[\\/]/i.test(path)) this.firstGap ??= this.output.text.length;
    this.problems.push({ ...missingInclude(path, this.resolver.whyMissing?.(path, at.file)), location: at });
  }

  /** Most files of an addon begin with the same header, whose hundreds of macros are then defined only once. */
  private runPrelude(header: SourceFile): void {
    const before = this.macros;
    const known = recall(header, before);
    if (known && this.stillHolds(known)) {
      for (const step of known.steps) this.take(step);
      this.expander.spend(known.spent);
      this.macros = known.after;
      return;
    }
    const { spent } = this.expander;
    const outerSteps = this.steps;
    this.steps = [];
    this.run(header);
    if (!this.steps) return;
    keep({
      header,
      depth: this.stack.length,
      before,
      after: this.macros,
      steps: this.steps,
      spent: this.expander.spent - spent,
    });
    this.macrosAreShared = true;
    this.steps = outerSteps?.concat(this.steps);
  }

  private stillHolds({ steps, depth }: Prelude): boolean {
    if (this.includes.length + steps.length > LIMITS.includes) return false;
    // From deeper down than before, its includes might pass the limit.
    if (this.stack.length > depth && this.stack.length + steps.length >= LIMITS.includeDepth) return false;
    return steps.every((step) => {
      if (step.kind !== "include" && step.kind !== "probe") return true;
      if (this.resolver.find(step.path, step.at.file) !== step.found) return false;
      return step.kind === "probe" || step.found || this.resolver.standIn?.(step.path) === step.standIn;
    });
  }

  private text(scanned: Scanned, run: TextRun): void {
    this.steps = undefined;
    splitRun(scanned, run, this.macros, this);
    if (this.output.text.length > LIMITS.preprocessedCharacters) {
      throw new LimitError("The length after preprocessing", LIMITS.preprocessedCharacters);
    }
  }

  copy(start: number, end: number): void {
    const { text, path } = this.file;
    this.output.write(text.slice(start, end), path, start);
  }

  expand(start: number, limit: number): number {
    const { file, output } = this;
    const { tokens, end } = callTokens(scan(file).text, file.text, start, limit);
    this.start = start;
    this.end = end;
    for (const { text, at, edge } of this.expander.expand(tokens)) {
      if (edge) this.edges.push({ edge, file: file.path, offset: at, output: output.text.length });
      else output.write(text, file.path, at, start, end);
    }
    return end;
  }
}

export function preprocess(file: SourceFile, resolver: IncludeResolver): Preprocessed {
  const preprocessor = new Preprocessor(resolver);
  const { output, problems, includes, drops, edges, untaken } = preprocessor;
  output.write("", file.path, 0);
  try {
    preprocessor.run(file);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    preprocessor.report({
      code: "limit",
      severity: "warning",
      message: `${error.message}, so this file is not checked.`,
    });
    const macros = preprocessor.macros.byName;
    return { text: "", map: output.map(), problems, includes, macros, drops, edges: [], untaken, incomplete: true };
  }
  return {
    text: output.text,
    map: output.map(),
    problems,
    includes,
    macros: preprocessor.macros.byName,
    drops,
    edges,
    untaken,
    incomplete: preprocessor.incomplete,
    firstGap: preprocessor.firstGap,
  };
}
