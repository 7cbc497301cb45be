import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { get, list } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { Failure } from "../parts/failure";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { number } from "../parts/words";
import "./discovery-form";
import { type Domain, inventoryPath, review } from "./inventory-change";
import { differenceSummary, type ImportReport } from "./inventory-difference";

interface Remark {
  kind: string;
  subject: string;
  text: string;
  since?: string | null;
}

interface Status {
  running: boolean;
  progress?: string | null;
  time?: string | null;
  report?: ImportReport | null;
  failure?: string | null;
  remarks: Remark[];
}

const MOST_SHOWN = 200;

/** Each kind of remark: its heading, and what it is about. */
const KINDS: Record<string, [string, string]> = {
  disagreement: ["Where the record and the network disagree", "Element"],
  missing: ["No longer seen, and still watched", "Element"],
  unanswered: ["Neighbours that could not be read", "Neighbour"],
  incomplete: ["Not read whole", "Device"],
};

export function discoveryPage(domain: string) {
  return keyed(domain, html`<rw-discovery class="columns" .domain=${domain}></rw-discovery>`);
}

/** What the last crawl of a domain found, beside the form that starts one. */
@customElement("rw-discovery")
export class Discovery extends View {
  @property() domain = "";
  @state() private crawling = false;
  private readonly failure = new Failure(this);

  private readonly status = new Live(this, () => this.load());

  override render() {
    return html`
      ${may("administrator") ? html`<rw-discovery-form class="panel" .domain=${this.domain}></rw-discovery-form>` : nothing}
      <div class="stack">
        ${this.lastCrawl(this.status.value)}
        ${Object.entries(KINDS).map(([kind, titles]) => this.remarks(kind, titles))}
      </div>`;
  }

  private async load(): Promise<Status | null> {
    const domains = await list<Domain>("/inventory");
    const sources = domains.find(({ domain }) => domain === this.domain)?.sources ?? [];
    return sources.includes("discovery")
      ? get<Status>(`${inventoryPath(this.domain)}/discovery`)
      : null;
  }

  private lastCrawl(status: Status | null | undefined) {
    const offered = may("administrator") && status;
    return html`<section class="panel">
      <header>
        <h2>Last crawl${this.domain && ` of ${this.domain}`}</h2>
        ${offered ? html`<button class="push" aria-disabled=${this.crawling} @click=${() => this.crawl()}>Crawl now</button>` : nothing}
      </header>
      <div class="body">
        ${status?.running || this.crawling ? html`<p role="status">Crawling${status?.progress ? `: ${status.progress}` : "…"}</p>` : nothing}
        ${status?.time ? html`<p>${moment(status.time)}${status.report ? `: ${differenceSummary(status.report)}.` : ""}</p>` : nothing}
        ${status !== undefined && !status?.time ? html`<p class="muted">There has been none.</p>` : nothing}
        ${this.failure.render()}
        ${status?.failure ? html`<p class="failure" role="alert">${status.failure}</p>` : nothing}
      </div>
    </section>`;
  }

  private remarks(kind: string, [title, subject]: [string, string]) {
    const all = this.status.value?.remarks.filter((remark) => remark.kind === kind) ?? [];
    if (all.length === 0) {
      return nothing;
    }
    const missing = kind === "missing";
    return html`<section class="panel" data-kind=${kind}>
      <header><h2>${title} <span class="muted">${number(all.length)}</span></h2></header>
      <div class="scroll" tabindex="0"><table>
        <thead><tr><th>${subject}</th><th>Why</th>${missing ? html`<th>Since</th><th><span class="unseen">Actions</span></th>` : nothing}</tr></thead>
        <tbody>${all.slice(0, MOST_SHOWN).map(
          (remark) => html`<tr>
            <td class="name">${remark.subject}</td><td>${remark.text}</td>
            ${missing ? this.missingCells(remark) : nothing}
          </tr>`,
        )}</tbody>
      </table></div>
      ${all.length > MOST_SHOWN ? html`<p class="body hint">These are the first ${MOST_SHOWN}.</p>` : nothing}
    </section>`;
  }

  private missingCells({ subject, since }: Remark) {
    return html`<td>${since ? moment(since) : nothing}</td>
      <td>${may("administrator") ? html`<button class="bare" aria-disabled=${this.crawling} @click=${() => this.crawl(subject)}>Forget</button>` : nothing}</td>`;
  }

  private async crawl(forget?: string): Promise<void> {
    if (this.crawling) {
      return;
    }
    this.crawling = true;
    this.failure.clear();
    try {
      await review({
        title: forget ? `Forget what is missing of ${forget}` : `Crawl ${this.domain}`,
        domain: this.domain,
        route: "/discovery",
        query: forget ? { forget } : {},
      });
    } catch (error) {
      this.failure.show(error);
    }
    this.crawling = false;
  }
}
