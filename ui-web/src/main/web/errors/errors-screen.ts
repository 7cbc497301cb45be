import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { may } from "../api/me";
import { Screen, setTitle, tabs } from "../parts/screen";
import "./catalog";
import "./entry";
import "./errors.css";
import "./occurrence";
import "./occurrences";
import "./paste";
import "./upload";

@customElement("errors-screen")
export class ErrorsScreen extends Screen {
  override render() {
    const [view = "", ...more] = this.rest.split("/");
    const item = more.join("/");
    const labels = {
      "": "Occurrences",
      catalog: "Catalog",
      decode: "Paste hex",
      ...(may("reporter") ? { upload: "Upload a capture" } : {}),
    };
    setTitle("Errors");
    return html`
      <header class="page-head">
        <h1>Errors</h1>
        ${tabs("/errors", labels, view in labels ? view : "")}
      </header>
      ${keyed(this.rest, this.view(view in labels ? view : "", item))}
    `;
  }

  private view(view: string, item: string) {
    switch (view) {
      case "catalog":
        return item ? html`<rw-entry .path=${item}></rw-entry>` : html`<rw-catalog></rw-catalog>`;
      case "decode":
        return html`<rw-paste></rw-paste>`;
      case "upload":
        return html`<rw-upload></rw-upload>`;
      default:
        return item
          ? html`<rw-occurrence .path=${item}></rw-occurrence>`
          : html`<rw-occurrences></rw-occurrences>`;
    }
  }
}
