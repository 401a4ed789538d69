import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { RULES } from "../checks/rules";
import { ruleSection } from "../manual";
import { withoutMarkup } from "../text/markdown";
import type { Place, Report } from "./report";

const BASE = "SRCROOT";

/** SARIF reads `{0}` in a message as a placeholder. */
const unformatted = (text: string): string => text.replace(/[{}]/g, "$&$&");

/** It also reads `[text](target)` as a link. */
const message = (text: string): object => ({ text: unformatted(text).replace(/\]\(/g, "] (") });

function physicalLocation({ file, line, column, endLine, endColumn }: Place): object {
  // On Windows, a file on another drive has no relative path.
  const artifactLocation = /^[a-z]:\//i.test(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE };
  return { artifactLocation, region: { startLine: line, startColumn: column, endLine, endColumn } };
}

function rule([id, summary]: [string, string]): object {
  const markdown = ruleSection(id)?.markdown ?? summary;
  return {
    id,
    shortDescription: { text: unformatted(summary) },
    help: { text: unformatted(withoutMarkup(markdown)), markdown: unformatted(markdown) },
  };
}

export function sarif({ diagnostics }: Report): string {
  const results = diagnostics.map(({ place, severity, code, message: text, related }) => ({
    ruleId: code,
    level: severity === "error" || severity === "warning" ? severity : "note",
    message: message(text),
    locations: [{ physicalLocation: physicalLocation(place) }],
    relatedLocations: related.map((one, id) => ({
      id,
      physicalLocation: physicalLocation(one.place),
      message: message(one.message),
    })),
  }));
  const run = {
    tool: { driver: { name: "intercept-events", version, rules: Object.entries(RULES).map(rule) } },
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(process.cwd()).href.replace(/\/?$/, "/") } },
    columnKind: "utf16CodeUnits",
    results,
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}
