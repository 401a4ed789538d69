import { Handles } from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Shown, Stop } from "../../../runtime/debug/protocol";
import type { Frame, Frames } from "./frames";

/** What the editor can open while the game is stopped, in the protocol's terms. */
export class StoppedView {
  private readonly expandable = new Handles<readonly Shown[]>();
  frames: readonly Frame[] = [];
  stop?: Stop;

  show(stop: Stop | undefined, frames: Frames): void {
    this.stop = stop;
    this.frames = stop ? frames.framesOf(stop) : [];
    if (stop) this.expandable.reset();
  }

  scopes(frameId: number): Dap.Scope[] {
    const { event } = this.stop ?? {};
    const lists = [
      ...(event ? [[`${event.name} arguments`, event.args] as const] : []),
      ["Locals", this.frames[frameId]?.locals ?? []] as const,
    ];
    return lists.map(([name, list]) => ({ name, variablesReference: this.expandable.create(list), expensive: false }));
  }

  variable({ name, type, text, children }: Shown): Dap.Variable {
    return { name, type, value: text, variablesReference: children?.length ? this.expandable.create(children) : 0 };
  }

  variables(reference: number): Dap.Variable[] {
    return this.expandable.get(reference, []).map((one) => this.variable(one));
  }
}
