import { channels, type Channel } from "../catalog/channels";
import { commandLink, entryOf, type Command } from "../catalog/commands";
import { engineEvents } from "../catalog/events";
import type { Family, GameEvent, Param } from "../catalog/model";
import { passesUnknown } from "../catalog/signature";
import { CLASS_HANDLERS } from "./class-declarations";
import { callableCommands } from "./commands";

const RENAMED: Readonly<Record<string, string>> = {
  Object: "GameObject",
  Location: "GameLocation",
  String: "string",
  Number: "number",
  Boolean: "boolean",
  Nothing: "void",
};

/** `in` for what the plugin gives the game, `out` for what it gets. */
export function typeScriptType(type: string, way: "in" | "out"): string {
  const one = (member: string): string => {
    if (member.endsWith("[]")) {
      const element = one(member.slice(0, -2));
      return way === "in" ? `ReadonlyArray<${element}>` : `${element}[]`;
    }
    if (member === "Any" || member === "EdenEntity") return way === "in" ? "Value" : "Untyped";
    if (member === "HashMap") return way === "in" ? "ReadonlyMap<Value, Value>" : "Map<Untyped, Untyped>";
    return way === "in" && /^(Position|Vector)/.test(member) ? "readonly number[]" : (RENAMED[member] ?? member);
  };
  return type.split("|").map(one).join(" | ");
}

/** A parameter's name as a lambda can spell it. */
export const lambdaName = (name: string): string => (name === "function" || name === "class" ? `${name}Name` : name);

export const isProjectile = ({ name, type }: Param): boolean =>
  type === "Object" && /^(projectile|submunitionProjectile|missile|shell|shot|ammoObject)$/.test(name);

function declareParam(param: Param): string {
  const type = isProjectile(param) ? "Projectile" : typeScriptType(param.type, "out");
  return `${lambdaName(param.name)}: ${type}${param.nilable ? " | undefined" : ""}`;
}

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

const tableOf = (family: Family): string =>
  `${family === "mp" ? "MP" : family[0]!.toUpperCase() + family.slice(1)}Events`;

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

function declareCommand(command: Command): string[] {
  const { summary } = entryOf(command);
  return [...command.nular, ...command.unary, ...command.binary].map(({ left, right, returns, since }) => {
    const operands = [
      left && `left: ${typeScriptType(left, "in")}`,
      right && `${left ? "right" : "operand"}: ${typeScriptType(right, "in")}`,
    ];
    const signature = `(${operands.filter(Boolean).join(", ")}): ${typeScriptType(returns, "out")}`;
    return `  /** ${summary} ${since ? `Since Arma 3 ${since}. ` : ""}${commandLink(command)} */\n  ${JSON.stringify(command.name)}${signature};`;
  });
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
    "export interface Sqf {",
    "  /** Runs SQF and gives its result. Each `${}` is passed as a value, never pasted into the code. */",
    "  <T = Untyped>(code: TemplateStringsArray, ...values: Value[]): T;",
    ...callableCommands.flatMap(declareCommand),
    "}\n\nexport {};\n",
  ].join("\n");
}
