import type { ExchangeRate, Policy } from '@/ipc';

export interface CurrencyPair {
  from: string | null;
  to: string | null;
}

export function isFor({ from, to }: CurrencyPair) {
  return (rate: ExchangeRate) => rate.from === from && rate.to === to;
}

/** Adds a rate, or puts it in the place of the one for the same currencies. */
export function withRate(rate: ExchangeRate) {
  return ({ rates }: Policy) => {
    const place = rates.findIndex(isFor(rate));
    return { rates: place < 0 ? [...rates, rate] : rates.with(place, rate) };
  };
}

export function withoutRate(rate: ExchangeRate) {
  return ({ rates }: Policy) => ({ rates: rates.filter((other) => !isFor(rate)(other)) });
}
