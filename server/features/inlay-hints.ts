import { paramAt } from "../analysis/signatures";
import { locate } from "../text/location";
import { uniqueBy } from "../text/multimap";
import type { Document } from "./cursor";

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly type: string;
}

/** Names the value that `_this select 3` and its kin take, unless the code names it already. */
export function inlayHints({ open, flow, source }: Document): InlayHint[] {
  const hints = open.detail.bodies.flatMap((body) =>
    body.reads.flatMap(({ list, path, at, name }) => {
      const params = list || body.flexible ? [] : flow.inputsOf(body).map((event) => paramAt(event, path));
      const param = params[0];
      if (
        !param ||
        /^value\d+$/.test(param.name) ||
        params.some((other) => other?.name !== param.name) ||
        name?.toLowerCase() === `_${param.name.toLowerCase()}`
      )
        return [];
      const { file, end } = locate(at);
      return file === source.path && at.map.isTyped(at.end - 1, at.end)
        ? { offset: end, label: param.name, type: param.type }
        : [];
    }),
  );
  return uniqueBy(hints, ({ offset }) => offset);
}
