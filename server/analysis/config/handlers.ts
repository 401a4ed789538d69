import { engineEvents } from "../../../runtime/catalog/events";
import { propertyOf, type ConfigClass, type ConfigProperty } from "../../syntax/config/parser";
import type { Range, StringNode } from "../../syntax/sqf/tree";
import type { PositionMap, Span } from "../../text/location";
import type { Recorder } from "../recorder";
import type { Registrar } from "../registrars";
import { UNKNOWN, type Text } from "../values";
import { EXTENDED, EXTENDED_CLASS, formOf, lineage, POSSIBLE_UI } from "./forms";
import { declaredFunctions } from "./functions";

const UI_KEYS = new Set(
  engineEvents
    .filter(({ family }) => family === "display" || family === "control")
    .map(({ name }) => `on${name.toLowerCase()}`),
);
const EXTENDED_OPTIONS = new Set(["exclude", "scope", "onrespawn"]);

/** Finds the handlers and functions in a parsed config. */
export class ConfigReader {
  constructor(
    private readonly recorder: Recorder,
    private readonly map: PositionMap,
  ) {}

  private span({ start, end }: Range): Span {
    return { map: this.map, start, end };
  }

  private text({ value, quote, start, end }: StringNode): Text {
    return this.recorder.text(value, quote, this.span({ start: start + quote.length, end: end - quote.length }));
  }

  read(owner: ConfigClass): void {
    const path = lineage(owner);
    const extended = path.length === 1 && EXTENDED_CLASS.exec(owner.name.text);
    if (extended) {
      const start = owner.name.start + extended[1]!.length;
      const name = this.recorder.text(extended[2]!, "", this.span({ start, end: start + extended[2]!.length }));
      if (this.extended(owner, name) === 0) this.recorder.site({ registrar: EXTENDED, at: name.at, name });
      return;
    }
    if (path.length === 0) this.functions(owner);
    if (path.length === 1 && owner.name.key === "cfgfunctions") return;
    if (path.length === 2 && path[0]!.name.key === "cfgpatches") {
      this.recorder.facts.requiredVersion ??= propertyOf(owner, "requiredversion")?.value;
    }
    const form = formOf(owner);
    if (form) this.recorder.detail?.classes.push({ owner, map: this.map, registrar: form });
    for (const property of owner.properties) {
      const { key } = property.name;
      const registrar = form ?? (path.length > 0 && UI_KEYS.has(key) ? POSSIBLE_UI : undefined);
      if (registrar && key.startsWith(registrar.prefix ?? "")) {
        this.handler(registrar, this.recorder.text(property.name.text, "", this.span(property.name)), property);
      } else if (property.value) this.text(property.value);
    }
    for (const child of owner.classes) this.read(child);
  }

  private handler(registrar: Registrar, name: Text, { name: key, value }: ConfigProperty): boolean {
    if (!value || /^-?[\d.]+$/.test(value.value)) return false;
    // Text without quotes is cut at its first semicolon, or is an undefined macro.
    const handler = value.quote ? this.recorder.asCode(this.text(value)) : (this.text(value), UNKNOWN);
    this.recorder.site({ registrar, at: this.span(key), name, handler });
    return true;
  }

  /** Any string below the event's class is a handler, at whichever depth its form puts it. Gives their number. */
  private extended(owner: ConfigClass, name: Text): number {
    const own = owner.properties.filter(
      (property) => !EXTENDED_OPTIONS.has(property.name.key) && this.handler(EXTENDED, name, property),
    );
    return owner.classes.reduce((count, child) => count + this.extended(child, name), own.length);
  }

  private functions(root: ConfigClass): void {
    for (const { name, at, path, runsAt } of declaredFunctions(root)) {
      const code = { kind: "file", path, from: this.recorder.facts.file } as const;
      this.recorder.define(name, this.span(at), code);
      if (runsAt.length > 0) this.recorder.escape(code);
    }
  }
}
