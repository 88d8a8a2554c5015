import fc from "fast-check";
import { expect, test } from "vitest";
import { NamePattern } from "../../src/suggest/template.js";

const index = (table, columns, rest = {}) => ({
  kind: "index",
  table,
  columns,
  name: "",
  naming: { by: "server" },
  ...rest,
});
const nameOf = (subject, bytes = 62, template?) => new NamePattern(subject, template).fit(bytes);

test.each([
  ["idx_posts_user_created_by", index("posts", ["user_id", "created_by"])],
  ["idx_comments_subject_id", index("audit.comments", ["subject_type", "subject_id", "id"])],
  ["idx_team_member_user", index("TeamMember", ["userId"])],
  ["idx_users_lower_email", index("users", ["lower((email)::text)"], { computed: true })],
  ["pk_users", index("users", ["id"], { kind: "primary_key" })],
  ["chk_rooms_is_open", index("rooms", [], { kind: "check", name: "check_rooms_is_open", naming: { by: "author" } })],
  ["chk_rooms", index("rooms", [], { kind: "check" })],
  [
    "idx_enrollments_student_institution_course_section",
    index("enrollments", ["student_id", "institution_id", "course_section_id", "academic_term_id"]),
  ],
  [
    "idx_subscription_plan_changes_previous_billing_schedule_entry",
    index("customer_subscription_plan_changes", ["previous_billing_schedule_entry_id"]),
  ],
])("suggests %s", (name, subject) => {
  expect(nameOf(subject)).toBe(name);
});

test("keeps a template's `_id` while there is room", () => {
  const subject = index("posts", ["user_id"]);
  expect(nameOf(subject, 62, "{table}_{columns}_ix")).toBe("posts_user_id_ix");
  expect(nameOf(subject, 15, "{table}_{columns}_ix")).toBe("posts_user_ix");
});

test("keeps the letter case of identifiers in a template", () => {
  expect(nameOf(index("TeamMember", ["userId"]), 62, "IX_{table}_{columns}")).toBe("IX_TeamMember_userId");
});

const reports = index("reports", ["alpha", "bravo", "charlie", "delta", "echo", "foxtrot"]);

test("drops columns, and uses a hash only when the first one is too long", () => {
  expect(nameOf(reports, 30)).toBe("idx_reports_alpha_bravo");
  expect(nameOf(reports, 16)).toMatch(/^idx_rep_[0-9a-f]{8}$/);
});

test.each(["idx_rep_alp_bra_cha_del_ech_fox", "idx_reports_alpha_bravo_charl_delta_echo_foxtr"])(
  "accepts the abbreviated name %s",
  (name) => {
    expect(new NamePattern(reports, "idx_{table}_{columns}").accepts(name, 62)).toBe(true);
  },
);

test("accepts a name without its last columns only if they do not fit", () => {
  const pattern = new NamePattern(reports, "idx_{table}_{columns}");
  expect(pattern.accepts("idx_reports_alpha_bravo", 30)).toBe(true);
  expect(pattern.accepts("idx_reports_alpha_bravo", 62)).toBe(false);
});

test.each(["by_user", "ix_pages_user_id", "ix_posts_title", "posts_user_id_ix"])("does not accept %s", (name) => {
  expect(new NamePattern(index("posts", ["user_id"]), "ix_{table}_{columns}").accepts(name, 62)).toBe(false);
});

test("every name fits, needs no quotes, and follows its own template", () => {
  const word = fc.stringMatching(/^[a-zéя]{1,14}$/);
  const identifier = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => words.join("_"));
  const template = fc.constantFrom(undefined, "ix_{table}_{columns}", "{table}_{column}_idx", "ix_{any}");
  const qualifier = fc.constantFrom(undefined, "unique", "2");
  const columns = fc.array(identifier, { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(
      identifier,
      columns,
      template,
      qualifier,
      fc.constantFrom(30, 62),
      (table, keys, text, extra, bytes) => {
        const pattern = new NamePattern(index(table, keys), text);
        const name = pattern.fit(bytes, extra);
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(bytes);
        expect(name).toMatch(/^\p{Ll}[\p{Ll}\d_]*$/u);
        expect(pattern.accepts(name, bytes)).toBe(true);
      },
    ),
    { seed: 5, numRuns: 200 },
  );
});
