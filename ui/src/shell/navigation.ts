import { createStore } from '@/components';
import type { Customer, ListSummary, Promotion, Subscription } from '@/ipc';

/** Every screen, and what it can be opened with. */
export interface Routes {
  today: object;
  prices: { code?: string; search?: string; customer?: number };
  promotions: { code?: string };
  quotes: {
    quote?: number;
    create?: boolean;
    customer?: number;
    /** The new quote is an upgrade of this subscription. */
    upgrade?: Subscription;
    addOffers?: string[];
    code?: string;
    /** Shows what repricing these quotes would move, for the month of `list` if that is given. */
    reprice?: number[];
    list?: number;
    /** Shows the last review. With `quote`, the editor leads back to it. */
    review?: boolean;
  };
  customers: {
    customer?: number;
    renewals?: boolean;
    month?: string;
    /** Ticks all renewals, or those of these customers. */
    select?: boolean | number[];
    owner?: string;
  };
  changes: { offer?: string };
  'price-files': { task?: 'fill' | 'export' | 'check' };
  invoices: object;
  reports: object;
  settings: { section?: string };
}

/** Every dialog that can be opened from anywhere, and what it can be opened with. */
export interface Dialogs {
  palette: object;
  shortcuts: object;
  /** `list` reads a stored list's file again; `review` shows the preview even for a clear file. */
  'import-list': { path?: string; list?: number; review?: boolean };
  'edit-list': { list: ListSummary };
  'import-customers': { path?: string };
  /** `now` fetches this month of the series in use, or else of the last fetch, at once;
   * `show` then goes to what was fetched. */
  fetch: {
    connection?: string;
    promotionsOnly?: boolean;
    now?: boolean;
    show?: boolean;
    /** Fetches this list again for another month, to compare with. The list in use stays. */
    like?: { list: ListSummary; month: string };
  };
  /** Without a quote, for a period. */
  'invoice-lines': { quote?: { id: number; number: string } };
  /** `customer` is ticked at first. */
  'share-export': { customer?: number };
  'share-import': { path?: string };
  connection: { name?: string };
  customer: { edit?: Customer; names?: Record<string, string | undefined>; tab?: string };
  promotion: {
    code?: string;
    edit?: { id: number; terms: Promotion };
    onSaved?: (code: string) => void;
  };
  rule: { products?: { id: string; name: string }[]; family?: string; customer?: number };
}

export type ScreenId = keyof Routes;
export type DialogId = keyof Dialogs;

export interface ScreenProps<S extends ScreenId> {
  params: Routes[S];
}

export interface DialogProps<D extends DialogId> {
  params: Dialogs[D];
  onClose: () => void;
}

/** `visit` differs each time, so that a screen or dialog starts afresh from its parameters. */
interface Place<Id> {
  id: Id;
  params: object;
  visit: number;
}

let visits = 0;
export const route = createStore<Place<ScreenId>>({ id: 'prices', params: {}, visit: visits });
export const dialog = createStore<Place<DialogId> | null>(null);

export function navigate<S extends ScreenId>(id: S, params?: Routes[S]): void {
  route.set({ id, params: params ?? {}, visit: ++visits });
}

/** Opens a dialog, in place of any that is open. */
export function openDialog<D extends DialogId>(id: D, params?: Dialogs[D]): void {
  dialog.set({ id, params: params ?? {}, visit: ++visits });
}
