import { spawnSync } from "node:child_process";
import { inTurns, reportRatio, scratchFolder } from "./figures";
import { SHAPES } from "./growth-shapes";

const HEAP_CAP = "--max-old-space-size=512";
const MOST_RATIO = 12;
const ROUNDS = 3;

/** In milliseconds of the processor's time, which other programs do not add to. */
function timeOf(work: () => void): number {
  gc!();
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function measure(only: RegExp): void {
  for (const { name, count, files, work } of SHAPES.filter((shape) => only.test(shape.name))) {
    const [small, large] = [count, count * 10].map((size) => {
      const folder = scratchFolder(Object.entries(files(size)) as [string, string][]);
      return () => [timeOf(() => work(folder))];
    });
    const times = inTurns(ROUNDS, { large: large!, small: small! });
    reportRatio(`${name}, ${count * 10} against ${count}`, times.large, times.small, "ms", MOST_RATIO);
  }
}

/** The time for ten times the input, in a process whose heap is capped. */
export function benchGrowth(only = ""): void {
  const flags = [HEAP_CAP, "--expose-gc", "--single-threaded-gc", "--require", "tsx/cjs"];
  const { status } = spawnSync(process.execPath, [...flags, __filename, only], { stdio: "inherit", cwd: __dirname });
  if (status !== 0) throw new Error("The shape after the last one shown failed, or ran out of memory.");
}

if (require.main === module) measure(new RegExp(process.argv[2] ?? "", "i"));
