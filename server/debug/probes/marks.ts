import { extract, type Language } from "../../analysis/extract";
import { Flow } from "../../analysis/flow";
import { Detail } from "../../analysis/recorder";
import type { Finding } from "../../text/finding";
import { linesOf } from "../../text/lines";
import { BINARIZED, type SourceFile } from "../../text/location";
import { baseName } from "../../text/paths";
import { kindOf } from "../../workspace/discovery";
import type { Codebase } from "../../workspace/codebase";
import { readConfig } from "./configs";
import { REASONS, wholeOf, type Stretch } from "./gaps";
import { pointKey, type Point, type Points } from "./points";
import { Script, type Extra } from "./script";
import { Statements, type Statement } from "./statements";

/** A point where a probe can go, with the statement that follows it each time that it comes out. */
export interface Mark extends Point {
  readonly statements: readonly Statement[];
  readonly inMacro: boolean;
}

/** What one script or config asks for, in its own file and in those that it includes. */
export interface Marked {
  readonly marks: ReadonlyMap<string, Mark>;
  readonly stretches: readonly Stretch[];
  readonly extras: readonly Extra[];
  /** Absent when the text does not come to run. */
  readonly points?: Points;
  /** That of a script's first statement. */
  readonly opening?: Mark;
}

function languageOf(codebase: Codebase, path: string): Language | undefined {
  const kind = kindOf(path);
  if (kind && kind !== "header" && kind !== "typescript") return kind;
  const isRun = codebase.scriptReferences.to(path).some(([, reference]) => reference.kind !== "escape");
  return isRun && !/\.sqs$/i.test(path) ? "sqf" : undefined;
}

function reasonOf(codebase: Codebase, { code, message, location }: Finding): string {
  if (code === "limit") return `${message.replace(/, so .*/, "")}, so this file cannot stop.`;
  const source = codebase.files.get(location.file);
  const line = source ? linesOf(source).position(location.start).line + 1 : 1;
  return `There is a syntax error in ${baseName(location.file)}, line ${line}: ${message}`;
}

/** What keeps the game from compiling the script. A fault in a string leaves the statements around it as they are. */
function faultOf(script: Script): Finding | undefined {
  const { preprocessed, facts } = script;
  const own = facts.main ? script.unitOf(facts.main).problems : [];
  const located = own.map((problem) => ({ ...problem, location: preprocessed.map.locate(problem.start, problem.end) }));
  return [...preprocessed.problems, ...located].find(({ code, severity }) => severity === "error" || code === "limit");
}

/** Gives each statement the best point that is the start of a statement wherever it comes out. */
function place(script: Script, statements: readonly Statement[]): Map<string, Mark> {
  const { points, files, preprocessed } = script;
  const byStart = new Map(statements.map((statement) => [statement.at, statement]));
  const marks = new Map<string, Mark>();
  const lineOf = ({ file, offset }: Point): number => linesOf(files.get(file)!).position(offset).line;
  // After a macro's name, a probe would become part of that name.
  const isFree = ({ file, offset }: Point): boolean => !/\w/.test(files.get(file)?.text[offset - 1] ?? "");
  for (const { at, location } of statements) {
    const all = points.before(at).filter((point) => files.get(point.file) && isFree(point));
    const isNearest = (point: Point): number => Number(lineOf(point) === lineOf(all.at(-1)!));
    const isPlaced = all
      .toSorted((one, other) => isNearest(other) - isNearest(one))
      .some((point) => {
        const following = points.outputsOf(point).map((output) => byStart.get(points.skipBlanks(output)));
        if (following.includes(undefined)) return false;
        const { file, offset } = point;
        const inMacro = preprocessed.map.origin(at).offset < offset;
        return marks.set(pointKey(point), { file, offset, statements: following as Statement[], inMacro });
      });
    if (!isPlaced)
      script.stretches.push({
        ...location,
        end: location.start,
        reason: all.length > 0 ? REASONS.argument : REASONS.fromDefine,
      });
  }
  return marks;
}

/** Reads a file that nothing includes. `owns` says whether it alone includes some other. */
export function markScript(codebase: Codebase, source: SourceFile, owns: (file: string) => boolean): Marked {
  const { path } = source;
  const inAll = (paths: readonly string[], reason: string): Stretch[] =>
    paths.flatMap((one) => codebase.files.get(one) ?? []).map((file) => wholeOf(file, reason));
  const refuse = (reason: string, included: readonly string[] = []): Marked => ({
    marks: new Map(),
    stretches: inAll([path, ...included], reason),
    extras: [],
  });
  const language = languageOf(codebase, path);
  if (!language) return refuse(REASONS.unused);
  if (source.text.startsWith(BINARIZED)) return refuse(REASONS.binarized);

  const detail = Object.assign(new Detail(), { readsCopies: true });
  const { facts, preprocessed } = extract(source, language, codebase.layout.resolver(), detail);
  const script = new Script(facts, preprocessed!, detail, new Flow(codebase.viewFrom(path)), codebase.files, owns);
  const included = facts.includes.map(({ target }) => target);
  const fault = faultOf(script);
  if (fault) return refuse(reasonOf(codebase, fault), included);

  const statements = new Statements(script);
  if (detail.config) {
    script.stretches.push(...inAll([path, ...included], REASONS.config));
    readConfig(script, detail.config, statements);
  }
  // CBA reads its settings files itself.
  else if (/^[ \t]*force\s/m.test(preprocessed!.text) || /cba_settings\.sqf$/i.test(path)) script.noteAll(REASONS.data);
  else statements.readFile(facts.main!);

  const marks = place(script, statements.found);
  const opens = ({ statements: [first], inMacro }: Mark): boolean =>
    first!.isFirst && first!.routine.isFile && !inMacro;
  return {
    marks,
    stretches: [...script.stretches, ...preprocessed!.untaken.map((one) => ({ ...one, reason: REASONS.untaken }))],
    extras: [...script.extras, ...script.quotes],
    points: script.points,
    opening: [...marks.values()].find(opens),
  };
}
