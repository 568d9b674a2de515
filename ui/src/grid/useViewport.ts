import { useLayoutEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { same } from '@/ipc';

const UNMEASURED = { width: 0, height: 0, top: 0 };

/** The inner size and scroll position of an element. */
export function useViewport(scroller: RefObject<HTMLElement | null>) {
  const [viewport, setViewport] = useState(UNMEASURED);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    let last: typeof UNMEASURED | undefined;
    const measure = () => {
      const next = {
        width: element.clientWidth,
        height: element.clientHeight,
        top: element.scrollTop,
      };
      if (!same(last, next)) setViewport((last = next));
    };
    // Drawn in the frame that scrolled, not the one after.
    const onScroll = () => flushSync(measure);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', onScroll);
    };
  }, [scroller]);
  return viewport;
}
