//! Random upgrades, commitments, groups and manual renewals. Both sides must refuse the same, and price the rest alike.

use std::collections::BTreeMap;

use fastrand::Rng;
use jiff::civil::date;
use pricedesk_app::{
    Date,
    core::{CustomerId, DraftLine, Quote, QuoteDraft, QuoteKind, QuoteLine},
    quotes::QuoteView,
};
use pricedesk_simulator::Customer;

use super::situations::{ABROAD, CODES, PRODUCTS, SITUATIONS, Situation, market};
use crate::{Desk, TODAY};

const QUOTES_EACH: usize = 5;

#[tokio::test]
async fn random_quotes_of_the_whole_programme_agree_with_the_simulator_to_the_cent() {
    let mut random = Rng::with_seed(13);
    let mut seen = BTreeMap::<String, usize>::new();
    let mut disagreements = Vec::new();
    // Terms without and with a 29 February.
    for today in [TODAY, date(2027, 10, 9)] {
        let (data, customers) = market(&mut random, today);
        let desk = Desk::new(today, data).await;
        desk.fetch("3YC", today).await;
        desk.fetch_market("3YC", today, ["NA", "EDU", "USD"]).await;
        desk.fetch_market("STANDARD", today, ["WE", "COM", "EUR"]).await;
        let for_schools = desk.fetch_market("STANDARD", today, ["NA", "EDU", "USD"]).await;
        let for_agencies = desk.fetch_market("STD-LGA", today, ["NA", "GOV", "USD"]).await;
        for (situation, at_adobe) in &customers {
            let list = match situation {
                Situation::School => for_schools,
                Situation::Agency => for_agencies,
                _ => desk.list,
            };
            let id = desk.customer(&at_adobe.name);
            let buyer = Buyer { desk: &desk, today, id, list, situation: *situation, at_adobe };
            for turn in 0..QUOTES_EACH {
                let (kind, local) = buyer.quote(&mut random, turn).await;
                match buyer.compare(&local).await {
                    Ok(true) => {
                        let situation = format!("{situation:?}");
                        for what in features(&local.quote).chain([kind, &situation]) {
                            *seen.entry(what.to_owned()).or_default() += 1;
                        }
                    }
                    Ok(false) => *seen.entry("refused by both".into()).or_default() += 1,
                    Err(why) => disagreements.push(format!(
                        "{situation:?}, {kind} on {today}: {why}\n{at_adobe:?}\n{:?}",
                        local.draft
                    )),
                }
            }
        }
    }
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
    let count = |what: &str| seen.get(what).copied().unwrap_or(0);
    for (what, least) in [
        ("order", 150),
        ("renewal", 70),
        ("early renewal", 40),
        ("late renewal", 12),
        ("upgrade", 40),
        ("refused by both", 30),
        ("begins a commitment", 12),
        ("committed level", 80),
        ("high-growth offer", 12),
        ("two currencies", 8),
        ("code", 80),
    ] {
        assert!(count(what) >= least, "too few of “{what}”: {seen:#?}");
    }
    assert!(SITUATIONS.iter().all(|situation| count(&format!("{situation:?}")) >= 15), "{seen:#?}");
}

struct Buyer<'a> {
    desk: &'a Desk,
    today: Date,
    id: CustomerId,
    list: u32,
    situation: Situation,
    at_adobe: &'a Customer,
}

