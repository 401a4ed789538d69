import { commandLink, entryOf, type Command, type Form, type Overload, type Part } from "../catalog/commands";
import { MUTATING } from "../catalog/commands/mutating";
import { callableCommands } from "./commands";
import { genericSignatures, lambdasOf, passesOperands } from "./lambda-declarations";
import { declareNamedTypes, label, operandType, resultType, typeScriptType, union } from "./type-text";

// The signatures of `sqf.*`: one for each form in the table, then those that take what is only known roughly.

const SIDES = ["left", "right"] as const;
type Side = (typeof SIDES)[number];

const within = (part: Part | undefined, whole: string | undefined): boolean =>
  part && whole ? part.shapes.every(({ type }) => whole.split("|").includes(type)) : !part && !whole;

const belongsTo = (form: Form, overload: Overload): boolean =>
  SIDES.every((side) => within(form[side], overload[side]));

const sideType = (command: Command, side: Side, part: Part): string =>
  operandType(part, passesOperands(command) ? undefined : lambdasOf(command, side));

/** A list has no name of its own, so it is called after what it holds. */
function operandName({ name, shapes }: Part): string {
  const items = shapes[0]!.items ?? [];
  if (name) return label(name);
  const names = items.map((item) => item.name);
  if (names.length !== 2 || names.includes("") || shapes[0]!.repeats) return "args";
  return `${names[0]}And${names[1]![0]!.toUpperCase()}${names[1]!.slice(1)}`;
}

function parameters(form: Form, typeOf: (side: Side, part: Part) => string): string {
  const clash = form.left && form.right && operandName(form.left) === operandName(form.right);
  return SIDES.flatMap((side) => {
    const part = form[side];
    return part ? `${clash ? side : operandName(part)}: ${typeOf(side, part)}` : [];
  }).join(", ");
}

function changesCopy({ name }: Command, form: Form): boolean {
  const changed = Object.hasOwn(MUTATING, name) ? form[MUTATING[name]!] : undefined;
  return Boolean(changed?.shapes.some(({ type }) => type !== "String"));
}

function deprecation({ name }: Command): string {
  const example = MUTATING[name] === "left" ? `myList ${name} \${operand}` : `${name} myList`;
  return (
    "@deprecated This changes only a copy, since arrays and hash maps cross by value. Use JavaScript's own methods, " +
    `or change it where the game keeps it: \`\` sqf\`${example}\` \`\`.`
  );
}

function describe(command: Command, form?: Form): string {
  const { summary, arguments: operands, effect, serverOnly, since } = entryOf(command);
  const version = form?.since ?? since;
  const later = SIDES.flatMap((side) => form?.[side]?.shapes ?? [])
    .flatMap(({ items = [] }) => items)
    .flatMap((item) => (item.since ? `\`${label(item.name)}\` since ${item.since}` : []));
  const facts = [
    summary,
    operands && (operands === "local" ? "Arguments must be local." : "Arguments may be remote."),
    effect && `The effect is ${effect}.`,
    serverOnly && "Server only.",
    version && `Since Arma 3 ${[version, ...later].join("; ")}.`,
    commandLink(command),
    form && changesCopy(command, form) && deprecation(command),
  ];
  return facts.filter(Boolean).join(" ").replaceAll("*/", "* /");
}

const hasShape = (part: Part | undefined): boolean => Boolean(part?.shapes.some(({ items }) => items));

/** Takes what fits no single form: an operand that may be for either of two, or a list with loosely typed elements. */
function roughSignature(command: Command, overload: Overload, forms: readonly Form[]): string | undefined {
  const listed = SIDES.filter((side) => forms.some((form) => hasShape(form[side])));
  if (listed.length === 0 && (forms.length < 2 || !overload.right)) return undefined;
  const generic = (side: Side): string => side[0]!.toUpperCase();
  const list = parameters(forms[0]!, (side) => {
    const wanted = union(forms.map((form) => sideType(command, side, form[side]!)));
    return listed.includes(side) ? `Plausible<${generic(side)}, ${wanted}>` : wanted;
  });
  const results = new Set(forms.map(({ returns }) => resultType(returns)));
  const generics = listed.length > 0 ? `<${listed.map((side) => `const ${generic(side)}`).join(", ")}>` : "";
  return `${generics}(${list}): ${results.size === 1 ? [...results][0] : typeScriptType(overload.returns, "out")}`;
}

function declareCommand(command: Command): string[] {
  const member = (signature: string, comment?: string): string =>
    `${comment ? `  /** ${comment} */\n` : ""}  ${JSON.stringify(command.name)}${signature};`;
  const groups = [...command.nular, ...command.unary, ...command.binary].map((overload) => ({
    overload,
    forms: entryOf(command).forms.filter((form) => belongsTo(form, overload)),
  }));
  const exact = [...new Set(groups.flatMap(({ forms }) => forms))].map((form) => {
    const list = parameters(form, (side, part) => sideType(command, side, part));
    return member(`(${list}): ${resultType(form.returns)}`, describe(command, form));
  });
  // An editor shows the first signature's description for one that has none.
  const rough = groups.flatMap(({ overload, forms }) => {
    const signature = roughSignature(command, overload, forms);
    if (!signature) return [];
    return member(signature, Object.hasOwn(MUTATING, command.name) ? describe(command, forms[0]) : undefined);
  });
  const generic = genericSignatures(command).map((signature) => member(signature, describe(command)));
  // A lambda's parameters are typed by the first signature that could take it, and `any` should find a plain one.
  return passesOperands(command) ? [...exact, ...generic, ...rough] : [...generic, ...exact, ...rough];
}

const BATCH = `  /**
   * Runs commands for every item of a list in one round trip, and gives what the lambda returns for each.
   * The commands of \`each\` run after the lambda, so it can only return their results or pass them to other commands.
   * @example sqf.batch(units, (unit, each) => ({ name: each.name(unit), position: each.getPosASL(unit) }))
   */
  "batch"<Item, Row extends [] | {} | null | void>(items: Iterable<Item> & object, describe: (item: Item, each: Omit<Sqf, "batch">, index: number) => Row): Row[];`;

export function declareSqf(): string {
  return [
    declareNamedTypes(),
    "export interface Sqf {",
    "  /** Runs SQF and gives its result. Each `${}` is passed as a value, never pasted into the code. A lambda becomes code. */",
    "  <T = Untyped>(code: TemplateStringsArray, ...values: (Value | CodeLambda)[]): T;",
    BATCH,
    ...callableCommands.flatMap(declareCommand),
    "}",
  ].join("\n");
}
