import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { toast, toastError } from '@/components';
import {
  closeOnceSaved,
  failures,
  loadSession,
  prefetch,
  queryClient,
  refresh,
  reloadEnvironment,
  type AppError,
} from '@/ipc';
import { prefetchTable } from '@/features/prices/opening';
import { App } from '@/shell/App';

failures.subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'error' && !event.mutation.meta?.quiet) {
    toastError(event.action.error);
  }
});

// While the user was away, the day may have changed, and the command line may have stored something.
addEventListener('focus', () => {
  reloadEnvironment().catch(toastError);
  void refresh(['lists', 'list_customers', 'listed_promotions', 'connections', 'table_page']);
});

closeOnceSaved(() =>
  toast('Your last change could not be saved. Close the window again to leave without it.', {
    tone: 'danger',
  }),
);

const root = createRoot(document.getElementById('root') as HTMLElement);

/** How long the first paint waits for the table. A very long list shows its loading state instead. */
const PATIENCE_MS = 150;

async function prepare() {
  await Promise.all([loadSession(), prefetch('lists', {}), prefetch('policy', {})]);
  await Promise.race([prefetchTable(), new Promise((resume) => setTimeout(resume, PATIENCE_MS))]);
}

prepare().then(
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
