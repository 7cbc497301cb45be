import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { get } from "../api/client";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { classIcon, icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted } from "../parts/words";
import "./demo.css";

type Fault = keyof typeof VERBS;

interface DemoElement {
  name: string;
  class: string;
  fault: Fault | null;
  working: boolean;
}

interface Scenario {
  title: string;
  element: string;
  fault: Fault;
}

interface Demo {
  scenarios: Scenario[];
  elements: DemoElement[];
}

const VERBS = {
  broken: "break",
  congested: "congest",
  shut: "shut",
  "wrong-mtu": "shrink-mtu",
  filtered: "filter",
};

/** Breaks and mends the demo network. It shows the truth, which Rootward has to find out. */
@customElement("rw-demo-bar")
export class DemoBar extends View {
  @state() private showAll = false;
  private readonly demo = new Live(this, () => get<Demo>("/demo"));
  private readonly action = new Action(this);

  override render() {
    const { scenarios, elements } = this.demo.value ?? { scenarios: [], elements: [] };
    const unscripted = elements.filter(
      ({ name, fault }) =>
        fault && !scenarios.some((each) => each.element === name && each.fault === fault),
    );
    const down = elements.filter((element) => element.class === "service" && !element.working);
    return html`<section class="demo" aria-label="Demo network">
      <div class="row">
        <strong>${icon("bolt")} Demo network</strong>
        ${scenarios.map((scenario) => this.scenario(scenario, elements))}
        ${unscripted.map((element) => this.element(element))}
        <span class="muted tally">${counted(down.length, "service")} down</span>
        <button class="bare" aria-expanded=${this.showAll} @click=${this.toggleAll}>
          All elements
        </button>
      </div>
      ${
        this.showAll
          ? html`<div class="row all">${elements.map((element) => this.element(element))}</div>`
          : nothing
      }
      ${this.action.refusal()}
    </section>`;
  }

  private toggleAll(): void {
    this.showAll = !this.showAll;
  }

  private scenario({ title, element, fault }: Scenario, elements: DemoElement[]) {
    const faulty = elements.some((each) => each.name === element && each.fault === fault);
    return html`<button
      class=${faulty ? "faulty" : ""}
      title=${element}
      @click=${() => this.apply(element, faulty ? "mend" : VERBS[fault])}
    >
      ${faulty ? `Mend ${element}` : title}
    </button>`;
  }

  private element({ name, class: elementClass, fault, working }: DemoElement) {
    return html`<button
      class=${fault ? "faulty" : ""}
      @click=${() => this.apply(name, fault ? "mend" : "break")}
    >
      ${classIcon(elementClass)} ${fault ? "Mend" : "Break"} ${name}
      ${working || fault ? nothing : html`<span class="overdue">down</span>`}
    </button>`;
  }

  private apply(element: string, verb: string): void {
    void this.action.post(`/demo/elements/${encodeURIComponent(element)}/${verb}`);
  }
}
