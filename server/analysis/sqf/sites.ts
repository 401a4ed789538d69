import type { Site } from "../facts";
import type { Recorder } from "../recorder";
import type { Role } from "../registrars";
import { either, itemsOf, NOTHING, typed, UNKNOWN, type Value } from "../values";

type Call = Pick<Site, "registrar" | "at" | "head" | "target">;

function sitesOf(recorder: Recorder, call: Call, operand: Value): Site[] {
  if (operand.kind === "either" && operand.list) return operand.options.flatMap((row) => sitesOf(recorder, call, row));
  const { slots, event, action } = call.registrar;
  const items = itemsOf(operand);
  const slot = (role: Role): Value | undefined => items?.[slots.indexOf(role)];
  const name: Value = event
    ? { kind: "text", value: event, quote: "", at: call.at }
    : slots.length
      ? (slot("event") ?? UNKNOWN)
      : operand;
  const code = slot("code") ?? (event ? operand : UNKNOWN);
  const args = slot("args") ?? (items ? undefined : UNKNOWN);
  if (args) recorder.escape(args);
  const record = (oneName: Value, oneCode: Value, oneArgs = args): Site =>
    recorder.site({
      ...call,
      target: slot("target") ?? call.target,
      operand: operand.kind === "array" ? operand.at : undefined,
      name: oneName,
      handler: action === "add" || action === "set" ? recorder.asCode(oneCode) : undefined,
      id: slot("id"),
      args: oneArgs,
    });
  // Names and handlers that were chosen apart cannot be paired, so such a site stays whole.
  if (name.kind !== "either" || !name.list) return [record(name, code)];
  const inRow = (value: Value, row: number): Value =>
    value.kind === "either" && value.list === name.list ? value.options[row]! : value;
  return name.options.map((option, row) => record(option, inRow(code, row), args && inRow(args, row)));
}

/** Records a use of an add, set, remove or raise command, once for each row when it runs over a list. */
export function recordSites(recorder: Recorder, call: Call, operand: Value): Value {
  const sites = sitesOf(recorder, call, operand);
  const { action, families, event, channel } = call.registrar;
  if (action !== "add") return channel && action !== "set" ? NOTHING : UNKNOWN;
  if (event) return NOTHING;
  if (families.includes("cbaClass") || call.registrar.slots.includes("key"))
    return typed(families.includes("stacked") ? "Any" : "Boolean");
  return either(sites.map((site) => ({ kind: "id", site })));
}
