import { ChevronDown, Star } from 'lucide-react';
import { useRef } from 'react';
import {
  Button,
  DecimalInput,
  ErrorBanner,
  Field,
  IconButton,
  MOD,
  Popover,
  SearchInput,
  Spacer,
  Toolbar,
  useNarrow,
  useShortcut,
} from '@/components';
import { policyRecord, withDefaultRule } from '@/features/rules/policy';
import { type ListFacets, type Policy, type TableFilter } from '@/ipc';
import { formatPercent } from '@/locale';
import { DefaultRule } from './DefaultRule';
import { FacetFilter } from './FacetFilter';
import { NO_FILTER, type Choices, type Choose } from './useChoices';
import styles from './PriceTable.module.css';

export interface BarProps {
  choices: Choices;
  choose: Choose;
  policy: Policy | undefined;
  /** Hands the focus to the rows. */
  onDone: () => void;
}

/** Which rows are shown, and the rule that prices them. */
export function FilterBar({
  choices,
  choose,
  facets,
  policy,
  onDone,
}: BarProps & { facets?: ListFacets }) {
  const { filter } = choices;
  const search = useRef<HTMLInputElement>(null);
  const narrow = useNarrow();
  const refusal = policyRecord.state.useValue()?.error;
  const setFilter = (changes: Partial<TableFilter>) =>
    choose({ filter: { ...filter, ...changes } });
  const isHighGrowth = (value: string) => facets?.high_growth.some((it) => it.value === value);
  useShortcut('Mod+f', () => search.current?.select());

  return (
    <>
      <Toolbar>
        <SearchInput
          ref={search}
          label="Search offers"
          width={narrow ? 140 : 236}
          suffix={!narrow && <kbd aria-hidden>{MOD} F</kbd>}
          value={choices.search}
          onChange={(text) => choose({ search: text })}
          onKeyDown={(event) => {
            if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
            event.preventDefault();
            onDone();
          }}
        />
        <FacetFilter
          label="Level"
          facets={facets && [...facets.levels, ...facets.high_growth]}
          value={[...filter.levels, ...filter.high_growth.map(String)]}
          onChange={(chosen) =>
            setFilter({
              levels: chosen.filter((value) => !isHighGrowth(value)),
              high_growth: chosen.filter(isHighGrowth).map(Number),
            })
          }
        />
        <FacetFilter
          label="Segment"
          facets={facets?.segments}
          value={filter.segments}
          onChange={(segments) => setFilter({ segments })}
        />
        <FacetFilter
          label="Family"
          facets={facets?.families}
          value={filter.families}
          onChange={(families) => setFilter({ families })}
        />
        <Popover
          label="Margin filter"
          width={250}
          trigger={
            <Button variant="ghost" data-active={filter.below_margin !== null}>
              Margin{filter.below_margin !== null && ` below ${formatPercent(filter.below_margin)}`}
              <ChevronDown />
            </Button>
          }
        >
          <Field label="Show margins below" hint="With the code, where one applies.">
            <DecimalInput
              live
              suffix="%"
              value={filter.below_margin}
              onChange={(below_margin) => setFilter({ below_margin })}
            />
          </Field>
        </Popover>
        <IconButton
          icon={Star}
          label="Only favourites"
          aria-pressed={filter.favourites}
          onClick={() => setFilter({ favourites: !filter.favourites })}
        />
        {JSON.stringify(filter) !== JSON.stringify(NO_FILTER) && (
          <Button variant="link" onClick={() => choose({ filter: NO_FILTER })}>
            Clear filters
          </Button>
        )}
        <Spacer />
        {policy && (
          <DefaultRule
            policy={policy}
            onChange={(rule) => policyRecord.set(withDefaultRule(rule))}
          />
        )}
      </Toolbar>
      <div className={styles.notices}>
        <ErrorBanner
          error={refusal}
          action={
            <Button size="sm" onClick={policyRecord.discard}>
              Dismiss
            </Button>
          }
        />
      </div>
    </>
  );
}
