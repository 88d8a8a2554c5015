/** What engines say when they refuse a migration, and the rules that can explain it. The first match counts. */
const MESSAGES = [
  // In the second pattern, Rails has taken a hash of options for a column.
  [/Unknown key: :name|Index name '[^']*_and_\{/, "ignored-option"],
  [/is too long|Incorrect table name '[^']{65,}'/, "name-too-long"],
  [/already exists|there is already a table|Duplicate (key|CHECK constraint) name/, "name-collision"],
  // InnoDB's words for a foreign key's name that is taken.
  [/errno: 121|duplicate key in table/, "name-collision"],
  [/(index|constraint|relation|policy|Index name|Key|Table) ["'].* does(n't| not) exist/, "name-not-found"],
  [/is not a table|Unknown table|no such (index|table)|Can't DROP .*; check that/, "name-not-found"],
  [/No indexes found|has no (foreign key|check constraint) for|Index schema .* does not match/, "name-not-found"],
  [/Multiple indexes found/, "name-ambiguous"],
  [/reserved for internal use/, "name-reserved"],
  [/needed in a foreign key constraint/, "index-in-use"],
  [/Directly inheriting from|Unknown migration version/, "migration-version"],
  [/Illegal name for migration file|uninitialized constant/, "migration-version"],
  // PostgreSQL says only that an earlier statement failed, whose error was caught.
  [/current transaction is aborted/, "name-collision", "name-not-found"],
];

/** Empty for a message that no pattern knows. */
export const rulesThatFit = (message) => MESSAGES.find(([pattern]) => pattern.test(message))?.slice(1) ?? [];
