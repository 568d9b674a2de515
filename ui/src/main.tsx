// The first step of the start. It is kept small, and imports nothing that draws: the back end then
// works out the first screen while React and the second step, `window`, are compiled.
import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import { prefetchTable } from '@/features/prices/opening';
import { prefetchTasks } from '@/features/today/opening';
import { call, followTheStore, loadSession, prefetch, watchFileDrops, type AppError } from '@/ipc';
import { formatPercent } from '@/locale';

/** How long the first paint waits for its screen's rows. A very long list shows its loading state instead. */
const PATIENCE_MS = 200;

followTheStore();

Promise.all([
  call('has_customers_or_quotes', {}).catch(() => false),
  loadSession(),
  prefetch('lists', {}),
]).then(
  async ([opensOnToday]) => {
    const rows = Promise.race([
      Promise.all([opensOnToday ? prefetchTasks() : prefetchTable(), prefetch('policy', {})]),
      new Promise((resume) => setTimeout(resume, PATIENCE_MS)),
    ]);
    const loading = import('./window');
    watchFileDrops();
    const { showApp } = await loading;
    await showApp(opensOnToday ? 'today' : 'prices', rows);
  },
  async (error: AppError) => (await import('./window')).showFailure(error),
);

// While the first answers are awaited, there is time to load the system's locale data, and React.
formatPercent('0');
void import('react-dom/client');
