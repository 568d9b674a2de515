import { listen } from '@tauri-apps/api/event';
import {
  keepPreviousData,
  MutationCache,
  QueryClient,
  skipToken,
  useMutation,
  useQuery,
  type MutateOptions,
  type QueryFilters,
} from '@tanstack/react-query';
import { useRef } from 'react';
import type { AppError } from './bindings';
import { call, type Args, type CommandName, type Result } from './call';
import { same } from './same';
import { saveAll, underWay } from './saving';

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: AppError;
    mutationMeta: { quiet?: boolean };
  }
}

/** Where failed actions go when their screen does not show the error itself. */
export const failures = new MutationCache();

// The back end is local: it is never "offline", and asking again gives the same answer.
export const queryClient = new QueryClient({
  mutationCache: failures,
  defaultOptions: {
    queries: { retry: false, staleTime: Infinity, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

/** Reads the named commands again, or all of them. `except` spares an edited record that is up to date. */
export async function refresh(
  names?: readonly CommandName[],
  { except }: { except?: CommandName } = {},
): Promise<void> {
  const filters: QueryFilters = {
    predicate: (query) => {
      const [name, kind] = query.queryKey as [CommandName, unknown];
      if (name === except && kind === 'edited') return false;
      return !query.isStatic() && (!names || names.includes(name));
    },
  };
  // Invalidating leaves a first read to finish, and its answer from before the change would stand.
  await queryClient.cancelQueries(filters);
  await queryClient.invalidateQueries(filters);
}

/** Reads the screen again whenever another process has stored something. */
export function followTheStore(): void {
  void listen('stored-elsewhere', () => void refresh());
}

/** Runs a command that changes stored data, then reads everything on screen again. */
export async function change<N extends CommandName>(name: N, args: Args<N>): Promise<Result<N>> {
  await saveAll();
  const result = await call(name, args);
  await refresh();
  return result;
}

/** The answer of a command that only reads. With `null` for arguments, nothing is asked. */
export function useCommand<N extends CommandName>(
  name: N,
  args: Args<N> | null,
  options: { keepPrevious?: boolean } = {},
) {
  return useQuery<Result<N>>({
    queryKey: [name, args],
    queryFn: args === null ? skipToken : () => call(name, args),
    placeholderData: options.keepPrevious ? (keepPreviousData as never) : undefined,
  });
}

/** Has an answer ready for `useCommand`. A failure is left for the screen to meet. */
export function prefetch<N extends CommandName>(name: N, args: Args<N>): Promise<void> {
  return queryClient.prefetchQuery({ queryKey: [name, args], queryFn: () => call(name, args) });
}

export interface ActionOptions<R, A> {
  /** The reading commands whose answers this one changes. All of them, unless given. */
  refreshes?: readonly CommandName[];
  /** The screen shows the error itself, so no toast does. */
  quiet?: boolean;
  /** It may take long, so Undo does not wait for it. */
  slow?: boolean;
  onSuccess?: (result: R, args: A) => void;
}

/**
 * Any work that changes something. It starts once all edits are saved, and only once if it is asked
 * for twice. Afterwards the screen is read again, or a toast says why not.
 */
export function useWork<A, R>(work: (args: A) => Promise<R>, options: ActionOptions<R, A> = {}) {
  const mutation = useMutation<R, AppError, A>({
    mutationFn: (args) => saveAll().then(() => work(args)),
    meta: { quiet: options.quiet },
    onSuccess: async (result, args) => {
      await refresh(options.refreshes);
      options.onSuccess?.(result, args);
    },
  });
  const running = useRef<{ args: A }>(null);
  const onlyReads = options.refreshes?.length === 0;

  function mutate(args: A, callbacks?: MutateOptions<R, AppError, A>): void {
    if (!onlyReads && running.current && same(running.current.args, args)) return;
    const run = (running.current = { args });
    const ended = Promise.allSettled([mutation.mutateAsync(args, callbacks)]).then(() => {
      if (running.current === run) running.current = null;
    });
    if (!onlyReads && !options.slow) void underWay(ended);
  }
  return { ...mutation, mutate };
}

/** A command that changes something. */
export function useAction<N extends CommandName>(
  name: N,
  options?: ActionOptions<Result<N>, Args<N>>,
) {
  return useWork((args: Args<N>) => call(name, args), options);
}
