import type { Command, Form, Part } from "../../../runtime/catalog/commands";
import { formsOf, misfitOfForm, partAt, reachOf, type Operand } from "../../analysis/forms";
import { overloadsFor, unionOf } from "../../analysis/types";
import { listOf, typed, typeOf, UNKNOWN, type Value } from "../../analysis/values";
import { pathTo, type ArrayNode, type BinaryNode, type Node, type UnaryNode } from "../../syntax/sqf/tree";
import type { Cursor } from "../cursor";

/** The command whose operands the cursor is in. */
export interface Use {
  readonly command: Command;
  readonly forms: readonly Form[];
  /** Those that fit what is written so far, or else the one that fits for longest. The likeliest is first. */
  readonly fitting: readonly Form[];
  readonly side: "left" | "right";
  /** The cursor's element in the operand's list, then in the list inside that, and so on. */
  readonly path: readonly number[];
  /** What stands at the end of `path`, if anything does yet. */
  readonly node: Node | undefined;
}

/** Enough to tell the forms apart. */
const MOST_DEPTH = 4;

function valueOf(cursor: Cursor, node: Node, depth = 0): Value {
  if (depth > MOST_DEPTH) return UNKNOWN;
  const { map } = cursor.unit!;
  const at = { map, start: node.start, end: node.end };
  switch (node.kind) {
    case "number":
      return typed("Number");
    case "string":
      return typed("String");
    case "code":
      return typed("Code");
    case "array":
      return listOf(
        node.items.map((item) => valueOf(cursor, item, depth + 1)),
        at,
      );
    case "variable": {
      if (node.key[0] !== "_") return typed(cursor.flow.typeOf({ kind: "global", key: node.key, at }));
      const found = cursor.open.detail.names.occurrences.find((one) => one.at.map === map && one.at.start === at.start);
      return typed(found?.value ? cursor.flow.typeOf(found.value) : "Any");
    }
    case "nular":
      return typed(node.operator.command!.nular[0]!.returns);
    case "unary":
    case "binary": {
      const type = (operand: Node): string => typeOf(valueOf(cursor, operand, depth + 1));
      const { command } = node.operator;
      const left = node.kind === "binary" ? type(node.left) : undefined;
      return typed(unionOf(command ? overloadsFor(command, left, type(node.right)).map(({ returns }) => returns) : []));
    }
    default:
      return UNKNOWN;
  }
}

const isInside = ({ start, end, closed }: ArrayNode, offset: number): boolean =>
  start < offset && (offset < end || !closed);

/** The nodes around the cursor or, after a blank, around the unfinished code before it. */
function nodesAt(cursor: Cursor, offset: number): readonly Node[] {
  const { root, text } = cursor.unit!;
  let end = offset;
  while (end > 0 && /[\s,]/.test(text[end - 1]!)) end--;
  const before = pathTo(root, end);
  const last = before.at(-1)!;
  const isUnfinished =
    (last.kind === "unknown" && last.start === last.end) ||
    before.some((node) => node.kind === "array" && !node.closed);
  return isUnfinished && before.length > cursor.nodes.length ? before : cursor.nodes;
}

function placeIn(operand: Node, text: string, offset: number): Pick<Use, "path" | "node"> {
  const path: number[] = [];
  let node: Node | undefined = operand;
  while (node?.kind === "array" && isInside(node, offset)) {
    const items: readonly Node[] = node.items;
    const index = items.filter(({ end }, at) =>
      text.slice(end, Math.min(offset, items[at + 1]?.start ?? offset)).includes(","),
    ).length;
    path.push(index);
    node = items[index];
  }
  return { path, node };
}

/** What a form takes at the end of `path`. There may be several, where an element can be one of several lists. */
export function partsAt(form: Form, { side, path }: Pick<Use, "side" | "path">): Part[] {
  return path.reduce(
    (parts: Part[], index) => parts.flatMap(({ shapes }) => shapes.flatMap((shape) => partAt(shape, index) ?? [])),
    [form[side]!],
  );
}

function fittingForms(cursor: Cursor, node: UnaryNode | BinaryNode, place: Pick<Use, "side" | "path">): Form[] {
  const operand = (one: Node): Operand => ({ node: one, value: valueOf(cursor, one) });
  const [left, right] = [node.kind === "binary" ? operand(node.left) : undefined, operand(node.right)];
  const ranked = formsOf(node.operator.command!, node.kind).map((form) => {
    const misfit = misfitOfForm(form, left, right, ({ value }) => typeOf(value));
    // A list that is too short is still being typed.
    const fits = !misfit || misfit.lacks;
    const hasPlace = partsAt(form, { ...place, path: place.path.slice(0, 1) }).length > 0;
    return { form, fits, hasPlace, reach: misfit ? reachOf(misfit) : Number.MAX_SAFE_INTEGER };
  });
  ranked.sort((one, other) => +other.fits - +one.fits || +other.hasPlace - +one.hasPlace || other.reach - one.reach);
  return ranked.filter(({ fits }, index) => fits || index === 0).map(({ form }) => form);
}

/** Operators such as `+` are passed over: in the middle of a sum, the element that it makes is what matters. */
export function useAt(cursor: Cursor): Use | undefined {
  if (!cursor.unit) return undefined;
  const offset = cursor.offsetIn(cursor.unit.map)!;
  const node = nodesAt(cursor, offset).findLast(
    (one) => one.kind === "code" || ((one.kind === "unary" || one.kind === "binary") && /^\w/.test(one.operator.key)),
  );
  if ((node?.kind !== "unary" && node?.kind !== "binary") || !node.operator.command) return undefined;
  const { command } = node.operator;
  const onLeft = node.kind === "binary" && offset <= node.operator.start;
  const place = {
    side: onLeft ? "left" : "right",
    ...placeIn(onLeft ? node.left : node.right, cursor.unit.text, offset),
  } as const;
  const fitting = fittingForms(cursor, node, place);
  return fitting.length > 0 ? { command, forms: formsOf(command, node.kind), fitting, ...place } : undefined;
}
