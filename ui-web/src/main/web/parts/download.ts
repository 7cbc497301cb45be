import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { fetchFile } from "../api/client";
import { Action } from "./action";
import { icon } from "./icons";
import { View } from "./view";

/** Saves an answer of the API as a file. A plain link could not carry the token. */
@customElement("rw-download")
export class Download extends View {
  @property() path = "";
  @property() file = "";
  @property() type = "text/csv";
  @property() label = "CSV";
  private readonly action = new Action(this);

  private async save(): Promise<void> {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await fetchFile(this.path, this.type));
    link.download = this.file;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  override render() {
    return html`<button class="bare" title="Download ${this.file}" @click=${() => this.action.run(() => this.save())}>
        ${icon("download")}${this.label}
      </button>
      ${this.action.refusal()}`;
  }
}
