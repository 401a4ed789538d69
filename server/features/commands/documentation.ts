import {
  commandLink,
  entryOf,
  type Command,
  type Entry,
  type Form,
  type Part,
} from "../../../runtime/catalog/commands";
import { partText } from "../../../runtime/catalog/commands/notation";
import { uniqueBy } from "../../text/multimap";
import { codeBlock, plainText } from "../documentation";

/** A hover is about this wide. */
const WIDTH = 90;

/** The elements of an operand that is written as a list, and `...` if the last one repeats. */
export function elementsOf({ name, shapes: [shape] }: Part): (Part | "...")[] | undefined {
  return name ? undefined : [...shape!.items!, ...(shape!.repeats ? ["..." as const] : [])];
}

export const resultText = ({ returns }: Form): string => ` -> ${returns.replace(/@[\d.]+/g, "")}`;

export const formText = (name: string, form: Form): string =>
  [form.left && partText(form.left), name, form.right && partText(form.right)].filter(Boolean).join(" ") +
  resultText(form);

const sinceNote = (since: string | undefined): string => (since ? `  (since ${since})` : "");

/** A long list, or one that has grown over the versions, gets a line for each element. */
function formLines(name: string, form: Form): string {
  const text = formText(name, form);
  const elements = form.right && elementsOf(form.right);
  if (!elements || (text.length <= WIDTH && elements.every((one) => one === "..." || !one.since)))
    return text + sinceNote(form.since);
  const rows = elements.map((one) => `  ${one === "..." ? one : partText(one) + sinceNote(one.since)}\n`);
  const left = form.left ? `${partText(form.left)} ` : "";
  return `${left}${name} [\n${rows.join("")}]${resultText(form)}${sinceNote(form.since)}`;
}

/** Where the command may run and what it reaches, as sentences. */
export function localityOf({ arguments: operands, effect, serverOnly }: Entry): string[] {
  return [
    serverOnly && "Server only.",
    operands && (operands === "local" ? "Arguments must be local." : "Arguments may be remote."),
    effect && (effect === "local" ? "The effect is local." : "The effect is global."),
  ].filter((note) => typeof note === "string");
}

/** The closed sets of strings in a part, as paragraphs. */
export function choicesOf(parts: readonly (Part | undefined)[]): string[] {
  const shapes = parts.flatMap((part) => part?.shapes ?? []);
  const all = [...shapes, ...shapes.flatMap(({ items = [] }) => items.flatMap((item) => item.shapes))];
  return uniqueBy(all, ({ written }) => written).flatMap(({ written, choices }) =>
    choices ? `${written}: ${choices.map((choice) => `\`"${choice}"\``).join(", ")}` : [],
  );
}

export function documentCommand(command: Command): string {
  const entry = entryOf(command);
  const { summary, since, forms } = entry;
  const footer = [...localityOf(entry), since && `Since Arma 3 ${since}.`, `[Wiki](${commandLink(command)})`];
  return [
    codeBlock(forms.map((form) => formLines(command.name, form)).join("\n"), "text"),
    plainText(summary),
    ...choicesOf(forms.flatMap(({ left, right }) => [left, right])),
    footer.filter(Boolean).join(" "),
  ]
    .filter(Boolean)
    .join("\n\n");
}
