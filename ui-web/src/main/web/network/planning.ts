/** The form that plans a maintenance window. */

import { html, render } from "lit";
import { messageOf, send } from "../api/client";
import { elementFields, type Target, targetOf } from "../intake/element-fields";
import { openForm, textOf } from "../parts/dialog";
import { failureNote } from "../parts/failure";
import { localInput } from "../parts/local-time";
import { whileBusy } from "../parts/presses";
import { type Plan, planDetails } from "./plans";

const USUAL_LENGTH_MS = 2 * 3_600_000;
const BY_RULE = "rule";

export const REPEAT_WORDS: Record<string, string> = {
  "FREQ=DAILY": "Every day",
  "FREQ=WEEKLY": "Every week",
  "FREQ=WEEKLY;INTERVAL=2": "Every two weeks",
  "FREQ=MONTHLY": "Every month",
};

export function openPlanning(target?: Target): void {
  /** The warnings that the operator has been shown. */
  let shown = "";

  async function preview(form: HTMLFormElement): Promise<Plan> {
    const place = form.querySelector(".preview") as HTMLElement;
    render(undefined, place);
    const plan = await send<Plan>("POST", "/maintenance?dryRun=true", requestOf(form));
    render(planDetails(plan), place);
    place.scrollIntoView({ block: "nearest" });
    // A warning's time moves on for a window that begins now.
    shown = plan.warnings
      .map(({ window, incident, elements }) => [window, incident, elements])
      .join();
    return plan;
  }

  function check(event: Event): void {
    const form = (event.target as HTMLButtonElement).form as HTMLFormElement;
    const place = form.querySelector(".preview") as HTMLElement;
    const refuse = (error: unknown) =>
      render(
        failureNote(messageOf(error), () => render(undefined, place)),
        place,
      );
    void whileBusy(() => preview(form).catch(refuse));
  }

  openForm({
    title: "Plan maintenance",
    action: "Plan",
    fields: html`
      ${elementFields(target, { required: false })}
      <div class="fields">
        <label>More elements
          <textarea name="more" rows="1" placeholder="One on each line"></textarea>
        </label>
        <label>A whole site <input name="site" autocomplete="off" /></label>
      </div>
      ${timeFields()}
      <label>Reason <input name="reason" maxlength="1000" autocomplete="off" /></label>
      <div><button type="button" @click=${check}>Show what goes down</button></div>
      <div class="preview outcome" role="status"></div>
    `,
    async submit(_values, form) {
      const before = shown;
      const { warnings } = await preview(form);
      if (warnings.length > 0 && shown !== before) {
        throw new Error("Not planned yet. Read the warning, and press Plan again to go ahead.");
      }
      await send("POST", "/maintenance", requestOf(form));
      return undefined;
    },
  });
}

function timeFields() {
  const showRule = (event: Event) => {
    const { form, value } = event.target as HTMLSelectElement;
    const rule = form?.elements.namedItem("rule") as HTMLInputElement;
    rule.required = value === BY_RULE;
    rule.closest("div")?.toggleAttribute("hidden", !rule.required);
  };
  return html`<div class="fields">
      <label>From (now, if empty) <input name="start" type="datetime-local" /></label>
      <label>Until
        <input name="end" type="datetime-local" required value=${localInput(Date.now() + USUAL_LENGTH_MS)} />
      </label>
      <label>Time zone
        <input name="timeZone" required list="zones" autocomplete="off"
          value=${Intl.DateTimeFormat().resolvedOptions().timeZone} />
      </label>
      <label>Repeat
        <select name="repeat" @change=${showRule}>
          <option value="">Never</option>
          ${Object.entries(REPEAT_WORDS).map(([rule, words]) => html`<option value=${rule}>${words}</option>`)}
          <option value=${BY_RULE}>By a rule</option>
        </select>
      </label>
    </div>
    <div hidden>
      <label>iCalendar RRULE
        <input name="rule" autocomplete="off" placeholder="FREQ=MONTHLY;BYDAY=1SU;COUNT=6" />
      </label>
    </div>
    <datalist id="zones">
      ${["UTC", ...Intl.supportedValuesOf("timeZone")].map((zone) => html`<option value=${zone}></option>`)}
    </datalist>`;
}

/** The times go as they were typed, so that the API refuses one that the clocks skip or repeat. */
function requestOf(form: HTMLFormElement): object {
  const values = new FormData(form);
  const text = (name: string) => textOf(values, name);
  return {
    ...targetOf(values),
    elements: text("more")
      .split("\n")
      .map((name) => name.trim())
      .filter(Boolean),
    site: text("site"),
    start: text("start"),
    end: text("end"),
    timeZone: text("timeZone"),
    repeat: text("repeat") === BY_RULE ? text("rule") : text("repeat"),
    reason: text("reason"),
  };
}
