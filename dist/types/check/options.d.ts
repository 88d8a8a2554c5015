import type { FailOn } from "../findings/verdict.js";
/** Each setting wins over the config file's. */
export interface NamesOptions {
    /** The folder to start in. The default is the current one. */
    cwd?: string | undefined;
    /** A ref. The default is the working tree, untracked files included. */
    head?: string | undefined;
    /** Such as `["postgresql@16", "sqlite"]`. The default is what the repository shows. */
    dialects?: string | readonly string[] | undefined;
    /** Folders or globs, relative to `cwd`. */
    migrations?: string | readonly string[] | undefined;
    railsVersion?: string | undefined;
    laravelVersion?: string | undefined;
    /** The config file's path, relative to `cwd`. */
    config?: string | undefined;
}
export interface CheckOptions extends NamesOptions {
    /** A ref. The default is the default branch. */
    base?: string | undefined;
    /** Checks every migration, and needs no git. */
    all?: boolean | undefined;
    /** Refs of other branches that may be merged first. Their new migrations are checked against the change's. */
    against?: string | readonly string[] | undefined;
    failOn?: FailOn | undefined;
}
