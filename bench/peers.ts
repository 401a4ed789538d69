import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { CLI, inTurns, reportRatio, scratchFolder } from "./figures";

export interface Peers {
  readonly wasteland?: string;
  readonly sqflint?: string;
  readonly zen?: string;
  readonly hemtt?: string;
}

/** Each run is a new process. Exit code 1 stands for findings. */
const secondsOf =
  (cwd: string, program: string, ...args: string[]) =>
  (): number[] => {
    const start = performance.now();
    const { status, error, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
    if (status !== 0 && status !== 1) throw error ?? new Error(`${program} failed: ${stderr}`);
    return [(performance.now() - start) / 1000];
  };

function compare(what: string, mod: string, peer: [string, ...string[]], most: number): void {
  // A peer may write into the folder.
  const folder = scratchFolder();
  cpSync(mod, folder, { recursive: true });
  const times = inTurns(5, {
    ours: secondsOf(folder, process.execPath, CLI, "check"),
    peer: secondsOf(folder, ...peer),
  });
  reportRatio(what, times.ours, times.peer, "s", most);
}

export function benchPeers({ wasteland, sqflint, zen, hemtt }: Peers): void {
  if (wasteland && sqflint)
    compare("Cold check of A3Wasteland / sqflint", wasteland, ["python3", resolve(sqflint), "-d", "."], 1 / 25);
  else console.log("Skipped: A3Wasteland, which needs --wasteland and --sqflint.");
  if (zen && hemtt) compare("Cold check of ZEN / hemtt check", zen, [resolve(hemtt), "check"], 1 / 5);
  else console.log("Skipped: ZEN, which needs --zen and --hemtt.");
}
