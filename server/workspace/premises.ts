import { eventScriptNamed, type Language } from "../analysis/extract";
import { digestOf, type Files } from "../files/files";
import { cached } from "../text/multimap";
import { ancestorsOf, childOf, isInside } from "../text/paths";
import { isGitIgnored, kindOf } from "./discovery";
import type { Layout } from "./layout";
import type { Settings } from "./settings";

export interface Surroundings {
  readonly files: Files;
  readonly layout: Layout;
  /** No file will come or go and no setting will change, so no premise needs noting. */
  readonly isFinal?: boolean;
}

/** A question about the surroundings with its answer, as JSON. Work that rests on it stands while the answer does. */
export type Premise = string;

const settingsDigests = new WeakMap<Settings, string>();

export function languageOf({ layout }: Surroundings, path: string): Language {
  const kind = kindOf(path) ?? "sqf";
  if (kind !== "sqf") return kind === "typescript" ? "config" : kind;
  return eventScriptNamed(path) && layout.isInMissionFolder(path) ? "event script" : "sqf";
}

/** All that reading and judging may learn from elsewhere than facts. */
const QUESTIONS = {
  text: ({ files }: Surroundings, path: string) => files.digestOf(path),
  place: (around: Surroundings, path: string) => [languageOf(around, path), around.layout.missionOf(path)],
  include: ({ layout }: Surroundings, path: string, from: string, origin: string) =>
    layout.includePath(path, from, origin),
  whyMissing: ({ layout }: Surroundings, path: string, from: string, origin: string) =>
    layout.whyMissing(path, from, origin),
  script: ({ layout }: Surroundings, path: string, from: string) => layout.scriptPath(path, from),
  /** Where a script that is not there should be, unless a build makes it. */
  home({ files, layout }: Surroundings, path: string, from: string) {
    const home = layout.homeOf(path, from);
    return home && !isGitIgnored(files, childOf(home.folder, home.rest)) ? home : undefined;
  },
  /** Nearest first. */
  configs: ({ files, layout }: Surroundings, path: string) =>
    [...ancestorsOf(path)].flatMap(
      (folder) => (isInside(folder, layout.root) && files.find(folder, "config.cpp")) || [],
    ),
  settings({ layout }: Surroundings, path: string) {
    const settings = layout.settingsOf(path);
    return cached(settingsDigests, settings, () => digestOf(JSON.stringify([settings.written, settings.gameVersion])));
  },
};

type Question = keyof typeof QUESTIONS;
type Operands<Q extends Question> =
  Parameters<(typeof QUESTIONS)[Q]> extends [Surroundings, ...infer Rest] ? Rest : never;
type Answering = (around: Surroundings, ...operands: unknown[]) => unknown;

/** Answers a question, and adds it to `premises`. */
export function ask<Q extends Question>(
  around: Surroundings,
  premises: Set<Premise>,
  question: Q,
  ...operands: Operands<Q>
): ReturnType<(typeof QUESTIONS)[Q]> {
  const answer = (QUESTIONS[question] as Answering)(around, ...operands);
  if (!around.isFinal) premises.add(JSON.stringify([question, operands, answer]));
  return answer as ReturnType<(typeof QUESTIONS)[Q]>;
}

export function holds(around: Surroundings, premise: Premise): boolean {
  const [question, operands] = JSON.parse(premise) as [Question, unknown[]];
  return JSON.stringify([question, operands, (QUESTIONS[question] as Answering)(around, ...operands)]) === premise;
}

/** Tells a premise from a topic. */
export const isPremise = (asked: string): boolean => asked.startsWith("[");

export const isAbout = (premise: Premise, question: Question): boolean => premise.startsWith(`["${question}"`);
