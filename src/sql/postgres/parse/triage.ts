// Most statements of a migration touch no name. Their first words show that, which saves parsing them.

const anyOf = (...patterns: string[]) =>
  new RegExp(`^(?:${patterns.join("|").replaceAll(" ", "\\s+")})(?![\\w$])`, "i");

const UNNAMED_THINGS = [
  "event trigger|rule|role|user|group|publication|subscription|statistics|server|tablespace",
  "foreign data|default privileges|large object|system",
].join("|");
const OTHER_THINGS = "cast|operator|collation|text search|language|conversion|access method";

const DATA = anyOf("select|insert|update|delete|merge|with|values|table|call|perform");

const IRRELEVANT = anyOf(
  "grant|revoke|analy[sz]e|vacuum|truncate|lock|refresh|copy|notify|listen|unlisten|show|checkpoint|load|reassign",
  "security label|declare|fetch|move|close|prepare|deallocate|discard",
  "comment on (?!index|constraint|sequence|type|domain|trigger|policy)\\w+",
  "(?:set|reset) (?:session |local )?(?!search_path|schema|constraints|all|session|local)\\w+",
  `create (?:or replace )?(?:${UNNAMED_THINGS}|${OTHER_THINGS}|aggregate)`,
  `alter (?:${UNNAMED_THINGS}|${OTHER_THINGS}|extension)`,
  // Dropping a server or its wrapper may cascade to foreign tables.
  `drop (?!server|foreign data)(?:${UNNAMED_THINGS})`,
  "alter (?:table|view|type|schema) \\S+ (?:owner to \\S+|(?:enable|disable|force) row level security)$",
);

/** A query or DML statement, which can at most mention a name or call a function. */
export const isData = (sql: string): boolean => DATA.test(sql);

/** A statement that neither creates, changes nor looks up a name. */
export const isIrrelevant = (sql: string): boolean => IRRELEVANT.test(sql);
