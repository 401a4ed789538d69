import { parse } from "../../syntax/sqf/parser";
import type { CodeNode, Node, Operator } from "../../syntax/sqf/tree";
import type { Location, PositionMap } from "../../text/location";
import { Code, float, type Value } from "./values";

export const enum Op {
  Push,
  GetLocal,
  GetGlobal,
  SetLocal,
  SetPrivate,
  SetGlobal,
  MakeArray,
  Nular,
  Unary,
  Binary,
  EndStatement,
}

export interface Instruction {
  readonly op: Op;
  /** The variable or command in lower case. */
  readonly key: string;
  readonly value: Value;
  readonly operator: Operator | undefined;
  readonly at: number;
}

export interface Origin {
  readonly text: string;
  /** Absent for code that came from no file. */
  readonly map?: PositionMap;
}

export interface Program {
  readonly source: string;
  readonly origin: Origin;
  readonly instructions: readonly Instruction[];
}

export const locationIn = ({ map }: Origin, at: number): Location | undefined => map?.locate(at, at);

function compileBlock({ statements }: CodeNode, source: string, origin: Origin): Program {
  const instructions: Instruction[] = [];
  const emit = (op: Op, at: number, key = "", value?: Value, operator?: Operator): void =>
    void instructions.push({ op, key, value, operator, at });
  const command = (op: Op, operator: Operator): void => emit(op, operator.start, operator.key, undefined, operator);
  const visit = (node: Node): void => {
    switch (node.kind) {
      case "number":
        return emit(Op.Push, node.start, "", float(node.value));
      case "string":
        return emit(Op.Push, node.start, "", node.value);
      case "code":
        return emit(
          Op.Push,
          node.start,
          "",
          new Code(compileBlock(node, origin.text.slice(node.start + 1, node.end - 1), origin)),
        );
      case "variable":
        return emit(node.key[0] === "_" ? Op.GetLocal : Op.GetGlobal, node.start, node.key);
      case "array":
        node.items.forEach(visit);
        return emit(Op.MakeArray, node.start, "", node.items.length);
      case "nular":
        return command(Op.Nular, node.operator);
      case "unary":
        visit(node.right);
        return command(Op.Unary, node.operator);
      case "binary": {
        const links = [node];
        for (let link = node.left; link.kind === "binary"; link = link.left) links.push(link);
        visit(links.at(-1)!.left);
        for (const link of links.reverse()) {
          visit(link.right);
          command(Op.Binary, link.operator);
        }
        return;
      }
      case "assignment":
        visit(node.value);
        return emit(
          node.isPrivate ? Op.SetPrivate : node.target.key[0] === "_" ? Op.SetLocal : Op.SetGlobal,
          node.start,
          node.target.key,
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
