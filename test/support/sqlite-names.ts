/** SQLite keeps a constraint's name only in its table's text. */
const CONSTRAINT = /\bCONSTRAINT\s+(?:"((?:[^"]|"")+)"|`([^`]+)`|\[([^\]]+)\]|(\S+))/gi;

/** Sorted `table.name` labels of the indexes and named constraints in a database of sql.js. */
export function sqliteNames(sqlite) {
  const [found] = sqlite.exec(
    "SELECT type, tbl_name, name, sql FROM sqlite_master WHERE sql NOTNULL AND type <> 'trigger'",
  );
  const labels = (found?.values ?? []).flatMap(([type, table, name, sql]) => {
    const own = type === "index" ? [name] : [...sql.matchAll(CONSTRAINT)].map((match) => match.slice(1).join(""));
    return own.map((each) => `${table}.${each}`);
  });
  return [...new Set(labels)].sort();
}
