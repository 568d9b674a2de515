import { Clock, CloudDownload, KeyRound, Pencil, Trash2, TriangleAlert } from 'lucide-react';
import {
  Badge,
  Banner,
  Button,
  Card,
  DemoBadge,
  ErrorBanner,
  IconButton,
  Row,
  Stack,
  Text,
  toast,
} from '@/components';
import { call, useAction, type Connection } from '@/ipc';
import { worded } from '@/locale';
import { openDialog } from '@/shell';
import { draftOf, VENDORS } from './draft';
import styles from './Connections.module.css';

const SECRETS = {
  keychain: { tone: 'neutral', icon: KeyRound, children: 'Secret in the keychain' },
  session: { tone: 'warning', icon: Clock, children: 'Secret held until Pricedesk closes' },
  missing: { tone: 'warning', icon: TriangleAlert, children: 'Secret needed' },
} as const;

export function ConnectionCard({ connection }: { connection: Connection }) {
  const { name, service, demo, secrets } = connection;
  const test = useAction('test_connection', { quiet: true, refreshes: [] });
  const remove = useAction('remove_connection', {
    onSuccess: ({ notes }) =>
      toast([`${name} removed.`, ...notes.map(worded)].join(' '), {
        tone: notes.length > 0 ? 'warning' : 'success',
        undo: () => call('restore_connection', { name }),
      }),
  });
  const edit = () => openDialog('connection', { name });

  return (
    <Card role="group" aria-label={name}>
      <Row>
        <Stack gap={1} grow>
          <Row>
            <h3 className={styles.line}>{demo ? 'Simulated Adobe' : name}</h3>
            {demo ? <DemoBadge /> : <Badge {...SECRETS[secrets]} />}
          </Row>
          <Text small tone="muted" className={styles.line}>
            {demo
              ? 'Made-up prices, promotions and customers, served on this computer'
              : `${VENDORS[service.kind]} · ${service.url}`}
          </Text>
        </Stack>
        {!demo && (
          <Row gap={0}>
            <IconButton icon={Pencil} label={`Edit ${name}`} onClick={edit} />
            <IconButton
              icon={Trash2}
              label={`Remove ${name}`}
              onClick={() => remove.mutate({ name })}
            />
          </Row>
        )}
        {secrets === 'missing' ? (
          <Button icon={KeyRound} onClick={edit}>
            Type the secret
          </Button>
        ) : (
          <>
            <Button
              busy={test.isPending}
              onClick={() => test.mutate({ draft: draftOf(connection) })}
            >
              Test
            </Button>
            <Button
              icon={CloudDownload}
              onClick={() => openDialog('fetch', { connection: name, show: true })}
            >
              Fetch…
            </Button>
          </>
        )}
      </Row>
      {test.data && <Banner tone="success">{test.data}</Banner>}
      <ErrorBanner error={test.error} />
    </Card>
  );
}
