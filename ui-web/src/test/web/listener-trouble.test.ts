import assert from "node:assert/strict";
import { test } from "node:test";
import { COUNTS, type Counts, troubleOf } from "../../main/web/gateways/listener-trouble";

function counts(some: Partial<Counts>): Counts {
  return { ...(Object.fromEntries(COUNTS.map((kind) => [kind, 0])) as Counts), ...some };
}

function words(totals: Partial<Counts>, rates?: Partial<Counts>) {
  return troubleOf(counts(totals), rates && counts(rates))?.words;
}

test("a listener that has taken nothing of what came is in trouble", () => {
  assert.equal(words({ received: 3, refused: 3 }), "refuses everything");
  assert.equal(words({ received: 3, ignored: 3 }), "ignores everything");
  assert.equal(words({ received: 3, published: 3, malformed: 3 }), "all is malformed");
  assert.equal(words({ received: 3, published: 3, notUnderstood: 3 }), "has understood nothing");
});

test("what it took long ago does not hide that it refuses now", () => {
  const totals = { received: 900, published: 800, refused: 100 };
  assert.equal(words(totals, { received: 5, refused: 5 }), "refuses everything");
  assert.equal(words(totals, { received: 5, published: 4, refused: 1 }), "refuses some");
  assert.equal(words(totals, { received: 5, published: 4, dropped: 1 }), "drops messages");
  assert.equal(words(totals, {}), undefined);
});

test("silence, and a mirror's other traffic, are no trouble", () => {
  assert.equal(words({}, {}), undefined);
  assert.equal(
    words({ received: 900, published: 1, ignored: 899 }, { received: 9, ignored: 9 }),
    undefined,
  );
});
