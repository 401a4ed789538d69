import { parse } from "../../syntax/sqf/parser";
import type { CodeNode, Node, Operator } from "../../syntax/sqf/tree";
import { Code, Op, type Instruction, type Origin, type Program } from "./code";
import { float, type Value } from "./values";

function compileBlock({ statements }: CodeNode, source: string, origin: Origin): Program {
  const instructions: Instruction[] = [];
  const emit = (op: Op, at: number, value?: Value, { key, name } = { key: "", name: "" }): void =>
    void instructions.push({ op, key, name, value, at });
  const command = (op: Op, operator: Operator, right: Node): void => {
    const callsGlobal = right.kind === "variable" && right.key[0] !== "_" && /^(call|spawn)$/.test(operator.key);
    if (callsGlobal) emit(Op.GetFunction, right.start, undefined, right);
    else visit(right);
    emit(op, operator.start, callsGlobal ? right.name : undefined, operator);
  };
  const visit = (node: Node): void => {
    switch (node.kind) {
      case "number":
        return emit(Op.Push, node.start, float(node.value));
      case "string":
        return emit(Op.Push, node.start, node.value);
      case "code":
        return emit(
          Op.Push,
          node.start,
          new Code(compileBlock(node, origin.text.slice(node.start + 1, node.end - 1), origin)),
        );
      case "variable":
        return emit(node.key[0] === "_" ? Op.GetLocal : Op.GetGlobal, node.start, undefined, node);
      case "array":
        node.items.forEach(visit);
        return emit(Op.MakeArray, node.start, node.items.length);
      case "nular":
        return emit(Op.Nular, node.operator.start, undefined, node.operator);
      case "unary":
        return command(Op.Unary, node.operator, node.right);
      case "binary": {
        const links = [node];
        for (let link = node.left; link.kind === "binary"; link = link.left) links.push(link);
        visit(links.at(-1)!.left);
        for (const link of links.reverse()) command(Op.Binary, link.operator, link.right);
        return;
      }
      case "assignment":
        visit(node.value);
        return emit(
          node.isPrivate ? Op.SetPrivate : node.target.key[0] === "_" ? Op.SetLocal : Op.SetGlobal,
          node.start,
          undefined,
          node.target,
        );
      case "unknown":
        return emit(Op.Push, node.start);
    }
  };
  statements.forEach((statement, index) => {
    if (index > 0) emit(Op.EndStatement, statement.start);
    visit(statement);
  });
  return { source, origin, instructions };
}

/** Like the engine, gives code even for a syntax error: code that does nothing. */
export function compile(origin: Origin, onError: (message: string, at: number) => void): Code {
  const { root, problems } = parse(origin.text);
  const fault = problems.find(({ code }) => code !== "unknown-command");
  if (fault) onError(fault.message, fault.start);
  return new Code(compileBlock(fault ? { ...root, statements: [] } : root, origin.text, origin));
}
