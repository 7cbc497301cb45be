/** How far a new installation has come. It is read from what exists, and stored nowhere. */

import { list } from "../api/client";
import type { InventorySummary } from "../api/types";
import type { Receiver } from "../gateways/receiver";

export const STEPS = ["Describe your network", "Choose where pages go", "Send a test"] as const;

export interface Setup {
  inventories: InventorySummary[];
  receivers: Receiver[];
  /** For each of `STEPS`. */
  done: boolean[];
}

export async function loadSetup(): Promise<Setup> {
  const [inventories, all] = await Promise.all([
    list<InventorySummary>("/inventory"),
    list<Receiver>("/webhooks"),
  ]);
  const receivers = all.filter(({ kind }) => kind !== "tmf656");
  const reached = receivers.some(
    ({ enabled, lastAttemptAt, lastError }) => enabled && lastAttemptAt && !lastError,
  );
  return { inventories, receivers, done: [inventories.length > 0, receivers.length > 0, reached] };
}
