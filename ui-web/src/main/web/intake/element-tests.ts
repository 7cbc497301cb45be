import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { send } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { loadResults, resultOf, type TestRequest } from "./results";

const MOST_OPEN = 3;

/** An element's recent results, and the button that adds to them. */
@customElement("rw-element-tests")
export class ElementTests extends View {
  @property() domain = "";
  @property() name = "";
  @property({ attribute: false }) testable = true;
  @state() private askedAt: string | undefined;
  private readonly action = new Action(this);
  private readonly results = new Live(
    this,
    () => loadResults({ domain: this.domain, element: this.name }),
    { mayBeMissing: true },
  );

  override render() {
    const results = this.results.value ?? [];
    const older = results.slice(MOST_OPEN);
    return html`
      <div class="row">
        <h3>Recent results</h3>
        ${
          may("operator") && this.testable
            ? html`<button class="push" @click=${this.test}>${icon("pulse")}Test now</button>`
            : nothing
        }
      </div>
      ${this.action.refusal()}
      ${this.askedAt ? html`<p class="hint" role="status">You asked for a test at ${moment(this.askedAt)}.</p>` : nothing}
      ${results.slice(0, MOST_OPEN).map(resultOf)}
      ${older.length > 0 ? html`<details><summary>Older results</summary>${older.map(resultOf)}</details>` : nothing}
      ${
        this.results.value?.length === 0
          ? html`<p class="hint">${this.testable ? "None. A periodic check is listed only when it fails." : "It has no check."}</p>`
          : nothing
      }`;
  }

  private test(): void {
    void this.action.run(async () => {
      const body = { domain: this.domain, element: this.name };
      this.askedAt = (await send<TestRequest>("POST", "/tests", body)).since;
    });
  }
}
