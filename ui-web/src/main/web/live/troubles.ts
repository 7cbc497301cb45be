import type { ReactiveControllerHost } from "lit";
import { list } from "../api/client";
import { Live } from "./live";

/** Something that is wrong with Rootward itself. Without a domain, all of them suffer. */
export interface Trouble {
  kind: string;
  message: string;
  domain?: string | null;
}

/** Keeps Rootward's own troubles current for its host. */
export class Troubles extends Live<Trouble[]> {
  constructor(host: ReactiveControllerHost) {
    super(host, () => list<Trouble>("/troubles"));
  }

  /** Whether Rootward has said that it has none. Only then is its silence good news. */
  get none(): boolean {
    return !this.failure && this.value?.length === 0;
  }
}
