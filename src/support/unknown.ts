/** Stands in a partly known string for each part that is not known. */
export const GAP = "\u{fffc}";

/** A value that only running the code would give. */
export class Unknown {
  /** `outline` is set for a partly known string: its text, with a `GAP` for each unknown part. */
  constructor(readonly outline?: string) {}
}

export const UNKNOWN = new Unknown();

export const fromOutline = (text: string): string | Unknown => (text.includes(GAP) ? new Unknown(text) : text);
