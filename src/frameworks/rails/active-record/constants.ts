// What the Ruby interpreter asks about Rails' own classes.

/** From Active Record's errors.rb and migration.rb. */
const SUPERCLASSES: Record<string, string> = {
  "ActiveRecord::ActiveRecordError": "StandardError",
  "ActiveRecord::StatementInvalid": "ActiveRecord::AdapterError",
  "ActiveRecord::RecordNotUnique": "ActiveRecord::StatementInvalid",
  "ActiveRecord::IrreversibleMigration": "ActiveRecord::MigrationError",
};

export const superclassOf = (exception: string): string | undefined =>
  SUPERCLASSES[exception] ?? (exception.startsWith("ActiveRecord::") ? "ActiveRecord::ActiveRecordError" : undefined);

export const defines = (path: string): boolean =>
  /^(Rails|ActiveRecord(::(Base|Migration|ConnectionAdapters(::AbstractAdapter)?))?)$/.test(path);
