/** The dialogs that change the catalog. */

import { html, nothing, render } from "lit";
import { live } from "lit/directives/live.js";
import { ApiError, send, upload } from "../api/client";
import { faultList, faultsOf } from "../network/faults";
import { inspect } from "../network/inventory-file";
import { openForm, textOf } from "../parts/dialog";
import { counted, number, TYPE_WORDS } from "../parts/words";
import { navigate } from "../shell/address";
import { conditions, worded } from "./filters";
import { catalogPath, NO_SUGGESTION } from "./meaning";
import { type Entry, SEVERITIES } from "./types";

const CONFLICT = 409;
/** The server's limits. */
const MOST_FAULTS = 100;
const LARGEST_FILE = 2 * 1024 * 1024;
const TEXTS = ["name", "explanation", "check", "source", "severity", "condition", "suggests"];

function choice(label: string, name: string, choices: Record<string, string>, chosen: string) {
  return html`<label>${label}
    <select name=${name}>
      ${Object.entries(choices).map(
        ([value, text]) =>
          html`<option value=${value} ?selected=${value === chosen}>${text}</option>`,
      )}
    </select>
  </label>`;
}

export async function openDefinition(entry?: Entry): Promise<void> {
  const old = entry?.origin === "operator" ? entry : undefined;
  const condition = old?.condition ?? "vendor-specific";
  const known = await conditions().catch(() => []);
  openForm({
    title: entry ? `Define ${entry.key}` : "Define a vendor's error",
    action: "Save",
    fields: html`
      ${
        entry
          ? nothing
          : html`<div class="fields narrow">
            <label>Enterprise <input name="enterprise" required placeholder="32473" /></label>
            <label>Sub-org <input name="suborg" required value="0" /></label>
            <label>Value <input name="value" required placeholder="0x1001" /></label>
          </div>`
      }
      <label>Name <input name="name" required .value=${old?.name ?? ""} /></label>
      <label>What it means <textarea name="explanation" rows="2" .value=${old?.explanation ?? ""}></textarea></label>
      <label>What to check <textarea name="check" rows="2" .value=${old?.check ?? ""}></textarea></label>
      <div class="fields">
        ${choice("Severity", "severity", worded(SEVERITIES), entry?.severity ?? "major")}
        ${choice("Condition", "condition", worded([...known, condition]), condition)}
        ${choice("Suggests", "suggests", { "": NO_SUGGESTION, ...TYPE_WORDS }, entry?.suggests ?? "")}
        ${choice("Passes by itself", "transient", { no: "No", yes: "It may" }, old?.transient ? "yes" : "no")}
      </div>
      <label>Where it is documented <input name="source" .value=${old?.source ?? ""} /></label>
      <div class="replacing"></div>
    `,
    async submit(values, form) {
      const key =
        entry?.key ??
        [
          "rsvp-user",
          ...["enterprise", "suborg", "value"].map((name) => textOf(values, name)),
        ].join("/");
      const given = TEXTS.map((name) => [name, textOf(values, name)]).filter(([, text]) => text);
      const replace = old !== undefined || values.get("replace") === key;
      const saved = await send<Entry>("PUT", `${catalogPath(key)}?replace=${replace}`, {
        ...Object.fromEntries(given),
        transient: values.get("transient") === "yes",
      }).catch((error) => {
        if (error instanceof ApiError && error.status === CONFLICT) {
          offerReplacing(form, key);
        }
        throw error;
      });
      navigate(`/errors${catalogPath(saved.key)}`);
      return undefined;
    },
  });
}

/** The box holds for this key alone, so that it cannot wipe another that is typed later. */
function offerReplacing(form: HTMLFormElement, key: string): void {
  render(
    html`<label class="choice">
      <input type="checkbox" name="replace" value=${key} .checked=${live(false)} />
      Replace the definition of ${key}
    </label>`,
    form.querySelector(".replacing") as HTMLElement,
  );
}

export function openOverride({ key, severity, suggests }: Entry): void {
  openForm({
    title: `Override ${key}`,
    action: "Save",
    fields: html`<div class="fields">
      ${choice("Severity", "severity", worded(SEVERITIES), severity)}
      ${choice("Suggests", "suggests", { none: NO_SUGGESTION, ...TYPE_WORDS }, suggests ?? "none")}
    </div>`,
    async submit(values) {
      // Sent only if changed, so that a whole code's values keep their own suggestions.
      const suggested = textOf(values, "suggests");
      await send("PUT", catalogPath(key), {
        severity: values.get("severity"),
        ...(suggested === (suggests ?? "none") ? {} : { suggests: suggested }),
      });
      return undefined;
    },
  });
}

export function openRemoval({ origin, inheritedFrom, ...entry }: Entry): void {
  const key = inheritedFrom ?? entry.key;
  const own = origin === "operator";
  openForm({
    title: own ? `Delete the definition of ${key}` : `Restore ${key}`,
    action: own ? "Delete" : "Restore",
    fields: html`
      ${inheritedFrom ? html`<p class="caveat">The override is that of the whole code. This restores every value of ${key} that has none of its own.</p>` : nothing}
      <p>Its occurrences stay, with the meaning that the key has without your change.</p>`,
    async submit() {
      await send("DELETE", catalogPath(key));
      return undefined;
    },
  });
}

interface Imported {
  added: number;
  changed: number;
  unchanged: number;
  ignoredColumns: string[];
  replaced?: { key: string; name: string }[];
}

export function openImport(): void {
  openForm({
    title: "Import vendors' errors",
    action: "Import",
    fields: html`
      <label>A CSV or YAML file <input name="file" type="file" required /></label>
      <p class="hint">It needs the columns enterprise, value and name. A file with a fault changes nothing.</p>
      <div class="import-faults"></div>
    `,
    async submit(values, form) {
      const file = values.get("file") as File;
      const place = form.querySelector(".import-faults") as HTMLElement;
      render(nothing, place);
      if (file.size > LARGEST_FILE) {
        throw new Error(`${file.name} is over the limit of 2 MiB. Import it in parts.`);
      }
      try {
        return imported(await upload<Imported>("/catalog/import", file, () => {}));
      } catch (error) {
        const faults = faultsOf(error);
        if (faults.length === 0) {
          throw error;
        }
        const { lines } = inspect(file.name, new Uint8Array(await file.arrayBuffer()));
        render(html`<div class="scroll" tabindex="0">${faultList(faults, lines)}</div>`, place);
        // A browser refuses to read a chosen file again once it has been edited.
        form.reset();
        const count = `${faults.length < MOST_FAULTS ? "" : "at least "}${counted(faults.length, "fault")}`;
        throw new Error(`${file.name} has ${count}, so nothing was saved.`);
      }
    },
  });
}

function imported({ added, changed, unchanged, ignoredColumns, replaced = [] }: Imported) {
  return html`
    <p>${number(added)} added, ${number(changed)} changed, ${number(unchanged)} unchanged.</p>
    ${ignoredColumns.length > 0 ? html`<p class="caveat">Columns not read: ${ignoredColumns.join(", ")}</p>` : nothing}
    ${
      replaced.length > 0
        ? html`<ul class="scroll" tabindex="0">${replaced.map(({ key, name }) => html`<li><code>${key}</code> was ${name}</li>`)}</ul>`
        : nothing
    }
  `;
}
