//! A quote for the command line: priced, checked with Adobe if there is a connection, and saved only if asked.

use std::sync::Arc;

use pricedesk_core::{
    Commitment, Country, Customer, ExchangeRate, Message, Note, OfferId, Order, Percent, Policy, PreviewKind,
    PreviewRequest, ProductId, Promotion, Quote, QuoteDraft, QuoteKind, Segment, Subscription,
    promotions_with_code, same_code,
};
use pricedesk_partner::{Adobe, Blame, PromotionQuery};

use super::{
    QuoteView,
    bases::{Sources, may_be_locked},
    check::{ask, questions},
    record::{Check, QuoteRecord},
};
use crate::{
    App, Date, Error, Result,
    connections::{Client, Target},
    customers::{
        cards::{self, Card},
        read_account,
    },
    lists::LoadedList,
    policy::PolicyOverrides,
};

/// All that a quote is asked for with.
pub struct QuoteRequest {
    pub list: Arc<LoadedList>,
    /// In place of the stored 3YC lists.
    pub commit_list: Option<Arc<LoadedList>>,
    /// In place of the customer's commitment.
    pub commit_start: Option<Date>,
    pub policy: Policy,
    pub promotions: Vec<Promotion>,
    /// It may name a stored customer. A renewal without lines stands for all that the customer renews.
    pub draft: QuoteDraft,
    /// Products that the customer has or once had, each by its id or its name.
    pub owns: Vec<String>,
    pub connection: Option<Target>,
    /// Adobe's id of the customer.
    pub customer: Option<String>,
}

/// A priced quote that is in no store.
#[derive(Debug)]
pub struct UnsavedQuote {
    /// Its notes include what could not be asked of the connection.
    pub quote: Quote,
    pub customer_name: String,
    /// The rate at which its tax was worked out.
    pub tax: Option<Percent>,
    /// What saving it stores.
    pub(super) record: Box<QuoteRecord>,
    /// Those that were given, and those that the connection told of.
    pub(super) promotions: Vec<Promotion>,
}

/// What the connection has told so far.
#[derive(Default)]
struct Enquiry {
    customer: Option<Customer>,
    promotions: Vec<Promotion>,
    /// Whether a code may exist although no promotion has it.
    codes_unchecked: bool,
    notes: Vec<Note>,
}

impl App {
    /// Prices a quote. A mistake in it, or an unknown code, is an error; an Adobe that cannot be reached is a note.
    pub async fn quote_once(&self, request: QuoteRequest) -> Result<UnsavedQuote> {
        self.quote_overruled(request, &PolicyOverrides::default()).await
    }

    /// Saves a quote as it was priced.
    pub fn keep_quote(&self, priced: &UnsavedQuote) -> Result<QuoteView> {
        self.store_new(QuoteRecord::clone(&priced.record))
    }

