import assert from "node:assert/strict";
import { test } from "node:test";
import { Rates } from "../../main/web/gateways/rates";

test("gives the growth over ten seconds, and starts again after a restart", () => {
  const rates = new Rates();
  assert.equal(rates.perSecond("gdt", 1_000, 0), undefined);
  assert.equal(rates.perSecond("gdt", 1_100, 2_000), 50);
  assert.equal(rates.perSecond("gdt", 1_100, 12_000), 0);
  assert.equal(rates.perSecond("gdt", 5, 14_000), undefined);
  assert.equal(rates.perSecond("gdt", 9, 16_000), 2);
});

test("still gives a rate when a reload took longer than its window", () => {
  const rates = new Rates();
  rates.perSecond("gdt", 1_000, 0);
  assert.equal(rates.perSecond("gdt", 2_000, 20_000), 50);
  assert.equal(rates.perSecond("gdt", 5_000, 50_000), 100);
});
