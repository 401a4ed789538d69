import { commandLink, commands, type Command, type Overload } from "../../runtime/catalog/commands";
import type { Hover, Signature, SignatureHelp } from "./answers";
import type { Completion } from "./completion/item";
import type { Cursor } from "./cursor";
import { codeBlock } from "./documentation";

const overloadsOf = ({ nular, unary, binary }: Command): Overload[] => [...nular, ...unary, ...binary];

const describeOverload = (name: string, { left, right, returns }: Overload): string =>
  `${[left, name, right].filter(Boolean).join(" ")} -> ${returns}`;

export function documentCommand(command: Command): string {
  const overloads = overloadsOf(command);
  const versions = [...new Set(overloads.map(({ since }) => since))];
  const note = ({ since }: Overload): string => (versions.length > 1 && since ? `  (since ${since})` : "");
  const lines = overloads.map((overload) => describeOverload(command.name, overload) + note(overload));
  const since = versions.length === 1 && versions[0] ? `Since Arma 3 ${versions[0]}. ` : "";
  return `${codeBlock(lines.join("\n"), "text")}\n\n${since}[Wiki](${commandLink(command)})`;
}

export function commandHover(cursor: Cursor): Hover | undefined {
  const map = cursor.unit?.map;
  const node = cursor.nodes.findLast((one) => "operator" in one && cursor.isIn({ ...one.operator, map: map! }));
  const operator = node && "operator" in node ? node.operator : undefined;
  return (
    operator?.command && {
      markdown: documentCommand(operator.command),
      location: map!.locate(operator.start, operator.end),
    }
  );
}

export function commandHelp(cursor: Cursor): SignatureHelp | undefined {
  const node = cursor.nodes.findLast(({ kind }) => kind === "unary" || kind === "binary" || kind === "code");
  if ((node?.kind !== "unary" && node?.kind !== "binary") || !node.operator.command || !/^\w/.test(node.operator.key))
    return undefined;
  const { name, [node.kind]: overloads } = node.operator.command;
  const signatures = overloads.map((overload): Signature => {
    const rightStart = (overload.left ? overload.left.length + 1 : 0) + name.length + 1;
    const right: [number, number] = [rightStart, rightStart + overload.right!.length];
    return {
      label: describeOverload(name, overload),
      params: overload.left ? [[0, overload.left.length], right] : [right],
    };
  });
  return {
    signatures,
    activeParam: node.kind === "binary" && cursor.offsetIn(cursor.unit!.map)! > node.operator.start ? 1 : 0,
  };
}

const namedCommands = [...commands].filter(([key]) => /^\w/.test(key));

/** What the table of commands offers at the cursor. `fits` is asked about each command's name, in lower case. */
export function completeCommands(cursor: Cursor, fits: (key: string) => boolean): Completion[] {
  if (cursor.inText()) return [];
  const range = cursor.word();
  return namedCommands
    .filter(([key]) => fits(key))
    .map(([, command]) => ({
      label: command.name,
      kind: "command",
      range,
      detail: describeOverload(command.name, overloadsOf(command)[0]!),
    }));
}
