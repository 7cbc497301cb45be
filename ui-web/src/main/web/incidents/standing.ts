/** What may truthfully be said of an incident, or of the whole network, at a glance. */

import type { Incident, Status, Summary } from "../api/types";
import type { IconName } from "../parts/icons";
import { counted } from "../parts/words";

const OVER: readonly Status[] = ["Repaired", "WentAway", "Indeterminate"];

/** Whether it is open only because its root cause, which is gone, has come back before. */
export function isBetweenFlaps({ state, rootCause }: Incident): boolean {
  return state === "open" && OVER.includes(rootCause.status);
}

/** Only a fault that was seen to end is green. `tone` is the class that colours it. */
export function standingOf(incident: Incident): { name: string; tone: string; icon: IconName } {
  const { state, resolution, severity } = incident;
  if (state === "open") {
    return isBetweenFlaps(incident)
      ? { name: "flapping", tone: severity, icon: "pulse" }
      : { name: severity, tone: severity, icon: severity };
  }
  if (resolution === "superseded") {
    return { name: "superseded", tone: "neutral", icon: "arrow" };
  }
  return resolution === "unknown"
    ? { name: "untested", tone: "neutral", icon: "question" }
    : { name: "resolved", tone: "resolved", icon: "done" };
}

/** What is down without being part of an open incident. */
export function unaccounted({ recovering, unexplained }: Summary): string[] {
  return [
    unexplained > 0 ? `${counted(unexplained, "element")} down, cause not found yet` : "",
    recovering > 0 ? `${counted(recovering, "element")} not yet recovered` : "",
  ].filter(Boolean);
}

export interface Sight {
  summary: Summary;
  untestedReports: number;
  /** The elements that cannot be tested, and whether there are more than were counted. */
  gaps: { count: number; more: boolean };
  rootwardIsWell: boolean;
}

/** Why the lack of incidents is no all-clear, gravest first. */
export function doubts({ summary, untestedReports, gaps, rootwardIsWell }: Sight) {
  const { unexplainedObservations: messages = 0, diagnosing } = summary;
  const doubt = (holds: boolean, text: string, tone: string, link = "") =>
    holds ? [{ text, tone, link }] : [];
  return [
    ...unaccounted(summary).flatMap((text) => doubt(true, text, "major", "/network")),
    ...doubt(!rootwardIsWell, "Rootward may not see every fault just now", "major"),
    ...doubt(
      untestedReports > 0,
      `${counted(untestedReports, "report")} could not be tested`,
      "major",
    ),
    ...doubt(messages > 0, counted(messages, "unexplained message"), "major", "/unexplained"),
    ...doubt(diagnosing > 0, `${counted(diagnosing, "problem")} being tested`, "minor"),
    ...doubt(
      gaps.count > 0,
      `${gaps.more ? "Over " : ""}${counted(gaps.count, "element")} cannot be fully tested`,
      "neutral",
      "/network/gaps",
    ),
  ];
}
