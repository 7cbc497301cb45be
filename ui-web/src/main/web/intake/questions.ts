import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { get, list } from "../api/client";
import { may } from "../api/me";
import type { Problem, Question } from "../api/types";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { counted, TYPE_WORDS } from "../parts/words";
import "./intake.css";

const ANSWERS = { yes: "Yes", no: "No", unknown: "Cannot tell" };
const MOST_OPEN = 1;
const ANSWER_SHOWN_MS = 6_000;

/** One that is over keeps its place for a moment, so that no other slides under the pointer. */
interface Card extends Question {
  over?: { outcome: string; at: number };
}

/** The checks that wait for a person. They hold up a diagnosis, so they top every screen. */
@customElement("rw-questions")
export class Questions extends View {
  private readonly cards: Live<Card[]> = new Live(this, () => load(this.cards.value ?? []));
  private readonly action = new Action(this);

  override render() {
    const cards = this.cards.value ?? [];
    const folded = cards.slice(MOST_OPEN);
    const domains = [...new Set(folded.map(({ domain }) => domain))];
    return html`
      ${this.list(cards.slice(0, MOST_OPEN))}
      ${
        folded.length > 0
          ? html`<details class="more-questions">
              <summary>
                ${counted(folded.length, "more question")} in
                ${domains.length > 3 ? counted(domains.length, "domain") : domains.join(", ")}
              </summary>
              <div tabindex="0" role="group" aria-label="More questions">${this.list(folded)}</div>
            </details>`
          : nothing
      }
      ${this.action.refusal()}`;
  }

  private list(cards: Card[]) {
    return repeat(
      cards,
      ({ id }) => id,
      (card) => this.card(card),
    );
  }

  private card({ id, domain, element, type, question, askedAt, over }: Card) {
    const path = `/questions/${encodeURIComponent(id)}/answer`;
    return html`<div class="question ${over ? "answered" : ""}" role="group" aria-label="Question about ${element}">
      ${icon(over ? "done" : "question")}
      <div>
        <strong>${question}</strong>
        <p class="muted">
          About ${element} in ${domain}, since ${moment(askedAt)}.
          Yes confirms ${TYPE_WORDS[type].toLowerCase()} there.
        </p>
      </div>
      ${
        over
          ? html`<p role="status">${over.outcome}</p>`
          : html`<p class="row">${Object.entries(may("operator") ? ANSWERS : {}).map(
              ([answer, label]) =>
                html`<button @click=${() => this.action.post(path, { answer })}>${label}</button>`,
            )}</p>`
      }
    </div>`;
  }
}

/** The cards that are shown keep their order, and new ones go last. */
async function load(shown: Card[]): Promise<Card[]> {
  const open = new Map((await list<Question>("/questions")).map((each) => [each.id, each]));
  const kept = await Promise.all(shown.map((card) => open.get(card.id) ?? ended(card)));
  for (const { id } of shown) {
    open.delete(id);
  }
  const current = ({ over }: Card) => !over || Date.now() - over.at < ANSWER_SHOWN_MS;
  return [...kept.filter(current), ...open.values()];
}

async function ended(card: Card): Promise<Card> {
  if (card.over) {
    return card;
  }
  const problem = await get<Problem>(`/problems/${card.id}`).catch(() => null);
  const suffix = `: ${card.question}`;
  const answer = problem?.evidence.findLast(({ text }) => text.endsWith(suffix))?.text;
  const outcome = answer?.slice(0, -suffix.length) ?? "No longer asked";
  return { ...card, over: { outcome, at: Date.now() } };
}
