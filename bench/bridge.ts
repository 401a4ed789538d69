import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { loadProject } from "../server/project/definition";
import { libraryName } from "../server/project/naming";
import type { Library } from "../server/simulator/world/extensions";
import type { Value } from "../server/simulator/language/values";
import { Session, sleep } from "../server/simulator/session";
import { inTurns, median, megabytesOf, report, reportRatio, scratchFolder } from "./figures";

type Timed = (messages: string[], count: number, idleMicroseconds: number, library?: string) => Float64Array;

/** native/bench/timer.cpp */
interface Timer {
  readonly extension: Timed;
  readonly tcpEcho: Timed;
  readonly memorySpin: Timed;
}

const PLUGIN = `import { addEventHandler, definePlugin, generateCustomCallback, sqf } from "intercept-events";
let calls = 0;
const fired = (...all) => void (calls += all.length / 8);
const expose = (name, lambda) => sqf\`missionNamespace setVariable [\${name}, compile \${generateCustomCallback(lambda).code}]\`;
export default definePlugin({
  name: "bench",
  postInit() {
    expose("calls", () => calls);
    expose("addFired", (deferred) => void addEventHandler(sqf.player(), "Fired", fired, { deferred }));
    const arrivals = [];
    expose("addClock", () => generateCustomCallback(() => void arrivals.push(String(process.hrtime.bigint()))).code.split('"')[3]);
    expose("arrivals", () => arrivals);
    expose("addCallbacks", (count) => Array.from({ length: count }, () => generateCustomCallback((...all) => fired(...all)).code.split('"')[3]));
  },
});`;

const SHOT = `[player, "arifle_MX_F", "arifle_MX_F", "Single", "B_65x39_Caseless", "30Rnd_65x39_caseless_mag", "B_65x39_Caseless" createVehicle [0, 0, 0], player]`;
const BURST = 5000;
const FRAME_MICROSECONDS = 16_000;
/** Longer than a host looks for deferred events by itself. */
const LULL_MICROSECONDS = 1_100_000;

/** A simulated game that sets handlers up, after which its messages are replayed from C. */
class Rig {
  readonly library: Library;
  private sent = 0;

  private constructor(
    readonly session: Session,
    private readonly timer: Timer,
  ) {
    session.start();
    session.settle();
    this.library = session.game.extensions.find(session.bridges[0]!.name) as Library;
  }

  static async start(timer: Timer): Promise<Rig> {
    const folder = scratchFolder(
      Object.entries({ "intercept.json": '{ "plugins": ["bench.js"] }', "bench.js": PLUGIN }),
    );
    const output = { log: console.log, warning: console.error, error: console.error };
    return new Rig(await Session.of(loadProject(folder), output, { bridge: { deadline: 10_000 } }), timer);
  }

  run(code: string): Value {
    return this.session.run(this.session.game.compile(code));
  }

  /** Adds a handler, and gives what the game sends for one shot. */
  addFired(deferred: boolean): string {
    const { game } = this.session;
    const { player } = game.world;
    this.run(`player removeAllEventHandlers "Fired"; ${deferred} call addFired`);
    const shot = this.run(SHOT);
    let message = "";
    const callText = this.library.callText.bind(this.library);
    Object.defineProperty(this.library, "callText", {
      value: (text: string) => callText((message = text)),
      configurable: true,
    });
    // Twice, since the first time also gives the objects their ids.
    for (let left = 2; left > 0; left--, this.sent++) game.events.raise(player!, "Fired", shot);
    Reflect.deleteProperty(this.library, "callText");
    return message;
  }

  time(messages: string[], count: number, idle = 0): Float64Array {
    const path = join(this.session.game.extensions.folders[0]!, libraryName(this.session.bridges[0]!.name, "linux"));
    const times = this.timer.extension(messages, count, idle, path);
    const calls = this.run("[] call calls");
    if (calls !== (this.sent += count))
      throw new Error(`The lambda was called ${String(calls)} times for ${this.sent} events.`);
    return times;
  }
}

function nanosecondsRunBy(processId: number): number {
  const tasks = `/proc/${processId}/task`;
  return readdirSync(tasks).reduce(
    (sum, task) => sum + parseInt(readFileSync(`${tasks}/${task}/schedstat`, "utf8")),
    0,
  );
}

