import type { Failure } from "./active-record.js";

const ABOUT_A_NAME = [
  /is too long|Incorrect table name/,
  /PG::Duplicate(Table|Object)|Duplicate (key|CHECK constraint) name|errno: 121|already exists|there is already/,
  /No indexes found|Multiple indexes found|has no (foreign key|\w+ constraint) for|Index name .* does not exist/,
  /(index|constraint) ".*" does not exist|Can't DROP (INDEX|FOREIGN KEY|CONSTRAINT)|Key '.*' doesn't exist|no such index/,
  /needed in a foreign key constraint|Unknown key: :(name|index)|type ".*" does not exist/,
  /Duplicate foreign key constraint name|duplicate key in table|check that column\/key exists/,
  /Incorrect index name|Index schema .* does not match|reserved for internal use/,
];

export const needsIndex = ({ message }: Failure) => message.includes("needed in a foreign key constraint");

/** A failure for any other reason, such as a missing column, is one that namecheck does not set out to predict. */
export function isAboutAName({ message, sql }: Failure): boolean {
  if (message.includes("PG::UndefinedTable")) return /^ALTER (INDEX|TABLE "[^"]*_seq")/.test(sql ?? "");
  if (message.includes("check that column/key exists") && /DROP COLUMN/.test(sql ?? "")) return false;
  return !/PG::DuplicateColumn/.test(message) && ABOUT_A_NAME.some((pattern) => pattern.test(message));
}
