//! Which rows a table shows, and in what order.

use std::collections::HashSet;

use pricedesk_core::{Decimal, Figures, Money, Offer, Percent};
use rayon::prelude::*;

use super::{Column, Filter, Sort, Table};
use crate::{
    Date,
    lists::{BATCH, TextField},
};

pub(super) fn rows(table: &Table) -> Vec<u32> {
    let view = &table.inputs.view;
    let mut rows = table.list.index.search(&table.list, &view.search);
    if view.filter != Filter::default() {
        let families = view.filter.families.iter().map(String::as_str).collect();
        rows = rows
            .into_par_iter()
            .with_min_len(BATCH)
            .filter(|row| passes(table, &families, table.offer(*row)))
            .collect();
    }
    in_order(table, rows)
}

/// Rows that are in the list's order, put in the table's.
pub(super) fn in_order(table: &Table, rows: Vec<u32>) -> Vec<u32> {
    match &table.inputs.view.sort {
        Some(sort) => sorted(table, rows, sort),
        None => rows,
    }
}

fn passes(table: &Table, families: &HashSet<&str>, offer: &Offer) -> bool {
    fn among<T: PartialEq>(wanted: &[T], value: impl Fn() -> Option<T>) -> bool {
        wanted.is_empty() || value().is_some_and(|value| wanted.contains(&value))
    }
    let filter = &table.inputs.view.filter;
    let margin = || table.pricer.price(offer).effective().margin();
    let at_level = match offer.id.high_growth_minimum() {
        _ if filter.levels.is_empty() && filter.high_growth.is_empty() => true,
        Some(minimum) => filter.high_growth.contains(&minimum),
        None => offer.id.level().is_some_and(|level| filter.levels.contains(&level)),
    };
    at_level
        && among(&filter.segments, || offer.id.segment())
        && (families.is_empty() || families.contains(offer.family()))
        && (!filter.favourites || table.is_favourite(offer))
        && (!filter.covered || table.promotions.is_empty() || table.pricer.is_covered(offer))
        && filter.below_margin.is_none_or(|least| margin().is_some_and(|margin| margin < least))
}

fn sorted(table: &Table, rows: Vec<u32>, sort: &Sort) -> Vec<u32> {
    let key = sort_key(table, &sort.column);
    let directed =
        |row| key(row).map_or(i64::MAX, |key| if sort.descending { key.saturating_neg() } else { key });
    let mut keyed: Vec<_> =
        rows.into_par_iter().with_min_len(BATCH).map(|row| (directed(row), row)).collect();
    keyed.par_sort_unstable();
    keyed.into_iter().map(|(_, row)| row).collect()
}

type SortKey<'a> = Box<dyn Fn(u32) -> Option<i64> + Sync + 'a>;

