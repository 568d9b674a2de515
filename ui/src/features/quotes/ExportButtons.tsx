import { Download, Sheet } from 'lucide-react';
import { useState } from 'react';
import { Button, MOD, toast, useShortcut } from '@/components';
import { CompanyDialog } from '@/features/company/CompanyDialog';
import { call, fileName, pickSavePath, useWork, type Company } from '@/ipc';
import { formatCount, worded, wordedText } from '@/locale';
import { useLocaleChoice } from '@/shell/appearance';
import { ExpiredDialog, type ExpiredChoice } from './ExpiredDialog';
import type { Editor } from './useEditor';

const FORMATS = { pdf: 'PDF', xlsx: 'Excel workbook' };

type Format = keyof typeof FORMATS;

/** An export, with the answers given so far. */
interface Wish {
  format: Format;
  asked?: boolean;
  expired?: ExpiredChoice;
}

/** Writes the customer's copy. It first asks for the company's details if there are none, and about an expired quote. */
export function ExportButtons({ editor }: { editor: Editor }) {
  const [locale] = useLocaleChoice();
  const [asking, setAsking] = useState<{ company: Company; format: Format } | null>(null);
  const [doubted, setDoubted] = useState<Wish | null>(null);

  const work = useWork(async (wish: Wish) => {
    const { format, asked, expired } = wish;
    const view = await editor.saved();
    if (view.export_refusal) {
      throw new Error(wordedText(view.export_refusal, view.export_refusal_parts));
    }
    const company = await call('company', {});
    if (!company.name.trim() && !asked) return setAsking({ company, format });
    if (view.state === 'expired' && !expired) return setDoubted(wish);

    const name = `${view.number} ${view.customer_name}`.trim().slice(0, 80);
    const chosen = await pickSavePath('Export the quote', `${name}.${format}`, [
      { name: FORMATS[format], extensions: [format] },
    ]);
    if (!chosen) return;
    if (expired === 'extend') {
      editor.set({ valid_until: view.extendable_to });
      await editor.saved();
    }
    const command = expired === 'as-it-is' ? 'export_expired_quote' : 'export_quote';
    await call(command, { id: view.id, path: chosen, locale });
    const [first, ...more] = view.export_warnings;
    if (!first) return void toast(`Saved ${fileName(chosen)}. It shows no cost or margin.`);
    const others = more.length > 0 ? ` See also ${formatCount(more.length, 'more warning')}.` : '';
    toast(`Saved ${fileName(chosen)}. Check it before you send it. ${worded(first)}${others}`, {
      tone: 'warning',
    });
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
      <Button icon={Sheet} busy={busy('xlsx')} onClick={() => start('xlsx')}>
        Export Excel
      </Button>
      <Button
        variant="primary"
        icon={Download}
        title={`${MOD}+E`}
        busy={busy('pdf')}
        onClick={() => start('pdf')}
      >
        Export PDF
      </Button>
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
