import { copy, expect, expectArray, lower, ScriptError, Thing, type Value } from "../../language/values";
import { OTHER_NULLS, type Entity } from "../../world/entities";
import { positionOf } from "../entities";
import type { Binary, Commands, Script, Unary } from "../types";

const STATES = ["None", "Created", "Assigned", "Succeeded", "Failed", "Canceled"];
const COMPLETED = STATES.slice(3);

class Task extends Thing {
  readonly typeName = "TASK";
  removed = false;
  state = "Created";
  description: Value = ["", "", ""];
  customData: Value = ["", "", ""];
  type: Value = "Default";
  alwaysVisible: Value = false;
  /** A position, or an object that it follows. */
  destination?: Value;

  constructor(
    readonly id: number,
    readonly owner: Entity,
    readonly name: string,
    readonly parent: Task | undefined,
  ) {
    super();
  }

  override get isNull(): boolean {
    return this.removed;
  }

  show(): string {
    return this.removed ? OTHER_NULLS.taskNull.show() : `Task ${this.name} (id ${this.id})`;
  }
}

class Tasks {
  readonly made: Task[] = [];
  readonly current = new Map<Entity, Task | undefined>();
}

const tasksIn = ({ game }: Script): Tasks => game.world.part(Tasks);
const live = (value: Value): Task | undefined => (value instanceof Task && !value.removed ? value : undefined);
const orNull = (value: Value): Value => live(value) ?? OTHER_NULLS.taskNull;
const childrenOf = (task: Value, script: Script): Task[] =>
  tasksIn(script).made.filter((one) => live(one) && one.parent === task);

const getter =
  (read: (task: Task) => Value, ofNull: Value): Unary =>
  (task: Value) =>
    copy(live(task) ? read(task as Task) : ofNull);

const setter =
  (write: (task: Task, value: Value) => Value): Binary =>
  (task: Value, value: Value) =>
    void (live(task) && write(task as Task, copy(value)));

function stateNamed(name: Value): string {
  const state = STATES.find((one) => lower(one) === lower(expect(name, "string")));
  if (!state) throw new ScriptError(`Unknown enum value: "${name as string}"`);
  return state;
}

function remove(task: Task, script: Script): void {
  for (const child of childrenOf(task, script)) remove(child, script);
  task.removed = true;
}

export const tasks: Commands = {
  unary: {
    simpleTasks: (unit: Entity, script) => tasksIn(script).made.filter((task) => live(task)?.owner === unit),
    currentTask: (unit: Entity, script) => orNull(tasksIn(script).current.get(unit)),
    taskChildren: childrenOf,
    taskParent: (task: Value) => orNull(live(task)?.parent),
    taskName: getter(({ name }) => name, ""),
    taskState: getter(({ state }) => state, "None"),
    taskCompleted: getter(({ state }) => COMPLETED.includes(state), false),
    taskDescription: getter(({ description }) => description, ["", "", ""]),
    taskCustomData: getter(({ customData }) => customData, ["", "", ""]),
    taskType: getter(({ type }) => type, ""),
    taskAlwaysVisible: getter(({ alwaysVisible }) => alwaysVisible, false),
    taskDestination: getter(({ destination }) => positionOf(destination ?? [0, 0, 0]), [0, 0, 0]),
    cancelSimpleTaskDestination: (task: Value) => void (task instanceof Task && delete task.destination),
    taskHint: () => undefined,
  },
  binary: {
    createSimpleTask(unit: Entity, [name, parent]: Value[], script) {
      if (unit.isNull) return OTHER_NULLS.taskNull;
      const { made } = tasksIn(script);
      made.push(new Task(made.length, unit, expect(name, "string"), live(parent)));
      return made.at(-1);
    },
    removeSimpleTask(unit: Entity, task: Value, script) {
      if (live(task)?.owner === unit) remove(task as Task, script);
    },
    setCurrentTask(unit: Entity, given: Value, script) {
      const { current } = tasksIn(script);
      const [before, task] = [current.get(unit), live(given)];
      if (task && task.owner !== unit) return;
      if (before?.state === "Assigned") before.state = "Created";
      current.set(unit, task);
      if (task) task.state = "Assigned";
    },
    setTaskState: setter((task, name) => (task.state = stateNamed(name))),
    setSimpleTaskDescription: setter((task, texts) => (task.description = expectArray(texts, 3))),
    setSimpleTaskCustomData: setter((task, texts) => (task.customData = expectArray(texts, 3))),
    setSimpleTaskType: setter((task, type) => (task.type = type)),
    setSimpleTaskAlwaysVisible: setter((task, visible) => (task.alwaysVisible = visible)),
    setSimpleTaskDestination: setter((task, position) => (task.destination = positionOf(position))),
    setSimpleTaskTarget: setter((task, row) => (task.destination = expectArray(row, 1)[0])),
  },
};
