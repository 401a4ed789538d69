import type { GameEvent, Param } from "../../runtime/catalog/model";
import { HOLE } from "../syntax/characters";
import { LIMITS } from "../text/limits";
import type { Span } from "../text/location";
import type { Catalog } from "./catalog";
import type { Body, Definition, Reference, Site } from "./facts";
import { countOf } from "./sqf/calls";
import { EACH_ELEMENT } from "./sqf/control-flow";
import { constantOf, isStringValue, patternOf } from "./strings";
import { basesOf, elementOf, isAny, unionOf, UNIT } from "./types";
import { optionsOf, typeOf, UNKNOWN, type Value } from "./values";

/** The rest of the project, as one file sees it. */
export interface ProjectView {
  readonly catalog: Catalog;
  definitions(key: string): readonly Definition[];
  references(key: string): readonly Reference[];
  referencesToScript(path: string): readonly Reference[];
  /** The sites of a mod's own event. Those whose name is built at run time are under `HOLE`. */
  customSites(name: string): readonly Site[];
  script(path: string, from: string): Body | undefined;
}

export interface EventName {
  readonly text: string;
  readonly at: Span;
  /** False when the variable that holds it may have been given another by now. */
  readonly certain: boolean;
}

/** Everything that runs a body. */
export interface Users {
  /** The handlers whose `_this` reaches it. */
  readonly sites: readonly Site[];
  /** For each other caller, how many values it passes, if that is known. */
  readonly calls: readonly (number | undefined)[];
}

interface Handled {
  readonly events: GameEvent[];
  readonly unknown: boolean;
}

const FAMILIES_OF_TYPE: Readonly<Record<string, readonly string[]>> = {
  [UNIT]: ["object", "edenObject", "mp"],
  Object: ["object", "curator", "projectile", "edenObject", "mp"],
  Projectile: ["projectile", "object", "mp"],
  Group: ["group"],
  Control: ["control"],
  Display: ["display"],
  Namespace: ["mission"],
};

const MOST_DEPTH = 40;

export const familiesOfType = (type: string): readonly string[] =>
  FAMILIES_OF_TYPE[type] ?? type.split("|").flatMap((one) => FAMILIES_OF_TYPE[one] ?? []);

/** The parameter that a path into `_this` leads to. */
export function paramAt(event: GameEvent, path: readonly number[]): Param | undefined {
  if (event.shape === "nested") return path.length === 2 ? event.params[path[1]!] : undefined;
  return path.length === 1 ? event.params[path[0]!] : undefined;
}

export function typeAt(event: GameEvent, path: readonly number[]): string {
  if (event.uncertain && event.uncertain.about !== "result" && event.uncertain.about !== "use") return "Any";
  if (event.shape === "nested" && path.length === 1) return "Any[]";
  if (event.shape === "array" && path.length === 2) return elementOf(typeAt(event, path.slice(0, 1)));
  return (path[0] === EACH_ELEMENT && event.shape !== "nested" ? undefined : paramAt(event, path)?.type) ?? "Any";
}

const lambdaForms = new WeakMap<GameEvent, GameEvent>();

/** A lambda gets a bare value as its one parameter, and all the parts of a nested one as that. */
function forLambda(event: GameEvent): GameEvent {
  if (event.shape !== "bare" && event.shape !== "nested") return event;
  const params = event.shape === "bare" ? event.params : [{ name: "parts", type: "Any[][]" }];
  return lambdaForms.get(event) ?? lambdaForms.set(event, { ...event, shape: "array", params }).get(event)!;
}

/** Follows values and calls across files. Each answer is worked out once, so use a new one after any change. */
export class Flow {
  private readonly knownEvents = new Map<Site, readonly GameEvent[]>();
  private readonly knownUsers = new Map<Body, Users>();
  private readonly knownHandled = new Map<Body, Handled>();
  private depth = 0;

  constructor(readonly project: ProjectView) {}

  /** The same project, but with this site naming these events. */
  assuming(site: Site, events: readonly GameEvent[]): Flow {
    const flow = new Flow(this.project);
    flow.knownEvents.set(site, events);
    return flow;
  }

  /** What the value can be, with globals and scripts looked up. */
  resolve(value: Value, seen = new Set<string>()): Value[] {
    return optionsOf(value).flatMap((option): Value[] => {
      if (option.kind === "file") {
        const body = this.project.script(option.path, option.from);
        return [body ? { kind: "code", body } : UNKNOWN];
      }
      if (option.kind !== "global") return [option];
      if (seen.has(option.key)) return [];
      const definitions = seen.add(option.key).size > MOST_DEPTH ? [] : this.project.definitions(option.key);
      return definitions.length ? definitions.flatMap((definition) => this.resolve(definition.value, seen)) : [UNKNOWN];
    });
  }

