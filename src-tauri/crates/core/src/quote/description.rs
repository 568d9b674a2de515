//! How a quote's line describes its offer.

use jiff::civil::Date;

use super::{
    Catalogue, Quote, QuoteBasis, QuoteDraft, QuoteLine, RowSource, item::Item, warnings::ON_REQUEST,
};
use crate::{Mark, MarkKind, Offer, described};

impl QuoteLine {
    /// The product's name and the line's marks on one line.
    pub fn description(&self) -> String {
        described(&self.product, &self.marks).into_owned()
    }
}

impl Item<'_> {
    /// The marks of the offer that the item is priced from. An ordinary level follows from the order, and goes unsaid.
    pub(super) fn marks(&self, offer: &Offer, day: Date) -> Vec<Mark> {
        let nearest = self.rows.iter().min_by_key(|row| {
            (
                row.source != RowSource::List,
                row.offer.id != offer.id,
                row.offer.list_price != offer.list_price,
            )
        });
        let mut marks = nearest.and_then(|row| row.details.clone()).unwrap_or_default();
        marks.extend(offer.marks(offer.id.high_growth_minimum().is_some()));
        marks.retain(|mark| mark.kind != MarkKind::Withdrawn || offer.is_deleted(day));
        marks
    }
}

impl QuoteBasis {
    /// Whether the basis was saved before rows kept their descriptions.
    pub fn lacks_descriptions(&self) -> bool {
        self.rows.iter().any(|row| row.details.is_none())
    }

    /// Describes the lines of such a quote, with the details of its list if that is still there. No figure changes.
    pub fn describe(&self, draft: &QuoteDraft, quote: &mut Quote, list: Option<&Catalogue>) {
        let mut basis = self.clone();
        for row in basis.rows.iter_mut().filter(|row| row.details.is_none()) {
            row.details = list.and_then(|list| {
                let offers = list.offers(&row.offer.id.product());
                let (place, _) =
                    offers.min_by_key(|(_, offer)| (offer.id != row.offer.id, **offer != row.offer))?;
                Some(list.details(place))
            });
        }
        let Ok(fresh) = basis.price(draft, &[], None) else { return };
        for (line, fresh) in quote.lines.iter_mut().zip(fresh.lines) {
            line.marks = fresh.marks;
        }
    }

    /// Makes each line of such a quote that was priced from a list's 0 ask for its cost.
    pub fn question_zeros(&self, draft: &QuoteDraft, quote: &mut Quote) {
        let Ok(fresh) = self.price(draft, &[], None) else { return };
        for (line, fresh) in quote.lines.iter_mut().zip(fresh.lines) {
            let on_request = fresh.notes.into_iter().find(|note| note.code == ON_REQUEST);
            if let Some(note) = on_request.filter(|note| line.adobe.is_none() && !line.notes.contains(note)) {
                line.needs_cost = true;
                line.notes.push(note);
            }
        }
    }
}
