import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { send } from "../api/client";
import { myName } from "../api/me";
import type { Incident } from "../api/types";
import { isRemote } from "../incidents/facts";
import { isBetweenFlaps } from "../incidents/standing";
import { Action } from "../parts/action";
import { type Form, openForm, textOf } from "../parts/dialog";
import { localInput, timeOf } from "../parts/time-fields";
import { View } from "../parts/view";
import { correctionFields, corrections, ownerFields } from "./review";

const SHORTCUT_MINUTES = { "30 min": 30, "1 h": 60, "4 h": 240, "24 h": 1440 };

/** What an operator can do about an incident. It fires "noted" when a note was added. */
@customElement("rw-actions")
export class Actions extends View {
  @property({ attribute: false }) incident!: Incident;
  @property() path = "";
  private readonly action = new Action(this);

  override render() {
    const { state, acknowledgedBy, awaitsApproval, deferredUntil, owner } = this.incident;
    const open = state === "open";
    const ours = open && !isRemote(this.incident) && !isBetweenFlaps(this.incident);
    const post = (verb: string) => () => this.action.post(`${this.path}/${verb}`);
    return html`
      ${open && awaitsApproval ? button("Approve repair", post("approve"), "primary") : nothing}
      ${open && !acknowledgedBy ? button("Acknowledge", post("acknowledge"), "primary") : nothing}
      ${open && owner && owner !== myName() ? button("Take over", () => this.takeOver()) : nothing}
      ${open ? button("Hand over", () => this.handOver()) : nothing}
      ${ours ? button("Set repair time", () => this.setRepairTime()) : nothing}
      ${button("Add note", () => this.addNote())}
      ${button("Set ticket", () => this.setTicket())}
      ${button("Correct", () => this.correct())}
      ${ours && deferredUntil ? button("End deferral", () => this.action.remove(`${this.path}/defer`)) : nothing}
      ${ours ? [button("Defer", () => this.defer()), button("Mark repaired", post("repaired"))] : nothing}
      ${this.action.refusal()}
    `;
  }

  private takeOver(): void {
    this.ask("Take over", "PATCH", "", {
      fields: html`<p>${this.incident.owner} owns this incident. It will be yours.</p>`,
      body: () => ({ owner: myName() }),
    });
  }

  private handOver(): void {
    this.ask("Hand over", "PATCH", "", {
      fields: ownerFields(this.incident),
      body: (values) => ({ owner: textOf(values, "owner") || null }),
    });
  }

  private correct(): void {
    const { incident } = this;
    this.ask("Correct the incident", "PATCH", "", {
      fields: correctionFields(incident),
      body: (values) => corrections(incident, values),
    });
  }

  private setRepairTime(): void {
    this.ask("Set repair time", "PATCH", "", {
      fields: html`${timeField("Expected repair", this.incident.expectedRepairAt, { required: false })}
        <p class="hint">Leave it empty to take the time back. Everyone who reported a symptom over GDT is told at once.</p>`,
      body: (values) => ({ expectedRepairAt: textOf(values, "time") ? timeOf(values) : null }),
    });
  }

  private defer(): void {
    this.ask("Defer the repair", "POST", "/defer", {
      fields: timeField("Until", null),
      body: (values) => ({ until: timeOf(values) }),
    });
  }

  private addNote(): void {
    this.ask("Add note", "POST", "/notes", {
      fields: html`<label>Note <textarea name="text" rows="4" required></textarea></label>`,
      body: (values) => ({ text: textOf(values, "text") }),
    });
  }

  private setTicket(): void {
    this.ask("Set ticket", "PATCH", "", {
      fields: html`<label>Ticket number
        <input name="ticket" autocomplete="off" placeholder="None" value=${this.incident.ticket ?? ""} />
      </label>`,
      body: (values) => ({ ticket: textOf(values, "ticket") || null }),
    });
  }

  private ask(
    title: string,
    method: string,
    suffix: string,
    { fields, body }: Pick<Form, "fields"> & { body(values: FormData): object },
  ): void {
    // With one key for every attempt, a note whose answer was lost is stored once.
    const headers = { "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const submit = async (values: FormData) => {
      await send(method, this.path + suffix, body(values), headers);
      if (suffix === "/notes") {
        this.dispatchEvent(new Event("noted"));
      }
      return undefined;
    };
    openForm({ title, fields, action: "Save", submit });
  }
}

function button(label: string, onClick: () => void, kind = ""): TemplateResult {
  return html`<button class=${kind} @click=${onClick}>${label}</button>`;
}

function timeField(
  label: string,
  current: string | null,
  { required = true } = {},
): TemplateResult {
  const fill = (minutes: number | null) => (event: Event) => {
    const input = (event.target as HTMLButtonElement).form?.querySelector("input");
    if (input) {
      input.value = minutes === null ? "" : localInput(Date.now() + minutes * 60_000);
    }
  };
  return html`<label>${label} (your local time)
      <input name="time" type="datetime-local" ?required=${required}
        value=${current ? localInput(Date.parse(current)) : ""} />
    </label>
    <div class="row">
      ${Object.entries(SHORTCUT_MINUTES).map(
        ([name, minutes]) =>
          html`<button type="button" @click=${fill(minutes)}>In ${name}</button>`,
      )}
      ${current && !required ? html`<button type="button" @click=${fill(null)}>Clear</button>` : nothing}
    </div>`;
}
