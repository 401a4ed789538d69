import type { ConfigClass, ConfigProperty } from "../../syntax/config/tree";
import type { Commands } from "../language/dispatch";
import { expect, float, Thing, type Value } from "../language/values";

const isNumeric = (text: string): boolean => text.trim() !== "" && Number.isFinite(Number(text));

function itemsOf(list: string): Value[] {
  const open: Value[][] = [[]];
  for (const [token] of list.matchAll(/[{}]|"(?:[^"]|"")*"|[^\s{},"][^{},]*/g)) {
    const text = token.trim();
    if (text === "{") open.push(open.at(-1)![open.at(-1)!.push([]) - 1] as Value[]);
    else if (text === "}") open.pop();
    else
      open
        .at(-1)
        ?.push(
          text[0] === '"' ? text.slice(1, -1).replaceAll('""', '"') : isNumeric(text) ? float(Number(text)) : text,
        );
  }
  return (open[0]?.[0] as Value[] | undefined) ?? [];
}

/** An entry of the mods' or the mission's config. The game's own classes are not there. */
export class Config extends Thing {
  readonly typeName = "CONFIG";

  /** Several addons can each add to one class. */
  constructor(
    private readonly path: string,
    readonly classes: readonly ConfigClass[] = [],
    readonly property?: ConfigProperty,
    private readonly parent?: Config,
  ) {
    super();
  }

  show(): string {
    return this.path;
  }

  override get isNull(): boolean {
    return this.path === "";
  }

  override get identity(): unknown {
    return this.path;
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf("/") + 1);
  }

  /** Its own entries, in the order written. */
  names(): string[] {
    const entries = this.classes.flatMap(({ classes, properties }) =>
      [...classes, ...properties].sort((one, other) => one.name.start - other.name.start),
    );
    return [...new Set(entries.map(({ name }) => name.text))];
  }

  child(name: string, depth = 0): Config {
    const key = name.toLowerCase();
    const classes = this.classes.flatMap((owner) => owner.classes).filter((one) => one.name.key === key);
    const property = this.classes.flatMap((owner) => owner.properties).findLast((one) => one.name.key === key);
    const own = classes[0] ?? property;
    if (own) return new Config(`${this.path}/${own.name.text}`, classes, property, this);
    const baseName = this.classes.findLast(({ base }) => base)?.base;
    for (let scope = this.parent; baseName && scope && depth < 100; scope = scope.parent) {
      const base = scope.child(baseName, depth + 1);
      if (!base.isNull && base.path !== this.path) return base.child(name, depth + 1);
    }
    return CONFIG_NULL;
  }

  get value(): string | number | Value[] | undefined {
    const { list, value } = this.property ?? {};
    if (list !== undefined) return itemsOf(list);
    return value && !value.quote && isNumeric(value.value) ? float(Number(value.value)) : value?.value;
  }
}

export const CONFIG_NULL = new Config("");

export const config: Commands = {
  nular: {
    configNull: () => CONFIG_NULL,
    configFile: ({ game }) => new Config("bin\\config.bin", game.addonConfigs),
    missionConfigFile: ({ game }) => new Config("description.ext", game.missionConfigs),
  },
  unary: {
    configName: (entry: Config) => entry.name,
    isClass: (entry: Config) => entry.classes.length > 0,
    isText: ({ value }: Config) => typeof value === "string",
    isNumber: ({ value }: Config) => typeof value === "number",
    isArray: ({ value }: Config) => Array.isArray(value),
    getText: ({ value }: Config) => (typeof value === "string" ? value : ""),
    getNumber: ({ value }: Config) => (typeof value === "number" ? value : 0),
    getArray: ({ value }: Config) => (Array.isArray(value) ? value : []),
  },
  binary: { ">>": (entry: Config, name: Value) => entry.child(expect(name, "string")) },
};
