import { lower, Thing } from "../../language/values";

export type ConfigValue = string | number | ConfigValue[];

/** Inheritance deeper than this goes in a circle. */
const MOST_BASES = 200;

/** A class or a value in the merged config. An inherited entry is its base's own. */
export class Config extends Thing {
  readonly typeName = "CONFIG";
  /** By lower-case name, in the order in which they were first written. */
  readonly entries = new Map<string, Config>();
  /** Absent for a class. */
  value?: ConfigValue;
  /** The list goes on from the inherited one. */
  appends = false;
  baseName = "";
  /** The class in another config that `import` brought here. */
  imported?: Config;
  /** Only `class name;` was seen, so the class is inherited or is the game's. */
  declaredOnly = false;
  /** Whether the game's own config, which is not loaded, may have an entry of this lower-case name here. */
  mayLack?: (key: string) => boolean;
  /** The addons that wrote to it, and their mods. */
  readonly sources: { readonly addon: string; readonly mod: string }[] = [];
  private resolvedBase?: Config | null;

  /** Without a name it is null. Then `unknownPath` is where the game's own config might have had an entry. */
  constructor(
    readonly name: string,
    readonly parent?: Config,
    readonly unknownPath?: readonly string[],
  ) {
    super();
  }

  override get isNull(): boolean {
    return this.name === "";
  }

  get isClass(): boolean {
    return !this.isNull && this.value === undefined;
  }

  /** From the root down to this. */
  get hierarchy(): Config[] {
    return this.isNull ? [] : [...(this.parent?.hierarchy ?? []), this];
  }

  show(): string {
    return this.hierarchy.map(({ name }) => name).join("/");
  }

  /** Looked for in the class around it, in that one's bases, and so outwards. Valid once all addons are merged. */
  get base(): Config | undefined {
    if (this.resolvedBase === undefined) {
      this.resolvedBase = this.imported ?? null;
      for (let scope = this.parent; this.baseName && scope && !this.resolvedBase; scope = scope.parent)
        this.resolvedBase = scope.find(this.baseName, this) ?? null;
    }
    return this.resolvedBase ?? undefined;
  }

  /** This class and its bases. */
  get lineage(): Config[] {
    const classes: Config[] = [this];
    for (let base; classes.length < MOST_BASES && (base = classes.at(-1)!.base);) classes.push(base);
    return classes;
  }

  /** Whether every class that this one inherits from is loaded. */
  get hasWholeLineage(): boolean {
    const last = this.lineage.at(-1)!;
    return !last.declaredOnly && !last.baseName;
  }

  private find(key: string, except?: Config): Config | undefined {
    let declared: Config | undefined;
    for (const { entries } of this.lineage) {
      const entry = entries.get(key);
      if (entry === except) continue;
      if (entry && !entry.declaredOnly) return entry;
      declared ??= entry;
    }
    return declared;
  }

  /** As `>>` finds it. */
  child(name: string): Config {
    if (this.isNull) return this.unknownPath ? new Config("", undefined, [...this.unknownPath, name]) : CONFIG_NULL;
    const key = lower(name);
    const entry = this.find(key);
    if (entry) return entry;
    const lacks = !this.hasWholeLineage || this.lineage.some(({ mayLack }) => mayLack?.(key));
    return lacks ? new Config("", undefined, [...this.hierarchy.map((one) => one.name), name]) : CONFIG_NULL;
  }

  /** Its own entries, as `select` counts them. */
  own(): Config[] {
    return [...this.entries].flatMap(([key, entry]) => (this.find(key) === entry ? entry : []));
  }

  /** Its own entries, and then those that it inherits. */
  all(): Config[] {
    const keys = new Set(this.lineage.flatMap(({ entries }) => [...entries.keys()]));
    return [...keys].map((key) => this.find(key)!);
  }

  /** The value, with what a list inherits. */
  get content(): ConfigValue | undefined {
    if (!this.appends) return this.value;
    const lists: Config[] = [this];
    for (let last = lists[0]!; last.appends && lists.length < MOST_BASES; lists.push(last)) {
      const inherited = last.parent?.base?.find(lower(this.name));
      if (!inherited || !Array.isArray(inherited.value) || lists.includes(inherited)) break;
      last = inherited;
    }
    return lists.reverse().flatMap(({ value }) => value as ConfigValue[]);
  }

  /** The text of an entry, for the simulator's own use: nothing is translated or reported. */
  text(name: string): string {
    const { value } = this.child(name);
    return typeof value === "string" ? value : "";
  }

  /** The same for a plain number. */
  number(name: string, fallback = 0): number {
    const { value } = this.child(name);
    return typeof value === "number" ? value : value === "true" ? 1 : value === "false" ? 0 : fallback;
  }

  list(name: string): ConfigValue[] {
    const { content } = this.child(name);
    return Array.isArray(content) ? content : [];
  }

  /** Its own classes. */
  classes(): Config[] {
    return this.own().filter(({ isClass }) => isClass);
  }
}

export const CONFIG_NULL = new Config("");
