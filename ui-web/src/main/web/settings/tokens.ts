import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { send } from "../api/client";
import type { Role } from "../api/me";
import { rows, status, table } from "../gateways/table";
import { openForm, textOf } from "../parts/dialog";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { Filtered, unanswered } from "../shell/filters";
import { secretField } from "./secret-field";

interface Token {
  id: string;
  name: string;
  role: string;
  createdBy: string;
  createdAt: string;
  expiresAt: string;
  revokedAt: string | null;
}

const DAY_MS = 86_400_000;
const SOON_MS = 14 * DAY_MS;
const LIVES = { 1: "1 day", 30: "30 days", 90: "90 days", 365: "1 year", 3650: "10 years" };
const ROLES: Record<Role, string> = {
  viewer: "Viewer: reads",
  reporter: "Reporter: only sends alerts and reports",
  operator: "Operator: also acts on incidents",
  administrator: "Administrator: also changes settings",
};

/** The tokens that administrators have issued. */
@customElement("rw-tokens")
export class Tokens extends View {
  private readonly tokens = new Filtered(this, () => rows<Token>("/tokens"));

  override render() {
    const page = this.tokens.value;
    if (typeof page !== "object") {
      return unanswered(page);
    }
    return html`<div class="stack">
      ${table(
        "Tokens",
        page,
        "None has been issued. Give each person and program its own, so that the audit trail names them.",
        {
          Name: ({ name }) => html`<strong>${name}</strong>`,
          State: stateOf,
          Role: ({ role }) => role,
          Issued: ({ createdAt, createdBy }) => html`${moment(createdAt)} by ${createdBy}`,
          Ends: ({ expiresAt, revokedAt }) => moment(revokedAt ?? expiresAt),
          Action: (token) =>
            lifeLeft(token) > 0
              ? html`<button aria-label="Revoke ${token.name}" @click=${() => openRevoking(token)}>Revoke</button>`
              : null,
        },
        html`<button @click=${openIssuing}>Issue a token</button>`,
      )}
      <p class="hint">Tokens in Rootward's configuration, such as the first administrator's, are not listed.</p>
    </div>`;
  }
}

function lifeLeft({ expiresAt, revokedAt }: Token): number {
  return revokedAt ? 0 : Date.parse(expiresAt) - Date.now();
}

function stateOf(token: Token) {
  if (lifeLeft(token) <= 0) {
    return status("off", token.revokedAt ? "Revoked" : "Expired");
  }
  return lifeLeft(token) < SOON_MS ? status("major", "Ends soon") : status("good", "Valid");
}

function openIssuing(): void {
  openForm({
    title: "Issue a token",
    action: "Issue",
    fields: html`
      <label>Who or what gets it
        <input name="name" required maxlength="100" autocomplete="off" placeholder="helpdesk" />
      </label>
      <label>Role
        <select name="role">
          ${Object.entries(ROLES).map(([role, text]) => html`<option value=${role}>${text}</option>`)}
        </select>
      </label>
      <label>Valid for
        <select name="days">
          ${Object.entries(LIVES).map(([days, text]) => html`<option value=${days} ?selected=${days === "90"}>${text}</option>`)}
        </select>
      </label>`,
    async submit(values) {
      const { name, token } = await send<Token & { token: string }>("POST", "/tokens", {
        name: textOf(values, "name"),
        role: textOf(values, "role"),
        expiresAt: new Date(Date.now() + Number(values.get("days")) * DAY_MS).toISOString(),
      });
      return html`<p>Copy the token of ${name} now. It is not shown again.</p>
        ${secretField("Token", token)}
        ${secretField("Link that signs in with it", `${location.origin}/#token=${token}`)}`;
    },
  });
}

function openRevoking({ id, name }: Token): void {
  openForm({
    title: `Revoke the token of ${name}?`,
    action: "Revoke",
    fields: html`<p>Whoever uses it is signed out, and its requests are refused. This cannot be undone.</p>`,
    async submit() {
      await send("DELETE", `/tokens/${id}`);
      return undefined;
    },
  });
}
