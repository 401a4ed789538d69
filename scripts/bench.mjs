import { join } from "node:path";
import { require as requireTypeScript } from "tsx/cjs/api";
import { compile } from "./native.mjs";

const buildTimer = () => join(compile(process.platform, [], "timer"), "timer.node");
await requireTypeScript("../bench/main.ts", import.meta.url).main(buildTimer);
