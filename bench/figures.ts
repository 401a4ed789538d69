import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const CLI = join(__dirname, "../dist/cli.js");

export function percentile(samples: Iterable<number>, share: number): number {
  const sorted = Float64Array.from(samples).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))]!;
}

export const median = (samples: Iterable<number>): number => percentile(samples, 0.5);

const rounded = (value: number): string => String(Number(value.toPrecision(3)));
const verdict = (value: number, most?: number): string =>
  most === undefined ? "" : `  (target ${rounded(most)}: ${value <= most ? "met" : "MISSED"})`;

export function report(what: string, value: number, unit: string, most?: number): void {
  console.log(`${what}: ${rounded(value)} ${unit}${verdict(value, most)}`);
}

export function reportRatio(what: string, ours: number, other: number, unit: string, most?: number): void {
  console.log(
    `${what}: ${rounded(ours)} / ${rounded(other)} ${unit} = ${rounded(ours / other)}${verdict(ours / other, most)}`,
  );
}

/** Takes turns, so that a change in the machine's load falls on all alike. Gives each one's median. */
export function inTurns<Name extends string>(
  rounds: number,
  runs: Record<Name, () => Iterable<number>>,
): Record<Name, number> {
  const names = Object.keys(runs) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) names.forEach((name, at) => samples[at]!.push(...runs[name]()));
  return Object.fromEntries(names.map((name, at) => [name, median(samples[at]!)])) as Record<Name, number>;
}

/** A line of /proc/<id>/status, such as VmRSS. */
export function megabytesOf(processId: number, field: string): number {
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${processId}/status`, "utf8"))![1]) / 1024;
}

const scratchFolders: string[] = [];
process.on("exit", () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function scratchFolder(files: Iterable<[string, string]> = []): string {
  const folder = mkdtempSync(join(tmpdir(), "intercept-events-bench-"));
  scratchFolders.push(folder);
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
