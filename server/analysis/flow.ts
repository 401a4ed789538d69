import type { GameEvent } from "../../runtime/catalog/model";
import { HOLE } from "../syntax/characters";
import { LIMITS } from "../text/limits";
import type { Span } from "../text/location";
import { cached, flatMapped } from "../text/multimap";
import type { Catalog } from "./catalog";
import {
  marks,
  passesArgs,
  type Body,
  type Definition,
  type Facts,
  type Reference,
  type Site,
  type Way,
} from "./facts";
import { passedEvent, raisedEvent, withArguments } from "./passed";
import { CLASS_HANDLER } from "./plugin-calls";
import { typeAt } from "./signatures";
import { constantOf, fitsPattern, isStringValue, patternOf } from "./strings";
import { decisiveAmong, declares, isTyped, typedEvent, type TypingSite } from "./typed-events";
import { basesOf, isAny, unionOf, UNIT } from "./types";
import { optionsOf, typeOf, UNKNOWN, type Value } from "./values";

/** The rest of the codebase, as one file sees it. */
export interface CodebaseView {
  readonly catalog: Catalog;
  definitions(key: string): readonly Definition[];
  /** In another mission too, from which a build may copy it. */
  isDefinedAnywhere(key: string): boolean;
  references(key: string): readonly Reference[];
  referencesToScript(path: string): readonly Reference[];
  /** The sites of a mod's own event, and those that set or remove any. Those without a known name are under `HOLE`. */
  sitesNamed(name: string): readonly Site[];
  /** The files that have one of `marks`. */
  marked(mark: string): readonly Facts[];
  /** Nothing unless the path is certain to lead to no file. Then the paths of the codebase's files of that name. */
  missingScript(path: string, from: string): readonly string[] | undefined;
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
  /** The others, which pass values of their own. One that is not known is `undefined`. */
  readonly calls: readonly (Way | undefined)[];
}

export interface Ways {
  readonly ways: readonly Way[];
  /** There is at least one, and no other that cannot be followed. */
  readonly complete: boolean;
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

/** The kinds of value that stand for others. */
const LEADS_ON = new Set<Value["kind"]>(["global", "file", "element", "either", "ending"]);

export const familiesOfType = (type: string): readonly string[] =>
  FAMILIES_OF_TYPE[type] ?? type.split("|").flatMap((one) => FAMILIES_OF_TYPE[one] ?? []);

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
  private readonly knownWays = new Map<Body, Ways>();
  private readonly knownPassed = new Map<Way, GameEvent | undefined>();
  private readonly knownDefinitions = new Map<string, readonly Definition[]>();
  private readonly knownGlobals = new Map<string, readonly Value[]>();
  private readonly knownSites = new Map<string, Site[]>();
  private depth = 0;

  constructor(readonly codebase: CodebaseView) {}

  /** The same codebase, but with this site naming these events. */
  assuming(site: Site, events: readonly GameEvent[]): Flow {
    const flow = new Flow(this.codebase);
    flow.knownEvents.set(site, events);
    return flow;
  }

  /** What the value can be, with globals and scripts looked up. */
  resolve(value: Value): readonly Value[] {
    if (!LEADS_ON.has(value.kind)) return [value];
    if (value.kind !== "global") return this.follow(value, new Set());
    return cached(this.knownGlobals, value.at ? value.key : `"${value.key}`, () => this.follow(value, new Set()));
  }

  private follow(value: Value, seen: Set<string>): Value[] {
    return flatMapped(optionsOf(value), (option): Value[] => {
      if (option.kind === "file") {
        const body = this.codebase.script(option.path, option.from);
        return [body ? { kind: "code", body } : UNKNOWN];
      }
      if (option.kind === "element") return this.elements(option.key, option.index);
      if (option.kind !== "global") return [option];
      if (seen.has(option.key)) return [];
      const all = seen.add(option.key).size > MOST_DEPTH ? [] : this.definitions(option.key);
      const definitions = option.at ? all.filter(({ owned }) => !owned) : all;
      return definitions.length
        ? flatMapped(definitions, (definition) => this.follow(definition.value, seen))
        : [UNKNOWN];
    });
  }

