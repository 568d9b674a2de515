import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import {
  commitTyping,
  ignoreSecondClicks,
  toast,
  toastError,
  watchPresses,
  watchTyping,
} from '@/components';
import {
  call,
  closeOnceSaved,
  environment,
  failures,
  followTheStore,
  loadSession,
  prefetch,
  queryClient,
  refresh,
  reloadEnvironment,
  saveAll,
  watchFileDrops,
  workUnderWay,
  type AppError,
} from '@/ipc';
import { prefetchTable } from '@/features/prices/opening';
import { policyRecord } from '@/features/rules/policy';
import { prefetchToday } from '@/features/today/opening';
import { navigate } from '@/shell';
import { App } from '@/shell/App';

failures.subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'error' && !event.mutation.meta?.quiet) {
    toastError(event.action.error);
  }
});

followTheStore();
watchFileDrops();
watchTyping();
watchPresses();
ignoreSecondClicks();
document.addEventListener('focusout', () => void saveAll());

// While the user was away, the day may have changed, and with it what is due or on offer.
addEventListener('focus', () => {
  const { today } = environment() ?? {};
  reloadEnvironment().then(
    () => (environment().today === today ? undefined : refresh()),
    toastError,
  );
});

async function saveEverything() {
  const committed = commitTyping();
  await workUnderWay();
  return (await saveAll({ again: true })) && committed;
}

closeOnceSaved(saveEverything, () =>
  toast('Your last change could not be saved. Close the window again to leave without it.', {
    tone: 'danger',
  }),
);

const root = createRoot(document.getElementById('root') as HTMLElement);

/** How long the first paint waits for its screen's rows. A very long list shows its loading state instead. */
const PATIENCE_MS = 150;

async function prepare() {
  const [opensOnToday] = await Promise.all([
    call('has_customers_or_quotes', {}).catch(() => false),
    loadSession(),
    prefetch('lists', {}),
    policyRecord.load().catch(() => undefined),
  ]);
  if (opensOnToday) navigate('today');
  const rows = opensOnToday ? prefetchToday() : prefetchTable();
  await Promise.race([rows, new Promise((resume) => setTimeout(resume, PATIENCE_MS))]);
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
