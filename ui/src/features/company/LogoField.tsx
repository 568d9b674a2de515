import { ImagePlus, Trash2 } from 'lucide-react';
import { Button, ErrorBanner, IconButton, remember, Row, Stack, Text, toast } from '@/components';
import { call, pickFile, useAction, useCommand, useWork } from '@/ipc';
import styles from './LogoField.module.css';

const PICTURES = [{ name: 'PNG or JPEG', extensions: ['png', 'jpg', 'jpeg'] }];

/** Shows, replaces and removes the logo. Each change is saved at once. */
export function LogoField() {
  const logo = useCommand('logo', {}).data;
  const choose = useWork(
    async () => {
      const path = await pickFile('Choose a logo', PICTURES);
      if (!path) return;
      await call('set_logo', { path });
      const undo = () => (logo ? call('restore_logo', { url: logo }) : call('remove_logo', {}));
      remember({ what: 'the new logo', undo });
    },
    { quiet: true },
  );
  const remove = useAction('remove_logo', {
    onSuccess: (url) =>
      url && toast('Logo removed.', { undo: () => call('restore_logo', { url }) }),
  });
  return (
    <Stack gap={2}>
      <Row>
        {logo && <img className={styles.logo} src={logo} alt="Your logo" />}
        <Button icon={ImagePlus} busy={choose.isPending} onClick={() => choose.mutate(undefined)}>
          {logo ? 'Replace logo…' : 'Add a logo…'}
        </Button>
        {logo ? (
          <IconButton icon={Trash2} label="Remove logo" onClick={() => remove.mutate({})} />
        ) : (
          <Text small tone="muted">
            PNG or JPEG
          </Text>
        )}
      </Row>
      <ErrorBanner error={choose.error} />
    </Stack>
  );
}
