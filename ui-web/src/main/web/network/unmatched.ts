import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { send } from "../api/client";
import { may } from "../api/me";
import type { Alert, ProtocolError, Trap } from "../api/types";
import { type Columns, type Rows, rows, status, table } from "../gateways/table";
import { Action } from "../parts/action";
import { openForm } from "../parts/dialog";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { counted, number } from "../parts/words";
import { setQuery } from "../shell/address";
import { choiceFilter, Filtered, given, textFilter, unanswered } from "../shell/filters";
import { elementAddress } from "./elements";

const KINDS = { alert: "Alerts and log lines", trap: "Traps", error: "Protocol errors" };

interface Entry {
  id: string;
  kind: string;
  source?: string;
  subject: string;
  reason: string;
  count: number;
  lastSeenAt: string;
  nowMatches?: { domain: string; name: string } | null;
  alert: Alert | null;
  trap: Trap | null;
  error: ProtocolError | null;
}

interface Entries extends Rows<Entry> {
  /** A replica of an earlier release gives none. */
  total?: number;
  /** Those that were counted, which for a moment may not be those of the address. */
  filters: Record<string, string>;
}

async function load(): Promise<Entries> {
  const filters = given("kind", "q");
  return { ...(await rows<Entry>("/unmatched", filters, "cursor")), filters };
}

const COLUMNS: Columns<Entry> = {
  About: ({ subject }) => html`<p><code>${subject}</code></p>`,
  What: ({ kind, source, alert, trap, error }) =>
    html`${(alert ?? trap ?? error)?.name} <span class="muted">${source ?? kind}</span>`,
  "Why it matches nothing": ({ reason, nowMatches: found }) =>
    found
      ? html`${status("good", "Now matches")} <a href=${elementAddress(found.domain, found.name)}>${found.name}</a>`
      : html`<p>${reason}</p>`,
  Times: ({ count }) => count,
  "Last seen": ({ lastSeenAt }) => moment(lastSeenAt),
};

/** Alerts, traps and errors that named no element, and so show what the inventory lacks. */
@customElement("rw-unmatched")
export class Unmatched extends View {
  @state() private ticked: ReadonlySet<string> = new Set();
  private readonly action = new Action(this);
  private readonly page = new Filtered(this, load);

  override render() {
    const page = this.page.value;
    return html`<div class="stack">
      <div class="filters" role="search">
        ${textFilter("Search", "q", "A name or an address")} ${choiceFilter("Kind", "kind", KINDS)}
        ${typeof page === "object" && may("operator") ? this.dismissals(page) : nothing}
      </div>
      ${this.action.refusal()}
      ${typeof page === "object" ? this.list(page) : unanswered(page)}
    </div>`;
  }

  private list(page: Entries) {
    const filtered = Object.keys(given("kind", "q", "cursor")).length > 0;
    return table(
      `Alerts, traps and errors that matched no element${page.total ? `: ${number(page.total)}` : ""}`,
      page,
      filtered ? "Nothing matches." : "None. What is listed here shows what the inventory lacks.",
      may("operator")
        ? {
            Choose: ({ id, subject }) =>
              html`<input type="checkbox" aria-label="Choose ${subject}"
                .checked=${live(this.ticked.has(id))} @change=${() => this.toggle(id)} />`,
            ...COLUMNS,
            Action: ({ id }) => html`<button @click=${() => this.dismiss([id])}>Dismiss</button>`,
          }
        : COLUMNS,
    );
  }

  /** Only what is on the page counts as chosen, so that nothing goes unseen. */
  private dismissals({ items, total = 0, filters }: Entries) {
    const chosen = items.filter(({ id }) => this.ticked.has(id)).map(({ id }) => id);
    const matching = items.filter(({ nowMatches }) => nowMatches).map(({ id }) => id);
    const button = (ids: string[], words: string) =>
      ids.length > 0
        ? html`<button @click=${() => this.dismiss(ids)}>Dismiss ${number(ids.length)} ${words}</button>`
        : nothing;
    return html`<div class="push row">
      ${button(chosen, "chosen")} ${button(matching, "now matching")}
      ${total > 0 ? html`<button @click=${() => openDismissal(total, filters)}>Dismiss all ${number(total)}</button>` : nothing}
    </div>`;
  }

  private toggle(id: string): void {
    const ticked = new Set(this.ticked);
    this.ticked = ticked.delete(id) ? ticked : ticked.add(id);
  }

  private dismiss(ids: string[]): Promise<void> {
    return this.action.run(async () => {
      await send("POST", "/unmatched/dismiss", { ids });
      // An entry that comes back has the same id.
      this.ticked = new Set([...this.ticked].filter((id) => !ids.includes(id)));
    });
  }
}

function openDismissal(total: number, filters: Record<string, string>): void {
  openForm({
    title: `Dismiss ${counted(total, "entry")}?`,
    action: "Dismiss",
    fields: html`<p>This takes all that pass the filters, on every page. An entry comes back with
      the next message that names its subject.</p>`,
    async submit() {
      await send("POST", "/unmatched/dismiss", { all: true, ...filters });
      setQuery({ cursor: "" });
      return undefined;
    },
  });
}
