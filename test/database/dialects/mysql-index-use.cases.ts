export const SCHEMA = `
  CREATE TABLE p (id int PRIMARY KEY, k int NOT NULL, j int, s varchar(20), KEY k (k), KEY jk (j, k), KEY s (s));
  CREATE TABLE c (id int PRIMARY KEY, a int, b int, KEY i (a), CONSTRAINT f FOREIGN KEY (a) REFERENCES p (id))`;

const OFF = "SET foreign_key_checks = 0";
const TO_K = "ALTER TABLE c ADD CONSTRAINT g FOREIGN KEY (b) REFERENCES p (k)";
const onText = (key: string) =>
  `ALTER TABLE c ADD s varchar(20), ADD KEY s (s), ADD ${key}, ADD FOREIGN KEY (s) REFERENCES p (s)`;

/** Statements after `SCHEMA`, and the servers that refuse the last one. The engine tests run them all. */
export const CASES: [sql: string, refusedBy: "both" | "mysql" | "neither"][] = [
  ["DROP INDEX i ON c", "both"],
  ["ALTER TABLE c DROP INDEX i, MODIFY b bigint", "both"],
  ["ALTER TABLE c DROP INDEX i, ADD KEY (b, a)", "both"],
  ["ALTER TABLE c DROP INDEX i, CHANGE a z int", "both"],
  ["CREATE INDEX z ON c (a, b); ALTER TABLE c DROP INDEX i, DROP INDEX z", "both"],
  ["ALTER TABLE c DROP COLUMN a", "both"],
  [`${OFF}; ALTER TABLE c DROP COLUMN a`, "both"],
  [`${OFF}; ALTER TABLE p DROP COLUMN id`, "both"],
  [`${OFF}; SET @@session.foreign_key_checks = ON; DROP INDEX i ON c`, "both"],
  ["ALTER TABLE p DROP PRIMARY KEY", "both"],
  [`${TO_K}; DROP INDEX g ON c`, "both"],
  [`${TO_K}; ALTER TABLE p CHANGE k z int; RENAME TABLE p TO q; DROP INDEX k ON q`, "both"],
  [`${OFF}; DROP TABLE p; CREATE TABLE p (id int, KEY z (id)); SET foreign_key_checks = 1; DROP INDEX z ON p`, "both"],
  [`${onText("KEY z (s(5))")}; DROP INDEX s ON c`, "both"],
  [`${onText("FULLTEXT z (s)")}; DROP INDEX s ON c`, "both"],
  [`${OFF}; DROP INDEX i ON c`, "mysql"],
  ["ALTER TABLE p DROP PRIMARY KEY, ADD PRIMARY KEY (k, id)", "mysql"],
  ["ALTER TABLE p ADD UNIQUE z (k); ALTER TABLE p DROP PRIMARY KEY", "mysql"],
  ["CREATE UNIQUE INDEX z ON c (a); DROP INDEX i ON c; ALTER TABLE c RENAME INDEX z TO i", "neither"],
  ["ALTER TABLE c DROP FOREIGN KEY f; DROP INDEX i ON c", "neither"],
  ["ALTER TABLE c DROP INDEX i, DROP FOREIGN KEY f", "neither"],
  ["ALTER TABLE c DROP COLUMN a, DROP FOREIGN KEY f", "neither"],
  ["ALTER TABLE c DROP INDEX i, ADD KEY i (a DESC, b)", "neither"],
  ["ALTER TABLE c DROP INDEX i, ADD CONSTRAINT g FOREIGN KEY (a) REFERENCES p (id)", "neither"],
  ["CREATE INDEX z ON c (b, a); ALTER TABLE c DROP INDEX i, DROP COLUMN b", "neither"],
  ["ALTER TABLE p DROP PRIMARY KEY, ADD PRIMARY KEY (id, k)", "neither"],
  [`${TO_K}; CREATE INDEX z ON c (b, a)`, "neither"],
  [`${TO_K}; DROP TABLE c; DROP INDEX k ON p`, "neither"],
  [`${onText("KEY z (s(20))")}; DROP INDEX s ON c`, "neither"],
  ["ALTER TABLE c ADD KEY z (a, id), ADD FOREIGN KEY (a, id) REFERENCES p (j, k); DROP INDEX z ON c", "neither"],
  ["CREATE TABLE m (a int, KEY i (a), FOREIGN KEY (a) REFERENCES p (id)) ENGINE=MyISAM; DROP INDEX i ON m", "neither"],
];

export const isRefused = (dialect: string, refusedBy: string) => refusedBy === "both" || dialect.startsWith(refusedBy);
