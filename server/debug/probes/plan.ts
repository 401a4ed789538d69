import type { Gap, Probe, TableEntry } from "../../../runtime/debug/probe-table";
import { extract } from "../../analysis/extract";
import { handlesEvent } from "../../analysis/facts";
import { Flow } from "../../analysis/flow";
import { Detail } from "../../analysis/recorder";
import { shortHash } from "../../project/naming";
import { parse } from "../../syntax/sqf/parser";
import { childrenOf, type CodeNode, type Node } from "../../syntax/sqf/tree";
import { linesOf } from "../../text/lines";
import { locate } from "../../text/location";
import type { Project } from "../../workspace/project";
import { nameOf } from "./naming";

/** Where one file gets probes. */
export interface ProbePlan extends Omit<TableEntry, "firstId"> {
  readonly probes: Probe[];
  readonly gaps: Gap[];
  /** Of each probe. */
  readonly offsets: number[];
}

export const hashOf = (text: string): string => shortHash([text]);

export function entryOf({ file, hash, probes, gaps, swappable }: ProbePlan, firstId: number): TableEntry {
  return { file, hash, firstId, probes, gaps, swappable };
}

/** The events of the handlers that start in each body, by the place where that body starts. */
function handlerStarts(project: Project): Map<string, Record<string, string[]>> {
  const starts = new Map<string, Record<string, string[]>>();
  for (const facts of project.index.all()) {
    const flow = new Flow(project.viewFrom(facts.file));
    for (const site of facts.sites) {
      for (const body of site.handler && handlesEvent(site) ? flow.bodies(site.handler) : []) {
        const key = body.script ?? `${locate(body.at).file}:${locate(body.at).start}`;
        const events = Object.fromEntries(
          flow
            .events(site)
            .map(({ name, params, shape }) => [name, shape === "nested" ? [] : params.map((param) => param.name)]),
        );
        starts.set(key, { ...starts.get(key), ...events });
      }
    }
  }
  return starts;
}

/** Decides where the probes of these scripts go. Scripts that others include get theirs through those. */
export function planProbes(project: Project, scripts: readonly string[]): Map<string, ProbePlan> {
  project.update();
  const plans = new Map<string, ProbePlan>();
  for (const file of scripts) {
    const hash = hashOf(project.files.get(file)?.text ?? "");
    plans.set(file, { file, hash, probes: [], gaps: [], offsets: [], swappable: false });
  }
  const starts = handlerStarts(project);
  const wanted = new Set(scripts);
  const taken = new Set<string>();
  for (const script of scripts.filter((path) => !project.index.isIncluded(path) && !project.skipped.has(path))) {
    let bodyCount = 0;
    const newBody = (): string => shortHash([script, String(bodyCount++)]);
    const source = project.files.get(script);
    const detail = new Detail();
    const { preprocessed } = source ? extract(source, "sqf", project.layout.resolver(), detail) : {};
    const unit = detail.units[0];
    if (!preprocessed || !unit) continue;
    const { map, text } = preprocessed;
    // A fault in a string or in a handler's use leaves the script's own statements where they are.
    const faults = [...preprocessed.problems, ...parse(text, preprocessed).problems];
    if (faults.some(({ code, severity }) => severity === "error" || code === "limit")) {
      plans.get(script)!.gaps.push({ line: 1, endLine: 2 ** 30, reason: "This script has a syntax error." });
      continue;
    }
    // Such files are read as data, by parseSimpleArray or by CBA.
    if (
      /^\s*force\s/m.test(text) ||
      /cba_settings\.sqf$/i.test(script) ||
      unit.root.statements.every(({ kind }) => kind === "array")
    )
      continue;
    const ownThis = new Map(
      detail.bodies.filter(({ at, isBlock }) => isBlock && at.map === map).map((body) => [body.at.start, body]),
    );
    const flow = new Flow(project.viewFrom(script));
    const names = new Map<string, string | undefined>();
    const named = (name: string | undefined): string => {
      const body = newBody();
      names.set(body, name);
      return body;
    };
    const [opening] = unit.root.statements;
    if (opening && map.origin(opening.start).file === script)
      plans.set(script, { ...plans.get(script)!, swappable: true });

    const place = (statement: Node, body: string, nesting: number, first: boolean, events: Probe["events"]): void => {
      let before = statement.start - 1;
      // Round brackets leave no node, so a statement may begin before its first one.
      let start = statement.start;
      for (; before >= 0 && /[\s(]/.test(text[before]!); before--) if (text[before] === "(") start = before;
      const { file, offset } = map.origin(start);
      const previous = before < 0 ? undefined : map.origin(before);
      const insideMacro = previous?.file === file && previous.offset === offset;
      const afterUnknownMacro = before >= 0 && !";,{".includes(text[before]!);
      if (!wanted.has(file) || insideMacro || afterUnknownMacro || statement.kind === "unknown") return;
      const lines = linesOf(project.files.get(file)!);
      const line = lines.position(offset).line + 1;
      if (taken.has(`${file}@${offset}`) || (taken.has(`${file}:${line}`) && !first)) return;
      taken.add(`${file}@${offset}`).add(`${file}:${line}`);
      const endLine = Math.max(line, lines.position(map.locate(start, statement.end).end).line + 1);
      plans.get(file)!.offsets.push(offset);
      plans.get(file)!.probes.push({ line, endLine, body, nesting, name: names.get(body), events });
    };

    const visit = (block: CodeNode, body: string, nesting: number, events?: Probe["events"]): void => {
      block.statements.forEach((statement, index) => {
        const first = index === 0 && nesting === 0;
        place(statement, body, nesting, first, first ? events : undefined);
        for (const waiting = [statement]; waiting.length > 0;) {
          const node = waiting.pop()!;
          if (node.kind !== "code") for (const child of childrenOf(node).toReversed()) waiting.push(child);
          else if (!ownThis.has(node.start)) visit(node, body, nesting + 1);
          else {
            const { file, start } = map.locate(node.start, node.end);
            const local =
              statement.kind === "assignment" && statement.value === node ? statement.target.name : undefined;
            visit(node, named(nameOf(flow, ownThis.get(node.start)!, local)), 0, starts.get(`${file}:${start}`));
          }
        }
      });
    };
    visit(unit.root, named(nameOf(flow, detail.bodies[0]!)), 0, starts.get(script));
  }
  return plans;
}
