import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { EventHandlers } from "../../../runtime/debug/facts";
import type { Shown } from "../../../runtime/debug/protocol";
import { quote } from "../../../runtime/wire/encode";
import { EXTENSION } from "../../../runtime/wire/protocol";
import { Failure } from "../../failure";
import type { AgentClient } from "../agent-client";
import type { Connection } from "../connection";
import { isVariableName } from "./expressions";
import { grouped, rangesOf } from "./grouping";
import { withoutProbes } from "./probe-text";
import type { Spelling, Spellings } from "./spelling";

type Page = Pick<Dap.VariablesArguments, "start" | "count" | "filter">;
/** Takes the `held` of the new value. */
type Setter = (value: number) => Promise<void>;

/** What a reference stands for. It reads the game anew each time. */
interface Container {
  /** That in which a new value is evaluated. */
  readonly frame: number | undefined;
  readonly read: (page: Page, row: RowMaker) => Promise<Dap.Variable[]> | Dap.Variable[];
  /** By the name of each row that has been shown. */
  readonly setters: Map<string, Setter>;
}

/** `path` is SQF that gives the value. */
type RowMaker = (name: string, value: Shown, path?: string, set?: Setter) => Dap.Variable;

/** A value whose members are listed. */
interface Owner extends Shown {
  readonly frame?: number;
  readonly path?: string;
}

const MOST_ELEMENTS = 1000;
const LONGEST_ROW = 1000;

function paged<T>(rows: readonly T[], { start = 0, count, filter }: Page): T[] {
  return filter === "indexed" ? [] : rows.slice(start, count ? start + count : undefined);
}

function summaryOf({ count, plugins }: EventHandlers): string {
  const ofSqf = count > plugins.length ? [`${count - plugins.length} in SQF`] : [];
  const ofPlugins = [...new Set(plugins)].map(
    (name) => `${plugins.filter((one) => one === name).length} of plugin ${name}`,
  );
  return [...ofSqf, ...ofPlugins].join(", ");
}

/** The tree of values that the editor can open and change. */
export class Variables {
  private readonly containers = new Map<number, Container>();
  private lastReference = 0;

  constructor(
    private readonly connection: Connection,
    private readonly spellings: Spellings,
  ) {}

  private get agent(): AgentClient {
    return this.connection.agent;
  }

  forget(): void {
    this.containers.clear();
  }

  private refer(frame: number | undefined, read: Container["read"]): number {
    this.containers.set(++this.lastReference, { frame, read, setters: new Map() });
    return this.lastReference;
  }

  private heading(name: string, value: string, frame: number | undefined, read: Container["read"]): Dap.Variable {
    return { name, value, variablesReference: this.refer(frame, read), presentationHint: { kind: "virtual" } };
  }

  describe(value: Owner): Dap.EvaluateResponse["body"] {
    const { type, text, size, hasVariables, frame } = value;
    let variablesReference = 0;
    if (size) variablesReference = this.refer(frame, (page, row) => this.elements(value, 0, size, page, row));
    else if (hasVariables) variablesReference = this.refer(frame, (page, row) => this.entity(value, page, row));
    const isIndexed = size && (type === "Array" || size > MOST_ELEMENTS);
    return { result: withoutProbes(text), type, variablesReference, indexedVariables: isIndexed ? size : undefined };
  }

  async read({ variablesReference, ...page }: Dap.VariablesArguments): Promise<Dap.Variable[]> {
    const container = this.containers.get(variablesReference);
    if (!container) return [];
    return container.read(page, (name, value, path, set) => {
      const { result, ...rest } = this.describe({ ...value, path, frame: container.frame });
      const line = value.type === "Code" ? result.replace(/\s+/g, " ") : result;
      if (set) container.setters.set(name, set);
      return {
        ...rest,
        name,
        value: value.type === "Code" && line.length > LONGEST_ROW ? `${line.slice(0, LONGEST_ROW)}…` : line,
        evaluateName: path,
        presentationHint: set ? undefined : { attributes: ["readOnly"] },
      };
    });
  }

  async setterOf(reference: number, name: string): Promise<{ frame?: number; set: Setter }> {
    const container = this.containers.get(reference);
    if (!container) throw new Failure("The game has gone on since this value was shown.");
    if (!container.setters.has(name)) await this.read({ variablesReference: reference });
    const named = [...container.setters].find(
      ([one]) => isVariableName(one) && one.toLowerCase() === name.toLowerCase(),
    );
    const set = container.setters.get(name) ?? named?.[1];
    if (!set) throw new Failure(`${name} is no variable or element here, so it cannot be set.`);
    return { frame: container.frame, set };
  }

  locals(frame: number, spelt: Spelling): number {
    return this.refer(frame, async (page, row) => {
      const locals = (await this.agent.ask("locals", frame)).toSorted(([one], [other]) => (one < other ? -1 : 1));
      return paged(locals, page).map(([name, value]) =>
        row(spelt(name), value, spelt(name), (held) => this.agent.ask("setLocal", { frame, name: spelt(name), held })),
      );
    });
  }

