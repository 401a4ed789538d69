import { marks, type HandlerClass } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { replacement } from "../syntax/embedded";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import type { Check } from "./check";
import { listed } from "./wording";

function checkClass(flow: Flow, { at, owner, lost, losesExtended, canInherit }: HandlerClass): Finding[] {
  const withCba =
    losesExtended && ["cba", "ace", "extended"].some((word) => flow.codebase.marked(marks.requires(word)).length > 0);
  if (!withCba && lost.length === 0) return [];
  const what = withCba
    ? "its parent's handlers, CBA's extended event handlers among them"
    : `its parent's ${listed(lost)}`;
  const advice = canInherit ? "Write" : "Declare class EventHandlers; in the parent, and write";
  return [
    {
      code: "config-handlers-dropped",
      severity: "warning",
      message: `This class inherits from nothing, so ${owner} loses ${what}. ${advice} class EventHandlers: EventHandlers.`,
      location: locate(at),
      fixes: canInherit ? replacement("Inherit the parent's handlers", at, "EventHandlers: EventHandlers") : [],
    },
  ];
}

export const droppedHandlers: Check = {
  rules: { "config-handlers-dropped": "A class EventHandlers throws away the handlers of the parent class." },
  run: ({ facts, flow }) => facts.handlerClasses.flatMap((handlers) => checkClass(flow, handlers)),
};
