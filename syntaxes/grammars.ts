import { slotIndex } from "../runtime/catalog/callbacks";
import { handlerCommands } from "../runtime/catalog/callbacks/handlers";
import { commands } from "../runtime/catalog/commands";

// The TextMate grammars. The build writes them out, so that their command names come from the catalog.

const anyOf = (names: Iterable<string>): string => `(?i:\\b(?:${[...names].join("|")})\\b)`;

/** Shares the names' beginnings: the editor tries a flat list of thousands one by one, at every word. */
function branching(names: readonly string[]): string {
  if (names.length === 1) return names[0]!;
  const firsts = [...new Set(names.map((name) => name.slice(0, 1)))];
  const branches = firsts.map(
    (first) => first && first + branching(names.filter((name) => name[0] === first).map((name) => name.slice(1))),
  );
  return branches.length === 1 ? branches[0]! : `(?:${branches.join("|")})`;
}

const CONTROL =
  "if then else exitWith while do for from to step forEach forEachReversed switch case default try catch throw waitUntil with break breakWith continue continueWith breakOut breakTo scopeName call spawn".split(
    " ",
  );
const namedCommands = [...commands.values()].filter(({ name }) => /^\w/.test(name));

/** A rule of its own, so that the long pattern is compiled once: the editor gives up on a line after half a second. */
const name = {
  match: "\\b[A-Za-z]\\w*",
  captures: {
    0: {
      patterns: [
        {
          name: "support.function.sqf",
          match: anyOf([branching(namedCommands.map((command) => command.name.toLowerCase()))]),
        },
        { name: "variable.other.global.sqf", match: "\\w+" },
      ],
    },
  },
};

const NUMBER = "(?i)(?<!\\w)(0x[\\da-f]+|\\$[\\da-f]+|(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?)";

/** All but strings and comments, which differ inside a string. */
const words = [
  { name: "constant.numeric.sqf", match: NUMBER },
  { name: "keyword.control.sqf", match: anyOf(CONTROL) },
  { name: "storage.modifier.sqf", match: anyOf(["private", "params", "param"]) },
  {
    name: "constant.language.sqf",
    match: anyOf([
      "true",
      "false",
      "nil",
      ...namedCommands.map(({ name }) => name).filter((name) => /[a-z]Null$/.test(name) && name !== "isNull"),
    ]),
  },
  {
    name: "variable.language.sqf",
    match: anyOf([
      "_this",
      "_x",
      "_y",
      "_forEachIndex",
      "_exception",
      "_this(?:Event|EventHandler|Args|Script|Type|Id|Fnc)",
    ]),
  },
  { name: "variable.other.local.sqf", match: "\\b_\\w+" },
  { name: "entity.name.function.sqf", match: "(?i)\\b\\w+_fnc_\\w+" },
  { name: "entity.name.function.macro.sqf", match: "\\b[A-Z][A-Z\\d_]+(?=\\()" },
  { include: "#name" },
  { name: "keyword.operator.sqf", match: "[=!<>]=?|&&|\\|\\||[-+*/%^#:]" },
];

const string = (quote: string): object => ({
  name: `string.quoted.${quote === '"' ? "double" : "single"}.sqf`,
  begin: quote,
  end: `${quote}(?!${quote})`,
  patterns: [{ name: "constant.character.escape.sqf", match: quote + quote }],
});

const preprocessor = [
  { name: "comment.line.double-slash.sqf", match: "//.*" },
  { name: "comment.block.sqf", begin: "/\\*", end: "\\*/" },
  {
    match: "^\\s*(#\\s*include)\\s*(<[^>]*>)?",
    captures: { 1: { name: "keyword.control.directive.sqf" }, 2: { name: "string.other.path.sqf" } },
  },
  {
    match: "^\\s*(#\\s*(?:define|undef|ifn?def))\\s+(\\w+)",
    captures: { 1: { name: "keyword.control.directive.sqf" }, 2: { name: "entity.name.function.macro.sqf" } },
  },
  { name: "keyword.control.directive.sqf", match: "^\\s*#\\s*(if|else|endif|line|pragma)\\b" },
];

