import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { get, list } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { Failure } from "../parts/failure";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import "../parts/download";
import { inventoryPath, review } from "./inventory-change";
import {
  type Counts,
  countsInWords,
  differenceView,
  type ImportReport,
} from "./inventory-difference";

/** Of a version that an earlier release wrote, only the time is known. */
interface Version {
  version: number;
  time: string;
  author?: string | null;
  action?: string | null;
  restoredFrom?: number | null;
  changes?: Counts | null;
}

const ACTION_WORDS: Record<string, string> = {
  put: "Uploaded",
  load: "Loaded at start",
  import: "Imported",
  restore: "Restored version",
  delete: "Deleted the domain",
};

/** Who changed what in one domain's inventory, and the way back. */
@customElement("rw-inventory-versions")
export class InventoryVersions extends View {
  @property() domain = "";
  @state() private opened: ImportReport | undefined;
  @state() private busy = false;
  private readonly failure = new Failure(this);
  private readonly versions = new Live(
    this,
    () => list<Version>(`${inventoryPath(this.domain)}/versions`),
    { mayBeMissing: true },
  );

  override render() {
    const versions = this.versions.value ?? [];
    return html`
      <header>
        <h2>Versions of ${this.domain}</h2>
        <a class="button bare push" href=${location.pathname}>${icon("back")}All domains</a>
      </header>
      ${this.failure.render()}
      ${
        this.versions.missing
          ? html`<p class="body">No inventory has the domain ${this.domain}.</p>`
          : html`<div class="scroll" tabindex="0"><table>
              <thead><tr>
                <th>Version</th><th>When</th><th>Who</th><th>What</th>
                <th><span class="unseen">Actions</span></th>
              </tr></thead>
              <tbody>${versions.map((each, index) => this.row(each, index === 0))}</tbody>
            </table></div>`
      }
    `;
  }

  private row(listed: Version, latest: boolean): TemplateResult {
    const { version, time, author, action, restoredFrom, changes } = listed;
    const hasFile = action !== "delete";
    const route = `/versions/${version}`;
    const opened = this.opened?.version === version ? this.opened : undefined;
    const title = `Restore version ${version} of ${this.domain}`;
    const restore = () =>
      this.attempt(() => review({ title, domain: this.domain, route: `${route}/restore` }));
    return html`<tr>
      <td>${version} ${latest && hasFile ? html`<span class="status good">In force</span>` : nothing}</td>
      <td>${moment(time)}</td>
      <td>${author ?? html`<span class="muted">Not recorded</span>`}</td>
      <td>
        ${action ? (ACTION_WORDS[action] ?? action) : nothing} ${restoredFrom ?? nothing}
        ${changes ? html`<p class="muted">${countsInWords(changes)}</p>` : nothing}
      </td>
      <td><div class="row-actions">
        ${changes ? html`<button class="bare" aria-expanded=${Boolean(opened)} @click=${() => this.toggle(version)}>Difference</button>` : nothing}
        ${
          hasFile
            ? html`<rw-download path="${inventoryPath(this.domain)}${route}" file="${this.domain}-${version}.yaml"
                type="application/yaml" label="YAML"></rw-download>`
            : nothing
        }
        ${hasFile && !latest && may("administrator") ? html`<button class="bare" aria-disabled=${this.busy} @click=${restore}>Restore</button>` : nothing}
      </div></td>
    </tr>
    ${opened ? html`<tr><td></td><td colspan="4">${differenceView(opened)}</td></tr>` : nothing}`;
  }

  private toggle(version: number): Promise<void> {
    return this.attempt(async () => {
      const path = `${inventoryPath(this.domain)}/versions/${version}/difference`;
      this.opened = this.opened?.version === version ? undefined : await get<ImportReport>(path);
    });
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    if (this.busy) {
      return;
    }
    this.busy = true;
    this.failure.clear();
    try {
      await work();
    } catch (error) {
      this.failure.show(error);
    }
    this.busy = false;
  }
}
