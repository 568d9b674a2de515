import { Dialog, MOD, Section } from '@/components';
import type { DialogProps } from '@/shell';
import styles from './Palette.module.css';

const SHORTCUTS: Record<string, [string, ...string[]][]> = {
  Everywhere: [
    ['Go to anything', MOD, 'K'],
    ['Open Today', MOD, '0'],
    ['Open another screen', MOD, '1 – 9'],
    ['Open a price list', MOD, 'O'],
    ['Undo the last change', MOD, 'Z'],
    ['Reach the latest message', 'F8'],
    ['Close a dialog or menu', 'Esc'],
    ['Show this list', '?'],
  ],
  Quotes: [
    ['New quote', MOD, 'N'],
    ['Export the PDF', MOD, 'E'],
    ['From a line to the next product', 'Enter'],
  ],
  Prices: [
    ['Search', MOD, 'F'],
    ['From the search to the rows', '↓'],
    ['Type a promo code', MOD, 'P'],
    ['Export', MOD, 'E'],
    ['Show or hide the details', MOD, 'I'],
  ],
  'Moving in the table': [
    ['By row or column', '↑', '↓', '←', '→'],
    ['By page', 'PgUp', 'PgDn'],
    ['First or last row', 'Home', 'End'],
    ['Without changing the selection', MOD, '↑', '↓'],
    ['Sort by the column', 'S'],
    ['Resize the column', 'Shift', '←', '→'],
  ],
  'Rows in the table': [
    ['Select or deselect', 'Space'],
    ['Select a range', 'Shift', '↑', '↓'],
    ['Select all', MOD, 'A'],
    ['Copy for a spreadsheet', MOD, 'C'],
    ['Add to a quote', 'Q'],
    ['Set a rule', 'R'],
    ['Mark as favourite', 'F'],
  ],
};

export function Shortcuts({ onClose }: DialogProps<'shortcuts'>) {
  return (
    <Dialog light size="lg" title="Keyboard shortcuts" onClose={onClose}>
      <div className={styles.topics}>
        {Object.entries(SHORTCUTS).map(([topic, shortcuts]) => (
          <Section key={topic} title={topic}>
            <dl className={styles.keys}>
              {shortcuts.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </Section>
        ))}
      </div>
    </Dialog>
  );
}
