import type { Handler } from "../host/handler";
import type { GameAccess } from "./game-access";
import type { Shown } from "./protocol";

/** The call that adds a plugin's handler. */
export interface AddingCall {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  readonly event: string;
  /** The handler takes `_this` in one piece, and spreads it itself. */
  readonly takesWhole: boolean;
}

export interface Raise {
  /** SQF that gives `_this`. It may set the variables. */
  readonly args: string;
  /** Statements that declare what the handler finds set. */
  readonly variables: string;
  readonly handler: { readonly code: string } | AddingCall;
}

export interface RaiseRequests {
  raise(raise: Raise): Shown;
}

/** A switch gives nil for code that ends in an assignment. */
const valueOf = (code: string): string => `([switch (true) do {default {[] call {${code}\n}}}] select 0)`;

function isAddedBy({ owner, addedAt, placement }: Handler, { file, line, endLine, event }: AddingCall): boolean {
  if (placement && placement.event.name !== event) return false;
  return owner.framesOf(addedAt).some((frame) => {
    const [, path = "", at] = /^\s+at (?:.* \()?(.*):(\d+):\d+\)?$/.exec(frame.replaceAll("\\", "/")) ?? [];
    const tail = path.replace(/^(\.\.?\/)+/, "").toLowerCase();
    return line <= Number(at) && Number(at) <= endLine && `/${file.toLowerCase()}`.endsWith(`/${tail}`);
  });
}

/** Runs one handler as its event would. */
export function raiseRequests(game: GameAccess): RaiseRequests {
  const { handlers, link } = game.host;
  function callLambda(call: AddingCall, args: string): unknown {
    const handler = handlers.all().find((one) => isAddedBy(one, call));
    if (!handler) throw new Error(`The plugin has not added this ${call.event} handler, or has removed it.`);
    const given = link.run("This", valueOf(args), []);
    const isParts = handler.placement?.event.shape === "nested";
    return handlers.invoke(handler, Array.isArray(given) && !call.takesWhole && !isParts ? given : [given]);
  }
  return {
    raise: ({ args, variables, handler }) =>
      game.forUser(() =>
        "code" in handler
          ? link.run("This", `${variables}${valueOf(args)} call {\n${handler.code}\n}`, [])
          : callLambda(handler, args),
      ),
  };
}
