import { preload } from '@/shell';
import { prefetchTasks } from './tasks';

export const screenModule = () => import('./TodayScreen');

/** Has the screen and its list ready, so that the window is drawn once. A failure is left for the screen to meet. */
export function prefetchToday(): Promise<unknown> {
  return Promise.allSettled([preload(screenModule), prefetchTasks()]);
}
