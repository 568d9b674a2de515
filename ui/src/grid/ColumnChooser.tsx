import { ArrowDown, ArrowUp, Columns3, Pin } from 'lucide-react';
import { Button, Checkbox, IconButton, Popover } from '@/components';
import {
  changeColumn,
  DEFAULT_LAYOUT,
  moveColumn,
  type ColumnLayout,
  type GridColumn,
} from './columns';
import styles from './ColumnChooser.module.css';

interface ColumnChooserProps<R> {
  columns: GridColumn<R>[];
  layout: ColumnLayout;
  onLayout: (layout: ColumnLayout) => void;
  /** A column's name where no group heading stands above it. */
  nameOf: (column: GridColumn<R>) => string;
}

/** Shows, hides, pins and orders columns, by pointer or keyboard. */
export function ColumnChooser<R>({ columns, layout, onLayout, nameOf }: ColumnChooserProps<R>) {
  const shown = columns.filter((column) => !column.hidden);
  return (
    <Popover
      flush
      label="Columns"
      align="end"
      trigger={<IconButton variant="secondary" icon={Columns3} label="Columns" />}
    >
      <ul className={styles.list}>
        {columns.map((column) => {
          const name = nameOf(column);
          const move = (step: number) => {
            const onto = shown[shown.indexOf(column) + step];
            if (onto) onLayout(moveColumn(layout, columns, column.id, onto.id));
          };
          return (
            <li key={column.id}>
              <Checkbox
                label={name}
                checked={!column.hidden}
                disabled={!column.hidden && shown.length === 1}
                onChange={(on) => onLayout(changeColumn(layout, column.id, { hidden: !on }))}
              />
              {!column.hidden && (
                <>
                  <IconButton
                    size="sm"
                    icon={ArrowUp}
                    label={`Move ${name} earlier`}
                    onClick={() => move(-1)}
                  />
                  <IconButton
                    size="sm"
                    icon={ArrowDown}
                    label={`Move ${name} later`}
                    onClick={() => move(1)}
                  />
                  <IconButton
                    size="sm"
                    icon={Pin}
                    label={`Pin ${name}`}
                    aria-pressed={column.pinned ?? false}
                    onClick={() =>
                      onLayout(changeColumn(layout, column.id, { pinned: !column.pinned }))
                    }
                  />
                </>
              )}
            </li>
          );
        })}
      </ul>
      <div className={styles.footer}>
        <Button variant="ghost" onClick={() => onLayout(DEFAULT_LAYOUT)}>
          Reset columns
        </Button>
      </div>
    </Popover>
  );
}
