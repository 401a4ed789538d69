import type { Location } from "../text/location";

export interface Hover {
  readonly markdown: string;
  readonly location: Location;
}

export interface Signature {
  readonly label: string;
  /** The range of each parameter in the label. */
  readonly params: readonly [number, number][];
  readonly documentation?: string;
  /** When it is not the same for all signatures. */
  readonly activeParam?: number;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeParam: number;
  /** The first, when absent. */
  readonly activeSignature?: number;
}

export function signature(before: string, params: readonly string[], after: string, documentation?: string): Signature {
  let at = before.length;
  const ranges = params.map((param): [number, number] => [at, (at += param.length + 2) - 2]);
  return { label: before + params.join(", ") + after, params: ranges, documentation };
}
