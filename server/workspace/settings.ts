import Ajv, { type ErrorObject, type ValidateFunction } from "ajv";
import ignore from "ignore";
import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import type { GameEvent, Shape } from "../../runtime/catalog/model";
import { Catalog } from "../analysis/catalog";
import { nearestName } from "../text/nearest";
import type { Code, Finding, Severity } from "../text/finding";
import type { SourceFile } from "../text/location";
import { childOf, isInside, parentOf } from "../text/paths";
import { schema } from "./schema";

export const PROJECT_FILE = "intercept.json";

interface DeclaredEvent {
  readonly family: string;
  readonly name: string;
  readonly summary?: string;
  readonly params?: readonly { readonly name: string; readonly type?: string }[];
  readonly shape?: Shape;
  readonly returns?: string | null;
  readonly since?: string | null;
}

/** By the plugin's name. */
export type PluginSettings = Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;

/** intercept.json as it is written. */
export interface ProjectFile {
  readonly name?: string;
  readonly plugins?: readonly string[];
  readonly mission?: string;
  readonly addons?: readonly string[];
  readonly files?: readonly string[];
  readonly gameVersion?: string | number;
  readonly includePaths?: readonly string[];
  readonly exclude?: readonly string[];
  readonly rules?: Readonly<Partial<Record<Code, Severity | "off">>>;
  readonly events?: readonly DeclaredEvent[];
  readonly bridge?: Readonly<Record<string, string | number>>;
  readonly settings?: PluginSettings;
}

export interface Settings {
  readonly folder: string;
  readonly written: ProjectFile;
  readonly gameVersion?: string;
  readonly catalog: Catalog;
  excludes(path: string, isFolder: boolean): boolean;
  /** Why the file could not be used. The settings are then the defaults. */
  readonly problem?: Finding;
}

const builtIn = new Catalog();

export const defaultSettings = (folder: string): Settings => ({
  folder,
  written: {},
  catalog: builtIn,
  excludes: () => false,
});

function eventOf({ family, name, summary, params, shape, returns, since }: DeclaredEvent): GameEvent {
  return {
    family,
    name,
    summary: summary ?? `Declared in ${PROJECT_FILE}.`,
    params: (params ?? []).map((param) => ({
      name: param.name,
      type: param.type?.replaceAll("Array", "Any[]") ?? "Any",
    })),
    shape: shape ?? (params?.length === 0 ? "none" : "array"),
    returns: returns?.replaceAll("Array", "Any[]"),
    since: since ?? undefined,
    uncertain: params ? undefined : { about: "params", why: "Its declaration lists no parameters." },
  };
}

function explain({ keyword, params, message, parentSchema }: ErrorObject, subject: string): string {
  if (keyword === "enum") return `${subject} must be one of ${(params.allowedValues as string[]).join(", ")}.`;
  if (keyword === "pattern") return `${subject} must be ${parentSchema!.description}.`;
  if (keyword !== "additionalProperties") return `${subject} ${message}.`;
  const known = Object.keys(parentSchema!.properties);
  const nearest = nearestName(params.additionalProperty, known);
  const advice = nearest ? `Did you mean "${nearest.name}"?` : `It takes ${known.join(", ")}.`;
  return `${subject} has no key ${JSON.stringify(params.additionalProperty)}. ${advice}`;
}

let validate: ValidateFunction<ProjectFile> | undefined;

export function readSettings({ path, text }: SourceFile): Settings {
  const folder = parentOf(path)!;
  const broken = (message: string, start: number, length: number): Settings => ({
    ...defaultSettings(folder),
    problem: { code: "project-file", severity: "error", message, location: { file: path, start, end: start + length } },
  });
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const advice = cause.includes("escape") ? " Write a backslash twice, or use /." : "";
    return broken(`This is not valid JSON: ${cause}.${advice}`, errors[0].offset, errors[0].length);
  }
  const written: unknown = tree ? getNodeValue(tree) : {};
  validate ??= new Ajv({ strict: false, verbose: true, validateSchema: false }).compile<ProjectFile>(schema);
  if (!validate(written)) {
    const error = validate.errors![0]!;
    const keys = error.instancePath.split("/").slice(1);
    const at = [
      ...keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
      error.params.additionalProperty ?? [],
    ].flat();
    const node = findNodeAtLocation(tree!, at) ?? tree!;
    return broken(explain(error, keys.length ? `"${keys.join(".")}"` : PROJECT_FILE), node.offset, node.length);
  }
  const { gameVersion, events, exclude = [] } = written;
  const excluded = ignore({ allowRelativePaths: true }).add(
    exclude.map((pattern) => pattern.replaceAll("\\", "/").replace(/^\.\//, "/")),
  );
  return {
    folder,
    written,
    gameVersion: typeof gameVersion === "number" ? gameVersion.toFixed(2) : gameVersion,
    catalog: events?.length ? new Catalog(events.map(eventOf)) : builtIn,
    excludes: (file, isFolder) =>
      file !== folder &&
      isInside(file, folder) &&
      excluded.ignores(file.slice(childOf(folder, "").length) + (isFolder ? "/" : "")),
  };
}
