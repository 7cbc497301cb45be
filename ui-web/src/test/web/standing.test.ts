import assert from "node:assert/strict";
import { test } from "node:test";
import type { Incident } from "../../main/web/api/types";
import { doubts, type Sight, standingOf } from "../../main/web/incidents/standing";

const summary = {
  reports: 0,
  affectedElements: 0,
  unacknowledged: 0,
  diagnosing: 0,
  recovering: 0,
  unexplained: 0,
};
const CLEAR: Sight = {
  summary,
  untestedReports: 0,
  gaps: { count: 0, more: false },
  rootwardIsWell: true,
};

test("anything down, unexplained or out of sight keeps the all-clear away", () => {
  assert.deepEqual(doubts(CLEAR), []);
  const counts = ["unexplained", "recovering", "unexplainedObservations", "diagnosing"];
  const changes: Partial<Sight>[] = [
    ...counts.map((name) => ({ summary: { ...summary, [name]: 1 } })),
    { untestedReports: 1 },
    { gaps: { count: 1, more: false } },
    { rootwardIsWell: false },
  ];
  for (const change of changes) {
    assert.equal(doubts({ ...CLEAR, ...change }).length, 1, JSON.stringify(change));
  }
});

test("only a fault that was seen to end is green", () => {
  const tone = (resolution: string) =>
    standingOf({ state: "resolved", resolution } as Incident).tone;
  assert.deepEqual(["repaired", "went-away", "superseded", "unknown"].map(tone), [
    "resolved",
    "resolved",
    "neutral",
    "neutral",
  ]);
});
