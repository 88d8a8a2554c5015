import { readFileSync, readdirSync } from "node:fs";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, it } from "vitest";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const workflows = readdirSync(new URL("../.github/workflows", import.meta.url));

async function workflowErrors(content: string) {
  const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

const actionErrors = (content: string) =>
  parseAction({ name: "action.yml", content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

describe("GitHub's own parser", () => {
  it("accepts action.yml", () => {
    expect(actionErrors(read("action.yml"))).toEqual([]);
  });

  it.each(workflows)("accepts %s", async (name) => {
    expect(await workflowErrors(read(`.github/workflows/${name}`))).toEqual([]);
  });

  it("accepts the workflows in the manual", async () => {
    const examples = [...read("docs/github-action.md").matchAll(/^```yaml\n(name: .*?)^```/gms)];
    expect(examples).toHaveLength(3);
    for (const [, content] of examples) expect(await workflowErrors(content)).toEqual([]);
  });

  it("refuses a wrong key or context, so its silence means something", async () => {
    const ci = read(".github/workflows/ci.yml");
    expect(await workflowErrors(ci.replace("runs-on", "run-on"))).not.toEqual([]);
    expect(await workflowErrors(ci.replace("github.ref", "gitlab.ref"))).not.toEqual([]);
    expect(actionErrors(read("action.yml").replace("main:", "entry:"))).not.toEqual([]);
  });
});
