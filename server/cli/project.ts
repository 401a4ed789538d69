import { basename, join, relative, resolve } from "node:path";
import { listed } from "../checks/wording";
import { stageScripts } from "../debug/staging/scripts";
import { Failure } from "../failure";
import { buildMod, defaultModFolder } from "../project/build";
import { loadProject } from "../project/definition";
import { createProject } from "../project/init";

const SYSTEMS: Readonly<Record<string, string>> = { win32: "Windows", linux: "Linux" };

export function init(folder: string): void {
  const names = createProject(resolve(folder));
  const inFolder = resolve(folder) === process.cwd() ? "" : ` in ${folder}`;
  console.log(
    `${names.map((name) => `  ${name}\n`).join("")}\nThe project is ready. Try this${inFolder}:\n\n  intercept-events simulate --script test/scenario.sqf`,
  );
}

export interface BuildFlags {
  readonly out?: string;
  readonly node?: string;
  readonly debug?: boolean;
  readonly sign?: boolean;
  readonly key?: string;
}

export async function build(folder: string, options: BuildFlags): Promise<void> {
  if (options.debug && (options.sign || options.key !== undefined))
    throw new Failure(
      "A debug build is not signed: a server that trusts the key would let players run any SQF with it.",
    );
  const project = loadProject(folder);
  const modFolder = options.out ? resolve(options.out) : defaultModFolder(project);
  const { platforms, notes } = await buildMod(project, modFolder, {
    includeNode: options.node,
    debug: options.debug,
    sign: options.key === undefined ? options.sign : resolve(options.key),
  });
  if (options.debug && (project.mission || project.addons?.length)) {
    const from = project.mission;
    const mission = from ? { from, to: join(modFolder, "missions", basename(from)) } : undefined;
    for (const note of stageScripts(project, modFolder, { mission, forGameOnly: true }).notes) console.error(note);
    if (mission)
      console.log(`For SQF breakpoints, play the copy of the mission in ${relative(process.cwd(), mission.to)}.`);
  }
  console.log(
    `Built ${relative(process.cwd(), modFolder)} for ${listed(platforms.map((platform) => SYSTEMS[platform]!))}.`,
  );
  for (const note of notes) console.error(note);
  const lacking = Object.keys(SYSTEMS).filter((platform) => !platforms.includes(platform));
  for (const platform of lacking)
    console.error(
      `It will not run on ${SYSTEMS[platform]}: this installation has no libraries for that. The VSIX and the tarball have both.`,
    );
}
