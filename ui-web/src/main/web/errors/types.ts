/** The JSON of the error catalog's routes. */

import type { ProblemType, ProtocolError } from "../api/types";

export const SEVERITIES = [
  "critical",
  "major",
  "minor",
  "warning",
  "indeterminate",
  "info",
] as const;
export type ErrorSeverity = (typeof SEVERITIES)[number];

export const PROTOCOLS = { rsvp: "RSVP", st2: "ST2", nsis: "NSIS", asap: "ASAP", enrp: "ENRP" };

export interface Meaning {
  key: string;
  name: string;
  group: string | null;
  known: boolean;
  condition: string;
  severity: ErrorSeverity;
  transient: boolean;
  suggests: ProblemType | null;
  explanation: string;
  check: string;
}

export interface Entry extends Meaning {
  source: string | null;
  equivalents: string[];
  origin: "built-in" | "overridden" | "operator";
  /** Its whole code, if the override is that one's. */
  inheritedFrom?: string;
}

export interface Occurrence extends Meaning, ProtocolError {
  dialect: string | null;
  frame: number | null;
  /** The uploaded files that hold it. A replica of an earlier release gives none. */
  captures?: { id: string; name: string; frame: number }[];
}

export interface Counts {
  interval: string;
  total: number;
  items: {
    value: string;
    name: string | null;
    count: number;
    points: { time: string; count: number }[];
  }[];
}

export interface Field {
  name: string;
  offset: number;
  length: number;
  value: string | null;
  fields: Field[];
}

export interface Packet {
  dialect: string | null;
  type: string | null;
  summary: string | null;
  fields: object;
  warnings: string[];
  malformed: { offset: number; reason: string } | null;
  errors: { key: string; name: string; severity: ErrorSeverity; detail: string | null }[];
  raw: string;
  layout: Field[];
}
