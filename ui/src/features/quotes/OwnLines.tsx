import { useRecord } from '@/edits';
import { catalogue } from '@/features/services/catalogue';
import { OwnLineRows } from './OwnLineRows';
import type { Editor } from './useEditor';
import styles from './Lines.module.css';

interface Props {
  editor: Editor;
  /** The number of the line that has just been added. */
  fresh?: number;
  onRemove: (number: number, place: number) => void;
}

/** The reseller's services and other vendors' goods. Their places go on from those of Adobe's lines. */
export function OwnLines({ editor, fresh, onRemove }: Props) {
  const { draft, view } = editor;
  const services = useRecord(catalogue).state?.draft.services ?? [];
  const priced = new Map(view.quote.own_lines.map((line) => [line.number, line]));
  return (
    <table aria-label="Own lines" className={styles.table}>
      <thead>
        <tr>
          <th className={styles.place}>#</th>
          <th>Own line</th>
          <th className={styles.quantity}>Quantity</th>
          <th className={styles.code}>Charged</th>
          <th className={styles.price}>Price each</th>
          <th className={styles.amount}>Cost each</th>
          <th className={styles.amount}>Customer</th>
          <th className={styles.percent}>Margin</th>
          <th className={styles.tools}>
            <span className="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      {draft.own_lines.map((line, index) => {
        const place = draft.lines.length + index + 1;
        return (
          <OwnLineRows
            key={line.number}
            editor={editor}
            place={place}
            line={line}
            priced={priced.get(line.number)}
            services={services}
            fresh={line.number === fresh && line.text === ''}
            onRemove={() => onRemove(line.number, place)}
          />
        );
      })}
    </table>
  );
}