  definitions(key: string): readonly Definition[] {
    return cached(this.knownDefinitions, key, () => this.codebase.definitions(key));
  }

  private elements(key: string, index: number | undefined): Value[] {
    const inside = (list: Value): readonly Value[] => (list.kind === "array" ? list.items : [UNKNOWN]);
    const elements = this.definitions(key).flatMap(({ value }) => inside(value));
    if (elements.length === 0 || this.codebase.marked(marks.changed(key)).length > 0) elements.push(UNKNOWN);
    return index === undefined ? elements : elements.map((row) => inside(row)[index] ?? UNKNOWN);
  }

  /** False when the name that a way runs may hold other code at that time. */
  runsOneBody({ handler }: Way): boolean {
    const options = this.resolve(handler ?? UNKNOWN).filter((option) => typeOf(option) !== "Nothing");
    return options.every((option) => option.kind === "code" && option.body === (options[0] as typeof option).body);
  }

  bodies(value: Value): Body[] {
    return flatMapped(this.resolve(value), (option) => (option.kind === "code" ? [option.body] : []));
  }

  /** The lambdas that a name stands for, provided that it stands for nothing else. */
  exposedBehind(value: Value): Body[] {
    const options = this.resolve(value);
    const bodies = flatMapped(options, (option) =>
      option.kind === "code" && option.body.exposed ? [option.body] : [],
    );
    return bodies.length === options.length ? bodies : [];
  }

  /** The bodies that get a way's `_this`: its own code, and whatever that hands it on to. */
  reach({ handler }: Way): Body[] {
    const reached = new Set(handler ? this.bodies(handler) : []);
    for (const body of reached) {
      if (reached.size > LIMITS.followedFunctions) break;
      if (!body.flexible)
        for (const way of body.forwards) for (const next of this.bodies(way.handler!)) reached.add(next);
    }
    return [...reached];
  }

  /** Whether the handler's code was found, together with each function or script that it hands `_this` on to by name. */
  isResolved(site: Site): boolean {
    const bodies = this.bodies(site.handler ?? UNKNOWN);
    const named = bodies
      .flatMap((body) => body.forwards.map(({ handler }) => handler!))
      .filter(({ kind }) => kind === "global" || kind === "file");
    return bodies.length > 0 && named.every((callee) => this.bodies(callee).length > 0);
  }

  users(body: Body): Users {
    let users = this.knownUsers.get(body);
    if (users) return users;
    const sites = new Set<Site>();
    const calls: (Way | undefined)[] = [];
    const callers = new Set([body]);
    for (const caller of callers) {
      const references = this.referencesTo(caller);
      // Code that nothing here runs is run by the game or by another mod, with who knows what.
      if (caller !== body && references.length === 0) calls.push(undefined);
      for (const reference of references) {
        const way = reference.kind === "run" ? reference.way : undefined;
        if (way?.registrar && !passesArgs(way)) sites.add(way);
        else if (way?.args?.kind !== "this") calls.push(way);
        else if (way.args.body.flexible || callers.size > LIMITS.followedFunctions) calls.push(undefined);
        else callers.add(way.args.body);
      }
    }
    this.knownUsers.set(body, (users = { sites: [...sites], calls }));
    return users;
  }

  waysInto(body: Body): Ways {
    return cached(this.knownWays, body, () => {
      const references = this.referencesTo(body);
      const ways = flatMapped(references, (reference) => (reference.kind === "run" ? [reference.way] : []));
      return { ways, complete: ways.length > 0 && ways.length === references.length };
    });
  }

  /** The sites that run the body, or whose `_this` is handed on to it. */
  callbacksOf(body: Body): Site[] {
    const direct = this.waysInto(body).ways.filter((way) => way.registrar !== undefined);
    return [...new Set([...direct, ...this.users(body).sites])];
  }

