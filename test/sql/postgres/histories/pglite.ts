import { PGlite } from "@electric-sql/pglite";
import type { Engine } from "./schema.js";

/** PostgreSQL itself, compiled to WebAssembly, so it needs no server. */
export async function startPglite(): Promise<Engine & { stop(): Promise<void> }> {
  const pglite = await PGlite.create();
  const rows = async (sql: string) => (await pglite.exec(sql, { rowMode: "array" }))[0].rows as unknown as unknown[][];
  const [[major]] = await rows("SELECT current_setting('server_version_num')::int / 10000");
  return { dialect: `postgresql@${major}`, run: (sql) => pglite.exec(sql), rows, stop: () => pglite.close() };
}
