import { LISTS } from "./lists";
import { engineType, formTexts, split, versionOf } from "./notation";

/** The operands as a whole, as the engine tells them apart. Nular with neither, unary with only `right`, binary with both. */
export interface Overload {
  readonly left?: string;
  readonly right?: string;
  readonly returns: string;
  readonly since?: string;
}

const union = (members: readonly string[]): string => [...new Set(members)].join("|");

/** The same few types make up most of the table's lines. */
function remembered(work: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => known.get(text) ?? known.set(text, work(text)).get(text)!;
}

const wholeType = remembered((type) => union(split(type, "|").map(engineType)));

const operandType = (operand: string | undefined): string | undefined =>
  operand && (operand.startsWith("[") ? "Any[]" : wholeType(operand.slice(operand.indexOf(" ") + 1)));

/** A result keeps the type of its elements when it is written as `Object[]` or as a position. */
const resultType = remembered((type) =>
  union(
    split(type, "|").map((one) => {
      if (/^(Position2D|Vector3)$/.test(one)) return one;
      if (one.startsWith("Position")) return "Position3D";
      return /^\w+\[\]$/.test(one) && !(one.slice(0, -2) in LISTS) ? one : engineType(one);
    }),
  ),
);

const SLOTS = ["returns", "right", "left"] as const;

const sameType = (one: string | undefined, other: string | undefined): boolean =>
  one === other || (one?.length === other?.length && one!.split("|").sort().join() === other!.split("|").sort().join());

const older = (one: string | undefined, other: string | undefined): string | undefined =>
  one && other && (Number(one) <= Number(other) ? one : other);

/** Joins those that differ in one slot alone, so that a value of either type finds an overload. */
function joined(overloads: readonly Overload[], slot: (typeof SLOTS)[number]): Overload[] {
  const kept: Overload[] = [];
  for (const overload of overloads) {
    const type = overload[slot];
    const index = kept.findIndex(
      (one) => !one[slot] === !type && SLOTS.every((other) => other === slot || sameType(one[other], overload[other])),
    );
    // The halves of `for`, `while` and their kin are no values, so each keeps its own.
    const twin = type?.endsWith("Type") && type !== kept[index]?.[slot] ? undefined : kept[index];
    if (!twin) kept.push(overload);
    else if (type)
      kept[index] = {
        ...twin,
        [slot]: union(`${twin[slot]}|${type}`.split("|")),
        since: older(twin.since, overload.since),
      };
  }
  return kept;
}

export function overloadsOf(entry: string): Overload[] {
  const since = versionOf(entry);
  const overloads = formTexts(entry).map((form): Overload => ({
    left: operandType(form.left),
    right: operandType(form.right),
    returns: resultType(form.returns),
    since: form.since ?? since,
  }));
  return overloads.length === 1 ? overloads : SLOTS.reduce(joined, overloads);
}
