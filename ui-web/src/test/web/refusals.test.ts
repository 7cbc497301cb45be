import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalInWords } from "../../main/web/api/refusals";

const refused = (field: string, detail: string) =>
  refusalInWords(`${field}: ${detail}`, [{ field, detail }]);

test("a field is named as a person would", () => {
  assert.equal(
    refused("expectedRepairAt", "must be in the future"),
    "Expected repair time must be in the future.",
  );
  assert.equal(refused("url", "no such host"), "URL: no such host.");
});

test("the body is not named", () => {
  assert.equal(refused("body", "the file is empty"), "The file is empty.");
  assert.equal(refused("body", "is required"), "What was sent is required.");
});

test("names and paths into a file keep their spelling", () => {
  assert.equal(refused("element", "isp has no element 'x'"), "isp has no element 'x'.");
  assert.equal(refused("elements[2].name", "is required"), "elements[2].name: is required");
  assert.equal(refusalInWords("The repair is not deferred."), "The repair is not deferred.");
});
