import { applySuggestions, checkFiles } from "../../support/check-files.js";

export const PATH = "database/migrations/2024_01_02_000000_change.php";
export const LONG = "x".repeat(70);

const indented = (text, depth) => text.replace(/^(?=.)/gm, " ".repeat(depth));

/** `up` starts on line 10, unless there are `members`. */
export const migration = (up, { down = "", members = "" } = {}) => `<?php

use Illuminate\\Database\\Migrations\\Migration;
use Illuminate\\Support\\Facades\\Schema;

return new class extends Migration
{${members && `\n${indented(members, 4)}\n`}
    public function up(): void
    {
${indented(up, 8)}
    }

    public function down(): void
    {
${indented(down, 8)}
    }
};
`;

export const onPosts = (body) => `Schema::table('posts', function ($table) {\n${indented(body, 4)}\n});`;

export const lockOf = (version) => `{"packages": [{"name": "laravel/framework", "version": "v${version}"}]}`;

/** An application on Laravel 12 with `users`, and `posts (title, slug, user_id)` with an index on `slug`. */
export const APPLICATION = {
  artisan: "",
  "composer.lock": lockOf("12.67.0"),
  "database/migrations/2024_01_01_000000_start.php": migration(`Schema::create('users', fn ($table) => $table->id());
Schema::create('posts', function ($table) {
    $table->string('title');
    $table->string('slug')->index();
    $table->foreignId('user_id')->constrained();
});`),
};

export const check = (text, { base = {}, dialects = ["mysql"] } = {}) =>
  checkFiles({ base: { ...APPLICATION, ...base }, head: { [PATH]: text }, dialects });

export const verdictsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity !== "notice").map(({ severity, rule }) => `${severity} ${rule}`);

export async function fixed(text, options) {
  return applySuggestions({ [PATH]: text }, await check(text, options))[PATH];
}
