import { channels } from "../../runtime/catalog/channels";
import { RULES } from "../checks/rules";
import { SEVERITIES } from "../text/finding";

const strings = (description: string): object => ({ description, type: "array", items: { type: "string" } });
const positive = (description: string, fallback: number): object => ({
  description,
  type: "integer",
  minimum: 1,
  maximum: 2 ** 31 - 1,
  default: fallback,
});
const BASE_TYPE =
  "(Object|Group|Control|Display|String|Number|Boolean|Code|Config|Task|Side|Location|HashMap|EdenEntity|Position2D|Position3D|Vector3|Array|Any)(\\[\\])*";
const type = {
  type: "string",
  description: "a type such as Object, Number[] or Number|String",
  pattern: `^${BASE_TYPE}(\\|${BASE_TYPE})*$`,
  examples: ["Object", "Number", "String", "Boolean", "Any[]", "Any"],
};
const version = {
  type: ["string", "number"],
  description: 'a game version such as "2.18"',
  pattern: "^\\d+\\.\\d+(\\.\\d+)*$",
};

const settingNames = {
  description: "an object whose names have no =, no line break, no space at either end and no #, ; or // in front",
  pattern: "^(?![\\s#;]|//)[^=\\r\\n]*[^=\\s]$",
};

/** The JSON schema of intercept.json. The build writes it out for editors. */
export const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Intercept Events project",
  type: "object",
  allowComments: true,
  allowTrailingCommas: true,
  additionalProperties: false,
  properties: {
    $schema: { type: "string" },
    name: {
      type: "string",
      description:
        "The project's name, which also names the built mod, its addon and its extension. Mods that run together need different names.",
    },
    plugins: strings("The entry files of the TypeScript or JavaScript plugins."),
    mission: { type: "string", description: "The folder of the mission to try the plugins in." },
    addons: strings(
      "The project's own addon folders, or folders of them. Each is packed into the mod under its $PBOPREFIX$.",
    ),
    files: strings("Files and folders that are copied into the mod, to the same path as in the project."),
    gameVersion: { ...version, markdownDescription: 'The oldest game that the project must run on, such as `"2.18"`.' },
    includePaths: strings(
      "Folders that stand for the game's virtual root, such as a P: drive, or that have the PBOs of the game or of a mod.",
    ),
    exclude: strings("Files not to check, written as in .gitignore."),
    bridge: {
      description: "How the built mod treats the plugin host. It goes into the mod's intercept_events.cfg.",
      type: "object",
      additionalProperties: false,
      properties: {
        deadline: positive("The most milliseconds that the game waits for the plugins in one event.", 100),
        loadDeadline: positive("The same for preInit, postInit and the other hooks.", 2000),
        hangLimit: positive("The milliseconds after which a host that does not answer is restarted.", 10000),
        unloadLimit: positive("The most milliseconds that a plugin's unload or missionEnded is waited for.", 5000),
        restarts: positive("How often the host is restarted within five minutes.", 5),
        transport: { enum: ["memory", "tcp"], default: "memory" },
      },
    },
    settings: {
      description:
        "Each plugin's settings, by its name. They go into intercept_events.cfg, where an admin can change them.",
      type: "object",
      propertyNames: settingNames,
      additionalProperties: {
        type: "object",
        propertyNames: settingNames,
        additionalProperties: {
          type: ["string", "number", "boolean"],
          description: "a number, a boolean, or one line of text with no space at either end",
          pattern: "^(\\S([^\\r\\n]*\\S)?)?$",
        },
      },
    },
    rules: {
      description: "A severity, or off, for each diagnostic code.",
      type: "object",
      additionalProperties: false,
      properties: Object.fromEntries(
        Object.entries(RULES).map(([code, description]) => [code, { description, enum: [...SEVERITIES, "off"] }]),
      ),
    },
    events: {
      description: "Events that the catalog lacks. One with the name and family of a built-in event replaces it.",
      type: "array",
      items: {
        type: "object",
        required: ["family", "name"],
        properties: {
          family: { enum: channels.flatMap((channel) => channel.families) },
          name: { type: "string", description: "a name of letters and digits", pattern: "^\\w+$" },
          summary: { type: "string" },
          params: {
            description: "What the event passes, in order. Left out, the handler's parameters are not checked.",
            type: "array",
            items: {
              type: "object",
              required: ["name"],
              properties: {
                name: { type: "string", description: "a name of letters and digits", pattern: "^\\w+$" },
                type,
              },
            },
          },
          shape: { enum: ["array", "nested", "bare", "none"] },
          returns: { ...type, type: ["string", "null"] },
          since: { ...version, type: ["string", "null"] },
        },
      },
    },
  },
};
