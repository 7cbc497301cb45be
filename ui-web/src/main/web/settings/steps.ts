import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { openAdding, openTest } from "../gateways/connector-form";
import { nameOf, receiverState } from "../gateways/receiver";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted } from "../parts/words";
import "./settings.css";
import { loadSetup, type Setup, STEPS } from "./setup";

/** Leads an administrator from an empty installation to one that can page somebody. */
@customElement("rw-first-steps")
export class FirstSteps extends View {
  private readonly setup = new Live(this, loadSetup);

  override render() {
    const setup = this.setup.value;
    if (!setup) {
      return html`<p class="muted" role="status">Loading…</p>`;
    }
    const next = setup.done.indexOf(false);
    return html`<section class="panel steps">
      <header><h2>${next < 0 ? "Rootward is set up" : "Set Rootward up in three steps"}</h2></header>
      <ol>
        ${[network, connectors, tests].map(
          (
            step,
            at,
          ) => html`<li class=${setup.done[at] ? "good" : ""} aria-current=${at === next ? "step" : nothing}>
            <span class="mark">${setup.done[at] ? html`${icon("done")}<span class="unseen">Done:</span>` : at + 1}</span>
            <div class="stack"><h3>${STEPS[at]}</h3>${step(setup, at === next ? "primary" : "")}</div>
          </li>`,
        )}
      </ol>
    </section>`;
  }
}

function network({ inventories }: Setup, emphasis: string) {
  const elements = inventories.reduce((sum, inventory) => sum + inventory.elements, 0);
  return html`
    <p class="muted">${
      inventories.length > 0
        ? `Rootward knows ${counted(elements, "element")} in ${counted(inventories.length, "domain")}.`
        : html`Give Rootward one router's address, and it finds the other routers, their links and
            their sessions. To look around in an invented network first, start it with
            <code class="nowrap">./rootward up --demo</code>.`
    }</p>
    <p class="row">
      <a class="button ${emphasis}" href="/settings/discovery">Discover the network</a>
      <a class="button" href="/settings/domains">${icon("upload")}Upload an inventory</a>
    </p>`;
}

function connectors({ receivers }: Setup, emphasis: string) {
  return html`
    <p class="muted">${
      receivers.length > 0
        ? html`Incidents go to <a href="/settings/connectors">${counted(receivers.length, "connector")}</a>.`
        : "Mail, a chat, a pager or a ticket system. Without one, an incident shows only here."
    }</p>
    <p><button class=${emphasis} @click=${openAdding}>Add a connector</button></p>`;
}

function tests({ receivers }: Setup, emphasis: string) {
  return html`
    <p class="muted">A made-up incident shows that a page arrives, before a real one needs to.</p>
    ${receivers.map(
      (receiver) => html`<div class="row">
        <button class=${emphasis} @click=${() => openTest(receiver)}>Test ${nameOf(receiver)}</button>
        ${receiverState(receiver)}
        <span class="hint">${receiver.lastError}</span>
      </div>`,
    )}`;
}
