import { useState } from 'react';
import { Banner, Button, toast } from '@/components';
import { call, useWork, type QuoteView } from '@/ipc';
import { formatCount, formatDate, worded } from '@/locale';
import { navigate } from '@/shell';
import type { Editor } from '../useEditor';
import styles from './life.module.css';

interface Props {
  editor: Editor;
  onWin: () => void;
  onLose: () => void;
}

/** Says where a quote stands once it is more than a first draft, with the step that leads on. */
export function QuoteLife({ editor, onWin, onLose }: Props) {
  const { view } = editor;
  if (view.state === 'superseded') return <Superseded view={view} />;
  if (view.won) return <Won editor={editor} />;
  if (view.lost) return <Lost editor={editor} {...view.lost} />;
  if (view.sent) {
    return (
      <Banner
        title={`Sent on ${formatDate(view.sent)}.`}
        action={
          <>
            <Button size="sm" onClick={onLose}>
              Mark as lost…
            </Button>
            <Button size="sm" onClick={onWin}>
              Mark as won…
            </Button>
          </>
        }
      >
        {view.state === 'expired' && `It was valid until ${formatDate(view.valid_until)}. `}
        What was sent is kept: a change makes a new revision.
      </Banner>
    );
  }
  return <Revised view={view} />;
}

function Superseded({ view }: { view: QuoteView }) {
  const latest = view.revisions.at(-1);
  return (
    <Banner
      title={`As sent on ${formatDate(view.sent)}.`}
      action={
        latest && (
          <Button size="sm" onClick={() => navigate('quotes', { quote: latest.id })}>
            Open {latest.number}
          </Button>
        )
      }
    >
      A later revision has replaced it. It stays as it is, and can still be exported.
    </Banner>
  );
}

function Won({ editor: { id, view, run } }: { editor: Editor }) {
  const takeBack = useWork(async () => {
    let sale: string | null = null;
    await run(async () => {
      sale = await call('take_back_sale', { quote: id });
      return call('get_quote', { id });
    });
    toast(`The win of ${view.number} is taken back.`, {
      undo: () => run(() => call('restore_win', { id, sale })),
      what: `reopening ${view.number}`,
    });
  });
  const place = view.options.findIndex((option) => option.chosen);
  const choice = view.options.length > 1 ? ` with ${optionName(view, place)}` : '';
  return (
    <Banner
      tone="success"
      title={`Won on ${formatDate(view.won)}${choice}.`}
      action={
        <Button size="sm" busy={takeBack.isPending} onClick={() => takeBack.mutate(undefined)}>
          Take the win back
        </Button>
      }
    >
      A won quote stays as it is. Duplicate it to quote again.
    </Banner>
  );
}

export function optionName({ options }: QuoteView, place: number): string {
  return options[place]?.name || `Option ${place + 1}`;
}

function Lost({ editor, date, reason }: { editor: Editor; date: string; reason: string }) {
  const { id, view, run } = editor;
  const reopen = useWork(() => run(() => call('reopen_quote', { id })), {
    onSuccess: () =>
      toast(`${view.number} is reopened.`, {
        undo: () => run(() => call('lose_quote', { id, reason })),
      }),
  });
  return (
    <Banner
      title={`Lost on ${formatDate(date)}.`}
      action={
        <Button size="sm" busy={reopen.isPending} onClick={() => reopen.mutate(undefined)}>
          Reopen
        </Button>
      }
    >
      {reason}
    </Banner>
  );
}

/** One line until it is opened, so that the fields below do not move as changes add up. */
function Revised({ view }: { view: QuoteView }) {
  const [shown, setShown] = useState(false);
  const sent = view.revisions.at(-2);
  if (!sent) return null;
  const { changes } = view;
  return (
    <Banner
      title="This revision is not sent yet."
      action={
        changes.length > 0 && (
          <Button size="sm" aria-expanded={shown} onClick={() => setShown(!shown)}>
            {shown ? 'Hide the changes' : 'Show what changed'}
          </Button>
        )
      }
    >
      {changes.length > 0 ? formatCount(changes.length, 'change') : 'No change'} since {sent.number}{' '}
      was sent on {formatDate(sent.sent)}.
      {shown && (
        <ul aria-label="What changed" className={styles.changes}>
          {changes.map((change, place) => (
            <li key={place}>{worded(change)}</li>
          ))}
        </ul>
      )}
    </Banner>
  );
}
