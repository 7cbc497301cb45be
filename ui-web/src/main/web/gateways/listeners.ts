import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { list } from "../api/client";
import { Live } from "../live/live";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { number } from "../parts/words";
import { COUNTS, type Counts, troubleOf } from "./listener-trouble";
import { Rates } from "./rates";
import { status, table, whole } from "./table";

interface Listener {
  name: string;
  transport: string;
  gateway: string;
  addresses: string[];
  state: "listening" | "off" | "failed";
  problem: string | null;
  counts: Counts;
  latestLosses: { time: string; outcome: string; reason: string }[];
}

interface Measured extends Listener {
  /** Per second. Absent until there are two readings. */
  rates: Counts | undefined;
}

/** What each gateway listens on, and what became of the messages. */
@customElement("rw-listeners")
export class Listeners extends View {
  private readonly rates = new Rates();
  private readonly live = new Live(this, async () =>
    (await list<Listener>("/listeners"))
      .map((listener) => this.measure(listener))
      .sort((a, b) => Number(isInTrouble(b)) - Number(isInTrouble(a))),
  );

  private measure(listener: Listener): Measured {
    const now = performance.now();
    const rates = COUNTS.map((kind) => [
      kind,
      this.rates.perSecond(
        `${listener.gateway} ${listener.name} ${kind}`,
        listener.counts[kind],
        now,
      ),
    ]);
    const known = rates.every(([, rate]) => rate !== undefined);
    return { ...listener, rates: known ? (Object.fromEntries(rates) as Counts) : undefined };
  }

  override render() {
    const all = this.live.value;
    const losses = (all ?? [])
      .flatMap(({ name, latestLosses }) => latestLosses.map((loss) => ({ name, ...loss })))
      .sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
    return html`<div class="stack">
      ${all ? tiles(all) : nothing}
      ${all?.map(({ problem }) => (problem ? html`<p class="caveat">${problem}</p>` : nothing))}
      ${table("Since each gateway started", whole(all), "No gateway has a listener.", {
        Listener: ({ name, gateway }) => html`<strong title=${gateway}>${name}</strong>`,
        State: stateOf,
        Where: whereOf,
        "Per second": ({ rates }) => rates && Math.round(rates.received * 10) / 10,
        Received: ({ counts }) => counts.received,
        Sent: ({ counts }) => counts.sent,
        Malformed: ({ counts }) => counts.malformed,
        Refused: ({ counts }) => counts.refused,
        Ignored: ({ counts }) => counts.ignored,
        "Kernel drops": ({ counts }) => counts.droppedByKernel,
        "Our drops": ({ counts }) => counts.dropped,
      })}
      ${
        losses.length === 0
          ? nothing
          : table("The latest loss of each kind", whole(losses), "", {
              Time: ({ time }) => moment(time),
              Listener: ({ name }) => name,
              Kind: ({ outcome }) => outcome.replaceAll("-", " "),
              Why: ({ reason }) => html`<p>${reason}</p>`,
            })
      }
    </div>`;
  }
}

function isInTrouble({ state, counts, rates }: Measured): boolean {
  return state === "failed" || (state === "listening" && troubleOf(counts, rates) !== undefined);
}

function stateOf({ state, counts, rates }: Measured) {
  if (state === "listening") {
    const trouble = troubleOf(counts, rates);
    return trouble
      ? status(trouble.tone, `Listening, but ${trouble.words}`)
      : status("good", "Listening");
  }
  return state === "failed" ? status("critical", "Cannot open") : status("off", "Off");
}

/** A raw listener's port is its IP protocol's number. */
function whereOf({ transport, addresses }: Listener): string {
  const places = addresses.join(", ");
  return transport === "ip"
    ? `IP ${places.replace(/:(\d+)(?=,|$)/g, " protocol $1")}`
    : `${transport.toUpperCase()} ${places}`;
}

function tiles(all: Measured[]) {
  const sum = (of: (listener: Measured) => number | undefined) =>
    number(Math.round(all.reduce((total, listener) => total + (of(listener) ?? 0), 0)));
  const figures = {
    Listening: `${sum(({ state }) => Number(state === "listening"))} of ${sum(({ state }) => Number(state !== "off"))}`,
    "In trouble": sum((listener) => Number(isInTrouble(listener))),
    "Messages a second": all.some(({ rates }) => rates) ? sum(({ rates }) => rates?.received) : "–",
    Received: sum(({ counts }) => counts.received),
    Refused: sum(({ counts }) => counts.refused),
    Dropped: sum(({ counts }) => counts.dropped + counts.droppedByKernel),
  };
  return html`<dl class="tiles">
    ${Object.entries(figures).map(([name, figure]) => html`<div class="panel"><dt>${name}</dt><dd>${figure}</dd></div>`)}
  </dl>`;
}
