/** Sounds and notifies when a critical incident opens, on whatever screen is shown. */

import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { list } from "../api/client";
import { may } from "../api/me";
import type { Incident } from "../api/types";
import { Live } from "../live/live";
import { Ticker } from "../live/ticker";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { navigate } from "../shell/address";

const KEY = "rootward.alarm";
const TONES_HZ = [880, 660, 880, 660];
const TONE_SECONDS = 0.22;
const MOST_NOTIFICATIONS = 3;

function isOn(): boolean {
  return localStorage.getItem(KEY) !== null;
}

/** A browser lets a page sound only once someone has clicked or typed in it. */
function maySound(): boolean {
  return navigator.userActivation.hasBeenActive;
}

function mayNotify(): boolean {
  return "Notification" in window && Notification.permission === "granted";
}

function sound(): void {
  if (!maySound()) {
    return;
  }
  const audio = new AudioContext();
  const oscillator = new OscillatorNode(audio);
  for (const [index, hertz] of TONES_HZ.entries()) {
    oscillator.frequency.setValueAtTime(hertz, index * TONE_SECONDS);
  }
  oscillator.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
  oscillator.onended = () => audio.close();
  oscillator.start();
  oscillator.stop(TONES_HZ.length * TONE_SECONDS);
}

function notify({ id, summary, domain, rootCause }: Incident): void {
  try {
    const title = `Critical: ${rootCause.element.name} in ${domain}`;
    new Notification(title, { body: summary, tag: id, requireInteraction: true }).onclick = () => {
      window.focus();
      navigate(`/incidents/${id}`);
    };
  } catch {
    // A phone's browser notifies only through a service worker. The sound has to do.
  }
}

@customElement("rw-alarm")
export class Alarm extends View {
  private known: Set<string> | undefined;
  private readonly critical = new Live(this, async () =>
    isOn() && may("viewer")
      ? list<Incident>("/incidents", { state: "open", severity: "critical" })
      : null,
  );

  /** What was open when it began to watch is no news. */
  override willUpdate(): void {
    const open = this.critical.value?.filter(({ inMaintenance }) => !inMaintenance);
    const news = open?.filter(({ id }) => this.known && !this.known.has(id)) ?? [];
    this.known = open && new Set(open.map(({ id }) => id));
    this.toggleAttribute("watching", open !== undefined);
    if (news.length > 0) {
      sound();
      news.slice(0, mayNotify() ? MOST_NOTIFICATIONS : 0).forEach(notify);
    }
  }
}

@customElement("rw-alarm-switch")
export class AlarmSwitch extends View {
  constructor() {
    super();
    this.addController(new Ticker(this));
  }

  override render() {
    const on = isOn();
    const lacks = [
      maySound() ? "" : "Click anywhere to allow the sound.",
      mayNotify() ? "" : "This browser allows no notifications.",
    ].join(" ");
    return html`${on ? html`<span class="hint">${lacks}</span>` : nothing}
      <button class=${on ? "" : "bare"} aria-pressed=${on} @click=${this.toggle}
        title="Sound and notify when any critical incident opens">${icon("bell")}Alarm ${on ? "on" : "off"}</button>`;
  }

  private async toggle(): Promise<void> {
    if (isOn()) {
      localStorage.removeItem(KEY);
    } else {
      localStorage.setItem(KEY, "on");
      sound();
      void window.Notification?.requestPermission();
    }
    this.requestUpdate();
  }
}
