import type { Flow } from "../../analysis/flow";
import type { Body, Facts } from "../../analysis/facts";
import { Recorder, type Detail, type Unit } from "../../analysis/recorder";
import { walkUnit } from "../../analysis/sqf/walker";
import type { Preprocessed } from "../../syntax/preprocessor/preprocess";
import type { Range, StringNode } from "../../syntax/sqf/tree";
import type { PositionMap, Span } from "../../text/location";
import { cached } from "../../text/multimap";
import type { Files } from "../../files/files";
import { wholeOf, type Stretch } from "./gaps";
import { Points, type Point } from "./points";

/** Text that goes with a file's probes, and is the same for any numbering. */
export interface Extra extends Point {
  readonly text: string;
  /** It stands before a probe at the same point, and not after it. */
  readonly leads?: boolean;
}

const rangeKey = ({ start, end }: Range): string => `${start}:${end}`;

/** One script or config that nothing includes, as the analysis has read it, and what planning has found in it. */
export class Script {
  readonly points: Points;
  readonly stretches: Stretch[] = [];
  readonly extras: Extra[] = [];
  /** Around and in values of a config that have none. They come after other extras at the same point. */
  readonly quotes: Extra[] = [];
  private readonly strings = new Map<PositionMap, Map<string, Body>>();
  private readonly blocks = new Map<PositionMap, Map<number, Body>>();
  private readonly units = new Map<PositionMap, Unit>();

  constructor(
    readonly facts: Facts,
    readonly preprocessed: Preprocessed,
    readonly detail: Detail,
    readonly flow: Flow,
    readonly files: Files,
    /** Whether no other script includes the file. */
    readonly owns: (file: string) => boolean,
  ) {
    this.points = new Points(preprocessed);
    this.takeInDetail();
  }

  private takeInDetail(): void {
    const { units, bodies, strings } = this.detail;
    for (const unit of units.splice(0)) this.units.set(unit.map, unit);
    for (const body of bodies.splice(0))
      if (body.isBlock) cached(this.blocks, body.at.map, () => new Map<number, Body>()).set(body.at.start, body);
    for (const { at, body } of strings.splice(0))
      cached(this.strings, at.map, () => new Map<string, Body>()).set(rangeKey(at), body);
  }

  unitOf(body: Body): Unit {
    return this.units.get(body.at.map)!;
  }

  /** What keeps the code in a string from compiling. */
  faultIn(body: Body): Unit["problems"][number] | undefined {
    return this.unitOf(body).problems.find(({ code, severity }) => severity === "error" || code === "limit");
  }

  /** Nothing for a block that runs in place. */
  blockAt(map: PositionMap, start: number): Body | undefined {
    return this.blocks.get(map)?.get(start);
  }

  /** By the inside of a string, or by all of an expression that builds one. */
  stringAt(at: Span): Body | undefined {
    return this.strings.get(at.map)?.get(rangeKey(at));
  }

  /** For a string that is code although the table of callbacks has no row for it. */
  readAsCode(map: PositionMap, { value, quote, start, end }: StringNode): Body | undefined {
    const { incomplete } = this.preprocessed;
    const at = { map, start: start + quote.length, end: end - quote.length };
    new Recorder(this.facts.file, walkUnit, { incomplete }, this.detail).asCode({ kind: "text", value, quote, at });
    this.takeInDetail();
    return this.stringAt(at);
  }

  note(map: PositionMap, { start, end }: Range, reason?: string): void {
    this.stretches.push({ ...map.locate(start, end), reason });
  }

  /** For all of the script's own file. */
  noteAll(reason: string): void {
    this.stretches.push(wholeOf(this.files.get(this.facts.file)!, reason));
  }

  /** The first of the points whose text comes out once in all the project. */
  onlyOnce(points: readonly Point[]): Point | undefined {
    return points.find((point) => this.owns(point.file) && this.points.outputsOf(point).length === 1);
  }
}
