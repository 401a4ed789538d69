import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { basename, normalize } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { toPath } from "../disk/disk";
import type { Connection } from "./connection";

// Between the editor's way to name a place and ours: paths, and lines and columns from 1.

type Client = Connection["client"];

export const sourceFor = ({ pathFormat }: Client, file: string): Dap.Source => ({
  name: basename(file),
  path: pathFormat === "uri" ? pathToFileURL(file).href : normalize(file),
});

export const fileFrom = ({ path = "" }: Dap.Source): string =>
  toPath(/^file:/i.test(path) ? fileURLToPath(path) : path);

export const lineFor = ({ linesStartAt1 = true }: Client, line: number): number => line - Number(!linesStartAt1);
export const lineFrom = ({ linesStartAt1 = true }: Client, line: number): number => line + Number(!linesStartAt1);
export const columnFor = ({ columnsStartAt1 = true }: Client, at: number): number => at - Number(!columnsStartAt1);
export const columnFrom = ({ columnsStartAt1 = true }: Client, at: number): number => at + Number(!columnsStartAt1);
