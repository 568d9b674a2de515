import { Loaded } from '@/components';
import { useList, type ScreenProps } from '@/shell';
import { FirstStart } from '../start/FirstStart';
import { PriceTable } from './PriceTable';

export function PricesScreen({ params }: ScreenProps<'prices'>) {
  const { list, query } = useList();
  return (
    <Loaded query={query}>
      {() =>
        list ? (
          <PriceTable key={`${list.id} ${list.stored_at}`} list={list} params={params} />
        ) : (
          <FirstStart />
        )
      }
    </Loaded>
  );
}
