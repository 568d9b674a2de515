use pricedesk_core::{Change, Offer, Price};
use pricedesk_sheets::write::{Cell, Row, Sheet};

use super::{columns::Layout, offered_price};
use crate::table::Column;

impl Layout<'_> {
    /// The list's rows at these places, each priced as it is written.
    pub(super) fn sheet<'a>(&'a self, rows: &'a [u32]) -> Sheet<'a> {
        let columns = self.columns.iter().map(|(column, _)| self.describe(column)).collect();
        let name = self.words.as_ref().map_or("Prices".into(), |words| words.say("prices"));
        Sheet::new(name, columns, rows.len(), move |place, cells| self.fill(rows[place], cells))
    }

    fn fill<'a>(&'a self, row: u32, cells: &mut Row<'a>) {
        let (offer, pricer) = (self.table.offer(row), &self.table.pricer);
        let price = pricer.price(offer);
        let (standard, promo) = (price.standard, price.promo.map(|promo| promo.figures).unwrap_or_default());
        let list = &*self.table.list;
        let shown = |price| if self.setting.for_customer { offered_price(offer, price) } else { price };
        for (column, attribute) in &self.columns {
            match column {
                Column::OfferId => cells.push(offer.id.as_str()),
                Column::Product => match &self.words {
                    Some(words) => {
                        let marks = list.descriptions().marks(list, row as usize, self.setting);
                        cells.push(words.described(&offer.product, &marks))
                    }
                    None => cells.push(list.descriptions().line(list, row as usize, self.setting)),
                },
                Column::Family => cells.push(offer.family()),
                Column::Level if offer.id.high_growth_minimum().is_some() => {
                    cells.push(offer.id.level_label())
                }
                Column::Level => cells.push(
                    offer.id.level().and_then(|level| self.level_labels.get(&level)).map(String::as_str),
                ),
                Column::Segment => cells.push(offer.id.segment().map(|segment| segment.to_string())),
                Column::DiscountCode => cells.push(offer.discount_code.as_deref()),
                Column::FirstOrderDate => cells.push(offer.first_order_date),
                Column::LastOrderDate => cells.push(offer.last_order_date),
                Column::Change => cells.push(offer.change.map(Change::as_str)),
                Column::ChangeDate => cells.push(offer.change_date),
                Column::Street => cells.push(shown(price.street)),
                Column::Cost => cells.push(standard.cost),
                Column::Customer => cells.push(shown(standard.customer)),
                Column::Markup => cells.push(standard.markup()),
                Column::Margin => cells.push(standard.margin()),
                Column::PromoCode => {
                    cells.push(price.promo.map(|promo| pricer.promotion(&promo).code.as_str()))
                }
                Column::PromoCost => cells.push(promo.cost),
                Column::PromoCustomer => cells.push(shown(promo.customer)),
                Column::PromoMarkup => cells.push(promo.markup()),
                Column::PromoMargin => cells.push(promo.margin()),
                Column::OtherCost(supplier) => {
                    cells.push(self.table.costs_of(*supplier).and_then(|costs| costs.at(row)))
                }
                Column::Cheapest => cells.push(Vec::from_iter(self.table.cheapest_suppliers(row)).join(", ")),
                Column::Notes => cells.push(self.notes(offer, &price)),
                Column::Attribute(_) => cells.push(attribute.map(|attribute| attribute.get(row as usize))),
            };
        }
    }

    fn notes(&self, offer: &Offer, price: &Price) -> Cell<'static> {
        let messages = self.table.notes_on(offer, price).into_iter().map(|note| note.message);
        messages.reduce(|all, next| all + " " + &next).into()
    }
}
