// Plays Arma's executable, or Steam's: takes their arguments, runs the mod in the simulator and writes a report.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join, resolve } from "node:path";
import { runStandIn } from "../../server/simulator/stand-in";

const args = process.argv.slice(2);
const values = (name) => args.filter((arg) => arg.startsWith(`-${name}=`)).map((arg) => arg.slice(name.length + 2));
writeFileSync("arguments.json", JSON.stringify({ id: process.pid, args }));
if (args.includes("-crash")) process.exit(3);

const [config] = values("config");
const mission = config
  ? join("mpmissions", /template = "(.*)"/.exec(readFileSync(config, "utf8"))[1])
  : join("Missions", /'([^',]+)'\]/.exec(values("init")[0])[1]);
const reports = process.env.REPORT_FOLDER;
if (!config) mkdirSync(reports, { recursive: true });

function write(line) {
  // In German, and with the paths that the game would give.
  const virtual = line
    .replace(/^File .*\/mpmissions\/[^/]*\.(\w+)\//, "File mpmissions/__cur_mp.$1/")
    .replace(/^File (.*), line/, (_, path) => `Datei ${path.replaceAll("/", "\\")}..., Zeile`);
  if (config) writeSync(1, ` 9:00:00 ${virtual}\n`);
  else appendFileSync(join(reports, "Arma3_x64_2026-01-01_09-00-00.rpt"), ` 9:00:00 ${virtual}\r\n`);
}

void runStandIn(
  {
    mods: values("mod").map((mod) => resolve(mod)),
    mission: resolve(mission),
    dedicated: Boolean(config),
    battlEye: args.includes("-battlEye"),
    quotesInLog: true,
  },
  write,
);
