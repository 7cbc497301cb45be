/** What each kind of connector asks for, and how the answers become a request. */

export interface Field {
  /** A field of the request. A dot leads into an object. */
  name: string;
  label: string;
  example?: string;
  required?: boolean;
  secret?: boolean;
  /** Its values are separated by commas. */
  list?: boolean;
  choices?: Record<string, string>;
}

const url = (label: string, example: string): Field => ({
  name: "url",
  label,
  example,
  required: true,
});
const USER: Field = { name: "credentials.user", label: "User" };
const PASSWORD: Field = { name: "credentials.password", label: "Password", secret: true };
const TOKEN: Field = { name: "credentials.token", label: "Or a token", secret: true };

export const KINDS: Record<string, { label: string; fields: Field[] }> = {
  email: {
    label: "E-mail",
    fields: [
      url("Mail server", "smtp://mail.isp.example:587"),
      { name: "from", label: "From", example: "noc@isp.example", required: true },
      { name: "to", label: "Send incidents to", example: "oncall@isp.example", list: true },
      {
        name: "customers",
        label: "Notices to customers",
        choices: {
          "": "None",
          manual: "When an operator releases them",
          automatic: "Automatically",
        },
      },
      USER,
      PASSWORD,
    ],
  },
  slack: {
    label: "Slack",
    fields: [
      { name: "url", label: "Incoming webhook", example: "https://hooks.slack.com/services/…" },
      { ...TOKEN, label: "Or a bot's token" },
      { name: "channel", label: "The bot's channel", example: "C0123456789" },
    ],
  },
  teams: { label: "Teams", fields: [url("The workflow's URL", "https://…")] },
  pagerduty: {
    label: "PagerDuty",
    fields: [
      { name: "credentials.routingKey", label: "Routing key", secret: true, required: true },
      {
        name: "url",
        label: "Address, if not in the US",
        example: "https://events.eu.pagerduty.com",
      },
    ],
  },
  jira: {
    label: "Jira",
    fields: [
      url("Site", "https://isp.atlassian.net"),
      { name: "project", label: "Project's key", example: "NOC", required: true },
      { name: "issueType", label: "Issue type", example: "Task" },
      { ...USER, label: "The account's mail address" },
      { ...TOKEN, label: "API token", required: true },
    ],
  },
  servicenow: {
    label: "ServiceNow",
    fields: [url("Instance", "https://isp.service-now.com"), USER, PASSWORD],
  },
  "request-tracker": {
    label: "Request Tracker",
    fields: [
      url("Server", "https://rt.isp.example"),
      { name: "queue", label: "Queue", example: "General" },
      USER,
      PASSWORD,
      TOKEN,
    ],
  },
  webhook: { label: "Webhook", fields: [url("URL", "https://tickets.example/hook")] },
};

export const NAME: Field = { name: "name", label: "Name", example: "Night shift" };

export const ROUTING: Field[] = [
  {
    name: "minSeverity",
    label: "Severity",
    choices: { "": "Any", major: "Major or critical", critical: "Critical" },
  },
  { name: "domains", label: "Only these domains", list: true },
  { name: "sites", label: "Only root causes at these sites", list: true },
  {
    name: "classes",
    label: "Only root causes of these classes",
    example: "router, link",
    list: true,
  },
  { name: "after", label: "Only if unacknowledged after", example: "15m" },
  { name: "repeat", label: "Remind until acknowledged, every", example: "30m" },
];

function fieldsOf(kind: string): Field[] {
  return [NAME, ...(KINDS[kind]?.fields ?? []), ...ROUTING];
}

export function isCredential({ name }: Field): boolean {
  return name.startsWith("credentials.");
}

/** The body of `POST /webhooks`. What was left empty is left out. */
export function requestOf(kind: string, typed: (name: string) => string): Record<string, unknown> {
  const request: Record<string, unknown> = { kind };
  for (const { name, list } of fieldsOf(kind)) {
    const text = typed(name);
    const [outer = name, inner] = name.split(".");
    if (text && inner) {
      request[outer] = { ...(request[outer] as object | undefined), [inner]: text };
    } else if (text) {
      request[outer] = list
        ? text
            .split(",")
            .map((item) => item.trim())
            .filter(Boolean)
        : text;
    }
  }
  return request;
}

/** The answer of `GET /webhooks/{id}`, which has no credentials. */
export type Stored = Record<string, unknown> & { kind: string; settings?: Record<string, unknown> };

/** What a field shows of a stored connector. */
export function shownOf(stored: Stored, { name, choices }: Field): string {
  const text = [stored[name] ?? stored.settings?.[name] ?? []].flat().join(", ");
  return choices && !Object.hasOwn(choices, text) ? "" : text;
}

/** The body of a PATCH. It has only what was changed, since a secret URL is shown cut short. */
export function changeOf(stored: Stored, typed: (name: string) => string): Record<string, unknown> {
  const whole = requestOf(stored.kind, typed);
  const changed = fieldsOf(stored.kind)
    .filter((field) => typed(field.name) !== shownOf(stored, field))
    .map(({ name }) => name.replace(/\..*/, ""));
  return Object.fromEntries(changed.map((name) => [name, whole[name] ?? null]));
}
