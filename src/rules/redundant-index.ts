import type { Subject } from "../database/events.js";
import { isUnique, type SchemaObject } from "../database/model.js";
import { sameColumns } from "../suggest/sameness.js";
import { keyOf } from "./shared/keys.js";
import { newNames } from "./shared/new-names.js";
import type { Rule } from "./shared/rule.js";
import { code, describe, placeOf } from "./shared/wording.js";

export const redundantIndex: Rule<{ narrow: Subject; wide: Subject; isNew: boolean; isMerged: boolean }> = {
  name: "redundant-index",
  level: "notice",
  summary: "An index has only the leading columns of another index.",

  *find(simulation) {
    const { log } = simulation.database;
    const created = newNames(simulation).filter(({ renamed }) => !renamed);
    const isCreated = new Set(created.map(({ object }) => object));
    for (const { object, site, run } of created) {
      const { objects } = object.table;
      const violation = (narrow: SchemaObject, wide: SchemaObject) => {
        const described = log.describe(narrow);
        const isNew = narrow === object;
        return {
          site,
          key: `redundant ${keyOf(described)}`,
          narrow: described,
          wide: log.describe(wide),
          isNew,
          isMerged: run.status !== "added",
        };
      };
      const wide = objects.find((other) => covers(other, object));
      if (wide) yield violation(object, wide);
      // An existing index is reported only if this change is what makes it redundant.
      for (const older of objects.filter((other) => !isCreated.has(other) && covers(object, other))) {
        const covering = objects.filter((other) => covers(other, older));
        if (covering[0] === object && covering.every((each) => isCreated.has(each))) yield violation(older, object);
      }
    }
  },

  advise({ violations: [{ narrow, wide, isNew, isMerged }] }) {
    const isWider = wide.columns.length > narrow.columns.length;
    const other = isNew ? wide : narrow;
    const cover = `the ${describe(wide)}${wide.name && isNew ? `, ${code(wide.name)},` : ""} serves the same queries`;
    return {
      lines: [
        isNew
          ? `The ${describe(narrow)} slows writes for little gain: ${cover}.`
          : `This makes ${code(narrow.name)} redundant: ${cover}.`,
      ],
      fix: {
        words: isNew
          ? `${isMerged ? "Consider dropping it in a new migration" : "Leave it out"}${isWider ? ", unless its smaller size matters" : ""}.`
          : `Consider removing it. It comes from ${placeOf(narrow.site)}.`,
      },
      related: [
        { span: other.site, label: `The ${isNew ? (isWider ? "wider" : "other") : "redundant"} index is created here` },
      ],
    };
  },
};

const isOrdinary = ({ where, using, modifiers, computed, uncertainty }: SchemaObject): boolean =>
  !where && !using && !modifiers && !computed && !uncertainty;

/** Of two equal indexes, the earlier covers the later. */
function covers(wide: SchemaObject, narrow: SchemaObject): boolean {
  if (wide === narrow || narrow.kind !== "index" || narrow.unique || narrow.parent || !narrow.columns.length)
    return false;
  if (!isOrdinary(wide) || !isOrdinary(narrow) || wide.parent || (wide.kind !== "index" && !isUnique(wide)))
    return false;
  if (!sameColumns(wide.columns.slice(0, narrow.columns.length), narrow.columns)) return false;
  const { objects } = narrow.table;
  return (
    wide.columns.length > narrow.columns.length || isUnique(wide) || objects.indexOf(wide) < objects.indexOf(narrow)
  );
}
