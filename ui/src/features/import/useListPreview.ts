import { useRef, useState } from 'react';
import { useJob, type ImportRequest, type ListPreview } from '@/ipc';
import { useOnce } from './useChosenFile';

/** A request and its preview, which is read again whenever anything but the name changes. */
export function useListPreview(start: ImportRequest, given: ListPreview | undefined) {
  const [request, setRequest] = useState(start);
  const [preview, setPreview] = useState(given);
  const wanted = useRef<ImportRequest>(null);
  const reading = useJob('preview_list', {
    quiet: true,
    refreshes: [],
    onSuccess: (read, args) => args.request === wanted.current && setPreview(read),
  });

  function read(next: ImportRequest) {
    // Without a name, the preview tells what the file itself would replace.
    wanted.current = { ...next, name: null };
    reading.cancel();
    reading.start({ request: wanted.current });
  }
  useOnce(() => given ?? read(start));

  function change(changes: Partial<ImportRequest>) {
    const next = { ...request, ...changes };
    setRequest(next);
    if (Object.keys(changes).some((key) => key !== 'name')) read(next);
  }

  return { request, preview, reading, change };
}
