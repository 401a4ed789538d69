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
  /** That hand one handler's `_this` on to each other. */
  followedFunctions: 500,
  /** Of one name in one file, as listed by "find references". */
  mentions: 500,
} as const;

export class LimitError extends Error {
  constructor(what: string, limit: number) {
    super(`${what} is past the limit of ${limit.toLocaleString("en-US")}`);
  }
}
