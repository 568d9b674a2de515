import type { Address, Commitment, Customer, Deployment, Subscription, TaxTreatment } from '@/ipc';
import {
  formatCount,
  formatDate,
  formatNumber,
  formatPercent,
  productOf,
  statusName,
} from '@/locale';

export const deploymentName = ({ id, country, currency }: Deployment) =>
  country || currency ? `${id} (${[country, currency].filter(Boolean).join(', ')})` : id;

/** A subscription's name, told from the same product in another deployment. */
export function subscriptionName({ name, offer_id, deployment }: Subscription): string {
  return `${name || offer_id}${deployment ? ` in ${deployment.id}` : ''}`;
}

/** What is unusual about a subscription; empty for most. */
export function specialTerms(held: Subscription): string {
  const terms = [
    held.deployment && deploymentName(held.deployment),
    held.high_growth && `High-growth offer ${formatNumber(held.high_growth)}+`,
    held.renewed_quantity > 0 && `${formatNumber(held.renewed_quantity)} renewed already`,
    held.lapsed && 'Lapsed, open to a late renewal',
  ];
  return terms.filter(Boolean).join(' · ');
}

export function describeCommitment(commitment: Commitment): string {
  const { status, start, end, licences, consumables } = commitment;
  const term = [start && `from ${formatDate(start)}`, end && `to ${formatDate(end)}`];
  const parts = [
    statusName(status),
    term.filter(Boolean).join(' '),
    licences !== null && `at least ${formatCount(licences, 'licence')}`,
    consumables !== null && `at least ${formatCount(consumables, 'transaction')}`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** A product's name as the lists or the customer's subscriptions have it, or else its id. */
export function productName(
  { subscriptions }: Customer,
  names: Record<string, string | undefined>,
  product: string,
): string {
  const held = subscriptions.find(({ offer_id }) => productOf(offer_id) === product);
  return names[product] || held?.name || product;
}

export function addressLines({ street, postcode, city, region }: Address): string[] {
  return [...street.split('\n'), `${postcode} ${city}`, region]
    .map((line) => line.trim())
    .filter(Boolean);
}

export function taxName({ kind, rate }: TaxTreatment): string {
  if (kind === 'rate') return rate === null ? 'No rate yet' : formatPercent(rate);
  return kind === 'none' ? 'No tax' : 'Reverse charge';
}
