import { relative, resolve } from "node:path";
import { listed } from "../checks/wording";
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

export async function build(folder: string, options: { readonly out?: string; readonly node?: string }): Promise<void> {
  const project = loadProject(folder);
  const modFolder = options.out ? resolve(options.out) : defaultModFolder(project);
  const platforms = await buildMod(project, modFolder, { includeNode: options.node });
  console.log(
    `Built ${relative(process.cwd(), modFolder)} for ${listed(platforms.map((platform) => SYSTEMS[platform]!))}.`,
  );
  const lacking = Object.keys(SYSTEMS).filter((platform) => !platforms.includes(platform));
  for (const platform of lacking)
    console.error(
      `It will not run on ${SYSTEMS[platform]}: this installation has no libraries for that. The VSIX and the tarball have both.`,
    );
}
