import type { Command, Form } from "../../../runtime/catalog/commands";
import { typeText } from "../../../runtime/catalog/commands/notation";
import type { Node } from "../../syntax/sqf/tree";
import { LIMITS } from "../../text/limits";
import type { Fault } from "../facts";
import { formsOf, misfitOfForm, reachOf, type Misfit, type Operand, type TypeOf } from "../forms";
import { basesOf, overlaps, unionOf } from "../types";
import { typeOf } from "../values";
import { localsBehind, settledIn } from "./local-types";
import type { Operation } from "./operation";
import { isNewer, recordFormVersion } from "./versions";

// Judges a command's operands while the tree is at hand, so that only the rare fault has to be kept.

const walkersType: TypeOf = ({ value }) => typeOf(value);

const isLiteral = ({ kind }: Node): boolean =>
  kind === "number" || kind === "string" || kind === "array" || kind === "code";

/** The table lists the types that can be compared, and both sides must have the same one. */
function misfitOfComparison({ right: part }: Form, left: Operand, right: Operand, type: TypeOf): Misfit | undefined {
  const [one, other] = [type(left), type(right)];
  if (overlaps(one, other) || [...basesOf(one), ...basesOf(other)].includes("Nothing")) return undefined;
  const shapes = part!.shapes.filter((shape) => overlaps(shape.type, one));
  return { operand: right, part: { ...part!, shapes }, lacks: false };
}

function misfitOf(
  key: string,
  form: Form,
  left: Operand | undefined,
  right: Operand,
  type: TypeOf,
): Misfit | undefined {
  const misfit = misfitOfForm(form, left, right, type);
  return misfit ?? (key === "==" || key === "!=" ? misfitOfComparison(form, left!, right, type) : undefined);
}

function faultOf(operation: Operation, command: Command, misfits: readonly Misfit[], left?: Operand): Fault {
  const { walker, scope, node } = operation;
  const worst = misfits.reduce((one, other) => (reachOf(other) > reachOf(one) ? other : one));
  const { operand, part, lacks, list } = worst;
  const alike = misfits.filter((one) => one.operand.node === operand.node && one.lacks === lacks);
  const side = operand.node.start < node.operator.start ? "left" : "right";
  // With another left operand, some form might take the right one.
  const dependsOnLeft = left && side === "right" && (alike.length < misfits.length || /^[=!]=$/.test(command.name));
  const blamed = [...misfits.map((one) => one.operand.node), ...(dependsOnLeft ? [left.node] : [])];
  const locals = scope.place.loop ? blamed.flatMap(localsBehind) : [];
  return {
    command,
    at: walker.span(operand.node),
    whole: walker.span(node),
    side,
    wanted: unionOf(alike.map((one) => typeText(one.part))),
    given: lacks ? undefined : typeOf(operand.value),
    element: list && { name: part.name, list },
    after: dependsOnLeft && !list ? typeOf(left.value) : undefined,
    certain: !list && blamed.every(isLiteral),
    unlessSet: locals.map((key) => ({ body: scope.body, key, count: scope.body.locals.get(key) })),
  };
}

/** Whether the game may read this use in another way than the parser did, or never get to it. */
function isDoubtful({ walker, scope, node }: Operation): boolean {
  const { name, start, end } = node.operator;
  const { map } = walker.span(node);
  // `LOG("text")`, with the header that defines it missing, is no logarithm.
  if (node.kind === "unary" && /^[A-Z]+$/.test(name) && node.end > node.right.end) return true;
  // A macro that tests its argument's type has a branch for each, and all but one are dead.
  return scope.place.guard !== undefined && !map.isTyped(start, end);
}

/** In a string that is put together, the `if` of a `then` may have run into the unknown text before it. */
const lostItsKeyword = ({ side, wanted, at }: Fault): boolean =>
  side === "left" && wanted.endsWith("Type") && at.map.quotes !== "";

/** What a faulty command gives is not known, so it is not blamed in turn. */
const echoes = ({ at }: Fault, before: Fault | undefined): boolean =>
  before?.whole.map === at.map && before.whole.start === at.start && before.whole.end === at.end;

function recordFault(operation: Operation, forms: readonly Form[], left: Operand | undefined, right: Operand): void {
  const { walker, scope, node } = operation;
  const { faults } = walker.recorder.facts;
  if (faults.length >= LIMITS.mentions || isDoubtful(operation)) return;
  const misfits = forms.flatMap((form) => misfitOf(node.operator.key, form, left, right, settledIn(scope)) ?? []);
  const fault = misfits.length === forms.length && faultOf(operation, node.operator.command!, misfits, left);
  if (fault && !lostItsKeyword(fault) && !echoes(fault, faults.at(-1))) faults.push(fault);
}

/** `judged` is false for a command whose operands have a rule of their own. */
export function recordOperands(operation: Operation, judged: boolean): void {
  const { node, scope } = operation;
  const { command, key } = node.operator;
  if (!command) return;
  const left = node.kind === "binary" ? { node: node.left, value: operation.left! } : undefined;
  const right = { node: node.right, value: operation.right };
  const forms = formsOf(command, node.kind);
  const fitting = (type: TypeOf): Form[] => forms.filter((form) => !misfitOf(key, form, left, right, type));
  // What the walker knows is at hand. Whether it can be relied on is asked only when something would follow from it.
  const likely = fitting(walkersType);
  if (isNewer(operation, likely)) recordFormVersion(operation, fitting(settledIn(scope)));
  if (judged && forms.length > 0 && likely.length === 0) recordFault(operation, forms, left, right);
}
