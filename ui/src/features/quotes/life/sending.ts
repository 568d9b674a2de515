import { toast } from '@/components';
import { call, same } from '@/ipc';
import type { Editor } from '../useEditor';

/** Marks the quote as sent. Undo names the revision, since an edit in between starts the next. */
export async function markSent({ id, run }: Editor): Promise<void> {
  const { number, revision } = await run(() => call('mark_sent', { id }));
  toast(`${number} marked as sent.`, {
    undo: () => run(() => call('take_back_sending', { id, revision })),
  });
}

/** Takes that mark off. Undo puts it back only on the same contents. */
export async function unmarkSent({ id, run, saved }: Editor): Promise<void> {
  const { revision } = await saved();
  const { number, draft, options } = await run(() => call('take_back_sending', { id, revision }));
  toast(`${number} is no longer marked as sent.`, {
    async undo() {
      const now = await saved();
      if (same(now.draft, draft) && same(now.options, options)) {
        return run(() => call('mark_sent', { id }));
      }
      throw new Error(`${number} has changed since. Mark it as sent if this is what went out.`);
    },
  });
}
