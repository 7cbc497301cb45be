import type { ReactiveController, ReactiveControllerHost } from "lit";
import { ApiError, messageOf } from "../api/client";

const PERIOD_MS = 2_000;
const EAGER_PERIOD_MS = 700;
const PERIOD_WITH_EVENTS_MS = 5_000;
const SHORTEST_REST_MS = 300;
/** A load is followed by a rest this many times as long, so that a large answer is asked for less. */
const REST_FACTOR = 8;
const LONGEST_REST_MS = 20_000;
const STALE_AFTER_MS = 8_000;

const running = new Set<Live<unknown>>();

/** Keeps one answer of the API current while its host is on the page. */
export class Live<T> implements ReactiveController {
  /** The last answer. It stays the same object until the content changes. */
  value: T | undefined;
  /** Whether the API says that there is no such thing. */
  missing = false;
  failure = "";
  currentAt = Date.now();
  /** When the load that is under way began. */
  loadingSince: number | undefined;

  private rest = SHORTEST_REST_MS;
  private outdated = false;
  private content = "";
  private round = 0;
  private timer: number | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly load: () => Promise<T>,
    private readonly options: {
      mayBeMissing?: boolean;
      followsIncidents?: boolean;
      eagerly?: boolean;
    } = {},
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    running.add(this);
    void this.refresh();
  }

  hostDisconnected(): void {
    running.delete(this);
    this.round++;
    clearTimeout(this.timer);
  }

  async refresh(): Promise<void> {
    clearTimeout(this.timer);
    const round = ++this.round;
    const began = Date.now();
    this.loadingSince = began;
    this.outdated = false;
    const [outcome] = await Promise.allSettled([this.load()]);
    if (round !== this.round) {
      return;
    }
    if (outcome.status === "fulfilled") {
      this.accept(outcome.value);
    } else if (
      this.options.mayBeMissing &&
      outcome.reason instanceof ApiError &&
      outcome.reason.status === 404
    ) {
      this.missing = true;
      this.failure = "";
      this.currentAt = Date.now();
    } else {
      this.failure = messageOf(outcome.reason);
    }
    this.host.requestUpdate();
    this.loadingSince = undefined;
    const earned = this.failure ? PERIOD_MS : (Date.now() - began) * REST_FACTOR;
    this.rest = Math.max(SHORTEST_REST_MS, Math.min(LONGEST_REST_MS, earned));
    const usual = this.options.eagerly ? EAGER_PERIOD_MS : PERIOD_MS;
    const period = this.options.followsIncidents && !this.failure ? PERIOD_WITH_EVENTS_MS : usual;
    this.refreshIn(this.outdated ? this.rest : Math.max(period, this.rest));
  }

  /** Loads again as soon as its rest is over, if what it shows follows from incidents. */
  incidentsChanged(): void {
    if (this.options.followsIncidents && !this.outdated) {
      this.outdated = true;
      if (this.loadingSince === undefined) {
        this.refreshIn(this.currentAt + this.rest - Date.now());
      }
    }
  }

  private refreshIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), milliseconds);
  }

  private accept(value: T): void {
    const content = JSON.stringify(value);
    if (content !== this.content) {
      this.content = content;
      this.value = value;
    }
    this.missing = false;
    this.failure = "";
    this.currentAt = Date.now();
  }
}

/** Reloads everything on the page, so that the result of an action shows at once. */
export async function refreshAll(): Promise<void> {
  await Promise.all([...running].map((live) => live.refresh()));
}

export function incidentsChanged(): void {
  for (const live of running) {
    live.incidentsChanged();
  }
}

/** Why, and since when, something on the page is out of date. */
export function staleness(): { since: number; reason: string; stalled: boolean } | undefined {
  const isStalled = (live: Live<unknown>) =>
    Date.now() - (live.loadingSince ?? Date.now()) > STALE_AFTER_MS;
  const stale = [...running].filter((live) => live.failure || isStalled(live));
  const [oldest] = stale.sort((a, b) => a.currentAt - b.currentAt);
  const reason = oldest?.failure || "Rootward is slow to answer.";
  return oldest && { since: oldest.currentAt, reason, stalled: stale.some(isStalled) };
}

// A browser slows the timers of a hidden tab.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden) {
    void refreshAll();
  }
});
