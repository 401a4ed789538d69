import type { GameEvent } from "../../runtime/catalog/model";
import { passesUnknown } from "../../runtime/catalog/signature";
import type { Body, ParamList, Read, Use, Way } from "../analysis/facts";
import { paramAt, typeAt } from "../analysis/signatures";
import { isTyped } from "../analysis/typed-events";
import { overlaps, overloadsFor, unionOf, withArticle } from "../analysis/types";
import type { Finding, Severity } from "../text/finding";
import { locate } from "../text/location";
import { append, uniqueBy } from "../text/multimap";
import { arityFixes, filterFix, hasThisArgs, reorderFix } from "./param-fixes";
import { misplacedNames, positionsNamed } from "./param-names";
import { listed, severityFor, whatIsPassed } from "./wording";

/** A body, with what it may be passed. A fault counts only if it is one for all of `events`. */
export interface Handling {
  readonly way: Way;
  readonly body: Body;
  readonly events: readonly GameEvent[];
  /** Only what runs each time counts: the rest may be meant for another caller. */
  readonly always: boolean;
}

const subject = ({ name, path }: Read): string => name || `Index ${path.at(-1)}`;

export function isMissing(event: GameEvent, { path, by, optional, list }: Read, body: Body): boolean {
  const index = path.at(-1)!;
  // A lambda is held to the API's types, which list the parameters even where they are uncertain.
  const listKnown = list?.language === "typescript" ? !passesUnknown(event) : event.uncertain?.about !== "params";
  if (!listKnown || optional || (isTyped(event) && event.open)) return false;
  const items = path.length === 2 && !body.changed.includes(path[0]!) && event.params[path[0]!]?.items;
  if (items) return index >= items.length;
  if (event.shape === "bare" && event.uncertain?.about === "shape" && event.params[0]?.type === "Any") return false;
  if (path.length !== (event.shape === "nested" ? 2 : 1)) return false;
  if (event.shape === "bare" && by === "select" && event.uncertain?.about !== "shape") return true;
  return index >= event.params.length;
}

export function reportMissing(
  { way, body, events }: Handling,
  missing: readonly Read[],
  severity: Severity,
): Finding[] {
  return uniqueBy(missing, (read) => read.list ?? read).map((first) => {
    const reads = first.list ? missing.filter((read) => read.list === first.list) : [first];
    const inner = (event: GameEvent): GameEvent["params"] | undefined =>
      first.path.length === 2 ? event.params[first.path[0]!]?.items : undefined;
    const passed = Math.max(...events.map((event) => (inner(event) ?? event.params).length));
    const lead =
      first.path.at(-1)! < passed
        ? "_this is not an array here, so nothing can be selected from it."
        : `${listed(reads.map(subject))} ${reads.length > 1 ? "are" : "is"} never passed.`;
    const argsAt = first.path.length === 1 && way.args ? way.callback?.argsAt : undefined;
    const where = argsAt === undefined ? passed === 0 && hasThisArgs(way) && "_thisArgs" : `_this select ${argsAt}`;
    const advice = where ? ` The extra arguments are in ${where}.` : "";
    // A list that is too short is more likely the caller's slip.
    const removable = first.list && events[0]!.family !== "passed" && first.path.at(-1)! >= passed;
    return {
      code: "callback-arity",
      severity,
      message: `${lead} ${whatIsPassed(events)}${advice}`,
      location: locate({ ...first.at, end: reads.at(-1)!.at.end }),
      fixes: removable
        ? arityFixes(way, body, first.list!, passed, severity === "error" && !inner(events[0]!) && argsAt === undefined)
        : [],
    };
  });
}

const isChanged = ({ changed }: Body, path: readonly number[]): boolean =>
  path.length > 1 && changed.includes(path[0]!);

function actually(events: readonly GameEvent[], path: readonly number[]): string {
  const names = listed(
    events.flatMap((event) => paramAt(event, path)?.name ?? []),
    "or",
  );
  return `${names ? `${names}, ` : ""}${withArticle(unionOf(events.map((event) => typeAt(event, path))))}`;
}

