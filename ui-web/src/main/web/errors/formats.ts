/** Each is a protocol and, after a space, its dialect. */
export const FORMATS = {
  rsvp: "RSVP",
  st2: "ST2",
  gdt: "GDT",
  nsis: "NSIS, either dialect",
  "nsis gist": "NSIS: GIST",
  "nsis gimps": "NSIS: GIMPS",
  asap: "ASAP, any dialect",
  "asap rfc": "ASAP: RFC 5352",
  "asap 2007": "ASAP: 2007",
  "asap 2002": "ASAP: May 2002",
  enrp: "ENRP, any dialect",
  "enrp rfc": "ENRP: RFC 5353",
  "enrp 2007": "ENRP: 2007",
  "enrp 2002": "ENRP: May 2002",
};
