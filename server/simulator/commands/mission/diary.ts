import { expect, expectArray, lower, Thing, type Value } from "../../language/values";
import { OTHER_NULLS, type Entity } from "../../world/entities";
import type { Commands, Script } from "../types";

class DiaryRecord extends Thing {
  readonly typeName = "DIARY_RECORD";
  removed = false;
  /** The title, the text and the icon. */
  texts = ["", "", ""];

  constructor(
    readonly id: number,
    /** The task, its state and whether the title is shown. */
    readonly rest: readonly Value[],
  ) {
    super();
  }

  override get isNull(): boolean {
    return this.removed;
  }

  show(): string {
    return this.removed ? OTHER_NULLS.diaryRecordNull.show() : `Diary record ${this.texts[0]}`;
  }

  write(content: Value): void {
    const given = Array.isArray(content) ? content : ["", content];
    this.texts = this.texts.map((old, index) => expect(given[index] ?? old, "string"));
  }
}

interface Subject {
  readonly name: string;
  readonly title: string;
  picture: string;
  records: DiaryRecord[];
}

/** Each unit's subjects, by lower-case name. */
class Diaries {
  private readonly byUnit = new Map<Entity, Map<string, Subject>>();
  written = 0;

  of(unit: Entity): Map<string, Subject> {
    if (unit.isNull) return new Map();
    return this.byUnit.get(unit) ?? this.byUnit.set(unit, new Map()).get(unit)!;
  }
}

const diaryOf = (unit: Entity, { game }: Script): Map<string, Subject> => game.world.part(Diaries).of(unit);
const subjectOf = (unit: Entity, name: Value, script: Script): Subject | undefined =>
  diaryOf(unit, script).get(lower(expect(name, "string")));

function createDiarySubject(unit: Entity, row: Value[], script: Script): number {
  const [name = "", title = "", picture = ""] = expectArray(row, 2).map((text) => expect(text, "string"));
  const diary = diaryOf(unit, script);
  if (unit.isNull || diary.has(lower(name))) return -1;
  return diary.set(lower(name), { name, title, picture, records: [] }).size - 1;
}

function createDiaryRecord(unit: Entity, row: Value[], script: Script): Value {
  const name = expect(row[0] ?? "Diary", "string");
  // The briefing's own subject comes with its first record.
  if (lower(name) === "diary") createDiarySubject(unit, ["Diary", "Briefing"], script);
  const subject = subjectOf(unit, name, script);
  if (!subject) return OTHER_NULLS.diaryRecordNull;
  const rest = [row[2] ?? OTHER_NULLS.taskNull, row[3] ?? "NONE", row[4] ?? true];
  const record = new DiaryRecord(script.game.world.part(Diaries).written++, rest);
  record.write(row[1] ?? "");
  subject.records.push(record);
  return record;
}

function erase(subject: Subject | undefined, matches: (record: DiaryRecord) => boolean): void {
  if (!subject) return;
  for (const record of subject.records) record.removed = matches(record);
  subject.records = subject.records.filter(({ removed }) => !removed);
}

export const diary: Commands = {
  unary: {
    allDiarySubjects: (unit: Entity, script) =>
      [...diaryOf(unit, script).values()].map(({ name, title, picture, records }) => [
        name,
        title,
        picture,
        records.length,
        false,
        false,
      ]),
  },
  binary: {
    createDiarySubject,
    createDiaryRecord,
    diarySubjectExists: (unit: Entity, name: string, script) => Boolean(subjectOf(unit, name, script)),
    selectDiarySubject: (unit: Entity, name: string, script) => Boolean(subjectOf(unit, name, script)),
    // A record's date is not kept.
    allDiaryRecords: (unit: Entity, name: string, script) =>
      subjectOf(unit, name, script)?.records.map((record) => [
        record.id,
        ...record.texts,
        ...record.rest,
        [],
        record,
      ]) ?? [],
    setDiarySubjectPicture(unit: Entity, [name, picture]: Value[], script) {
      const subject = subjectOf(unit, name, script);
      if (subject) subject.picture = expect(picture, "string");
    },
    setDiaryRecordText(unit: Entity, [place, content]: Value[], script) {
      const [name, record] = expectArray(place, 2);
      subjectOf(unit, name, script)
        ?.records.find((one) => one === record)
        ?.write(content);
    },
    removeDiaryRecord: (unit: Entity, [name, record]: Value[], script) =>
      erase(subjectOf(unit, name, script), (one) => one === record),
    removeDiarySubject(unit: Entity, name: string, script) {
      erase(subjectOf(unit, name, script), () => true);
      diaryOf(unit, script).delete(lower(name));
    },
  },
};
