import { html, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { get, list } from "../api/client";
import { may } from "../api/me";
import type { Incident, Problem, TimelineEntry, Tree } from "../api/types";
import {
  causeInWords,
  figures,
  latestChange,
  severityBadge,
  tags,
  tone,
  whatIsWrong,
} from "../incidents/facts";
import { Live } from "../live/live";
import { elementAddress } from "../network/elements";
import { icon } from "../parts/icons";
import { setTitle } from "../parts/screen";
import { View } from "../parts/view";
import { Explanation } from "../tree/explanation";
import { evidenceOf, overview } from "./evidence";
import type { IncidentRecord } from "./record";
import { retestOutcome } from "./retest";
import "../tree/tree-view";
import "./place";
import "./successor";
import "./actions";
import "./record";

/** One incident: what is broken, why we believe it, who is affected, and what to do. */
@customElement("rw-incident")
export class IncidentScreen extends View {
  /** The incident's path, both here and under the API. */
  @property() path = "";
  /** The problems whose evidence is open. */
  @state() private selected: string[] = [];
  @query("rw-record") private record!: IncidentRecord | null;

  private readonly incident = this.follow(() => get<Incident>(this.path));
  private readonly tree = this.follow(() => get<Tree>(`${this.path}/outline`));
  /** No event tells of a note or a failed retest, so this does not wait for one. */
  private readonly timeline = new Live(this, () => list<TimelineEntry>(`${this.path}/timeline`), {
    mayBeMissing: true,
  });
  /** The selected problems that the outline leaves out. */
  private readonly beyond = this.follow(() =>
    Promise.all(
      this.selected
        .filter((id) => !this.explanation?.problems.has(id))
        .map((id) => get<Problem>(`/problems/${id}`)),
    ),
  );
  private explanation: Explanation | undefined;

  private follow<T>(load: () => Promise<T>): Live<T> {
    return new Live(this, load, { mayBeMissing: true, followsIncidents: true });
  }

  override willUpdate(): void {
    if (this.tree.value && this.tree.value !== this.explanation?.tree) {
      this.explanation = new Explanation(this.tree.value);
    }
    setTitle(this.incident.value?.rootCause.element.name ?? "Incident");
  }

  override render() {
    const incident = this.incident.value;
    if (this.incident.missing) {
      return html`<section class="panel empty">
        <h1>There is no such incident</h1>
        <a href="/">See the open incidents</a>
      </section>`;
    }
    if (!incident) {
      return html`<p class="muted" role="status">Loading the incident…</p>`;
    }
    const { element } = incident.rootCause;
    const ours = element.domain === incident.domain;
    const entries = this.timeline.value ?? [];
    return html`
      <section class="panel incident headline ${tone(incident)}">
        ${severityBadge(incident)}
        <div class="what"><h1>${causeInWords(incident)}</h1>${latestChange(incident)}
          ${incident.actualCause ? html`<p class="written">Actual cause: ${incident.actualCause}</p>` : nothing}
          ${tags(incident)}</div>
        ${figures(incident)}
        ${retestOutcome(incident, entries)}
        ${incident.resolution === "superseded" ? html`<rw-successor .incident=${incident}></rw-successor>` : nothing}
        <div class="deeds">
          <a class="button bare" href="/">${icon("back")}All incidents</a>
          ${
            ours
              ? html`<a class="button bare" href=${elementAddress(element.domain, element.name)}>
                  ${icon("element")}On the map
                </a>`
              : nothing
          }
          <a class="button bare" href="/history?report=${incident.id}">${icon("note")}Report</a>
          ${
            may("operator")
              ? html`<rw-actions class="push" .incident=${incident} .path=${this.path}
                  @noted=${() => this.record?.showTimeline()}></rw-actions>`
              : nothing
          }
        </div>
      </section>
      <div class="details ${tone(incident)}" @choose=${this.choose} @list=${() => this.record?.searchAffected()}>
        ${this.evidence(incident)}
        ${
          ours
            ? html`<rw-place class="panel" role="region" aria-label="Where it is" .domain=${element.domain}
                .name=${element.name}></rw-place>`
            : nothing
        }
        ${
          this.explanation
            ? html`<rw-tree class="panel" .explanation=${this.explanation} .selected=${this.selected}
                .finding=${whatIsWrong(incident)}></rw-tree>`
            : html`<p class="panel body muted waiting" role="status">Loading the problem tree…</p>`
        }
        <rw-record class="panel record" role="region" aria-label="Affected elements and timeline"
          .path=${this.path} .entries=${entries}></rw-record>
      </div>
    `;
  }

  private evidence(incident: Incident) {
    const selected = this.selected.flatMap(
      (id) =>
        this.explanation?.problems.get(id) ??
        this.beyond.value?.find((each) => each.id === id) ??
        [],
    );
    return html`<section class="panel evidence" aria-label="Evidence">
      <header>
        <h2>${selected[0] ? `Evidence for ${selected[0].element.name}` : "Why we believe it"}</h2>
        ${
          selected[0]
            ? html`<button class="bare" title="Back to the overview" @click=${this.clear}>
                ${icon("cross")}
              </button>`
            : nothing
        }
      </header>
      <div class="scroll" tabindex="0">
        ${selected[0] ? evidenceOf(selected) : this.explanation && overview(incident, this.explanation)}
      </div>
    </section>`;
  }

  private choose(event: CustomEvent<string[]>): void {
    this.selected = event.detail;
    void this.beyond.refresh();
    this.querySelector(".evidence .scroll")?.scrollTo(0, 0);
    this.querySelector(".evidence header")?.scrollIntoView({ block: "nearest" });
  }

  private clear(): void {
    this.selected = [];
  }
}
