/** Each lies well above real use; docs/reliability.md says what happens past it. */
export const LIMITS = {
  fileBytes: 32_000_000,
  fileCharacters: 8_000_000,
  preprocessedCharacters: 16_000_000,
  macroTokens: 4_000_000,
  macroDepth: 200,
  includeDepth: 64,
  includes: 20_000,
  nesting: 200,
  stringDepth: 8,
  /** Of one string that is put together with `+` or `format`. */
  stringParts: 4000,
  /** Further ones in a file count as uses that cannot be followed. */
  calls: 20_000,
  /** Along the calls from or to one piece of code. */
  followedFunctions: 500,
  /** The calls and registrations that are looked at in search of what runs one statement. */
  followedWays: 2000,
  /** Of one name in one file, as listed by "find references". */
  mentions: 500,
  /** The bytes of a PBO's properties and of its table. */
  packedProperties: 65_536,
  packedTable: 32_000_000,
  packedEntries: 250_000,
  /** The characters of an entry's path, or of a prefix. */
  packedName: 1024,
} as const;

export class LimitError extends Error {
  constructor(what: string, limit: number) {
    super(`${what} is past the limit of ${limit.toLocaleString("en-US")}`);
  }
}
