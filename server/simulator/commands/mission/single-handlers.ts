import { expectCode } from "../../language/code";
import { Run } from "../../language/flow";
import type { Value } from "../../language/values";
import type { Commands, Script, Unary } from "../types";

// The older commands that keep one piece of code for a mission event, in place of what was there.

/** By command: its event, and the locals in which the code finds the event's values. Without any, they are in `_this`. */
const SLOTS: Readonly<Record<string, readonly [event: string, locals?: string]>> = {
  onEachFrame: ["EachFrame"],
  onPreloadStarted: ["PreloadStarted"],
  onPreloadFinished: ["PreloadFinished"],
  onMapSingleClick: ["MapSingleClick", "_units _pos _alt _shift"],
  onTeamSwitch: ["TeamSwitch", "_from _to"],
  onCommandModeChanged: ["CommandModeChanged", "_ishighcommand"],
  onHCGroupSelectionChanged: ["HCGroupSelectionChanged", "_group _isselected"],
  onGroupIconClick: ["GroupIconClick"],
  onGroupIconOverEnter: ["GroupIconOverEnter"],
  onGroupIconOverLeave: ["GroupIconOverLeave"],
};

function fill(command: string, given: Value, { game }: Script, parameters?: Value): void {
  const [event, locals] = SLOTS[command]!;
  const code = typeof given === "string" ? game.compile(given) : expectCode(given);
  game.events.watch(event, command, (args) => {
    const variables = new Map(locals?.split(" ").map((name, index) => [name, (args as Value[])[index]]));
    game.run(new Run(code, variables.set("_this", locals ? parameters : args)));
  });
}

export const singleHandlers: Commands = {
  unary: {
    ...Object.fromEntries(
      Object.keys(SLOTS).map((name): [string, Unary] => [name, (code: Value, script) => fill(name, code, script)]),
    ),
    // Nobody scrolls the action menu here.
    inGameUISetEventHandler: () => undefined,
  },
  binary: {
    onMapSingleClick: (parameters: Value, code: Value, script) => fill("onMapSingleClick", code, script, parameters),
  },
};
