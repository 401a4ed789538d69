import { entryOf, type Form } from "../../../runtime/catalog/commands";
import { partText } from "../../../runtime/catalog/commands/notation";
import type { Signature, SignatureHelp } from "../answers";
import type { Cursor } from "../cursor";
import { plainText } from "../documentation";
import { choicesOf, elementsOf, localityOf, resultText } from "./documentation";
import { partsAt, useAt, type Use } from "./use";

function documentationOf(form: Form, use: Use): string {
  const entry = entryOf(use.command);
  const [part] = partsAt(form, { ...use, path: use.path.slice(0, 1) });
  const since = form.since ?? entry.since;
  const notes = [
    plainText(entry.summary),
    ...localityOf(entry),
    since && `Since Arma 3 ${since}.`,
    part?.since && `The ${part.name} came with ${part.since}.`,
  ];
  return [notes.filter(Boolean).join(" "), ...choicesOf([part])].join("\n\n");
}

/** Each element of a list is a parameter of its own. Past a list's end, none is active. */
function signatureOf(form: Form, use: Use): Signature {
  const params: [number, number][] = [];
  let label = "";
  let active: number | undefined;
  for (const side of ["left", "right"] as const) {
    const part = form[side];
    if (side === "right") label += `${label && " "}${use.command.name} `;
    if (!part) continue;
    const elements = elementsOf(part);
    const texts = (elements ?? [part]).map((one) => (one === "..." ? one : partText(one)));
    if (side === use.side) {
      const index = elements ? (use.path[0] ?? 0) : 0;
      if (texts.at(-1) === "...") active = params.length + Math.min(index, texts.length - 2);
      else if (index < texts.length) active = params.length + index;
    }
    if (elements) label += "[";
    texts.forEach((text, index) => {
      if (index > 0) label += ", ";
      if (text !== "...") params.push([label.length, label.length + text.length]);
      label += text;
    });
    if (elements) label += "]";
  }
  const documentation = documentationOf(form, use);
  return { label: label + resultText(form), params, documentation, activeParam: active ?? params.length };
}

export function commandHelp(cursor: Cursor): SignatureHelp | undefined {
  const use = useAt(cursor);
  if (!use) return undefined;
  const signatures = use.forms.map((form) => signatureOf(form, use));
  const activeSignature = use.forms.indexOf(use.fitting[0]!);
  return { signatures, activeSignature, activeParam: signatures[activeSignature]!.activeParam! };
}
