import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get } from "../api/client";
import type { Page, ProblemType } from "../api/types";
import { Live } from "../live/live";
import { type IconName, icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { TYPE_WORDS } from "../parts/words";
import "./intake.css";

type Outcome = "testing" | "waiting" | "passed" | "untested" | "failing" | "recovered";

export interface TestResult {
  problemId: string;
  type: ProblemType;
  outcome: Outcome;
  time: string;
  evidence: string | null;
  incidents: string[];
}

/** With `since`, only what was open then or later. */
export interface TestRequest {
  domain: string;
  element: string;
  since?: string;
}

const OUTCOMES: Record<Outcome, { name: string; icon: IconName; tone: string }> = {
  testing: { name: "Being tested", icon: "pulse", tone: "minor" },
  waiting: { name: "Waits for an operator's answer", icon: "question", tone: "major" },
  passed: { name: "Nothing wrong", icon: "done", tone: "good" },
  untested: { name: "Could not be tested", icon: "question", tone: "major" },
  failing: { name: "Failing", icon: "critical", tone: "critical" },
  recovered: { name: "Failed, and has recovered", icon: "done", tone: "neutral" },
};

export async function loadResults(request: TestRequest): Promise<TestResult[]> {
  return (await get<Page<TestResult>>(`/tests?${new URLSearchParams({ ...request })}`)).items;
}

export function resultOf({ type, outcome, time, evidence, incidents }: TestResult): TemplateResult {
  const { name, icon: shape, tone } = OUTCOMES[outcome];
  return html`<div class="result">
    <p><span class="status ${tone}">${icon(shape)}${name}</span></p>
    ${evidence ? html`<p>${evidence}</p>` : nothing}
    ${outcome === "failing" && incidents.length === 0 ? html`<p>Rootward is looking for the cause.</p>` : nothing}
    <p class="hint">
      Test for ${TYPE_WORDS[type].toLowerCase()} · ${moment(time)}
      ${incidents.map((id, index) => html` · <a href="/incidents/${id}">See ${index > 0 ? "another" : "the"} incident</a>`)}
    </p>
  </div>`;
}

/** Follows one report to its result. */
@customElement("rw-report-result")
export class ReportResult extends View {
  @property({ attribute: false }) request!: TestRequest;
  @property() type = "";
  private readonly results = new Live(this, () => loadResults(this.request), {
    mayBeMissing: true,
    eagerly: true,
  });

  override render() {
    const { domain, element } = this.request;
    const result = this.results.value?.find(({ type }) => type === this.type);
    return html`<p><strong>${element}</strong> in ${domain}</p>
      ${result ? resultOf(result) : html`<p class="status minor">${icon("pulse")}Being tested</p>`}
      ${
        result?.outcome === "untested"
          ? html`<p class="hint">The report stays on the first screen until a test decides it, or someone dismisses it.</p>`
          : nothing
      }
      ${this.results.failure ? html`<p class="failure">${this.results.failure}</p>` : nothing}`;
  }
}
