import { childrenOf, type Node } from "../../syntax/sqf/tree";
import type { Moment } from "../facts";
import { leftNode, type Operation } from "./operation";

/** Commands that give the same thing each time, as long as no time passes. */
const LOOKS_UP =
  /^(player|vehicle|group|finddisplay|displayctrl|controlsgroupctrl|ctrlparent|select|#|getvariable|\w+namespace)$/;

/** Commands that may raise an event before they return. */
export const RAISES =
  /^(lbsetcursel|lnbsetcurselrow|tvsetcursel|ctrlactivate|ctrlsetfocus|setdamm?age|deletevehicle|fire\w*|force\w*fire|action|move(in\w+|out)|close(dialog|display)|create(dialog|display))$/;

export function momentOf(operation: Operation): Moment {
  const { walker, scope } = operation;
  const locals: string[] = [];
  const words: string[] = [];
  const visit = (node: Node): boolean => {
    if (node.kind === "variable") {
      const isLocal = node.key[0] === "_";
      if (isLocal) locals.push(node.key);
      const writes = isLocal
        ? scope.body.locals.get(node.key)
        : walker.recorder.facts.definitions.get(node.key)?.length;
      words.push(`${node.key}@${writes}`);
    } else if (node.kind === "number" || node.kind === "string") words.push(JSON.stringify(node.value));
    else if ("operator" in node && LOOKS_UP.test(node.operator.key)) words.push(node.operator.key);
    else if (node.kind !== "array") return false;
    return words.length < 30 && childrenOf(node).every(visit);
  };
  const target = leftNode(operation);
  return { target: !target || visit(target) ? words.join(" ") : undefined, locals, epoch: walker.epoch };
}
