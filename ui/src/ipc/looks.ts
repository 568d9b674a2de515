import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Look } from './bindings';
import { call, type Args, type CommandName, type Result } from './call';
import { queryClient } from './queries';
import { saveAll } from './saving';

/** The commands that, on a large desk, can give the nearest part of their answer first. */
type LookName = { [N in CommandName]: Result<N> extends Look<unknown> ? N : never }[CommandName];
type LookArgs<N extends LookName> = Omit<Args<N>, 'reach'>;

/** Asks for the nearest part while there is nothing to show, and from then on for the whole. */
function lookQuery<N extends LookName>(name: N, args: LookArgs<N> | null) {
  const queryKey = [name, args];
  async function ask() {
    // What was typed on the last screen may change the answer.
    await saveAll();
    const reach = queryClient.getQueryData(queryKey) ? 'all' : 'nearest';
    return call(name, { ...args, reach } as Args<N>);
  }
  return { queryKey, queryFn: args === null ? skipToken : ask } as const;
}

/** Like `useCommand`, but the whole answer follows a part by itself. Until then `is_whole` is false. */
export function useLook<N extends LookName>(
  name: N,
  args: LookArgs<N> | null,
  options: { keepPrevious?: boolean } = {},
) {
  const query = useQuery<Result<N>>({
    ...lookQuery(name, args),
    placeholderData: options.keepPrevious ? (keepPreviousData as never) : undefined,
  });
  const { data, isSuccess, isFetching, refetch } = query;
  const needsRest = isSuccess && !isFetching && !(data as Look<unknown>).is_whole;
  useEffect(() => {
    if (needsRest) void refetch();
  }, [needsRest, refetch]);
  return query;
}

/** Has a first answer ready for `useLook`. A failure is left for the screen to meet. */
export function prefetchLook<N extends LookName>(name: N, args: LookArgs<N>): Promise<void> {
  return queryClient.prefetchQuery(lookQuery(name, args));
}
