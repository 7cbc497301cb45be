import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get, send } from "../api/client";
import { may } from "../api/me";
import type { Page } from "../api/types";
import { Live } from "../live/live";
import { openForm } from "../parts/dialog";
import { moment } from "../parts/time";
import { View } from "../parts/view";

interface StatusLink {
  createdAt: string;
  createdBy: string;
}

/** The links by which an element's customer sees how it stands. */
@customElement("rw-status-link")
export class StatusLinks extends View {
  @property() domain = "";
  @property() name = "";

  private readonly links = new Live(this, () => get<Page<StatusLink>>(this.path), {
    mayBeMissing: true,
  });

  private get path(): string {
    return `/elements/${encodeURIComponent(this.name)}/status-link?domain=${encodeURIComponent(this.domain)}`;
  }

  override render() {
    const links = this.links.value?.items ?? [];
    return html`
      ${links.map(({ createdAt, createdBy }) => html`<p class="hint">Status link made by ${createdBy}, ${moment(createdAt)}</p>`)}
      ${
        may("operator")
          ? html`<p class="row">
              <button @click=${this.make}>Make a status link</button>
              ${links.length > 0 ? html`<button @click=${this.revoke}>Revoke</button>` : nothing}
            </p>`
          : nothing
      }
    `;
  }

  private make(): void {
    openForm({
      title: `Make a status link for ${this.name} in ${this.domain}`,
      action: "Make",
      fields: html`<p>Anyone who has it sees this element's name, whether it is affected, its repair
        time and its planned work.</p>`,
      submit: async () => {
        const { url } = await send<{ url: string }>("POST", this.path);
        return html`<p>Give this to the customer. It is not shown again.</p>
          <label>Link <input readonly .value=${url}></label>
          <a href=${url} target="_blank" rel="noreferrer">Open the page</a>`;
      },
    });
  }

  private revoke(): void {
    openForm({
      title: `Revoke the status links of ${this.name} in ${this.domain}?`,
      action: "Revoke",
      fields: html`<p>All of them stop working at once.</p>`,
      submit: () => send<undefined>("DELETE", this.path),
    });
  }
}
