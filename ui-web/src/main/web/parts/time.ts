import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { Ticker } from "../live/ticker";
import { View } from "./view";
import { duration } from "./words";

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, {
  dateStyle: "medium",
  timeStyle: "medium",
  hourCycle: "h23",
});

/** Local time, with the date unless it is today, and UTC on hover. */
export function moment(time: string | number, text?: string): TemplateResult {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) {
    return html`${text ?? time}`;
  }
  const format = date.toDateString() === new Date().toDateString() ? TIME : DATE_AND_TIME;
  const utc = `${date.toISOString().slice(0, 19).replace("T", " ")} UTC`;
  const title = text ? `${DATE_AND_TIME.format(date)} (${utc})` : utc;
  return html`<time datetime=${date.toISOString()} title=${title}>${text ?? format.format(date)}</time>`;
}

const UTC_IN_TEXT = /(\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?Z| \d\d:\d\d:\d\d UTC))/;

/** The expert writes times in UTC. Beside local stamps, they must be local too. */
export function withLocalTimes(text: string): (string | TemplateResult)[] {
  return text
    .split(UTC_IN_TEXT)
    .map((part, index) => (index % 2 ? moment(part.replace(/ (.*) UTC/, "T$1Z")) : part));
}

class Running extends View {
  @property() time = "";

  constructor() {
    super();
    this.addController(new Ticker(this));
  }

  protected get elapsed(): number {
    return Date.now() - Date.parse(this.time);
  }
}

@customElement("rw-age")
export class Age extends Running {
  override render() {
    return moment(this.time, duration(this.elapsed));
  }
}

@customElement("rw-countdown")
export class Countdown extends Running {
  override render() {
    const late = this.elapsed;
    return late > 0
      ? html`<span class="overdue">${moment(this.time, `${duration(late)} late`)}</span>`
      : moment(this.time, `in ${duration(-late)}`);
  }
}
