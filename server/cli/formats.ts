import { version } from "../../package.json";
import { RULES } from "../checks/rules";
import { pretty } from "./pretty";
import type { Place, Report } from "./report";

function json({ files, diagnostics, stats }: Report): string {
  const rows = diagnostics.map(({ place, severity, code, message }) => ({ ...place, severity, code, message }));
  return JSON.stringify({ files, diagnostics: rows, stats }, null, 2);
}

function sarif({ diagnostics }: Report): string {
  const physicalLocation = ({ file, line, column, endLine, endColumn }: Place): object => ({
    artifactLocation: { uri: file.split("/").map(encodeURIComponent).join("/") },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  });
  // SARIF reads "[text](target)" in a message as a link.
  const plain = (text: string): object => ({ text: text.replace(/\]\(/g, "] (") });
  const results = diagnostics.map(({ place, severity, code, message, related }) => ({
    ruleId: code,
    level: severity === "error" || severity === "warning" ? severity : "note",
    message: plain(message),
    locations: [{ physicalLocation: physicalLocation(place) }],
    relatedLocations: related.map((one, id) => ({
      id,
      physicalLocation: physicalLocation(one.place),
      message: plain(one.message),
    })),
  }));
  const rules = Object.entries(RULES).map(([id, text]) => ({ id, shortDescription: { text } }));
  const run = { tool: { driver: { name: "intercept-events", version, rules } }, columnKind: "utf16CodeUnits", results };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}

function github({ diagnostics }: Report): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  return diagnostics
    .map(({ place: { file, line, column, endLine, endColumn }, severity, code, message }) => {
      const level = severity === "error" || severity === "warning" ? severity : "notice";
      return `::${level} file=${property(file)},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn},title=${code}::${data(message)}`;
    })
    .join("\n");
}

export const FORMATS = { pretty, json, sarif, github };
export type Format = keyof typeof FORMATS;
