export const SQL_LAYOUTS = [
  "flyway",
  "prisma",
  "drizzle",
  "golang-migrate",
  "pop",
  "goose",
  "dbmate",
  "diesel",
  "sqlx",
  "supabase",
  "plain",
] as const;
export type SqlLayoutName = (typeof SQL_LAYOUTS)[number];
