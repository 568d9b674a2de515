import clsx from 'clsx';
import type { MappingView } from '@/ipc';
import styles from './FileTable.module.css';

/** The file's first rows as a spreadsheet shows them, with the meaning of each column above it. */
export function FileTable({ mapping }: { mapping: MappingView }) {
  const { columns, fields, rows, header_row: headerRow } = mapping;
  const label = (key: string | null) => fields.find((field) => field.key === key)?.label;
  const tint = (index: number) => clsx(columns[index]?.field && styles.used);
  return (
    <div role="group" aria-label="The file’s first rows" tabIndex={0} className={styles.scroller}>
      <table aria-label="Your file" className={styles.table}>
        <thead>
          <tr>
            <td className={styles.number}>{headerRow || ''}</td>
            {columns.map(({ letter, heading, field, hidden }, index) => (
              <th key={letter} scope="col" className={tint(index)}>
                <span className={styles.meaning}>
                  {hidden ? `${letter} (hidden)` : letter}
                  {field && <strong>{label(field)}</strong>}
                </span>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells, hidden }) => (
            <tr key={number}>
              <th scope="row" className={styles.number}>
                {hidden ? `${number} (hidden)` : number}
              </th>
              {columns.map(({ letter }, index) => (
                <td key={letter} className={hidden ? undefined : tint(index)}>
                  {cells[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
