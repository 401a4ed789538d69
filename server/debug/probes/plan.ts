import type { CountedProbe } from "../../../runtime/debug/live";
import type { Gap, TableEntry } from "../../../runtime/debug/probe-table";
import { shortHash } from "../../project/naming";
import { scan } from "../../syntax/preprocessor/scan";
import { linesOf } from "../../text/lines";
import type { SourceFile } from "../../text/location";
import { append, cached } from "../../text/multimap";
import type { Codebase } from "../../workspace/codebase";
import { definesIn, gapsOf, REASONS, type Stretch } from "./gaps";
import { markScript, type Mark, type Marked } from "./marks";
import { pointKey, type Point } from "./points";
import type { Extra } from "./script";
import type { Form, Statement } from "./statements";

/** Where one file gets probes. */
export interface ProbePlan extends Omit<TableEntry, "firstId"> {
  readonly probes: CountedProbe[];
  readonly gaps: Gap[];
  /** Of each probe. */
  readonly places: { readonly offset: number; readonly form: Form }[];
  readonly extras: Extra[];
}

export const hashOf = (text: string): string => shortHash([text]);

export function entryOf({ file, hash, probes, gaps, swappable }: ProbePlan, firstId: number): TableEntry {
  return { file, hash, firstId, probes, gaps, swappable };
}

/** What one script asks for in one file. */
interface Use extends Pick<Marked, "opening"> {
  /** Whether a point is part of the script's text. Absent when the script does not come to run. */
  readonly reaches?: (offset: number) => boolean;
  readonly marks: Map<string, Mark>;
  readonly stretches: Stretch[];
  readonly extras: Extra[];
}

/** The marks that are right in every script that includes the file. The others become stretches. */
function agreedMarks(uses: readonly Use[], stretches: Stretch[]): Mark[] {
  const all = new Map(uses.flatMap(({ marks }) => [...marks]));
  return [...all.values()].flatMap((mark) => {
    const refuse = (reason: string): [] => (
      stretches.push({ file: mark.file, start: mark.offset, end: mark.offset, reason }),
      []
    );
    const alike = uses.map(({ marks }) => marks.get(pointKey(mark)));
    if (uses.some(({ reaches }, index) => !alike[index] && reaches?.(mark.offset))) return refuse(REASONS.includers);
    const statements = alike.flatMap((one) => one?.statements ?? []);
    const first = statements[0]!;
    const differs = (one: Statement): boolean => one.nesting !== first.nesting || isOperand(one) !== isOperand(first);
    if (statements.some(differs)) return refuse(uses.length > 1 ? REASONS.includers : REASONS.argument);
    return { ...mark, statements, inMacro: alike.some((one) => one?.inMacro) };
  });
}

const isOperand = ({ routine, isFirst }: Statement): boolean => isFirst && routine.form === "operand";

const exclude = (one: Statement, other: Statement): boolean =>
  one.arms.some((arm) => other.arms.some(({ choice, block }) => choice === arm.choice && block !== arm.block));

/** So that one pass stops once on a line. The calls of a statement without a probe count as those of the one before. */
function onePerLine(marks: readonly Mark[], lineOf: (point: Point) => number): Mark[] {
  const kept = new Map<string, Mark[]>();
  const labelsLast = (mark: Mark): number => Number(mark.statements[0]!.isLabel);
  for (const mark of marks.toSorted((one, other) => labelsLast(one) - labelsLast(other) || one.offset - other.offset)) {
    const statement = mark.statements[0]!;
    const key = `${statement.routine.id} ${lineOf(mark)}`;
    const rival = kept.get(key)?.find(({ statements }) => !exclude(statements[0]!, statement));
    if (rival) rival.statements[0]!.calls.push(...statement.calls);
    else append(kept, key, mark);
  }
  return [...kept.values()].flat().sort((one, other) => one.offset - other.offset);
}

function formOf({ statements, inMacro }: Mark): Form {
  if (isOperand(statements[0]!)) return "operand";
  return inMacro || statements.some(({ routine }) => routine.form !== "plain") ? "bare" : "plain";
}

