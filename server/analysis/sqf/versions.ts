import { entryOf, type Command, type Form, type Part } from "../../../runtime/catalog/commands";
import type { Node, Operator } from "../../syntax/sqf/tree";
import type { Novelty } from "../facts";
import { leftNode, type Operation, type Walk } from "./operation";

// Notes, for each command, the use in this file that needs the newest game.

/** No codebase asks for less than the game's release. */
const RELEASE = 1;

type Need = Omit<Novelty, "at">;

const exceeds = ({ recorder }: Walk, command: Command, since: number): boolean =>
  since > RELEASE && since > (recorder.facts.novelties.get(command)?.since ?? 0);

function record(walker: Walk, operator: Operator, need: Need): void {
  if (exceeds(walker, operator.command!, need.since))
    walker.recorder.facts.novelties.set(operator.command!, { at: walker.span(operator), ...need });
}

const needOfCommand = (command: Command): Need => ({ since: Number(entryOf(command).since ?? 0), what: "command" });

const newest = new Map<Command, number>();

/** The most that any use of the command can need. For most commands that settles it. */
function newestOf(command: Command): number {
  let version = newest.get(command);
  if (version === undefined) {
    const { since, forms } = entryOf(command);
    const elements = forms.flatMap(({ left, right }) => [left, right].flatMap((part) => part?.shapes[0]!.items ?? []));
    version = Math.max(Number(since ?? 0), ...[...forms, ...elements].map((one) => Number(one.since ?? 0)));
    newest.set(command, version);
  }
  return version;
}

function withElements(need: Need, part: Part | undefined, node: Node | undefined): Need {
  const items = node?.kind === "array" ? part?.shapes[0]!.items?.slice(0, node.items.length) : undefined;
  for (const { since, name } of items ?? [])
    if (since && Number(since) > need.since) need = { since: Number(since), what: "element", element: name };
  return need;
}

/** Of the forms that may be meant, the oldest counts. */
function needOf(operation: Operation, forms: readonly Form[]): Need {
  const { operator, right } = operation.node;
  const own = needOfCommand(operator.command!);
  let least: Need | undefined;
  for (const form of forms) {
    const whole: Need = form.since ? { since: Number(form.since), what: "form" } : own;
    const need = withElements(withElements(whole, form.left, leftNode(operation)), form.right, right);
    if (!least || need.since < least.since) least = need;
  }
  return least ?? own;
}

/** Whether a use in one of these forms needs a newer game than the file's earlier uses of the command. */
export function isNewer(operation: Operation, forms: readonly Form[]): boolean {
  const command = operation.node.operator.command!;
  return (
    exceeds(operation.walker, command, newestOf(command)) &&
    exceeds(operation.walker, command, needOf(operation, forms).since)
  );
}

export function recordFormVersion(operation: Operation, forms: readonly Form[]): void {
  record(operation.walker, operation.node.operator, needOf(operation, forms));
}

/** For a command without operands. */
export function recordVersion(walker: Walk, operator: Operator): void {
  const overload = operator.command?.nular[0];
  if (overload?.since) record(walker, operator, { since: Number(overload.since), what: "command" });
}
