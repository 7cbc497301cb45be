import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { get } from "../api/client";
import { type Me, may, setMe } from "../api/me";
import { session } from "../api/session";
import { openReport } from "../intake/report";
import { IncidentEvents } from "../live/events";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { setupReminder } from "../settings/reminder";
import { address } from "./address";
import { routeOf, SECTIONS } from "./routes";
import { toggleTheme } from "./theme";
import "../demo/demo-bar";
import "../intake/questions";
import "./connection";

/** The frame around every screen. */
@customElement("rw-frame")
export class Frame extends View {
  @property({ attribute: false }) demo = false;
  @state() private route = routeOf(location);
  private readonly me = new Live(this, () => get<Me>("/me"));
  private events: IncidentEvents | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    address.addEventListener("navigate", this.navigated);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    address.removeEventListener("navigate", this.navigated);
  }

  private readonly navigated = (): void => {
    const before = this.route.key;
    this.route = routeOf(location);
    if (this.route.key !== before) {
      this.querySelector("main")?.focus({ preventScroll: true });
      window.scrollTo(0, 0);
    }
  };

  override willUpdate(): void {
    setMe(this.me.value);
    if (!this.events && may("viewer")) {
      this.events = new IncidentEvents();
      this.addController(this.events);
    }
  }

  override render() {
    const me = this.me.value;
    const sections = Object.entries(SECTIONS).filter(
      ([section]) => section !== "settings" || may("administrator"),
    );
    return html`
      <header class="top">
        <a class="brand" href="/"><img src="/assets/logo.svg" alt="" />Rootward</a>
        <nav aria-label="Screens">
          ${sections.map(
            ([section, label]) => html`<a href="/${section}"
              aria-current=${section === this.route.section ? "page" : nothing}>${label}</a>`,
          )}
        </nav>
        <div class="tools">
          ${
            may("reporter")
              ? html`<button @click=${() => openReport()}>${icon("flag")}<span>Report a problem</span></button>`
              : nothing
          }
          ${me ? html`<span class="who" title=${me.role.toLowerCase()}>${me.name}</span>` : nothing}
          <button class="bare" title="Switch between dark and light" @click=${toggleTheme}>
            ${icon("theme")}
          </button>
          <button class="bare" title="Sign out" @click=${() => session.signOut()}>
            ${icon("leave")}
          </button>
        </div>
        <rw-connection></rw-connection>
      </header>
      ${me ? keyed(me, this.content()) : nothing}
    `;
  }

  private content() {
    if (!may("viewer")) {
      return html`<main><section class="panel empty">
        <h1>This token may only send reports</h1>
        <p>Sign in with a viewer's, an operator's or an administrator's token to see incidents.</p>
      </section></main>`;
    }
    return html`
      ${this.demo && may("operator") ? html`<rw-demo-bar></rw-demo-bar>` : nothing}
      <main tabindex="-1">
        <rw-questions></rw-questions>
        ${this.demo ? nothing : setupReminder(this.route.key)}
        ${keyed(this.route.key, this.route.screen)}
      </main>
    `;
  }
}
