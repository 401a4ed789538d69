import { basename } from "node:path";
import type { Raise } from "../../runtime/debug/raising";
import { extract, type Language } from "../analysis/extract";
import type { Site } from "../analysis/facts";
import { Flow } from "../analysis/flow";
import { Detail } from "../analysis/recorder";
import { optionsOf } from "../analysis/values";
import { Failure } from "../failure";
import { raisingsOf } from "../features/raisable";
import { sampleVariable } from "../features/sample-arguments";
import { parse } from "../syntax/sqf/parser";
import { linesOf } from "../text/lines";
import { locate } from "../text/location";
import { kindOf } from "../workspace/discovery";
import type { Codebase } from "../workspace/codebase";
import type { Edits } from "./editing/edits";

/** Where a handler is added: the line from 1, and the column from 1 if several share it. */
export interface Wanted {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  readonly event: string;
}

function siteAt(codebase: Codebase, { file, line, column = 1, event }: Wanted): Site {
  const source = codebase.files.get(file);
  const sites = (source && codebase.open(file)?.facts.sites) ?? [];
  const flow = new Flow(codebase.viewFrom(codebase.rootOf(file)));
  const placeOf = (site: Site): { line: number; character: number } => linesOf(source!).position(locate(site.at).start);
  const distance = (site: Site): number => Math.abs(placeOf(site).character + 1 - column);
  const [nearest] = sites
    .filter((site) => locate(site.at).file === file && placeOf(site).line + 1 === line)
    .filter((site) => raisingsOf(flow, site).some(({ name }) => name.toLowerCase() === event.toLowerCase()))
    .sort((one, other) => distance(one) - distance(other));
  if (!nearest) throw new Failure(`Line ${line} of ${basename(file)}, as it is saved, adds no ${event} handler.`);
  return nearest;
}

/** The text of a handler that is written in place, with probes. */
function writtenCode(edits: Edits, codebase: Codebase, site: Site, root: string): string {
  const hasCode = ({ handler }: Site): boolean => handler !== undefined;
  const index = codebase.factsOf(root).sites.filter(hasCode).indexOf(site);
  const text = edits.probe(codebase, [root]);
  const detail = new Detail();
  const language = (kindOf(root) ?? "sqf") as Language;
  const { facts, preprocessed } = extract(text.sourceOf(root)!, language, text.resolver(), detail);
  const missing = preprocessed!.problems.find(({ code }) => code === "missing-include");
  if (missing) throw new Failure(`This handler cannot be run without its macros. ${missing.message}`);
  const handler = facts.sites.filter(hasCode)[index]?.handler;
  const { at, isBlock } = optionsOf(handler!).flatMap((option) => (option.kind === "code" ? option.body : []))[0]!;
  const unit = detail.units.find(({ map }) => map === at.map)!;
  return text.marked(unit.text, isBlock ? { ...at, start: at.start + 1, end: at.end - 1 } : at);
}

function codeOf(edits: Edits, codebase: Codebase, site: Site, root: string): string {
  const options = optionsOf(site.handler!);
  const handler = options.length === 1 ? options[0]! : undefined;
  if (handler?.kind === "global") return `call (missionNamespace getVariable "${handler.key}")`;
  if (handler?.kind === "file") return `call compile preprocessFileLineNumbers "${handler.path.replaceAll('"', '""')}"`;
  if (handler?.kind === "code" && !handler.body.built) return writtenCode(edits, codebase, site, root);
  throw new Failure("This handler's code is put together or chosen at run time, so it cannot be run from here.");
}

export function requireSqf(args: string): string {
  const fault = parse(args, {}).problems.find(({ severity }) => severity === "error");
  if (fault) throw new Failure(`The arguments are no SQF. ${fault.message}`);
  return args;
}

/** What the host needs to run the handler that is added at a place. */
export function planRaise(edits: Edits, wanted: Wanted): Omit<Raise, "args"> {
  const { file, event } = wanted;
  const codebase = edits.codebaseOf(file);
  // No swap keeps a plugin's analysis up to date.
  if (kindOf(file) === "typescript") {
    codebase.files.forget(file);
    codebase.changed(file);
  } else edits.take([file]);
  codebase.update();
  const site = siteAt(codebase, wanted);
  if (site.call) {
    const endLine = linesOf(codebase.files.get(file)!).position(locate(site.operand ?? site.at).end).line + 1;
    const takesWhole = site.registrar.families[0] === "cba";
    return { variables: "", handler: { file, line: wanted.line, endLine, event, takesWhole } };
  }
  const variables = (site.callback!.variables ?? [])
    .filter((name) => name.startsWith("_"))
    .map((name) => `private ${name} = ${sampleVariable(name, event)}; `);
  return { variables: variables.join(""), handler: { code: codeOf(edits, codebase, site, codebase.rootOf(file)) } };
}