impl Buyer<'_> {
    async fn quote(&self, random: &mut Rng, turn: usize) -> (&'static str, QuoteView) {
        let due = self.at_adobe.renewal_date.or(self.at_adobe.anniversary).unwrap();
        let is_near = (1..=30).contains(&(due - self.today).get_days());
        match (turn, self.situation) {
            (0..3, Situation::Lapsed) => ("late renewal", self.manual_renewal(random, None)),
            (0, _) if is_near => ("early renewal", self.manual_renewal(random, Some(self.today))),
            // Far from the anniversary Adobe prices no renewal in two currencies.
            (1, Situation::Global) if !is_near => ("order", self.order(random)),
            (1, _) => ("renewal", self.desk.app.quote_renewal(self.id, self.list).unwrap()),
            (2, _) => ("upgrade", self.upgrade(random).await),
            _ => ("order", self.order(random)),
        }
    }

    fn line(&self, random: &mut Rng, product: usize, seats: u32) -> DraftLine {
        let id = format!("{}{}", PRODUCTS[product].0, self.situation.letters());
        DraftLine { code: self.code(random), ..DraftLine::new(id, seats) }
    }

    /// The codes were fetched for commercial buyers in the United States.
    fn code(&self, random: &mut Rng) -> Option<String> {
        let may_have = self.situation.letters() == "CA" && self.situation != Situation::Global;
        random.choice(CODES).filter(|_| may_have && random.u8(..3) == 0).map(String::from)
    }

    fn create(&self, kind: QuoteKind, lines: Vec<DraftLine>) -> QuoteView {
        let draft = QuoteDraft { kind, customer: Some(self.id), lines, ..QuoteDraft::default() };
        self.desk.app.create_quote(self.list, draft).unwrap()
    }

    fn order(&self, random: &mut Rng) -> QuoteView {
        let mut products: Vec<_> = (0..PRODUCTS.len()).collect();
        random.shuffle(&mut products);
        products.truncate(random.usize(1..4));
        let most = random.choice([4, 12, 60]).unwrap();
        let mut lines = Vec::new();
        for product in products {
            let seats = random.u32(1..most);
            lines.push(self.line(random, product, seats));
        }
        match self.situation {
            Situation::MayGrow => {
                let minimum = self.at_adobe.commitment_request.as_ref().unwrap().licences;
                let seats = minimum - 2 + random.u32(..20);
                lines = vec![DraftLine { high_growth: Some(minimum), ..self.line(random, 0, seats) }];
            }
            // One level holds for all currencies, but Adobe sees only one currency's seats in a preview.
            Situation::Global if self.at_adobe.level.as_deref() == Some("04") => {
                lines[0].deployment = Some(ABROAD.into())
            }
            Situation::Global => lines.iter_mut().for_each(|line| line.deployment = Some(ABROAD.into())),
            _ => {}
        }
        self.create(QuoteKind::Order, lines)
    }

    async fn upgrade(&self, random: &mut Rng) -> QuoteView {
        let held = &self.at_adobe.subscriptions[random.usize(..2)];
        let from = &held.offer_id[..10];
        self.desk.app.upgrade_paths(self.id, &from.parse().unwrap()).await.unwrap();
        let seats = if random.bool() { held.quantity } else { random.u32(1..held.quantity + 3) };
        let to = random.choice([0, 2, 3, 3, 3]).unwrap();
        self.create(
            QuoteKind::Upgrade,
            vec![DraftLine { upgrade_from: Some(from.into()), ..self.line(random, to, seats) }],
        )
    }

    /// Some or all of the seats that are due.
    fn manual_renewal(&self, random: &mut Rng, order_date: Option<Date>) -> QuoteView {
        let mut view = self.desk.app.quote_renewal(self.id, self.list).unwrap();
        view.draft.order_date = order_date;
        let in_full = random.bool() || self.situation == Situation::Global;
        for line in &mut view.draft.lines {
            let due: u32 = line.quantity.parse().unwrap();
            line.quantity = if in_full { due } else { random.u32(1..=due) }.to_string();
            line.code = self.code(random);
        }
        self.desk.app.save_quote(view.id, view.draft).unwrap()
    }

    /// Whether both sides take the quote or both refuse it; else how they disagree.
    async fn compare(&self, local: &QuoteView) -> Result<bool, String> {
        let checked = self.desk.app.preview_order(local.id, None).await;
        if let Some(mistake) = local.quote.mistakes().first() {
            return match checked.is_ok_and(|view| view.verdict.is_some_and(|it| it.code == "adobe-agrees")) {
                true => Err(format!("only Pricedesk refuses it. {}", mistake.message)),
                false => Ok(false),
            };
        }
        let checked = checked.map_err(|error| error.message)?;
        if let Some(refusal) = checked.unconfirmed {
            return Err(format!("only Adobe refuses it. {refusal}"));
        }
        let figures = |line: &QuoteLine| (line.cost, line.offer_id.clone(), line.code.clone());
        let own: Vec<_> = local.quote.lines.iter().map(figures).collect();
        let confirmed = checked.quote.lines.iter().filter(|line| line.adobe.is_some());
        let adobe: Vec<_> = confirmed.map(figures).collect();
        if own == adobe { Ok(true) } else { Err(format!("Pricedesk has {own:?}, and Adobe {adobe:?}")) }
    }
}

/// What a quote is an example of.
fn features<'a>(quote: &Quote) -> impl Iterator<Item = &'a str> + use<'a> {
    let mut offers = quote.lines.iter().filter_map(|line| line.offer_id.as_ref());
    let features = [
        ("begins a commitment", quote.commitment.is_some()),
        ("committed level", quote.level.is_some_and(|level| level.is_committed())),
        ("high-growth offer", offers.any(|id| id.high_growth_minimum().is_some())),
        ("two currencies", !quote.other_totals.is_empty()),
        ("code", quote.lines.iter().any(|line| line.code.is_some())),
    ];
    features.into_iter().filter(|(_, has)| *has).map(|(name, _)| name)
}