  private directReferences({ script, references }: Body): readonly Reference[] {
    return script === undefined ? references : [...references, ...this.codebase.referencesToScript(script)];
  }

  /** It has no name by which code outside the codebase could run it. */
  isAnonymous({ script, references }: Body): boolean {
    return script === undefined && !references.some(({ kind }) => kind === "alias");
  }

  /** What a call, a `spawn` or the like passes, if that is written right there. */
  passed(way: Way): GameEvent | undefined {
    if (!this.knownPassed.has(way)) {
      // A function may pass its own arguments to itself, which asks this question again.
      this.knownPassed.set(way, undefined);
      const grown =
        way.registrar && way.siblings?.some((site) => site !== way && this.reach(site).some((body) => body.flexible));
      if (!grown)
        this.knownPassed.set(
          way,
          passedEvent(way, (value) => this.typeOfPassed(value)),
        );
    }
    return this.knownPassed.get(way);
  }

  /** A global may be set anywhere, and nil stands for a value that is left out. */
  private typeOfPassed(value: Value): string {
    const type = optionsOf(value).some(({ kind }) => kind === "global") ? "Any" : this.typeOf(value);
    return basesOf(type).includes("Nothing") ? "Any" : type;
  }

  /** What `_this` can be: the body's events and, if it is written in place, what is passed to it there. */
  inputsOf(body: Body): GameEvent[] {
    const calls = this.isAnonymous(body) ? this.users(body).calls : [];
    return [...this.eventsOfBody(body), ...calls.flatMap((way) => (way && this.passed(way)) ?? [])];
  }

  /** The globals that hold a body. */
  keysOf(body: Body): string[] {
    const keys = new Set(
      flatMapped(this.directReferences(body), (reference) => (reference.kind === "alias" ? [reference.key] : [])),
    );
    for (const key of keys)
      for (const next of this.codebase.references(key)) if (next.kind === "alias") keys.add(next.key);
    return [...keys];
  }

  referencesTo(body: Body): Reference[] {
    const byName = flatMapped(this.keysOf(body), (key) => this.codebase.references(key));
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
    if (this.depth > MOST_DEPTH || value.kind === "element") return "Any";
    this.depth++;
    // Another mod or the editor may set a global that this codebase only ever clears.
    const types = this.resolve(value).map((option) =>
      value.kind === "global" && typeOf(option) === "Nothing" ? "Any" : this.typeOfOne(option, strict),
    );
    this.depth--;
    return unionOf(types);
  }

  private typeOfOne(value: Value, strict: boolean): string {
    if (value.kind === "result" && value.callee.kind === "global")
      return unionOf(this.exposedBehind(value.callee).map(({ exposed }) => exposed!.result));
    if (value.kind !== "argument" && value.kind !== "this") return typeOf(value);
    const { sites, calls } = this.users(value.body);
    const unlisted = (way: Way | undefined): boolean => !way || !this.isAnonymous(value.body) || !this.passed(way);
    if (strict && (calls.some(unlisted) || value.body.flexible || sites.some((site) => this.events(site).length === 0)))
      return "Any";
    if (value.kind === "argument" && value.path.length > 1 && value.body.changed.includes(value.path[0]!)) return "Any";
    const typeIn = (event: GameEvent): string => {
      if (value.kind === "argument") return typeAt(event, value.path);
      // A lambda takes a bare value as it takes a list of one.
      if (isTyped(event) && event.params.length < 2) return "Any";
      return event.shape === "bare" ? typeAt(event, [0]) : event.shape === "none" ? "Any" : "Any[]";
    };
    return unionOf(this.inputsOf(value.body).map(typeIn));
  }

