import { pretty } from "./pretty";
import type { Report } from "./report";
import { sarif } from "./sarif";

function json({ files, diagnostics, stats }: Report): string {
  const rows = diagnostics.map(({ place, severity, code, message }) => ({ ...place, severity, code, message }));
  return JSON.stringify({ files, diagnostics: rows, stats }, null, 2);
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
