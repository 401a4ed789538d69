import { channels, type Channel } from "../catalog/channels";
import { engineEvents } from "../catalog/events";
import type { Family, GameEvent } from "../catalog/model";
import { passesUnknown } from "../catalog/signature";
import { CLASS_HANDLERS } from "./class-declarations";
import { declareSqf } from "./command-declarations";
import { tableOf } from "./lambda-declarations";
import { declareParam, typeScriptType } from "./type-text";

export { isProjectile, lambdaName, typeScriptType } from "./type-text";

function declareEvent(event: GameEvent): string {
  const list = event.params.map(declareParam).join(", ");
  const params = passesUnknown(event) ? "...values: Untyped[]" : event.shape === "nested" ? `parts: [${list}][]` : list;
  const notes = [
    event.summary,
    event.uncertain && `Uncertain: ${event.uncertain.why}`,
    event.since && `@since Arma 3 ${event.since}`,
    event.obsolete && "@deprecated The game no longer raises it.",
    `@see ${event.link}`,
  ].filter(Boolean);
  const result = event.returns ? `Result<${typeScriptType(event.returns, "in")}>` : "void";
  return `  /**\n${notes.map((note) => `   * ${note}\n`).join("")}   */\n  ${event.name}: (${params}) => ${result};`;
}

function declareTable(family: Family): string {
  const events = engineEvents.filter((event) => event.family === family && !event.configOnly);
  return `export interface ${tableOf(family)} {\n${events.map(declareEvent).join("\n")}\n}`;
}

function declareAdd({ add, families, target, perAction }: Channel): string[] {
  const overload = (first: string, table: string): string =>
    `/** Handles an event with a lambda, as the game's \`${add}\` does with code. */\n` +
    `export declare function ${add}<Name extends keyof ${table}>(${first}event: Name, handler: ${table}[Name], options?: HandlerOptions): Handle;`;
  if (families.length === 1) {
    return [
      overload(
        target ? `target: ${typeScriptType(target, "in")}, ` : perAction ? "action: string, " : "",
        tableOf(families[0]!),
      ),
    ];
  }
  return [
    'type AnyObjectEvents = ObjectEvents & CuratorEvents & EdenObjectEvents & Omit<ProjectileEvents, "HitPart" | "Deleted">;',
    overload("target: Projectile, ", "ProjectileEvents"),
    overload("target: Group, ", "GroupEvents"),
    overload("target: GameObject, ", "AnyObjectEvents"),
  ];
}

const FUNCTIONS = `
/** Declares a plugin. Make it the default export of the plugin's entry file. */
export declare function definePlugin<P extends Plugin>(plugin: P): P;

/** Makes SQF source that calls the lambda. It works until the mission ends or, if made before any, until the plugin is unloaded. */
export declare function generateCustomCallback(callback: (args: Untyped) => Result<Value>, options?: HandlerOptions): CustomCallback;

/** Gets back into the game after a timer or an \`await\`: the game waits in its next frame, so \`sqf\` works again. */
export declare function nextFrame(): Promise<void>;

/** The game's commands under their own names, and a template for inline SQF. Both work only while the game waits. */
export declare const sqf: Sqf;
`;

/** The API's declaration file, given the text of the files of types. */
export function declarations(types: string): string {
  return [
    '/// <reference lib="es2020" />\n/// <reference lib="esnext.disposable" />',
    types.replace(/^\/\/ .*\n|^import [^;]*;\n/gm, ""),
    ...channels.flatMap((channel) => channel.families.map(declareTable)),
    ...channels.flatMap(declareAdd),
    CLASS_HANDLERS,
    FUNCTIONS,
    declareSqf(),
    "\nexport {};\n",
  ].join("\n");
}
