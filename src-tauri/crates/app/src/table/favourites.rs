use pricedesk_core::{Offer, ProductId};

use super::Table;
use crate::{App, Result, store::Text};

impl App {
    /// The starred products, sorted.
    pub fn favourites(&self) -> Result<Vec<ProductId>> {
        self.store.read(|db| {
            let mut query = db.prepare_cached("SELECT product_id FROM favourites ORDER BY product_id")?;
            let products = query.query_map([], |row| Ok(row.get::<_, Text<_>>(0)?.0))?;
            Ok(products.collect::<Result<_, _>>()?)
        })
    }

    /// Stars products at every level and in every list, or takes their star away.
    pub fn set_favourites(&self, products: &[ProductId], favourite: bool) -> Result<()> {
        let sql = if favourite {
            "REPLACE INTO favourites VALUES (?)"
        } else {
            "DELETE FROM favourites WHERE product_id = ?"
        };
        self.store.write(|db| {
            let mut change = db.prepare(sql)?;
            Ok(products.iter().try_for_each(|product| change.execute([product.as_str()]).map(drop))?)
        })
    }
}

impl Table {
    pub(super) fn is_favourite(&self, offer: &Offer) -> bool {
        self.inputs.favourites.binary_search(&offer.id.product()).is_ok()
    }
}