/** The percentage of a core that the host takes over five seconds of frames. */
function loadOfHost({ session, library }: Rig, inFrame?: (frame: number) => void): number {
  const { hostId } = session.status();
  const [start, before] = [performance.now(), nanosecondsRunBy(hostId)];
  for (let frame = 0; frame < 300; frame++, sleep(16)) {
    // What the mod sends in each frame, without the simulator's own questions to the host.
    library.callText('["p","","postInit"]');
    inFrame?.(frame);
  }
  return (nanosecondsRunBy(hostId) - before) / 1e4 / (performance.now() - start);
}

function idleHost(rig: Rig): void {
  sleep(1000);
  report("Idle host, processor", loadOfHost(rig), "% of a core", 1);
  report("Idle host, resident memory", megabytesOf(rig.session.status().hostId, "VmRSS"), "MB", 80);
}

/** What it costs that the game does not wake the host for each deferred event. */
function lookingHost(rig: Rig): void {
  const message = `["d","${rig.run("[] call addClock") as string}",[]]`;
  const sent: bigint[] = [];
  const load = loadOfHost(rig, (frame) => {
    if (frame % 15 !== 0) return;
    sent.push(process.hrtime.bigint());
    rig.library.callText(message);
  });
  const delays = (rig.run("[] call arrivals") as string[]).map((time, at) => Number(BigInt(time) - sent[at]!) / 1e6);
  report("Host with four deferred events a second, processor", load, "% of a core");
  report("From a deferred event to its handler, median", median(delays), "ms");
  report("From a deferred event to its handler, longest", Math.max(...delays), "ms");
}

function manyHandlers(few: Rig, many: Rig): void {
  const burstsTo = (rig: Rig, count: number): Record<"one" | "any", () => Float64Array> => {
    const message = rig.addFired(false);
    const keys = Array.from({ length: 10 }, () => rig.run(`${count / 10} call addCallbacks`) as string[]).flat();
    const toAnyHandler = (): string =>
      message.replace(/^\["c","[^"]+"/, `["c","${keys[Math.floor(Math.random() * count)]}"`);
    return {
      one: () => rig.time([message], BURST),
      any: () => rig.time(Array.from({ length: BURST }, toAnyHandler), BURST),
    };
  };
  const [small, large] = [burstsTo(few, 10), burstsTo(many, 100_000)];
  const times = inTurns(20, { oneOfFew: small.one, oneOfMany: large.one, anyOfFew: small.any, anyOfMany: large.any });
  reportRatio("One handler, with 100,000 live / with 10", times.oneOfMany, times.oneOfFew, "µs", 1.2);
  reportRatio("A different handler each time, of 100,000 / of 10", times.anyOfMany, times.anyOfFew, "µs", 1.2);
}

export async function benchBridge(timerPath: string): Promise<void> {
  const timer = createRequire(timerPath)(timerPath) as Timer;
  const [rig, other] = [await Rig.start(timer), await Rig.start(timer)];
  try {
    idleHost(rig);
    lookingHost(rig);
    const messages = [rig.addFired(false)];
    const deferred = [other.addFired(true)];
    const burst = inTurns(20, {
      ours: () => rig.time(messages, BURST),
      deferred: () => other.time(deferred, BURST),
      tcp: () => timer.tcpEcho(messages, BURST, 0),
      spin: () => timer.memorySpin(messages, BURST, 0),
    });
    reportRatio("Fired in a burst / TCP echo", burst.ours, burst.tcp, "µs", 0.25);
    reportRatio("Fired in a burst / spinning on shared memory", burst.ours, burst.spin, "µs");
    reportRatio("Deferred / waiting, in a burst", burst.deferred, burst.ours, "µs", 0.5);
    const idle = inTurns(10, {
      ours: () => rig.time(messages, 20, FRAME_MICROSECONDS),
      deferred: () => other.time(deferred, 20, FRAME_MICROSECONDS),
      tcp: () => timer.tcpEcho(messages, 20, FRAME_MICROSECONDS),
    });
    reportRatio("Fired after 16 ms idle / TCP echo after the same", idle.ours, idle.tcp, "µs", 2);
    reportRatio("Deferred / waiting, after 16 ms idle", idle.deferred, idle.ours, "µs", 0.1);
    const lull = inTurns(1, {
      ours: () => rig.time(messages, 5, LULL_MICROSECONDS),
      deferred: () => other.time(deferred, 5, LULL_MICROSECONDS),
    });
    reportRatio("Deferred / waiting, after 1.1 s idle", lull.deferred, lull.ours, "µs");
    manyHandlers(rig, other);
  } finally {
    for (const { session } of [rig, other]) session.stop();
  }
}
