import assert from "node:assert/strict";
import { test } from "node:test";
import { changeOf, requestOf } from "../../main/web/gateways/connector-kinds";

test("a request has its kind's fields, with lists split and nothing empty", () => {
  const typed: Record<string, string> = {
    url: "smtp://mail.example",
    to: "a@isp.example, b@isp.example,",
    "credentials.user": "noc",
    "credentials.password": "a,b",
    project: "left from another kind",
    after: "15m",
  };
  assert.deepEqual(
    requestOf("email", (name) => typed[name] ?? ""),
    {
      kind: "email",
      url: "smtp://mail.example",
      to: ["a@isp.example", "b@isp.example"],
      credentials: { user: "noc", password: "a,b" },
      after: "15m",
    },
  );
});

test("an edit sends only what changed, and so keeps a secret URL and the credentials", () => {
  const stored = {
    kind: "slack",
    name: "Night",
    url: "https://hooks.slack.example",
    minSeverity: "minor",
    domains: ["a.example", "b.example"],
    after: "15m",
    settings: { channel: "C1" },
  };
  const typed: Record<string, string> = {
    name: "Day",
    url: stored.url,
    channel: "C1",
    domains: "a.example, b.example",
  };
  const change = () => changeOf(stored, (name) => typed[name] ?? "");
  assert.deepEqual(change(), { name: "Day", after: null });
  typed["credentials.token"] = "new";
  assert.deepEqual(change().credentials, { token: "new" });
});
