import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { session, tokenIn } from "../api/session";
import { closeDialogs } from "../parts/dialog";
import { View } from "../parts/view";
import { followLink } from "./address";
import { applyTheme } from "./theme";
import "../incidents/alarm";
import "./frame";
import "./sign-in";

/** The sign-in form, or the dashboard of whoever is signed in. */
@customElement("rw-app")
export class App extends View {
  @property() demo = "false";
  @property() provider = "false";
  private shownSession = session.id;

  constructor() {
    super();
    applyTheme();
    takeTokenFromAddress();
    window.addEventListener("hashchange", takeTokenFromAddress);
    window.addEventListener("storage", () => this.requestUpdate());
    session.addEventListener("change", () => this.requestUpdate());
    document.addEventListener("click", followLink);
  }

  override willUpdate(): void {
    if (session.id !== this.shownSession) {
      this.shownSession = session.id;
      closeDialogs();
    }
  }

  override render() {
    return session.token
      ? keyed(
          session.id,
          html`<rw-frame .demo=${this.demo === "true"}></rw-frame><rw-alarm></rw-alarm>`,
        )
      : html`<rw-sign-in .provider=${this.provider === "true"}></rw-sign-in>`;
  }
}

/** Signs in from `/#token=TOKEN`, or hears why the provider refused, and clears the address bar. */
function takeTokenFromAddress(): void {
  const [, kind, text = "", expiresIn] =
    /^#(token|refused)=(.*?)(?:&expiresIn=(\d+))?$/.exec(location.hash) ?? [];
  if (!kind) {
    return;
  }
  history.replaceState(null, "", location.pathname + location.search);
  const decoded = new URLSearchParams(`text=${text}`).get("text") ?? "";
  const token = tokenIn(expiresIn ? decoded : text);
  if (kind === "refused") {
    session.endedBecause = decoded;
  } else if (token) {
    session.signIn(token, Number(expiresIn ?? 0));
  }
}
