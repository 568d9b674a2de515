import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  DataTable,
  IconButton,
  Loaded,
  Row,
  Section,
  Text,
  type Column,
} from '@/components';
import { Suppliers } from '@/features/suppliers/Suppliers';
import { useCommand, useWork, type RuleOverview, type RuleView, type ScopedRule } from '@/ipc';
import { BLANK, formatCount } from '@/locale';
import { useList } from '@/shell';
import { Adjustments } from './Adjustments';
import { policyRecord, withRules } from './policy';
import { RuleForm } from './RuleForm';
import { RuleSentence, spoken } from './Sentence';
import type { RuleStart } from './subject';
import styles from './Rules.module.css';

/** The Settings section for all that turns a list price into a customer price. */
export function Rules() {
  const { list } = useList();
  const overview = useCommand('rule_overview', { list: list?.id ?? null });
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
        <Loaded query={overview}>
          {(data) => <RuleTable overview={data} counted={list !== undefined} onEdit={setEditing} />}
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
  overview: RuleOverview;
  /** Whether there is a list to count rows in. */
  counted: boolean;
  onEdit: (start: RuleStart) => void;
}

function RuleTable({ overview, counted, onEdit }: RuleTableProps) {
  const removal = useWork((rule: ScopedRule) =>
    policyRecord.commit(withRules([rule], []), 'Rule removed.'),
  );
  const hasDefault = overview.rules.some(
    ({ rule }) => rule.customer === null && rule.scope.kind === 'all',
  );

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
        const rows = view ? view.rows : overview.undecided;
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
      <DataTable
        label="Rules"
        maxHeight={400}
        columns={columns}
        rows={hasDefault ? overview.rules : [null, ...overview.rules]}
      />
    </div>
  );
}
