#!/usr/bin/env node
import { join } from "node:path";

// Node reads all of a bundle before it runs any, so `check` has one of its own.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- only one of the two may be loaded
require(join(__dirname, process.argv[2] === "check" ? "cli-check.js" : "cli-main.js"));
