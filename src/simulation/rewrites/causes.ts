import type { Event, Subject } from "../../database/events.js";
import type { Span } from "../../source/site.js";
import type { Rewrites } from "./rewrites.js";
import { nameKey } from "../signature.js";
import type { Rewrite } from "../simulation.js";

/** What one rewritten migration does only before the change or only after it. */
interface Difference {
  rewrite: Rewrite;
  events: readonly Event[];
}

/** Traces a difference between a fresh and a deployed database to the rewrite that caused it. */
export class Causes {
  /** The first rewrite that touches each name, and each table. */
  readonly #byKey = new Map<string, Rewrite>();
  readonly #fallback: Rewrite | undefined;

  constructor(
    private readonly rewrites: Rewrites,
    private readonly differences: readonly Difference[],
    supportEdit: Span | undefined,
  ) {
    for (const { rewrite, events } of differences) {
      for (const subject of events.flatMap(subjectsOf)) {
        for (const key of [nameKey(subject), subject.table ?? ""])
          if (!this.#byKey.has(key)) this.#byKey.set(key, rewrite);
      }
    }
    const [first, ...others] = new Set(rewrites.of.values());
    const only = others.length ? undefined : first;
    this.#fallback = rewrites.squash ?? (supportEdit ? { type: "support-edited", span: supportEdit } : only);
  }

  /** The rewrite that changed what happens to one of these names, else to its table. */
  of(subjects: readonly Subject[]): Rewrite | undefined {
    const first = (keys: string[]) => keys.map((key) => this.#byKey.get(key)).find((cause) => cause !== undefined);
    return (
      first(subjects.map(nameKey)) ??
      this.rewrites.upgrade ??
      first(subjects.map(({ table }) => table ?? "")) ??
      this.#fallback
    );
  }

  /** Whether only one replay has code that was not analyzed, which may explain the difference. */
  isObscured(cause: Rewrite | undefined): boolean {
    const isShared = !cause || cause.type === "deleted" || cause.type === "squashed";
    return this.differences.some(
      (each) => (isShared || each.rewrite === cause) && each.events.some(({ type }) => type === "unanalyzed"),
    );
  }
}

function subjectsOf(event: Event): Subject[] {
  if (event.type === "owner-renamed") return event.objects;
  if (event.type === "renamed") return [event.from, event.subject];
  const holder = event.type === "rejected" ? event.rejection : event;
  return "subject" in holder ? [holder.subject] : [];
}
