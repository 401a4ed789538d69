import { extract } from "../../analysis/extract";
import { Detail } from "../../analysis/recorder";
import type { SourceFile } from "../../text/location";
import { kindOf } from "../../workspace/discovery";
import type { OpenFile, Project } from "../../workspace/project";

/** Texts that stand in for those of some files. */
export type Overlay = ReadonlyMap<string, SourceFile>;

/** A file with all its detail, read aside so that the project stays as it is. */
export function readAside(project: Project, path: string, overlay?: Overlay): OpenFile {
  const detail = new Detail();
  const kind = kindOf(path) ?? "sqf";
  if (kind === "typescript") return { facts: project.plugins.extract(path, detail), detail };
  const resolver = project.layout.resolver();
  const find: typeof resolver.find = (written, from) => {
    const file = resolver.find(written, from);
    return file && (overlay?.get(file.path) ?? file);
  };
  const file = overlay?.get(path) ?? project.files.get(path) ?? { path, text: "" };
  return { ...extract(file, kind, { ...resolver, find }, detail), detail };
}
