import { Code } from "../../language/code";
import { PAUSE, Routine, Run, withThis, type Steps } from "../../language/flow";
import { Script as AnyScript } from "../../language/script";
import { expect, isNil, ScriptError, type Thing, type Value } from "../../language/values";
import { Machines } from "../../world/state-machines";
import type { Commands, Script } from "../types";

// Starting scripts, and waiting.

function* sleeping(seconds: number, { game }: Script): Steps {
  const until = game.time + seconds - 1e-6;
  do yield PAUSE;
  while (game.time < until);
  return undefined;
}

/** The mission's time stands still at the briefing. */
function* sleepingInMission(seconds: number, script: Script): Steps {
  while (script.game.paused) yield PAUSE;
  return yield* sleeping(seconds, script);
}

function* waitUntil(given: Value, script: Script): Steps {
  const [awaited, timeout, interval] = Array.isArray(given) ? given : [given];
  const end = script.game.time + expect(timeout ?? Infinity, "number");
  for (;;) {
    if (awaited instanceof Code) {
      const verdict = yield new Run(awaited);
      if (isNil(verdict)) throw new ScriptError("Undefined behavior: waitUntil returned nil. True or false expected");
      if (expect(verdict, "boolean")) return true;
    } else if (!(awaited instanceof AnyScript)) return undefined;
    else if (awaited.isNull) return awaited.result;
    if (script.game.time >= end) return undefined;
    yield* sleeping(expect(interval ?? 0, "number"), script);
  }
}

function spawn(args: Value, code: Code | string, { game }: Script): Value {
  if (code instanceof Code) return game.spawn(withThis(code, args));
  // A promise, which only `terminate` ends.
  return Object.assign(game.spawn(new Run(game.compile("waitUntil {false}"))), { name: code });
}

const execVM = (args: Value, path: string, script: Script): Value =>
  spawn(
    args,
    script.orElse(() => script.game.compileFile(path), script.game.compile("")),
    script,
  );

function terminate(handle: Value, { game }: Script, result?: Value): void {
  if (typeof handle === "number") return game.world.part(Machines).terminate(handle);
  if (!(handle instanceof AnyScript) || handle.isNull) return;
  handle.result = result;
  game.scheduler.terminate(handle);
}

const execFSM = (args: Value, file: Value, { game }: Script): number =>
  game.world.part(Machines).start(game, expect(Array.isArray(file) ? file[0] : file, "string"), args);

export const scripts: Commands = {
  nular: { canSuspend: (script) => script.frame.scheduled },
  unary: {
    sleep: (seconds: number, script) => new Routine(sleepingInMission(seconds, script)),
    uiSleep: (seconds: number, script) => new Routine(sleeping(seconds, script)),
    waitUntil: (awaited: Value, script) => new Routine(waitUntil(awaited, script), true),
    spawn: (code: Code | string, script) => spawn([], code, script),
    execVM: (path: string, script) => execVM([], path, script),
    scriptDone: (script: Thing) => script.isNull,
    scriptName: (name: string, script) => void (script.name = name),
    terminate,
    execFSM: (file: Value, script) => execFSM(undefined, file, script),
    completedFSM: (handle: number, { game }) => !game.world.part(Machines).variablesOf(handle),
  },
  binary: {
    spawn,
    execVM,
    terminate: (handle: Value, result: Value, script) => terminate(handle, script, result),
    continueWith(handle: Value, code: Code, { game }) {
      game.spawn(
        withThis(
          game.compile(
            "private _result = [waitUntil (_this select 0)]; isNil {_result select 0 call (_this select 1)}",
          ),
          [handle, code],
        ),
      );
    },
    execFSM,
    getFSMVariable(handle: number, asked: Value, { game }) {
      const [name, fallback] = Array.isArray(asked) ? asked : [asked];
      return game.world.part(Machines).variablesOf(handle)?.get(expect(name, "string").toLowerCase()) ?? fallback;
    },
    setFSMVariable(handle: number, [name, value]: Value[], { game }) {
      game.world.part(Machines).variablesOf(handle)?.set(expect(name, "string").toLowerCase(), value);
    },
  },
};
