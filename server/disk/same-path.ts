import { relative } from "node:path";

/** On Windows also in any case: an editor writes `c:`, and the system `C:`. */
export const isSamePath = (one: string, other: string): boolean => relative(one, other) === "";
