import { scan } from "../../syntax/preprocessor/scan";
import type { CodeNode, Node } from "../../syntax/sqf/tree";
import type { Piece } from "./piece";
import type { Point } from "./points";
import type { Extra, Script } from "./script";
import { isConstant, keyOf, pathsIn } from "./shapes";

// A handler's clock is stopped at each of its ends. The body gets no scope around it, since the game treats
// `exitWith` in a handler's top scope in a way of its own.

const STOP = "if (_ie_clock isEqualType []) then {call (_ie_clock select 0)}";
/** The `switch` gives nil for code that ends in an assignment, where using its result would be an error. */
const KEEP = "private _ie_result = switch true do {default {";
const GIVE_BACK = `}}; ${STOP}; if (isNil {_ie_result}) then {nil} else {_ie_result}`;

export interface Timing {
  readonly extras: Extra[];
  /** The statements that are put in a scope. */
  readonly wrapped: Set<Node>;
}

function isSplit(script: Script, from: Point, to: Point): boolean {
  if (from.file !== to.file || from.offset >= to.offset) return true;
  const { parts } = scan(script.files.get(from.file)!);
  return parts.some(({ kind, start }) => kind === "directive" && from.offset <= start && start < to.offset);
}

const exitOf = (statement: Node): CodeNode | undefined =>
  statement.kind === "binary" && keyOf(statement) === "exitwith" && statement.right.kind === "code"
    ? statement.right
    : undefined;

/** How to time a handler. Nothing where that could change what it does. */
export function timingOf(script: Script, piece: Piece, handler: CodeNode): Timing | undefined {
  const { points } = script;
  const { text, doubtFrom } = piece.unit;
  if (doubtFrom < handler.end || /\b(privateAll|breakTo)\b/i.test(text.slice(handler.start, handler.end)))
    return undefined;
  const timing: Timing = { extras: [], wrapped: new Set() };

  const startOf = (statement: Node): Point | undefined => {
    const start = piece.startOf(statement);
    const at = start === undefined ? undefined : piece.startAt(start);
    return at === undefined ? undefined : script.onlyOnce(points.before(at));
  };
  const firstAfter = (ends: readonly number[]): Point | undefined =>
    script.onlyOnce(ends.flatMap((end) => piece.endAt(end) ?? []).flatMap((at) => points.after(at)));
  const add = (point: Point | undefined, added: string): boolean =>
    point !== undefined && timing.extras.push({ file: point.file, offset: point.offset, text: added }) > 0;

  const stopsAfter = (block: CodeNode): boolean => {
    const last = block.statements.at(-1);
    if (!last) return add(firstAfter([block.start + 1]), STOP);
    if (!block.statements.flatMap((statement) => exitOf(statement) ?? []).every(stopsAfter)) return false;
    const [start, end] = [startOf(last), firstAfter(piece.endsOf(last))];
    if (last.kind === "assignment") return add(end, `; ${STOP}; private _ie_clock = []`);
    if (exitOf(last)) return add(end, `; ${STOP}`);
    if (last.kind === "variable" || isConstant(last)) return add(start, `${STOP}; `);
    const mayExit = [...pathsIn(last)].some(({ node }) => node.kind === "unknown" || keyOf(node) === "exitwith");
    if (mayExit || !start || !end || isSplit(script, start, end)) return false;
    timing.wrapped.add(last);
    return add(start, KEEP) && add(end, GIVE_BACK);
  };

  return startOf(handler.statements[0]!) && stopsAfter(handler) ? timing : undefined;
}
