import { extract, type Extraction } from "../analysis/extract";
import { Facts } from "../analysis/facts";
import type { Detail } from "../analysis/recorder";
import type { IncludeResolver } from "../syntax/preprocessor/preprocess";
import type { Plugins } from "../typescript/plugins";
import { kindOf } from "./discovery";
import { topicsOf, type Summary } from "./fact-index";
import type { IncludeLookup } from "./layout";
import { ask, languageOf, type Premise, type Surroundings } from "./premises";

export interface ReadingSource extends Surroundings {
  readonly plugins: Plugins;
}

export interface Reading extends Extraction {
  readonly summary: Summary;
}

function unreadable(path: string, { message }: Error): Facts {
  const facts = new Facts(path);
  facts.problems.push({ code: "unreadable", severity: "warning", message, location: { file: path, start: 0, end: 0 } });
  return facts;
}

function extractFile(source: ReadingSource, path: string, resolver: IncludeResolver, detail?: Detail): Extraction {
  const { files, plugins } = source;
  if (kindOf(path) === "typescript" && plugins.members().has(path)) return { facts: plugins.extract(path, detail) };
  const file = files.load(path);
  if (file instanceof Error) return { facts: unreadable(path, file) };
  return extract(file, languageOf(source, path), resolver, detail);
}

/** Reads one file, and notes all that the result rests on. */
export function readFile(source: ReadingSource, path: string, detail?: Detail): Reading {
  const lookups: IncludeLookup[] = [];
  const extraction = extractFile(source, path, source.layout.resolver(lookups), detail);
  const { facts } = extraction;
  const premises = new Set<Premise>();
  const inputs = new Set([path]);
  const scripts = new Set<string | undefined>();
  ask(source, premises, "place", path);
  for (const [written, from, origin, target] of lookups) {
    if (target !== undefined) inputs.add(target);
    if (source.isFinal) continue;
    ask(source, premises, "include", written, from, origin);
    if (target === undefined) ask(source, premises, "whyMissing", written, from, origin);
  }
  for (const references of facts.references.values())
    for (const { target } of references)
      if (target.kind === "file") scripts.add(ask(source, premises, "script", target.path, target.from));
  const topics = topicsOf(
    facts,
    [...scripts].filter((script) => script !== undefined),
  );
  const includes = facts.includes.map(({ target }) => target);
  return { ...extraction, summary: { file: path, topics, includes, inputs: [...inputs], premises: [...premises] } };
}

/** With a premise for each text, for a summary that may be stored. Call it right after the reading. */
export function sealed(around: Surroundings, summary: Summary): Summary {
  const premises = new Set(summary.premises);
  for (const path of summary.inputs) ask(around, premises, "text", path);
  return { ...summary, premises: [...premises] };
}
