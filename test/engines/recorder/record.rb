# Runs one case through Active Record's own migrator, which runner.rb skips for speed and so misses faults in loading.
# It works in the folder `root`. It prints its version, then answers each line of JSON on stdin with one line.
require "json"
require "logger"
require "active_record"
require "active_support/all"

settings = JSON.parse(ARGV.fetch(0))
Dir.chdir(settings.fetch("root"))
ActiveRecord::Migration.verbose = false
ActiveRecord::Base.establish_connection(settings.fetch("connection"))

def migrator
  return ActiveRecord::MigrationContext.new("db/migrate") if ActiveRecord.version >= Gem::Version.new("7.1")

  ActiveRecord::MigrationContext.new("db/migrate", ActiveRecord::SchemaMigration)
end

def carry_out(request)
  path = request["add"]
  if request["rollback"] then migrator.rollback
  elsif path.start_with?("db/migrate/") then migrator.migrate
  elsif path.end_with?(".rb") then load(File.expand_path(path))
  end
  { outcome: "ok", bookkeeping: bookkeeping }
rescue StandardError, ScriptError => error
  # The migrator wraps the error in one of its own.
  error = error.cause if error.message.start_with?("An error has") && error.cause
  outcome = request["rollback"] && error.is_a?(ActiveRecord::IrreversibleMigration) ? "irreversible" : "fails"
  { outcome: outcome, error: error.message.dup.force_encoding("UTF-8").scrub }
end

def bookkeeping
  base = ActiveRecord::Base
  [base.schema_migrations_table_name, base.internal_metadata_table_name].map do |name|
    "#{base.table_name_prefix}#{name}#{base.table_name_suffix}"
  end
end

# What a migration prints is no part of an answer.
answers = $stdout.dup
answers.sync = true
$stdout.reopen($stderr)
answers.puts JSON.generate(version: ActiveRecord.version.to_s)
$stdin.each_line { |line| answers.puts JSON.generate(carry_out(JSON.parse(line))) }
