import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = Number(process.env.PRICEDESK_WAIT_MS ?? 45_000);

/** Tries until the attempt gives something truthy without throwing, and returns that. */
export async function until(what, attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  let cause;
  do {
    try {
      const result = await attempt();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
