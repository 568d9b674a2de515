import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { toastError } from '@/components';
import { failures, loadSession, prefetch, queryClient, type AppError } from '@/ipc';
import { App } from '@/shell/App';

failures.subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'error' && !event.mutation.meta?.quiet) {
    toastError(event.action.error);
  }
});

const root = createRoot(document.getElementById('root') as HTMLElement);

// What the first screen needs comes in the same round trip.
Promise.all([loadSession(), prefetch('lists', {}), prefetch('policy', {})]).then(
  () =>
    root.render(
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>,
    ),
  async (error: AppError) => {
    const { StartFailure } = await import('@/features/backup/StartFailure');
    root.render(
      <QueryClientProvider client={queryClient}>
        <StartFailure error={error} />
      </QueryClientProvider>,
    );
  },
);
