//! What tells the offers of a list apart. Every screen and export takes its descriptions from here.

use std::{borrow::Cow, cmp::Ordering};

use foldhash::{HashMap, HashSet};

use super::{Change, Mark, MarkKind, Offer, PriceList, Segment, Setting, described};

/// The marks that each offer of one list needs, so that no two at different prices look alike.
///
/// Segment, level, volume code and withdrawal are always told. Anything else, such as the language, is told
/// only by the offers that would look like another without it.
#[derive(Debug, Clone)]
pub struct Descriptions {
    /// What can tell offers apart, the most telling first.
    aspects: Vec<Aspect>,
    /// For each row, a bit for each of the aspects that it tells.
    told: Vec<u64>,
    /// The rows that no aspect tells from another with a different price.
    variants: HashMap<usize, Variant>,
}

/// Something in which two offers of one name and level can differ. Columns go by their place in the list.
#[derive(Debug, Clone, Copy)]
enum Aspect {
    Language(usize),
    Term,
    Column(usize),
    Family,
    OfferId,
    OrderDates,
}

#[derive(Debug, Clone, Copy)]
struct Variant {
    /// From 1, among the rows that look alike.
    number: usize,
    /// A column in which they all differ. It may hold a cost, so a customer gets the number in its place.
    column: Option<usize>,
}

/// With the other aspects, these fit the 64 bits of a row.
const MOST_COLUMNS: usize = 60;

impl Descriptions {
    /// Describes every offer of a list.
    pub fn new(list: &PriceList) -> Self {
        let mut descriptions =
            Self { aspects: aspects(list), told: vec![0; list.offers.len()], variants: HashMap::default() };
        let names = name_numbers(&list.offers);
        let mut rows: Vec<_> = (0..list.offers.len()).collect();
        rows.sort_by_key(|row| names[*row]);
        let (mut keyed, mut alike) = (Vec::new(), Vec::new());
        for namesakes in rows.chunk_by(|one, other| names[*one] == names[*other]) {
            descriptions.tell_language(list, namesakes);
            keyed.clear();
            keyed.extend(namesakes.iter().map(|row| (always_told(&list.offers[*row]), *row)));
            keyed.sort_unstable();
            for same in keyed.chunk_by(|one, other| one.0 == other.0).filter(|same| same.len() > 1) {
                alike.clear();
                alike.extend(same.iter().map(|(_, row)| *row));
                descriptions.tell_apart(list, &mut alike, 0);
            }
        }
        descriptions
    }

    /// Where products of one name differ in language, every level of each tells it.
    fn tell_language(&mut self, list: &PriceList, namesakes: &[usize]) {
        let Some(language @ Aspect::Language(_)) = self.aspects.first() else { return };
        let first = list.offers[namesakes[0]].id.product();
        if language.varies(list, namesakes)
            && namesakes.iter().any(|row| list.offers[*row].id.product() != first)
        {
            namesakes.iter().for_each(|row| self.told[*row] |= 1);
        }
    }

    /// Splits rows that look alike by the next aspect in which they differ, until none are left alike.
    fn tell_apart(&mut self, list: &PriceList, alike: &mut [usize], from: usize) {
        if alike.len() < 2 {
            return;
        }
        let Some(place) = (from..self.aspects.len()).find(|place| self.aspects[*place].varies(list, alike))
        else {
            return self.number_variants(list, alike);
        };
        let aspect = self.aspects[place];
        alike.iter().for_each(|row| self.told[*row] |= 1 << place);
        alike.sort_by(|one, other| aspect.order(list, *one, *other));
        for still_alike in alike.chunk_by_mut(|one, other| aspect.order(list, *one, *other).is_eq()) {
            self.tell_apart(list, still_alike, place + 1);
        }
    }

    fn number_variants(&mut self, list: &PriceList, alike: &[usize]) {
        let prices = |row: usize| (list.offers[row].list_price, list.offers[row].street);
        if alike.iter().all(|row| prices(*row) == prices(alike[0])) {
            return;
        }
        let column = list.attributes.iter().position(|column| {
            let mut seen = HashSet::default();
            alike.iter().all(|row| seen.insert(column.get(*row)))
        });
        self.variants.extend(alike.iter().zip(1..).map(|(row, number)| (*row, Variant { number, column })));
    }

    /// Whether the list repeats an offer at another price, with nothing that describes it to say why.
    pub fn has_variants(&self) -> bool {
        !self.variants.is_empty()
    }

    /// The marks of the offer at `row` of the list that was described.
    pub fn marks(&self, list: &PriceList, row: usize, setting: Setting) -> Vec<Mark> {
        let mut marks = self.details(list, row);
        marks.extend(list.offers[row].marks(!setting.beside_level));
        let unsaid = |aspect: &Aspect| match aspect {
            Aspect::OfferId => !setting.beside_offer_id,
            Aspect::OrderDates => !setting.beside_order_dates,
            _ => false,
        };
        marks.extend(self.told_by(row).filter(unsaid).filter_map(|aspect| aspect.mark(list, row)));
        if let Some(Variant { number, column }) = self.variants.get(&row) {
            let told = column.filter(|_| !setting.for_customer).and_then(|place| headed(list, place, row));
            marks.push(Mark::new(MarkKind::Variant, told.unwrap_or_else(|| format!("Variant {number}"))));
        }
        marks
    }