  bodies(value: Value): Body[] {
    return this.resolve(value).flatMap((option) => (option.kind === "code" ? [option.body] : []));
  }

  /** The bodies that get the event's `_this`: the handler, and whatever it hands that on to. */
  reach(site: Site): Body[] {
    const reached = new Set(site.handler ? this.bodies(site.handler) : []);
    for (const body of reached) {
      if (reached.size > LIMITS.followedFunctions) break;
      if (!body.flexible) for (const callee of body.forwards) for (const next of this.bodies(callee)) reached.add(next);
    }
    return [...reached];
  }

  /** Whether the handler's code was found, together with each function or script that it hands `_this` on to by name. */
  isResolved(site: Site): boolean {
    const bodies = this.bodies(site.handler ?? UNKNOWN);
    const named = bodies.flatMap((body) => body.forwards).filter(({ kind }) => kind === "global" || kind === "file");
    return bodies.length > 0 && named.every((callee) => this.bodies(callee).length > 0);
  }

  users(body: Body): Users {
    let users = this.knownUsers.get(body);
    if (users) return users;
    const sites = new Set<Site>();
    const calls: (number | undefined)[] = [];
    const callers = new Set([body]);
    for (const caller of callers) {
      const references = this.referencesTo(caller);
      // Code that nothing here runs is run by the game or by another mod, with who knows what.
      if (caller !== body && references.length === 0) calls.push(undefined);
      for (const reference of references) {
        if (reference.kind === "handler") sites.add(reference.site);
        else if (reference.kind === "call") calls.push(reference.count);
        else if (reference.kind !== "forward") continue;
        else if (reference.from.flexible || callers.size > LIMITS.followedFunctions) calls.push(undefined);
        else callers.add(reference.from);
      }
    }
    this.knownUsers.set(body, (users = { sites: [...sites], calls }));
    return users;
  }

  private directReferences(body: Body): readonly Reference[] {
    return body.script === undefined ? body.references : this.project.referencesToScript(body.script);
  }

  /** The globals that hold a body. */
  keysOf(body: Body): string[] {
    const keys = new Set(
      this.directReferences(body).flatMap((reference) => (reference.kind === "alias" ? [reference.key] : [])),
    );
    for (const key of keys)
      for (const next of this.project.references(key)) if (next.kind === "alias") keys.add(next.key);
    return [...keys];
  }

  referencesTo(body: Body): Reference[] {
    const byName = this.keysOf(body).flatMap((key) => this.project.references(key));
    return [...this.directReferences(body), ...byName].filter(({ kind }) => kind !== "alias");
  }

  /** The events whose `_this` a body gets. */
  eventsOfBody(body: Body): GameEvent[] {
    return this.handledBy(body).events;
  }

  handlesUnknownEvent(body: Body): boolean {
    return this.handledBy(body).unknown;
  }

  private handledBy(body: Body): Handled {
    if (!this.knownHandled.has(body)) {
      const lists = this.users(body).sites.map((site) => this.events(site));
      this.knownHandled.set(body, {
        events: [...new Set(lists.flat())],
        unknown: lists.some(({ length }) => length === 0),
      });
    }
    return this.knownHandled.get(body)!;
  }

  /** `strict` gives a type only when no caller but the events could pass another. */
  typeOf(value: Value, strict = true): string {
    if (this.depth > MOST_DEPTH) return "Any";
    this.depth++;
    // Another mod or the editor may set a global that this project only ever clears.
    const types = this.resolve(value).map((option) =>
      value.kind === "global" && typeOf(option) === "Nothing" ? "Any" : this.typeOfOne(option, strict),
    );
    this.depth--;
    return unionOf(types);
  }

  private typeOfOne(value: Value, strict: boolean): string {
    if (value.kind !== "argument" && value.kind !== "this") return typeOf(value);
    const { sites, calls } = this.users(value.body);
    if (strict && (calls.length > 0 || value.body.flexible || sites.some((site) => this.events(site).length === 0)))
      return "Any";
    const typeIn = (event: GameEvent): string => {
      if (value.kind === "argument") return typeAt(event, value.path);
      return event.shape === "bare" ? typeAt(event, [0]) : event.shape === "none" ? "Any" : "Any[]";
    };
    return unionOf(this.eventsOfBody(value.body).map(typeIn));
  }

