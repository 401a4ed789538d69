import ts from "typescript";
import type { Finding } from "../text/finding";
import { locate } from "../text/location";
import { spanOf } from "./literals";
import { descend, isLambda, unwrapped, type Lambda, type Symbols } from "./symbols";

/** Why the game is not waiting here; `undefined` where it is, or may be; `ENDED` where no code follows. */
type State = string | undefined | typeof ENDED;

const ENDED = Symbol("ended");
const TIMERS = /^(setTimeout|setInterval|setImmediate)$/;
/** What adds a handler or exposes a function waits for the next frame by itself. */
const NEEDS_GAME = /^(sqf\b|callFunction$|cba(Event)?\.(emit|isLoaded))/;
const RUNS_AT_ONCE = /^(forEach|map|flatMap|filter|find|findIndex|findLast|some|every|reduce|sort)$/;

const merge = (...states: State[]): State =>
  states.find((one) => typeof one === "string") ?? (states.every((one) => one === ENDED) ? ENDED : undefined);

const calleeOf = (node: ts.Node): ts.Expression | undefined =>
  ts.isCallExpression(node) ? node.expression : ts.isTaggedTemplateExpression(node) ? node.tag : undefined;

const lastName = (callee: ts.Expression): string =>
  ts.isPropertyAccessExpression(callee) ? callee.name.text : ts.isIdentifier(callee) ? callee.text : "";

/** Finds calls into the game at moments when the game has gone on: after an await, in a timer, or in a deferred handler. */
export class WaitingCheck {
  private readonly found = new Map<ts.Node, Finding>();
  private readonly entered = new Map<Lambda, Set<State>>();

  constructor(private readonly symbols: Symbols) {}

  run(source: ts.SourceFile): Finding[] {
    this.visit(source, "while the plugin's file is loading");
    return [...this.found.values()];
  }

  private enter(lambda: Lambda | undefined, state: State): void {
    const states = lambda && (this.entered.get(lambda) ?? this.entered.set(lambda, new Set()).get(lambda)!);
    if (!states || states.has(state)) return;
    states.add(state);
    if (lambda.body) this.visit(lambda.body, state);
  }

  /** Whatever involves `nextFrame` may settle inside that frame. */
  private mayReachFrame(root: ts.Node, seen = new Set<ts.Node>()): boolean {
    let reaches = false;
    descend(root, (node) => {
      if (reaches || !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) return !reaches;
      const value = this.symbols.valueOf(node);
      reaches =
        this.symbols.apiName(node) === "nextFrame" ||
        (value !== node && !seen.has(value) && this.mayReachFrame(value, seen.add(value)));
      return true;
    });
    return reaches;
  }

  private children(node: ts.Node, state: State): State {
    ts.forEachChild(node, (child) => void (state = this.visit(child, state)));
    return state;
  }

  private visit(node: ts.Node | undefined, state: State): State {
    if (!node || state === ENDED) return state;
    if (isLambda(node)) return (this.enter(node, undefined), state);
    if (ts.isFunctionLike(node) || ts.isPropertyDeclaration(node)) return (this.children(node, undefined), state);
    if (ts.isAwaitExpression(node))
      return (this.children(node, state), this.mayReachFrame(node.expression) ? undefined : "after an await");
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return (this.children(node, state), ENDED);
    if (ts.isBreakOrContinueStatement(node)) return ENDED;
    if (ts.isIfStatement(node)) {
      const tested = this.visit(node.expression, state);
      return merge(this.visit(node.thenStatement, tested), this.visit(node.elseStatement, tested));
    }
    if (ts.isIterationStatement(node, false)) {
      const first =
        ts.isForOfStatement(node) && node.awaitModifier && !this.mayReachFrame(node.expression)
          ? "after an await"
          : state;
      const again = this.children(node, first);
      return merge(again === ENDED ? first : again, this.children(node, again));
    }
    if (ts.isCaseBlock(node)) return merge(state, ...node.clauses.map((clause) => this.children(clause, state)));
    if (ts.isTryStatement(node)) {
      const after = merge(
        this.visit(node.tryBlock, state),
        node.catchClause ? this.visit(node.catchClause, state) : ENDED,
      );
      return node.finallyBlock && after !== ENDED ? this.visit(node.finallyBlock, after) : after;
    }
    const after = this.children(node, state);
    const callee = calleeOf(node);
    if (callee && after !== ENDED) this.call(node, callee, after);
    return after;
  }

  private call(node: ts.Node, callee: ts.Expression, state: string | undefined): void {
    const name = this.symbols.apiName(callee);
    const args = ts.isCallExpression(node) ? node.arguments : [];
    const enterArguments = (reason: State): void =>
      args.forEach((one) => this.enter(this.symbols.lambdaOf(one), reason));
    if (name && NEEDS_GAME.test(name)) {
      if (state && !this.found.has(callee)) this.report(callee, name.replace("cbaEvent.", ""), state);
    } else if (name) {
      if (this.symbols.isDeferred(args.at(-1))) enterArguments("in a deferred handler");
    } else if (this.symbols.lambdaOf(callee)) {
      // A function that is called too early or too late may well test for that.
      if (state && !state.includes("loading")) this.enter(this.symbols.lambdaOf(callee), state);
    } else if (TIMERS.test(lastName(callee))) enterArguments("in a timer");
    else if (/^(then|catch|finally)$/.test(lastName(callee)) && ts.isPropertyAccessExpression(unwrapped(callee))) {
      if (!this.mayReachFrame(callee)) enterArguments("in a promise's callback");
    } else if (RUNS_AT_ONCE.test(lastName(callee))) enterArguments(state);
  }

  private report(callee: ts.Expression, name: string, reason: string): void {
    const advice = reason.includes("loading")
      ? "Move it into preInit or postInit."
      : "Write `await nextFrame()` before it.";
    const message = `${name} runs ${reason}, when the game is not waiting, and will throw. ${advice}`;
    this.found.set(callee, {
      code: "game-not-waiting",
      severity: "warning",
      message,
      location: locate(spanOf(callee)),
    });
  }
}
