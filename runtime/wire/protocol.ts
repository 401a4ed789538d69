// docs/wire-format.md describes all of this. native/channel/frames.h and the mod's macros.hpp have the same numbers.

export const PROTOCOL = 1;
/** A build puts its mod's own name in place of this one, wherever it stands but in `LOG_PREFIX` and files' names. */
export const EXTENSION = "intercept_events";
export const LOG_PREFIX = "[intercept_events]";

/** One of the mod's SQF functions. */
export const fnc = (name: string): string => `${EXTENSION}_fnc_${name}`;
/** The mod's hash map of objects and groups, by id. */
export const ENTITY_TABLE = `${EXTENSION}_entities`;

/** The frames that the host sends. */
export const FRAME = { done: 2, request: 3, resumed: 4, wantFrame: 5, patience: 6 } as const;

/** The first element of an array that stands for something else than an array. */
export const TAG = { number: 0, tinyNumber: 1, nonFinite: 2, nil: 3, handle: 4, map: 5, printed: 6 } as const;

/** What the game does to one place in a parsed reply. */
export const PATCH = { handle: 0, map: 1, nonFinite: 2, code: 3 } as const;

/** The game multiplies a tiny number by this, since `toFixed` stops at 20 decimals. */
export const TINY_SCALE = 2 ** 96;

export const MOST_DEPTH = 100;
/** The game's own limit, in bytes. */
export const LONGEST_STRING = 9_999_999;