  names(site: Site): EventName[] {
    const { name } = site;
    const options = this.resolve(name);
    const certain =
      name.kind === "element"
        ? this.definitions(name.key).length === 1
        : isStringValue(name) || (name.kind === "global" && options.length === 1);
    return flatMapped(options, (option) => {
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
    return this.asSeenBy(site, this.codebase.catalog.inFamilies(this.families(site)));
  }

  eventsNamed(site: Site, written: string): GameEvent[] {
    const { prefix = "", custom } = site.registrar;
    if (custom) return site.registrar.families[0] === "cba" ? this.cbaEvent(written, Boolean(site.call)) : [];
    const families = this.families(site);
    // The stacked handler function adds the "on" itself where it is missing.
    const name = families.includes("stacked") && !/^on/i.test(written) ? `on${written}` : written.slice(prefix.length);
    return this.asSeenBy(
      site,
      this.codebase.catalog.named(name).filter((event) => families.includes(event.family)),
    );
  }

  /** The places where a plugin says what a CBA event passes. */
  typingOf(name: string): TypingSite[] {
    const names = (site: Site): boolean => constantOf(site.name)?.toLowerCase() === name.toLowerCase();
    return decisiveAmong(this.codebase.sitesNamed(name).filter((site) => site.takes && names(site)));
  }

  /** The raises are held to a lambda's types, so a lambda itself is held only to a `cba.event`. */
  cbaEvent(name: string, forLambda = false): GameEvent[] {
    const typing = this.typingOf(name);
    if (forLambda) return typing.some(declares) ? [typedEvent(name, typing, undefined)] : [];
    const raised = raisedEvent(name, this.raises("cba", name), (value) => this.typeOfPassed(value));
    return typing.length > 0 ? [typedEvent(name, typing, raised[0])] : raised;
  }

  private asSeenBy(site: Site, events: GameEvent[]): GameEvent[] {
    const { language } = site.registrar;
    if (language === "config") return events;
    const addable = events.filter(
      ({ configOnly, name }) => !configOnly || (name === "Init" && site.registrar === CLASS_HANDLER),
    );
    // A projectile's own event stands in for an object's of the same name. The API's types also do the reverse.
    const target = this.targetType(site);
    const yields = target === "Projectile" ? "object" : target && language ? "projectile" : undefined;
    const own = addable.filter(
      (event) => event.family !== yields || !addable.some((other) => other !== event && other.name === event.name),
    );
    return language === "typescript" ? own.map(forLambda) : own;
  }

  /** The events that the site may mean. None when its name is wrong or not known. */
  events(site: Site): readonly GameEvent[] {
    let events = this.knownEvents.get(site);
    if (events) return events;
    // A handler can add itself to one of its own arguments, which asks this question again.
    this.knownEvents.set(site, []);
    const passes = site.callback?.passes;
    if (typeof passes === "object") {
      this.knownEvents.set(site, (events = [withArguments(passes, site, (value) => this.typeOfPassed(value))]));
      return events;
    }
    const names = this.names(site);
    const perName = names.map(({ text }) => this.eventsNamed(site, text));
    const known = names.length === this.resolve(site.name).length && perName.every((found) => found.length > 0);
    this.knownEvents.set(site, (events = known ? perName.flat() : []));
    return events;
  }

  /** The sites that may name this event, among those that `CodebaseView.sitesNamed` knows. */
  sitesOf(family: string, name: string): Site[] {
    const key = name.toLowerCase();
    const fits = (site: Site): boolean =>
      site.registrar.families.includes(family) &&
      this.resolve(site.name).some((option) => fitsPattern(patternOf(option).toLowerCase(), key));
    return cached(this.knownSites, `${family} ${key}`, () =>
      [...new Set([...this.codebase.sitesNamed(name), ...this.codebase.sitesNamed(HOLE)])].filter(fits),
    );
  }

  /** The raises of a mod's own event, with those whose built name could be this one. */
  raises(family: string, name: string): Site[] {
    return this.sitesOf(family, name).filter(({ registrar }) => registrar.action === "raise");
  }

  /** The raises that run a handler of a mod's own event. */
  raisesOf(site: Site): Site[] {
    return this.names(site).flatMap(({ text }) => this.raises(site.registrar.families[0]!, text));
  }
}
