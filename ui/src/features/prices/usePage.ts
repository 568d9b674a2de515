import { useQuery } from '@tanstack/react-query';
import { useCallback, useState, type RefObject } from 'react';
import { call, queryClient, type PriceRow, type TablePage, type TableQuery } from '@/ipc';

/** Rows are asked for in steps of this many, with one step to spare on either side of the view. */
const STEP = 16;
const FIRST_COUNT = 4 * STEP;

export interface Page extends TablePage {
  /** What the page answers, which lags behind what the user has typed. */
  query: TableQuery;
  /** The row whose place `cursor` gives. */
  followed: number | null;
}

export function rowAt(page: Page | undefined, index: number): PriceRow | undefined {
  return page?.rows[index - page.start];
}

function pageQuery(
  asked: { query: TableQuery; start: number; count: number },
  cursorRow?: RefObject<number | null>,
) {
  return {
    queryKey: ['table_page', asked],
    queryFn: async (): Promise<Page> => {
      const followed = cursorRow?.current ?? null;
      const page = await call('table_page', { ...asked, cursor: followed });
      return { ...page, query: asked.query, followed };
    },
  };
}

export function prefetchFirstPage(query: TableQuery): Promise<void> {
  return queryClient.prefetchQuery(pageQuery({ query, start: 0, count: FIRST_COUNT }));
}

/**
 * The rows in view. One request is under way at a time, and the next asks for whatever is wanted
 * by then: fast typing or scrolling builds no queue and waits on no timer.
 */
export function usePage(query: TableQuery, cursorRow: RefObject<number | null>) {
  const [start, setStart] = useState(0);
  const [count, setCount] = useState(FIRST_COUNT);
  const [asked, setAsked] = useState({ query, start, count });
  const [last, setLast] = useState<Page>();

  const { data, error, isFetching, refetch } = useQuery({
    ...pageQuery(asked, cursorRow),
    gcTime: 0,
  });

  if (data && data !== last) setLast(data);
  const behind = asked.query !== query || asked.start !== start || asked.count !== count;
  if (behind && !isFetching) setAsked({ query, start, count });

  const onView = useCallback((first: number, visible: number) => {
    setStart(Math.max(0, Math.floor(first / STEP) - 1) * STEP);
    setCount((most) => Math.max(most, Math.ceil(visible / STEP + 2) * STEP));
  }, []);

  return {
    page: data ?? last,
    error,
    retry: refetch,
    onView,
    toTop: useCallback(() => setStart(0), []),
  };
}
