import { listen } from '@tauri-apps/api/event';
import { useRef, useState } from 'react';
import { call, type Args, type CommandName, type Result } from './call';
import { useWork, type ActionOptions } from './queries';

export interface JobProgress {
  done: number;
  total: number | null;
}

type JobName = { [N in CommandName]: 'job' extends keyof Args<N> ? N : never }[CommandName];
type JobArgs<N extends JobName> = Omit<Args<N>, 'job'>;

/** A long command: it reports progress and can be cancelled, which is not an error. */
export function useJob<N extends JobName>(name: N, options?: ActionOptions<Result<N>, JobArgs<N>>) {
  const [progress, setProgress] = useState<JobProgress | null>(null);
  const running = useRef<string | null>(null);

  const work = useWork(
    async (args: JobArgs<N>) => {
      const job = crypto.getRandomValues(new Uint32Array(2)).join('-');
      running.current = job;
      setProgress(null);
      const unlisten = await listen<JobProgress & { job: string }>('progress', ({ payload }) => {
        if (payload.job === job) setProgress(payload);
      });
      try {
        return await call(name, { ...args, job } as Args<N>);
      } finally {
        unlisten();
        if (running.current === job) running.current = null;
      }
    },
    { ...options, slow: true },
  );

  return {
    start: work.mutate,
    reset: work.reset,
    cancel: () => {
      if (running.current) void call('cancel_job', { job: running.current });
    },
    isPending: work.isPending,
    progress,
    data: work.data,
    error: work.error?.code === 'cancelled' ? null : work.error,
  };
}
