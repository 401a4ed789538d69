import { existsSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { examine } from "../doctor/examine";
import { runSelfTest } from "../doctor/self-test";
import { colours } from "./pretty";

export interface DoctorOptions {
  readonly game?: true | string;
  readonly gamePath?: string;
}

const PAINT = { ok: colours.green, note: colours.yellow, problem: colours.red };

function freeReportName(): string {
  for (let number = 1; ; number++) {
    const name = `intercept-events-report${number > 1 ? `-${number}` : ""}.md`;
    if (!existsSync(name)) return name;
  }
}

/** Gives the exit code. */
export async function doctor(folder: string, { game, gamePath }: DoctorOptions): Promise<number> {
  const path = gamePath && resolve(gamePath);
  if (!game) {
    const examinations = await examine(folder, path);
    for (const { subject, verdict, text } of examinations)
      console.log(`${PAINT[verdict](verdict.padEnd(8))}${subject.padEnd(10)}${text}`);
    return examinations.some(({ verdict }) => verdict === "problem") ? 1 : 0;
  }
  const target = game === true ? "game" : game;
  console.error(`Running the self-test in the ${target}. It closes by itself.`);
  const { report, passed } = await runSelfTest({ target, gamePath: path });
  const name = freeReportName();
  writeFileSync(name, report);
  console.log(`${report}\nThis report is in ${name}.`);
  return passed ? 0 : 1;
}
