import { PlugZap, Plus } from 'lucide-react';
import { Button, Card, EmptyState, Loaded, Section } from '@/components';
import { useCommand } from '@/ipc';
import { openDialog } from '@/shell';
import { ConnectionCard } from './ConnectionCard';

export function Connections() {
  const connections = useCommand('connections', {});
  const hasOwn = connections.data?.some((connection) => !connection.demo);
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => openDialog('connection')}>
      Add a connection
    </Button>
  );
  return (
    <Section
      title="Connections"
      description="Fetch price lists and promotions, and have Adobe check a quote. Secrets are kept in this computer’s keychain, and no connection can place an order."
      actions={hasOwn && add}
    >
      <Loaded query={connections}>
        {(all) => (
          <>
            {!hasOwn && (
              <Card>
                <EmptyState icon={PlugZap} title="No account connected" actions={add}>
                  Distributors and direct partners connect to Adobe. Resellers with an AppXite login
                  get promotions from there. Everything else works from a file.
                </EmptyState>
              </Card>
            )}
            {all
              .toSorted((a, b) => Number(a.demo) - Number(b.demo))
              .map((connection) => (
                <ConnectionCard key={JSON.stringify(connection)} connection={connection} />
              ))}
          </>
        )}
      </Loaded>
    </Section>
  );
}
