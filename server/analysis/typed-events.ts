import type { GameEvent } from "../../runtime/catalog/model";
import type { Site } from "./facts";
import type { TypedList } from "./typed-lists";
import { isAny, unionOf } from "./types";

// What a plugin's types say that a CBA event passes.

export interface TypedEvent extends GameEvent {
  /** The plugin's call that says so. */
  readonly typedBy: string;
  /** It may pass more values than are listed. */
  readonly open: boolean;
}

export const isTyped = (event: GameEvent): event is TypedEvent => "typedBy" in event;

export type TypingSite = Site & { readonly takes: TypedList };

export const declares = ({ registrar }: Site): boolean => registrar.custom === true && registrar.action === "run";

/** A `cba.event` says all that an event passes, so with one the handlers' own types do not count. */
export function decisiveAmong(sites: readonly Site[]): TypingSite[] {
  const typing = sites.filter((site): site is TypingSite => site.takes !== undefined);
  return typing.some(declares) ? typing.filter(declares) : typing;
}

/** `raised` is what the raises pass, if all are known. A handler may take less than that. */
export function typedEvent(name: string, sites: readonly TypingSite[], raised: GameEvent | undefined): TypedEvent {
  const declared = sites.every(declares);
  const lists = [...sites.map(({ takes }) => takes.params), ...(raised && !declared ? [raised.params] : [])];
  const params = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, index) => {
    const here = sites.flatMap(({ takes }) => takes.params[index] ?? []);
    const types = here.map(({ type }) => type).filter((type) => declared || !isAny(type));
    const fallback = declared ? undefined : raised?.params[index];
    return {
      name: here[0]?.name ?? `value${index}`,
      type: types.length > 0 ? unionOf(types) : (fallback?.type ?? "Any"),
    };
  });
  return {
    family: "cba",
    name,
    summary: sites.map(({ takes }) => takes.comment).find(Boolean) ?? "An event of this project, raised through CBA.",
    params,
    shape: "array",
    uncertain: { about: "use", why: "Another mod may raise it too." },
    typedBy: sites[0]!.registrar.name,
    open: declared ? sites.some(({ takes }) => takes.rest) : !raised,
  };
}
