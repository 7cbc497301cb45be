/** The API names a field as a program would. These are the same refusals for a person. */

import type { Fault } from "./types";

const PREDICATE = /^(must|is|has|may|cannot|needs|should)\b/;
/** The reasons that are given for these fields say what they are about. */
const SELF_EVIDENT = ["body", "element", "domain"];

export function refusalInWords(detail: string, faults: Fault[] = []): string {
  const field = faults[0]?.field;
  if (!field || !/^[a-z][A-Za-z]*$/.test(field) || !detail.startsWith(`${field}: `)) {
    return detail;
  }
  const reason = detail.slice(field.length + 2);
  const subject = field === "body" ? "what was sent" : nameOf(field);
  if (PREDICATE.test(reason)) {
    return sentence(`${subject} ${reason}`);
  }
  if (field === "element") {
    // It begins with a domain's name, which keeps its case.
    return `${reason}.`;
  }
  return sentence(SELF_EVIDENT.includes(field) ? reason : `${subject}: ${reason}`);
}

/** "expectedRepairAt" as "expected repair time". */
function nameOf(field: string): string {
  return field
    .replace(/At$/, "Time")
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/\burl\b/, "URL");
}

function sentence(text: string): string {
  const begun = text.replace(/^[a-z](?=[a-z]*[ :])/, (first) => first.toUpperCase());
  return /[.?!]$/.test(begun) ? begun : `${begun}.`;
}
