import { Code } from "../../language/code";
import { Routine, Run, type Steps } from "../../language/flow";
import {
  expect,
  expectArray,
  FatalError,
  HashMap,
  isNil,
  lower,
  Namespace,
  same,
  typeNameOf,
  type Thing,
  type Value,
  type Variables,
} from "../../language/values";
import { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";

function variablesOf(holder: Value): Variables | undefined {
  if (holder instanceof Namespace) return holder.variables;
  return holder instanceof Entity && !holder.isNull ? holder.variables : undefined;
}

/** One value of `params` or `param`: the default stands in for one that is absent or that the filters reject. */
function filtered(value: Value, [, fallback, types, sizes]: Value[], script: Script): [value: Value, given: boolean] {
  if (isNil(value)) return [fallback, false];
  const allowed = Array.isArray(types) ? types.map(typeNameOf) : [];
  const lengths = [sizes ?? []].flat();
  if (allowed.length > 0 && !allowed.includes(typeNameOf(value)))
    script.complain(`Params: Type ${typeNameOf(value)}, expected ${allowed}`);
  else if (Array.isArray(value) && lengths.length > 0 && !lengths.includes(value.length)) {
    script.complain(`Params: ${value.length} elements provided, ${lengths} expected`);
  } else return [value, true];
  return [fallback, false];
}

const listOf = (source: Value): Value[] => (Array.isArray(source) ? source : [source]);

function params(source: Value, rows: Value[], script: Script): boolean {
  const values = listOf(source);
  let complete = true;
  rows.forEach((row, index) => {
    const [value, given] = Array.isArray(row)
      ? filtered(values[index], row, script)
      : [values[index], !isNil(values[index])];
    const name = expect(Array.isArray(row) ? row[0] : row, "string");
    if (name) script.declare(name.toLowerCase(), value);
    complete &&= given;
  });
  return complete;
}

const param = (source: Value, row: Value[], script: Script): Value =>
  filtered(listOf(source)[Math.round(expect(row[0], "number"))], row, script)[0];

function* isNilBlock(code: Code): Steps {
  return isNil(yield Object.assign(new Run(code), { guarded: true }));
}

function equal(left: Value, right: Value): boolean {
  if (typeNameOf(left) !== typeNameOf(right) && typeof left !== "number")
    throw new FatalError(`Cannot compare ${typeNameOf(left)} with ${typeNameOf(right)}`);
  if (typeof left === "number") return left === expect(right, "number");
  if (typeof left === "string")
    return left.length === (right as string).length && lower(left) === lower(right as string);
  // Unlike isEqualTo, this finds no null equal to another.
  return same(left, right) && !(left instanceof Entity && left.isNull);
}

const sameType = (one: Value, other: Value): boolean => typeNameOf(one) === typeNameOf(other);

export const variables: Commands = {
  nular: {
    missionNamespace: ({ game }) => game.namespaces.mission,
    uiNamespace: ({ game }) => game.namespaces.ui,
    localNamespace: ({ game }) => game.namespaces.local,
    serverNamespace: ({ game }) => game.namespaces.server,
    profileNamespace: ({ game }) => game.namespaces.profile,
    missionProfileNamespace: ({ game }) => game.namespaces.missionProfile,
    parsingNamespace: ({ game }) => game.namespaces.parsing,
    currentNamespace: (script) => script.frame.namespace,
    disableSerialization: () => undefined,
    privateAll: (script) => void (script.frame.sealed = true),
    // The profile lasts as long as the simulated game, and no file is written.
    saveProfileNamespace: () => undefined,
    saveMissionProfileNamespace: () => true,
    isMissionProfileNamespaceLoaded: () => false,
  },
  unary: {
    private(names: string | Value[], script) {
      for (const name of listOf(names).map((one) => expect(one, "string").toLowerCase())) {
        if (!script.frame.variables?.has(name)) script.declare(name, undefined);
      }
    },
    import(names: string | Value[], script) {
      for (const name of listOf(names).map((one) => expect(one, "string").toLowerCase()))
        script.declare(name, script.outerLocal(name));
    },
    params: (rows: Value[], script) => params(script.lookup("_this"), rows, script),
    param: (row: Value[], script) => param(script.lookup("_this"), row, script),
    isNil: (what: string | Code, script) =>
      what instanceof Code
        ? new Routine(isNilBlock(what))
        : isNil(script.lookup(what.toLowerCase()) ?? script.game.absentFunction(what)),
    isNull: (thing: Thing) => thing.isNull,
    typeName: typeNameOf,
    allVariables: (holder: Value) =>
      (variablesOf(holder)?.entries() ?? []).flatMap(([name, value]) =>
        isNil(value) && holder instanceof Namespace ? [] : name,
      ),
  },
  binary: {
    params,
    param,
    "==": equal,
    "!=": (left: Value, right: Value) => !equal(left, right),
    isEqualTo: same,
    isNotEqualTo: (left: Value, right: Value) => !same(left, right),
    isEqualRef: (left: Value, right: Value) => left === right,
    isNotEqualRef: (left: Value, right: Value) => left !== right,
    isEqualType: sameType,
    isEqualTypeParams: (values: Value, samples: Value[]) =>
      Array.isArray(values) &&
      values.length >= samples.length &&
      samples.every((sample, index) => isNil(sample) || sameType(values[index], sample)),
    isEqualTypeAny: (value: Value, samples: Value[]) => samples.some((sample) => sameType(value, sample)),
    isEqualTypeAll: (values: Value, sample: Value) =>
      Array.isArray(values) && values.length > 0 && values.every((value) => sameType(value, sample)),
    isEqualTypeArray: (values: Value, samples: Value[]) =>
      Array.isArray(values) &&
      values.length === samples.length &&
      values.every((value, index) => sameType(value, samples[index])),
    isNil: (holder: Value, name: string) =>
      isNil(holder instanceof HashMap ? holder.get(name) : variablesOf(holder)?.get(name.toLowerCase())),
    getVariable(holder: Value, asked: string | Value[], { game }) {
      if (!variablesOf(holder)) return Array.isArray(asked) ? asked[1] : undefined;
      const [name, fallback] = Array.isArray(asked) ? expectArray(asked, 2) : [asked];
      const value = variablesOf(holder)?.get(expect(name, "string").toLowerCase());
      const hasLibrary = holder === game.namespaces.mission || holder === game.namespaces.ui;
      return value ?? (hasLibrary ? game.absentFunction(name as string) : undefined) ?? fallback;
    },
    setVariable(holder: Value, row: Value[], script) {
      if (!variablesOf(holder)) return;
      const key = expect(expectArray(row, 2)[0], "string").toLowerCase();
      if (holder instanceof Namespace) script.setGlobal(holder, key, row[1]);
      else variablesOf(holder)?.set(key, row[1]);
    },
  },
};
