import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { openForm, textOf } from "../parts/dialog";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted, number } from "../parts/words";
import { FORMATS } from "./formats";
import { keyLink } from "./meaning";
import { type Job, type Summary, uploads } from "./uploads";

/** Takes captures that are dropped or chosen, and shows what each held. */
@customElement("rw-upload")
export class Upload extends View {
  @state() private dragging = false;
  private readonly redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    uploads.addEventListener("change", this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    uploads.removeEventListener("change", this.redraw);
  }

  override render() {
    return html`<div class="stack">
      <section class="panel drop ${this.dragging ? "over" : ""}"
        @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drop}>
        ${icon("upload")}
        <label>Drop pcap or pcapng files here, gzipped or not
          <input name="capture" type="file" multiple @change=${this.pick} />
        </label>
        <p class="hint">
          Each protocol error is matched to your elements. If a check then confirms a problem, the
          error shows as evidence in the incident.
        </p>
      </section>
      ${uploads.jobs.map(progressOf)}
    </div>`;
  }

  private readonly drag = (event: DragEvent): void => {
    event.preventDefault();
    this.dragging = event.type === "dragover";
  };

  private readonly drop = (event: DragEvent): void => {
    this.drag(event);
    this.add(event.dataTransfer?.files);
  };

  private readonly pick = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    this.add(input.files);
    input.value = "";
  };

  private add(files: FileList | null | undefined): void {
    for (const file of Array.from(files ?? [])) {
      uploads.add(file);
    }
  }
}

function progressOf(job: Job) {
  const { file, options, sent, summary, failure } = job;
  const underWay = html`<progress aria-label="Upload of ${file.name}" value=${sent < 1 ? sent : nothing}></progress>`;
  return html`<section class="panel uploaded">
    <header>
      <h2>${file.name}</h2>
      <span class="hint">${[counted(file.size, "byte"), ...options.map((pair) => pair.join(" "))].join(" · ")}</span>
      ${summary ? html`<button @click=${() => openRereading(job)}>Choose a port or dialect</button>` : nothing}
      ${summary || failure ? html`<button class="bare" title="Close" @click=${() => uploads.remove(job)}>${icon("cross")}</button>` : nothing}
    </header>
    <div class="body stack" role="status">
      ${failure ? html`<p class="failure">${failure}</p>` : summary ? outcome(summary) : underWay}
    </div>
  </section>`;
}

function outcome(summary: Summary) {
  const { frames, messages, malformed, warnings, errors, duplicates, keys, capture } = summary;
  const occurrences = (filters: Record<string, string>) =>
    `/errors?${new URLSearchParams({ ...(capture ? { capture } : {}), ...filters })}`;
  const found = counted(errors, "protocol error");
  return html`
    <p>
      <strong>${errors > 0 ? html`<a href=${occurrences({})}>${found}</a>` : found}</strong>
      in ${counted(messages, "message")}, from ${counted(frames, "frame")}.
      ${duplicates > 0 ? `Already known: ${number(duplicates)}.` : nothing}
      ${malformed > 0 ? `Malformed messages: ${number(malformed)}.` : nothing}
    </p>
    ${skippedFrames(summary)}
    ${warnings.map((warning) => html`<p class="caveat">${warning}</p>`)}
    ${keys.map(
      ({ key, name, count }) => html`<p class="row">
        ${keyLink(key)} ${name}
        <a href=${occurrences({ key })}>${counted(count, "occurrence")}</a>
      </p>`,
    )}
  `;
}

function skippedFrames({ skipped }: Summary) {
  const reasons = Object.entries(skipped);
  const total = reasons.reduce((sum, [, count]) => sum + count, 0);
  return total > 0
    ? html`<p class="caveat">
        ${counted(total, "frame")} gave no message:
        ${reasons.map(([reason, count]) => `${reason} (${number(count)})`).join(", ")}.
        ${skipped["other traffic"] ? "If a protocol runs on an unusual port, choose that port." : nothing}
      </p>`
    : nothing;
}

function openRereading(job: Job): void {
  openForm({
    title: `Read ${job.file.name} again`,
    action: "Read again",
    fields: html`<div class="fields">
        <label>Protocol and dialect
          <select name="format">
            ${Object.entries(FORMATS).map(([value, text]) => html`<option value=${value}>${text}</option>`)}
          </select>
        </label>
        <label>Its port, if not the usual one
          <input name="port" type="number" min="1" max="65535" />
        </label>
      </div>
      <p class="hint">Ports that you chose before stay. An error that is found again is not stored twice.</p>`,
    async submit(values) {
      const [protocol, dialect] = textOf(values, "format").split(" ");
      const port = textOf(values, "port");
      const options = job.options.filter(([name]) => name === "port");
      if (port) {
        options.push(["port", `${Number(port)}=${protocol}`]);
      }
      if (dialect) {
        options.push(["dialect", dialect]);
      }
      uploads.remove(job);
      uploads.add(job.file, options);
      return undefined;
    },
  });
}
