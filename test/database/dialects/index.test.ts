import { expect, test } from "vitest";
import { parseDialect } from "../../../src/database/dialects/index.js";
import { CannotRunError } from "../../../src/support/errors.js";

test.each([
  ["postgres", "postgresql"],
  ["PostGIS@16", "postgresql@16"],
  ["mysql2", "mysql"],
  [" trilogy @ 8.0.36 ", "mysql@8.0.36"],
  ["MariaDB@10.11", "mariadb@10.11"],
  ["sqlite3", "sqlite"],
  ["mssql", "sqlserver"],
  ["oracle-enhanced@11g", "oracle@11g"],
])("%s is %s", (text, label) => {
  expect(parseDialect(text).label).toBe(label);
});

test.each([
  ["postgress", 'Unknown dialect "postgress". Did you mean "postgresql"?'],
  ["cockroachdb", 'Unknown dialect "cockroachdb". The dialects are postgresql, mysql'],
  ["mysql@latest", 'The version in dialect "mysql@latest"'],
  ["mysql@", 'The version in dialect "mysql@"'],
  ["mysql@8@9", 'The version in dialect "mysql@8@9"'],
])("%s is refused by name", (text, message) => {
  expect(() => parseDialect(text)).toThrow(CannotRunError);
  expect(() => parseDialect(text)).toThrow(message);
});
