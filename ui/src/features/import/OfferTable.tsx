import { DataTable } from '@/components';
import type { ListPreview, PreviewOffer } from '@/ipc';
import { formatMoney } from '@/locale';

/** The first offers, as they would be imported. */
export function OfferTable({ preview: { offers, currency } }: { preview: ListPreview }) {
  return (
    <DataTable<PreviewOffer>
      fill
      label="Offers"
      rows={offers}
      columns={[
        { header: 'Offer ID', width: 160, cell: (offer) => offer.offer_id },
        { header: 'Product', cell: (offer) => offer.product },
        offers.some((offer) => offer.level) && { header: 'Level', cell: (offer) => offer.level },
        { header: `Cost (${currency})`, numeric: true, cell: (offer) => formatMoney(offer.cost) },
        offers.some((offer) => offer.street) && {
          header: `Street (${currency})`,
          numeric: true,
          cell: (offer) => formatMoney(offer.street),
        },
      ]}
    />
  );
}
