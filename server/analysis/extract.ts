import { parseConfig } from "../syntax/config/parser";
import { preprocess, type IncludeResolver, type Preprocessed } from "../syntax/preprocessor/preprocess";
import { LimitError, LIMITS } from "../text/limits";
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
  else {
    const root = parseConfig(text);
    new ConfigReader(recorder, map).read(root);
    if (root.tooDeep) {
      const message = `${new LimitError("The nesting of classes", LIMITS.nesting).message}, so this class is not checked.`;
      facts.problems.push({
        code: "limit",
        severity: "warning",
        message,
        location: map.locate(root.tooDeep.start, root.tooDeep.end),
      });
    }
  }
  return { facts: recorder.finish(), preprocessed };
}