fn sort_key<'a>(table: &'a Table, column: &Column) -> SortKey<'a> {
    let (list, pricer) = (&*table.list, &table.pricer);
    let ranked = |field, text: &dyn Fn(usize) -> &'a str| -> SortKey<'a> {
        let ranks = list.index.ranks(field, list.offers.len(), text);
        Box::new(move |row| ranks[row as usize].map(i64::from))
    };
    let standard = |figure: fn(Figures) -> Option<i64>| {
        by_offer(table, move |offer| figure(pricer.standard_price(offer).standard))
    };
    let promo = |figure: fn(Figures) -> Option<i64>| {
        by_offer(table, move |offer| figure(pricer.price(offer).promo?.figures))
    };
    match column {
        Column::OfferId => ranked(TextField::OfferId, &|row| list.offers[row].id.as_str()),
        Column::Product => ranked(TextField::Product, &|row| &list.offers[row].product),
        Column::Family => ranked(TextField::Family, &|row| list.offers[row].family()),
        Column::DiscountCode => ranked(TextField::DiscountCode, &|row| {
            list.offers[row].discount_code.as_deref().unwrap_or_default()
        }),
        Column::Attribute(name) => {
            let attribute = list.attributes.iter().find(|attribute| attribute.name == *name);
            let ranks = attribute.map(|attribute| list.index.attribute_ranks(attribute, list.offers.len()));
            Box::new(move |row| ranks.as_ref()?[row as usize].map(i64::from))
        }
        Column::Level => by_offer(table, |offer| {
            let minimum = i64::from(offer.id.high_growth_minimum().unwrap_or(0));
            Some(minimum << 16 | letters(offer.id.level()?.as_str()))
        }),
        Column::Segment => by_offer(table, |offer| Some(letters(offer.id.segment()?.as_str()))),
        Column::FirstOrderDate => by_offer(table, |offer| day(offer.first_order_date)),
        Column::LastOrderDate => by_offer(table, |offer| day(offer.last_order_date)),
        Column::Change => by_offer(table, |offer| Some(offer.change? as i64)),
        Column::ChangeDate => by_offer(table, |offer| day(offer.change_date)),
        Column::Street => by_offer(table, |offer| money(pricer.standard_price(offer).street)),
        Column::Cost => by_offer(table, |offer| money(pricer.cost_of(offer))),
        Column::OtherCost(supplier) => {
            let costs = table.costs_of(*supplier);
            Box::new(move |row| money(costs?.at(row)))
        }
        Column::Cheapest => {
            let own = list.stored.iter().map(|own| own.supplier_name.as_str());
            let others = table.inputs.other_costs.iter().map(|costs| costs.supplier.name.as_str());
            let mut names: Vec<_> = own.chain(others).collect();
            names.sort_by_key(|name| name.to_lowercase());
            Box::new(move |row| {
                let cheapest = table.cheapest_suppliers(row).next()?;
                names.iter().position(|name| *name == cheapest).map(|place| place as i64)
            })
        }
        Column::Customer => standard(|figures| money(figures.customer)),
        Column::Markup => standard(|figures| percent(figures.markup())),
        Column::Margin => standard(|figures| percent(figures.margin())),
        Column::PromoCost => promo(|figures| money(figures.cost)),
        Column::PromoCustomer => promo(|figures| money(figures.customer)),
        Column::PromoMarkup => promo(|figures| percent(figures.markup())),
        Column::PromoMargin => promo(|figures| percent(figures.margin())),
        Column::PromoCode => {
            let codes = || table.promotions.iter().map(|promotion| &promotion.code);
            let mut sorted: Vec<_> = codes().collect();
            sorted.sort_unstable();
            let ranks: Vec<_> =
                codes().map(|code| sorted.partition_point(|other| *other < code) as i64).collect();
            by_offer(table, move |offer| ranks.get(pricer.price(offer).promo?.promotion).copied())
        }
        Column::Notes => by_offer(table, |offer| {
            Some(table.notes_on(offer, &pricer.price(offer)).len() as i64).filter(|count| *count > 0)
        }),
    }
}

fn by_offer<'a>(table: &'a Table, key: impl Fn(&Offer) -> Option<i64> + Sync + 'a) -> SortKey<'a> {
    Box::new(move |row| key(table.offer(row)))
}

fn letters(code: &str) -> i64 {
    code.bytes().fold(0, |key, byte| key << 8 | i64::from(byte))
}

fn day(date: Option<Date>) -> Option<i64> {
    date.map(|date| i64::from(date.year()) * 1000 + i64::from(date.day_of_year()))
}

fn money(amount: Option<Money>) -> Option<i64> {
    digits(amount?.decimal())
}

fn percent(percent: Option<Percent>) -> Option<i64> {
    digits(percent?.decimal())
}

/// The figure in ten-thousandths: no price or percentage has more than four places.
fn digits(figure: Decimal) -> Option<i64> {
    (figure.mantissa() * 10_i128.pow(4_u32.checked_sub(figure.scale())?)).try_into().ok()
}
