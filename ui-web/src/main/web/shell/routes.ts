import { html, type TemplateResult } from "lit";
import "../errors/errors-screen";
import "../gateways/gateways-screen";
import "../history/history-screen";
import "../incident/incident-screen";
import "../incidents/incidents-screen";
import "../network/network-screen";
import "../observations/unexplained-screen";
import "../settings/settings-screen";

/** The navigation, by the first part of the path. The server's DashboardRoutes has the same. */
export const SECTIONS = {
  "": "Incidents",
  unexplained: "Unexplained",
  network: "Network",
  errors: "Errors",
  gateways: "Gateways",
  history: "History",
  settings: "Settings",
};

export interface Route {
  section: string;
  /** A screen keeps its state for as long as this stays the same. */
  key: string;
  screen: TemplateResult;
}

export function routeOf({ pathname, search }: Location): Route {
  const [section = "", ...parts] = pathname.split("/").filter(Boolean);
  const rest = parts.join("/");
  const at = (screen: TemplateResult) => ({ section, key: section, screen });
  const incidents = html`<rw-incidents .search=${search}></rw-incidents>`;
  switch (section) {
    case "incidents": {
      if (!rest) {
        return { section: "", key: "", screen: incidents };
      }
      const path = `/incidents/${rest}`;
      return { section: "", key: path, screen: html`<rw-incident .path=${path}></rw-incident>` };
    }
    case "unexplained":
      return at(html`<rw-unexplained .rest=${rest} .search=${search}></rw-unexplained>`);
    case "network":
      return at(html`<rw-network .rest=${rest} .search=${search}></rw-network>`);
    case "errors":
      return at(html`<errors-screen .rest=${rest} .search=${search}></errors-screen>`);
    case "gateways":
      return at(html`<gateways-screen .rest=${rest} .search=${search}></gateways-screen>`);
    case "history":
      return at(html`<rw-history .rest=${rest} .search=${search}></rw-history>`);
    case "settings":
      return at(html`<rw-settings .rest=${rest} .search=${search}></rw-settings>`);
    default:
      return at(incidents);
  }
}
