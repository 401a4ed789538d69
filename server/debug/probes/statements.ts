import type { Body } from "../../analysis/facts";
import { shortHash } from "../../project/naming";
import type { CodeNode, Node, Range } from "../../syntax/sqf/tree";
import type { Location } from "../../text/location";
import { REASONS } from "./gaps";
import { Piece } from "./piece";
import { roleOf, type Role } from "./roles";
import type { Script } from "./script";
import * as shapes from "./shapes";
import { timingOf } from "./timing";

/** A `bare` probe has no quote and no comma. An `operand` is also a part of the condition after it. */
export type Form = "plain" | "bare" | "operand";

/** Code with a `_this` of its own. */
export interface Routine extends Role {
  readonly id: string;
  readonly isFile: boolean;
  readonly isTimed: boolean;
  readonly form: Form;
}

/** One of several blocks of which a pass runs one at most. */
export interface Arm {
  readonly choice: object;
  readonly block: Node;
}

export interface Statement {
  /** In the preprocessed text. */
  readonly at: number;
  readonly location: Location;
  readonly routine: Routine;
  readonly nesting: number;
  readonly arms: readonly Arm[];
  readonly isFirst: boolean;
  /** A `case` or `default`, which runs whether or not its block does. */
  readonly isLabel: boolean;
  /** The variables that it calls, in lower case. */
  readonly calls: string[];
}

interface Setting {
  readonly piece: Piece;
  readonly routine: Routine;
  readonly wrapped?: ReadonlySet<Node>;
  readonly nesting: number;
  readonly arms: readonly Arm[];
  /** The block of the nearest `switch`. Its cases run in its place, and not inside it. */
  readonly switching?: { readonly nesting: number };
  /** What gets the value of the `if` that this block is a branch of. */
  readonly taker?: shapes.Path;
}

const isLabel = (node: Node | undefined): boolean => /^(:|default)$/.test(shapes.keyOf(node));

/** Of a block that runs in place. */
function inner(outer: Setting, { node, parent }: shapes.Path): Setting {
  const { arms, switching } = outer;
  const around = parent?.node;
  const setting = { ...outer, nesting: outer.nesting + 1, taker: undefined };
  if (switching && isLabel(around))
    return { ...setting, nesting: switching.nesting, arms: [...arms, { choice: switching, block: node }] };
  if (shapes.keyOf(around) === "else")
    return { ...setting, arms: [...arms, { choice: around!, block: node }], taker: parent!.parent?.parent };
  const isSwitch = around?.kind === "binary" && shapes.keyOf(around.left) === "switch";
  return isSwitch ? { ...setting, switching: { nesting: setting.nesting } } : setting;
}

const isSetting = (node: Node): boolean => shapes.isConstant(node.kind === "assignment" ? node.value : node);

/** Finds the statements of a script, at any depth of blocks and strings, before which a probe changes nothing. */
export class Statements {
  readonly found: Statement[] = [];
  private routines = 0;

  constructor(private readonly script: Script) {}

  readFile(body: Body): void {
    const piece = new Piece(this.script.unitOf(body));
    this.readBody(piece, piece.unit.root, body);
  }

  /** `literals` are where the string is written in the text of `host`. */
  readString(body: Body, literals: readonly Range[], name?: string, host?: Piece): void {
    const unit = this.script.unitOf(body);
    const fault = this.script.faultIn(body);
    if (fault) this.script.note(unit.map, unit.root, `The code in this string does not compile: ${fault.message}`);
    else this.readBody(new Piece(unit, literals, host), unit.root, body, name);
  }

  private reasonToSpare(piece: Piece, { statements }: CodeNode, body: Body, role: Role): string | undefined {
    const isFile = body.script !== undefined;
    if (statements.length === 0) return isFile ? undefined : REASONS.empty;
    // Preprocessed text is most often compiled with something before it.
    if (role.onlyAsText === "raw" || (role.onlyAsText && statements.every(isSetting)))
      return isFile ? REASONS.data : REASONS.asText;
    if (!isFile && !role.handler && statements.every(shapes.isConstant)) return REASONS.constant;
    const only = statements.length === 1 ? statements[0]! : undefined;
    if (only?.kind === "variable" && piece.isString && !body.isBlock) return REASONS.constant;
    return role.isJoined && (!only || only.kind === "assignment") ? REASONS.joined : undefined;
  }

