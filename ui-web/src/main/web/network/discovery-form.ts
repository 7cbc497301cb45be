import { html } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { get } from "../api/client";
import { textOf } from "../parts/dialog";
import { Failure } from "../parts/failure";
import { View } from "../parts/view";
import { navigate } from "../shell/address";
import { inventoryPath, review } from "./inventory-change";

const ASK_EVERY_MS = 1_000;

/** Starts discovery from a router's address. What it finds is shown before it is applied. */
@customElement("rw-discovery-form")
export class DiscoveryForm extends View {
  @property() domain = "";
  @state() private progress = "";
  private readonly failure = new Failure(this);

  override render() {
    return html`<header><h2>Discover a network</h2></header>
      <form class="body stack" @submit=${this.submit}>
        <label>A router's address
          <input name="seeds" required placeholder="192.0.2.1" autocomplete="off" />
        </label>
        <label>Prefixes that may be asked
          <input name="within" required placeholder="192.0.2.0/24" autocomplete="off" />
        </label>
        <p class="hint">Nothing is sent elsewhere. Include the routers' loopbacks.</p>
        <label>Domain
          <input name="domain" required .value=${this.domain} placeholder="north.example" autocomplete="off" />
        </label>
        <label>Variable that holds the SNMP community
          <input name="community" pattern="ROOTWARD_SECRET_\\w+" placeholder="ROOTWARD_SECRET_COMMUNITY" autocomplete="off" />
        </label>
        <p class="hint">It is set where Rootward is started, and is never stored. Without it, the community is public.</p>
        ${this.failure.render()}
        <div><button class="primary" aria-disabled=${this.progress !== ""}>Discover</button></div>
        <p class="muted" role="status">${this.progress}</p>
      </form>`;
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.progress) {
      return;
    }
    const values = new FormData(event.target as HTMLFormElement);
    const domain = textOf(values, "domain").toLowerCase();
    const query = Object.fromEntries(
      ["seeds", "within", "community"].map((name) => [name, textOf(values, name)]),
    );
    this.failure.clear();
    this.progress = "Asking the first router…";
    const timer = window.setInterval(() => this.follow(domain), ASK_EVERY_MS);
    try {
      await review({ title: `Discover ${domain}`, domain, route: "/discovery", query }, () =>
        navigate(`/network?domain=${encodeURIComponent(domain)}`),
      );
    } catch (error) {
      this.failure.show(error);
    }
    clearInterval(timer);
    this.progress = "";
  }

  /** Another replica may answer, which knows nothing of this crawl. */
  private async follow(domain: string): Promise<void> {
    const status = await get<{ progress?: string | null }>(
      `${inventoryPath(domain)}/discovery`,
    ).catch(() => undefined);
    if (this.progress && status?.progress) {
      this.progress = status.progress;
    }
  }
}
