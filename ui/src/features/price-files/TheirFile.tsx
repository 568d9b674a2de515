import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, FileSpreadsheet, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, EmptyState, errorMessage, LoadingState } from '@/components';

export interface TheirFileProps {
  path: string | null;
  choose: () => void;
}

interface GateProps<T> extends TheirFileProps {
  title: string;
  /** What choosing a file will do. */
  purpose: string;
  query: UseQueryResult<T>;
  children: (answer: T, path: string) => ReactNode;
}

/** Asks for the user's price file, and says why it cannot be used, until there is an answer to show. */
export function TheirFile<T>({ path, choose, title, purpose, query, children }: GateProps<T>) {
  const button = (
    <Button variant="primary" icon={FolderOpen} onClick={choose}>
      Choose a price file
    </Button>
  );
  if (path === null) {
    return (
      <EmptyState icon={FileSpreadsheet} title={title} actions={button}>
        {purpose}
      </EmptyState>
    );
  }
  if (query.isError) {
    const retry = <Button onClick={() => void query.refetch()}>Try again</Button>;
    return (
      <EmptyState
        icon={CircleAlert}
        title="This did not work"
        actions={
          <>
            {button}
            {retry}
          </>
        }
      >
        <p role="alert">{errorMessage(query.error)}</p>
      </EmptyState>
    );
  }
  return query.isPending ? <LoadingState label="Reading the file…" /> : children(query.data, path);
}
