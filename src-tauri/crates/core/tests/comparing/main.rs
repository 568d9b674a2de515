//! One price list against another.

use jiff::civil::{Date, date};
use pricedesk_core::{Change, Comparison, Currency, Offer, PriceList, counterpart};

const TODAY: Date = date(2026, 12, 15);

fn offer(id: &str, price: &str) -> Offer {
    Offer::new(id.parse().unwrap(), "Acrobat Pro", price.parse().ok())
}

fn window(price: &str, first: &str, last: &str) -> Offer {
    Offer { first_order_date: first.parse().ok(), last_order_date: last.parse().ok(), ..offer("A", price) }
}

fn deleted(id: &str, from: &str) -> Offer {
    Offer { change: Some(Change::Delete), change_date: from.parse().ok(), ..offer(id, "10") }
}

fn list(offers: impl IntoIterator<Item = Offer>) -> PriceList {
    PriceList::new(Currency::USD, offers.into_iter().collect())
}

fn compare(old: impl IntoIterator<Item = Offer>, new: impl IntoIterator<Item = Offer>) -> Comparison {
    Comparison::new(&list(old), &list(new), TODAY).unwrap()
}

fn shown(figure: Option<impl ToString>) -> String {
    figure.map_or("?".into(), |figure| figure.to_string())
}

fn lines(comparison: &Comparison) -> Vec<String> {
    let differences = comparison.differences.iter();
    differences
        .map(|d| format!("{:?} {} {} {}", d.kind, d.offer.id, shown(d.old_cost), shown(d.new_cost)))
        .collect()
}

fn note_codes(comparison: &Comparison) -> Vec<&str> {
    comparison.notes.iter().map(|note| note.code.as_str()).collect()
}

#[test]
fn offers_are_added_removed_repriced_or_unchanged() {
    let comparison = compare(
        [offer("A", "365"), offer("B", "10.00"), offer("C", "5")],
        [offer("D", "1"), offer("B", "10"), offer("A", "383.25")],
    );
    assert_eq!(lines(&comparison), ["Added D ? 1.00", "Repriced A 365.00 383.25", "Removed C 5.00 ?"]);
    let repriced = &comparison.differences[1];
    assert_eq!([shown(repriced.amount()), shown(repriced.percent())], ["18.25", "5.00"]);
    assert_eq!((comparison.unchanged, comparison.notes.len()), (1, 0));
}

#[test]
fn an_unknown_price_is_not_zero() {
    let comparison = compare(
        [offer("A", "10"), offer("B", ""), offer("C", ""), offer("D", "0")],
        [offer("A", ""), offer("B", "0"), offer("C", ""), offer("D", "4")],
    );
    assert_eq!(lines(&comparison), ["Repriced A 10.00 ?", "Repriced B ? 0.00", "Repriced D 0.00 4.00"]);
    let tally = comparison.tally();
    assert_eq!((tally.repriced, tally.dearer, tally.cheaper, tally.average), (3, 1, 0, None));
    assert_eq!(note_codes(&comparison), ["price-missing"]);
}

#[test]
fn lists_in_different_currencies_are_refused() {
    let euros = PriceList::new("EUR".parse().unwrap(), vec![]);
    assert_eq!(Comparison::new(&euros, &list([]), TODAY).unwrap_err().code, "currency-mismatch");
}

#[test]
fn a_new_3yc_window_is_an_addition_and_the_closed_one_is_unchanged() {
    let comparison = compare(
        [window("1206.84", "2022-05-03", "")],
        [window("1263.24", "2023-11-02", "2024-08-01"), window("1206.84", "2022-05-03", "2023-11-01")],
    );
    assert_eq!(lines(&comparison), ["Added A ? 1263.24"]);
}

#[test]
fn each_3yc_window_is_compared_with_itself() {
    let [first, second, third] =
        [("2022-01-01", "2022-12-31"), ("2023-01-01", "2023-12-31"), ("2024-01-01", "")]
            .map(|(from, to)| move |price| window(price, from, to));
    let comparison = compare([first("100"), second("110")], [third("100"), second("115")]);
    assert_eq!(lines(&comparison), ["Added A ? 100.00", "Repriced A 110.00 115.00", "Removed A 100.00 ?"]);
}

