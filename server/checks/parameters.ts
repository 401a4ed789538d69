import type { GameEvent } from "../../runtime/catalog/model";
import { passesUnknown } from "../../runtime/catalog/signature";
import type { Body, ParamList, Read, Site, Use } from "../analysis/facts";
import { paramAt, typeAt } from "../analysis/flow";
import { overlaps, overloadsFor, unionOf, withArticle } from "../analysis/types";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { append, uniqueBy } from "../text/multimap";
import { arityFixes, filterFix, reorderFix } from "./param-fixes";
import { misplacedNames, positionsNamed } from "./param-names";
import { listed, severityFor, whatIsPassed } from "./wording";

/** A body, with everything that is known to run it. A fault counts only if it is one for all of them. */
export interface Handling {
  readonly site: Site;
  readonly body: Body;
  readonly events: readonly GameEvent[];
  /** How many values each other caller passes, where known. */
  readonly calls: readonly (number | undefined)[];
}

const subject = ({ name, path }: Read): string => name || `Index ${path.at(-1)}`;

function isMissing(event: GameEvent, { path, by, optional, list }: Read): boolean {
  const index = path.at(-1)!;
  // A lambda is held to the API's types, which list the parameters even where they are uncertain.
  const listKnown = list?.language === "typescript" ? !passesUnknown(event) : event.uncertain?.about !== "params";
  if (!listKnown || optional) return false;
  if (path.length !== (event.shape === "nested" ? 2 : 1)) return false;
  if (event.shape === "bare" && by === "select" && event.uncertain?.about !== "shape") return true;
  return index >= event.params.length;
}

function checkArity({ site, body, events, calls }: Handling): Finding[] {
  const missing = body.reads.filter(
    (read) =>
      events.every((event) => isMissing(event, read)) &&
      calls.every((count) => count !== undefined && count <= read.path[0]!),
  );
  const severity = severityFor(events);
  return uniqueBy(missing, (read) => read.list ?? read).map((first) => {
    const reads = first.list ? missing.filter((read) => read.list === first.list) : [first];
    const passed = Math.max(...events.map((event) => event.params.length));
    const lead =
      first.path.at(-1)! < passed
        ? "_this is not an array here, so nothing can be selected from it."
        : `${listed(reads.map(subject))} ${reads.length > 1 ? "are" : "is"} never passed.`;
    const advice =
      site.args && passed === 0 && site.registrar.magic?.includes("_thisArgs")
        ? " The extra arguments are in _thisArgs."
        : "";
    return {
      code: "callback-arity",
      severity,
      message: `${lead} ${whatIsPassed(events)}${advice}`,
      location: locate({ ...first.at, end: reads.at(-1)!.at.end }),
      fixes: first.list ? arityFixes(site, body, first.list, passed, severity === "error") : [],
    };
  });
}

function actually(events: readonly GameEvent[], path: readonly number[]): string {
  const names = listed(
    events.flatMap((event) => paramAt(event, path)?.name ?? []),
    "or",
  );
  return `${names ? `${names}, ` : ""}${withArticle(unionOf(events.map((event) => typeAt(event, path))))}`;
}

function checkFilters({ body, events }: Handling): (Finding & { index: number })[] {
  return body.reads.flatMap((read) => {
    const { expects, path } = read;
    if (!expects || events.some((event) => overlaps(typeAt(event, path), expects.type))) return [];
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

function accepts({ command, side, other }: Use, type: string): boolean {
  const [left, right] = side === "left" ? [type, other!] : [other, type];
  if (command.name === "==" || command.name === "!=") return overlaps(left!, right) || overlaps(other!, "Nothing");
  // The other operand is not judged: if it fits nothing, only this one's own type counts.
  const loose = side === "left" ? overloadsFor(command, type, "Any") : overloadsFor(command, other && "Any", type);
  const otherFits = side === "left" ? overloadsFor(command, "Any", right) : overloadsFor(command, left, "Any");
  return otherFits.length ? loose.some((overload) => otherFits.includes(overload)) : loose.length > 0;
}

function checkUses({ body, events, calls }: Handling, reported: readonly number[]): Finding[] {
  if (calls.length > 0) return [];
  const wrong = body.uses.filter(
    (use) =>
      ![...body.tested, ...reported].includes(use.path[0]!) &&
      events.every((event) => !accepts(use, typeAt(event, use.path))),
  );
  return uniqueBy(wrong, (use) => use.path.join()).map((use) => ({
    code: "param-type",
    severity: "warning",
    message: `This is ${actually(events, use.path)}, which ${use.command.name} cannot take here. ${whatIsPassed(events)}`,
    location: locate(use.at),
  }));
}

function checkOrder({ body, events, calls }: Handling): Finding[] {
  if (calls.length > 0 || events.some((event) => event.uncertain?.about === "params")) return [];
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

/** Judges what a body takes out of `_this`. */
export function checkParameters(handling: Handling): Finding[] {
  if (handling.body.flexible) return [];
  const filters = checkFilters(handling);
  const order = checkOrder(handling);
  // Names out of order explain any misuse of their values.
  const uses =
    order.length > 0
      ? []
      : checkUses(
          handling,
          filters.map(({ index }) => index),
        );
  return [...checkArity(handling), ...filters, ...order, ...uses];
}
