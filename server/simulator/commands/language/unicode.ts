import { fromBytes, toBytes } from "../../language/values";
import type { Script } from "../types";

/** How one string command sees text: as bytes or, after `forceUnicode`, as UTF-16 units. */
export interface Units {
  from(bytes: string): string;
  to(units: string): string;
}

const BYTES: Units = { from: (bytes) => bytes, to: (bytes) => bytes };
const UNICODE: Units = { from: fromBytes, to: toBytes };

/** Mode 1 lasts for one command. */
export function unitsOf(script: Script): Units {
  if (script.unicode < 0) return BYTES;
  if (script.unicode === 1) script.unicode = -1;
  return UNICODE;
}
