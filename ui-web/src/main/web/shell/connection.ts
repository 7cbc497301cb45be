import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { may } from "../api/me";
import { staleness } from "../live/live";
import { Ticker } from "../live/ticker";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import "./troubles-banner";

/** Says quietly that the page is current, and loudly that it is not. */
@customElement("rw-connection")
export class Connection extends View {
  constructor() {
    super();
    this.addController(new Ticker(this));
  }

  override render() {
    return html`${this.freshness()}${may("viewer") ? html`<rw-troubles></rw-troubles>` : nothing}`;
  }

  private freshness() {
    const stale = staleness();
    if (!stale) {
      return html`<span class="live">Live</span>`;
    }
    return html`<p class="stale" role="alert">
      ${icon("major")}
      <strong>Not live.</strong>
      <span>${stale.reason} Nothing new since ${moment(stale.since)}. Trying again.</span>
    </p>`;
  }
}
