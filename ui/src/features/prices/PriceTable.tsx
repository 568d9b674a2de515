import { useQuery } from '@tanstack/react-query';
import { PanelRight, Scale, RefreshCw, SearchX, Download } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import {
  Button,
  EmptyState,
  ErrorState,
  IconButton,
  inheritFocus,
  LoadingState,
  MOD,
  Screen,
  useNarrow,
  useShortcut,
} from '@/components';
import { useRecord } from '@/edits';
import { policyRecord } from '@/features/rules/policy';
import { ColumnChooser, Grid, type GridSort } from '@/grid';
import { useCommand, usePreference, type ListSummary } from '@/ipc';
import { ListPicker, load, openDialog, useCountry, type ScreenProps } from '@/shell';
import { columnName } from './columns';
import { CustomerPicker } from './CustomerPicker';
import { Details } from './Details';
import { FilterBar } from './FilterBar';
import { facetsQuery } from './opening';
import { PromoBar } from './PromoBar';
import { rowActions } from './rowActions';
import { includes } from './selection';
import { StatusBar } from './StatusBar';
import { NO_FILTER, toView, useChoices, type Choose } from './useChoices';
import { useColumns } from './useColumns';
import { useCursor } from './useCursor';
import { rowAt, usePage } from './usePage';
import styles from './PriceTable.module.css';

const ExportDialog = load(() => import('./ExportDialog'), 'ExportDialog');

/** The Prices screen for one list. */
export function PriceTable({ list, params }: ScreenProps<'prices'> & { list: ListSummary }) {
  const grid = useRef<HTMLDivElement>(null);
  const cursorRow = useRef<number | null>(null);
  const [choices, setChoices] = useChoices(list, params);
  const [country] = useCountry();
  const narrow = useNarrow();
  const [chosenDetails, setDetailed] = usePreference<boolean | null>('price-details', null);
  // Until the user says otherwise, a narrow window gives all its width to the table.
  const detailed = chosenDetails ?? !narrow;
  const [exporting, setExporting] = useState(false);

  const query = useMemo(
    () => ({ list: list.id, view: toView(choices, country) }),
    [list.id, choices, country],
  );
  const { page, error, retry, onView, toTop } = usePage(query, cursorRow);
  const policy = useRecord(policyRecord).state?.draft;
  const facets = useQuery(facetsQuery(list));
  const suppliers = useCommand('other_suppliers', { list: list.id }).data;
  const { columns, groups, layout, setLayout, shown, promo } = useColumns(
    list,
    facets.data,
    page,
    suppliers,
  );
  const cursor = useCursor(page, policy, cursorRow);
  const actions = page && rowActions(page, cursor.ranges, shown);

  const choose = useCallback<Choose>(
    (changes) => {
      setChoices((before) => ({ ...before, ...changes }));
      if (!('search' in changes || 'filter' in changes || 'sort' in changes)) return;
      grid.current?.scrollTo({ top: 0 });
      toTop();
    },
    [setChoices, toTop],
  );
  const onSort = useCallback((sort: GridSort | null) => choose({ sort }), [choose]);
  const toGrid = () => grid.current?.focus();

  useShortcut('Mod+e', () => setExporting(true));
  useShortcut('Mod+i', () => setDetailed(!detailed));

  function onRowKey(event: KeyboardEvent) {
    const keys =
      event.ctrlKey || event.metaKey
        ? { a: cursor.selectAll, c: actions?.copy }
        : {
            q: actions?.addToQuote,
            r: actions?.setRule,
            f: actions?.toggleFavourite,
            escape: cursor.selectOne,
          };
    const action = keys[event.key.toLowerCase() as keyof typeof keys];
    if (!action) return;
    event.preventDefault();
    action();
  }

  // The start-up benchmark ends at this mark.
  const ready = Boolean(page && facets.data);
  useEffect(() => {
    if (ready) requestAnimationFrame(() => setTimeout(() => performance.mark('shown')));
  }, [ready]);

  useEffect(() => inheritFocus(grid.current), [ready]);

  const failure = error ?? facets.error;
  return (
    <Screen
      flush
      title="Prices"
      context={
        <>
          <ListPicker />
          {list.source === 'fetch' && (
            <IconButton
              icon={RefreshCw}
              label="Fetch this month’s prices and promotions"
              onClick={() => openDialog('fetch', { now: true })}
            />
          )}
        </>
      }
      actions={
        <>
          <CustomerPicker
            list={list}
            value={choices.customer}
            onChange={(customer) => choose({ customer })}
          />
          {suppliers?.[0] && (
            <Button
              variant="ghost"
              icon={Scale}
              aria-label="Other suppliers"
              title="Show the other suppliers’ cost beside this one’s"
              aria-pressed={choices.otherSuppliers}
              onClick={() => choose({ otherSuppliers: !choices.otherSuppliers })}
            >
              {!narrow && 'Other suppliers'}
            </Button>
          )}
          <ColumnChooser
            columns={columns}
            layout={layout}
            onLayout={setLayout}
            nameOf={columnName}
          />
          <IconButton
            variant="secondary"
            icon={PanelRight}
            label={detailed ? 'Hide details' : 'Show details'}
            onClick={() => setDetailed(!detailed)}
          />
          <Button
            variant="primary"
            icon={Download}
            title={`${MOD}+E`}
            onClick={() => setExporting(true)}
          >
            Export
          </Button>
        </>
      }
    >
      <FilterBar
        choices={choices}
        choose={choose}
        facets={facets.data}
        policy={policy}
        onDone={toGrid}
      />
      <PromoBar
        choices={choices}
        choose={choose}
        query={query}
        page={page}
        policy={policy}
        onDone={toGrid}
      />
      {failure ? (
        <ErrorState title="The list could not be priced" error={failure} onRetry={retry} />
      ) : !page || !actions || !facets.data ? (
        <LoadingState label="Opening the list…" />
      ) : (
        <>
          <div className={styles.body}>
            <Grid
              ref={grid}
              label="Prices"
              columns={columns}
              groups={groups}
              layout={layout}
              onLayout={setLayout}
              sort={choices.sort}
              onSort={onSort}
              total={page.total}
              rowAt={(index) => rowAt(page, index)}
              onView={onView}
              cursor={cursor.index}
              onCursor={cursor.move}
              isSelected={(index) => includes(cursor.ranges, index)}
              onKeyDown={onRowKey}
              empty={
                <EmptyState
                  icon={SearchX}
                  title="No offers match"
                  actions={
                    <Button onClick={() => choose({ search: '', filter: NO_FILTER })}>
                      Show all offers
                    </Button>
                  }
                >
                  Try fewer words, or take a filter off.
                </EmptyState>
              }
            />
            {detailed && <Details page={page} row={cursor.row} />}
          </div>
          <StatusBar list={list} page={page} withCode={promo !== 'none'} actions={actions} />
          {exporting && (
            <ExportDialog
              list={list}
              page={page}
              columns={shown}
              onClose={() => setExporting(false)}
            />
          )}
        </>
      )}
    </Screen>
  );
}
