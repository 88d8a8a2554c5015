import { visible } from "./printable.js";

/** Terminal control characters and workflow commands are written as JSON escapes, so the values stay exact. */
export function formatJson(report: object): string {
  const lines = JSON.stringify(report, null, 2).split("\n");
  return `${lines.map(visible).join("\n").replaceAll("##[", "##\\u005b")}\n`;
}
