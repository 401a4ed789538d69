import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { AgentClient } from "./agent-client";
import type { Debuggee } from "./debuggee";

/** Each gives the body of its response, or throws. */
export type RequestTable = Record<string, (args: never) => unknown>;

/** What the adapter lends to the parts that answer its requests. */
export interface Connection {
  /** As the editor described itself. */
  readonly client: Partial<Dap.InitializeRequestArguments>;
  readonly debuggee: Debuggee | undefined;
  /** Throws while no game is running. */
  readonly agent: AgentClient;
  send(event: string, body?: object): void;
  output(text: string, category: string, file?: string, line?: number): void;
}
