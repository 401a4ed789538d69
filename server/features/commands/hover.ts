import { partText } from "../../../runtime/catalog/commands/notation";
import type { Hover } from "../answers";
import type { Cursor } from "../cursor";
import { codeBlock, plainText } from "../documentation";
import { choicesOf, documentCommand } from "./documentation";
import { partsAt, useAt } from "./use";

function nameHover(cursor: Cursor): Hover | undefined {
  const map = cursor.unit?.map;
  const node = cursor.nodes.findLast((one) => "operator" in one && cursor.isIn({ ...one.operator, map: map! }));
  const operator = node && "operator" in node ? node.operator : undefined;
  return (
    operator?.command && {
      markdown: documentCommand(operator.command),
      location: map!.locate(operator.start, operator.end),
    }
  );
}

/** Says what a number in a command's list, or a string out of a closed set, stands for. */
function literalHover(cursor: Cursor): Hover | undefined {
  const node = cursor.nodes.at(-1);
  const use = node?.kind === "number" || node?.kind === "string" ? useAt(cursor) : undefined;
  const [part] = use && use.node === node ? partsAt(use.fitting[0]!, use) : [];
  const choices = choicesOf([part]);
  if (!part || (choices.length === 0 && (node!.kind === "string" || use!.path.length === 0))) return undefined;
  const { command, path } = use!;
  const place = path.length === 1 ? `Index ${path[0]} of` : path.length > 1 ? "In an element of" : "An operand of";
  const since = part.since ? ` Since Arma 3 ${part.since}.` : "";
  return {
    markdown: [codeBlock(partText(part), "text"), `${place} ${plainText(command.name)}.${since}`, ...choices].join(
      "\n\n",
    ),
    location: cursor.unit!.map.locate(node!.start, node!.end),
  };
}

export const commandHover = (cursor: Cursor): Hover | undefined => nameHover(cursor) ?? literalHover(cursor);
