import { html } from "lit";
import { send } from "../api/client";
import { may } from "../api/me";
import { openForm, textOf } from "../parts/dialog";
import { elementFields, type Target, targetOf } from "./element-fields";
import type { TestRequest } from "./results";
import "./results";

export function openReport(target?: Target): void {
  openForm({
    title: "Report a problem",
    action: "Report",
    fields: html`
      ${elementFields(target)}
      <label>Symptom
        <select name="type">
          <option value="lowH">It is down or degraded (lowH)</option>
          <option value="highU">It is congested (highU)</option>
        </select>
      </label>
    `,
    async submit(values) {
      const report = { ...targetOf(values), type: textOf(values, "type") };
      if (!may("operator")) {
        await send("POST", "/hypotheses", report);
        return html`<p>Reported. This token may not read the result of testing <strong>${report.element}</strong>.</p>`;
      }
      const request = await send<TestRequest>("POST", "/tests", report);
      return html`<rw-report-result .request=${request} .type=${report.type}></rw-report-result>`;
    },
  });
}
