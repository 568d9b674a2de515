import { Sparkles, TicketPercent, X } from 'lucide-react';
import { useRef } from 'react';
import {
  Banner,
  Button,
  Checkbox,
  CountryPicker,
  Field,
  IconButton,
  MOD,
  Select,
  Text,
  TextInput,
  Toolbar,
  useNarrow,
  useShortcut,
} from '@/components';
import { policyRecord } from '@/features/rules/policy';
import { useAction, type PassOn, type TableQuery } from '@/ipc';
import { worded } from '@/locale';
import { openDialog, useCountry, useCustomer } from '@/shell';
import { AvailablePromotions } from './AvailablePromotions';
import type { BarProps } from './FilterBar';
import type { Page } from './usePage';
import styles from './PriceTable.module.css';

const PASS_ON: { value: PassOn; label: string }[] = [
  { value: 'same-percent', label: 'Same percent' },
  { value: 'same-amount', label: 'Same amount' },
  { value: 'none', label: 'Nothing' },
];

/** The promo code, who it is for, and how much of its saving the customer gets. */
export function PromoBar(props: BarProps & { query: TableQuery; page: Page | undefined }) {
  const { choices, choose, query, page, policy, onDone } = props;
  const { code, best, filter } = choices;
  const field = useRef<HTMLInputElement>(null);
  const narrow = useNarrow();
  const [country, setCountry] = useCountry();
  const customerCountry = useCustomer(choices.customer)?.country ?? undefined;
  // A closed code is in no list of promotions: only the service knows it, when asked by name.
  const lookUp = useAction('look_up_code');
  useShortcut('Mod+p', () => field.current?.select());

  const unknown = page?.unknown_code;
  const [suggestion] = unknown?.suggestions ?? [];
  const confirmed = unknown && lookUp.variables?.code === code && !lookUp.isPending;
  const apply = (text: string) => choose({ code: text, best: false });
  const typeIn = () => openDialog('promotion', { code, onSaved: apply });
  const notes = page?.notes.filter((note) => note.code !== 'demo') ?? [];

  return (
    <>
      <Toolbar>
        <TextInput
          ref={field}
          aria-label="Promo code"
          aria-invalid={confirmed || undefined}
          placeholder="Promo code"
          icon={TicketPercent}
          width={narrow ? 170 : 236}
          value={best ? '' : code}
          onChange={apply}
          onKeyDown={({ key }) => {
            if (key === 'Escape') apply('');
            if (key === 'Enter' && unknown) lookUp.mutate({ code });
            else if (key === 'Enter') onDone();
          }}
          suffix={
            code && !best ? (
              <IconButton
                size="sm"
                tabIndex={-1}
                icon={X}
                label="Remove the code"
                onClick={() => apply('')}
              />
            ) : (
              <kbd aria-hidden>{MOD} P</kbd>
            )
          }
        />
        <AvailablePromotions query={query} applied={page?.code} onChoose={apply} />
        <Button
          variant="ghost"
          icon={Sparkles}
          title="For each row, the live promotion that lowers its cost most"
          aria-pressed={best}
          onClick={() => choose({ best: !best })}
        >
          Best code
        </Button>
        <div role="status" className={styles.outcome}>
          {unknown && !confirmed && (
            <Text tone="neutral" title={worded(unknown)}>
              {lookUp.isPending ? 'Looking it up…' : suggestion ? 'Did you mean' : 'Unknown code.'}
            </Text>
          )}
          {unknown && !confirmed && !lookUp.isPending && (
            <Button variant="link" onClick={suggestion ? () => apply(suggestion) : typeIn}>
              {suggestion ? `${suggestion}?` : 'Type it in'}
            </Button>
          )}
          {page && (page.code || best) && (filter.covered || page.covered < page.total) && (
            <Checkbox
              label="Only covered offers"
              checked={filter.covered}
              onChange={(covered) => choose({ filter: { ...filter, covered } })}
            />
          )}
        </div>
        <CountryPicker
          aria-label="Buyer’s country"
          disabled={customerCountry !== undefined}
          width={narrow ? 130 : 160}
          value={customerCountry ?? country}
          onChange={setCountry}
        />
        {policy && (
          <Field inline label="Pass on">
            <Select
              width={130}
              options={PASS_ON}
              value={policy.pass_on}
              onChange={(pass_on) => policyRecord.set({ pass_on })}
            />
          </Field>
        )}
      </Toolbar>
      <div className={styles.notices}>
        {confirmed && (
          <Banner
            tone="danger"
            action={
              <>
                {unknown.suggestions.map((other) => (
                  <Button key={other} size="sm" onClick={() => apply(other)}>
                    Use {other}
                  </Button>
                ))}
                <Button size="sm" onClick={typeIn}>
                  Type it in
                </Button>
              </>
            }
          >
            {[unknown, ...(lookUp.data?.notes ?? [])].map(worded).join(' ')}
          </Banner>
        )}
        {notes.map((note) => (
          <Banner key={note.code} tone={note.code.startsWith('promo-') ? 'warning' : 'neutral'}>
            {worded(note)}
          </Banner>
        ))}
      </div>
    </>
  );
}
