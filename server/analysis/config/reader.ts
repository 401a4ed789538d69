import { keyedForms } from "../../../runtime/catalog/callbacks";
import { eventForms } from "../../../runtime/catalog/callbacks/config";
import { MACHINES, type Callback, type Registrar } from "../../../runtime/catalog/callbacks/model";
import { initFlags } from "../../../runtime/catalog/callbacks/scripts";
import { engineEvents } from "../../../runtime/catalog/events";
import { classOf, namesIn, propertyOf, type ConfigClass, type ConfigProperty } from "../../syntax/config/tree";
import { parse } from "../../syntax/sqf/parser";
import type { Range, StringNode } from "../../syntax/sqf/tree";
import type { PositionMap, Span } from "../../text/location";
import { ANYWHERE, marks, type Place } from "../facts";
import type { Recorder } from "../recorder";
import { isStringValue } from "../strings";
import { mapOptions, UNKNOWN, type Slice, type Text, type Value } from "../values";
import { EXTENDED_CLASS, formOf } from "./forms";
import { declaredFunctions } from "./functions";
import { handlerClassesOf } from "./inheritance";

export type ConfigKind = NonNullable<Registrar["within"]>["file"];

const UI_KEYS = new Set(
  engineEvents
    .filter(({ family }) => family === "display" || family === "control")
    .map(({ name }) => `on${name.toLowerCase()}`),
);
const EXTENDED_OPTIONS = new Set(["exclude", "scope", "onrespawn"]);
/** Such as `{* INIT *}` or `%INIT%`, which a build fills in. */
const PLACEHOLDER = /([{<][*{%$]|[%$@]\{?) ?[A-Z][A-Z_]{2,} ?([*}%$][}>]|[%$@}])/;
const EVALUATED = /^__EVAL\s*\(([^]*)\)$/;

/** Finds the code and the functions in a parsed config, mission.sqm or FSM. */
export class ConfigReader {
  private readonly seen = new Set<string>();
  private readonly forms: readonly Registrar[];

  constructor(
    private readonly recorder: Recorder,
    private readonly map: PositionMap,
    private readonly kind: ConfigKind,
  ) {
    this.forms = keyedForms.filter(({ within }) => within!.file === kind);
  }

  private span({ start, end }: Range): Span {
    return { map: this.map, start, end };
  }

  private text({ value, quote, start, end }: StringNode): Text {
    return this.recorder.text(value, quote, this.span({ start: start + quote.length, end: end - quote.length }));
  }

  /** The whole value, when it is written over several lines. */
  private joined(first: StringNode, more: readonly StringNode[]): Value {
    const whole = (text: Text): Slice => ({ text, from: 0, to: text.value.length });
    const lineBreak = ({ start }: Range): Text => this.recorder.text("\n", "", this.span({ start, end: start + 1 }));
    const parts = [this.text(first), ...more.flatMap((line) => [lineBreak(line), this.text(line)])].map(whole);
    return { kind: "template", parts, at: this.span({ start: first.start, end: more.at(-1)!.end }) };
  }

  private code(value: StringNode, more: ConfigProperty["more"], { preprocessed }: Callback): Value {
    if (value.quote) return this.recorder.asCode(more ? this.joined(value, more) : this.text(value), preprocessed);
    const expression = EVALUATED.exec(value.value)?.[1];
    // Other text without quotes is cut at its first semicolon, or is an undefined macro.
    if (expression === undefined) return (this.text(value), UNKNOWN);
    const end = value.end - 1;
    const evaluated = this.recorder.asCode(
      this.text({ ...value, value: expression, start: end - expression.length, end }),
    );
    if (evaluated.kind !== "code") return UNKNOWN;
    return this.recorder.asCode(
      mapOptions(evaluated.body.result, (result) => (isStringValue(result) ? result : UNKNOWN)),
    );
  }

  read(root: ConfigClass): void {
    if (this.kind === "config") this.declarations(root);
    for (const child of root.classes) this.readClass(child, child.name.key);
    for (const { value } of root.properties) if (value) this.text(value);
  }