    /// The offer's name and marks on one line.
    pub fn line<'a>(&self, list: &'a PriceList, row: usize, setting: Setting) -> Cow<'a, str> {
        described(&list.offers[row].product, &self.marks(list, row, setting))
    }

    /// The name of the offer's product at any level, with what tells it from its namesakes.
    pub fn product_line<'a>(&self, list: &'a PriceList, row: usize) -> Cow<'a, str> {
        product_line(&list.offers[row], self.details(list, row))
    }

    /// The language and the other details that the offer needs. A customer may see them all.
    pub fn details(&self, list: &PriceList, row: usize) -> Vec<Mark> {
        let details =
            self.told_by(row).filter(|aspect| !matches!(aspect, Aspect::OfferId | Aspect::OrderDates));
        details.filter_map(|aspect| aspect.mark(list, row)).collect()
    }

    fn told_by(&self, row: usize) -> impl Iterator<Item = Aspect> {
        let told = self.told[row];
        let places = (0..self.aspects.len()).take_while(move |place| told >> place != 0);
        places.filter(move |place| told >> place & 1 == 1).map(|place| self.aspects[place])
    }
}

/// A product's name, its details and its segment on one line.
pub(crate) fn product_line(offer: &Offer, mut details: Vec<Mark>) -> Cow<'_, str> {
    details.extend(offer.marks(false).filter(|mark| mark.kind == MarkKind::Segment));
    described(&offer.product, &details)
}

impl Aspect {
    fn order(self, list: &PriceList, one: usize, other: usize) -> Ordering {
        let (first, second) = (&list.offers[one], &list.offers[other]);
        match self {
            Self::Language(place) | Self::Column(place) => {
                list.attributes[place].get(one).cmp(list.attributes[place].get(other))
            }
            Self::Term => first.id.term_months().cmp(&second.id.term_months()),
            Self::Family => first.family.cmp(&second.family),
            Self::OfferId => first.id.cmp(&second.id),
            Self::OrderDates => (first.first_order_date, first.last_order_date)
                .cmp(&(second.first_order_date, second.last_order_date)),
        }
    }

    fn varies(self, list: &PriceList, rows: &[usize]) -> bool {
        rows.windows(2).any(|pair| self.order(list, pair[0], pair[1]).is_ne())
    }

    /// Nothing where the offer has no value, which tells it apart as well.
    fn mark(self, list: &PriceList, row: usize) -> Option<Mark> {
        let offer = &list.offers[row];
        Some(match self {
            Self::Language(place) => {
                let language = Some(list.attributes[place].get(row)).filter(|text| !text.is_empty())?;
                Mark::new(MarkKind::Language, language)
            }
            Self::Term => match offer.id.term_months()? {
                1 => Mark::new(MarkKind::Detail, "1 month"),
                months => Mark::new(MarkKind::Detail, format!("{months} months")),
            },
            Self::Column(place) => Mark::new(MarkKind::Detail, headed(list, place, row)?),
            Self::Family => Mark::new(MarkKind::Detail, format!("Family: {}", offer.family.as_ref()?)),
            Self::OfferId => Mark::new(MarkKind::OfferId, offer.id.as_str()),
            Self::OrderDates => Mark::new(
                MarkKind::OrderDates,
                match (offer.first_order_date, offer.last_order_date) {
                    (Some(first), Some(last)) => message!("{first} to {last}"),
                    (Some(first), None) => message!("From {first}"),
                    (None, last) => message!("Until {}", last?),
                },
            ),
        })
    }
}

fn aspects(list: &PriceList) -> Vec<Aspect> {
    let descriptive = (0..list.attributes.len()).filter(|place| list.attributes[*place].only_describes());
    let mut columns: Vec<_> = descriptive.take(MOST_COLUMNS).collect();
    let language = columns.iter().position(|place| list.attributes[*place].is_language());
    let mut aspects = Vec::from_iter(language.map(|found| Aspect::Language(columns.remove(found))));
    aspects.push(Aspect::Term);
    aspects.extend(columns.into_iter().map(Aspect::Column));
    aspects.extend([Aspect::Family, Aspect::OfferId, Aspect::OrderDates]);
    aspects
}

/// What [`Offer::marks`] shows, in a form that sorts quickly.
fn always_told(offer: &Offer) -> impl Ord {
    let minimum = offer.id.high_growth_minimum();
    let segment = offer.id.segment().filter(|segment| *segment != Segment::COMMERCIAL);
    let level = offer.id.level().filter(|_| minimum.is_none());
    (segment, minimum, level, offer.discount_code.as_deref(), offer.change == Some(Change::Delete))
}

/// For each offer, a number that it shares with those whose name differs at most in letter case and spaces.
fn name_numbers(offers: &[Offer]) -> Vec<usize> {
    let mut of_spelling = HashMap::<&str, usize>::default();
    let mut of_name = HashMap::<String, usize>::default();
    let number = |product| {
        *of_spelling.entry(product).or_insert_with_key(|product| {
            let mut name = product.to_lowercase();
            name.retain(|letter| !letter.is_whitespace());
            let next = of_name.len();
            *of_name.entry(name).or_insert(next)
        })
    };
    offers.iter().map(|offer| &*offer.product).map(number).collect()
}

/// A column's value after its heading: "Users: 5".
fn headed(list: &PriceList, column: usize, row: usize) -> Option<String> {
    let column = &list.attributes[column];
    Some(column.get(row)).filter(|value| !value.is_empty()).map(|value| format!("{}: {value}", column.name))
}
