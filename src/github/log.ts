import * as core from "@actions/core";
import { printable } from "../report/printable.js";

/** Writes to the job's log, escaping workflow commands and masking the token. */
export class Log {
  constructor(private readonly token: string) {}

  info(text: string): void {
    core.info(this.clean(text));
  }

  warn(text: string): void {
    core.warning(this.clean(text));
  }

  fail(text: string): void {
    core.setFailed(this.clean(text));
  }

  clean(text: string): string {
    return printable(this.mask(text));
  }

  /** A proxy's error page, or a complaint about a malformed header, may repeat the token. */
  mask(text: string): string {
    return this.token ? text.replaceAll(this.token, "***") : text;
  }
}
