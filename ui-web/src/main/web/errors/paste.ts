import { html } from "lit";
import { customElement, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { send } from "../api/client";
import { session } from "../api/session";
import { Failure } from "../parts/failure";
import { View } from "../parts/view";
import { FORMATS } from "./formats";
import type { Packet } from "./types";
import "./packet";

const PATH_ERR = `10 03 00 00 40 00 00 30 00 10 01 07 c0 00 02 02
00 00 00 01 c0 00 02 01 00 0c 06 01 c0 00 02 09
00 18 00 05 00 0c 0b 07 c0 00 02 01 00 00 00 01`;

const EMPTY = { hex: "", format: "rsvp", packet: undefined as Packet | undefined };

/** It outlives the view, so that Back from an error's entry finds the message still there. */
const kept = { ...EMPTY };
session.addEventListener("change", () => Object.assign(kept, EMPTY));

/** Decodes a message that someone copied from a log or a dump. */
@customElement("rw-paste")
export class Paste extends View {
  @state() private busy = false;
  private readonly failure = new Failure(this);

  override render() {
    return html`<div class="stack">
      <form class="panel body stack" @submit=${this.submit} @input=${this.keep} @change=${this.keep}>
        <label>A message, or a whole packet, as hex or as a hex dump. Nothing is stored.
          <textarea name="hex" rows="5" required spellcheck="false" .value=${live(kept.hex)}></textarea>
        </label>
        <div class="filters">
          <label>Protocol
            <select name="format">
              ${Object.entries(FORMATS).map(
                ([value, text]) =>
                  html`<option value=${value} .selected=${live(value === kept.format)}>${text}</option>`,
              )}
            </select>
          </label>
          <button class="primary" aria-disabled=${this.busy}>Decode</button>
          <button type="button" @click=${this.example}>Show an example</button>
        </div>
        ${this.failure.render()}
      </form>
      <rw-packet .packet=${kept.packet}></rw-packet>
    </div>`;
  }

  private keep(event: Event): void {
    const values = new FormData(event.currentTarget as HTMLFormElement);
    kept.hex = String(values.get("hex"));
    kept.format = String(values.get("format"));
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    void this.decode();
  }

  private example(): void {
    Object.assign(kept, EMPTY, { hex: PATH_ERR });
    void this.decode();
  }

  private async decode(): Promise<void> {
    if (this.busy) {
      return;
    }
    const [protocol, dialect] = kept.format.split(" ");
    this.busy = true;
    this.failure.clear();
    try {
      kept.packet = await send<Packet>("POST", "/decode", { hex: kept.hex, protocol, dialect });
    } catch (error) {
      kept.packet = undefined;
      this.failure.show(error);
    }
    this.busy = false;
  }
}
