// What the signatures of `sqf.*` are made of. command-declarations.ts writes them.
import type { GameValue, Result, Untyped, Value } from "./types";

/** TypeScript lets `number` pass for a numeric enum, and no other length. */
declare enum UnknownLength {
  Unknown = -1,
}

/** An array whose length is not known, so that nothing can be said against it. */
export type UnsizedList = readonly Value[] & { readonly length: UnknownLength };

/** A list that a command takes. A literal must have this shape. */
export type ListOperand<Shape> = Shape | UnsizedList;

/** The same for a list of one type. The empty tuple makes TypeScript judge a literal element by element. */
export type ListOf<Element> = readonly [] | readonly Element[] | UnsizedList;

/** One of these is offered, and any other string is taken: mods and later games add to them. */
export type Choice<Offered extends string> = Offered | (string & {});

/** `true` if some value of the type `Given` is a `Wanted`, and otherwise `never`. */
type MayBe<Given, Wanted> = Given extends Wanted
  ? true
  : Given extends readonly unknown[]
    ? MayBeList<Given, Wanted>
    : Given extends null
      ? MayBe<undefined, Wanted>
      : Wanted extends Given
        ? true
        : never;

type MayBeList<Given extends readonly unknown[], Wanted> = Wanted extends readonly unknown[]
  ? Given extends { readonly [At in keyof Wanted]: unknown } & { readonly length: Wanted["length"] }
    ? false extends { [At in keyof Given]: MayBeElement<Given[At], Wanted, At> }[number]
      ? never
      : true
    : never
  : never;

/** Past its named elements, a list has only the one that repeats. */
type MayBeElement<Given, List extends readonly unknown[], At> = [
  MayBe<Given, At extends keyof List ? List[At] : List[99]>,
] extends [never]
  ? false
  : true;

/** Takes a list unless it is certainly wrong: an element typed `string | number` may well be the number that is wanted. */
export type Plausible<Given, Wanted> = 0 extends 1 & Given
  ? Wanted
  : [Given] extends [Wanted | (readonly Value[] & MayBeAll<Given, Wanted>)]
    ? Given
    : Wanted;

type MayBeAll<Given, Wanted> = [MayBe<Extract<Given, readonly unknown[]>, Wanted>] extends [never] ? never : unknown;

/** A result is the plugin's own copy, so it may be searched for anything and given other elements. */
export interface OwnCopy {
  push(...items: Untyped[]): number;
  unshift(...items: Untyped[]): number;
  concat(...items: Untyped[]): Untyped[];
  includes(item: Untyped, from?: number): boolean;
  indexOf(item: Untyped, from?: number): number;
}

/** A list that a command gives. A variable that starts as one can later hold any array of the same elements. */
export type ListResult<Shape, Element> = (Shape | Element[]) & OwnCopy;

/** A value as it comes back from the game, where a plain object has become a hash map. */
export type Returned<T> = 0 extends 1 & T
  ? Untyped
  : Value extends T
    ? Untyped
    : T extends string | number | boolean | GameValue<string>
      ? T
      : T extends null | void
        ? undefined
        : T extends readonly unknown[]
          ? { -readonly [At in keyof T]: Returned<T[At]> }
          : Map<Untyped, Untyped>;

/** What a lambda gets when this value is `_this`: an array's elements, or else the value itself. */
export type ArgumentsFrom<T> = 0 extends 1 & T
  ? Untyped[]
  : T extends readonly unknown[]
    ? { -readonly [At in keyof T]: Returned<T[At]> }
    : [value: Returned<T>];

/** Stands for code of which nothing more is known. It gets the elements of `_this`. */
export type CodeLambda = (...args: Untyped[]) => Result<Value>;
