/** The elements of an inventory with their health, and how health is said and shown. */

import { html, type TemplateResult } from "lit";
import type { Health, Impact } from "../api/types";
import { type IconName, icon } from "../parts/icons";

export const HEALTH: Record<Health, { name: string; icon: IconName; tone: string; rank: number }> =
  {
    failed: { name: "Root cause", icon: "critical", tone: "critical", rank: 0 },
    affected: { name: "Affected", icon: "major", tone: "major", rank: 1 },
    suspect: { name: "Suspected", icon: "question", tone: "minor", rank: 2 },
    ok: { name: "No known problem", icon: "done", tone: "good", rank: 3 },
  };

export const EFFECT_WORDS: Record<Impact["effect"], string> = {
  down: "Down",
  "cut-off": "Cut off",
  degraded: "Degraded",
  "redundancy-lost": "Loses a spare",
};

export function healthBadge(health: Health, text = HEALTH[health].name): TemplateResult {
  return html`<span class="status ${HEALTH[health].tone}">${icon(HEALTH[health].icon)}${text}</span>`;
}

export function elementAddress(domain: string, element: string): string {
  return `/network?${new URLSearchParams({ domain, element })}`;
}