    /// Like [`App::quote_once`], for a request whose policy has these overrides in it. They also hold where the
    /// customer is priced from another supplier's list, and for products that are added once the quote is saved.
    pub async fn quote_overruled(
        &self,
        mut request: QuoteRequest,
        overrides: &PolicyOverrides,
    ) -> Result<UnsavedQuote> {
        let buyer = request.draft.customer.map(|id| self.customer_record(id)).transpose()?;
        let mut enquiry = Enquiry {
            customer: buyer.map(|record| record.customer),
            promotions: std::mem::take(&mut request.promotions),
            ..Enquiry::default()
        };
        let adobe = self.enquire(&mut request, &mut enquiry).await?;
        let list = self.list_for_draft(request.list.clone(), &request.draft, enquiry.customer.as_ref())?;
        if !Arc::ptr_eq(&list, &request.list) {
            if list.supplier != request.list.supplier {
                request.policy.uplift = overrides.uplift.unwrap_or(self.policy_for(&list)?.uplift);
            }
            let is_same_series =
                list.stored.as_ref().zip(request.list.stored.as_ref()).is_some_and(|(taken, asked)| {
                    taken.supplier == asked.supplier && asked.market().holds(taken)
                });
            let why = if is_same_series {
                "the month in which this renewal is billed"
            } else if request.draft.kind == QuoteKind::Renewal && list.month != request.list.month {
                "this customer's supplier and segment, and this renewal's month"
            } else {
                "this customer's supplier and segment"
            };
            let message = format!("Priced from “{}”, the list for {why}.", list.name);
            enquiry.notes.push(Note::info("customers-list", message));
        }
        let mut draft = self.taxed_for(request.draft, enquiry.customer.as_ref())?;
        if let Some(usual) = enquiry.customer.as_ref().and_then(|customer| customer.profile.currency) {
            draft.currency = draft.currency.or(overrides.sell_currency);
            let (from, to) = (list.currency, draft.currency.unwrap_or(usual));
            draft.exchange_rate =
                draft.exchange_rate.or(overrides.rate.map(|rate| ExchangeRate { from, to, rate }));
        }
        let mut preview = None;
        if draft.kind == QuoteKind::Renewal
            && draft.lines.is_empty()
            && let Some(customer) = &mut enquiry.customer
        {
            // Any other renewal than the automatic one, in one currency, is asked about by its lines.
            let is_automatic = draft.order_date.is_none()
                && customer.overdue.is_none()
                && draft.commit.is_none()
                && customer.subscriptions.iter().all(|held| held.deployment.is_none());
            if let (Some(adobe), Some(id), true) = (&adobe, request.customer, is_automatic) {
                let all = PreviewRequest {
                    kind: PreviewKind::Renewal,
                    customer: id,
                    currency: list.currency,
                    lines: Vec::new(),
                };
                preview = preview_or_note(adobe.preview(&all).await, &mut enquiry.notes)?;
                preview.iter().for_each(|preview| renew_as(customer, preview));
            }
            draft.lines = customer.renewal_draft().lines;
        }
        draft.number_lines();
        if draft.lines.is_empty() && (draft.own_lines.is_empty() || draft.kind == QuoteKind::Renewal) {
            let unreached = enquiry.notes.iter().find(|note| note.code == UNCONFIRMED);
            return Err(unreached.map_or_else(
                || Error::input("quote-empty", "There is nothing to quote. Give a line, or a customer with subscriptions that renew."),
                |note| Error::service(UNCONFIRMED, message!("{note}")),
            ));
        }

        let history_known = enquiry.customer.is_some() || !request.owns.is_empty();
        let mut customer = enquiry.customer.unwrap_or_default();
        for text in &request.owns {
            customer.once_owned.push(owned_product(&list, text, customer.segment)?);
        }
        if let Some(start) = request.commit_start {
            customer.commitment = Some(stated_commitment(start, self.today(), &mut enquiry.notes));
        }
        let wants_demo_locks = list.demo && request.commit_list.is_none() && may_be_locked(&draft, &customer);
        let sources = Sources {
            list: &list,
            locked: if wants_demo_locks {
                Some(Arc::new(self.demo_locked_list()?))
            } else {
                request.commit_list
            },
            own_rules: overrides.rule.is_some() || request.policy.rules != self.policy()?.rules,
            policy: request.policy,
            promotions: enquiry.promotions,
        };
        let mut basis = self.new_basis(&sources, &draft, Some(customer))?;
        basis.history_known = history_known;
        refuse_mistakes(&basis.price(&draft, &[], None)?)?;

        let has_question = preview.is_none() && !draft.lines.is_empty();
        if let Some(adobe) =
            adobe.filter(|_| has_question && enquiry.notes.iter().all(|note| note.code != UNCONFIRMED))
        {
            match questions(&basis, &draft, self.today()) {
                Ok(asked) => preview = preview_or_note(ask(&adobe, &asked).await, &mut enquiry.notes)?,
                Err(error) if error.code != "customer-not-at-adobe" => {
                    enquiry.notes.push(unconfirmed(message!("{error}")))
                }
                Err(_) => enquiry.notes.push(unconfirmed(
                    message!("Adobe needs the customer's id to check this quote.")
                        .advise("Give it with --customer.", ""),
                )),
            }
        }
        let figures = basis.price(&draft, &sources.promotions, preview.as_ref())?;
        let unconfirmed_lines = figures
            .lines
            .iter()
            .zip(&draft.lines)
            .filter(|(line, _)| line.adobe.is_none() && !enquiry.codes_unchecked);
        for code in unconfirmed_lines.filter_map(|(_, line)| line.typed_code()) {
            promotions_with_code(&sources.promotions, code)?;
        }
        enquiry.notes.extend(self.company()?.tax_warnings(&draft, &basis.customer, &figures));
        let quote = Quote { notes: [figures.notes.clone(), enquiry.notes].concat(), ..figures.clone() };
        let customer_name = basis.customer.name.clone();
        draft.customer = basis.customer.id;
        if draft.customer_name.is_empty() {
            draft.customer_name.clone_from(&customer_name);
        }
        let record = QuoteRecord {
            demo: list.demo || request.connection.is_some_and(|target| target.is_demo()),
            check: preview.map(|preview| Check { date: self.today(), preview }),
            ..QuoteRecord::new(&list, draft, basis, figures)
        };
        Ok(UnsavedQuote {
            quote,
            customer_name,
            tax: record.figures.tax_treatment.rate,
            record: Box::new(record),
            promotions: sources.promotions,
        })
    }

