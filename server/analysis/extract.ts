import type { Callback } from "../../runtime/catalog/callbacks/model";
import { eventScripts } from "../../runtime/catalog/callbacks/scripts";
import { HOLE } from "../syntax/characters";
import { parseConfig } from "../syntax/config/parser";
import { classOf } from "../syntax/config/tree";
import { preprocess, type IncludeResolver, type Preprocessed } from "../syntax/preprocessor/preprocess";
import type { SourceFile } from "../text/location";
import { baseName } from "../text/paths";
import { ConfigReader, type ConfigKind } from "./config/reader";
import { ANYWHERE, type Facts } from "./facts";
import { Recorder, type Detail, type ScriptLanguage } from "./recorder";
import { walkUnit } from "./sqf/walker";
import { UNKNOWN } from "./values";

export interface Extraction {
  readonly facts: Facts;
  readonly preprocessed?: Preprocessed;
}

/** A `header` may be no config at all. */
export type Language = ScriptLanguage | "header" | ConfigKind;

/** How the game runs a script of this name, if it lies in a mission's own folder. */
export const eventScriptNamed = (path: string): Callback | undefined =>
  eventScripts.callbacks.find(({ slot }) => slot.toLowerCase() === baseName(path).toLowerCase());

/** Reads a script or a config, with everything that it includes. */
export function extract(file: SourceFile, language: Language, resolver: IncludeResolver, detail?: Detail): Extraction {
  const preprocessed = preprocess(file, resolver);
  const { text, map, incomplete, drops, firstGap } = preprocessed;
  const recorder = new Recorder(file.path, walkUnit, { incomplete, firstGap }, detail);
  const { facts } = recorder;
  for (const problem of preprocessed.problems) facts.problems.push(problem);
  for (const include of preprocessed.includes) facts.includes.push(include);
  if (language === "sqf" || language === "event script") {
    if (detail) detail.language = language;
    const body = (facts.main = recorder.read(text, map, { incomplete, drops, firstGap, script: file.path }));
    const callback = language === "event script" ? eventScriptNamed(file.path) : undefined;
    const at = { map, start: 0, end: 0 };
    if (callback)
      recorder.site({
        registrar: eventScripts,
        callback,
        at,
        place: ANYWHERE,
        name: UNKNOWN,
        handler: { kind: "code", body },
      });
  } else {
    const root = parseConfig(text, { incomplete, drops });
    if (detail) detail.config = root;
    if (language !== "header") recorder.report(root.problems, map);
    // The file that is missing may declare more of them.
    if (firstGap !== undefined && classOf(root, "cfgfunctions")) recorder.buildsName(HOLE);
    new ConfigReader(recorder, map, language === "header" ? "config" : language).read(root);
  }
  return { facts: recorder.finish(), preprocessed };
}