  private readBody(piece: Piece, block: CodeNode, body: Body, name?: string): void {
    const { script } = this;
    const { map, text } = piece.unit;
    const id = shortHash([script.facts.file, String(this.routines++)]);
    const role = roleOf(script.flow, body, name);
    const reason = this.reasonToSpare(piece, block, body, role);
    if (reason && body.script !== undefined) return script.noteAll(reason);
    if (!body.isBlock || reason) script.note(map, block, reason);
    if (reason) return;
    const timing =
      role.handler && block.statements.length > 0 && !role.isJoined && !body.built
        ? timingOf(script, piece, block)
        : undefined;
    script.extras.push(...(timing?.extras ?? []));
    // A block without quotes may be on its way into a string.
    const isBare = piece.isString || (body.isBlock && !text.slice(block.start, block.end).includes('"'));
    const form = role.isJoined ? "operand" : isBare ? "bare" : "plain";
    const routine: Routine = { ...role, id, isFile: body.script !== undefined, isTimed: timing !== undefined, form };
    this.readBlock(block, { piece, routine, wrapped: timing?.wrapped, nesting: 0, arms: [] });
  }

  private readBlock({ statements }: CodeNode, setting: Setting): void {
    const { piece, routine, nesting, arms, wrapped } = setting;
    const { map } = piece.unit;
    // A file that is only lists or a block may be parsed as data, or pasted into an expression.
    const isValue =
      routine.isFile &&
      nesting === 0 &&
      !routine.isCompiled &&
      statements.every(({ kind }) => kind === "array" || kind === "code");
    // Unknown text may be empty, and then a probe would be the value of the block.
    const lastKnown = statements.findLastIndex(({ kind }) => kind !== "unknown");
    statements.forEach((node, index) => {
      const start = index <= lastKnown && !isValue ? piece.startOf(node) : undefined;
      const at = start === undefined ? undefined : piece.startAt(start);
      const calls: string[] = [];
      if (at === undefined) {
        const reason = isValue ? REASONS.data : piece.isString ? REASONS.built : REASONS.unknownMacro;
        this.script.note(
          map,
          node.kind === "unknown" || isValue ? node : { start: node.start, end: node.start },
          reason,
        );
      } else {
        const isFirst = index === 0 && nesting === 0;
        const location = map.locate(start!, node.end);
        this.found.push({ at, location, routine, nesting, arms, isFirst, isLabel: isLabel(node), calls });
      }
      const taker = index === statements.length - 1 ? setting.taker : undefined;
      this.readParts(node, { ...setting, nesting: nesting + Number(wrapped?.has(node) ?? false), taker }, calls);
    });
  }

  private readParts(statement: Node, setting: Setting, calls: string[]): void {
    const { piece } = setting;
    const { map, text } = piece.unit;
    const read = new Set<Node>();
    for (const path of shapes.pathsIn(statement, setting.taker)) {
      const { node } = path;
      if (node.kind === "code") {
        const body = this.script.blockAt(map, node.start);
        if (!body) this.readBlock(node, inner(setting, path));
        else if (shapes.isCompared(path) || shapes.isSaved(path)) this.script.note(map, node, REASONS.asText);
        else this.readBody(piece, node, body, shapes.holderOf(path));
      } else if (node.kind === "unknown" && node.macro) {
        if (text.slice(node.start, node.end).includes("{")) this.script.note(map, node, REASONS.unknownMacro);
      } else if ("right" in node && node.operator.key === "call") {
        if (node.right.kind === "variable") calls.push(node.right.key);
      } else if (!read.has(node)) for (const literal of this.readIfCode(piece, path)) read.add(literal);
    }
  }

  /** Gives the strings that it has dealt with. */
  private readIfCode(piece: Piece, path: shapes.Path): Node[] {
    const { script } = this;
    const { node, parent } = path;
    const { map, root } = piece.unit;
    const inside = ({ start, end }: Range): Range => ({ start: start + 1, end: end - 1 });
    const isAction = node.kind === "string" && shapes.isButtonAction(path);
    const code = isAction
      ? script.readAsCode(map, node)
      : script.stringAt({ map, ...(node.kind === "string" ? inside(node) : node) });
    if (!code) {
      if (node.kind === "string" && node.value.includes("\n")) script.note(map, node, REASONS.string);
      return [];
    }
    const literals = shapes.literalsOf(node);
    const local = parent?.node.kind === "assignment" ? parent.node.target.key : "";
    const isOnlyCode = local.startsWith("_")
      ? shapes.isOnlyCode(root, local)
      : shapes.isHandedOver(path) || shapes.isSent(path);
    if (!isOnlyCode || shapes.startsUnknown(node)) script.note(map, node, REASONS.built);
    else {
      const name = local ? undefined : (shapes.holderOf(path) ?? (isAction ? "button action" : undefined));
      this.readString(code, literals.map(inside), name, piece);
    }
    return literals;
  }
}
