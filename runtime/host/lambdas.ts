import { inspect } from "node:util";
import { CodeSource, encodeValues, holdsLambda, mapLeaves } from "../wire/encode";
import { remoteCaller } from "./callers";
import type { Place } from "./code-places";
import { lambdaSource, requestOf, sourceWith } from "./code-requests";
import { KEPT_AS_A_VALUE, takesCodeAt, useOf, type Tie, type Use } from "./code-uses";
import type { Handler, HandlerTable, Lambda } from "./handler";
import { GameLeft, type Link } from "./link";
import type { Owner } from "./owner";
import { parametersRead } from "./reads";
import { isThenable, requireFitting } from "./results";

/** One request, and the lambdas among its values. */
interface Passing {
  readonly owner: Owner;
  readonly made: Map<Handler, Use>;
  /** What a lambda threw while the request ran, which its caller is to get. */
  failure?: { readonly error: unknown };
}

const MANY_KEPT = 10_000;

/** Lets lambdas stand for code in what plugins ask of the game. */
export class Lambdas {
  /** Nothing tells when the game drops a value, so one that is passed again must not cost another slot. */
  private readonly asValues = new WeakMap<Lambda, Handler>();
  private kept = 0;

  constructor(
    private readonly link: Link,
    private readonly handlers: HandlerTable,
  ) {}

  run(ownerNow: () => Owner, what: string, source: string, values: readonly unknown[]): unknown {
    if (!this.link.waiting || !holdsLambda(values)) return this.link.run(what, source, values);
    const request = requestOf(source);
    const passing: Passing = { owner: ownerNow(), made: new Map() };
    const ties = new Map<number, [Place, Tie, string[]]>();
    const { last } = this.handlers;
    let mayBeKept = false;
    try {
      const sent = values.map((value, index) =>
        mapLeaves(value, (leaf, path) => {
          if (typeof leaf !== "function") return leaf;
          const place = request?.places.get(index);
          const use = place && useOf(place, path, values);
          if (!use && request?.isCommand && !takesCodeAt(place!, path))
            throw new TypeError(`${what} takes no code where it was given a function.`);
          const { key } = this.handlerFor(leaf as Lambda, use ?? KEPT_AS_A_VALUE, passing);
          if (use?.tie) {
            if (!ties.has(place!.start)) ties.set(place!.start, [place!, use.tie, []]);
            ties.get(place!.start)![2].push(key);
          }
          return this.codeFor(key, leaf as Lambda, use ?? KEPT_AS_A_VALUE);
        }),
      );
      const tied = [...ties.values()];
      const places = tied.map(([place, tie]): [Place, Tie] => [place, tie]);
      if (request) sent.push(tied.map(([, { holder }, keys]) => [holder, keys]));
      // Other SQF than one command may have handed a lambda on before it failed.
      mayBeKept = !request?.isCommand;
      const result = this.link.run(what, request ? sourceWith(request, values.length, places) : source, sent);
      mayBeKept = true;
      if (passing.failure) throw passing.failure.error;
      return result;
    } catch (error) {
      mayBeKept ||= error instanceof GameLeft;
      throw passing.failure ? passing.failure.error : error;
    } finally {
      if (this.link.waiting) this.handlers.last = last;
      for (const [{ key }, { lasts }] of passing.made)
        if (lasts === "for the call" || !mayBeKept) this.handlers.forget(key);
    }
  }

  private codeFor(key: string, lambda: Lambda, use: Use): CodeSource | string {
    const read = this.handlers.observer || use.event?.shape === "nested" ? undefined : parametersRead(lambda);
    const source = lambdaSource(key, use, read ? read.lastIndexOf(true) + 1 : Infinity);
    return use.asText ? source : new CodeSource(source);
  }

  private handlerFor(lambda: Lambda, use: Use, passing: Passing): Handler {
    const { owner } = passing;
    const isKept = use.lasts !== "for the call";
    if (isKept && owner.unloaded) throw new Error("A lambda was given to the game after the plugin was unloaded.");
    const known = use === KEPT_AS_A_VALUE && this.asValues.get(lambda);
    if (known && known.owner === owner && this.handlers.isLive(known)) return known;

    const handler = this.handlers.add(owner, lambda, { once: use.lasts === "once" });
    // One that runs within the call is part of its caller's work, and so has the same remote caller.
    const caller = isKept ? undefined : remoteCaller();
    handler.title = use.title;
    handler.answer = (values): string | undefined => {
      try {
        const result = this.handlers.invoke(handler, use.event?.shape === "nested" ? [values] : values, caller);
        return encodeValues([this.resultOf(handler, use, result)]);
      } catch (error) {
        if (isKept) this.handlers.failed(handler, error);
        else passing.failure ??= { error };
        return undefined;
      }
    };
    passing.made.set(handler, use);
    if (use === KEPT_AS_A_VALUE) this.asValues.set(lambda, handler);
    if (isKept) this.count(handler);
    return handler;
  }

  private count(handler: Handler): void {
    handler.ended = (): void => void this.kept--;
    if (++this.kept !== MANY_KEPT) return;
    this.link.log.write(
      "warning",
      `The game now holds ${MANY_KEPT} lambdas, the last from plugin ${handler.owner.name}. One that is stored stays until the mission ends, so make it once and pass it again.`,
    );
  }

  /** In a list, by which the game tells nil from no answer. */
  private resultOf(handler: Handler, { title, result: wanted, event }: Use, result: unknown): [unknown] {
    if (isThenable(result)) {
      this.handlers.letRun(handler, result);
      if (wanted === "none" || wanted === "optional") return [undefined];
      throw new TypeError(`The ${title} cannot be async: the game needs its result at once.`);
    }
    if (wanted === "condition" && typeof (result ?? false) !== "boolean")
      throw new TypeError(`The ${title} must give true or false, and gave ${inspect(result, { depth: 1 })}.`);
    if (wanted === "condition") return [result ?? false];
    if (wanted === "none" || result === undefined || result === null) return [undefined];
    if (event?.returns) requireFitting(result, event);
    return [result];
  }
}
