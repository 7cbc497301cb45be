import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { list, send } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { number } from "../parts/words";
import { openAdding, openEditing, openRemoval, openTest } from "./connector-form";
import { KINDS } from "./connector-kinds";
import { nameOf, type Receiver, receiverState } from "./receiver";
import { table, whole } from "./table";

/** Where incidents are sent, and whether they arrive. */
@customElement("rw-receivers")
export class Receivers extends View {
  private readonly action = new Action(this);
  private readonly receivers = new Live(this, () => list<Receiver>("/webhooks"));

  override render() {
    const administers = may("administrator");
    return html`<div class="stack">
      ${this.action.refusal()}
      ${table(
        "Receivers",
        whole(this.receivers.value),
        "None. An administrator can add mail, a chat, a pager or a ticket system.",
        {
          Name: (receiver) => html`<strong>${nameOf(receiver)}</strong>
            <div class="hint">${kindOf(receiver)} at ${receiver.origin}</div>`,
          State: receiverState,
          "Last attempt": lastAttempt,
          ...(administers ? { Action: (receiver: Receiver) => this.manage(receiver) } : {}),
        },
        administers ? html`<button @click=${openAdding}>Add a connector</button>` : nothing,
      )}
    </div>`;
  }

  private manage(receiver: Receiver) {
    const { id, kind, enabled } = receiver;
    const toggle = () =>
      this.action.run(() => send("PATCH", `/webhooks/${id}`, { enabled: !enabled }));
    return html`<div class="row" role="group" aria-label=${nameOf(receiver)}>
      ${kind === "tmf656" ? nothing : html`<button @click=${() => openTest(receiver)}>Send a test</button>`}
      ${Object.hasOwn(KINDS, kind) ? html`<button @click=${() => this.action.run(() => openEditing(receiver))}>Edit</button>` : nothing}
      <button class=${enabled ? "" : "primary"} @click=${toggle}>${enabled ? "Pause" : "Resume"}</button>
      <button @click=${() => openRemoval(receiver)}>Remove</button>
    </div>`;
  }
}

function kindOf({ kind }: Receiver): string {
  return kind === "tmf656" ? "TMF656 listener" : (KINDS[kind]?.label ?? kind);
}

function lastAttempt({ id, lastAttemptAt, lastError, pending, failed = 0 }: Receiver) {
  const link = (count: number, state: string, words: string) =>
    count > 0
      ? html`<a href="/gateways/webhooks?webhook=${id}&state=${state}">${number(count)} ${words}</a>`
      : nothing;
  return html`<p>
    ${lastAttemptAt ? html`${moment(lastAttemptAt)}: ${lastError ?? "accepted"}.` : "None."}
    ${link(pending, "pending", "waiting")} ${link(failed, "failed", "given up")}
  </p>`;
}
