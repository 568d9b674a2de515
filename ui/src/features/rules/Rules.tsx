import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  IconButton,
  Loaded,
  PAGE_ROWS,
  PagedTable,
  Row,
  SearchInput,
  Section,
  Text,
  usePageStart,
  type Column,
} from '@/components';
import { Suppliers } from '@/features/suppliers/Suppliers';
import {
  useCommand,
  useWork,
  type Page,
  type RulePage,
  type RuleView,
  type ScopedRule,
} from '@/ipc';
import { BLANK, formatCount } from '@/locale';
import { useList } from '@/shell';
import { Adjustments } from './Adjustments';
import { RuleForm } from './RuleForm';
import { removeRule } from './saveRules';
import { RuleSentence, spoken } from './Sentence';
import type { RuleStart } from './subject';
import styles from './Rules.module.css';

/** So many rules are in view at once, and need no search. */
const FEW_RULES = 10;

/** The Settings section for all that turns a list price into a customer price. */
export function Rules() {
  const { list } = useList();
  const [search, setSearch] = useState('');
  const [start, setStart] = usePageStart(search);
  const asked = { list: list?.id ?? null, search, start, count: PAGE_ROWS };
  const overview = useCommand('rule_page', asked, { keepPrevious: true });
  const isLong = search !== '' || (overview.data?.stored ?? 0) > FEW_RULES;
  const [editing, setEditing] = useState<RuleStart | null>(null);
  return (
    <>
      <Section
        title="Pricing rules"
        description="The most specific rule decides: a customer’s own rules come first, and a product beats its family, which beats everything."
        actions={
          <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
            Add a rule
          </Button>
        }
      >
        {isLong && (
          <Row>
            <SearchInput
              label="Search rules"
              placeholder="Customer, family or product"
              width={280}
              value={search}
              onChange={setSearch}
            />
          </Row>
        )}
        <Loaded query={overview}>
          {(data) => (
            <RuleTable
              overview={data}
              search={search}
              onStart={setStart}
              counted={list !== undefined}
              onEdit={setEditing}
            />
          )}
        </Loaded>
        {list && (
          <Text small tone="muted">
            Rows are counted in {list.name}; for a customer’s rule, as that customer sees it.
          </Text>
        )}
      </Section>
      <Adjustments />
      <Suppliers />
      {editing && <RuleForm start={editing} onClose={() => setEditing(null)} />}
    </>
  );
}

interface RuleTableProps {
  overview: RulePage;
  search: string;
  onStart: (start: number) => void;
  /** Whether there is a list to count rows in. */
  counted: boolean;
  onEdit: (start: RuleStart) => void;
}

function RuleTable({ overview, search, onStart, counted, onEdit }: RuleTableProps) {
  const { list } = useList();
  const removal = useWork((rule: ScopedRule) => removeRule(rule, list?.id));
  const { total, start, rows } = overview;
  const lacksDefault = overview.undecided !== null && search === '';
  const page: Page<RuleView | null> = lacksDefault
    ? { total: total + 1, start: start && start + 1, rows: start === 0 ? [null, ...rows] : rows }
    : overview;

  // `null` stands for what holds until a default rule is set.
  const columns: Column<RuleView | null>[] = [
    {
      header: 'Rule',
      cell: (view) =>
        view ? (
          <RuleSentence view={view} />
        ) : (
          <Text tone="neutral">
            No default rule: sell at the street price, or at cost where there is none.
          </Text>
        ),
    },
    {
      header: 'Decides',
      numeric: true,
      width: 110,
      cell: (view) => {
        const rows = view ? view.rows : (overview.undecided ?? 0);
        return (
          <Text tone={rows > 0 ? undefined : 'muted'}>
            {counted ? formatCount(rows, 'row') : BLANK}
          </Text>
        );
      },
    },
    {
      header: 'Actions',
      hideHeader: true,
      width: 84,
      cell: (view) => (
        <Row gap={1}>
          <IconButton
            size="sm"
            icon={Pencil}
            label={view ? `Change the rule for ${spoken(view)}` : 'Set a default rule'}
            onClick={() => onEdit({ stored: view ?? undefined })}
          />
          {view && (
            <IconButton
              size="sm"
              icon={Trash2}
              label={`Remove the rule for ${spoken(view)}`}
              onClick={() => removal.mutate(view.rule)}
            />
          )}
        </Row>
      ),
    },
  ];

  return (
    <div className={styles.rules}>
      <PagedTable
        fill={false}
        asked={search}
        empty="No rule matches. Try fewer words."
        label="Rules"
        maxHeight={400}
        columns={columns}
        page={page}
        onStart={onStart}
      />
    </div>
  );
}
