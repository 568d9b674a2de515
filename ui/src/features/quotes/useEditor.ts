import { useRef, useState } from 'react';
import { useAutoSave } from '@/components';
import { change, type DraftLine, type Movement, type QuoteDraft, type QuoteView } from '@/ipc';

type Changes = Partial<QuoteDraft> | ((draft: QuoteDraft) => Partial<QuoteDraft>);

export type Editor = ReturnType<typeof useEditor>;

/** An open quote: the draft as the user types it, and the figures of its last save. */
export function useEditor(opened: QuoteView) {
  const { id } = opened;
  const [view, setView] = useState(opened);
  const [moved, setMoved] = useState<Movement[]>([]);
  const latest = useRef({ draft: opened.draft, stored: opened.draft, view: opened });

  function show(next: QuoteView) {
    latest.current.view = next;
    setView(next);
    setMoved(next.moved);
  }

  async function store(draft: QuoteDraft) {
    show(await change('save_quote', { id, draft }));
    latest.current.stored = draft;
  }

  const { draft, update, flush, status, error } = useAutoSave(opened.draft, store);

  /** Changes the draft. It is saved and priced when typing pauses. */
  function type(changes: Changes) {
    const before = latest.current.draft;
    latest.current.draft = {
      ...before,
      ...(typeof changes === 'function' ? changes(before) : changes),
    };
    update(latest.current.draft);
  }

  /** Settles with the figures of the draft as it is now, and rejects if that cannot be saved. */
  async function saved(): Promise<QuoteView> {
    await flush();
    const { draft, stored } = latest.current;
    if (JSON.stringify(draft) !== JSON.stringify(stored)) await store(draft);
    return latest.current.view;
  }

  /** Changes the draft, and saves and prices it at once. */
  function set(changes: Changes) {
    type(changes);
    void flush();
  }

  /** Runs a command on the saved quote, and shows its answer. */
  async function run(command: () => Promise<QuoteView>): Promise<QuoteView> {
    await saved();
    const before = latest.current.draft;
    const next = await command();
    show(next);
    // What was typed in the meantime is newer than the answer.
    if (latest.current.draft !== before) set({});
    return next;
  }

  return {
    id,
    draft,
    view,
    moved,
    dismissMoved: () => setMoved([]),
    status,
    error,
    type,
    set,
    saved,
    run,
  };
}

/** The change to a draft that changes one of its lines. */
export function onLine(number: number, changes: Partial<DraftLine>): Changes {
  return ({ lines }) => ({
    lines: lines.map((line) => (line.number === number ? { ...line, ...changes } : line)),
  });
}
