import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import UPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { View } from "../parts/view";
import { navigate, withQuery } from "../shell/address";
import { stacked } from "./buckets";
import { type Counts, SEVERITIES } from "./types";

const DARK = matchMedia("(prefers-color-scheme: dark)");
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });

/** Columns over time. Dragging across them narrows the page's period. */
@customElement("rw-chart")
export class Chart extends View {
  @property({ attribute: false }) counts: Counts | undefined;
  private plot: UPlot | undefined;
  private readonly redraw = (): void => this.requestUpdate();
  private readonly size = new ResizeObserver(this.redraw);
  private readonly theme = new MutationObserver(this.redraw);

  override connectedCallback(): void {
    super.connectedCallback();
    this.size.observe(this);
    this.theme.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    DARK.addEventListener("change", this.redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.size.disconnect();
    this.theme.disconnect();
    DARK.removeEventListener("change", this.redraw);
    this.plot?.destroy();
  }

  override render() {
    return html`
      <div class="plot" role="img" aria-label="Errors over time, by severity"></div>
      <p class="hint">Each column is ${this.counts?.interval}. Drag across columns to look closer.</p>
    `;
  }

  override updated(): void {
    const box = this.querySelector<HTMLElement>(".plot");
    if (!box || !this.counts) {
      return;
    }
    const { step, times, tops } = stacked(this.counts);
    const axis = {
      stroke: colour(box, "muted"),
      font: `12px ${getComputedStyle(box).fontFamily}`,
      ticks: { show: false },
    };
    this.plot?.destroy();
    // The tallest stack is drawn first, and the graver ones over it.
    this.plot = new UPlot(
      {
        width: box.clientWidth,
        height: box.clientHeight,
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { setScale: false } },
        scales: { y: { range: (_plot, _least, most) => [0, Math.max(most, 2)] } },
        axes: [
          { ...axis, grid: { show: false }, space: 110, values: (_plot, ticks) => labels(ticks) },
          {
            ...axis,
            grid: { stroke: colour(box, "edge"), width: 1 },
            incrs: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((power) =>
              [1, 2, 5].map((n) => n * 10 ** power),
            ),
          },
        ],
        series: [
          {},
          ...[...SEVERITIES].reverse().map((severity) => ({
            fill: colour(box, severity),
            width: 0,
            points: { show: false },
            paths: UPlot.paths.bars?.({ align: 1, size: [0.85] }) ?? (() => null),
          })),
        ],
        hooks: { setSelect: [(plot) => narrow(plot, step)] },
      },
      [times, ...tops.reverse()],
      box,
    );
  }
}

/** A canvas cannot read a variable, or choose between light and dark. */
function colour(box: HTMLElement, name: string): string {
  box.style.color = `var(--${name}, var(--muted))`;
  return getComputedStyle(box).color;
}

function labels(ticks: number[]): string[] {
  const days = ticks.map((tick) => DAY.format(tick * 1000));
  return ticks.map((tick, index) =>
    days[index] === days[index - 1]
      ? TIME.format(tick * 1000)
      : `${TIME.format(tick * 1000)}\n${days[index]}`,
  );
}

function narrow(plot: UPlot, step: number): void {
  const { left, width } = plot.select;
  const edge = (position: number, round: (buckets: number) => number) =>
    new Date(round(plot.posToVal(position, "x") / step) * step * 1000).toISOString();
  if (width > 0) {
    const [since, until] = [edge(left, Math.floor), edge(left + width, Math.ceil)];
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    navigate(withQuery({ since, until, last: "", cursor: "" }));
  }
}
