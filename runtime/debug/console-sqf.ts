import { createApi } from "../host/api";
import type { Host } from "../host/host";
import type { Owner } from "../host/owner";
import { runningNow } from "../host/running";

/** A JavaScript debugger evaluates in the paused frame, where the bundle has the import under another name, if at all. */
export function offerSqfToConsole(host: Host): void {
  const ownerNow = (): Owner => host.plugins.find(({ identity }) => identity === runningNow()) ?? host.plugins[0]!;
  const { sqf } = createApi(host, ownerNow) as { sqf: unknown };
  Object.defineProperty(globalThis, "sqf", { value: sqf, writable: true, configurable: true });
}
