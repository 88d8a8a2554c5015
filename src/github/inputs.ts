import * as core from "@actions/core";
import type { SettingsOverrides } from "../config/settings.js";
import { parseChoice, repositoryPath } from "../config/values.js";
import { versionOverrides } from "../config/versions.js";
import { VERSION_OPTIONS } from "../frameworks/index.js";
import { digest } from "./marker.js";

export interface Inputs {
  /** The working directory is relative to the workspace. */
  overrides: SettingsOverrides & { workingDirectory: string; comment: string; sarifFile: string };
  all: boolean;
  /** Tells this job's comments from those of other jobs. */
  job: string;
}

/** Posted markers hold a digest of these inputs, set or not, so the list is fixed. */
const ALWAYS_IN_MARKER = ["dialects", "migrations", "rails-version", "config"];
/** Inputs that choose what is checked, and enter the marker only when set, so that older comments are still found. */
const IN_MARKER_WHEN_SET = VERSION_OPTIONS.map(({ option }) => option).filter(
  (name) => !ALWAYS_IN_MARKER.includes(name),
);

export function readInputs(): Inputs {
  const overrides = {
    ...versionOverrides((option) => core.getInput(option)),
    dialects: core.getInput("dialects"),
    migrations: core.getInput("migrations"),
    config: core.getInput("config"),
    workingDirectory: repositoryPath("", core.getInput("working-directory")),
    failOn: core.getInput("fail-on"),
    comment: core.getInput("comment"),
    openPullRequests: core.getInput("open-pull-requests"),
    sarifFile: core.getInput("sarif-file"),
  };
  const all = parseChoice("all value", core.getInput("all") || "false", ["true", "false"]) === "true";
  return { overrides, all, job: digest(core.getInput("comment-key") || identityOfJob(overrides.workingDirectory)) };
}

/** The jobs of a matrix share a name and differ in their inputs. */
function identityOfJob(workingDirectory: string): string {
  const { GITHUB_WORKFLOW_REF: workflowRef, GITHUB_WORKFLOW: workflow, GITHUB_JOB: jobName } = process.env;
  return JSON.stringify([
    workflowRef
      ?.replace(/@refs\/.*/, "")
      .split("/")
      .at(-1) ?? workflow,
    jobName,
    ...ALWAYS_IN_MARKER.map((name) => core.getInput(name)),
    workingDirectory,
    ...IN_MARKER_WHEN_SET.filter((name) => core.getInput(name)).map((name) => `${name}=${core.getInput(name)}`),
  ]);
}
