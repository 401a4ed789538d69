import { loadProject } from "../server/project/definition";
import type { Value } from "../server/simulator/language/values";
import { Session } from "../server/simulator/session";
import type { Library } from "../server/simulator/world/extensions";
import { report, scratchFolder } from "./figures";

const UNITS = 200;

const PLUGIN = `import { addEventHandler, addMissionEventHandler, definePlugin, expose, sqf } from "intercept-events";
const calls = { name: sqf.name, getPosATL: sqf.getPosATL, template: (unit) => sqf\`name \${unit}\` };
let [command, times] = ["name", 0];
export default definePlugin({
  name: "bench",
  postInit() {
    const player = sqf.player();
    addEventHandler(player, "Fired", (...all) => {});
    addEventHandler(player, "HandleRating", (unit, rating) => (unit ? rating * 2 : 0));
    addEventHandler(player, "Take", (unit) => { for (let left = times; left > 0; left--) calls[command](unit) });
    expose("bench_fnc_onTake", (...given) => void ([command, times] = given));
    expose("bench_fnc_addEachFrame", () => void addMissionEventHandler("EachFrame", () => {}));
    let units = [];
    expose("bench_fnc_keep", (...all) => void (units = all));
    addEventHandler(player, "Put", () => void sqf.batch(units, (unit, each) => each.getPosATL(unit)));
  },
});`;

const SHOT = `[player, "arifle_MX_F", "arifle_MX_F", "Single", "B_65x39_Caseless", "30Rnd_65x39_caseless_mag", "B_65x39_Caseless" createVehicle [0, 0, 0], player]`;
const CROWD = `crowd = []; for "_i" from 1 to ${UNITS} do {
  crowd pushBack (createGroup west createUnit ["B_Soldier_F", [1000 + _i / 3, 2000 - _i / 7, 0], [], 0, "CAN_COLLIDE"]);
}; crowd call bench_fnc_keep; player setPosATL [1234.567, 2345.678, 0]`;

export interface Counts {
  /** What one more call costs a handler. */
  readonly name: number;
  readonly getPosATL: number;
  readonly template: number;
  /** What a handler pays once, if it calls the game at all. */
  readonly firstCall: number;
  readonly handleRating: number;
  readonly fired: number;
  readonly firedAnew: number;
  readonly eachFrame: number;
  /** Above the same loop in plain SQF. */
  readonly batchPerUnit: number;
  readonly batchRequests: number;
}

function countsIn(session: Session): Counts {
  const { game } = session;
  const run = (code: string): Value => session.run(game.compile(code));
  const once = (work: () => unknown): number => {
    const before = game.commandsRun;
    work();
    return game.commandsRun - before;
  };
  // The first time also gives the objects their ids, and compiles the requests.
  const commandsOf = (work: () => unknown): number => (work(), once(work));
  const raising = (event: string, code: string): (() => unknown) => {
    const args = run(code);
    return () => game.events.raise(game.world.player!, event, args);
  };
  const taking = (command: string, times: number): number => {
    run(`["${command}", ${times}] call bench_fnc_onTake`);
    return commandsOf(raising("Take", '[player, player, "item"]'));
  };
  const requestsOf = (work: () => unknown): number => {
    const library = game.extensions.find(session.bridges[0]!.name) as Library;
    const callText = library.callText.bind(library);
    let requests = 0;
    const counting = (text: string): string => ((requests += Number(text.startsWith('["r"'))), callText(text));
    Object.defineProperty(library, "callText", { value: counting, configurable: true });
    work();
    Reflect.deleteProperty(library, "callText");
    return requests;
  };
  const eachCallOf = (command: string): number => taking(command, 2) - taking(command, 1);

  run(CROWD);
  const name = eachCallOf("name");
  const batch = raising("Put", '[player, player, "item"]');
  const counts = {
    name,
    getPosATL: eachCallOf("getPosATL"),
    template: eachCallOf("template"),
    firstCall: taking("name", 1) - taking("name", 0) - name,
    handleRating: commandsOf(raising("HandleRating", "[player, 12.5]")),
    fired: commandsOf(raising("Fired", SHOT)),
    firedAnew: once(raising("Fired", SHOT)),
    batchPerUnit: (commandsOf(batch) - commandsOf(() => run("crowd apply {getPosATL _x}"))) / UNITS,
    batchRequests: requestsOf(batch),
  };
  run('removeAllMissionEventHandlers "EachFrame"; call bench_fnc_addEachFrame');
  return { ...counts, eachFrame: commandsOf(() => game.events.raise("mission", "EachFrame", undefined)) };
}

/** How many SQF commands the bridge runs in the simulator. These are exact, and the same on any machine. */
export async function countCommands(): Promise<Counts> {
  const folder = scratchFolder(Object.entries({ "intercept.json": '{ "plugins": ["bench.js"] }', "bench.js": PLUGIN }));
  // After a fault a count would be of something else.
  const faults: string[] = [];
  const note = (line: string): void => void faults.push(line);
  const output = { log: console.log, warning: note, error: note };
  const session = await Session.of(loadProject(folder), output, { bridge: { deadline: 20_000 } });
  try {
    session.start();
    session.settle();
    const counts = countsIn(session);
    if (faults.length > 0) throw new Error(faults.join("\n"));
    return counts;
  } finally {
    session.stop();
  }
}

export async function benchCommands(): Promise<void> {
  const counts = await countCommands();
  report("SQF commands for sqf.name(unit) inside a handler", counts.name, "commands", 25);
  report("SQF commands for sqf.getPosATL(unit) inside a handler", counts.getPosATL, "commands", 45);
  report("SQF commands for a template that gives a unit's name", counts.template, "commands");
  report("SQF commands that a handler's first call adds", counts.firstCall, "commands");
  report("SQF commands for HandleRating with both arguments and a result", counts.handleRating, "commands", 30);
  report("SQF commands for Fired with 8 arguments", counts.fired, "commands", 24);
  report("The same with a projectile that is new", counts.firedAnew, "commands");
  report("SQF commands for EachFrame", counts.eachFrame, "commands", 10);
  report(`Positions of ${UNITS} units by sqf.batch, above plain SQF`, counts.batchPerUnit, "commands a unit", 15);
  report(`Positions of ${UNITS} units by sqf.batch`, counts.batchRequests, "round trips", 1);
}