function planOf(source: SourceFile, uses: readonly Use[], isHandler: (key: string) => boolean): ProbePlan {
  const lines = linesOf(source);
  const lineOf = ({ offset }: Pick<Point, "offset">): number => lines.position(offset).line + 1;
  // Why one script does not compile says nothing about a header that others include too.
  const running = uses.filter(({ reaches }) => reaches);
  const stretches = [...(running.length > 0 ? running : uses).flatMap((use) => use.stretches), ...definesIn(source)];
  const marks = onePerLine(agreedMarks(uses, stretches), lineOf);
  const probes = marks.map((mark): CountedProbe => {
    const { routine, nesting, isFirst, location, calls } = mark.statements[0]!;
    const line = lineOf(mark);
    const handlers = [...new Set(calls)].filter(isHandler);
    return {
      line,
      endLine: location.file === source.path ? Math.max(line, lineOf({ offset: location.end })) : line,
      body: routine.id,
      nesting: nesting + Number(formOf(mark) === "operand"),
      name: mark.statements.every((one) => one.routine.name === routine.name) ? routine.name : undefined,
      events: isFirst ? routine.events : undefined,
      handler: isFirst && routine.handler ? { ...routine.handler, isTimed: routine.isTimed } : undefined,
      calls: handlers.length > 0 ? handlers : undefined,
    };
  });
  const opening = uses.length === 1 ? uses[0]!.opening : undefined;
  return {
    file: source.path,
    hash: hashOf(source.text),
    probes,
    gaps: gapsOf(source, stretches, probes),
    swappable: opening !== undefined && opening.offset === marks[0]?.offset,
    places: marks.map((mark) => ({ offset: mark.offset, form: formOf(mark) })),
    extras: uses.flatMap(({ extras }) => extras),
  };
}

const holdsText = (source: SourceFile): boolean =>
  scan(source).parts.some((part) => part.kind === "text" && !part.blank);

/** Decides where the probes of these files go. A file that others include gets its probes through all of those. */
export function planProbes(codebase: Codebase, files: readonly string[]): Map<string, ProbePlan> {
  while (codebase.readNext());
  const { index } = codebase;
  const knownRoots = new Map<string, string[]>();
  const rootsOf = (file: string): string[] =>
    cached(knownRoots, file, () =>
      index.isIncluded(file) ? [...index.includers(file)].filter((one) => !index.isIncluded(one)).sort() : [file],
    );
  const uses = new Map(files.map((file): [string, Use[]] => [file, []]));
  const isReadable = (file: string): boolean => {
    const source = codebase.skipped.has(file) ? undefined : codebase.files.get(file);
    return source !== undefined && holdsText(source);
  };

  for (const root of new Set(files.filter(isReadable).flatMap(rootsOf))) {
    const source = codebase.files.get(root);
    if (!source) continue;
    const owns = (file: string): boolean => rootsOf(file).length === 1 && rootsOf(file)[0] === root;
    const { marks, stretches, extras, points, opening } = markScript(codebase, source, owns);
    const own = new Map<string, Use>();
    const useOf = (file: string): Use =>
      cached(own, file, () => ({ marks: new Map(), stretches: [], extras: [], reaches: points?.reachIn(file) }));
    for (const file of [root, ...(points?.files ?? [])]) useOf(file);
    for (const [key, mark] of marks) useOf(mark.file).marks.set(key, mark);
    for (const stretch of stretches) useOf(stretch.file).stretches.push(stretch);
    for (const extra of extras) useOf(extra.file).extras.push(extra);
    for (const [file, use] of own)
      uses.get(file)?.push(file === root && opening?.file === root ? { ...use, opening } : use);
  }

  const handlers = new Map<string, boolean>();
  return new Map(
    files.map((file) => {
      const view = codebase.viewFrom(file);
      const isHandler = (key: string): boolean =>
        key.startsWith("_") ||
        cached(handlers, key, () =>
          view
            .references(key)
            .some((one) => one.kind === "run" && one.way.registrar?.action !== "run" && one.way.callback !== undefined),
        );
      const loaded = codebase.files.load(file);
      if (loaded instanceof Error) return [file, withoutProbes({ path: file, text: "" }, loaded.message)];
      if (codebase.skipped.has(file)) return [file, withoutProbes(loaded, REASONS.data)];
      return [file, planOf(loaded, uses.get(file)!, isHandler)];
    }),
  );
}

function withoutProbes({ path, text }: SourceFile, reason: string): ProbePlan {
  const gaps = [{ line: 1, endLine: 2 ** 30, reason }];
  return { file: path, hash: hashOf(text), probes: [], gaps, swappable: false, places: [], extras: [] };
}
