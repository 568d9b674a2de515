import { useState } from 'react';
import {
  DateInput,
  Field,
  remember,
  Section,
  TextArea,
  toastError,
  useTypedText,
} from '@/components';
import { call, refresh, underWay, type QuoteView } from '@/ipc';
import type { Editor } from '../useEditor';
import styles from './life.module.css';

const LONGEST_NOTE = 10_000;

/** What only the reseller sees. It can be changed in any state, and makes no revision. */
export function FollowUp({ editor }: { editor: Editor }) {
  const { id, view } = editor;
  const [day, setDay] = useSaved(editor, 'follow-up date', view.follow_up, (day) =>
    call('set_follow_up', { id, follow_up: { day } }),
  );
  const [note, setNote] = useSaved(editor, 'note', view.note, (note) =>
    call('set_quote_note', { id, note }),
  );
  const typed = useTypedText((text) => void setNote(text));
  const text = typed.text ?? note;
  return (
    <Section title="For you alone">
      <div className={styles.followUp}>
        <Field label="Follow up on">
          <DateInput value={day} onChange={setDay} />
        </Field>
        <Field label="Internal note">
          <TextArea
            rows={text ? 3 : 1}
            maxLength={LONGEST_NOTE}
            value={text}
            onChange={typed.type}
            onBlur={typed.handlers.onBlur}
          />
        </Field>
      </div>
    </Section>
  );
}

/** A value that shows at once when it is set, is saved by `command`, and is one step to undo. */
function useSaved<T>(
  { view, run }: Editor,
  name: string,
  stored: T,
  command: (value: T) => Promise<QuoteView>,
) {
  const [saving, setSaving] = useState<{ value: T }>();
  const shown = saving ? saving.value : stored;

  async function save(value: T) {
    const entry = { value };
    setSaving(entry);
    try {
      await run(() => command(value));
      const undo = () => run(() => command(shown));
      remember({ what: `the change to the ${name} of ${view.number}`, undo });
      await refresh(['quote_page']);
    } finally {
      setSaving((latest) => (latest === entry ? undefined : latest));
    }
  }
  function set(value: T) {
    if (value !== shown) underWay(save(value)).catch(toastError);
  }
  return [shown, set] as const;
}
