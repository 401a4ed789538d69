import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../failure";
import { PROJECT_FILE, type PluginSettings } from "../workspace/settings";

export const SETTINGS_FILE = "intercept_events.cfg";
/** Lets the next build tell its own values from an admin's. */
export const SETTINGS_RECORD = "host/built-settings.json";

type Values = Readonly<Record<string, string>>;

interface SettingsRecord {
  readonly built: Values;
  /** An admin's value stays theirs even if the project comes to have the same for a while. */
  readonly changed: Values;
}

export interface MergedSettings {
  readonly text: Buffer;
  readonly record: string;
  readonly notes: readonly string[];
}

/** The lines that a project asks for. A later layer wins, and `undefined` takes a line out. */
export function settingLines(
  bridge: Readonly<Record<string, string | number | undefined>>,
  ...layers: readonly (PluginSettings | undefined)[]
): Map<string, string> {
  const lines = new Map<string, string>();
  for (const [key, value] of Object.entries(bridge)) if (value !== undefined) lines.set(key, String(value));
  for (const [plugin, values] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    for (const [key, value] of Object.entries(values)) {
      if (!["string", "number", "boolean"].includes(typeof value))
        throw new Failure(`The setting ${plugin}.${key} must be a string, a number or a boolean.`);
      lines.set(`${plugin}.${key}`, String(value));
    }
  }
  for (const [key, value] of lines) {
    if (/[=\r\n]/.test(key) || /[\r\n]/.test(value))
      throw new Failure(`The setting ${JSON.stringify(key)} does not fit on one name=value line of ${SETTINGS_FILE}.`);
  }
  return lines;
}

function readRecord(modFolder: string): SettingsRecord | undefined {
  try {
    const { built, changed } = JSON.parse(readFileSync(join(modFolder, SETTINGS_RECORD), "utf8")) as SettingsRecord;
    return built && changed ? { built, changed } : undefined;
  } catch {
    return undefined;
  }
}

/** The name and the value, with all that stands around them. The extension reads a line the same way. */
const LINE = /^([ \t]*)([^=]*?)([ \t]*=[ \t]*)(.*?)([ \t\r]*\n?)$/s;

/** Brings a mod's cfg up to date with the project, and changes no byte that an admin wrote. */
export function mergeSettings(modFolder: string, wanted: ReadonlyMap<string, string>): MergedSettings {
  const path = join(modFolder, SETTINGS_FILE);
  const exists = existsSync(path);
  const bytes = exists ? readFileSync(path) : Buffer.alloc(0);
  // Read byte by byte, a comment in any code page survives.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "latin1";
  const fromFile = (text: string): string => (encoding === "latin1" ? Buffer.from(text, encoding).toString() : text);
  const toFile = (text: string): string => (encoding === "latin1" ? Buffer.from(text).toString(encoding) : text);
  const whole = bytes.toString(encoding);
  const mark = /^(\xEF\xBB\xBF|\uFEFF)?/.exec(whole)![0];
  const lines = whole.slice(mark.length).match(/[^\n]*\n|[^\n]+/g) ?? [];
  const lineEnd = whole.includes("\r\n") ? "\r\n" : "\n";

  // Of two lines with one name, the last counts.
  const present = new Map<string, { index: number; value: string }>();
  lines.forEach((line, index) => {
    const [, , key, , value] = LINE.exec(line) ?? [];
    if (key) present.set(fromFile(key), { index, value: fromFile(value!) });
  });

  const record = exists ? readRecord(modFolder) : undefined;
  const built = new Map(Object.entries(record?.built ?? {}));
  const changedBefore = new Map(Object.entries(record?.changed ?? {}));
  // The first release kept no record. What it wrote unasked is its own, and so is what the project still says.
  const isBuilt = (key: string, value: string): boolean =>
    record
      ? built.get(key) === value && changedBefore.get(key) !== value
      : wanted.get(key) === value || (key === "deadline" && value === "100");

  const changed = new Map<string, string>();
  const notes: string[] = [];
  for (const [key, { index, value }] of present) {
    const next = wanted.get(key);
    if (!isBuilt(key, value)) {
      changed.set(key, value);
      // Not the values, which may be passwords.
      if (next !== undefined && next !== value)
        notes.push(`${SETTINGS_FILE} keeps its own ${key}, which differs from the project's.`);
    } else if (next === undefined) lines[index] = "";
    else if (next !== value) {
      const [, indent, name, equals, , end] = LINE.exec(lines[index]!)!;
      lines[index] = `${indent}${name}${equals}${toFile(next)}${end}`;
      if (!record) notes.push(`${key} in ${SETTINGS_FILE} was the default, ${value}, and now follows ${PROJECT_FILE}.`);
    }
  }
  let text = lines.join("");
  for (const [key, value] of wanted) {
    if (present.has(key)) continue;
    if (built.has(key)) notes.push(`${key} was taken out of ${SETTINGS_FILE}, and stays out.`);
    else text += `${text === "" || text.endsWith("\n") ? "" : lineEnd}${toFile(`${key}=${value}`)}${lineEnd}`;
  }
  if (encoding === "utf16le")
    notes.push(`${SETTINGS_FILE} is in UTF-16, which the extension cannot read. Save it as UTF-8.`);
  return {
    text: Buffer.from(mark + text, encoding),
    record: JSON.stringify({ built: Object.fromEntries(wanted), changed: Object.fromEntries(changed) }),
    notes,
  };
}
