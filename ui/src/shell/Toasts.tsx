import { useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { load, useShortcut, withLastStep } from '@/components';
import { toasts, undo } from '@/components/toast';

const ToastStrip = load(() => import('@/components/ToastStrip'), 'ToastStrip');

/** Undo's key, and the strip of toasts once there has been one. */
export function Toasts() {
  useShortcut('Mod+z', () => withLastStep(undo));
  const [needed, setNeeded] = useState(false);
  if (toasts.useValue().length > 0 && !needed) setNeeded(true);
  return <ErrorBoundary fallback={null}>{needed && <ToastStrip />}</ErrorBoundary>;
}
