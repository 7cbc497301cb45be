import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import { messageOf } from "../api/client";
import { staleness } from "../live/live";
import { address } from "../shell/address";
import { icon } from "./icons";

const READING_TIME_MS = 15_000;

/** The last error of a view. It goes when it is closed or cleared, or when the address changes. */
export class Failure implements ReactiveController {
  private text = "";
  private timer: number | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    address.addEventListener("navigate", this.clear);
  }

  hostDisconnected(): void {
    address.removeEventListener("navigate", this.clear);
    clearTimeout(this.timer);
  }

  /** For what the user has to correct. Clear it at the next attempt. */
  show(error: unknown): void {
    this.set(messageOf(error));
  }

  /** For what needs no correcting. It goes once it has been read and Rootward answers again. */
  showBriefly(error: unknown): void {
    this.show(error);
    this.expire();
  }

  readonly clear = (): void => this.set("");

  render() {
    return failureNote(this.text, this.clear);
  }

  private expire(): void {
    const check = () => (staleness() || document.hidden ? this.expire() : this.clear());
    this.timer = window.setTimeout(check, READING_TIME_MS);
  }

  private set(text: string): void {
    clearTimeout(this.timer);
    this.text = text;
    this.host.requestUpdate();
  }
}

export function failureNote(text: string, close: () => void) {
  return text
    ? html`<div class="failure closable">
        <p role="alert">${text}</p>
        <button type="button" class="bare" title="Close this message" @click=${close}>${icon("cross")}</button>
      </div>`
    : nothing;
}
