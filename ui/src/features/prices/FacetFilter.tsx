import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { Button, Checkbox, matches, Popover, SearchInput, Text } from '@/components';
import type { Facet } from '@/ipc';
import { formatNumber } from '@/locale';
import styles from './PriceTable.module.css';

const FEW = 12;
const MOST_SHOWN = 200;

interface FacetFilterProps {
  label: string;
  facets: Facet[] | undefined;
  value: string[];
  onChange: (value: string[]) => void;
}

function Options({ label, facets = [], value, onChange }: FacetFilterProps) {
  const [search, setSearch] = useState('');
  const found = facets.filter((facet) => matches(`${facet.label} ${facet.value}`, search));
  return (
    <>
      {facets.length > FEW && (
        <SearchInput label={`Find a ${label.toLowerCase()}`} value={search} onChange={setSearch} />
      )}
      <ul className={styles.options}>
        {found.slice(0, MOST_SHOWN).map((facet) => (
          <li key={facet.value}>
            <Checkbox
              label={facet.label || 'None'}
              checked={value.includes(facet.value)}
              onChange={(on) =>
                onChange(on ? [...value, facet.value] : value.filter((it) => it !== facet.value))
              }
            />
            <Text small tone="muted">
              {formatNumber(facet.count)}
            </Text>
          </li>
        ))}
      </ul>
      {found.length === 0 && <Text tone="muted">Nothing matches.</Text>}
      {found.length > MOST_SHOWN && <Text tone="muted">Type to find the others.</Text>}
    </>
  );
}

/** A filter by some of a column's values. Nothing, where the list leaves no choice. */
export function FacetFilter(props: FacetFilterProps) {
  const { label, facets = [], value } = props;
  if (facets.length < 2) return null;
  const only = facets.find((facet) => facet.value === value[0])?.label ?? '';
  const chosen = value.length === 1 && only.length <= 12 ? only : value.length;
  return (
    <Popover
      label={`${label} filter`}
      width={260}
      trigger={
        <Button variant="ghost" data-active={value.length > 0}>
          {value.length > 0 ? `${label}: ${chosen}` : label}
          <ChevronDown />
        </Button>
      }
    >
      <Options {...props} />
    </Popover>
  );
}
