import { LimitError, LIMITS } from "../../text/limits";
import type { Macro } from "./macro";
import { generated, type Token } from "./tokens";

export interface MacroScope {
  find(name: string): Macro | undefined;
  /** The call is dropped, as the engine drops it. `given` is absent when the bracket is never closed. */
  badCall(macro: Macro, given: number | undefined): void;
}

/** The macro whose body is being read, with its expanded arguments. */
interface Frame {
  readonly macro: Macro;
  readonly args: readonly (readonly Token[])[];
  readonly outer: Frame | undefined;
}

const QUOTE = generated('"');

function isActive(macro: Macro, frame: Frame | undefined): boolean {
  for (; frame; frame = frame.outer) if (frame.macro === macro) return true;
  return false;
}

/** Expands as Arma does, which is not as C does: arguments always expand first, and no result is read again. */
export class Expander {
  /** Of the limit on the tokens that macros produce. */
  spent = 0;
  private depth = 0;

  constructor(private readonly scope: MacroScope) {}

  expand(tokens: readonly Token[]): Token[] {
    const out: Token[] = [];
    this.depth = 0;
    this.range(tokens, 0, tokens.length, undefined, out);
    return out;
  }

  private range(tokens: readonly Token[], at: number, end: number, frame: Frame | undefined, out: Token[]): void {
    const inArgument = end < tokens.length;
    if (++this.depth > LIMITS.macroDepth) throw new LimitError("The depth of nested macros", LIMITS.macroDepth);
    while (at < end) {
      const token = tokens[at]!;
      if (token.word) at = this.word(tokens, at, end, frame, out);
      else if (frame && token.text === "#" && (!inArgument || /^[#A-Za-z_]/.test(tokens[at + 1]!.text))) {
        at = this.hash(tokens, at, end, frame, out);
      } else {
        this.emit(token, out);
        at++;
      }
    }
    this.depth--;
  }

  private emit(token: Token, out: Token[]): void {
    // Long tokens cost more, so that doubling a huge string meets the limit too.
    this.spend(1 + (token.text.length >> 4));
    out.push(token);
  }

  spend(tokens: number): void {
    this.spent += tokens;
    if (this.spent > LIMITS.macroTokens)
      throw new LimitError("The number of tokens that macros produce", LIMITS.macroTokens);
  }

  /** `##` vanishes, `#` quotes the next word, and `#` before anything else is dropped, except in an argument. */
  private hash(tokens: readonly Token[], at: number, end: number, frame: Frame, out: Token[]): number {
    const next = at + 1 < end ? tokens[at + 1] : undefined;
    if (next?.text === "#") return at + 2;
    if (!next?.word) return at + 1;
    this.emit(QUOTE, out);
    const after = this.word(tokens, at + 1, end, frame, out);
    this.emit(QUOTE, out);
    return after;
  }

  private word(tokens: readonly Token[], at: number, end: number, frame: Frame | undefined, out: Token[]): number {
    const token = tokens[at]!;
    const param = frame?.macro.params?.indexOf(token.text) ?? -1;
    if (param >= 0) {
      for (const part of frame!.args[param]!) this.emit(part, out);
      return at + 1;
    }
    const macro = this.scope.find(token.text);
    const lacksBracket = macro?.params && (at + 1 >= end || tokens[at + 1]!.text !== "(");
    if (!macro || lacksBracket || isActive(macro, frame)) {
      this.emit(token, out);
      return at + 1;
    }
    this.spend(1);
    const args: Token[][] = [];
    let after = at + 1;
    if (macro.params) {
      const close = this.arguments(tokens, at + 2, end, frame, args);
      const given = macro.params.length === 0 && close === at + 2 ? 0 : args.length;
      if (close < 0 || given !== macro.params.length) {
        this.scope.badCall(macro, close < 0 ? undefined : given);
        return close < 0 ? end : close + 1;
      }
      after = close + 1;
    }
    const last = tokens[after - 1]!;
    if (token.at >= 0) out.push({ text: "", word: false, at: token.at, edge: "start" });
    this.range(macro.tokens, 0, macro.tokens.length, { macro, args, outer: frame }, out);
    if (token.at >= 0) out.push({ text: "", word: false, at: last.at + last.text.length, edge: "end" });
    return after;
  }

  /** Fills `args` and returns the index of the closing bracket, or -1. Only round brackets protect a comma. */
  private arguments(
    tokens: readonly Token[],
    at: number,
    end: number,
    frame: Frame | undefined,
    args: Token[][],
  ): number {
    let depth = 0;
    for (let start = at; at < end; at++) {
      const { text } = tokens[at]!;
      if (text === "(") depth++;
      else if (text === ")" && depth > 0) depth--;
      else if (depth === 0 && (text === "," || text === ")")) {
        const argument: Token[] = [];
        this.range(tokens, start, at, frame, argument);
        args.push(argument);
        if (text === ")") return at;
        start = at + 1;
      }
    }
    return -1;
  }
}
