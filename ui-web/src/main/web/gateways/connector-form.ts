import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { get, send } from "../api/client";
import { openForm, textOf } from "../parts/dialog";
import { View } from "../parts/view";
import { secretField } from "../settings/secret-field";
import {
  changeOf,
  type Field,
  isCredential,
  KINDS,
  NAME,
  ROUTING,
  requestOf,
  type Stored,
  shownOf,
} from "./connector-kinds";
import { nameOf, type Receiver } from "./receiver";

interface TestOutcome {
  accepted: boolean;
  error: string | null;
  ticket: string | null;
}

export function openAdding(): void {
  openForm({
    title: "Add a connector",
    action: "Add",
    fields: html`<rw-connector-fields></rw-connector-fields>`,
    async submit(values) {
      const request = requestOf(textOf(values, "kind"), (name) => textOf(values, name));
      const { secret } = await send<{ secret?: string }>("POST", "/webhooks", request);
      return secret
        ? html`<p>Its messages are signed with this secret, which is not shown again.</p>
            ${secretField("Secret", secret)}`
        : undefined;
    },
  });
}

export async function openEditing(receiver: Receiver): Promise<void> {
  const path = `/webhooks/${receiver.id}`;
  const stored = await get<Stored>(path);
  openForm({
    title: `Edit ${nameOf(receiver)}`,
    action: "Save",
    fields: html`<rw-connector-fields .stored=${stored}></rw-connector-fields>`,
    async submit(values) {
      await send(
        "PATCH",
        path,
        changeOf(stored, (name) => textOf(values, name)),
      );
      return undefined;
    },
  });
}

export function openTest(receiver: Receiver): void {
  openForm({
    title: `Test ${nameOf(receiver)}`,
    action: "Send",
    fields: html`<p>This sends a real message. A ticket or an alert that it opens is closed again.</p>`,
    async submit() {
      const { accepted, error, ticket } = await send<TestOutcome>(
        "POST",
        `/webhooks/${receiver.id}/test`,
      );
      if (!accepted) {
        throw new Error(`The test failed: ${error}.`);
      }
      return html`<p>The test was accepted${ticket ? `, as ticket ${ticket}` : ""}${error ? `, but ${error}` : ""}.</p>`;
    },
  });
}

export function openRemoval(receiver: Receiver): void {
  openForm({
    title: `Remove ${nameOf(receiver)}?`,
    action: "Remove",
    fields: html`<p>Messages that wait for it are dropped, and its open tickets are not closed.</p>`,
    submit: () => send<undefined>("DELETE", `/webhooks/${receiver.id}`),
  });
}

/** The fields of the chosen kind, or those of a stored connector. */
@customElement("rw-connector-fields")
export class ConnectorFields extends View {
  @property({ attribute: false }) stored: Stored | undefined;
  @state() private chosen = "email";

  /** The dialog opens before these fields exist, and would leave the focus on Cancel. */
  override firstUpdated(): void {
    this.querySelector<HTMLElement>("select, input")?.focus();
  }

  override render() {
    const kind = this.stored?.kind ?? this.chosen;
    const field = (each: Field) => input(each, this.stored);
    const fields = KINDS[kind]?.fields ?? [];
    return html`
      ${this.stored ? nothing : this.kinds()}
      ${field(NAME)}
      ${keyed(kind, fields.map(field))}
      ${
        this.stored && fields.some(isCredential)
          ? html`<p class="hint">Credentials are never shown. Leave them empty to keep them, or give all of them again.</p>`
          : nothing
      }
      <details><summary>Routing and escalation</summary><div>${ROUTING.map(field)}</div></details>
    `;
  }

  private kinds() {
    const choose = (event: Event) => {
      this.chosen = (event.target as HTMLSelectElement).value;
    };
    return html`<label>Kind
      <select name="kind" @change=${choose}>
        ${Object.entries(KINDS).map(([kind, { label }]) => html`<option value=${kind}>${label}</option>`)}
      </select>
    </label>`;
  }
}

function input(field: Field, stored: Stored | undefined) {
  const { name, label, example, secret, choices } = field;
  const shown = stored ? shownOf(stored, field) : "";
  const required = Boolean(field.required) && !(stored && isCredential(field));
  return html`<label>${label}
    ${
      choices
        ? html`<select name=${name}>
            ${Object.entries(choices).map(([value, text]) => html`<option value=${value} ?selected=${value === shown}>${text}</option>`)}
          </select>`
        : html`<input name=${name} type=${secret ? "password" : "text"} ?required=${required} value=${shown}
            autocomplete=${secret ? "new-password" : "off"} placeholder=${example ?? nothing}>`
    }
  </label>`;
}
