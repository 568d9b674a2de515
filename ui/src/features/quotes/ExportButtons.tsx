import { Download, Mail, Sheet } from 'lucide-react';
import { useState } from 'react';
import { Button, MOD, toast, toastError, useShortcut, type Tone } from '@/components';
import { CompanyDialog } from '@/features/company/CompanyDialog';
import {
  call,
  fileName,
  pickSavePath,
  useWork,
  type Company,
  type MailDraft,
  type QuoteView,
} from '@/ipc';
import { formatCount, worded, wordedText } from '@/locale';
import { useLocaleChoice } from '@/shell/appearance';
import { ExpiredDialog, type ExpiredChoice } from './ExpiredDialog';
import { markSent } from './life/sending';
import { MailDialog } from './MailDialog';
import type { Editor } from './useEditor';

const FORMATS = { pdf: 'PDF', xlsx: 'Excel workbook' };

type Format = keyof typeof FORMATS | 'mail';

/** An export, with the answers given so far. */
interface Wish {
  format: Format;
  asked?: boolean;
  expired?: ExpiredChoice;
}

/** Writes the customer's copy, or drafts its e-mail. It first asks for the company's details if there are none, and about an expired quote. */
export function ExportButtons({ editor }: { editor: Editor }) {
  const [locale] = useLocaleChoice();
  const [asking, setAsking] = useState<{ company: Company; format: Format } | null>(null);
  const [doubted, setDoubted] = useState<Wish | null>(null);
  const [mail, setMail] = useState<MailDraft | null>(null);

  function report(view: QuoteView, news: string, tone?: Tone) {
    const offer = { label: 'Mark as sent', run: () => void markSent(editor).catch(toastError) };
    toast(news, { tone, offer: view.state === 'open' ? offer : undefined });
  }

  const work = useWork(async (wish: Wish) => {
    const { format, asked, expired } = wish;
    let view = await editor.saved();
    if (view.export_refusal) {
      throw new Error(wordedText(view.export_refusal, view.export_refusal_parts));
    }
    const company = await call('company', {});
    if (!company.name.trim() && !asked) return setAsking({ company, format });
    if (view.state === 'expired' && !expired) return setDoubted(wish);

    async function extendIfWished() {
      if (expired !== 'extend') return;
      editor.set({ valid_until: view.extendable_to });
      view = await editor.saved();
    }
    if (format === 'mail') {
      await extendIfWished();
      return setMail(
        await call('draft_quote_mail', { id: view.id, locale, expired: expired === 'as-it-is' }),
      );
    }

    const name = `${view.number} ${view.customer_name}`.trim().slice(0, 80);
    const chosen = await pickSavePath('Export the quote', `${name}.${format}`, [
      { name: FORMATS[format], extensions: [format] },
    ]);
    if (!chosen) return;
    await extendIfWished();
    const command = expired === 'as-it-is' ? 'export_expired_quote' : 'export_quote';
    await call(command, { id: view.id, path: chosen, locale });
    const [first, ...more] = view.export_warnings;
    if (!first) return report(view, `Saved ${fileName(chosen)}. It shows no cost or margin.`);
    const others = more.length > 0 ? ` See also ${formatCount(more.length, 'more warning')}.` : '';
    report(
      view,
      `Saved ${fileName(chosen)}. Check it before you send it. ${worded(first)}${others}`,
      'warning',
    );
  });

  function start(format: Format) {
    if (work.isPending) return;
    // A date or a price is taken when its box is left, which a shortcut does not do by itself.
    const focused = document.activeElement;
    if (focused instanceof HTMLInputElement) {
      focused.blur();
      focused.focus();
    }
    const unread = [...document.querySelectorAll('input')].find(
      (input) => input.validity.customError,
    );
    if (unread) unread.focus();
    else work.mutate({ format });
  }
  useShortcut('Mod+e', () => start('pdf'));

  const busy = (format: Format) => work.isPending && work.variables.format === format;
  return (
    <>
      <Button icon={Mail} busy={busy('mail')} onClick={() => start('mail')}>
        E-mail
      </Button>
      <Button icon={Sheet} busy={busy('xlsx')} onClick={() => start('xlsx')}>
        Export Excel
      </Button>
      <Button
        variant={editor.view.state === 'won' ? 'secondary' : 'primary'}
        icon={Download}
        title={`${MOD}+E`}
        busy={busy('pdf')}
        onClick={() => start('pdf')}
      >
        Export PDF
      </Button>
      {mail && (
        <MailDialog
          view={editor.view}
          draft={mail}
          onClose={() => setMail(null)}
          onHandedOver={(news) => {
            setMail(null);
            report(editor.view, news);
          }}
        />
      )}
      {doubted && (
        <ExpiredDialog
          view={editor.view}
          onClose={() => setDoubted(null)}
          onChoose={(expired) => {
            setDoubted(null);
            work.mutate({ ...doubted, expired });
          }}
        />
      )}
      {asking && (
        <CompanyDialog
          stored={asking.company}
          onClose={() => setAsking(null)}
          onSaved={() => {
            setAsking(null);
            work.mutate({ format: asking.format, asked: true });
          }}
        />
      )}
    </>
  );
}