  names(site: Site): EventName[] {
    const certain = isStringValue(site.name) || (site.name.kind === "global" && this.resolve(site.name).length === 1);
    return this.resolve(site.name).flatMap((option) => {
      const text = constantOf(option);
      return text === undefined || !isStringValue(option) ? [] : [{ text, at: option.at, certain }];
    });
  }

  /** The type of the site's target, when it is one that events can be added to. */
  targetType(site: Site): string | undefined {
    const type = site.target && !site.registrar.event ? this.typeOf(site.target) : "Any";
    return !isAny(type) && basesOf(type).every((base) => base in FAMILIES_OF_TYPE) ? type : undefined;
  }

  /** The families that the site's command and target both allow. */
  families(site: Site): readonly string[] {
    const type = this.targetType(site);
    const { families } = site.registrar;
    return type ? families.filter((family) => familiesOfType(type).includes(family)) : families;
  }

  /** The events that the site can take, under the names it must use for them. */
  choices(site: Site): GameEvent[] {
    return this.asSeenBy(site, this.project.catalog.inFamilies(this.families(site)));
  }

  eventsNamed(site: Site, written: string): GameEvent[] {
    const { prefix = "", custom } = site.registrar;
    if (custom) return this.customEvent(site, written);
    const families = this.families(site);
    // The stacked handler function adds the "on" itself where it is missing.
    const name = families.includes("stacked") && !/^on/i.test(written) ? `on${written}` : written.slice(prefix.length);
    return this.asSeenBy(
      site,
      this.project.catalog.named(name).filter((event) => families.includes(event.family)),
    );
  }

  private asSeenBy(site: Site, events: GameEvent[]): GameEvent[] {
    const { language } = site.registrar;
    if (language === "config") return events;
    const addable = events.filter(({ configOnly }) => !configOnly);
    if (language !== "typescript") return addable;
    // As in the API's types, a projectile's own event stands in for an object's of the same name.
    const target = this.targetType(site);
    const yields = target === "Projectile" ? "object" : target ? "projectile" : undefined;
    return addable
      .filter(
        (event) => event.family !== yields || !addable.some((other) => other !== event && other.name === event.name),
      )
      .map(forLambda);
  }

  /** The events that the site may mean. None when its name is wrong or not known. */
  events(site: Site): readonly GameEvent[] {
    let events = this.knownEvents.get(site);
    if (events) return events;
    // A handler can add itself to one of its own arguments, which asks this question again.
    this.knownEvents.set(site, []);
    const names = this.names(site);
    const perName = names.map(({ text }) => this.eventsNamed(site, text));
    const known = names.length === this.resolve(site.name).length && perName.every((found) => found.length > 0);
    this.knownEvents.set(site, (events = known ? perName.flat() : []));
    return events;
  }

  /** The raises of a mod's own event, with those whose built name could be this one. */
  raises(family: string, name: string): Site[] {
    const couldBe = (pattern: string): boolean => {
      const [first = "", ...rest] = pattern.toLowerCase().split(HOLE);
      return rest.length
        ? name.toLowerCase().startsWith(first) && name.toLowerCase().endsWith(rest.at(-1)!)
        : first === name.toLowerCase();
    };
    return [...this.project.customSites(name), ...this.project.customSites(HOLE)].filter(
      (site) =>
        site.registrar.action === "raise" &&
        site.registrar.families.includes(family) &&
        this.resolve(site.name).some((option) => couldBe(patternOf(option))),
    );
  }

  /** A mod's own event passes as many values as its fullest raise, provided that every raise is known. */
  private customEvent({ registrar }: Site, name: string): GameEvent[] {
    const family = registrar.families[0]!;
    const raises = this.raises(family, name);
    const counts = raises.map(({ args }) => (args ? countOf(args) : 0));
    const raisedHere = raises.some((site) => constantOf(site.name) !== undefined);
    if (family !== "cba" || !raisedHere || counts.includes(undefined)) return [];
    const params = Array.from({ length: Math.max(...(counts as number[])) }, (_, index) => ({
      name: `value${index}`,
      type: "Any",
    }));
    const uncertain = { about: "use", why: "Another mod may raise it too." } as const;
    return [
      { family, name, summary: "An event of this project, raised through CBA.", params, shape: "array", uncertain },
    ];
  }
}
