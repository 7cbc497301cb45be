import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { Troubles } from "../live/troubles";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import "./troubles-banner.css";

const MOST_SHOWN = 3;

/** Says on every screen what is wrong with Rootward itself. */
@customElement("rw-troubles")
export class TroublesBanner extends View {
  private readonly troubles = new Troubles(this);

  override render() {
    const all = this.troubles.value ?? [];
    const messages = all.slice(0, MOST_SHOWN).map((trouble) => trouble.message);
    if (all.length > MOST_SHOWN) {
      messages.push(`And ${all.length - MOST_SHOWN} more, which /api/v1/troubles lists.`);
    }
    return messages.map(
      (message) =>
        html`<p class="trouble" role="alert">${icon("major")}<span>${message}</span></p>`,
    );
  }
}
