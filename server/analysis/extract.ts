import { parseConfig } from "../syntax/config/parser";
import { preprocess, type IncludeResolver, type Preprocessed } from "../syntax/preprocessor/preprocess";
import type { SourceFile } from "../text/location";
import { ConfigReader } from "./config/handlers";
import type { Facts } from "./facts";
import { Recorder, type Detail } from "./recorder";
import { walkUnit } from "./sqf/walker";

export interface Extraction {
  readonly facts: Facts;
  readonly preprocessed?: Preprocessed;
}

/** Reads a script or a config, with everything that it includes. */
export function extract(
  file: SourceFile,
  language: "sqf" | "config",
  resolver: IncludeResolver,
  detail?: Detail,
): Extraction {
  const preprocessed = preprocess(file, resolver);
  const { text, map, incomplete, drops } = preprocessed;
  const recorder = new Recorder(file.path, walkUnit, { incomplete }, detail);
  const { facts } = recorder;
  for (const problem of preprocessed.problems) facts.problems.push(problem);
  for (const include of preprocessed.includes) facts.includes.push(include);
  if (language === "sqf") facts.main = recorder.read(text, map, { incomplete, drops }, file.path);
  else new ConfigReader(recorder, map).read(parseConfig(text));
  return { facts: recorder.finish(), preprocessed };
}
