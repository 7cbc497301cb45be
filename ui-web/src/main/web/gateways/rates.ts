const WINDOW_MS = 10_000;

/** How fast counters have grown over the last ten seconds, or since the reading before. */
export class Rates {
  private readonly samples = new Map<string, { at: number; count: number }[]>();

  /** Takes a reading and gives the growth per second, unless it is the first since a restart. */
  perSecond(name: string, count: number, at: number): number | undefined {
    const earlier = this.samples.get(name) ?? [];
    const restarted = earlier.some((sample) => sample.count > count);
    // However slow a reload was, the reading before it still counts.
    const counts = (sample: { at: number }) =>
      at - sample.at <= WINDOW_MS || sample === earlier.at(-1);
    const kept = restarted ? [] : earlier.filter(counts);
    this.samples.set(name, [...kept, { at, count }]);
    const [first] = kept;
    return first && at > first.at ? ((count - first.count) * 1000) / (at - first.at) : undefined;
  }
}
