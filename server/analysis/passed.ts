import type { GameEvent, Param } from "../../runtime/catalog/model";
import type { Site, Value, Way } from "./facts";
import { constantOf } from "./strings";
import { basesOf, isAny, unionOf } from "./types";
import { countOf, exactItemsOf } from "./values";

// The `_this` that a script makes itself, in the form in which the catalog gives an event's.

type TypeOf = (value: Value) => string;

function paramsOf(args: Value, typeOf: TypeOf): Param[] | undefined {
  const names = args.kind === "array" ? args.names : undefined;
  return exactItemsOf(args)?.map((item, index) => ({
    name: names?.[index]?.slice(1) ?? `value${index}`,
    type: typeOf(item),
  }));
}

/** Nothing unless the arguments are a list that is written in place, or certainly no list. */
export function passedEvent({ args, registrar }: Way, typeOf: TypeOf): GameEvent | undefined {
  const passing = (params: Param[], shape: GameEvent["shape"]): GameEvent => ({
    family: "passed",
    name: registrar?.name ?? "The call",
    summary: "What the script passes to this code.",
    params,
    shape,
  });
  const params = args ? paramsOf(args, typeOf) : [];
  if (params) return passing(params, "array");
  const type = typeOf(args!);
  if (isAny(type) || basesOf(type).includes("Array")) return undefined;
  return passing([{ name: "value", type }], "bare");
}

/** A callback's `_this`, with what this site gives as its arguments. */
export function withArguments(event: GameEvent, { args, callback }: Site, typeOf: TypeOf): GameEvent {
  const index = callback?.argsAt;
  if (index === undefined || !args) return event;
  const given = { name: event.params[index]!.name, type: typeOf(args), items: paramsOf(args, typeOf) };
  return { ...event, params: event.params.with(index, given) };
}

/** A mod's own CBA event passes as many values as its fullest raise, provided that every raise is known. */
export function raisedEvent(name: string, raises: readonly Site[], typeOf: TypeOf): GameEvent[] {
  const counts = raises.map(({ args }) => countOf(args));
  if (!raises.some((site) => constantOf(site.name) !== undefined) || counts.includes(undefined)) return [];
  const length = Math.max(...(counts as number[]));
  const lists = raises.map(({ args }) => args && paramsOf(args, typeOf));
  const params = Array.from({ length }, (_, index) => ({
    name: `value${index}`,
    type: unionOf(lists.map((list) => list?.[index]?.type ?? "Any")),
  }));
  const uncertain = { about: "use", why: "Another mod may raise it too." } as const;
  return [
    {
      family: "cba",
      name,
      summary: "An event of this project, raised through CBA.",
      params,
      shape: "array",
      uncertain,
    },
  ];
}
