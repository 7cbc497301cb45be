/** The filters of the first screen. Each is a query parameter. */

import { html, nothing, type TemplateResult } from "lit";
import type { Incident } from "../api/types";
import { choice } from "../parts/choice";
import { setQuery } from "../shell/address";

export interface Site {
  site: string;
  incidents: string[];
}

const LABELS = { domain: "Domain", site: "Site", severity: "Severity", owner: "Owner" };
const NAMES = Object.keys(LABELS) as (keyof typeof LABELS)[];
const NOBODY = "(nobody)";

export class Filters {
  private readonly wanted: URLSearchParams;

  constructor(
    search: string,
    private readonly sites: Site[],
  ) {
    this.wanted = new URLSearchParams(search);
  }

  get active(): boolean {
    return NAMES.some((name) => this.wanted.get(name));
  }

  readonly matches = (incident: Incident): boolean => {
    const values = this.valuesOf(incident);
    return NAMES.every((name) => {
      const wanted = this.wanted.get(name);
      return !wanted || values[name].includes(wanted);
    });
  };

  /** It offers what the open incidents have, and what is chosen. */
  render(open: Incident[]): TemplateResult {
    const values = open.map((incident) => this.valuesOf(incident));
    const clear = () => setQuery(Object.fromEntries(NAMES.map((name) => [name, ""])));
    return html`${NAMES.map((name) => {
      const current = this.wanted.get(name) ?? "";
      const offered = [...values.flatMap((each) => each[name]), current].filter(Boolean).sort();
      const options = { "": "All", ...Object.fromEntries(offered.map((value) => [value, value])) };
      return offered.length > 0
        ? choice(LABELS[name], options, current, (value) => setQuery({ [name]: value }))
        : nothing;
    })}
    ${this.active ? html`<button class="bare" @click=${clear}>Clear filters</button>` : nothing}`;
  }

  private valuesOf({ id, domain, severity, owner }: Incident) {
    return {
      domain: [domain],
      site: this.sites.filter(({ incidents }) => incidents.includes(id)).map(({ site }) => site),
      severity: [severity as string],
      owner: [owner ?? NOBODY],
    };
  }
}
