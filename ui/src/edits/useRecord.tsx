import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { Loaded } from '@/components';
import type { EditedRecord, RecordState } from './EditedRecord';

/** Follows a record, which is read again along with the rest of the screen. `state` is `null` at first. */
export function useRecord<T extends object, V>(record: EditedRecord<T, V>) {
  const [command, id] = record.source.key;
  const query = useQuery({
    queryKey: [command, 'edited', id],
    queryFn: () => record.load().then(() => null),
    gcTime: 0,
    refetchOnMount: 'always',
  });
  useEffect(() => record.watch(), [record]);
  return { state: record.state.useValue(), query };
}

interface EditingProps<T extends object, V> {
  record: EditedRecord<T, V>;
  children: (state: RecordState<T, V>) => ReactNode;
}

/** A record's loading state, its error state, or its form. */
export function Editing<T extends object, V>({ record, children }: EditingProps<T, V>) {
  const { state, query } = useRecord(record);
  return state ? children(state) : <Loaded query={query}>{() => null}</Loaded>;
}
