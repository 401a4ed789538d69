import type { Unit } from "../../analysis/recorder";
import { EmbeddedMap } from "../../syntax/embedded";
import { lex, type Token } from "../../syntax/sqf/lexer";
import type { Node, Range } from "../../syntax/sqf/tree";
import { floorIndex } from "../../text/location";

/** SQF in a preprocessed file: all of the file, or a string at any depth. */
export class Piece {
  private readonly tokens: Token[];

  /** `literals` are the parts of the text around it in which it is written. A config is no `host`. */
  constructor(
    readonly unit: Unit,
    private readonly literals?: readonly Range[],
    private readonly host?: Piece,
  ) {
    this.tokens = lex(unit.text).filter(({ kind }) => kind !== "comment");
  }

  get isString(): boolean {
    return this.literals !== undefined;
  }

  /** Where one character is in the preprocessed text. Nothing if it is filled in from elsewhere. */
  private inFile({ start, end }: Range): Range | undefined {
    const { map } = this.unit;
    if (!(map instanceof EmbeddedMap)) return { start, end };
    const [from, to] = map.hostRange(start, end);
    if (!this.literals?.some((literal) => literal.start <= from && to <= literal.end)) return undefined;
    return this.host ? this.host.inFile({ start: from, end: to }) : { start: from, end: to };
  }

  /** The offset in the preprocessed text before this one's character. */
  startAt(offset: number): number | undefined {
    return this.inFile({ start: offset, end: offset + 1 })?.start;
  }

  endAt(offset: number): number | undefined {
    return this.inFile({ start: offset - 1, end: offset })?.end;
  }

  private tokenAt(offset: number): number {
    return floorIndex(this.tokens.length, (index) => this.tokens[index]!.start, offset);
  }

  /** With its round brackets, which leave no node. Nothing if unknown text may make it part of what is before it. */
  startOf(statement: Node): number | undefined {
    let index = this.tokenAt(statement.start);
    while (this.tokens[index - 1]?.kind === "(") index--;
    const before = this.tokens[index - 1]?.kind ?? ";";
    const isParted = before === ";" || before === "{" || (before === "," && this.unit.doubtFrom > 0);
    return isParted ? this.tokens[index]!.start : undefined;
  }

  /** Where it ends, and then each `;` after it. */
  endsOf(statement: Node): number[] {
    let index = this.tokenAt(statement.end - 1);
    while (this.tokens[index + 1]!.kind === ")") index++;
    const ends = [this.tokens[index]!.end];
    while (this.tokens[++index]!.kind === ";") ends.push(this.tokens[index]!.end);
    return ends;
  }
}
