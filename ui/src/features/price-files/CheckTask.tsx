import { FolderOpen, RefreshCw } from 'lucide-react';
import { Button, Page } from '@/components';
import { fileName, useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { Heading } from './Heading';
import { Problems } from './Problems';
import { TheirFile, type TheirFileProps } from './TheirFile';

export function CheckTask(props: TheirFileProps) {
  const query = useCommand('check_price_file', props.path === null ? null : { path: props.path });
  return (
    <TheirFile
      {...props}
      query={query}
      title="Check a price file before you import it"
      purpose="Choose or drop any CloudBlue price file. Pricedesk finds its mode and names each fault by row and column."
    >
      {(check, path) => (
        <Page>
          <Heading title={fileName(path)} detail={formatCount(check.rows, 'row')} file={check}>
            <Button icon={FolderOpen} onClick={props.choose}>
              Choose another
            </Button>
            <Button icon={RefreshCw} busy={query.isFetching} onClick={() => void query.refetch()}>
              Check again
            </Button>
          </Heading>
          <Problems problems={check.problems} />
        </Page>
      )}
    </TheirFile>
  );
}
