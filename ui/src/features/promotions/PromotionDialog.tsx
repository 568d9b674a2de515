import { useState } from 'react';
import {
  Banner,
  Checkbox,
  Columns,
  DateInput,
  DecimalInput,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Notes,
  Select,
  TextInput,
  remember,
  toast,
  type Option,
} from '@/components';
import { call, useAction, type EmailSources, type EmailTerms } from '@/ipc';
import { useCountry, useList, type DialogProps } from '@/shell';
import { AmountFields } from './AmountFields';
import { EmailBox } from './EmailBox';
import { formOf, NEW_TERMS, termsOf, withEmail, type Form } from './form';
import { ProductChooser } from './ProductChooser';
import { SourceWords } from './SourceWords';

const KINDS: Option<Form['kind']>[] = [
  { value: 'percentage', label: 'Percentage off' },
  { value: 'fixed-discount', label: 'Amount off' },
  { value: 'fixed-price', label: 'Fixed price' },
];

/** In a small window the form scrolls, and its top may be out of view. */
function reveal(element: HTMLElement | null) {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Adds a promotion from an e-mail, or changes a stored one. */
export function PromotionDialog({ params, onClose }: DialogProps<'promotion'>) {
  const { edit, code = '', onSaved } = params;
  const { list } = useList();
  const [country, setCountry] = useCountry();
  const blank = { amount: null, currency: list?.currency ?? '', country };
  const fresh = formOf(edit?.terms ?? { ...NEW_TERMS, code }, blank);
  const [{ form, email }, setState] = useState<{ form: Form; email?: EmailTerms }>({ form: fresh });
  const [missing, setMissing] = useState<string>();
  const save = useAction('save_promotion', {
    quiet: true,
    onSuccess: (id, { terms }) => {
      remember({
        what: `${edit ? 'the change to' : 'adding'} the promotion ${terms.code.trim()}`,
        undo: () => (edit ? call('save_promotion', edit) : call('remove_promotion', { id })),
      });
      // A fixed amount applies only once the buyer's country is known.
      if (!country && 'values' in terms.outcome)
        setCountry(terms.outcome.values[0]?.country ?? null);
      toast(`${terms.code.trim()} saved.`);
      onClose();
      onSaved?.(terms.code.trim());
    },
  });
  const set = (change: Partial<Form>) =>
    setState((last) => ({ ...last, form: { ...last.form, ...change } }));
  const read = (next?: EmailTerms) =>
    setState((last) => ({
      form: withEmail(last.form, { fresh, last: last.email, next }),
      email: next,
    }));
  const source = (term: keyof EmailSources) =>
    email && <SourceWords source={email.sources[term]} />;
  const date = (label: string, name: 'start' | 'end' | 'lock_end') => (
    <Field label={label} hint={name !== 'lock_end' && source(name)}>
      <DateInput live value={form[name]} onChange={(day) => set({ [name]: day })} />
    </Field>
  );

  function submit() {
    if (save.isPending) return;
    const terms = termsOf(form);
    setMissing(typeof terms === 'string' ? terms : undefined);
    if (typeof terms === 'string') save.reset();
    else save.mutate({ id: edit?.id ?? null, terms });
  }

  return (
    <Dialog
      size="lg"
      title={edit ? `Edit ${edit.terms.code}` : 'Add a promotion'}
      onClose={onClose}
      onSubmit={submit}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save
        </DialogButtons>
      }
    >
      {missing && (
        <div key={missing} ref={reveal}>
          <Banner tone="danger">{missing}</Banner>
        </div>
      )}
      <ErrorBanner error={save.error} />
      {!edit && <EmailBox list={list?.id ?? null} terms={email} onRead={read} />}
      <Columns count={3}>
        <Field label="Code" hint={source('code')}>
          <TextInput value={form.code} onChange={(text) => set({ code: text })} />
        </Field>
        <Field label="Kind">
          <Select value={form.kind} options={KINDS} onChange={(kind) => set({ kind })} />
        </Field>
        {form.kind === 'percentage' && (
          <Field label="Percent off" hint={source('discount')}>
            <DecimalInput
              live
              autoFocus={code !== ''}
              suffix="%"
              value={form.percent}
              onChange={(percent) => set({ percent })}
            />
          </Field>
        )}
      </Columns>
      {form.kind !== 'percentage' && (
        <AmountFields
          label={
            form.kind === 'fixed-price'
              ? 'Price of one unit for a year'
              : 'Amount off one unit for a year'
          }
          amounts={form.amounts}
          blank={blank}
          hint={source('discount')}
          onChange={(amounts) => set({ amounts })}
        />
      )}
      <Columns count={3}>
        {date('First day', 'start')}
        {date('Last day', 'end')}
        {date('Kept until, if reusable', 'lock_end')}
      </Columns>
      <ProductChooser
        list={list?.id ?? null}
        products={form.products}
        everyProduct={form.everyProduct}
        hint={source('products')}
        onChange={set}
      />
      <Notes
        notes={email?.conditions.map((words) => `A condition to check yourself: “${words}”`) ?? []}
      />
      <Checkbox
        label="Only for customers who never owned the product"
        checked={form.category === 'intro'}
        onChange={(intro) => set({ category: intro ? 'intro' : 'standard' })}
      />
      <Field label="Description">
        <TextInput
          placeholder="Optional"
          value={form.description}
          onChange={(description) => set({ description })}
        />
      </Field>
    </Dialog>
  );
}
