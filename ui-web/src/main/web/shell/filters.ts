/** Filters that live in the address, and the requests that they make. */

import { html, type ReactiveControllerHost } from "lit";
import { live } from "lit/directives/live.js";
import { ApiError } from "../api/client";
import { Live } from "../live/live";
import { address, setQuery } from "./address";

const TYPING_MS = 300;
let typing: number | undefined;

/** A query parameter, or "". */
export function current(name: string): string {
  return new URLSearchParams(location.search).get(name) ?? "";
}

/** Those of these query parameters that are given. */
export function given(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.filter(current).map((name) => [name, current(name)]));
}

/** An answer that depends on the address's query, and is loaded again when that changes. */
export class Filtered<T> extends Live<T | string> {
  private path = "";

  constructor(
    private readonly view: ReactiveControllerHost,
    load: () => Promise<T>,
  ) {
    super(view, () => orRefusal(load()));
  }

  override hostConnected(): void {
    this.path = location.pathname;
    address.addEventListener("navigate", this.navigated);
    super.hostConnected();
  }

  override hostDisconnected(): void {
    address.removeEventListener("navigate", this.navigated);
    super.hostDisconnected();
  }

  private readonly navigated = (): void => {
    if (location.pathname === this.path) {
      this.view.requestUpdate();
      void this.refresh();
    }
  };
}

export function textFilter(label: string, name: string, placeholder: string) {
  const typed = (event: Event) => {
    const input = event.target as HTMLInputElement;
    clearTimeout(typing);
    typing = window.setTimeout(() => {
      if (input.isConnected) {
        setQuery({ [name]: input.value, cursor: "" });
      }
    }, TYPING_MS);
  };
  return html`<label>${label}
    <input type="search" name=${name} placeholder=${placeholder} .value=${current(name)}
      @input=${typed} @change=${choose} />
  </label>`;
}

/** A value that the address has and `choices` lacks is listed too, so that no filter is hidden. */
export function choiceFilter(
  label: string,
  name: string,
  choices: Record<string, string>,
  chosen = current(name),
  change = choose,
) {
  const options: Record<string, string> = { "": "All", ...choices };
  return html`<label>${label}
    <select name=${name} @change=${change}>
      ${Object.entries(
        Object.hasOwn(options, chosen) ? options : { ...options, [chosen]: chosen },
      ).map(
        ([value, text]) =>
          html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

function choose(event: Event): void {
  // Left to fire, it would take a page that was opened meanwhile back to the first.
  clearTimeout(typing);
  const { name, value } = event.target as HTMLInputElement;
  setQuery({ [name]: value, cursor: "" });
}

/** A wrong filter is the user's to mend, and no sign of a lost connection. */
export async function orRefusal<T>(request: Promise<T>): Promise<T | string> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError && (error.status === 400 || error.status === 404)) {
      return error.message;
    }
    throw error;
  }
}

/** What to show in place of an answer that has not come, or was refused. */
export function unanswered(refusal: string | undefined) {
  return refusal === undefined
    ? html`<p class="muted" role="status">Loading…</p>`
    : html`<p class="failure" role="alert">${refusal}</p>`;
}
