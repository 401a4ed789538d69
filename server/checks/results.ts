import { occurrenceOf } from "../../runtime/catalog/callbacks/occurrence";
import type { GameEvent } from "../../runtime/catalog/model";
import type { Site } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { overlaps, withArticle } from "../analysis/types";
import type { Value } from "../analysis/values";
import { replacement } from "../syntax/embedded";
import type { Finding, Severity } from "../text/finding";
import { locate, type Span } from "../text/location";
import type { Check } from "./check";
import { trailOf } from "./trail";
import { severityFor } from "./wording";

interface Ending {
  readonly type: string;
  readonly at: Span;
  /** Meant as the result, not left over from a command that was run for its effect. */
  readonly deliberate: boolean;
  /** The command whose report of success this is. */
  readonly statusOf?: string;
  /** An `exitWith` of the handler's own top scope leaves with it. */
  readonly exit?: boolean;
}

interface Verdict {
  readonly wrong: readonly Ending[];
  /** Some path may give a right result. */
  readonly maybeRight: boolean;
}

const UNDECIDED: Verdict = { wrong: [], maybeRight: true };
const MOST_CALLS = 200;

/** `everyPathRuns` is false when some of the options may never be reached from this handler. */
function combine(verdicts: readonly Verdict[], everyPathRuns: boolean): Verdict {
  const maybeRight = verdicts.length === 0 || verdicts.some((verdict) => verdict.maybeRight);
  return { wrong: everyPathRuns || !maybeRight ? verdicts.flatMap((verdict) => verdict.wrong) : [], maybeRight };
}

class ResultJudge {
  private readonly followed = new Set<Value>();
  private calls = 0;

  constructor(
    private readonly flow: Flow,
    private readonly events: readonly GameEvent[],
    /** No result at all is right. */
    private readonly late: boolean,
  ) {}

  /** `sole` when nothing but this event decides which part of the code runs. */
  ofCode(code: Value, sole: boolean): Verdict {
    const options = this.flow.resolve(code);
    const verdicts = options.map((option) => {
      if (
        option.kind !== "code" ||
        option.body.exposed?.isAsync ||
        ++this.calls > MOST_CALLS ||
        this.followed.has(option.body.result)
      )
        return UNDECIDED;
      const { body } = option;
      this.followed.add(body.result);
      const verdict = this.ofValue(body.result, body.at, this.followed.size === 1);
      this.followed.delete(body.result);
      const { sites, calls } = this.flow.users(body);
      const sameEvent = sites.every((site) => this.flow.events(site).some((event) => this.events.includes(event)));
      // Shared code is blamed only if it has no way of giving a right result.
      return combine([verdict], sole && sameEvent && calls.length <= (sites.length > 0 ? 0 : 1));
    });
    return combine(verdicts, verdicts.length === 1);
  }

  /** `atTop` as long as no block has been entered, since the handler's own. */
  private ofValue(value: Value, at: Span, atTop = false): Verdict {
    if (value.kind === "ending") {
      const { wrong, maybeRight } = this.ofValue(value.value, value.at);
      return { wrong: atTop && value.exit ? wrong.map((ending) => ({ ...ending, exit: true })) : wrong, maybeRight };
    }
    if (value.kind === "either")
      return combine(
        value.options.map((option) => this.ofValue(option, at, atTop)),
        !value.vague,
      );
    if (value.kind === "result" && this.flow.exposedBehind(value.callee).length === 0)
      return this.ofCode(value.callee, !value.steered);
    const type = value.kind === "global" ? "Any" : this.flow.typeOf(value);
    const status = value.kind === "typed" ? value.status : undefined;
    const isStatus = status && (type === "Boolean" || (status.of && this.flow.typeOf(status.of) === "HashMap"));
    if (isStatus && this.events.every((event) => occurrenceOf(event).overrides))
      return { wrong: [{ type: "Boolean", at, deliberate: false, statusOf: status.command }], maybeRight: false };
    if (overlaps(type, "Nothing") || (!this.late && this.events.some((event) => overlaps(type, event.returns!))))
      return UNDECIDED;
    const deliberate = value.kind === "typed" ? Boolean(value.pure) : value.kind !== "id" && value.kind !== "result";
    return { wrong: [{ type, at, deliberate }], maybeRight: false };
  }
}

/** An error needs a source that says what harm the value does. */
function severityOf(event: GameEvent, { type, deliberate, exit }: Ending): Severity {
  // `["HandleDamage", {false}]` is everywhere, and what it does is not documented.
  if (event.uncertain || (event.name === "HandleDamage" && type === "Boolean")) return "hint";
  // Such an `exitWith` is reported to lose its value, and nothing says what HandleRating makes of a stray one.
  if (exit || !event.strictResult) return deliberate ? "warning" : "hint";
  // The type error that a key handler's result raises is reported for displays only.
  return event.family === "control" || event.family === "curator" ? "warning" : "error";
}

function accidentalTrue(event: GameEvent, { at, statusOf }: Ending): Finding {
  return {
    code: "return-type",
    severity: "warning",
    message: `${statusOf} can give true, and as the result of ${event.name} that ${occurrenceOf(event).overrides}. End the handler with false.`,
    location: locate(at),
    fixes: replacement("End with false", { ...at, start: at.end }, "; false"),
  };
}

/** Judges the values that a handler can end in. */
export function checkResult(flow: Flow, site: Site): Finding[] {
  const events = flow.events(site);
  if (!site.handler || events.length === 0 || !events.every((event) => event.returns)) return [];
  const event = events[0]!;
  const { wrong } = new ResultJudge(flow, events, Boolean(site.call?.late)).ofCode(site.handler, true);
  if (site.call?.late) {
    const why =
      site.call.late === "async"
        ? "An async handler ends after the game has gone on"
        : "The game does not wait for a deferred handler";
    const message = `${why}, so this result never reaches ${event.name}.`;
    return wrong.map(({ at }) => ({
      code: "return-type",
      severity: severityFor(events),
      message,
      location: locate(at),
    }));
  }
  return wrong
    .filter((ending) => ending.deliberate || ending.statusOf || event.strictResult || event.returns === "Number")
    .map((ending) => {
      if (ending.statusOf) return accidentalTrue(event, ending);
      const effect = site.call
        ? "which the host refuses to pass on"
        : event.strictResult
          ? ending.exit
            ? "which the engine may misread or lose"
            : "which the engine misreads"
          : "which the engine does not act on";
      const advice = ending.deliberate
        ? ""
        : ` End the handler with ${event.returns === "Boolean" ? "false" : "nil"} to leave the game alone.`;
      return {
        code: "return-type",
        severity: site.call ? severityFor(events) : severityOf(event, ending),
        message: `${event.name} takes ${withArticle(event.returns!)} or nothing as its result. This is ${withArticle(ending.type)}, ${effect}.${advice}`,
        location: locate(ending.at),
      };
    });
}

export const results: Check = {
  rules: { "return-type": "The handler's result is not what the engine expects, or overrides the game by accident." },
  run: ({ facts, flow }) =>
    facts.sites.flatMap((site) =>
      checkResult(flow, site).map((finding) => ({ ...finding, related: trailOf(flow, [site]) })),
    ),
};
