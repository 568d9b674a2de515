// The second step of the start: what the whole window listens to, and its first drawing.
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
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
  closeOnceSaved,
  environment,
  failures,
  queryClient,
  refresh,
  reloadEnvironment,
  saveAll,
  workUnderWay,
  type AppError,
  type Policy,
} from '@/ipc';
import { policyRecord } from '@/features/rules/policy';
import { todayModule } from '@/features/today';
import { navigate, preload } from '@/shell';
import { App } from '@/shell/App';

failures.subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'error' && !event.mutation.meta?.quiet) {
    toastError(event.action.error);
  }
});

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

function draw(content: ReactNode) {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <QueryClientProvider client={queryClient}>{content}</QueryClientProvider>,
  );
}

/** Draws the window once its first screen has what it shows, so that it is drawn only once. */
export async function showApp(screen: 'today' | 'prices', rows: Promise<unknown>): Promise<void> {
  if (screen === 'today') navigate('today');
  // A failure is left for the screen to meet.
  await Promise.allSettled([rows, screen === 'today' && preload(todayModule)]);
  const policy = queryClient.getQueryData<Policy>(['policy', {}]);
  if (policy) policyRecord.show(policy);
  draw(<App />);
}

export async function showFailure(error: AppError): Promise<void> {
  const { StartFailure } = await import('@/features/backup/StartFailure');
  draw(<StartFailure error={error} />);
}
