/** The period of a list: `last` hours, or a range from `since` to `until`, which wins. */

import { html, nothing } from "lit";
import { moment } from "../parts/time";
import { setQuery, withQuery } from "./address";
import { choiceFilter, current, given } from "./filters";

const HOUR_MS = 3_600_000;
const PERIODS = {
  "1h": "Last hour",
  "24h": "Last 24 hours",
  "168h": "Last 7 days",
  "720h": "Last 30 days",
};
const NO_RANGE = { since: "", until: "", cursor: "" };

function hasRange(): boolean {
  return Boolean(current("since") || current("until"));
}

function last(): string {
  return Object.hasOwn(PERIODS, current("last")) && !hasRange() ? current("last") : "";
}

/** As the API takes it. */
export function period(): Record<string, string> {
  return last()
    ? { since: new Date(Date.now() - Number.parseInt(last(), 10) * HOUR_MS).toISOString() }
    : given("since", "until");
}

export function periodFilter() {
  return choiceFilter(
    "Period",
    "last",
    hasRange() ? { ...PERIODS, range: "The chosen range" } : PERIODS,
    hasRange() ? "range" : last(),
    (event) => setQuery({ ...NO_RANGE, last: (event.target as HTMLSelectElement).value }),
  );
}

/** Says which range applies, if one does. */
export function chosenRange() {
  const edge = (name: string, word: string) =>
    Number.isNaN(Date.parse(current(name))) ? nothing : html` ${word} ${moment(current(name))}`;
  return hasRange()
    ? html`<p class="range">
        Only${edge("since", "from")}${edge("until", "until")}.
        <a href=${withQuery({ ...NO_RANGE, last: "" })}>Show all times</a>
      </p>`
    : nothing;
}
