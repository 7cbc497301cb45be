import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { ApiError } from "../api/client";
import type { InventorySummary } from "../api/types";
import { textOf } from "../parts/dialog";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted } from "../parts/words";
import { refusedFile } from "./faults";
import { type Proposal, review } from "./inventory-change";
import { differenceSummary } from "./inventory-difference";
import { type InventoryFile, inspect } from "./inventory-file";

/** The server's limit. A browser that is still sending would not show its refusal. */
const LARGEST_FILE = 32 * 1024 * 1024;

/** Loads an inventory file once its difference has been seen, and shows each fault of a refused one beside its line. */
@customElement("rw-inventory-upload")
export class InventoryUpload extends View {
  @property({ attribute: false }) inventories: InventorySummary[] = [];
  /** A copy, since a browser refuses to read a chosen file again once it has been edited. */
  @state() private chosen: (InventoryFile & { file: File }) | undefined;
  @state() private domain = "";
  @state() private busy = false;
  @state() private outcome: TemplateResult | undefined;

  override render() {
    return html`
      <header><h2>Upload an inventory</h2></header>
      <form class="body stack" @submit=${this.submit}>
        <label>YAML or JSON, which replaces a domain; GraphML or CSV, which is merged into one
          <input name="file" type="file" @change=${this.choose} />
        </label>
        ${this.chosen ? this.destination(this.chosen) : nothing}
        ${this.outcome}
      </form>
    `;
  }

  private destination({ merged }: InventoryFile) {
    const present = this.inventories.find(
      ({ domain }) => domain === this.domain.trim().toLowerCase(),
    );
    return html`
      <div class="fields">
        <label>Domain
          <input name="domain" required placeholder="north.example" .value=${this.domain} @input=${this.typed} />
        </label>
        ${merged ? html`<label>Router that checks run from <input name="vantage" placeholder="Optional" /></label>` : nothing}
      </div>
      ${
        present && !merged
          ? html`<p class="caveat">This replaces the ${counted(present.elements, "element")} of ${present.domain}.</p>`
          : nothing
      }
      <p><button class="primary" aria-disabled=${this.busy}>${icon("upload")}Upload and compare</button></p>
    `;
  }

  private typed(event: InputEvent): void {
    this.domain = (event.target as HTMLInputElement).value;
  }

  private async choose(event: Event): Promise<void> {
    const file = (event.target as HTMLInputElement).files?.[0];
    this.chosen = undefined;
    this.outcome = undefined;
    try {
      if (file && file.size > LARGEST_FILE) {
        throw new Error(`${file.name} is over the limit of 32 MiB.`);
      }
      if (file) {
        const bytes = new Uint8Array(await file.arrayBuffer());
        this.chosen = { ...inspect(file.name, bytes), file: new File([bytes], file.name) };
        this.domain = this.chosen.domain || this.domain;
      }
    } catch (error) {
      this.outcome = refusedFile(error, [], this.close);
    }
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const chosen = this.chosen;
    if (!chosen || this.busy) {
      return;
    }
    const domain = this.domain.trim().toLowerCase();
    this.busy = true;
    try {
      this.outcome = undefined;
      await review(proposal(chosen, domain, textOf(new FormData(form), "vantage")), (report) => {
        this.outcome = html`<div class="stack" role="status">
          <p><span class="status good">${icon("done")}Loaded.</span> ${domain}: ${differenceSummary(report)}.</p>
          <a href="/network?domain=${encodeURIComponent(domain)}">See its map</a>
        </div>`;
        this.forget(form);
      });
    } catch (error) {
      this.outcome = refusedFile(error, chosen.lines, this.close);
      // Only an emptied field tells us when the same file, corrected, is chosen again.
      if (error instanceof ApiError && error.faults.some(({ line }) => line)) {
        this.forget(form);
      }
    }
    this.busy = false;
  }

  private readonly close = (): void => {
    this.outcome = undefined;
  };

  private forget(form: HTMLFormElement): void {
    form.reset();
    this.chosen = undefined;
  }
}

function proposal(
  { file, merged }: InventoryFile & { file: File },
  domain: string,
  vantage: string,
): Proposal {
  const title = `${merged ? "Import" : "Load"} ${file.name} into ${domain}`;
  return merged
    ? { title, domain, route: "/import", file, query: vantage ? { vantage } : {} }
    : { title, domain, route: "", file, method: "PUT" };
}
