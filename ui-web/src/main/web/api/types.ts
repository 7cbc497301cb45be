/** The JSON of the HTTP API, as far as the dashboard reads it. Times are RFC 3339. */

export interface Page<T> {
  items: T[];
  next: string | null;
}

export type ProblemType =
  | "lowH"
  | "highU"
  | "lowerH"
  | "higherU"
  | "upstreamU"
  | "downstreamH"
  | "highD"
  | "lowC"
  | "badHW";

export type Status =
  | "Unconfirmed"
  | "Diagnosis-Deferred"
  | "Rejected"
  | "Indeterminate"
  | "Confirmed"
  | "Covered"
  | "CantRepair"
  | "Isolated"
  | "Repair-Deferred"
  | "Repaired"
  | "WentAway"
  | "Retesting"
  | "Deleted";

export type Certainty = "tested" | "presumed" | "reported";
export type Resolution = "repaired" | "went-away" | "superseded" | "unknown";
export type Severity = "critical" | "major" | "minor";

export interface NetworkElement {
  name: string;
  class: string | null;
  domain: string;
}

export interface Incident {
  id: string;
  state: "open" | "resolved";
  domain: string;
  severity: Severity;
  summary: string;
  affectedCount: number;
  rootCause: {
    problemId: string;
    type: ProblemType;
    status: Status;
    certainty: Certainty;
    element: NetworkElement;
    untested: string[];
    alternatives: string[];
    finding?: { kind: string; text: string } | null;
  };
  onSingleLink?: string[];
  /** The latest comes first. */
  changes?: { time: string; summary: string }[];
  openedAt: string;
  resolvedAt: string | null;
  resolution: Resolution | null;
  expectedRepairAt: string | null;
  ticket: string | null;
  acknowledgedBy: string | null;
  owner: string | null;
  deferredUntil: string | null;
  /** An operator's, in place of the finding. */
  title: string | null;
  /** Ours, while `severity` is an operator's. */
  measuredSeverity: Severity | null;
  actualCause: string | null;
  diagnosisRight: boolean | null;
  flapping: boolean;
  inMaintenance: boolean;
  awaitsApproval: boolean;
}

export interface ProtocolError {
  id: string;
  time: string;
  protocol: string;
  messageType: string;
  key: string;
  name: string;
  source: string;
  destination: string;
  node: string | null;
  lsp: { source: string; destination: string; tunnelId: number } | null;
  detail: string | null;
  raw: string;
}

export interface Evidence {
  time: string;
  /** Such as check, report, note, alert, trap or syslog. */
  kind: string;
  text: string;
  error: ProtocolError | null;
  alert?: Alert | null;
  trap?: Trap | null;
}

export interface Alert {
  name: string;
  status: "firing" | "resolved";
  startsAt: string | null;
  labels: Record<string, string>;
  annotations: Record<string, string>;
  generatorUrl: string | null;
}

export interface Trap {
  name: string;
  version: string;
  agent: string;
  ifIndex: number | null;
  interfaceNames: string[];
  variables: Record<string, string>;
}

export interface Problem {
  id: string;
  type: ProblemType;
  status: Status;
  open: boolean;
  element: NetworkElement;
  remote: boolean;
  openedAt: string;
  evidence: Evidence[];
}

export interface Tree {
  root: string;
  nodes: Problem[];
  edges: { effect: string; cause: string }[];
  truncated: boolean;
  omitted: Omitted[];
}

/** Effects of one cause and class that an outline leaves out, and how many lie behind those. */
export interface Omitted {
  cause: string;
  class: string | null;
  count: number;
  behind: number;
}

export interface AffectedElement extends NetworkElement {
  problemId: string;
  status: Status;
  since: string;
}

export interface Summary {
  reports: number;
  affectedElements: number;
  unacknowledged: number;
  diagnosing: number;
  recovering: number;
  unexplained: number;
  unexplainedObservations?: number;
}

export interface MeasuredIncident extends Incident {
  secondsToDiagnose: number;
  secondsToAcknowledge: number | null;
  secondsToRepair: number | null;
}

export interface Durations {
  medianSeconds: number | null;
  p90Seconds: number | null;
}

export interface Statistics {
  incidents: number;
  resolved: number;
  diagnose: Durations | null;
  acknowledge: Durations | null;
  repair: Durations | null;
  diagnoses: { reviewed: number; right: number; percentRight: number | null };
}

export interface TimelineEntry {
  time: string;
  kind: string;
  text: string;
  by: string | null;
}

export interface Question {
  id: string;
  domain: string;
  element: string;
  type: ProblemType;
  question: string;
  askedAt: string;
}

export interface InventorySummary {
  domain: string;
  elements: number;
  updatedAt: string;
}

export type Health = "ok" | "suspect" | "affected" | "failed";

export interface InventoryElement extends NetworkElement {
  class: string;
  addresses: string[];
  connects: string[];
  /** One member of each group is enough. */
  dependsOn: string[][];
  coordinates: { latitude: number; longitude: number } | null;
  health: Health;
  incidents: string[];
}

export interface ElementDetail extends InventoryElement {
  checks: ProblemType[];
}

export interface Impact extends NetworkElement {
  effect: "down" | "cut-off" | "degraded" | "redundancy-lost";
  via: string;
}

export interface MaintenanceWindow {
  id: string;
  domain: string;
  element: string;
  start: string;
  end: string;
  elements: string[];
  site: string | null;
  repeat: string | null;
  timeZone: string | null;
  noImpact: boolean;
  reason: string | null;
  by: string;
}

/** One thing wrong with a request, and its line if that was a file. */
export interface Fault {
  field?: string;
  detail: string;
  line?: number;
}

export interface Gap {
  domain: string;
  element: string;
  reason: string;
  since: string;
}

export type Outcome = "pending" | "explained" | "refuted" | "unmatched" | "unverified";

export interface Observation {
  id: string;
  time: string;
  source: string;
  sender: string;
  kind: "fault" | "recovery" | "change";
  domain: string | null;
  element: string | null;
  device: string | null;
  text: string;
  outcome: Outcome;
  reason: string | null;
  incidentId: string | null;
  count: number;
  lastSeenAt: string;
  endedAt: string | null;
}

/** A line that no rule understands has no outcome. */
export interface LogEntry {
  time: string;
  text: string;
  outcome: Outcome | null;
  incidentId: string | null;
}
