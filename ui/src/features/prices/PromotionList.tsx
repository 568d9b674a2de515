import { Command } from 'cmdk';
import { Check, TicketPercent } from 'lucide-react';
import { Badge, Button, EmptyState, Loaded, Row, Text } from '@/components';
import menu from '@/components/menu.module.css';
import { useCommand, type AvailablePromotion, type TableQuery } from '@/ipc';
import { formatCount, formatDate, wordedText } from '@/locale';
import { navigate, openDialog } from '@/shell';

export interface PromotionListProps {
  query: TableQuery;
  applied: string | null | undefined;
  onChoose: (code: string) => void;
}

function Standing({ promotion: { phase, covered, terms } }: { promotion: AvailablePromotion }) {
  if (covered > 0) return <Badge tone="success">{formatCount(covered, 'offer')}</Badge>;
  if (phase === 'upcoming') return <Badge>Starts {formatDate(terms.start)}</Badge>;
  return <Badge>{phase === 'live' ? 'No offers here' : `Ended ${formatDate(terms.end)}`}</Badge>;
}

/** Every known promotion, with what it would do for this list and buyer. */
export function PromotionList({ query, applied, onChoose }: PromotionListProps) {
  const promotions = useCommand('available_promotions', { query });
  const manage = (
    <>
      <Button onClick={() => openDialog('promotion', { onSaved: onChoose })}>Type one in</Button>
      <Button onClick={() => navigate('promotions')}>Go to Promotions</Button>
    </>
  );
  // The box is there from the start, so that it takes the focus when the list opens.
  return (
    <Command label="Find a promotion">
      <Command.Input autoFocus className={menu.search} placeholder="Find a promotion…" />
      <Command.List className={menu.list} style={{ maxHeight: 400 }}>
        {promotions.data?.map((promotion, index) => {
          const { code, name, end } = promotion.terms;
          const until = promotion.phase === 'live' && end && ` · until ${formatDate(end)}`;
          return (
            <Command.Item
              key={index}
              value={`${code} ${name} ${index}`}
              className={menu.item}
              onSelect={() => onChoose(code)}
            >
              <span className={menu.text}>
                <Row>
                  <Text strong>{code}</Text>{' '}
                  {wordedText(promotion.summary, promotion.summary_parts)}
                </Row>
                <small>
                  {promotion.demo && 'Demo · '}
                  {name}
                  {until}
                </small>
              </span>
              {code === applied && <Check />}
              <Standing promotion={promotion} />
            </Command.Item>
          );
        })}
      </Command.List>
      <Loaded query={promotions}>
        {(known) =>
          known.length > 0 ? (
            <Command.Empty className={menu.note}>Nothing matches.</Command.Empty>
          ) : (
            <EmptyState icon={TicketPercent} title="No promotions yet" actions={manage}>
              Type one in from an e-mail, import a file, or fetch them.
            </EmptyState>
          )
        }
      </Loaded>
    </Command>
  );
}
