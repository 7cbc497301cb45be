/** The filters on what an error means. */

import { list } from "../api/client";
import { choiceFilter } from "../shell/filters";
import { inWords } from "./meaning";
import { type Entry, PROTOCOLS, SEVERITIES } from "./types";

export function worded(terms: readonly string[]): Record<string, string> {
  return Object.fromEntries(terms.map((term) => [term, inWords(term)]));
}

export function meaningFilters(knownConditions: string[]) {
  return [
    choiceFilter("Protocol", "protocol", PROTOCOLS),
    choiceFilter("Severity", "severity", worded(SEVERITIES)),
    choiceFilter("Condition", "condition", worded(knownConditions)),
  ];
}

let knownConditions: string[] | undefined;

/** The conditions that the catalog uses, and those that only undefined or vendors' keys have. */
export async function conditions(): Promise<string[]> {
  knownConditions ??= (await list<Entry>("/catalog")).map((entry) => entry.condition);
  return [...new Set([...knownConditions, "unknown", "vendor-specific"])].sort();
}
