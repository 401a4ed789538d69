// A plugin's types, as facts.

/** A lambda's parameter, or an element of a tuple. */
export interface TypedParam {
  readonly name: string;
  /** In the catalog's words. */
  readonly type: string;
  readonly optional: boolean;
  /** With its name, as TypeScript writes it. */
  readonly text: string;
}

/** What a plugin's types say that a `_this` holds. */
export interface TypedList {
  readonly params: readonly TypedParam[];
  /** The parameter that takes any number of further values, as TypeScript writes it. */
  readonly rest?: string;
  readonly comment: string;
}

/** A lambda that a plugin has made a function of SQF. */
export interface Exposed extends TypedList {
  readonly result: string;
  readonly resultText?: string;
  readonly isAsync: boolean;
}

export const textsOf = ({ params, rest }: TypedList): string[] => [
  ...params.map(({ text }) => text),
  ...(rest ? [rest] : []),
];