  private readClass(owner: ConfigClass, path: string): void {
    const inConfig = this.kind === "config";
    if (inConfig && path === "cfgfunctions") return;
    const extended = inConfig && path === owner.name.key && EXTENDED_CLASS.exec(owner.name.text);
    if (extended) {
      const start = owner.name.start + extended[1]!.length;
      const name = this.recorder.text(extended[2]!, "", this.span({ start, end: start + extended[2]!.length }));
      this.recorder.facts.marks.add(marks.requires("cba"));
      if (this.extended(owner, name) === 0)
        this.recorder.site({ registrar: eventForms.extended, at: name.at, place: ANYWHERE, name });
      return;
    }
    const form = inConfig ? formOf(owner) : undefined;
    const keyed = this.forms.find(({ within }) => within!.classes.test(path));
    const registrar = keyed ?? form;
    if (registrar) this.recorder.detail?.classes.push({ owner, map: this.map, registrar });
    for (const property of owner.properties) {
      const { name, value } = property;
      const callback = keyed?.callbacks.find(({ slot }) => slot.toLowerCase() === name.key);
      const handles = form ?? (inConfig && this.isUnmarkedHandler(property) ? eventForms.displayOrControl : undefined);
      if (callback) this.handler(keyed!, callback, UNKNOWN, property);
      else if (handles && name.key.startsWith(handles.prefix ?? "") && !(handles.tentative && isPath(value)))
        this.handler(handles, handles.callbacks[0]!, this.recorder.text(name.text, "", this.span(name)), property);
      else if (value) this.text(value);
    }
    for (const child of owner.classes) this.readClass(child, `${path}/${child.name.key}`);
  }

  /** In a class that nothing marks as interface, a script may read such a key for a purpose of its own. */
  private isUnmarkedHandler({ name, value }: ConfigProperty): boolean {
    return UI_KEYS.has(name.key) && (!value?.quote || parse(value.value).sound);
  }

  /** An editor's files repeat one field for every copy of an object, and a fault in it is still one fault. */
  private isNewCode(text: string): boolean {
    if (text === "" || PLACEHOLDER.test(text)) return false;
    return this.seen.size < this.seen.add(text).size || Boolean(this.recorder.detail?.readsCopies);
  }

  private handler(
    registrar: Registrar,
    callback: Callback,
    name: Value,
    property: ConfigProperty,
    place = ANYWHERE,
  ): boolean {
    const { value, more } = property;
    if (!value || /^-?[\d.]+$/.test(value.value)) return false;
    if (this.kind !== "config" && !this.isNewCode([value, ...(more ?? [])].map((line) => line.value).join("\n")))
      return false;
    const handler = this.code(value, more, callback);
    this.recorder.site({ registrar, callback, at: this.span(property.name), place, name, handler });
    return true;
  }

  /** Any string below the event's class is a handler, at whichever depth its form puts it. Gives their number. */
  private extended(owner: ConfigClass, name: Text): number {
    const { extended } = eventForms;
    const placeOf = ({ key }: ConfigProperty["name"]): Place =>
      key === "serverinit"
        ? { machines: MACHINES.server }
        : key === "clientinit"
          ? { machines: MACHINES.all & ~MACHINES.dedicated }
          : ANYWHERE;
    const own = owner.properties.filter(
      (property) =>
        !EXTENDED_OPTIONS.has(property.name.key) &&
        this.handler(extended, extended.callbacks[0]!, name, property, placeOf(property.name)),
    );
    return owner.classes.reduce((count, child) => count + this.extended(child, name), own.length);
  }

  /** What the config as a whole says: its functions, its needs and its vehicles. */
  private declarations(root: ConfigClass): void {
    const { facts } = this.recorder;
    for (const { name, at, path, runsAt } of declaredFunctions(root)) {
      const handler = { kind: "file", path, from: facts.file, at: this.span(at) } as const;
      this.recorder.define(name, handler.at, handler);
      for (const callback of initFlags.callbacks.filter(({ slot }) => runsAt.some((key) => key === slot.toLowerCase())))
        this.recorder.site({ registrar: initFlags, callback, at: handler.at, place: ANYWHERE, name: UNKNOWN, handler });
    }
    const allowed = classOf(classOf(root, "cfgremoteexec"), "functions");
    for (const name of [...(allowed?.declarations ?? []), ...(allowed?.classes.map(({ name }) => name) ?? [])]) {
      facts.marks.add(marks.optional(name.key));
      this.recorder.mention(name.text, this.span(name));
    }
    for (const patch of classOf(root, "cfgpatches")?.classes ?? []) {
      facts.requiredVersion ??= propertyOf(patch, "requiredversion")?.value;
      facts.marks.add(marks.addon(patch.name.key));
      for (const name of namesIn(patch, "requiredaddons")) facts.marks.add(marks.requires(name.split("_")[0]!));
    }
    for (const handlers of handlerClassesOf(root, this.map)) facts.handlerClasses.push(handlers);
  }
}

const isPath = (value: StringNode | undefined): boolean => /^[\w\\/. -]+\.(sq[fs]|fsm)$/i.test(value?.value ?? "");
