import assert from "node:assert/strict";
import { test } from "node:test";
import { search } from "../../main/web/network/search";

const elements = ["CY--UK", "UK--IE", "uk", "UK", "FR"].map((name, at) => ({
  name,
  class: "router",
  addresses: [`192.0.2.1${"1".repeat(4 - at).slice(0, 2)}`],
}));
const names = (typed: string) => search(elements, typed).map(({ name }) => name);

test("prefers the very name, then one that begins so", () => {
  assert.deepEqual(names(" UK "), ["UK", "uk", "UK--IE", "CY--UK"]);
});

test("prefers the very address", () => {
  assert.equal(names("192.0.2.1")[0], "FR");
});

test("keeps the order when nothing is typed", () => {
  assert.deepEqual(names(""), ["CY--UK", "UK--IE", "uk", "UK", "FR"]);
});
