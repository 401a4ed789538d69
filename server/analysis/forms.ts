import { entryOf, type Command, type Form, type Part, type Shape } from "../../runtime/catalog/commands";
import type { ArrayNode, Node } from "../syntax/sqf/tree";
import { cached } from "../text/multimap";
import type { Value } from "./facts";
import { basesOf, overlaps } from "./types";

// Lays a command's operands against its forms, for the checks and for the editor.

/** An operand or one of its elements, as written and as understood. */
export interface Operand {
  readonly node: Node;
  readonly value: Value;
}

export type TypeOf = (operand: Operand) => string;

/** The first place at which a form stops fitting. */
export interface Misfit {
  /** The value of the wrong type or, with `lacks`, the list that ends before `part`. */
  readonly operand: Operand;
  readonly part: Part;
  readonly lacks: boolean;
  /** The list that `part` is an element of. */
  readonly list?: Shape;
}

const knownForms = { unary: new Map<Command, Form[]>(), binary: new Map<Command, Form[]>() };

export const formsOf = (command: Command, kind: "unary" | "binary"): readonly Form[] =>
  cached(knownForms[kind], command, () =>
    entryOf(command).forms.filter(({ left, right }) => kind === (left ? "binary" : right ? "unary" : "nular")),
  );

export const partAt = ({ items = [], repeats }: Shape, index: number): Part | undefined =>
  items[index] ?? (repeats ? items.at(-1) : undefined);

/** The form that fitted for longest is most likely the one that was meant. */
export const reachOf = ({ operand: { node }, lacks }: Misfit): number => (lacks ? node.end : node.start);

/** A macro that is not known, or a `format` placeholder, can stand for any number of elements. */
const maySpread = (node: Node): boolean =>
  node.kind === "unknown" || (node.kind === "variable" && /^[A-Z][A-Z\d_]+$/.test(node.name));

/** Inside a list, the game often takes an object for a plain position, or a control for its idc, without saying so. */
const standsIn = (type: string, { name }: Part, { written }: Shape): boolean =>
  name === "idc" ? overlaps(type, "Control") : /^Position(2D|3D)?$/.test(written) && overlaps(type, "Object|Group");

/** A position is an array, but none of objects. */
const refusesPosition = (type: string, { items }: Shape): boolean =>
  items !== undefined &&
  /^(Position.D|Vector3)$/.test(type) &&
  items[0]?.shapes.every((first) => !overlaps(first.type, "Number")) === true;

function misfitOfList(operand: Operand, array: ArrayNode, list: Shape, typeOf: TypeOf): Misfit | undefined {
  const values = operand.value.kind === "array" ? operand.value.items : [];
  for (let index = 0; index < values.length; index++) {
    const node = array.items[index]!;
    const part = partAt(list, index);
    if (!part || maySpread(node)) return undefined;
    const misfit = misfitOf({ node, value: values[index]! }, part, typeOf, list);
    if (misfit) return misfit;
  }
  const part = list.items![array.items.length];
  // An empty position or colour is how many commands are told to use none.
  const isNone = array.items.length === 0 && !list.written.startsWith("[");
  return part && !part.optional && array.closed && !isNone ? { operand, part, lacks: true, list } : undefined;
}

function misfitOf(operand: Operand, part: Part, typeOf: TypeOf, list?: Shape): Misfit | undefined {
  const first = part.shapes[0]!;
  if (first.type === "Any") return undefined;
  const type = typeOf(operand);
  if (type === "Any" || (type === first.type && !first.items) || basesOf(type).includes("Nothing")) return undefined;
  const { node } = operand;
  let furthest: Misfit | undefined;
  for (const shape of part.shapes) {
    if (!overlaps(type, shape.type) || refusesPosition(type, shape)) {
      if (list && standsIn(type, part, shape)) return undefined;
      continue;
    }
    const misfit = shape.items && node.kind === "array" ? misfitOfList(operand, node, shape, typeOf) : undefined;
    if (!misfit) return undefined;
    if (!furthest || reachOf(misfit) > reachOf(furthest)) furthest = misfit;
  }
  return furthest ?? { operand, part, lacks: false, list };
}

/** Nothing if the form may take these operands. Only a list that is written in place is looked into. */
export const misfitOfForm = (
  form: Form,
  left: Operand | undefined,
  right: Operand,
  typeOf: TypeOf,
): Misfit | undefined => (left && misfitOf(left, form.left!, typeOf)) ?? misfitOf(right, form.right!, typeOf);
