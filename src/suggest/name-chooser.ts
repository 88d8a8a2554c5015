import type { Subject } from "../database/events.js";
import { isUnique } from "../database/model.js";
import type { Simulation } from "../simulation/simulation.js";
import { NamePattern, templateFor, type Templates } from "./template.js";

/** PostgreSQL's limit, which keeps a name readable where the dialects allow more. */
const MOST_BYTES = 63;

interface Wishes {
  /** Another object on the same columns, from which the name should distinguish this one. */
  sibling?: Subject | undefined;
  bytes?: number | undefined;
  /** A word to end the name with. */
  qualifier?: string | undefined;
}

/** The length of the longest name that is suggested for one set of migrations. */
export function mostBytesIn(simulations: readonly Simulation[]): number {
  const limits = simulations.flatMap(({ dialect, tool }) => [dialect.limit?.length, tool.mostNameBytes]);
  return Math.min(MOST_BYTES, ...limits.filter((limit) => limit !== undefined));
}

/** Chooses names for one set of migrations, each valid on all its dialects and never given twice. */
export class NameChooser {
  /** In lower case: names already suggested, used on other branches, or dropped or renamed by the change. */
  readonly #taken = new Set<string>();
  readonly #bytes: number;

  constructor(
    private readonly simulations: readonly Simulation[],
    private readonly templates: Templates,
  ) {
    this.#bytes = mostBytesIn(simulations);
    for (const name of simulations.flatMap(({ otherBranches }) => [...otherBranches.names]))
      this.#taken.add(name.toLowerCase());
    for (const event of simulations.flatMap(({ runs }) => runs.flatMap(({ events }) => events))) {
      if (event.type === "dropped") this.#taken.add(event.subject.name.toLowerCase());
      if (event.type === "renamed") this.#taken.add(event.from.name.toLowerCase());
    }
  }

  choose(subject: Subject, { sibling, bytes = Infinity, qualifier: wanted }: Wishes = {}): string {
    const pattern = new NamePattern(subject, templateFor(subject, this.templates));
    const traits = traitsOf(subject).filter((trait) => !sibling || !traitsOf(sibling).includes(trait));
    const qualifiers = sibling && traits.length ? traits : [wanted, ...traits];
    for (let attempt = 0; ; attempt++) {
      const qualifier = attempt < qualifiers.length ? qualifiers[attempt] : String(attempt - qualifiers.length + 2);
      const name = pattern.fit(Math.min(bytes, this.#bytes), qualifier);
      if (!this.#isFree(name)) continue;
      this.#taken.add(name.toLowerCase());
      return name;
    }
  }

  #isFree(name: string): boolean {
    return (
      !this.#taken.has(name.toLowerCase()) &&
      this.simulations.every(({ database }) => !database.catalog.named(name).size)
    );
  }
}

function traitsOf(subject: Subject): string[] {
  const { kind, where, using } = subject;
  const traits = [kind === "index" && isUnique(subject) && "unique", where && "partial", using];
  return traits.filter((trait): trait is string => typeof trait === "string" && /^\w+$/.test(trait));
}
