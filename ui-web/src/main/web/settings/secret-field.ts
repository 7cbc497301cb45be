import { html } from "lit";

/** Shows a secret once, selected for copying when it gets the focus. */
export function secretField(label: string, secret: string) {
  const select = (event: Event) => (event.target as HTMLInputElement).select();
  return html`<label>${label} <input readonly .value=${secret} @focus=${select} /></label>`;
}
