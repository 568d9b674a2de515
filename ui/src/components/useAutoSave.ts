import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { saveBeforeClosing, toAppError, type AppError } from '@/ipc';
import { toastError } from './Toasts';

const PAUSE_MS = 400;

/**
 * A draft that saves itself when typing pauses, when its component goes away, and when the window closes.
 * Saves run in order. Key the component by the record's id, so that each record has its own draft.
 */
export function useAutoSave<T>(initial: T, save: (draft: T) => Promise<unknown>) {
  const [draft, setDraft] = useState(initial);
  const [status, setStatus] = useState<'idle' | 'saving' | 'saved' | 'failed'>('idle');
  const [error, setError] = useState<AppError | null>(null);
  const work = useRef({
    latest: initial,
    unsaved: false,
    refused: false,
    gone: false,
    queue: Promise.resolve(),
  });

  /** Saves what is unsaved now. Settles when the store has it, or has refused it. */
  function flush(): Promise<void> {
    const state = work.current;
    if (!state.unsaved) return state.queue;
    state.unsaved = false;
    const saving = state.latest;
    state.queue = state.queue.then(async () => {
      try {
        await save(saving);
        state.refused = false;
        setError(null);
        if (state.latest === saving) setStatus('saved');
      } catch (thrown) {
        state.refused = true;
        setError(toAppError(thrown));
        setStatus('failed');
        if (state.gone) toastError(thrown);
      }
    });
    return state.queue;
  }

  function update(changes: Partial<T>) {
    const state = work.current;
    state.latest = { ...state.latest, ...changes };
    state.unsaved = true;
    setDraft(state.latest);
    setStatus('saving');
  }

  const flushLatest = useEffectEvent(flush);
  useEffect(() => {
    const timer = setTimeout(() => void flushLatest(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  useEffect(() => {
    const state = work.current;
    state.gone = false;
    const forget = saveBeforeClosing(async () => {
      state.unsaved ||= state.refused;
      await flushLatest();
      return !state.refused;
    });
    return () => {
      state.gone = true;
      void flushLatest().then(forget);
    };
  }, []);

  return { draft, update, flush, status, error };
}
