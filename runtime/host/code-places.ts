import { functionRegistrars } from "../catalog/callbacks";
import { commands, entryOf, type Shape } from "../catalog/commands";

// Finds what each value of a request is handed to. It reads only the tokens around the value, and needs no parser.

/** An operand as the source has it: the number of a value, a string, a list of such, or something else. */
export type Written = number | string | undefined | Written[];

export interface Place {
  /** The command or function that gets the value, in lower case. */
  readonly taker: string;
  readonly side: "left" | "right" | "arguments";
  readonly operand: Written;
  /** From the operand down to the value. */
  readonly path: readonly number[];
  /** The number of the value that is the command's other operand, if one is. */
  readonly other: number | undefined;
  /** It stands in a block, which may run any number of times. */
  readonly inBlock: boolean;
  /** Offsets in the source: of the operand's ends, and of the command. */
  readonly start: number;
  readonly end: number;
  readonly takerAt: number;
}

const TOKEN = /"[^"]*"|'[^']*'|\w+|&&|\|\||\S/g;
const DEPTH_CHANGE: Readonly<Record<string, number>> = { "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 };

const valueIn = (token = ""): number | undefined => (/^_ie_\d+$/.test(token) ? Number(token.slice(4)) : undefined);

const holdsCode = ({ type, items }: Shape): boolean =>
  type === "Code" || Boolean(items?.some(({ shapes }) => shapes.some(holdsCode)));

export function shapesOf(command: string, side: "left" | "right"): Shape[] {
  const known = commands.get(command);
  return known ? entryOf(known).forms.flatMap((form) => form[side]?.shapes ?? []) : [];
}

class Tokens {
  readonly words: string[] = [];
  readonly offsets: number[] = [];
  /** For each token the bracket that it stands in, and for each opening bracket its partner. */
  private readonly openers: number[] = [];
  private readonly closers = new Map<number, number>();

  constructor(source: string) {
    const open: number[] = [];
    for (const { 0: word, index } of source.matchAll(TOKEN)) {
      if (DEPTH_CHANGE[word] === -1) this.closers.set(open.pop() ?? -1, this.words.length);
      this.openers.push(open.at(-1) ?? -1);
      if (DEPTH_CHANGE[word] === 1) open.push(this.words.length);
      this.words.push(word);
      this.offsets.push(index);
    }
  }

  /** The first and last token of each element of the list that opens here. */
  private elements(opener: number): [number, number][] {
    const ranges: [number, number][] = [];
    const closer = this.closers.get(opener) ?? opener;
    for (let at = opener + 1, first = at; at <= closer; at++) {
      if (at < closer && (this.words[at] !== "," || this.openers[at] !== opener)) continue;
      ranges.push([first, at - 1]);
      first = at + 1;
    }
    return ranges;
  }

  private written(first: number, last: number): Written {
    const word = this.words[first] ?? "";
    if (first === last) return /^["']/.test(word) ? word.slice(1, -1) : valueIn(word);
    if (this.closers.get(first) !== last || word === "{") return undefined;
    return word === "(" ? this.written(first + 1, last - 1) : this.elements(first).map((one) => this.written(...one));
  }

  private isInBlock(at: number): boolean {
    const opener = this.openers[at] ?? -1;
    return opener >= 0 && (this.words[opener] === "{" || this.isInBlock(opener));
  }

  placeOf(first: number, last = first, path: number[] = []): Place {
    const opener = this.openers[first]!;
    const closer = this.closers.get(opener) ?? -1;
    if (this.words[opener] === "(" && opener === first - 1 && closer === last + 1)
      return this.placeOf(opener, closer, path);
    const index =
      this.words[opener] === "[" ? this.elements(opener).findIndex(([from, to]) => from === first && to === last) : -1;
    if (index >= 0) return this.placeOf(opener, closer, [index, ...path]);

    const [before = "", after = "", called = ""] = [first - 1, last + 1, last + 2].map((at) =>
      this.words[at]?.toLowerCase(),
    );
    const isArguments = /^(call|spawn)$/.test(after) && functionRegistrars.has(called);
    const isLeft = after === "configclasses" || shapesOf(after, "left").some(holdsCode);
    const side = isArguments ? "arguments" : isLeft || !commands.has(before) ? "left" : "right";
    return {
      taker: { arguments: called, left: after, right: before }[side],
      side,
      operand: this.written(first, last),
      path,
      other: valueIn(this.words[side === "right" ? first - 2 : last + 2]),
      inBlock: this.isInBlock(first),
      start: this.offsets[first]!,
      end: this.offsets[last]! + this.words[last]!.length,
      takerAt: this.offsets[side === "right" ? first - 1 : last + 1] ?? 0,
    };
  }
}

/** By the number of each value, for SQF that has them as `_ie_0`, `_ie_1` and so on. */
export function placesIn(source: string): Map<number, Place> {
  const tokens = new Tokens(source);
  const places = new Map<number, Place>();
  for (const [at, word] of tokens.words.entries()) {
    const value = valueIn(word);
    if (value !== undefined) places.set(value, tokens.placeOf(at));
  }
  return places;
}

export function operandOf(written: Written, values: readonly unknown[]): unknown {
  if (Array.isArray(written)) return written.map((element) => operandOf(element, values));
  return typeof written === "number" ? values[written] : written;
}
