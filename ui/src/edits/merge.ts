// Shows an edit before it is stored. The store's own merge is app/src/edits/merge.rs,
// and the examples in tests/merges.json hold both to the same results.

import { isObject, same } from '@/ipc/same';

/** A record as it was, and as it should be. */
export interface Change<T> {
  before: T;
  after: T;
}

/** `stored`, with what differs between the two sides of the change. */
export function merge<T>({ before, after }: Change<T>, stored: T): T {
  return mergeValue('', before, after, stored) as T;
}

export function reverse<T>({ before, after }: Change<T>): Change<T> {
  return { before: after, after: before };
}

/** Two changes as one, without whatever else happened to the record between them. */
export function compose<T>(first: Change<T>, second: Change<T>): Change<T> {
  return { before: merge(reverse(first), second.before), after: second.after };
}

/** The first field that a change touches. */
export function changedField<T extends object>({ before, after }: Change<T>): keyof T | undefined {
  return (Object.keys(after) as (keyof T)[]).find((field) => !same(before[field], after[field]));
}

function mergeValue(field: string, before: unknown, after: unknown, stored: unknown): unknown {
  if (same(before, after) || same(after, stored)) return stored;
  if (same(before, stored)) return after;
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(stored)) {
    return mergeList(field, before, after, stored);
  }
  // The figure of these means nothing under another kind or currency, so they change as one.
  const whole = ['rule', 'discount', 'exchange_rate'].includes(field);
  if (whole || !isObject(before) || !isObject(after) || !isObject(stored)) return after;
  return Object.fromEntries(
    Object.keys({ ...stored, ...after }).map((name) => [
      name,
      mergeValue(name, before[name], after[name], stored[name]),
    ]),
  );
}

function mergeList(field: string, before: unknown[], after: unknown[], stored: unknown[]) {
  const old = keyed(field, before);
  const wanted = keyed(field, after);
  const present = keyed(field, stored);

  // What the store lacks goes in front of the next item that it has.
  const inFront = new Map<string, unknown[]>();
  const waiting: unknown[] = [];
  for (const [key, item] of wanted) {
    if (present.has(key)) inFront.set(key, waiting.splice(0));
    else if (!same(old.get(key), item)) waiting.push(item);
  }

  const merged: unknown[] = [];
  for (const [key, now] of present) {
    merged.push(...(inFront.get(key) ?? []));
    const item = wanted.get(key);
    if (!wanted.has(key)) {
      if (!old.has(key)) merged.push(now);
    } else if (['lines', 'own_lines'].includes(field) && !old.has(key) && !same(item, now)) {
      // Two new lines that took the same number are still two lines. Saving numbers the second.
      merged.push(now);
      waiting.push({ ...(item as object), number: 0 });
    } else merged.push(mergeValue(field, old.get(key), item, now));
  }
  return [...merged, ...waiting];
}

function keyed(list: string, items: unknown[]): Map<string, unknown> {
  const found = new Map<string, unknown>();
  const seen = new Map<string, number>();
  for (const item of items) {
    const key = identity(list, item);
    const count = seen.get(key) ?? 0;
    seen.set(key, count + 1);
    found.set(`${count} ${key}`, item);
  }
  return found;
}

/** What makes an item of this list the same one after a change. */
export function identity(list: string, item: unknown): string {
  if (!isObject(item)) return JSON.stringify(item);
  const text = (value: unknown) =>
    String(value ?? '')
      .trim()
      .toLowerCase();
  const scope = isObject(item.scope) ? item.scope : {};
  const deployment = isObject(item.deployment) ? item.deployment : {};
  const identities: Record<string, unknown> = {
    lines: item.number,
    own_lines: item.number,
    // An offer id's first ten characters name its product.
    subscriptions: [text(item.offer_id).slice(0, 10), deployment.id],
    rules: [item.customer, scope.kind, text(scope.value)],
    rates: [item.from, item.to],
  };
  return JSON.stringify(identities[list] ?? Object.entries(item).sort());
}
