import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { list, send } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { inPlainWords } from "../parts/words";
import { choiceFilter, current, Filtered, given, unanswered } from "../shell/filters";
import { nameOf, type Receiver } from "./receiver";
import "./receivers";
import { type Rows, rows, status, table } from "./table";

/** A replica of an earlier release gives neither of the last two keys. */
interface Delivery {
  id: string;
  webhook: string;
  webhookName: string | null;
  origin: string;
  incident: string;
  type: string;
  state: keyof typeof STATES;
  attempts: number;
  createdAt: string;
  nextAttemptAt: string | null;
  lastError: string | null;
  incidentSummary?: string | null;
  webhookEnabled?: boolean;
}

const STATES = {
  pending: { tone: "major", name: "Waiting" },
  failed: { tone: "critical", name: "Failed" },
  delivered: { tone: "good", name: "Delivered" },
  superseded: { tone: "off", name: "Superseded" },
  cancelled: { tone: "off", name: "Cancelled" },
} as const;

const NOTICE = "customer.notice";

/** The receivers, and what became of each message. */
@customElement("rw-webhooks")
export class Webhooks extends View {
  private readonly action = new Action(this);
  private readonly receivers = new Live(this, () => list<Receiver>("/webhooks"));
  private readonly deliveries = new Filtered(this, () => {
    // The API calls a delivery failed only when it is given up, which takes weeks.
    const state = current("state") === "failed" ? { failing: "true" } : given("state");
    return rows<Delivery>(
      "/webhooks/deliveries",
      { ...given("webhook", "incident"), ...state },
      "cursor",
    );
  });

  override render() {
    const page = this.deliveries.value;
    const items = typeof page === "object" ? page.items : [];
    const states = Object.entries(STATES).map(([state, { name }]) => [state, name]);
    const receivers = this.receivers.value?.map((each) => [each.id, nameOf(each)]) ?? [];
    const incidents = items.map((each) => [each.incident, subjectOf(each)]);
    return html`<div class="stack">
      <rw-receivers></rw-receivers>
      <div class="filters" role="search" aria-label="Deliveries">
        ${choiceFilter("State", "state", Object.fromEntries(states))}
        ${choiceFilter("Receiver", "webhook", Object.fromEntries(receivers))}
        ${choiceFilter("Incident", "incident", Object.fromEntries(incidents))}
      </div>
      ${this.action.refusal()}
      <div class="deliveries">${typeof page === "object" ? this.log(page) : unanswered(page)}</div>
    </div>`;
  }

  private log(page: Rows<Delivery>) {
    return table("Deliveries", page, "There are none.", {
      Time: ({ createdAt }) => moment(createdAt),
      State: stateOf,
      Incident: (delivery) => html`<p>
        <a href=${delivery.type === NOTICE ? "/gateways/customers" : `/incidents/${delivery.incident}`}>
          ${subjectOf(delivery)} <span class="muted nowrap">${delivery.type}</span>
        </a></p>`,
      Receiver: ({ webhookName, origin }) => webhookName || origin,
      Attempts: ({ attempts }) => attempts,
      Reason: reasonOf,
      ...(may("operator") ? { Action: (delivery: Delivery) => this.actions(delivery) } : {}),
    });
  }

  private actions(delivery: Delivery) {
    const { id, state } = delivery;
    const cancel = () => this.action.post(`/webhooks/deliveries/${id}/cancel`);
    return html`<div class="row">
      ${this.resend(delivery)}
      ${state === "pending" ? html`<button @click=${cancel}>Cancel</button>` : nothing}
    </div>`;
  }

  /** Nothing is sent to a paused receiver, so there the only thing to offer is to resume it. */
  private resend({ id, webhook, state, attempts, webhookEnabled }: Delivery) {
    if (webhookEnabled === false) {
      const resume = () =>
        this.action.run(() => send("PATCH", `/webhooks/${webhook}`, { enabled: true }));
      return may("administrator")
        ? html`<button @click=${resume}>Resume the receiver</button>`
        : html`<span class="hint">An administrator can resume it</span>`;
    }
    const again = () =>
      this.action.post(`/webhooks/deliveries/${id}/redeliver?attempts=${attempts}`);
    return html`<button @click=${again}>${state === "pending" ? "Try now" : "Send again"}</button>`;
  }
}

function subjectOf({ type, incidentSummary }: Delivery): string {
  if (type === NOTICE) {
    return "A notice to customers";
  }
  return incidentSummary ? inPlainWords(incidentSummary) : "No stored incident";
}

function stateOf({ state, lastError, webhookEnabled }: Delivery) {
  if (state === "pending" && webhookEnabled === false) {
    return status(lastError ? "critical" : "major", "Receiver paused");
  }
  return state === "pending" && lastError
    ? status("critical", "Waiting to retry")
    : status(STATES[state].tone, STATES[state].name);
}

/** A delivered message may have a remark too, such as that its ticket's number was not found. */
function reasonOf({ lastError, nextAttemptAt }: Delivery) {
  return lastError
    ? html`<p>${lastError}${nextAttemptAt ? html`; next at ${moment(nextAttemptAt)}` : nothing}</p>`
    : null;
}
