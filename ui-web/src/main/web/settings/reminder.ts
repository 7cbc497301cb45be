import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { may } from "../api/me";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { loadSetup, STEPS } from "./setup";

const OVER = "rootward.setup-over";

/** Names the next of the first steps, on the screens to which the earlier ones lead. */
export function setupReminder(screen: string) {
  const fits =
    ["", "network", "settings"].includes(screen) && !/^\/settings\/?$/.test(location.pathname);
  return fits && may("administrator") && !localStorage.getItem(OVER)
    ? html`<rw-setup-reminder></rw-setup-reminder>`
    : nothing;
}

@customElement("rw-setup-reminder")
export class SetupReminder extends View {
  private readonly next = new Live(this, async () =>
    localStorage.getItem(OVER) ? -1 : (await loadSetup()).done.indexOf(false),
  );

  override willUpdate(): void {
    if (this.next.value === -1) {
      localStorage.setItem(OVER, "true");
    }
  }

  override render() {
    const next = this.next.value ?? 0;
    // Before the first step, those screens show all three themselves.
    return next > 0
      ? html`<div class="caveat closable setup-reminder">
          <p>Step ${next + 1} of ${STEPS.length}: <a href="/settings">${STEPS[next]}</a></p>
          <button class="bare" title="Do not remind me" @click=${this.dismiss}>${icon("cross")}</button>
        </div>`
      : nothing;
  }

  private dismiss(): void {
    localStorage.setItem(OVER, "true");
    void this.next.refresh();
  }
}
