/** The captures of this visit. They outlive their view, so that Back finds their summaries. */

import { get, messageOf, upload } from "../api/client";
import { session } from "../api/session";
import { counted } from "../parts/words";

export interface Summary {
  frames: number;
  messages: number;
  malformed: number;
  skipped: Record<string, number>;
  warnings: string[];
  errors: number;
  duplicates: number;
  keys: { key: string; name: string; count: number }[];
  /** A replica of an earlier release gives none. */
  capture?: string | null;
}

export interface Job {
  file: File;
  /** The ports and dialects that were chosen for it, as query parameters. */
  options: [string, string][];
  sent: number;
  summary?: Summary;
  failure?: string;
}

/** Sends files one after another, and fires "change". */
class Uploads extends EventTarget {
  /** The latest first. */
  jobs: Job[] = [];
  private queue = Promise.resolve();

  constructor() {
    super();
    session.addEventListener("change", () => this.set([]));
  }

  add(file: File, options: Job["options"] = []): void {
    const job = { file, options, sent: 0 };
    this.set([job, ...this.jobs]);
    this.queue = this.queue.then(() => (this.jobs.includes(job) ? this.send(job) : undefined));
  }

  remove(job: Job): void {
    this.set(this.jobs.filter((other) => other !== job));
  }

  private set(jobs: Job[]): void {
    this.jobs = jobs;
    this.dispatchEvent(new Event("change"));
  }

  private async send(job: Job): Promise<void> {
    try {
      // A browser that is still sending does not show the server's refusal.
      const { maxUpload } = await get<{ maxUpload: number }>("/captures/limits");
      if (job.file.size > maxUpload) {
        throw new Error(`It is over the limit of ${counted(maxUpload, "byte")}.`);
      }
      const query = new URLSearchParams([["name", job.file.name], ...job.options]);
      job.summary = await upload<Summary>(`/captures?${query}`, job.file, (share) => {
        job.sent = share;
        this.set(this.jobs);
      });
    } catch (error) {
      job.failure = messageOf(error);
    }
    this.set(this.jobs);
  }
}

export const uploads = new Uploads();
