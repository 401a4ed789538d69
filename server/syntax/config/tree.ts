import type { Range, StringNode } from "../sqf/tree";

export interface Name extends Range {
  readonly text: string;
  readonly key: string;
}

export interface ConfigProperty {
  readonly name: Name;
  /** The `{...}` of an array, as written. */
  readonly list?: string;
  /** Written with `+=`. */
  readonly appends?: boolean;
  /** Absent while only the name is typed. Text without quotes has an empty `quote`. */
  readonly value: StringNode | undefined;
  /** The value's further lines, which the editors of missions and FSMs join with `\n`. */
  readonly more?: readonly StringNode[];
}

export interface ConfigClass {
  readonly name: Name;
  readonly base: string;
  readonly parent: ConfigClass | undefined;
  readonly properties: ConfigProperty[];
  readonly classes: ConfigClass[];
  /** Those written as `class name;`. */
  readonly declarations: Name[];
  /** Those written as `delete name;`. */
  deletions?: Name[];
  /** Those written as `import name;`, or as `import other as name;`. */
  imports?: { readonly from: Name; readonly name: Name }[];
  /** What is between the braces. */
  readonly body: { start: number; end: number };
}

export const propertyOf = (owner: ConfigClass, key: string): StringNode | undefined =>
  owner.properties.find(({ name }) => name.key === key)?.value;

export const classOf = (owner: ConfigClass | undefined, key: string): ConfigClass | undefined =>
  owner?.classes.find(({ name }) => name.key === key);

/** The words of an array of names, in lower case. */
export const namesIn = (owner: ConfigClass, key: string): string[] =>
  owner.properties
    .find(({ name }) => name.key === key)
    ?.list?.toLowerCase()
    .match(/\w+/g) ?? [];

/** The classes from the top of the config down to this one. */
export const lineage = (owner: ConfigClass): ConfigClass[] => (owner.parent ? [...lineage(owner.parent), owner] : []);