  /** A plugin's handler has been given copies, which cannot be set. */
  eventArguments(params: readonly string[], areInGame: boolean): number {
    return this.refer(undefined, async (page, row) => {
      const all = await this.agent.ask("eventArguments");
      const elements = await this.agent.ask("elements", { held: all.held, start: 0, count: MOST_ELEMENTS });
      const isSpread = areInGame && (await this.agent.ask("evaluate", { code: "_this" })).type === "Array";
      const rows = elements.map(({ value }, index) =>
        isSpread
          ? row(params[index] ?? String(index), value, `_this select ${index}`, this.setter(all, String(index)))
          : row(params[index] ?? String(index), value, areInGame ? "_this" : undefined),
      );
      return paged(rows, page);
    });
  }

  globals(namespace: "missionNamespace" | "uiNamespace", frame: number): number {
    return this.refer(frame, async (page, row) => {
      const owner = { ...(await this.agent.ask("evaluate", { code: namespace })), frame, path: namespace };
      const rows = await this.variablesOf(owner, [], page, row);
      if (rows.length > 0 || namespace !== "uiNamespace" || page.start || page.filter === "indexed") return rows;
      return [{ name: "(none)", value: "In multiplayer the game does not list these.", variablesReference: 0 }];
    });
  }

  /** `key` is a `held`, or SQF. */
  private setter({ held: owner }: Shown, key: number | string): Setter {
    return async (value) => {
      const held = typeof key === "number" ? key : (await this.agent.ask("evaluate", { code: key })).held;
      await this.agent.ask("setMember", { owner, key: held, value });
    };
  }

  private async elements(
    owner: Owner,
    first: number,
    size: number,
    page: Page,
    row: RowMaker,
  ): Promise<Dap.Variable[]> {
    const { held, path, frame, type } = owner;
    const isIndexed = type === "Array" || size > MOST_ELEMENTS;
    if (page.filter === (isIndexed ? "named" : "indexed")) return [];
    const start = first + (page.start ?? 0);
    // The console may have made it longer since its size was told.
    const known = page.count || size - (page.start ?? 0);
    const count = !page.count && size === owner.size && known <= MOST_ELEMENTS ? MOST_ELEMENTS : known;
    if (count > MOST_ELEMENTS)
      return rangesOf(start, count, MOST_ELEMENTS).map((part) =>
        this.heading(`[${part.start}..${part.start + part.count - 1}]`, "", frame, (inner, make) =>
          this.elements(owner, part.start, part.count, inner, make),
        ),
      );
    const rows = (await this.agent.ask("elements", { held, start, count })).map(({ key, value }, index) => {
      const place = String(start + index);
      if (!key) return row(place, value, path && `${path} select ${place}`, this.setter(owner, place));
      // Two keys that are cut short must not share a name, by which one of them is set.
      const name = key.isLiteral || !key.text.includes("…") ? key.text : `${key.text} (${place})`;
      return row(
        name,
        value,
        path && key.isLiteral ? `${path} get ${key.text}` : undefined,
        this.setter(owner, key.held),
      );
    });
    return type === "Array"
      ? rows
      : rows.sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
  }

  private async entity(owner: Owner, page: Page, row: RowMaker): Promise<Dap.Variable[]> {
    const { facts, handlers } = await this.agent.ask("details", { held: owner.held, type: owner.type });
    const rows = facts.map(([name, value]) => row(`(${name})`, value));
    const listed = handlers.map((one) => ({ name: one.event, value: summaryOf(one), variablesReference: 0 }));
    const events = handlers.map(({ event }) => event).join(", ");
    if (events) rows.push(this.heading("(event handlers)", events, owner.frame, (inner) => paged(listed, inner)));
    return this.variablesOf(owner, rows, page, row);
  }

  private async variablesOf(owner: Owner, leading: Dap.Variable[], page: Page, row: RowMaker): Promise<Dap.Variable[]> {
    const all = await this.agent.ask("variableNames", owner.held);
    const shown = (names: string[]): string[] => names.filter((name) => !name.includes(EXTENSION)).sort();
    const [data, functions] = [shown(all.data), shown(all.functions)];
    if (owner.type !== "Namespace") return this.named(owner, leading, [...data, ...functions].sort(), page, row);
    const apart = this.heading("(functions)", String(functions.length), owner.frame, (inner, make) =>
      this.named(owner, [], functions, inner, make),
    );
    return this.named(owner, functions.length > 0 ? [...leading, apart] : leading, data, page, row);
  }

  private async named(
    owner: Owner,
    leading: Dap.Variable[],
    all: readonly string[],
    page: Page,
    row: RowMaker,
  ): Promise<Dap.Variable[]> {
    const spelt = this.spellings.ofGlobals(this.connection.debuggee!.probes);
    const { held, path, frame } = owner;
    const entries = paged([...leading, ...grouped(all)], page);
    const names = entries.filter((entry) => typeof entry === "string");
    const values = new Map(await this.agent.ask("variables", { held, names }));
    return entries.map((entry) => {
      if (typeof entry !== "string" && !("names" in entry)) return entry;
      if (typeof entry !== "string")
        return this.heading(entry.title, String(entry.names.length), frame, (inner, make) =>
          this.named(owner, [], entry.names, inner, make),
        );
      const name = spelt(entry);
      const isPlain = path === "missionNamespace" && isVariableName(name) && !name.startsWith("_");
      return row(
        name,
        values.get(entry)!,
        isPlain ? name : path && `${path} getVariable ${quote(name)}`,
        this.setter(owner, quote(name)),
      );
    });
  }
}
