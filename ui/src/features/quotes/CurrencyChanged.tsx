import { Banner, Button, Row } from '@/components';
import { useWork } from '@/ipc';
import { worded } from '@/locale';
import type { Editor } from './useEditor';

/** Asks what becomes of the amounts that were typed under another currency. The quote waits for the answer. */
export function CurrencyChanged({ editor: { view, saved, set } }: { editor: Editor }) {
  const convert = useWork(async () => {
    // An edit may still be on its way, and the conversion has to include it.
    const { converted } = await saved();
    if (converted) set(converted);
  });
  const fault = view.quote.faults.find(({ code }) => code === 'currency-changed');
  if (!fault) return null;
  return (
    <Banner
      tone="warning"
      action={
        view.editable && (
          <Row gap={2}>
            {view.converted && (
              <Button size="sm" onClick={() => convert.mutate(undefined)}>
                Convert at the rate
              </Button>
            )}
            <Button size="sm" onClick={() => set({ earlier_amounts: [] })}>
              Keep the figures
            </Button>
          </Row>
        )
      }
    >
      {worded(fault)}
    </Banner>
  );
}
