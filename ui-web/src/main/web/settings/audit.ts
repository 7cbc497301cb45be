import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { rows, status, table } from "../gateways/table";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { withQuery } from "../shell/address";
import { Filtered, given, textFilter, unanswered } from "../shell/filters";
import { period, periodFilter } from "../shell/period";

interface AuditEntry {
  time: string;
  name: string;
  role: string;
  action: string;
  status: number;
  source: string;
}

/** Who changed what, and what was refused. */
@customElement("rw-audit")
export class Audit extends View {
  private readonly entries = new Filtered(this, () =>
    rows<AuditEntry>("/audit", { ...given("name"), ...period() }, "cursor"),
  );

  override render() {
    const page = this.entries.value;
    return html`<div class="stack">
      <div class="filters" role="search">
        ${textFilter("Who", "name", "The whole name")} ${periodFilter()}
      </div>
      ${
        typeof page === "object"
          ? table("Changes, the latest first", page, "There are none.", {
              Time: ({ time }) => moment(time),
              Who: ({ name }) => html`<a href=${withQuery({ name, cursor: "" })}>${name}</a>`,
              Outcome: outcomeOf,
              Request: ({ action }) => html`<p><code>${action}</code></p>`,
              Role: ({ role }) => role,
              From: ({ source }) => source,
            })
          : unanswered(page)
      }
    </div>`;
  }
}

function outcomeOf({ status: code }: AuditEntry) {
  if (code === 0) {
    return status("off", "Left before the answer");
  }
  if (code < 400) {
    return status("good", "Done");
  }
  if (code === 401 || code === 403) {
    return status("critical", `Not allowed (${code})`);
  }
  return code < 500 ? status("major", `Refused (${code})`) : status("critical", `Failed (${code})`);
}