    /// Asks the connection about the customer and the promotions. Gives Adobe's client, if Adobe answers.
    async fn enquire(&self, request: &mut QuoteRequest, enquiry: &mut Enquiry) -> Result<Option<Adobe>> {
        let Some(target) = request.connection.clone() else { return Ok(None) };
        let client = match &request.customer {
            Some(_) => Client::Adobe(self.adobe(&target).await?),
            None => self.client(&target).await?,
        };
        if let (Client::Adobe(adobe), Some(id)) = (&client, &request.customer) {
            let is_them = |card: &Card| card.adobe_id.as_deref() == Some(id.trim());
            let stored = self.store.read(|db| cards::fitting(db, target.is_demo(), self.today(), is_them))?;
            let stored = stored.into_iter().next().map(|record| record.customer);
            match read_account(adobe, id, self.today()).await {
                Ok(mut account) => {
                    account.customer.note_lapsed(self.today());
                    if let Some(stored) = stored {
                        (account.customer.id, account.customer.profile) = (stored.id, stored.profile);
                    }
                    enquiry.customer = Some(account.customer);
                    enquiry.promotions.extend(account.held);
                    enquiry.notes.extend(account.notes);
                }
                Err(error) if is_out_of_reach(&error) => {
                    let source = if stored.is_some() { "the last sync" } else { "the flags alone" };
                    enquiry.notes.push(unconfirmed(message!(
                        "{error} The level, anniversary and commitment are from {source}."
                    )));
                    (enquiry.customer, enquiry.codes_unchecked) = (stored, true);
                    return Ok(None);
                }
                Err(error) => return Err(error.into()),
            }
        }
        let customer = enquiry.customer.as_ref();
        let of_lines =
            request.draft.lines.iter().find_map(|line| line.product.parse::<OfferId>().ok()?.segment());
        let segment = customer.and_then(|customer| customer.segment).or(request.list.segment).or(of_lines);
        if let Some(country) = request.draft.country.or(customer.and_then(|customer| customer.country)) {
            let market = (segment.unwrap_or(Segment::COMMERCIAL), country);
            if let Err(error) =
                self.ask_for_promotions(&target, &client, market, &request.draft, enquiry).await
            {
                if error.code == "promotions-not-offered" {
                    request.draft.lines.iter_mut().for_each(|line| line.code = None);
                }
                enquiry.codes_unchecked = true;
                enquiry.notes.push(Note::warning(&error.code, message!("{error}")));
            }
        }
        Ok(match client {
            Client::Adobe(adobe) => Some(adobe),
            Client::AppXite(_) => None,
        })
    }

    /// Today's promotions take the place of any others with their codes; a code not among them may be a closed one.
    async fn ask_for_promotions(
        &self,
        target: &Target,
        client: &Client,
        (segment, country): (Segment, Country),
        draft: &QuoteDraft,
        enquiry: &mut Enquiry,
    ) -> Result<()> {
        let mut live = client.promotions(&PromotionQuery::new(segment, country), &|_, _| {}).await?;
        self.read_clock(&mut live);
        enquiry
            .promotions
            .retain(|known| !live.iter().any(|promotion| same_code(&promotion.code, &known.code)));
        enquiry.promotions.extend(live);
        for code in draft.lines.iter().filter_map(|line| line.typed_code()) {
            if promotions_with_code(&enquiry.promotions, code).is_err() {
                enquiry.promotions.extend(self.look_up_code(target, code, segment, country).await?);
            }
        }
        Ok(())
    }
}

