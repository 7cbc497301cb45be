import { counted } from "../parts/words";
import { status } from "./table";

/** A webhook, a connector or a listener of the hub. An earlier release gives no further key. */
export interface Receiver {
  id: string;
  name: string | null;
  kind: string;
  origin: string;
  enabled: boolean;
  pending: number;
  failed?: number;
  lastAttemptAt?: string | null;
  lastError?: string | null;
}

export function nameOf({ name, origin }: Receiver): string {
  return name || origin;
}

/** Green only if a message has reached it, and none is late or lost. */
export function receiverState({ enabled, pending, failed, lastAttemptAt, lastError }: Receiver) {
  if (!enabled) {
    return status(lastError ? "critical" : "major", "Paused");
  }
  if (lastError) {
    return status("critical", "Failing");
  }
  if (pending > 0) {
    return status("major", `${counted(pending, "message")} waiting`);
  }
  if (failed) {
    return status("major", `${counted(failed, "message")} given up`);
  }
  return lastAttemptAt ? status("good", "Up to date") : status("off", "Not tried yet");
}
