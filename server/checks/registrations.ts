import type { Slot } from "../../runtime/catalog/callbacks/model";
import { commands } from "../../runtime/catalog/commands";
import type { Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { argumentsOf } from "../analysis/sqf/sites";
import { constantOf } from "../analysis/strings";
import { basesOf, isAny, overlaps, overloadsFor, unionOf, withArticle } from "../analysis/types";
import { exactItemsOf, isSingle, optionsOf, type Value } from "../analysis/values";
import type { Finding, Fix, Severity } from "../text/finding";
import { locate, type Span } from "../text/location";
import type { Check } from "./check";
import { combined } from "./local-fixes";
import { listOfNames, plural } from "./wording";

interface Given {
  readonly type: string;
  /** A global or a function's result may be changed from outside the codebase. */
  readonly severity: Severity;
}

function givenBy(flow: Flow, value: Value): Given {
  const options = optionsOf(value);
  const types = options.map((option) => {
    if (option.kind === "global" && !option.at) return "Any";
    if (option.kind !== "result") return flow.typeOf(option).replace("Nothing", "Any");
    return unionOf(
      flow.resolve(option.callee).map((callee) => (callee.kind === "code" ? flow.typeOf(callee.body.result) : "Any")),
    );
  });
  const inferred = options.some(({ kind }) => kind === "global" || kind === "result" || kind === "argument");
  return { type: unionOf(types), severity: inferred ? "warning" : "error" };
}

function fault(site: Site, severity: Severity, message: string, at: Span = site.at, fixes: Fix[] = []): Finding {
  return { code: "handler-argument", severity, message, location: locate(at), fixes };
}

function checkOperands(flow: Flow, site: Site, left: Value | undefined, right: Value): Finding | undefined {
  const { name, slots, channel } = site.registrar;
  const command = commands.get(name.toLowerCase());
  const forms = left ? command?.binary : command?.unary;
  if (!command || !forms?.length) return undefined;
  // A value from `_this` is judged with the other parameters.
  const target = left && left.kind !== "argument" && givenBy(flow, left);
  // A target that takes other events is a matter of the event's family.
  if (
    target &&
    !(channel && flow.targetType(site)) &&
    !overloadsFor(command, target.type, "Any").length &&
    target.type !== "Nothing"
  ) {
    const advice = basesOf(target.type).includes("Array") ? " Go through the list with forEach." : "";
    return fault(
      site,
      target.severity,
      `${name} takes ${withArticle(unionOf(forms.map((form) => form.left!)))} on its left, and this is ${withArticle(target.type)}.${advice}`,
    );
  }
  const { type, severity } = givenBy(flow, right);
  if (site.id === right || right.kind === "argument" || overloadsFor(command, left && "Any", type).length > 0)
    return undefined;
  const wanted = slots.length > 0 ? listOfNames(slots) : withArticle(unionOf(forms.map((form) => form.right!)));
  return fault(site, severity, `${name} takes ${wanted} on its right, and this is ${withArticle(type)}.`);
}

function adviceFor(slot: Slot, value: Value, type: string): [string, Fix[]?] {
  if (slot.name === "order" && type === "Code") return ["Give the function's name in quotes."];
  if (slot.type === "String" && value.kind === "code") {
    const { at } = value.body;
    return [
      "Write toString before the block.",
      combined("Turn the block into a string", [[{ ...at, end: at.start + 1 }, "toString {"]]),
    ];
  }
  if (slot.type.includes("Code") && optionsOf(value).some((one) => one.kind === "result" || type === "ScriptHandle"))
    return ["It runs at once; put it in { } to run it later."];
  return slot.name === "class" && basesOf(type).includes("Object")
    ? ["Give the name of a class, as typeOf does."]
    : [""];
}

function checkSlots(flow: Flow, site: Site, operand: Value): Finding | undefined {
  const { name, slots, language } = site.registrar;
  const items = slots.length > 0 && !language ? argumentsOf(site.registrar, operand) : undefined;
  if (!items) return undefined;
  const takes = `${name} takes ${listOfNames(slots)}.`;
  const exact = exactItemsOf(operand) !== undefined || isSingle(operand);
  for (const [index, item] of items.entries()) {
    const slot = slots[index];
    if (!slot || slot.name === "id" || isAny(slot.type)) continue;
    const { type, severity } = givenBy(flow, item);
    if (overlaps(type, slot.type) || (type === "Nothing" && !slot.type.includes("Code"))) continue;
    if (slot.name === "target" && flow.targetType(site) && site.name.kind === "text") continue;
    const [advice, fixes] = adviceFor(slot, item, type);
    const message = `The ${slot.name} must be ${withArticle(slot.type)}, and this is ${type === "Nothing" ? "nothing" : withArticle(type)}. ${advice} ${takes}`;
    const at = site.spans?.[index] ?? site.at;
    return fault(site, exact ? severity : "warning", message.replace("  ", " "), at, fixes);
  }
  if (!exact) return undefined;
  const isCommand = commands.has(name.toLowerCase());
  const lacking = slots.slice(items.length).find(({ optional }) => !optional);
  if (lacking) return fault(site, isCommand ? "error" : "warning", `The ${lacking.name} is missing. ${takes}`);
  // Bohemia's and ACE's functions take more with each release.
  if (items.length <= slots.length || !(isCommand || name.startsWith("CBA_"))) return undefined;
  const extra = `${plural(items.length - slots.length, "value")} too many`;
  return fault(site, isCommand && site.registrar.channel ? "error" : "warning", `This list has ${extra}. ${takes}`);
}

/** A command that is sent to other machines gets its operands from a list. */
function checkSentCommand(site: Site, left: Value | undefined, right: Value): Finding | undefined {
  const command =
    site.place.sent &&
    site.registrar.slots[0]?.name === "order" &&
    commands.get(constantOf(exactItemsOf(right)?.[0])?.toLowerCase() ?? "");
  const count = left && (exactItemsOf(left)?.length ?? (isSingle(left) ? 1 : undefined));
  if (!command || count === undefined || command.nular.length > 0) return undefined;
  if ((count === 1 && command.unary.length > 0) || (count === 2 && command.binary.length > 0)) return undefined;
  const wanted = command.binary.length > 0 ? "[left, right]" : "[operand]";
  return fault(
    site,
    "warning",
    `${command.name} is sent its operands as ${wanted}, and this list has ${plural(count, "value")}.`,
  );
}

export const registrations: Check = {
  rules: { "handler-argument": "What adds, removes or raises a callback is given values of the wrong shape." },
  run: ({ facts, flow }) =>
    facts.sites.flatMap((site) => {
      if (!site.given) return [];
      const { left, right } = site.given;
      return (
        checkOperands(flow, site, left, right) ??
        checkSlots(flow, site, right) ??
        checkSentCommand(site, left, right) ??
        []
      );
    }),
};
