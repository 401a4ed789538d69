import { extract } from "../../analysis/extract";
import { Detail } from "../../analysis/recorder";
import type { SourceFile } from "../../text/location";
import { kindOf } from "../../workspace/discovery";
import type { OpenFile, Codebase } from "../../workspace/codebase";

/** Texts that stand in for those of some files. */
export type Overlay = ReadonlyMap<string, SourceFile>;

/** A file with all its detail, read aside so that the codebase stays as it is. */
export function readAside(codebase: Codebase, path: string, overlay?: Overlay): OpenFile {
  const detail = new Detail();
  const kind = kindOf(path) ?? "sqf";
  if (kind === "typescript") return { facts: codebase.plugins.extract(path, detail), detail };
  const resolver = codebase.layout.resolver();
  const find: typeof resolver.find = (written, from) => {
    const file = resolver.find(written, from);
    return file && (overlay?.get(file.path) ?? file);
  };
  const file = overlay?.get(path) ?? codebase.files.get(path) ?? { path, text: "" };
  return { ...extract(file, kind, { ...resolver, find }, detail), detail };
}
