import type { DialectId } from "../database/dialect.js";
import type { Step } from "../source/site.js";

/** A remedy's step as one statement, without its semicolon. Undefined where the dialect has no such statement. */
export function sqlOfStep(step: Step, dialect: DialectId, spell: (name: string) => string): string | undefined {
  const isMysql = dialect === "mysql" || dialect === "mariadb";
  const path = step.table.split(".").map(spell);
  const table = path.join(".");
  const inSchema = (name: string) => [...path.slice(0, -1), spell(name)].join(".");
  switch (step.type) {
    case "add-index":
      return `CREATE INDEX ${spell(step.name)} ON ${table} (${step.columns.map(spell).join(", ")})`;
    case "drop-index":
      return isMysql || dialect === "sqlserver"
        ? `DROP INDEX ${spell(step.name)} ON ${table}`
        : `DROP INDEX ${inSchema(step.name)}`;
    case "drop-foreign-key":
      if (dialect === "sqlite") return undefined;
      return `ALTER TABLE ${table} DROP ${isMysql ? "FOREIGN KEY" : "CONSTRAINT"} ${spell(step.name)}`;
    case "rename-index":
      if (isMysql) return `ALTER TABLE ${table} RENAME INDEX ${spell(step.from)} TO ${spell(step.to)}`;
      if (dialect !== "postgresql" && dialect !== "oracle") return undefined;
      return `ALTER INDEX ${inSchema(step.from)} RENAME TO ${spell(step.to)}`;
  }
}
