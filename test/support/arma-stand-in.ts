// Plays Arma's executable, or Steam's: takes their arguments, runs the mod in the simulator and writes a report.
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { readPbo } from "../../server/project/pbo";
import { runStandIn } from "../../server/simulator/stand-in";

const args = process.argv.slice(2);
const values = (name) => args.filter((arg) => arg.startsWith(`-${name}=`)).map((arg) => arg.slice(name.length + 2));
const [config] = values("config");
const serverConfig = config && readFileSync(config, "utf8");
writeFileSync("arguments.json", JSON.stringify({ id: process.pid, args, serverConfig }));
if (args.includes("-crash")) process.exit(3);

const isLinuxServer = config && process.platform === "linux";
const reports = values("profiles")[0] ?? process.env.REPORT_FOLDER;
if (!isLinuxServer) mkdirSync(reports, { recursive: true });

function write(line) {
  // In German, and with the paths that the game would give.
  const virtual = line
    .replace(/^File .*\/mpmissions\/[^/]*\.(\w+)\//, "File mpmissions/__cur_mp.$1/")
    .replace(/^File (.*), line/, (_, path) => `Datei ${path.replaceAll("/", "\\")}..., Zeile`);
  if (isLinuxServer) writeSync(1, ` 9:00:00 ${virtual}\n`);
  else appendFileSync(join(reports, "Arma3_x64_2026-01-01_09-00-00.rpt"), ` 9:00:00 ${virtual}\r\n`);
}

function refuse(cause) {
  write(cause);
  process.exit(1);
}

// Under Proton, drive Z is the machine's root.
const mods = values("mod").map((mod) =>
  process.platform === "linux" && mod.startsWith("Z:") ? mod.slice(2).replaceAll("\\", "/") : mod,
);
for (const mod of mods) {
  const addons = readdirSync(mod).find((name) => /^addons$/i.test(name));
  const names = [addons, ...readdirSync(join(mod, addons))];
  if (!names.some((name) => /\.pbo$/i.test(name))) refuse(`${mod} has no PBO`);
  if (isLinuxServer && (isAbsolute(mod) || names.some((name) => /[A-Z]/.test(name)))) refuse(`Cannot open file ${mod}`);
}

const mission = config
  ? join("mpmissions", /template = "(.*)"/.exec(serverConfig)[1])
  : join("Missions", /^playMission\['','([^']+)',true\]$/.exec(values("init")[0])[1]);
if (isLinuxServer) {
  if (existsSync(mission)) refuse("The mission is not packed");
  // The simulator plays folders. The session removes one of this name.
  for (const [name, bytes] of readPbo(readFileSync(`${mission}.pbo`)).files) {
    const path = join(mission, name.replaceAll("\\", "/"));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}
if (!existsSync(join(mission, "mission.sqm"))) refuse("The mission has no mission.sqm");

void runStandIn(
  {
    mods: mods.map((mod) => resolve(mod)),
    mission: resolve(mission),
    dedicated: Boolean(config),
    battlEye: args.includes("-battlEye"),
    quotesInLog: true,
  },
  write,
);
