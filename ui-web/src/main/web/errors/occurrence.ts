import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get, send } from "../api/client";
import { Live } from "../live/live";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { orRefusal, unanswered } from "../shell/filters";
import { keyLink, meaningOf } from "./meaning";
import type { Occurrence, Packet } from "./types";
import "./packet";

/** One error as it was seen, with its packet. */
@customElement("rw-occurrence")
export class OccurrenceView extends View {
  /** Its id, percent-encoded. */
  @property() path = "";
  private packet: Packet | undefined;
  private readonly live = new Live(this, () => orRefusal(this.load()));

  private async load(): Promise<Occurrence> {
    const error = await get<Occurrence>(`/errors/${this.path}`);
    const { raw: hex, protocol, dialect } = error;
    this.packet ??= await send<Packet>("POST", "/decode", { hex, protocol, dialect });
    return error;
  }

  override render() {
    const error = this.live.value;
    if (typeof error !== "object") {
      return unanswered(error);
    }
    const { node, lsp, detail } = error;
    return html`<div class="stack">
      <div class="columns">
        <section class="panel">
          <header><h2>${error.name}</h2>${keyLink(error.key)}</header>
          <dl class="body pairs">${meaningOf(error)}</dl>
        </section>
        <section class="panel">
          <header><h2>Where it was seen</h2></header>
          <dl class="body pairs">
            <dt>Time</dt><dd>${moment(error.time)}</dd>
            <dt>From</dt>
            <dd><a href="/errors?source=${encodeURIComponent(error.source)}">${error.source}</a></dd>
            <dt>To</dt><dd>${error.destination}</dd>
            ${node ? html`<dt>Arose at</dt><dd>${node}</dd>` : nothing}
            ${lsp ? html`<dt>LSP</dt><dd>Tunnel ${lsp.tunnelId} from ${lsp.source} to ${lsp.destination}</dd>` : nothing}
            ${detail ? html`<dt>Sender's text</dt><dd>${detail}</dd>` : nothing}
            ${capturesOf(error)}
          </dl>
        </section>
      </div>
      <rw-packet .packet=${this.packet}></rw-packet>
    </div>`;
  }
}

function capturesOf({ captures = [], frame }: Occurrence) {
  if (captures.length === 0) {
    return frame ? html`<dt>Capture</dt><dd>Frame ${frame} of a file without a name</dd>` : nothing;
  }
  return html`<dt>Capture</dt>
    <dd>${captures.map(
      (each) =>
        html`<p>Frame ${each.frame} of <a href="/errors?capture=${each.id}">${each.name}</a></p>`,
    )}</dd>`;
}
