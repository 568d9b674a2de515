import { Inbox, Send } from 'lucide-react';
import { Button, Row, Section } from '@/components';
import { openDialog } from '@/shell';
import { PrefixField } from './PrefixField';

export function Colleagues() {
  return (
    <>
      <Section
        title="Quote numbers"
        description="Give each colleague a prefix of their own, such as their initials, so that no two quotes get the same number."
      >
        <PrefixField />
      </Section>
      <Section
        title="Hand over"
        description="A file takes customers to a colleague, with their quotes, sales and rules. It merges into their data, and can come back the same way."
      >
        <Row wrap>
          <Button icon={Send} onClick={() => openDialog('share-export')}>
            Hand over to a colleague…
          </Button>
          <Button icon={Inbox} onClick={() => openDialog('share-import')}>
            Import a colleague’s file…
          </Button>
        </Row>
      </Section>
    </>
  );
}
