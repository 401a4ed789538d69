import type { Location } from "../../text/location";
import { bodyTokens, type Token } from "./tokens";

export class Macro {
  private tokenised?: Token[];

  constructor(
    readonly name: string,
    /** Absent when the macro is written without brackets. */
    readonly params: readonly string[] | undefined,
    readonly body: string,
    readonly location?: Location,
  ) {}

  get tokens(): readonly Token[] {
    return (this.tokenised ??= bodyTokens(this.body));
  }
}

/** Reads what follows `#define`. Spaces before the body are dropped and tabs kept, as the engine does. */
export function readMacro(definition: string, file: string, nameStart: number): Macro | undefined {
  const match = /^\s*([A-Za-z_]\w*)(?:\(([^)]*)\))? */.exec(definition);
  if (!match) return undefined;
  const name = match[1]!;
  const params = match[2]
    ?.split(",")
    .map((param) => param.trim())
    .filter(Boolean);
  const location = { file, start: nameStart, end: nameStart + name.length };
  return new Macro(name, params, definition.slice(match[0].length), location);
}
