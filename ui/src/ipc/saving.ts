/** Something that holds edits which the store does not have yet. */
export interface Unsaved {
  /** Sends them, and tells whether the store has taken all. `again` also sends those that it refused. */
  save(again: boolean): Promise<boolean>;
}

export const unsaved = new Set<Unsaved>();

/** Sends every edit that is waiting, and tells whether the store has taken all. */
export async function saveAll({ again = false } = {}): Promise<boolean> {
  return (await Promise.all([...unsaved].map((it) => it.save(again)))).every(Boolean);
}

const running = new Set<Promise<unknown>>();

/** Notes work that may offer an undo when it ends, so that Undo does not overtake it. */
export function underWay<R>(work: Promise<R>): Promise<R> {
  const ended: Promise<unknown> = Promise.allSettled([work]).then(() => running.delete(ended));
  running.add(ended);
  return work;
}

/** The end of all such work, or `null` if there is none. */
export function workUnderWay(): Promise<unknown> | null {
  return running.size > 0 ? Promise.all(running) : null;
}
