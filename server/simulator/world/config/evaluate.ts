import { closingQuote } from "../../../syntax/characters";
import { Run } from "../../language/flow";
import type { Machine } from "../../language/machine";
import { Script } from "../../language/script";
import { isNil, show, type Namespace, type Value } from "../../language/values";

function closingBracket(text: string, open: number): number {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === '"') at = Math.max(at, closingQuote(text, at));
    else if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at;
  }
  return text.length;
}

/** Runs each `__EXEC` of a config's text, and puts each `__EVAL`'s result in its place. They share their locals. */
export function evaluated(text: string, machine: Machine, parsing: Namespace): string {
  if (!text.includes("__E")) return text;
  const locals = new Map<string, Value>();
  const marks = /"[^"]*"|\b__(EVAL|EXEC)\s*\(/g;
  let [result, copied] = ["", 0];
  for (let mark; (mark = marks.exec(text));) {
    if (!mark[1]) continue;
    const end = closingBracket(text, marks.lastIndex - 1);
    const run = new Run(machine.compile(text.slice(marks.lastIndex, end)), locals);
    const script = new Script(machine, Object.assign(run, { namespace: parsing }), "unscheduled");
    script.resume();
    const value = script.result;
    const written = typeof value === "number" ? String(value) : show(typeof value === "string" ? value : show(value));
    result += text.slice(copied, mark.index) + (mark[1] === "EXEC" ? "" : isNil(value) ? '""' : written);
    copied = marks.lastIndex = end + 1;
  }
  return result + text.slice(copied);
}
