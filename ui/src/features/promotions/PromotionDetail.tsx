import { ArrowRight, Pencil, Trash2 } from 'lucide-react';
import {
  Badge,
  Banner,
  Button,
  Columns,
  DemoBadge,
  ErrorBanner,
  Facts,
  IconButton,
  Page,
  Row,
  Stack,
  Text,
  toast,
} from '@/components';
import {
  call,
  environment,
  useAction,
  useCommand,
  type ListedPromotion,
  type ListSummary,
} from '@/ipc';
import { formatDate } from '@/locale';
import { navigate, openDialog, useCountry } from '@/shell';
import { Effect } from './Effect';
import { Timeline } from './Timeline';
import {
  describeAmounts,
  describeBuyers,
  describeMarket,
  describeOutcome,
  describeSource,
  PHASES,
} from './wording';
import styles from './Promotions.module.css';

interface DetailProps {
  promotion: ListedPromotion;
  list: ListSummary | undefined;
}

export function PromotionDetail({ promotion, list }: DetailProps) {
  const { id, terms, phase } = promotion;
  const [country, setCountry] = useCountry();
  const effect = useCommand('promotion_effect', list ? { list: list.id, terms, country } : null);
  const remove = useAction('remove_promotion', {
    onSuccess: (_, removed) =>
      toast('Promotion removed.', { undo: () => call('restore_promotion', removed) }),
  });
  const market = { country, currency: list?.currency };

  function apply() {
    if (effect.data?.country && !country) setCountry(effect.data.country);
    navigate('prices', { code: terms.code });
  }

  return (
    <Page>
      <Row align="start">
        <Stack gap={1} grow>
          <Row wrap>
            <h2 className={styles.code}>{terms.code}</h2>
            <Badge tone={PHASES[phase].tone}>{PHASES[phase].label}</Badge>
            {promotion.demo && <DemoBadge />}
          </Row>
          <Text tone="neutral" className={styles.description}>
            {terms.description || terms.name}
          </Text>
        </Stack>
        {id !== null && (
          <Row gap={0}>
            <IconButton
              icon={Pencil}
              label="Edit this promotion"
              onClick={() =>
                openDialog('promotion', {
                  edit: { id, terms },
                  onSaved: (code) => code !== terms.code && navigate('promotions', { code }),
                })
              }
            />
            <IconButton
              icon={Trash2}
              label="Remove this promotion"
              onClick={() => remove.mutate({ id })}
            />
          </Row>
        )}
        {list && (
          <Button
            variant={phase === 'live' ? 'primary' : 'secondary'}
            icon={ArrowRight}
            onClick={apply}
          >
            Apply to prices
          </Button>
        )}
      </Row>
      <Columns>
        <Facts
          items={[
            ['Discount', describeOutcome(terms, market)],
            ['For', describeBuyers(terms)],
            ['Market', describeMarket(terms)],
            ['Amounts', describeAmounts(terms)],
            ['Source', describeSource(promotion, environment().today)],
          ]}
        />
        <Stack>
          <Facts
            items={[
              ['First day', terms.start && formatDate(terms.start)],
              ['Last day', terms.end ? formatDate(terms.end) : 'None given'],
              [
                'Kept until',
                terms.lock_end && `${formatDate(terms.lock_end)}, by customers who used it in time`,
              ],
            ]}
          />
          {(terms.start ?? terms.end) && <Timeline promotions={[promotion]} market={market} />}
        </Stack>
      </Columns>
      {!list && (
        <Banner
          action={
            <Button size="sm" onClick={() => openDialog('import-list')}>
              Open a price list
            </Button>
          }
        >
          A price list is needed to show which offers this covers, and what it does to your margin.
        </Banner>
      )}
      <ErrorBanner error={effect.error} />
      {effect.data && <Effect effect={effect.data} promotion={promotion} />}
    </Page>
  );
}
