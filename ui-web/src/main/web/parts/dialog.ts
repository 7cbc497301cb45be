import { html, render, type TemplateResult } from "lit";
import { messageOf } from "../api/client";
import { refreshAll } from "../live/live";
import { failureNote } from "./failure";
import { currentPress } from "./presses";

export interface Form {
  title: string;
  fields: TemplateResult;
  action: string;
  /** Does the work. If it returns something, the dialog stays open to show it. */
  submit(values: FormData, form: HTMLFormElement): Promise<TemplateResult | undefined>;
}

/** Asks for a few values in a modal dialog. A refusal is shown there, and what was typed stays. */
export function openForm(form: Form): void {
  const dialog = document.createElement("dialog");
  dialog.setAttribute("aria-labelledby", "dialog-title");
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", ignoreRepeat, { capture: true });
  dialog.addEventListener("input", () => refused && ask(""));
  dialog.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a:not([target])")) {
      close();
    }
  });
  const close = () => dialog.close();
  const title = html`<h2 id="dialog-title">${form.title}</h2>`;
  let busy = false;
  let refused = false;

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) {
      return;
    }
    const element = event.target as HTMLFormElement;
    busy = true;
    ask("");
    try {
      const outcome = await form.submit(new FormData(element), element);
      void refreshAll();
      if (outcome) {
        tell(outcome);
      } else {
        close();
      }
    } catch (error) {
      busy = false;
      ask(messageOf(error));
    }
  }

  function ask(failure: string): void {
    refused = failure !== "";
    render(
      html`<form @submit=${submit}>
        ${title} ${form.fields}
        ${failureNote(failure, () => ask(""))}
        <footer>
          <button type="button" @click=${close}>Cancel</button>
          <button type="submit" class="primary" aria-disabled=${busy}>${form.action}</button>
        </footer>
      </form>`,
      dialog,
    );
  }

  function tell(outcome: TemplateResult): void {
    render(
      html`<form method="dialog">
        ${title}
        <div class="outcome" role="status">${outcome}</div>
        <footer><button class="primary">Close</button></footer>
      </form>`,
      dialog,
    );
    dialog.querySelector("button")?.focus();
  }

  ask("");
  document.body.append(dialog);
  dialog.showModal();
}

/** A dialog lies outside the page, so it would stay open over the sign-in form. */
export function closeDialogs(): void {
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.close();
  }
}

/** The second half of a double click must not confirm, or close, what the first half opened. */
function ignoreRepeat(event: Event): void {
  const { button, repeat } = currentPress();
  if (button && repeat) {
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The trimmed text of a field. */
export function textOf(values: FormData, name: string): string {
  return String(values.get(name) ?? "").trim();
}
