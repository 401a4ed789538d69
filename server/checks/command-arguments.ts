import type { Shape } from "../../runtime/catalog/commands";
import { readType } from "../../runtime/catalog/commands/notation";
import type { Facts, Fault, ResultUse } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { overlaps, withArticle } from "../analysis/types";
import type { Finding } from "../text/finding";
import { locate, type Span } from "../text/location";
import type { Check } from "./check";
import { accepts } from "./reads";
import { listed, listOfNames } from "./wording";

/** What the halves of a construct are to someone who writes one. */
const CONSTRUCTS: Readonly<Record<string, string>> = {
  IfType: "an if",
  ForType: "a for",
  WhileType: "a while",
  SwitchType: "a switch or case",
  WithType: "a with",
  Exception: "a try",
  Code: "code",
};

const MOST_LISTED = 5;

const typeInWords = (type: string): string =>
  listed(
    type.split("|").map((one) => CONSTRUCTS[one] ?? withArticle(one)),
    "or",
  );

const namesOf = ({ items = [], repeats }: Shape): string => listOfNames(items, repeats);

const shapeInWords = (shape: Shape): string =>
  shape.written.startsWith("[") ? namesOf(shape) : typeInWords(shape.choices ? shape.type : shape.written);

function messageOf({ command: { name, binary }, side, wanted, given, element, after }: Fault): string {
  const shapes = readType(wanted);
  const wants = listed(shapes.map(shapeInWords), "or");
  if (!element) {
    const place = side === "left" || binary.length > 0 ? ` on its ${side}` : "";
    if (shapes.length > MOST_LISTED) return `${name} cannot take ${typeInWords(given!)}${place}.`;
    const lead = after ? `After ${typeInWords(after)}, ${name}` : name;
    return `${lead} takes ${wants}${place}, and this is ${typeInWords(given!)}.`;
  }
  const { written } = element.list;
  if (written.endsWith("[]"))
    return `Each element here must be ${wants} for ${name}, and this is ${typeInWords(given!)}.`;
  const takes = `${name} takes ${namesOf(element.list)} here.`;
  return given
    ? `The ${element.name} must be ${wants}, and this is ${typeInWords(given)}. ${takes}`
    : `The ${element.name} is missing. ${takes}`;
}

/** After a syntax error or around an unknown name, the tree is only the parser's guess. */
function isMisread(whole: Span, { problems }: Facts): boolean {
  const { file, start, end } = locate(whole);
  return problems.some(
    ({ code, severity, location }) =>
      location.file === file &&
      ((code === "syntax" && severity === "error") || (location.start <= end && start <= location.end)),
  );
}

const isSetAgain = ({ unlessSet }: Fault | ResultUse): boolean =>
  unlessSet.some(({ body, key, count }) => body.locals.get(key) !== count);

/** Of all functions, only those that a plugin exposes have a result whose type is promised. */
function checkResultUse(flow: Flow, facts: Facts, use: ResultUse): Finding[] {
  const { callee, command, side, at } = use;
  const type = flow.typeOf({ kind: "result", callee, steered: false });
  if (overlaps(type, "Nothing") || accepts(use, type) || isSetAgain(use) || isMisread(at, facts)) return [];
  const place = use.other === undefined ? "" : ` on its ${side}`;
  const name = callee.kind === "global" && callee.name ? callee.name : "The function";
  return [
    {
      code: "command-argument",
      severity: "warning",
      message: `${name} gives ${typeInWords(type)}, which ${command.name} cannot take${place} here.`,
      location: locate(at),
    },
  ];
}

export const commandArguments: Check = {
  rules: { "command-argument": "No form of the command takes this operand or element." },
  run: ({ facts, flow }) => [
    ...facts.faults
      .filter((fault) => !isSetAgain(fault) && !isMisread(fault.whole, facts))
      .map((fault): Finding => ({
        code: "command-argument",
        severity: fault.certain ? "error" : "warning",
        message: messageOf(fault),
        location: locate(fault.at),
      })),
    ...facts.resultUses.flatMap((use) => checkResultUse(flow, facts, use)),
  ],
};