/// One of Adobe's ids need not be in the list. Anything else must fit one product, or it would rule out no code.
fn owned_product(list: &LoadedList, text: &str, segment: Option<Segment>) -> Result<ProductId> {
    let as_id = |tail| format!("{}{tail}", text.trim()).parse().ok().filter(OfferId::is_adobe);
    if let Some(id) = as_id("").or_else(|| as_id("01A12")) {
        return Ok(id.product());
    }
    match list.catalogue().meant_by(text, segment.or(list.segment))[..] {
        [only] => Ok(only.id.product()),
        _ => Err(Error::input(
            "product-unknown",
            message!(
                "{} does not name one product of the list. Give its offer ID, or the first ten characters of it.",
                Message::default().advise(message!("--owns “{text}”"), message!("“{text}”"))
            ),
        )),
    }
}

/// A commitment that the user names is taken at their word, with a warning where its three years are over.
fn stated_commitment(start: Date, today: Date, notes: &mut Vec<Note>) -> Commitment {
    let commitment = Commitment::from_start(start);
    if start > today || commitment.in_force(today) {
        return commitment;
    }
    let message = message!(
        "A commitment from {start} has run its three years. Its prices are used as asked: check that Adobe still grants them."
    );
    notes.push(Note::warning("commitment-old", message));
    Commitment { end: Some(today), ..commitment }
}

const UNCONFIRMED: &str = "unconfirmed";

fn unconfirmed(reason: Message) -> Note {
    Note::warning(UNCONFIRMED, message!("Unconfirmed: these are Pricedesk's own figures. {reason}"))
}

fn is_out_of_reach(error: &pricedesk_partner::Error) -> bool {
    error.blame == Blame::Service && error.status().is_none_or(|status| status == 429 || status >= 500)
}

/// Adobe's preview; nothing, with a note, where Adobe cannot be reached. Its refusal is an error.
fn preview_or_note(
    reply: Result<Order, pricedesk_partner::Error>,
    notes: &mut Vec<Note>,
) -> Result<Option<Order>> {
    match reply {
        Ok(preview) => Ok(Some(preview)),
        Err(error) if is_out_of_reach(&error) => {
            notes.push(unconfirmed(message!("{error}")));
            Ok(None)
        }
        Err(error) => Err(error.into()),
    }
}

/// Adobe's preview says what renews, retired products included, which are among no active subscriptions.
fn renew_as(customer: &mut Customer, preview: &Order) {
    let renewing = preview.lines.iter().filter(|line| line.quantity > 0).map(|line| {
        let is_named =
            |held: &&Subscription| held.adobe_id.is_some() && held.adobe_id == line.subscription_id;
        let held = customer
            .subscriptions
            .iter()
            .find(is_named)
            .or(customer.subscription(&line.offer_id.product()))
            .cloned();
        let held = held.unwrap_or_else(|| Subscription::new(line.offer_id.clone(), line.quantity));
        Subscription {
            offer_id: line.offer_id.clone(),
            renews: true,
            renewal_quantity: Some(line.quantity.saturating_add(held.renewed_quantity)),
            ..held
        }
    });
    let mut subscriptions: Vec<_> = renewing.collect();
    // What is wholly renewed has no line, and still counts toward the level.
    let is_done = |held: &&Subscription| {
        held.renewed_quantity > 0 && subscriptions.iter().all(|it| it.adobe_id != held.adobe_id)
    };
    let done: Vec<_> = customer.subscriptions.iter().filter(is_done).cloned().collect();
    subscriptions.extend(
        done.into_iter().map(|held| Subscription { renewal_quantity: Some(held.renewed_quantity), ..held }),
    );
    customer.subscriptions = subscriptions;
}

fn refuse_mistakes(quote: &Quote) -> Result<()> {
    const MOST_NAMED: usize = 10;
    let mistakes = quote.mistakes();
    let Some(first) = mistakes.first() else { return Ok(()) };
    let mut sentences: Vec<_> =
        mistakes.iter().take(MOST_NAMED).map(|mistake| message!("{mistake}")).collect();
    if mistakes.len() > MOST_NAMED {
        sentences.push(message!("There are {} more mistakes.", mistakes.len() - MOST_NAMED));
    }
    Err(Error::input(&first.code, Message::join(sentences, " ")))
}