export const sqf = {
  scopeName: "source.sqf",
  patterns: [...preprocessor, string('"'), string("'"), ...words],
  repository: { name },
};

/** Code in a string. Its own strings use the other quote, or this one doubled, and never outlast it. */
function codeString(quote: string): object {
  const other = quote === '"' ? "'" : '"';
  const punctuation = { 0: { name: "string.quoted.sqf" } };
  return {
    begin: quote,
    end: `${quote}(?!${quote})`,
    beginCaptures: punctuation,
    endCaptures: punctuation,
    contentName: "meta.embedded.sqf",
    patterns: [
      { name: "string.quoted.inner.sqf", match: `${quote}{2}(?:[^${quote}]|${quote}{4})*(?:${quote}{2})?` },
      { name: "string.quoted.inner.sqf", match: `${other}(?:[^${other}${quote}]|${quote}{2})*${other}?` },
      { name: "constant.other.placeholder.sqf", match: "%\\d+" },
      { include: "#words" },
    ],
  };
}

/** `description.ext` and `mission.sqm`. The language server colours the code in other keys than these. */
export const config = {
  scopeName: "source.arma-config",
  patterns: [
    ...preprocessor,
    {
      match: "\\b(class|delete|import)\\s+(\\w+)(?:\\s*:\\s*(\\w+))?",
      captures: {
        1: { name: "storage.type.class.arma-config" },
        2: { name: "entity.name.type.class.arma-config" },
        3: { name: "entity.other.inherited-class.arma-config" },
      },
    },
    {
      begin: `\\b(on(?!LoadName|LoadMission|LoadIntro)[A-Z]\\w*|${anyOf(["action", "statement", "condition", "init"])})\\s*=\\s*(?=["'])`,
      beginCaptures: { 1: { name: "variable.other.property.arma-config" } },
      end: `(?<=["'])`,
      applyEndPatternLast: true,
      patterns: [codeString('"'), codeString("'")],
    },
    { name: "variable.other.property.arma-config", match: "\\b[A-Za-z_]\\w*(?=\\s*(\\[\\s*\\]\\s*\\+?)?=)" },
    string('"'),
    string("'"),
    { name: "constant.language.arma-config", match: `${anyOf(["true", "false"])}|(?i:\\$STR_\\w+)` },
    { name: "storage.type.enum.arma-config", match: "\\benum\\b" },
    { name: "entity.name.function.macro.sqf", match: "\\b[A-Z_][A-Z\\d_]+\\b" },
    { name: "constant.numeric.arma-config", match: NUMBER },
    { name: "keyword.operator.arma-config", match: "\\+?=" },
  ],
  repository: { name, words: { patterns: words } },
};

const takingCode = handlerCommands.filter(({ callbacks }) => callbacks.length > 0);
const taking = (codeAt: number): string =>
  anyOf(takingCode.filter((registrar) => slotIndex(registrar, "code") === codeAt).map(({ name }) => name));
const ARGUMENT = `(?:"[^"]*"|'[^']*'|\\w+(?:\\([^()]*\\))?)\\s*,`;
const asCode = { patterns: [string('"'), string("'"), { include: "#words" }] };

/** Ends after a string, or at once before anything that cannot lead to one. */
const untilCode = (begin: string, patterns: readonly object[]): object => ({
  begin,
  beginCaptures: { 0: asCode },
  end: `(?<=["'])|(?=\\S)`,
  applyEndPatternLast: true,
  patterns,
});

const codeOperand = [
  { match: `${anyOf(["compile", "compileFinal"])}|${anyOf(["format"])}\\s*\\[`, captures: { 0: asCode } },
  codeString('"'),
  codeString("'"),
];

