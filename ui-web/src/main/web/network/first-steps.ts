import { html, type TemplateResult } from "lit";
import { may } from "../api/me";
import { icon } from "../parts/icons";
import "../settings/steps";

/** What an installation without an inventory shows. */
export function firstSteps(): TemplateResult {
  if (may("administrator")) {
    return html`<rw-first-steps></rw-first-steps>`;
  }
  return html`<section class="panel empty">
    ${icon("element")}
    <h2>No network is described yet</h2>
    <p>An administrator can discover it, or upload an inventory, under Settings.</p>
  </section>`;
}