export function checkFilters({ body, events, always }: Handling): (Finding & { index: number })[] {
  return body.reads.flatMap((read) => {
    const { expects, path } = read;
    if (
      !expects ||
      (always && read.guarded) ||
      isChanged(body, path) ||
      events.some((event) => overlaps(typeAt(event, path), expects.type))
    )
      return [];
    return {
      code: "param-type",
      severity: severityFor(events),
      message: `${subject(read)} expects ${withArticle(expects.type)} and is given ${actually(events, path)}. ${whatIsPassed(events)}`,
      location: locate(expects.at),
      fixes: filterFix(read, unionOf(events.map((event) => typeAt(event, path)))),
      index: path[0]!,
    } as const;
  });
}

export function accepts({ command, side, other }: Pick<Use, "command" | "side" | "other">, type: string): boolean {
  const [left, right] = side === "left" ? [type, other!] : [other, type];
  if (command.name === "==" || command.name === "!=") return overlaps(left!, right) || overlaps(other!, "Nothing");
  // The other operand is not judged: if it fits nothing, only this one's own type counts.
  const loose = side === "left" ? overloadsFor(command, type, "Any") : overloadsFor(command, other && "Any", type);
  const otherFits = side === "left" ? overloadsFor(command, "Any", right) : overloadsFor(command, left, "Any");
  return otherFits.length ? loose.some((overload) => otherFits.includes(overload)) : loose.length > 0;
}

export function checkUses({ body, events, always }: Handling, reported: readonly number[]): Finding[] {
  const wrong = body.uses.filter(
    (use) =>
      !(always && use.guarded) &&
      !isChanged(body, use.path) &&
      !body.tested.includes(use.path[0]!) &&
      !reported.includes(use.path[0]!) &&
      events.every((event) => !accepts(use, typeAt(event, use.path))),
  );
  return uniqueBy(wrong, (use) => use.path.join()).map((use) => ({
    code: "param-type",
    severity: "warning",
    message: `This is ${actually(events, use.path)}, which ${use.command.name} cannot take here. ${whatIsPassed(events)}`,
    location: locate(use.at),
  }));
}

export function checkOrder({ body, events }: Handling): Finding[] {
  if (events.some((event) => event.uncertain?.about === "params")) return [];
  const groups = new Map<ParamList | number, Read[]>();
  for (const read of body.reads) if (read.name) append(groups, read.list ?? read.path.length, read);
  return [...groups.values()].flatMap((reads): Finding | Finding[] => {
    const { list, path } = reads[0]!;
    const names = new Map(reads.map((read) => [read.path.at(-1)!, read.name!]));
    const event = events[0]!;
    if (events.every(({ shape }) => shape === "nested") && path.length === 1) {
      const flat = [...names].filter(([index, name]) => positionsNamed(event, name).includes(index));
      if (flat.length < 2) return [];
      const message = `These are the names of one part's values, and each gets a whole part. ${whatIsPassed(events)}`;
      return { code: "param-type", severity: "warning", message, location: locate(reads[0]!.at) };
    }
    const fits = (one: GameEvent): boolean => path.length === (one.shape === "nested" ? 2 : 1);
    if (!events.every((one) => fits(one) && misplacedNames(one, names).length > 0)) return [];
    const misplaced = misplacedNames(event, names);
    const gets = misplaced
      .slice(0, 4)
      .map(({ index }) => `${names.get(index)} gets ${event.params[index]?.name ?? "nothing"}`);
    const first = reads.find((read) => read.path.at(-1) === misplaced[0]!.index)!;
    const last = list ? reads.find((read) => read.path.at(-1) === misplaced.at(-1)!.index)! : first;
    return {
      code: "param-order",
      severity: "warning",
      message: `The names are out of order: ${gets.join(", ")}. ${whatIsPassed(events)}`,
      location: locate({ ...first.at, end: last.at.end }),
      fixes: list ? reorderFix(body, list, event) : [],
    };
  });
}