/** Passes over this many arguments, which may each stand on a line of their own, to the code. */
const after = (count: number): readonly object[] =>
  count === 0 ? codeOperand : [untilCode(ARGUMENT, after(count - 1))];

/** Injected into whichever SQF grammar is in use, ours or another extension's. */
export const handlers = {
  scopeName: "intercept-events.handlers",
  injectionSelector:
    "L:source.sqf -comment -string -meta.embedded.sqf -meta.handler, L:sqf -comment -string -meta.embedded.sqf -meta.handler",
  patterns: [
    untilCode(`${taking(1)}\\s*\\[`, after(1)),
    untilCode(`${taking(2)}\\s*\\[`, after(2)),
    untilCode(`${taking(-1)}|${anyOf(["compile", "compileFinal"])}`, after(0)),
  ].map((rule) => ({ name: "meta.handler.sqf", ...rule })),
  repository: { name, words: { patterns: words } },
};

const TYPESCRIPT_HOLE = {
  name: "meta.template.expression.ts",
  begin: "\\$\\{",
  end: "\\}",
  captures: { 0: { name: "punctuation.definition.template-expression.ts" } },
  patterns: [{ include: "source.ts#expression" }],
};

/** SQF in a TypeScript literal that `lead` opens with `quote`. Nothing inside it outlasts that quote. */
function literal(lead: string, quote: string): object {
  const inner = (mark: string): object => ({
    name: "string.quoted.inner.sqf",
    begin: mark,
    end: `${mark}|(?=${quote})`,
    patterns: [{ match: "\\\\[^\"']" }],
  });
  return {
    begin: `${lead}(${quote})`,
    end: quote,
    beginCaptures: {
      1: { name: "variable.other.object.ts" },
      2: { name: "entity.name.function.ts" },
      3: { name: "string.quoted.ts" },
    },
    endCaptures: { 0: { name: "string.quoted.ts" } },
    contentName: "meta.embedded.sqf",
    patterns: [
      ...(quote === "`"
        ? [
            TYPESCRIPT_HOLE,
            { name: "comment.line.sqf", match: "//[^`]*" },
            { name: "comment.block.sqf", begin: "/\\*", end: "\\*/|(?=`)" },
          ]
        : [inner(`\\\\${quote}`)]),
      { name: "constant.character.escape.ts", match: "\\\\." },
      ...['"', "'"].filter((mark) => mark !== quote).map(inner),
      { include: "#words" },
    ],
  };
}

const codeCommands = `(?:${["compile", "compileFinal", ...handlerCommands.filter(({ event }) => event).map((one) => one.name)].join("|")})`;
const handlerCall = `(?:${handlerCommands
  .filter(({ event }) => !event)
  .map((one) => one.name)
  .join("|")})`;
const QUOTES = ["`", '"', "'"];

/** The `sqf` template, and the strings that `sqf.compile` and the handler commands take as code. */
export const templates = {
  scopeName: "intercept-events.templates",
  injectionSelector: "L:source.ts -comment -string -meta.embedded.sqf, L:source.js -comment -string -meta.embedded.sqf",
  patterns: [
    literal("()\\b(sqf)(?:<[^`]*>)?", "`"),
    {
      begin: `\\b(sqf)\\.(?:(${codeCommands})\\((?=\\s*["'\`])|(${handlerCall})\\((?=[^\\[]*\\[))`,
      beginCaptures: {
        1: { name: "variable.other.object.ts" },
        2: { name: "entity.name.function.ts" },
        3: { name: "entity.name.function.ts" },
      },
      end: "\\)",
      patterns: [
        { match: `\\[\\s*("\\w*"|'\\w*')`, captures: { 1: { name: "string.quoted.ts" } } },
        ...QUOTES.map((quote) => literal("()()", quote)),
        { include: "source.ts#expression" },
      ],
    },
  ],
  repository: { name, words: { patterns: words } },
};
