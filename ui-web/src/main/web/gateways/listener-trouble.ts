/** Tells an open listener that is of use from one that only turns messages away. */

export const COUNTS = [
  "received",
  "published",
  "malformed",
  "refused",
  "ignored",
  "notUnderstood",
  "droppedByKernel",
  "dropped",
  "sent",
] as const;

export type Counts = Record<(typeof COUNTS)[number], number>;

export interface Trouble {
  tone: "critical" | "major";
  words: string;
}

/** `rates` are of the last seconds, and `totals` since the gateway started. */
export function troubleOf(totals: Counts, rates: Counts | undefined): Trouble | undefined {
  const everything = (rates && uselessness(rates)) ?? uselessness(totals);
  if (everything) {
    return { tone: "critical", words: everything };
  }
  if (rates?.dropped || rates?.droppedByKernel) {
    return { tone: "major", words: "drops messages" };
  }
  if (rates?.refused) {
    return { tone: "major", words: "refuses some" };
  }
  // A mirror ignores most packets and a log is mostly chatter, so a few seconds prove nothing.
  if (totals.ignored > 0 && totals.published === 0) {
    return { tone: "major", words: "ignores everything" };
  }
  return totals.published > 0 && totals.notUnderstood >= totals.published
    ? { tone: "major", words: "has understood nothing" }
    : undefined;
}

function uselessness({ received, published, refused, malformed }: Counts): string | undefined {
  if (refused > 0 && published === 0) {
    return "refuses everything";
  }
  return malformed > 0 && malformed >= received - refused ? "all is malformed" : undefined;
}
