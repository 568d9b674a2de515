import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, DataTable, ErrorBanner, IconButton, Row, Section } from '@/components';
import { Editing } from '@/edits';
import { same, type OwnService } from '@/ipc';
import { formatMoney } from '@/locale';
import { catalogue } from './catalogue';
import { ServiceDialog } from './ServiceDialog';

function remove(service: OwnService) {
  catalogue.set(
    ({ services }) => ({ services: services.filter((other) => !same(other, service)) }),
    `${service.text} removed.`,
  );
}

/** The catalogue that a quote's own lines are chosen from. */
export function Services() {
  const [open, setOpen] = useState<{ service?: OwnService }>();
  return (
    <Section
      title="Your services"
      description="What you sell beside Adobe’s licences. A quote’s own line offers these as you type, and keeps the price that it took."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setOpen({})}>
          Add a service
        </Button>
      }
    >
      <Editing record={catalogue}>
        {({ draft, error }) => (
          <>
            <ErrorBanner error={error} />
            <DataTable
              label="Services"
              rows={draft.services}
              empty="No services yet. Add one that you quote often, such as an onboarding day."
              columns={[
                { header: 'Service', cell: (it) => it.text },
                { header: 'Charged', cell: (it) => (it.yearly ? 'Yearly' : 'Once') },
                {
                  header: 'Cost',
                  numeric: true,
                  cell: (it) => formatMoney(it.unit_cost, it.currency),
                },
                {
                  header: 'Price',
                  numeric: true,
                  cell: (it) => formatMoney(it.unit_price, it.currency),
                },
                {
                  header: 'Actions',
                  hideHeader: true,
                  width: 84,
                  cell: (service) => (
                    <Row gap={0}>
                      <IconButton
                        icon={Pencil}
                        label={`Edit ${service.text}`}
                        onClick={() => setOpen({ service })}
                      />
                      <IconButton
                        icon={Trash2}
                        label={`Remove ${service.text}`}
                        onClick={() => remove(service)}
                      />
                    </Row>
                  ),
                },
              ]}
            />
          </>
        )}
      </Editing>
      {open && <ServiceDialog old={open.service} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
