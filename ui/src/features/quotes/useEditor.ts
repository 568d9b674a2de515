import { useEffect } from 'react';
import { useRecord, type Changes } from '@/edits';
import type { DraftLine, OwnLine, QuoteDraft, QuoteView } from '@/ipc';
import { quoteRecord } from './quoteRecord';

export type Editor = ReturnType<typeof useEditor>;

/** An open quote: the draft as the user types it, and the figures of its last save. */
export function useEditor(opened: QuoteView) {
  const { id } = opened;
  const record = quoteRecord(id);
  const { state, query } = useRecord(record);
  const view = state?.stored ?? opened;
  useEffect(() => () => forget(id, { moved: [], unconfirmed: null }), [id]);

  return {
    id,
    draft: state?.draft ?? opened.draft,
    view,
    moved: view.moved,
    dismissMoved: () => forget(id, { moved: [] }),
    status: state?.status ?? 'idle',
    error: state?.error ?? query.error,
    type: record.type,
    set: record.set,
    saved: record.saved,
    discard: record.discard,
    /** Runs a command on the saved quote, and shows its answer. */
    run: (command: () => Promise<QuoteView>) => record.run(command),
  };
}

function forget(id: number, news: Partial<QuoteView>) {
  const record = quoteRecord(id);
  const stored = record.state.get()?.stored;
  if (stored) record.show({ ...stored, ...news });
}

/** The change to a draft that changes one of its lines. */
export function onLine(number: number, changes: Partial<DraftLine>): Changes<QuoteDraft> {
  return ({ lines }) => ({
    lines: lines.map((line) => (line.number === number ? { ...line, ...changes } : line)),
  });
}

/** The same for one of its own lines. */
export function onOwnLine(number: number, changes: Partial<OwnLine>): Changes<QuoteDraft> {
  return ({ own_lines }) => ({
    own_lines: own_lines.map((line) => (line.number === number ? { ...line, ...changes } : line)),
  });
}
