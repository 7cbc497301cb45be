import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { get } from "../api/client";
import type { Page } from "../api/types";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { counted, number } from "../parts/words";
import { withQuery } from "../shell/address";
import { current, Filtered, given, textFilter, unanswered } from "../shell/filters";
import { chosenRange, period, periodFilter } from "../shell/period";
import { conditions, meaningFilters } from "./filters";
import { keyLink, severityOf } from "./meaning";
import type { Counts, Occurrence } from "./types";
import "./chart";

const FILTERS = ["q", "key", "protocol", "severity", "condition", "source", "capture"];

/** Protocol errors over time, the commonest, and the latest. */
@customElement("rw-occurrences")
export class Occurrences extends View {
  private readonly live = new Filtered(this, () => this.load());
  private readonly conditions = new Live(this, conditions);

  private async load() {
    const query = new URLSearchParams({ ...given(...FILTERS), ...period() });
    const cursor = current("cursor") && `&cursor=${encodeURIComponent(current("cursor"))}`;
    const [bySeverity, byKey, page] = await Promise.all([
      get<Counts>(`/errors/counts?by=severity&${query}`),
      get<Counts>(`/errors/counts?by=key&limit=6&${query}`),
      get<Page<Occurrence>>(`/errors?limit=50&${query}${cursor}`),
    ]);
    return { bySeverity, byKey, page, filtered: query.size > 0 };
  }

  override render() {
    return html`<div class="stack">
      <div class="filters" role="search">
        ${textFilter("Search", "q", "Any words")}
        ${textFilter("Key", "key", "rsvp/24")}
        ${textFilter("Sender", "source", "192.0.2.0/24")}
        ${meaningFilters(this.conditions.value ?? [])}
        ${periodFilter()}
        ${location.search ? html`<a class="button" href="/errors">Clear</a>` : nothing}
      </div>
      ${chosenRange()} ${current("capture") ? this.chosenCapture() : nothing}
      ${this.results()}
    </div>`;
  }

  private chosenCapture() {
    const answer = this.live.value;
    const [first] = typeof answer === "object" ? answer.page.items : [];
    const name = first?.captures?.find(({ id }) => id === current("capture"))?.name;
    return html`<p class="range">
      Only those in <strong>${name ?? "one capture"}</strong>.
      <a href=${withQuery({ capture: "", cursor: "" })}>Show all errors</a>
    </p>`;
  }

  private results() {
    const answer = this.live.value;
    if (typeof answer !== "object") {
      return unanswered(answer);
    }
    const { bySeverity, byKey, page, filtered } = answer;
    if (bySeverity.total === 0) {
      return html`<section class="panel empty">
        ${icon("pulse")}
        <h2>${filtered ? "No error passes these filters" : "No protocol errors so far"}</h2>
        <p>Errors come from the <a href="/gateways">gateways' listeners</a> and from uploaded captures.</p>
      </section>`;
    }
    return html`
      <div class="overview">
        <section class="panel">
          <header>
            <h2>${counted(bySeverity.total, "error")}</h2>
            ${bySeverity.items.map(
              ({ value, count }) =>
                html`<span class="hint">${severityOf(value as Occurrence["severity"])} ${number(count)}</span>`,
            )}
          </header>
          <div class="body"><rw-chart .counts=${bySeverity}></rw-chart></div>
        </section>
        ${commonest(byKey)}
      </div>
      ${this.latest(page)}
    `;
  }

  private latest({ items, next }: Page<Occurrence>) {
    const uploaded = items.some(({ captures }) => captures?.length);
    return html`<section class="panel">
      <header>
        <h2>Latest first</h2>
        ${current("cursor") ? html`<a class="button" href=${withQuery({ cursor: "" })}>Latest</a>` : nothing}
        ${next ? html`<a class="button" href=${withQuery({ cursor: next })}>Earlier</a>` : nothing}
      </header>
      <div class="scroll" tabindex="0"><table class="wide">
        <thead><tr><th>Time</th><th>Severity</th><th>Error</th><th>Key</th><th>Message</th><th>From</th><th>To</th>${uploaded ? html`<th>Capture</th>` : nothing}</tr></thead>
        <tbody>${items.map(
          (error) => html`<tr>
            <td>${moment(error.time)}</td>
            <td>${severityOf(error.severity)}</td>
            <td><a href="/errors/occurrences/${error.id}">${error.name}</a></td>
            <td>${keyLink(error.key)}</td>
            <td>${error.messageType}</td>
            <td class="nowrap">${error.source}</td>
            <td class="nowrap">${error.destination}</td>
            ${uploaded ? html`<td>${frameOf(error)}</td>` : nothing}
          </tr>`,
        )}</tbody>
      </table></div>
    </section>`;
  }
}

function frameOf({ captures: [first] = [] }: Occurrence) {
  return first ? html`${first.name} <span class="muted nowrap">frame ${first.frame}</span>` : "–";
}

function commonest({ items }: Counts) {
  return html`<section class="panel">
    <header><h2>Commonest</h2></header>
    <div class="scroll" tabindex="0"><table>
      <thead><tr><th>Error</th><th class="number">Count</th></tr></thead>
      <tbody>${items.map(
        ({ value, name, count }) => html`<tr>
          <td><a href=${withQuery({ key: value, cursor: "" })}>${name ?? value}</a></td>
          <td class="number">${number(count)}</td>
        </tr>`,
      )}</tbody>
    </table></div>
  </section>`;
}
