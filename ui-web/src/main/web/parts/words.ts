/** GDT's terms and our numbers, in words for people who have not read the draft. */

import type { Certainty, ProblemType, Resolution, Status } from "../api/types";

export const TYPE_WORDS: Record<ProblemType, string> = {
  lowH: "Degraded health",
  highU: "Congestion",
  lowerH: "A dependency is degraded",
  higherU: "A higher layer demands too much",
  upstreamU: "An upstream element sends too much",
  downstreamH: "A downstream element is degraded",
  highD: "Excessive demand",
  lowC: "Insufficient capacity",
  badHW: "Hardware or software fault",
};

export const STATUS_WORDS: Record<Status, string> = {
  Unconfirmed: "Being tested",
  "Diagnosis-Deferred": "Test deferred",
  Rejected: "Ruled out",
  Indeterminate: "Could not be tested",
  Confirmed: "Confirmed",
  Covered: "Failing",
  CantRepair: "Cannot be repaired from here",
  Isolated: "Awaiting repair",
  "Repair-Deferred": "Repair deferred",
  Repaired: "Repaired",
  WentAway: "Recovered",
  Retesting: "Retesting",
  Deleted: "No longer followed",
};

export const CERTAINTY_WORDS: Record<Certainty, { name: string; meaning: string }> = {
  tested: { name: "Tested", meaning: "Its own check confirmed this cause." },
  presumed: {
    name: "Presumed",
    meaning: "Found by elimination: no other cause was confirmed, and no check tests for this one.",
  },
  reported: { name: "Reported", meaning: "Another ISP's expert told us of this cause." },
};

export const RESOLUTION_WORDS: Record<Resolution, string> = {
  repaired: "Repaired",
  "went-away": "Recovered",
  superseded: "A deeper cause was found",
  unknown: "No longer testable",
};

const TYPE_OF = new RegExp(`\\b(${Object.keys(TYPE_WORDS).join("|")}) of `, "g");

/** The expert's "highU of core-1" as "Congestion at core-1". */
export function inPlainWords(text: string): string {
  return text.replace(TYPE_OF, (_, type: ProblemType, offset: number) =>
    offset === 0 ? `${TYPE_WORDS[type]} at ` : `${TYPE_WORDS[type].toLowerCase()} at `,
  );
}

/** The expert's "The root cause is now Isolated" as "The root cause is now: awaiting repair". */
export function statusInPlainWords(text: string): string {
  return text.replace(/^(The root cause is now) (\S+)$/, (all, start, status: Status) =>
    status in STATUS_WORDS ? `${start}: ${STATUS_WORDS[status].toLowerCase()}` : all,
  );
}

export function number(count: number): string {
  return count.toLocaleString("en");
}

/** "1 link", "398 services", "12 switches". */
export function counted(count: number, noun: string): string {
  if (count === 1) {
    return `1 ${noun}`;
  }
  const plural = /(s|x|ch|sh)$/.test(noun)
    ? `${noun}es`
    : `${noun.replace(/([^aeiou])y$/, "$1ie")}s`;
  return `${number(count)} ${plural}`;
}

/** A length of time in its two largest units. */
export function duration(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (hours >= 24) {
    return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  }
  if (hours > 0) {
    return `${hours} h ${minutes % 60} min`;
  }
  return minutes > 0 ? `${minutes} min ${seconds % 60} s` : `${seconds} s`;
}
