import { DEBUG, type Shown } from "./protocol";
import type { Agent } from "./agent";
import { factsOf, handlersOn, type EventHandlers } from "./facts";
import { standpointOf } from "./halt";
import { EXTENSION } from "../wire/protocol";
import { show, type Sketched } from "./show";

export type Named = readonly (readonly [name: string, value: Shown])[];

/** The requests that look into the waiting game, or change it. `held` is that of a `Shown`. */
export interface LookingRequests {
  /** Without a frame, in the innermost. Only what the user runs in the console can stop. */
  evaluate(what: { code: string; frame?: number; mayStop?: boolean }): Shown;
  locals(frame: number): Named;
  /** As an array. */
  eventArguments(): Shown;
  /** Of an array, or with their keys those of a hash map. */
  elements(part: { held: number; start: number; count: number }): { key?: Shown; value: Shown }[];
  /** In lower case, and none of the bridge's own. */
  variableNames(held: number): { data: string[]; functions: string[] };
  variables(part: { held: number; names: readonly string[] }): Named;
  details(of: { held: number; type: string }): { facts: Named; handlers: EventHandlers[] };
  setLocal(what: { frame?: number; name: string; held: number }): void;
  /** Each is a `held`. */
  setMember(what: { owner: number; key: number; value: number }): void;
}

const LONGEST_ROW = 2000;
const shownAll = (values: string): string => `[${values}, ${LONGEST_ROW}] call ${DEBUG}show`;
const OWNER = `private _owner = _this select 0 call ${DEBUG}held;`;

const LOCALS = `private _locals = _this call ${DEBUG}locals;
private _names = _this select 2 select {_x in _locals};
[_names, ${shownAll("_names apply {_locals get _x}")}]`;

const ELEMENTS = `${OWNER} private _part = _this select [1, 2];
if (_owner isEqualType []) exitWith {[[], ${shownAll("_owner select _part")}]};
private _keys = keys _owner select _part;
[${shownAll("_keys")}, ${shownAll("_keys apply {_owner get _x}")}]`;

const NAMES = `${OWNER} private _names = [[], []];
{
  private _value = _owner getVariable _x;
  if (!isNil "_value") then {_names select parseNumber (_value isEqualType {}) pushBack _x};
} forEach allVariables _owner;
_names`;

const ARGUMENTS = 'if (isNil "_this") then {[]} else {if (_this isEqualType []) then {_this} else {[_this]}}';

const paired = (names: readonly string[], values: unknown): Named =>
  (values as Sketched[]).map((value, index) => [names[index]!, show(value)]);

export function lookingRequests(agent: Agent): LookingRequests {
  const { evaluator } = agent;
  function run(source: string, ...values: unknown[]): unknown {
    try {
      return agent.run(source, values);
    } catch (error) {
      throw new Error((error as Error).message.replace(/^.*?game: (Unhandled exception: )?/, ""), { cause: error });
    }
  }
  function evaluate({ code, frame, mayStop }: Parameters<LookingRequests["evaluate"]>[0]): Shown {
    const work = (): Sketched => evaluator.evaluate(code, standpointOf(agent.halt, frame));
    return show(mayStop ? agent.withBreakpoints(work) : agent.quietly(work));
  }
  return {
    evaluate,
    locals(frame) {
      const { scopes, hasFailed = false } = standpointOf(agent.halt, frame);
      const wanted = new Set(["_this", ...(agent.halt?.frames[frame]?.locals ?? [])]);
      return paired(...(run(LOCALS, scopes, hasFailed, [...wanted]) as [string[], unknown]));
    },
    eventArguments() {
      const args = agent.halt?.args;
      return args ? show((run(shownAll("_this"), args) as Sketched[])[0]!) : evaluate({ code: ARGUMENTS });
    },
    elements({ held, start, count }) {
      const [keys, values] = (run(ELEMENTS, held, start, count) as Sketched[][]).map((list) => list.map(show));
      return values!.map((value, index) => ({ key: keys![index], value }));
    },
    variableNames(held) {
      const lists = run(NAMES, held) as string[][];
      const [data, functions] = lists.map((names) => names.filter((name) => !name.includes(EXTENSION)));
      return { data: data!, functions: functions! };
    },
    variables: ({ held, names }) =>
      paired(names, run(`${OWNER} ${shownAll("_this select 1 apply {_owner getVariable _x}")}`, held, names)),
    details({ held, type }) {
      const ask = (code: string, ...values: unknown[]): unknown =>
        agent.quietly(() => run(`${OWNER} ${code}`, held, ...values));
      const facts = factsOf(type);
      return {
        facts: paired(Object.keys(facts), ask(shownAll(`[${Object.values(facts).join(", ")}]`))),
        handlers: handlersOn(type, ask, agent.host.handlers.all()),
      };
    },
    setLocal({ frame, name, held }) {
      // Code is run in the frame's namespace, which need not have the addon's functions.
      const code = `${name} = _ie_given call (uiNamespace getVariable "${DEBUG}held")`;
      agent.quietly(() => evaluator.evaluate(code, standpointOf(agent.halt, frame), { given: held, keeps: false }));
    },
    setMember({ owner, key, value }) {
      const refusal = agent.quietly(() => run(`call ${DEBUG}assign`, owner, key, value)) as string;
      if (refusal) throw new Error(refusal);
    },
  };
}
