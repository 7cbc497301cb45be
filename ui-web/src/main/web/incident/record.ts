import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { TimelineEntry } from "../api/types";
import { View } from "../parts/view";
import { timeline } from "./timeline";
import "../parts/download";
import "./affected";

const TABS = ["Affected", "Timeline"] as const;

/** Who is affected and what has happened, one at a time. */
@customElement("rw-record")
export class IncidentRecord extends View {
  /** The incident's path. */
  @property() path = "";
  @property({ attribute: false }) entries: TimelineEntry[] = [];
  @state() private tab: (typeof TABS)[number] = "Affected";
  @state() private wanted = "";

  async searchAffected(): Promise<void> {
    this.tab = "Affected";
    await this.updateComplete;
    this.querySelector("input")?.focus();
  }

  showTimeline(): void {
    this.tab = "Timeline";
  }

  override render() {
    const affected = this.tab === "Affected";
    return html`
      <header>
        <div class="tabs">
          ${TABS.map(
            (tab) =>
              html`<button aria-pressed=${tab === this.tab} @click=${() => this.open(tab)}>${tab}</button>`,
          )}
        </div>
        ${
          affected
            ? html`<input type="search" aria-label="Search the affected elements" placeholder="Search"
                  .value=${this.wanted} @input=${this.search} />
                <rw-download path="${this.path}/affected.csv?${new URLSearchParams({ q: this.wanted.trim() })}" file="affected.csv"></rw-download>`
            : nothing
        }
      </header>
      ${
        affected
          ? html`<rw-affected .path=${this.path} .wanted=${this.wanted.trim()}></rw-affected>`
          : timeline(this.entries)
      }
    `;
  }

  private open(tab: (typeof TABS)[number]): void {
    this.tab = tab;
  }

  private search(event: InputEvent): void {
    this.wanted = (event.target as HTMLInputElement).value;
  }
}
