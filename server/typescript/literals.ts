import ts from "typescript";
import { HOLE } from "../syntax/characters";
import { EmbeddedText, LITERAL_QUOTES } from "../syntax/embedded";
import type { PositionMap, Span } from "../text/location";
import { unwrapped } from "./symbols";

const maps = new WeakMap<ts.SourceFile, PositionMap>();

export function mapOf(source: ts.SourceFile): PositionMap {
  const file = source.fileName;
  let map = maps.get(source);
  if (!map) {
    map = {
      quotes: "",
      locate: (start, end) => ({ file, start, end }),
      isTyped: () => true,
      inMacro: () => false,
      offsetOf: (other, offset) => (other === file ? offset : undefined),
    };
    maps.set(source, map);
  }
  return map;
}

export const spanOf = (node: ts.Node): Span => ({
  map: mapOf(node.getSourceFile()),
  start: node.getStart(),
  end: node.end,
});

/** The function's own name in a call, without what it is a member of. */
export function calleeSpanOf({ expression }: ts.CallExpression): Span {
  const callee = unwrapped(expression);
  return spanOf(ts.isPropertyAccessExpression(callee) ? callee.name : callee);
}

export const operandSpanOf = (call: ts.CallExpression): Span => ({ ...spanOf(call), start: call.arguments.pos });

export type Literal = ts.StringLiteral | ts.TemplateLiteral;

export const isLiteral = (node: ts.Node): node is Literal =>
  ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);

const CHARACTER = /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))|\r\n|[^]/gi;
const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  v: "\v",
  0: "\0",
  "\n": "",
  "\r": "",
  "\r\n": "",
};

function cook(embedded: EmbeddedText, text: string, start: number, end: number): void {
  for (const { 0: raw, 1: wide, 2: unit, 3: byte, 4: escaped, index } of text.slice(start, end).matchAll(CHARACTER)) {
    const code = Number.parseInt(wide ?? unit ?? byte ?? "", 16);
    const value =
      code <= 0x10ffff
        ? String.fromCodePoint(code)
        : escaped
          ? (ESCAPES[escaped] ?? escaped)
          : raw.replace("\r\n", "\n");
    embedded.addAt(value, start + index, start + index + raw.length);
  }
}

/** A literal's value with the map back through its escapes. `standIn` takes the place of each `${}`. */
export function embedLiteral(literal: Literal, standIn = HOLE): { text: string; map: PositionMap; holes: number[] } {
  const source = literal.getSourceFile();
  const embedded = new EmbeddedText();
  const holes: number[] = [];
  const pieces = ts.isTemplateExpression(literal)
    ? [literal.head, ...literal.templateSpans.map((span) => span.literal)]
    : [literal];
  let holeStart = -1;
  for (const piece of pieces) {
    const start = Math.min(piece.getStart() + 1, piece.end);
    if (holeStart >= 0) {
      holes.push(embedded.text.length);
      // The stand-in covers nothing between its ends, so that a cursor in the `${}` is not taken to be in SQF.
      embedded.addAt(standIn.slice(0, -2), holeStart, holeStart);
      embedded.addAt(standIn.slice(-2), standIn === HOLE ? holeStart : start, start);
    }
    const opensHole = ts.isTemplateHead(piece) || ts.isTemplateMiddle(piece);
    holeStart = Math.max(start, piece.end - (opensHole ? 2 : piece.isUnterminated ? 0 : 1));
    cook(embedded, source.text, start, holeStart);
  }
  const quote = LITERAL_QUOTES[source.text[literal.getStart()] as keyof typeof LITERAL_QUOTES];
  return { text: embedded.text, map: embedded.map(mapOf(source), quote, holeStart), holes };
}
