import { FolderOpen, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, EmptyState } from '@/components';
import { useDemo } from './lists';
import { openDialog } from './navigation';

/** The empty state of a screen that needs a price list. The children say what for. */
export function NoList({ children }: { children: ReactNode }) {
  const demo = useDemo();
  return (
    <EmptyState
      icon={Table2}
      title="No price list yet"
      actions={
        <>
          <Button variant="primary" icon={FolderOpen} onClick={() => openDialog('import-list')}>
            Open a price list
          </Button>
          <Button busy={demo.isPending} onClick={() => demo.mutate(undefined)}>
            Try the demo
          </Button>
        </>
      }
    >
      {children}
    </EmptyState>
  );
}
