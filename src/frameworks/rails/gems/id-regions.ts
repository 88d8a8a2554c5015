// From https://github.com/ManageIQ/activerecord-id_regions: lib/active_record/id_regions/migration.rb.
import { nameOf } from "../../../languages/ruby/values.js";
import type { Gem } from "./gem.js";

/** The gem makes every primary key but a UUID a `bigserial`, which has a sequence under every migration version. */
export const idRegions = (): Gem => ({
  family: "postgresql",
  statements: {
    create_table({ command, original }) {
      const id = command.options.peek("id");
      original(id === false || nameOf(id) === "uuid" ? {} : { id: "bigserial" });
    },
  },
});
