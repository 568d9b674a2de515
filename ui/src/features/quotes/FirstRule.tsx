import { Banner } from '@/components';
import { DefaultRule } from '@/features/prices/DefaultRule';
import { policyRecord, withDefaultRule } from '@/features/rules/policy';
import { call, useCommand, useWork, type Rule } from '@/ipc';
import type { Editor } from './useEditor';

/** While the quote is priced without a rule, says so and mends it on the spot. */
export function FirstRule({ editor }: { editor: Editor }) {
  const { id, view } = editor;
  const policy = useCommand('policy', {}).data;
  const apply = useWork(async (rule: Rule | null) => {
    await policyRecord.load();
    await policyRecord.commit(withDefaultRule(rule));
    await editor.run(() => call('reprice_quote', { id, list: null }));
    editor.dismissMoved();
  });
  const atCost = view.quote.lines.some((line) => line.reveals_cost);
  const atStreet =
    policy?.rules.length === 0 && view.quote.lines.some((line) => line.customer !== null);
  if (!view.editable || !policy || !(atCost || atStreet)) return null;

  return (
    <Banner
      tone={atCost ? 'warning' : 'neutral'}
      title="No pricing rule."
      action={<DefaultRule policy={policy} onChange={apply.mutate} />}
    >
      {atCost
        ? 'The customer would see your cost. Set a rule, or reprice if you have one by now.'
        : 'The customer pays the street price until you set one.'}
    </Banner>
  );
}