#[test]
fn order_dates_that_move_do_not_make_another_offer_in_a_standard_list() {
    let comparison =
        compare([window("10", "2026-11-01", "2026-11-30")], [window("11", "2026-12-01", "2026-12-31")]);
    assert_eq!(lines(&comparison), ["Repriced A 10.00 11.00"]);
}

#[test]
fn a_high_volume_code_makes_a_row_of_its_own() {
    let coded = |price| Offer { discount_code: Some("HVD_L18_PRE".into()), ..offer("A", price) };
    let comparison = compare([offer("A", "100"), coded("80")], [coded("100"), offer("A", "100")]);
    assert_eq!(lines(&comparison), ["Repriced A 80.00 100.00"]);
}

#[test]
fn a_delete_row_counts_as_removed_from_its_date() {
    let comparison = compare(
        ["A", "B", "C"].map(|id| offer(id, "10")),
        [
            deleted("A", "2026-12-15"),
            deleted("B", "2026-12-16"),
            deleted("C", ""),
            deleted("D", "2026-01-01"),
        ],
    );
    assert_eq!(lines(&comparison), ["Removed A 10.00 ?", "Removed C 10.00 ?"]);
    assert_eq!(comparison.differences[0].withdrawn_on, Some(TODAY));
    assert_eq!(note_codes(&comparison), ["withdrawn-later"]);
}

#[test]
fn a_withdrawal_is_reported_in_the_month_that_it_takes_effect() {
    let month = |month: &str, offers| PriceList { month: month.parse().ok(), ..list(offers) };
    let november = month("202611", vec![deleted("A", "2026-12-01"), deleted("B", "2026-11-01")]);
    let comparison = Comparison::new(&november, &month("202612", vec![]), TODAY).unwrap();
    assert_eq!(lines(&comparison), ["Removed A 10.00 ?"]);
}

#[test]
fn doubtful_pairs_of_lists_are_pointed_out() {
    let month = |month: &str, id| PriceList { month: month.parse().ok(), ..list([offer(id, "1")]) };
    let comparison = Comparison::new(&month("202612", "A"), &month("202611", "B"), TODAY).unwrap();
    assert_eq!(note_codes(&comparison), ["nothing-in-common", "lists-reversed"]);

    let street = |price: &str| Offer { street: price.parse().ok(), ..offer("A", "1") };
    assert_eq!(note_codes(&compare([street("2")], [street("3")])), ["street-moved"]);
}

#[test]
fn families_come_by_the_size_of_their_average_change() {
    let of = |family: &str, id, price| Offer { family: Some(family.into()), ..offer(id, price) };
    let comparison = compare(
        [of("Sign", "A", "100"), of("Sign", "B", "1000"), of("Stock", "C", "50")],
        [of("Sign", "A", "110"), of("Sign", "B", "1050"), of("Stock", "C", "40"), of("Express", "D", "9")],
    );
    let families =
        comparison.families().into_iter().map(|f| format!("{} {}", f.family, shown(f.tally.average)));
    assert_eq!(families.collect::<Vec<_>>(), ["Stock -20.00", "Sign 7.50", "Express ?"]);
    assert_eq!(shown(comparison.tally().average), "-1.67");
}

#[test]
fn an_offers_counterpart_is_the_row_of_its_own_window() {
    let other = list([window("100", "2022-01-01", "2022-12-31"), window("110", "2023-01-01", "2023-12-31")]);
    let price = |offer| shown(counterpart(&offer, &other).and_then(|row| row.list_price));
    assert_eq!(price(window("100", "2023-01-01", "")), "110");
    assert_eq!(price(window("100", "2024-01-01", "")), "?");
}

#[test]
fn every_row_is_accounted_for_and_order_plays_no_part() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let [old, new] = [(); 2].map(|()| {
            let row = |_| Offer {
                first_order_date: random.bool().then(|| date(random.i16(2022..2025), 1, 1)),
                ..offer(["A", "B", "C"][random.usize(..3)], ["1", "2", ""][random.usize(..3)])
            };
            (0..8).map(row).collect::<Vec<_>>()
        });
        let comparison = compare(old.clone(), new.clone());
        let (tally, unchanged) = (comparison.tally(), comparison.unchanged);
        assert_eq!(unchanged + tally.repriced + tally.removed, old.len());
        assert_eq!(unchanged + tally.repriced + tally.added, new.len());

        let mut shuffled = old.clone();
        random.shuffle(&mut shuffled);
        assert_eq!(lines(&compare(old, shuffled)), [""; 0]);
    }
}
