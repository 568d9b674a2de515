// Generated from the Rust types by scripts/bindings. Do not edit.

export type AccountsLayout = "table" | "xero";

/**
 * The settings for invoice lines. Any text may be empty until Xero's layout needs it.
 */
export type AccountsSettings = { account_code: string, 
/**
 * For own lines, where they do not go to the same account.
 */
own_lines_account_code: string, tax_types: Array<TaxType>, date_order: DayOrder, 
/**
 * From an invoice's date to the day on which it is due.
 */
payment_days: number, };

/**
 * A postal address, but for its country.
 */
export type Address = { 
/**
 * May have several lines.
 */
street: string, postcode: string, city: string, region: string, };

/**
 * Whom a quote and its invoice go to. Any text may be empty.
 */
export type Addressee = { name: string, 
/**
 * The reseller's customer number.
 */
number: string, contact: string, email: string, address: Address, country: Country | null, vat_id: string, };

/**
 * Pricedesk's own figure beside Adobe's.
 */
export type AdobeCheck = { local_cost: Money | null, 
/**
 * The days that Adobe charges for.
 */
days: number | null, 
/**
 * Adobe's cost less Pricedesk's, where that is more than one minor unit either way.
 */
difference: Money | null, 
/**
 * A sentence a cause: `differs-level`, `differs-days`, `differs-list-price`, `differs-code`, `differs-other`.
 */
causes: Array<Note>, };

/**
 * The adviser's answer.
 */
export type Advice = { currency: Currency, price_rise: Percent, 
/**
 * The draft that was asked about.
 */
draft: QuoteDraft, 
/**
 * The cheapest first. The way as asked is the last, unless it has no price.
 */
ways: Array<Way>, 
/**
 * Why ways that might have been cheaper could not be compared.
 */
left_out: Array<Note>, };

/**
 * Where an amount stands. A line is named by its number.
 */
export type AmountField = { "kind": "price", "line": number } | { "kind": "cost", "line": number } | { "kind": "line-discount", "line": number } | { "kind": "own-price", "line": number } | { "kind": "own-cost", "line": number } | { "kind": "own-discount", "line": number } | { "kind": "discount" };

/**
 * The one error that reaches the window and the command line.
 */
export type AppError = { 
/**
 * A stable name for programs, such as `promo-unknown`.
 */
code: string, 
/**
 * A whole sentence that names the cause, its place, and what to do.
 */
message: string, 
/**
 * Boxed, since every `Result` is as large as its error.
 */
parts?: MessageParts, file: string | null, 
/**
 * The row number that a spreadsheet shows.
 */
row: number | null, column: string | null, };

/**
 * A promotion as "View available promotions" lists it.
 */
export type AvailablePromotion = { terms: Promotion, demo: boolean, 
/**
 * What it does: "10% off".
 */
summary: string, summary_parts?: MessageParts, phase: Phase, 
/**
 * How many of the list's offers it applies to, for this buyer today.
 */
covered: number, };

/**
 * A backup in the data folder.
 */
export type Backup = { path: string, 
/**
 * An ISO timestamp.
 */
made_at: string, reason: BackupReason, bytes: number, };

/**
 * Why a backup was made.
 */
export type BackupReason = "daily" | "manual" | "before-upgrade" | "before-restore" | "before-share";

/**
 * Names a batch for [`App::undo_batch`].
 */
export type BatchId = string;

/**
 * What a batch did to its quotes.
 */
export type BatchKind = "made" | "sent" | "repriced";

/**
 * An order of repriced offers, by percentage. Unknown changes come last either way.
 */
export type ChangeOrder = "list" | "largest-rise" | "largest-fall";

/**
 * The differences in view.
 */
export type ChangePage = { 
/**
 * How many differences the query leaves.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<ChangeRow>, };

/**
 * The differences to show.
 */
export type ChangeQuery = { kind: DifferenceKind, family: string | null, 
/**
 * Words that must all stand in a row's id, product or family.
 */
search: string, order: ChangeOrder, };

/**
 * One offer that was added, removed or repriced. An unknown figure is `null`.
 */
export type ChangeRow = { offer_id: OfferId, product: string, 
/**
 * What tells the offer from others of that name, beside its id and level.
 */
marks: Array<Mark>, level: Level | null, 
/**
 * The level as a band of quantities: "10–49", or "250+ HGO".
 */
level_label: string | null, discount_code: string | null, first_order_date: string | null, last_order_date: string | null, old_cost: Money | null, new_cost: Money | null, 
/**
 * The new cost less the old.
 */
difference: Money | null, percent: Percent | null, 
/**
 * The date on the Delete row that removed the offer.
 */
withdrawn_on: string | null, };

/**
 * A comparison at a glance.
 */
export type ChangeSummary = { currency: Currency, tally: Tally, unchanged: number, 
/**
 * The families that moved most.
 */
families: Array<FamilyChange>, 
/**
 * In how many families something changed.
 */
family_count: number, notes: Array<Note>, };

/**
 * What a batch did to quotes that were there before.
 */
export type ChangedQuotes = { batch: BatchId, changed: number, skipped: Array<Skipped>, };

/**
 * A line with what the check makes of it.
 */
export type CheckedInvoiceLine = { 
/**
 * The days charged for.
 */
days: number | null, 
/**
 * The right amount, where it can be worked out.
 */
expected: Money | null, 
/**
 * Nothing where the line is in order.
 */
finding: InvoiceFinding | null, 
/**
 * The promotion that accounts for a lower price.
 */
code: string | null, 
/**
 * The line at the user's pricing rules.
 */
bill_on: Money | null, 
/**
 * The number of the won quote that it bills.
 */
quote: string | null, notes: Array<Note>, 
/**
 * The number that a spreadsheet shows.
 */
row: number, order: string, 
/**
 * The buyer's purchase order number, where it stands beside the sender's order number.
 */
reference: string, 
/**
 * The line's number within its order, such as 000010.
 */
item: string, invoice_number: string, 
/**
 * INVOICE, RETURN, CREDIT, DEBIT, Renewals and so on.
 */
charge_type: string, reseller: InvoiceParty, customer: InvoiceParty, 
/**
 * An adjustment, such as freight, may have none.
 */
offer_id: OfferId | null, product: string, quantity: number | null, 
/**
 * One unit for a full term.
 */
unit_price: Money | null, 
/**
 * The line's amount before tax.
 */
amount: Money, order_date: string | null, 
/**
 * The first day charged.
 */
start: string | null, 
/**
 * The last day charged: the day before the anniversary.
 */
end: string | null, };

/**
 * A way that the user has picked from an [`Advice`].
 */
export type ChosenWay = { list: number, 
/**
 * The draft that the advice was for.
 */
asked: QuoteDraft, draft: QuoteDraft, 
/**
 * The cost over three years that the user saw. The way is refused if that no longer holds.
 */
cost: Money, };

/**
 * The promotion to apply.
 */
export type CodeChoice = { "kind": "none" } | { "kind": "code", "code": string } | { "kind": "best" };

/**
 * What asking the connections about a code gave.
 */
export type CodeLookup = { 
/**
 * Whether Pricedesk now knows a promotion that it did not, so that pricing again is worthwhile.
 */
found: boolean, 
/**
 * Why a connection could not tell.
 */
notes: Array<Note>, };

/**
 * A code that would make a line cheaper.
 */
export type CodeSuggestion = { code: string, 
/**
 * Such as "10% off".
 */
summary: string, summary_parts?: MessageParts, 
/**
 * How much less the whole line would cost.
 */
saving: Money, };

/**
 * A three-year commitment (3YC).
 */
export type Commitment = { 
/**
 * Adobe's word for it. Only COMMITTED and ACTIVE lock prices.
 */
status: string, start: string | null, 
/**
 * The last day. Where it is not known, [`Commitment::last_day`] works it out.
 */
end: string | null, 
/**
 * The least number of licences. With neither minimum known, the commitment is taken to be for licences.
 */
licences: number | null, 
/**
 * The least number of transactions.
 */
consumables: number | null, };

/**
 * What a quote says about its sender, and how a new one starts. Empty text is left out.
 */
export type Company = { name: string, address: string, email: string, phone: string, website: string, tax_id: string, 
/**
 * Nothing means the usual size in the user's region.
 */
paper: Paper | null, 
/**
 * How long a quote holds, unless it names its own last day.
 */
valid_days: number, 
/**
 * The tax rate that a new quote starts with.
 */
tax: Percent | null, 
/**
 * What the tax is called, such as "VAT".
 */
tax_label: string, 
/**
 * For the languages whose templates have none.
 */
terms: string, templates: { [key in Language]?: Templates }, 
/**
 * The language of the documents for a customer who has none.
 */
language: Language, };

/**
 * A connection as the user sees it.
 */
export type Connection = { name: string, service: Service, 
/**
 * Whether it is the built-in one, whose data is made up.
 */
demo: boolean, secrets: SecretsPlace, };

/**
 * A connection as the user typed it.
 */
export type ConnectionDraft = { name: string, 
/**
 * The connection that this one replaces, when editing.
 */
previous_name: string | null, service: Service, 
/**
 * A secret that is left out stays as it was, unless the hosts change.
 */
secrets: ConnectionSecrets, 
/**
 * Holds the secrets in memory until the app closes, for a system without a keychain.
 */
session_only: boolean, };

/**
 * A connection's secrets on their way in. The type cannot be serialised, so no reply can hold it.
 */
export type ConnectionSecrets = { client_secret: string | null, appxite_key: string | null, appxite_token: string | null, };

/**
 * A two-letter ISO 3166 code.
 */
export type Country = string;

/**
 * A three-letter ISO 4217 code. Any is accepted: Adobe adds currencies.
 */
export type Currency = string;

/**
 * What the orders in one currency come to.
 */
export type CurrencyTotal = { currency: Currency | null, cost: Money, };

/**
 * The sums of the lines in one currency.
 */
export type CurrencyTotals = { currency: Currency, totals: QuoteTotals, three_years: ThreeYears | null, };

/**
 * A customer, typed in or read from Adobe. Every part may be unknown.
 */
export type Customer = { 
/**
 * Nothing until the customer is stored.
 */
id: CustomerId | null, name: string, 
/**
 * Adobe's customer id.
 */
adobe_id: string | null, profile: Profile, country: Country | null, segment: Segment | null, 
/**
 * What kind of education customer it is; empty where that is not known.
 */
sub_segments: Array<SubSegment>, 
/**
 * A large government agency, which has its own price list and the levels 06 to 09.
 */
large_agency: boolean, linked_membership: LinkedMembership | null, 
/**
 * What a global customer pays in for the subscriptions that are in no deployment.
 */
home_currency: Currency | null, 
/**
 * Whether they have gone to another reseller, or closed their account. Nothing of theirs renews then.
 */
left: boolean, 
/**
 * The supplier that the customer's licences are usually bought from.
 */
supplier: SupplierId | null, licences: Standing, consumables: Standing, 
/**
 * The day on which all subscriptions renew; nothing before the first order.
 */
anniversary: string | null, 
/**
 * After an early renewal, which moves the anniversary on at once: the day on which the other seats renew.
 */
renewal_date: string | null, 
/**
 * Whether the first term is longer than a year, so that the anniversary may be further away.
 */
extended_term: boolean, commitment: Commitment | null, 
/**
 * A commitment that has been asked for. Once accepted, it holds from the order that reaches its minimum.
 */
commitment_request: Commitment | null, 
/**
 * The commitment that takes over when the present one ends, once it is accepted.
 */
recommitment_request: Commitment | null, 
/**
 * The supplier's prices at the start of a commitment, kept so that they outlive its list.
 */
locked_prices: Array<LockedPrice>, subscriptions: Array<Subscription>, 
/**
 * Products that the customer had and has no more.
 */
once_owned: Array<ProductId>, used_codes: Array<Redemption>, 
/**
 * A renewal that is won and takes effect at the anniversary.
 */
renewed: Renewed | null, 
/**
 * The renewal before `anniversary`, while it is still open. Like `renewed`, it is worked out and cannot be typed.
 */
overdue?: OverdueRenewal, };

/**
 * What an import or a sync does to one customer.
 */
export type CustomerChange = { name: string, added: boolean, 
/**
 * The seats held. A subscription that ends has 0 after.
 */
seats: Array<SeatChange>, 
/**
 * The seats that will renew, where they change otherwise than those held.
 */
renewing: Array<SeatChange>, 
/**
 * What else changes, such as `anniversary` or `level`.
 */
details: Array<string>, };

/**
 * What a customer's copy of a table would leave out, or why there can be none.
 */
export type CustomerCopyPlan = { 
/**
 * The headings of the columns that a customer's copy leaves out.
 */
withheld: Array<string>, 
/**
 * Why a customer's copy would be refused.
 */
refusal: string | null, refusal_parts?: MessageParts, 
/**
 * What to check before a customer's copy is sent.
 */
warnings: Array<Note>, 
/**
 * What to check in an internal copy.
 */
internal_warnings: Array<Note>, };

/**
 * One customer, with what their renewal will bring.
 */
export type CustomerDetail = { customer: Customer, demo: boolean, 
/**
 * The connection that the customer was last synced through.
 */
connection: string | null, 
/**
 * When that was, as an ISO timestamp.
 */
synced_at: string | null, 
/**
 * Nothing without a list, an anniversary or anything that renews.
 */
renewal: Renewal | null, 
/**
 * The renewal before it, while that is still open.
 */
overdue: Renewal | null, sales: Array<SaleView>, settlements: Array<Settlement>, 
/**
 * Where a statement gives other seats than a sale before it. It is a warning unless the user typed it.
 */
contradictions: Array<Note>, 
/**
 * One for each of the customer's subscriptions.
 */
outlooks: Array<SubscriptionOutlook>, 
/**
 * The names of the products in the customer's history, by product id, where a list has them.
 */
names: { [key in string]: string }, };

/**
 * A stored customer's number.
 */
export type CustomerId = number;

/**
 * The customers in view. Those whose name is the search come first, then those whose name begins with it.
 */
export type CustomerPage = { 
/**
 * Where the customer who was asked after stands, if the search finds them.
 */
cursor: number | null, 
/**
 * How many there are without the search.
 */
stored: number, 
/**
 * Whether all of those are the demo's.
 */
demo: boolean, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<ListedCustomer>, };

/**
 * Which customers to list.
 */
export type CustomerQuery = { 
/**
 * Only the demo's, or only the real ones.
 */
demo: boolean | null, 
/**
 * Words of the name, the number or the Adobe id.
 */
search: string, };

/**
 * A customer in the list of customers.
 */
export type CustomerSummary = { id: CustomerId, name: string, 
/**
 * The reseller's own customer number. May be empty.
 */
number: string, 
/**
 * Who looks after them. May be empty.
 */
owner: string, adobe_id: string | null, country: Country | null, segment: Segment | null, level: Level | null, 
/**
 * The level as the trade says it: "10–49".
 */
level_label: string | null, anniversary: string | null, left: boolean, demo: boolean, };

/**
 * What a sync with Adobe did.
 */
export type CustomerSync = { added: number, updated: number, 
/**
 * What could not be read, or differs from what was agreed.
 */
notes: Array<Note>, };

/**
 * What an import of customers would give.
 */
export type CustomersPreview = { mapping: MappingView | null, obstacle: ImportObstacle | null, 
/**
 * The first customers.
 */
customers: Array<Customer>, customer_count: number, subscription_count: number, report: ImportReport, effect: ImportEffect, };

/**
 * Which comes first in a date such as 01/02/2026.
 */
export type DateOrder = "day-first" | "month-first";

/**
 * How the accounting program reads a date.
 */
export type DayOrder = "year-first" | "day-first" | "month-first";

/**
 * A renewal that was kept or lost.
 */
export type DecidedRenewal = { customer: CustomerId | null, name: string, anniversary: string, kept: boolean, 
/**
 * The numbers of the quotes that were won for it, or of the one that was lost.
 */
quotes: Array<string>, 
/**
 * Before tax, in each currency. Empty where nothing says what it was worth.
 */
amounts: Array<Paid>, valuation: Valuation, 
/**
 * Why it was lost; may be empty.
 */
reason: string, };

/**
 * What separates the whole part of a number from its fraction.
 */
export type DecimalMark = "point" | "comma";

/**
 * A global customer's site in another country.
 */
export type Deployment = { 
/**
 * Adobe's id, or any name that tells it from the customer's others.
 */
id: string, country: Country | null, currency: Currency | null, };

/**
 * How a row differs.
 */
export type DifferenceKind = "repriced" | "added" | "removed";

/**
 * A discount on a line or on a whole quote, as typed.
 */
export type Discount = { "kind": "percent", "value": Percent } | { "kind": "amount", "value": Money };

/**
 * One line, as typed.
 */
export type DraftLine = { 
/**
 * Stays with the line for life. A new line may come with 0, and is then given the next number.
 */
number: number, 
/**
 * An offer id, its first ten characters, or a product's name.
 */
product: string, 
/**
 * Text, so that "2.5" or "-1" can be named at its line.
 */
quantity: string, code: string | null, 
/**
 * The customer's price for one unit and a full term, in place of the rule's.
 */
unit_price: Money | null, 
/**
 * The cost of one unit for a full term, before any code, where the list has none.
 */
unit_cost: Money | null, 
/**
 * The level that the cost was typed for. At any other it is not used.
 */
cost_level: Level | null, 
/**
 * For an upgrade: the product that the seats leave, named like `product`.
 */
upgrade_from: string | null, 
/**
 * The minimum of a high-growth offer that the line takes. One that the customer holds applies without it.
 */
high_growth: number | null, 
/**
 * The id of the customer's deployment that the line is for; nothing at home.
 */
deployment: string | null, discount: Discount | null, };

/**
 * What there is to open of a draft.
 */
export type DraftPart = "mail" | "folder";

/**
 * Revenue, cost and profit in one currency.
 */
export type Earned = { currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * An order of rows. An unknown figure comes last in each.
 */
export type EarningsOrder = "most-profit" | "most-revenue" | "lowest-margin" | "name" | "date";

/**
 * The rows to show.
 */
export type EarningsQuery = { by: Grouping, currency: Currency, 
/**
 * Words that must all stand in a row's name or detail.
 */
search: string, order: EarningsOrder, };

/**
 * What one party earned in one currency.
 */
export type EarningsRow = { 
/**
 * A month is named as 2026-12.
 */
name: string, detail: string, 
/**
 * How many sales it has a part in.
 */
sales: number, 
/**
 * The seats sold, less those that upgrades gave back. Nothing where it has only own lines.
 */
seats: number | null, 
/**
 * The day of its latest sale.
 */
last_sale: string, currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * A period's earnings at a glance.
 */
export type EarningsSummary = { 
/**
 * One for each currency; none where nothing was sold.
 */
totals: Array<EarningsTotal>, months: Array<MonthEarned>, 
/**
 * Whether the sales are made up.
 */
demo: boolean, notes: Array<Note>, from: string, to: string, };

/**
 * What all sales earned in one currency.
 */
export type EarningsTotal = { sales: number, 
/**
 * The part that is Adobe's lines.
 */
licences: Earned, own_lines: Earned, currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * A change to a quote, a customer, the pricing rules or the company's details.
 */
export type Edit<T> = { 
/**
 * The record that the change was made on. Without it, `after` replaces all that is stored.
 */
before: T | null, after: T, 
/**
 * Refuses the edit where someone else has changed the very same field. Otherwise the edit's value stands.
 */
cautious: boolean, };

/**
 * The words that a term came from, or that put it in doubt. Empty where the e-mail is silent about it.
 */
export type EmailSource = { words: Array<string>, 
/**
 * Why the term is left blank, or what to check about it.
 */
doubt: string | null, };

/**
 * Where in the e-mail each term stands.
 */
export type EmailSources = { code: EmailSource, discount: EmailSource, start: EmailSource, end: EmailSource, products: EmailSource, };

/**
 * What could be read without doubt.
 */
export type EmailTerms = { code: string | null, percent: Percent | null, amount_off: Money | null, 
/**
 * The currency of `amount_off`, unless its sign stands for several.
 */
currency: Currency | null, start: string | null, end: string | null, 
/**
 * None means that they are not known, unless `every_product` is set.
 */
products: Array<ProductId>, 
/**
 * Whether the e-mail says that the code is for all products.
 */
every_product: boolean, sources: EmailSources, 
/**
 * Sentences that set a further condition, such as a minimum quantity.
 */
conditions: Array<string>, };

/**
 * What a customer price is raised to end in.
 */
export type Ending = "0.05" | "1" | "5" | "x.99";

/**
 * What the window cannot find out by itself.
 */
export type Environment = { 
/**
 * The user's locale, as a BCP 47 tag.
 */
locale: string, today: string, version: string, data_dir: string, home_dir: string | null, };

/**
 * A rate that the user keeps: one `from` costs `rate` of `to`.
 */
export type ExchangeRate = { from: Currency, to: Currency, rate: Rate, };

/**
 * The working of a price.
 */
export type Explanation = { standard: Array<Step>, 
/**
 * Empty where no promotion applies.
 */
promo: Array<Step>, };

/**
 * Where a table goes, and in what form.
 */
export type ExportRequest = { 
/**
 * Ends in .xlsx or .csv.
 */
path: string, 
/**
 * Leaves out all that could show a cost.
 */
customer_copy: boolean, 
/**
 * The columns shown, in their order; nothing means the usual ones.
 */
columns: Array<TableColumn> | null, 
/**
 * Writes CSV with decimal commas and semicolons.
 */
decimal_comma: boolean, };

/**
 * A file that was written.
 */
export type Exported = { path: string, rows: number, };

/**
 * One value of a filter.
 */
export type Facet = { value: string, label: string, 
/**
 * How many offers have it.
 */
count: number, };

/**
 * What changed in one product family.
 */
export type FamilyChange = { family: string, tally: Tally, };

/**
 * A supplier who has products of a family under other names.
 */
export type FamilyElsewhere = { supplier: string, 
/**
 * Their families that hold products of this one, and of no other.
 */
families: Array<string>, 
/**
 * How many of its products they file together with others, so that no family's rule is right for them.
 */
mixed: number, };

/**
 * A list that has been fetched and stored.
 */
export type FetchedList = { list: ListSummary, 
/**
 * Whether a later month of its series is stored, which should stay the list in use.
 */
superseded: boolean, 
/**
 * The list that it replaced.
 */
earlier: ListSummary | null, 
/**
 * The number by which [`App::undo_list_change`] undoes the fetch.
 */
change: number, notes: Array<Note>, };

/**
 * Promotions that have been fetched and stored.
 */
export type FetchedPromotions = { promotions: Array<Promotion>, notes: Array<Note>, };

/**
 * Which quotes to save, and where.
 */
export type FileRequest = { quotes: Array<number>, 
/**
 * It is made if it is not there.
 */
folder: string, 
/**
 * Whether a file that is there already may be replaced.
 */
replace: boolean, 
/**
 * In place of the system's locale.
 */
locale: string | null, };

/**
 * A price before and after.
 */
export type FilledPrice = { column: PriceFileColumn, old: Money, new: Money, 
/**
 * The rise as a share of the old price.
 */
change: Percent | null, };

/**
 * A row that gets the effective date and new prices.
 */
export type FilledRow = { row: number, offer_id: OfferId, product: string, 
/**
 * The level as the trade says it.
 */
level: string | null, prices: Array<FilledPrice>, };

/**
 * A fixed discount or price, for one currency and country.
 */
export type FixedValue = { country: Country, currency: Currency, amount: Money, };

/**
 * A day, or nothing to clear it.
 */
export type FollowUp = { day: string | null, };

/**
 * The coming renewals in one currency.
 */
export type Forecast = { renewals: number, 
/**
 * The part of the revenue that is won already.
 */
won: Money, months: Array<ForecastMonth>, currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * The renewals of one month. The first month has the overdue ones too.
 */
export type ForecastMonth = { month: Month, renewals: number, won: Money, currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * What the next twelve months bring if every renewal goes ahead.
 */
export type ForecastReport = { 
/**
 * One for each currency.
 */
totals: Array<Forecast>, 
/**
 * How many renewals have no price, and so are in no sum.
 */
unpriced: number, demo: boolean, notes: Array<Note>, from: string, to: string, };

/**
 * What the rows of a report stand for.
 */
export type Grouping = "month" | "customer" | "product" | "supplier" | "owner" | "sale";

/**
 * The high-growth offers that the list has for a line, and that the customer may newly take.
 */
export type HighGrowthChoice = { line: number, 
/**
 * In rising order.
 */
minimums: Array<number>, };

/**
 * What another list does to an open quote or a coming renewal.
 */
export type Impact = { 
/**
 * Nothing for a renewal.
 */
quote: number | null, customer: CustomerId | null, 
/**
 * The quote's number, or "Renewal".
 */
name: string, customer_name: string, 
/**
 * The day of the quote, or the anniversary.
 */
date: string, currency: Currency, 
/**
 * A quote's own figures, or a renewal's on the old list.
 */
before: QuoteTotals, after: QuoteTotals, 
/**
 * The margin that is left at the new cost if the customer price stays.
 */
margin_at_old_price: Percent | null, moved: Array<Movement>, 
/**
 * The products that the new list withdraws, or no longer has.
 */
withdrawn: Array<string>, };

/**
 * The rows in view: the quotes, the latest first, and then the renewals.
 */
export type ImpactPage = { 
/**
 * How many of all the rows are quotes.
 */
quotes: number, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<Impact>, };

/**
 * What the user has said about a file. All the rest is found out from the file.
 */
export type ImportChoices = { 
/**
 * The sheets to read, by name or by number from 1. Without any, all that hold a table of the kind.
 */
sheets: Array<string>, 
/**
 * The row of the headings; 0 where there are none.
 */
header_row: number | null, 
/**
 * A field's column, by its heading or its letter. `None` leaves the field empty.
 */
columns: { [key in string]: string | null }, decimal_mark: DecimalMark | null, date_order: DateOrder | null, price_per: PricePer | null, };

/**
 * What an import adds, changes and ends.
 */
export type ImportEffect = { added: number, 
/**
 * The known customers that it changes.
 */
changed: number, unchanged: number, 
/**
 * The subscriptions that it ends.
 */
ended: number, 
/**
 * The first thousand.
 */
changes: Array<CustomerChange>, 
/**
 * Contradicted sales, and customers that are left out.
 */
notes: Array<Note>, };

/**
 * Something that a column can mean.
 */
export type ImportField = { 
/**
 * Its name in choices and on the command line.
 */
key: string, label: string, 
/**
 * Whether a table is of no use without it.
 */
required: boolean, };

/**
 * What becomes of a customer's subscriptions that a file leaves out.
 */
export type ImportMode = "replace" | "add";

/**
 * What keeps a file from being imported, as the window shows it.
 */
export type ImportObstacle = { "kind": "question", question: ImportQuestion, } | { "kind": "fault", message: string, parts?: MessageParts, };

/**
 * What the user says about a price list's file, where it cannot say so itself.
 */
export type ImportOptions = { currency: Currency | null, choices: ImportChoices, 
/**
 * The supplier's name, stored or new. Without one, the supplier is recognised from the file.
 */
supplier: string | null, 
/**
 * Uses costs that are hard to believe as they are.
 */
accept_prices: boolean, };

/**
 * Something that a file leaves open, and that only its user can settle.
 */
export type ImportQuestion = { topic: ImportTopic, 
/**
 * What is unclear, as a sentence.
 */
cause: string, cause_parts?: MessageParts, 
/**
 * The likely answers, each as the choice that settles the question would be written.
 */
answers: Array<string>, };

/**
 * The rows of a file that could not be read.
 */
export type ImportReport = { 
/**
 * The first thousand.
 */
rows: Array<UnreadRow>, count: number, };

/**
 * A file to import, and all that the user says about it.
 */
export type ImportRequest = { path: string, options: ImportOptions, 
/**
 * A name given here replaces the stored list of that name. Without one the list is named after its file.
 */
name: string | null, 
/**
 * In place of the month that the file suggests.
 */
month: Month | null, 
/**
 * The stored list that this import corrects.
 */
replaces: number | null, };

/**
 * The choice that a question is about.
 */
export type ImportTopic = { "kind": "column", field: string, } | { "kind": "sheet" } | { "kind": "decimal-mark" } | { "kind": "date-order" } | { "kind": "currency" } | { "kind": "price-per" };

/**
 * Customers that have been stored.
 */
export type ImportedCustomers = { added: number, 
/**
 * The customers that were known, whether or not they changed.
 */
updated: number, report: ImportReport, 
/**
 * What [`App::undo_customer_import`] takes.
 */
import: number, effect: ImportEffect, };

/**
 * A list that has been stored.
 */
export type ImportedList = { list: ListSummary, 
/**
 * Whether it took the place of a stored list, as when a file is imported again.
 */
replaced: boolean, 
/**
 * The list that it replaced, unless that came from the very same file.
 */
earlier: ListSummary | null, 
/**
 * Whether it is its supplier's first list.
 */
new_supplier: boolean, 
/**
 * The number by which [`App::undo_list_change`] undoes the import.
 */
change: number, report: ImportReport, notes: Array<Note>, };

/**
 * The kinds of problem.
 */
export type InvoiceFinding = "overcharge" | "undercharge" | "duplicate" | "unit-price" | "not-ordered" | "unclear" | "total" | "not-sold" | "not-billed" | "other-supplier" | "seats" | "level" | "days" | "price";

/**
 * Whose way of writing an invoice a file follows.
 */
export type InvoiceForm = "adobe" | "supplier";

/**
 * What the user says about an invoice, where it cannot say so itself.
 */
export type InvoiceOptions = { 
/**
 * A stored supplier's name. Without one, the supplier is recognised from the file and the sales,
 * and Adobe's own forms are not held against the sales.
 */
supplier: string | null, currency: Currency | null, choices: ImportChoices, 
/**
 * The month whose sales it should bill. Without one, that in which most of its charges start.
 */
month: Month | null, };

/**
 * A reseller or a customer.
 */
export type InvoiceParty = { 
/**
 * Adobe's id.
 */
id: string, name: string, };

/**
 * The lines of one reseller, or of one of a reseller's customers.
 */
export type InvoicePartyTotal = { reseller: InvoiceParty, 
/**
 * Nothing in a reseller's total.
 */
customer: InvoiceParty | null, lines: number, 
/**
 * How many of the lines have a problem.
 */
problems: number, billed: Money, bill_on: Money | null, 
/**
 * Of `bill_on` over `billed`; nothing where their currencies differ.
 */
margin: Percent | null, };

/**
 * What the invoice lines of some sales come to.
 */
export type InvoicePreview = { 
/**
 * One for each sale and currency.
 */
invoices: number, totals: Array<Invoiced>, 
/**
 * The ways of taxing that occur. Xero's layout needs a name for each.
 */
tax_cases: Array<TaxCase>, has_own_lines: boolean, notes: Array<Note>, };

/**
 * Something to take up with the sender.
 */
export type InvoiceProblem = { 
/**
 * The number that a spreadsheet shows. For a total, the first row that states it. 0 for a sale not billed.
 */
row: number, finding: InvoiceFinding, message: string, parts?: MessageParts, billed: Money, expected: Money | null, 
/**
 * Billed less expected.
 */
difference: Money | null, 
/**
 * What else differs, beside `finding`.
 */
also: Array<InvoiceFinding>, order: string, customer: string, product: string, 
/**
 * The number of the won quote.
 */
quote: string | null, 
/**
 * The further rows whose amounts are in the problem's.
 */
other_rows: Array<number>, as_billed: InvoiceTerms | null, as_agreed: InvoiceTerms | null, };

/**
 * What the check of an invoice found. All amounts exclude tax, apart from a stated grand total.
 */
export type InvoiceReport = { form: InvoiceForm, 
/**
 * The invoice's own; may be empty.
 */
number: string, currency: Currency, 
/**
 * The sum of the lines.
 */
total: Money, 
/**
 * What the faulty lines charge too much, duplicates included.
 */
overcharged: Money, 
/**
 * What the faulty lines charge too little.
 */
undercharged: Money, 
/**
 * The currency of every `bill_on`.
 */
bill_on_currency: Currency, 
/**
 * What to bill on for all lines; nothing while that is unknown for one.
 */
bill_on: Money | null, margin: Percent | null, lines: Array<CheckedInvoiceLine>, 
/**
 * The lines' problems in their order, then those of the stated totals, then the sales that are not billed.
 */
problems: Array<InvoiceProblem>, resellers: Array<InvoicePartyTotal>, customers: Array<InvoicePartyTotal>, 
/**
 * Nothing where the invoice is not held against the sales.
 */
sales: InvoiceSalesCheck | null, notes: Array<Note>, };

/**
 * What the window asks to have checked.
 */
export type InvoiceRequest = { path: string, 
/**
 * A stored list to compare unit prices with.
 */
list: number | null, 
/**
 * A saved connection whose order history the lines are matched to.
 */
connection: string | null, };

/**
 * Some rows of one table. The other lists are empty.
 */
export type InvoiceRows = { start: number, problems: Array<InvoiceProblem>, lines: Array<CheckedInvoiceLine>, totals: Array<InvoicePartyTotal>, };

/**
 * How an invoice stands to the sales, apart from its problems.
 */
export type InvoiceSalesCheck = { 
/**
 * The month whose sales it should bill.
 */
month: Month | null, 
/**
 * How many lines are held against a sale.
 */
matched: number, 
/**
 * The cost of what is sold and not billed.
 */
unbilled: Money, 
/**
 * The earlier invoices that have billed some of the same sales.
 */
earlier: Array<string>, };

/**
 * A report without its tables. The fields mean what they do there.
 */
export type InvoiceSummary = { 
/**
 * Names this check, for its rows and its claim.
 */
check: number, supplier: string | null, form: InvoiceForm, number: string, currency: Currency, total: Money, overcharged: Money, undercharged: Money, bill_on_currency: Currency, bill_on: Money | null, margin: Percent | null, sales: InvoiceSalesCheck | null, notes: Array<Note>, 
/**
 * How many lines the claim has.
 */
claims: number, 
/**
 * The rows of each table.
 */
problems: number, lines: number, resellers: number, customers: number, };

/**
 * One of a report's tables.
 */
export type InvoiceTable = "problems" | "lines" | "resellers" | "customers";

/**
 * What is charged for.
 */
export type InvoiceTerms = { offer_id: OfferId | null, quantity: number | null, unit_price: Money | null, start: string | null, end: string | null, };

/**
 * How an invoice's file is read, and either what stands in the way or what the check found.
 */
export type InvoiceView = { mapping: MappingView | null, obstacle: ImportObstacle | null, summary: InvoiceSummary | null, };

/**
 * The sum of the invoices in one currency.
 */
export type Invoiced = { currency: Currency, 
/**
 * With tax.
 */
total: Money, };

/**
 * A quote with all that it was priced on. Only [`App::restore_pricing`] reads it.
 */
export type KeptPricing = string;

/**
 * A language that a customer's documents can be written in.
 */
export type Language = "en" | "de" | "fr" | "es" | "it" | "nl" | "pt" | "ja";

/**
 * The choices that the window last fetched with.
 */
export type LastFetch = { prices: PriceListFetch | null, promotions: PromotionsFetch | null, };

/**
 * The customer's price for one unit of a product in the last term.
 */
export type LastPrice = { product: ProductId, unit_price: Money, 
/**
 * Nothing where it was given without one.
 */
currency: Currency | null, };

/**
 * Last year's amount, in the quote's currency and before tax.
 */
export type LastYear = { amount: Money, 
/**
 * Whether it is what was sold. If not, it is this year's seats at last year's prices.
 */
sold: boolean, 
/**
 * How much more this year's amount is.
 */
change: Percent | null, };

/**
 * An offer that has no row.
 */
export type LeftOutOffer = { offer_id: OfferId, product: string, reason: string, };

/**
 * A volume level: characters 11 and 12 of an offer id. Any two letters or digits, as Adobe adds levels.
 */
export type Level = string;

/**
 * A group of customers whose seats are pooled for the level.
 */
export type LinkedMembership = { 
/**
 * Adobe's id of the group.
 */
id: string | null, 
/**
 * May be empty.
 */
name: string, };

/**
 * The newest list of a series, and the one before it.
 */
export type ListAtRisk = { id: number, name: string, old_id: number, old_name: string, };

/**
 * A list that has been stored or corrected.
 */
export type ListChange = { list: ListSummary, 
/**
 * The stored list whose place it took, as that was.
 */
earlier: ListSummary | null, 
/**
 * The number by which [`App::undo_list_change`] undoes it.
 */
change: number, };

/**
 * What to change about a stored list. What is left out stays.
 */
export type ListCorrection = { name: string | null, 
/**
 * A supplier's name, stored or new.
 */
supplier: string | null, month: Month | null, 
/**
 * The currency that the figures are in. Nothing is converted.
 */
currency: Currency | null, };

/**
 * What a list can be filtered by, and the columns that it fills.
 */
export type ListFacets = { levels: Array<Facet>, 
/**
 * The minimums of its high-growth offers.
 */
high_growth: Array<Facet>, segments: Array<Facet>, families: Array<Facet>, 
/**
 * The headings of the list's further columns.
 */
attributes: Array<string>, has_street: boolean, };

/**
 * Two stored lists to compare.
 */
export type ListPair = { old: number, new: number, };

/**
 * What an import would give.
 */
export type ListPreview = { 
/**
 * Nothing for a saved reply.
 */
mapping: MappingView | null, obstacle: ImportObstacle | null, 
/**
 * Set where the file can be read, but its costs are hard to believe.
 */
doubt: PriceDoubt | null, 
/**
 * The name that the list gets unless the user gives one.
 */
name: string, 
/**
 * The supplier that it is stored under, recognised or new.
 */
supplier: string, 
/**
 * The suppliers whose files all look like this one, if there are several.
 */
possible_suppliers: Array<string>, 
/**
 * The stored list whose place it takes.
 */
replaces: ListSummary | null, 
/**
 * The supplier's list for the same month and offers, from another file. It stays, unless it is to be replaced.
 */
twin: ListSummary | null, currency: Currency | null, month: Month | null, 
/**
 * The first offers.
 */
offers: Array<PreviewOffer>, offer_count: number, report: ImportReport, notes: Array<Note>, };

/**
 * How a list came in.
 */
export type ListSource = "file" | "fetch" | "demo";

/**
 * A stored list, without its offers.
 */
export type ListSummary = { id: number, name: string, supplier: SupplierId, supplier_name: string, source: ListSource, 
/**
 * The file's or the connection's name.
 */
source_name: string, 
/**
 * Whether the prices are made up.
 */
demo: boolean, 
/**
 * Whether it was fetched with a filter, and so is not all of the month's list.
 */
filtered: boolean, currency: Currency, origin: Origin, month: Month | null, region: string | null, segment: Segment | null, list_type: string | null, offer_count: number, 
/**
 * When it was imported or fetched, as an ISO timestamp.
 */
stored_at: string, };

/**
 * A customer among others.
 */
export type ListedCustomer = { 
/**
 * Whether another has the same name.
 */
has_namesake: boolean, id: CustomerId, name: string, 
/**
 * The reseller's own customer number. May be empty.
 */
number: string, 
/**
 * Who looks after them. May be empty.
 */
owner: string, adobe_id: string | null, country: Country | null, segment: Segment | null, level: Level | null, 
/**
 * The level as the trade says it: "10–49".
 */
level_label: string | null, anniversary: string | null, left: boolean, demo: boolean, };

/**
 * A promotion, and where today falls in its life.
 */
export type ListedPromotion = { phase: Phase, 
/**
 * Nothing for the demo's own, which cannot be edited.
 */
id: number | null, source: PromotionSource, 
/**
 * A demo promotion applies to demo lists only.
 */
demo: boolean, 
/**
 * When it was stored, as an ISO timestamp.
 */
stored_at: string | null, terms: Promotion, };

/**
 * A row of the supplier's list as it stood when a commitment began.
 */
export type LockedPrice = { 
/**
 * The start of the commitment that locks it.
 */
start: string, 
/**
 * Nothing where the list was not a stored one.
 */
supplier: SupplierId | null, offer_id: OfferId, product: string, currency: Currency, 
/**
 * For one unit and a full term, before any uplift.
 */
list_price: Money, street: Money | null, 
/**
 * Whether a won quote promised it. Otherwise it is a copy from a list, and follows that list's corrections.
 */
agreed: boolean, };

/**
 * An answer, or its nearest part. The rows of a part are those of the whole; its counts and sums are its own.
 */
export type Look<Answer> = { is_whole: boolean, } & Answer;

/**
 * When and why a quote was lost.
 */
export type Loss = { date: string, 
/**
 * May be empty.
 */
reason: string, };

/**
 * The renewals that were lost for one reason, which is empty where none was given.
 */
export type LossReason = { reason: string, count: number, amounts: Array<Paid>, 
/**
 * How many have no amount, and so are only counted.
 */
unvalued: number, };

/**
 * A draft that lies ready.
 */
export type MailDraft = { to: Array<string>, subject: string, text: string, eml: string, pdf: string, };

/**
 * A column of the file.
 */
export type MappedColumn = { letter: string, heading: string, 
/**
 * What names it in a choice.
 */
reference: string, 
/**
 * The key of the field that it stands for.
 */
field: string | null, 
/**
 * Whether the sheet hides it.
 */
hidden: boolean, };

/**
 * A file's table and the meaning of its columns, for the user to check.
 */
export type MappingView = { fields: Array<ImportField>, 
/**
 * Every sheet that holds something.
 */
sheets: Array<SheetChoice>, 
/**
 * The sheet that `columns` and `rows` are of.
 */
sheet: string, 
/**
 * The first row of the headings; 0 where there are none.
 */
header_row: number, columns: Array<MappedColumn>, 
/**
 * The first rows below the headings.
 */
rows: Array<SampleRow>, 
/**
 * The first rows of the sheet, to choose the headings from.
 */
top_rows: Array<SampleRow>, 
/**
 * Whether choices made for an earlier file with these headings are in use.
 */
remembered: boolean, };

/**
 * A few words after a product's name that tell an offer from others.
 */
export type Mark = { kind: MarkKind, text: string, parts?: MessageParts, };

/**
 * What a [`Mark`] tells.
 */
export type MarkKind = "language" | "detail" | "segment" | "level" | "volume-code" | "withdrawn" | "offer-id" | "order-dates" | "variant";

/**
 * Some words, or one argument in its plain form: `1234.50`, `2026-03-09`.
 */
export type MessagePart = { kind: MessagePartKind, text: string, };

/**
 * What a part of a message is.
 */
export type MessagePartKind = "words" | "name" | "amount" | "percent" | "number" | "count" | "date" | "month";

/**
 * A message for the window to word in the user's locale. Without any parts, the text stands as it is.
 */
export type MessageParts = Array<MessagePart>;

/**
 * An exact amount. It prints with the places it was given; [`Currency::round`](crate::Currency::round) sets them.
 */
export type Money = string;

/**
 * The month that a price list is for. Written 2026-12; Adobe's 202612 is read too.
 */
export type Month = string;

/**
 * One column of a chart.
 */
export type MonthEarned = { month: Month, currency: Currency, 
/**
 * The revenue: before tax, after any discount.
 */
customer: Money, 
/**
 * The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
 */
uncosted: Money, 
/**
 * Nothing where no cost is known.
 */
cost: Money | null, profit: Money | null, margin: Percent | null, };

/**
 * How one line's figures moved.
 */
export type Movement = { line: number, product: string, old_cost: Money | null, new_cost: Money | null, old_customer: Money | null, new_customer: Money | null, 
/**
 * Why, in a few words.
 */
cause: string, cause_parts?: MessageParts, };

/**
 * Something the user should know about a figure.
 */
export type Note = { 
/**
 * A stable name for programs, such as `promo-expired`.
 */
code: string, message: string, parts?: MessageParts, severity: Severity, };

/**
 * What happened to an offer, according to its list.
 */
export type OfferChange = "add" | "change" | "delete";

/**
 * An offer id, such as 65304578CA02A12. One of another shape is kept as written, and has no level.
 */
export type OfferId = string;

/**
 * What tells one row of a list from the others.
 */
export type OfferKey = { offer_id: OfferId, discount_code: string | null, first_order_date: string | null, last_order_date: string | null, };

/**
 * A renewal that can be selected.
 */
export type OpenRenewal = { quote: number | null, customer: CustomerId, anniversary: string, };

/**
 * What came of opening a file with nothing said about it.
 */
export type OpenedFile = { "kind": "list", imported: ImportedList, } | { "kind": "promotions", count: number, } | { "kind": "unclear", preview: ListPreview, };

/**
 * A customer's orders at Adobe's prices, before tax. A return's amounts are negative.
 */
export type OrderHistory = { orders: Array<OrderView>, 
/**
 * What the priced orders come to; nothing where they are in several currencies, or none has a price.
 */
cost: Money | null, totals: Array<CurrencyTotal>, notes: Array<Note>, };

/**
 * One line of an [`OrderView`].
 */
export type OrderLineView = { offer_id: OfferId, 
/**
 * Nothing where no stored list has the product.
 */
product: string | null, quantity: number, days: number | null, code: string | null, 
/**
 * One unit for a full term, after the code.
 */
unit_cost: Money | null, cost: Money | null, };

/**
 * Whom an order goes to, and what it comes to.
 */
export type OrderSummary = { 
/**
 * Empty where the supplier is not known.
 */
supplier: string, costs: Array<Paid>, 
/**
 * The number that it was last saved with, or else the quote's.
 */
purchase_order: string, };

/**
 * One order of an [`OrderHistory`].
 */
export type OrderView = { order_id: string, type: string, date: string | null, currency: Currency | null, cost: Money | null, 
/**
 * The sum of the lines, where that is not Adobe's own total.
 */
lines_cost: Money | null, lines: Array<OrderLineView>, notes: Array<Note>, };

/**
 * Whose prices a list holds.
 */
export type Origin = "adobe" | "distributor";

/**
 * What another supplier takes for one row's offer.
 */
export type OtherCost = { supplier: SupplierId, 
/**
 * After its own uplift, in the selling currency. Nothing where it does not sell the offer.
 */
cost: Money | null, cheapest: boolean, };

/**
 * A supplier whose costs can stand beside those of a list.
 */
export type OtherSupplier = { id: SupplierId, name: string, 
/**
 * The month of its list, where that is not the month of the list in use.
 */
other_month: Month | null, };

/**
 * What a promotion does to the list price.
 */
export type Outcome = { "kind": "percentage", percent: Percent, } | { "kind": "fixed-discount", values: Array<FixedValue>, } | { "kind": "fixed-price", values: Array<FixedValue>, } | { "kind": "unsupported", name: string, };

/**
 * A renewal whose anniversary has passed without being won, lost or confirmed.
 */
export type OverdueRenewal = { anniversary: string, 
/**
 * What is to be renewed. Seats that were ordered since are not among them.
 */
subscriptions: Array<Subscription>, };

/**
 * An own line, as typed. Its amounts are in the quote's currency.
 */
export type OwnLine = { 
/**
 * Stays with the line for life. A new line may come with 0, and is then given the next number.
 */
number: number, text: string, 
/**
 * Text, so that a mistake can be named at its line. It may be a fraction, such as "0.5".
 */
quantity: string, unit_price: Money | null, 
/**
 * May stay unknown.
 */
unit_cost: Money | null, 
/**
 * Whether it is charged again each year.
 */
yearly: boolean, discount: Discount | null, };

/**
 * Something that the reseller sells beside Adobe's licences. A quote copies it, and does not follow later changes.
 */
export type OwnService = { text: string, unit_price: Money, unit_cost: Money | null, 
/**
 * Nothing where the amounts hold in any quote's currency.
 */
currency: Currency | null, 
/**
 * Whether it is charged again each year.
 */
yearly: boolean, };

/**
 * The rows of a long table that are in view.
 */
export type Page<Row> = { 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<Row>, };

/**
 * What is paid in one currency, before tax.
 */
export type Paid = { currency: Currency, amount: Money, };

/**
 * A size of paper.
 */
export type Paper = "a4" | "letter";

/**
 * How much of a promotion's saving reaches the customer.
 */
export type PassOn = "same-percent" | "same-amount" | "none";

/**
 * A percentage: "16.67" is 16.67%.
 */
export type Percent = string;

/**
 * Where a day falls in a promotion's life.
 */
export type Phase = "upcoming" | "live" | "locked" | "expired";

/**
 * Everything the user decides about prices.
 */
export type Policy = { rules: Array<ScopedRule>, 
/**
 * What a distributor adds to the list price.
 */
uplift: Percent, 
/**
 * The currency to sell in; nothing means the list's.
 */
sell_currency: Currency | null, rates: Array<ExchangeRate>, ending: Ending | null, cap_at_street: boolean, 
/**
 * The floor: no price gives less margin than this.
 */
min_margin: Percent | null, pass_on: PassOn, };

/**
 * Any JSON that the window wants remembered.
 */
export type Preference = unknown;

/**
 * An offer as it would be imported.
 */
export type PreviewOffer = { offer_id: OfferId, product: string, level: string | null, cost: Money | null, street: Money | null, };

/**
 * The two forms of Adobe's price list call.
 */
export type PriceApi = "v3" | "v1";

/**
 * Costs that are not used until the user has had a look.
 */
export type PriceDoubt = { 
/**
 * What is off, against what, with an example.
 */
cause: string, cause_parts?: MessageParts, 
/**
 * The reading of the prices that would put them right, where they are about twelve times off.
 */
price_per: PricePer | null, };

/**
 * The verdict on a price file.
 */
export type PriceFileCheck = { mode: PriceFileMode, 
/**
 * How many price rows the file has.
 */
rows: number, errors: number, warnings: number, problems: Array<PriceFileProblem>, 
/**
 * What depends on the platform or on the day of the import.
 */
notes: Array<Note>, };

/**
 * A column of a price file. In JSON it is its heading.
 */
export type PriceFileColumn = string;

/**
 * A new price file, with the check's verdict on it.
 */
export type PriceFileExport = { mode: PriceFileMode, currency: Currency, rows: Array<PriceFileRow>, left_out: Array<LeftOutOffer>, problems: Array<PriceFileProblem>, notes: Array<Note>, };

/**
 * The user's file with new prices, with the check's verdict on it.
 */
export type PriceFileFill = { mode: PriceFileMode, currency: Currency, filled: Array<FilledRow>, unmatched: Array<UnmatchedRow>, problems: Array<PriceFileProblem>, notes: Array<Note>, };

/**
 * How CloudBlue finds the prices that a row changes.
 */
export type PriceFileMode = "direct" | "template" | "account";

/**
 * A fault in a price file.
 */
export type PriceFileProblem = { 
/**
 * The number that a spreadsheet shows.
 */
row: number, 
/**
 * The column's heading; nothing for a fault of the whole file.
 */
column: string | null, severity: PriceFileSeverity, message: string, parts?: MessageParts, };

/**
 * What the window asks a price file to be made from.
 */
export type PriceFileRequest = { 
/**
 * A stored list.
 */
list: number, settings: PriceFileSettings, effective: string, code: string | null, country: Country | null, };

/**
 * The cells that differ from one exported row to the next.
 */
export type PriceFileRow = { row: number, offer_id: OfferId, product: string, mpn: ProductId, lower_limit: number | null, rating_attribute: string, level_hint: Level | null, 
/**
 * Wholesale, retail, recommended wholesale and recommended retail.
 */
prices: [Money | null, Money | null, Money | null, Money | null], };

/**
 * Where one of the four prices comes from.
 */
export type PriceFileRule = { "source": "pricing-rules" } | { "source": "own", "rule": Rule };

/**
 * A rule for each price. A price without one stays empty, or as it is.
 */
export type PriceFileRules = { wholesale: PriceFileRule | null, retail: PriceFileRule | null, recommended_wholesale: PriceFileRule | null, recommended_retail: PriceFileRule | null, };

/**
 * What the user decides about price files, and keeps from month to month.
 */
export type PriceFileSettings = { mode: PriceFileMode, plan_id: number | null, template_id: number | null, vendor_id: string, prices: PriceFileRules, 
/**
 * Whether filling gives a row billed by the month a twelfth of the yearly price.
 */
monthly_twelfth: boolean, vocabulary: PriceFileVocabulary, };

/**
 * Whether a problem stops the import.
 */
export type PriceFileSeverity = "error" | "warning";

/**
 * The values that the user's platform knows. CloudBlue publishes no full lists, so others only warn.
 */
export type PriceFileVocabulary = { fee_types: Array<string>, rating_attributes: Array<string>, level_hints: Array<string>, 
/**
 * The rating attribute of a row under a three-year commitment.
 */
commitment_attribute: string, 
/**
 * The rating attribute of a consumable's row.
 */
consumable_attribute: string, };

/**
 * Narrows a price list to the offers that match every filter given. A blank one is no filter.
 */
export type PriceFilters = { offer_id: string | null, product_family: string | null, 
/**
 * For v1 only.
 */
sku: string | null, first_order_date: string | null, last_order_date: string | null, discount_code: string | null, };

/**
 * An offer's cost in each stored month.
 */
export type PriceHistory = { 
/**
 * The product's latest name; nothing where no list has the offer.
 */
product: string | null, currency: Currency | null, 
/**
 * The oldest first.
 */
points: Array<PricePoint>, };

/**
 * Which price list to fetch, and what to call it.
 */
export type PriceListFetch = { 
/**
 * The saved connection that the window fetches through.
 */
connection: string, 
/**
 * Replaces the list of this name. Without one, the same fetch replaces its earlier result.
 */
name: string | null, region: string, segment: Segment, currency: Currency, month: Month, 
/**
 * STANDARD, 3YC or STD-LGA.
 */
list_type: string, api: PriceApi, 
/**
 * Whether to ask for the UPC/EAN and GTIN codes too.
 */
barcodes: boolean, filters: PriceFilters, };

/**
 * The time that a file's prices pay for.
 */
export type PricePer = "month" | "year";

/**
 * An offer's cost in one list.
 */
export type PricePoint = { list: number, name: string, month: Month | null, 
/**
 * Whether the list has the offer at all.
 */
listed: boolean, cost: Money | null, 
/**
 * The change from the last cost known before it.
 */
percent: Percent | null, };

/**
 * One row of the price table. An unknown figure is `null`, and a note says why.
 */
export type PriceRow = { 
/**
 * The row's place in its list: its identity through searching and sorting.
 */
row: number, offer_id: OfferId, product_id: ProductId, product: string, 
/**
 * What tells the offer from others of that name.
 */
marks: Array<Mark>, 
/**
 * The product at any level: its name, with its language and segment where they matter.
 */
product_description: string, family: string, level: Level | null, 
/**
 * The level as a band of quantities: "10–49", or "250+ HGO".
 */
level_label: string | null, 
/**
 * The least quantity of a high-growth offer.
 */
minimum_quantity: number | null, segment: Segment | null, discount_code: string | null, first_order_date: string | null, last_order_date: string | null, change: OfferChange | null, change_date: string | null, street: Money | null, cost: Money | null, customer: Money | null, markup: Percent | null, margin: Percent | null, 
/**
 * Empty unless the view asks for the other suppliers.
 */
other_costs: Array<OtherCost>, 
/**
 * Whether `cost` is the lowest among those.
 */
cheapest: boolean, 
/**
 * The names of the suppliers with the lowest cost. Empty where all take the same.
 */
cheapest_suppliers: Array<string>, promo: PromoFigures | null, 
/**
 * Why the code does not apply, in a few words.
 */
refusal: string | null, notes: Array<Note>, favourite: boolean, 
/**
 * The values of the list's further columns, in their order.
 */
attributes: Array<string>, };

/**
 * An own line with its figures.
 */
export type PricedOwnLine = { number: number, text: string, quantity: string | null, unit_price: Money | null, unit_cost: Money | null, 
/**
 * The whole line.
 */
cost: Money | null, 
/**
 * The whole line, after its discount.
 */
customer: Money | null, margin: Percent | null, 
/**
 * The whole line without its discount; nothing for one that is charged once.
 */
next_year: Money | null, yearly: boolean, discount: Reduction | null, 
/**
 * One for each field with a mistake.
 */
faults: Array<Note>, notes: Array<Note>, };

/**
 * A product at any level: the first ten characters of Adobe's offer id, or all of any other id.
 */
export type ProductId = string;

/**
 * A product that can be added to a quote.
 */
export type ProductMatch = { 
/**
 * What a draft line names it by.
 */
product: ProductId, 
/**
 * Its offer at the customer's level, or at its lowest.
 */
offer_id: OfferId, name: string, 
/**
 * The name, with its language and segment where they matter.
 */
description: string, 
/**
 * The customer's price for one unit of that offer and a full term.
 */
unit_price: Money | null, currency: Currency, };

/**
 * Any text may be empty.
 */
export type Profile = { 
/**
 * The reseller's own customer number.
 */
number: string, 
/**
 * The person whom quotes are addressed to.
 */
contact: string, email: string, address: Address, vat_id: string, 
/**
 * Who looks after the customer at the reseller.
 */
owner: string, 
/**
 * For the reseller alone.
 */
notes: string, language: Language | null, 
/**
 * What they are quoted in.
 */
currency: Currency | null, tax: TaxTreatment | null, 
/**
 * What they paid before there was a sale on record.
 */
last_prices: Array<LastPrice>, };

/**
 * A row's figures with a code applied.
 */
export type PromoFigures = { code: string, cost: Money | null, customer: Money | null, markup: Percent | null, margin: Percent | null, };

/**
 * A promotion's terms.
 */
export type Promotion = { code: string, name: string, description: string, category: PromotionCategory, 
/**
 * The first day on which it applies.
 */
start: string | null, 
/**
 * The last day on which it applies.
 */
end: string | null, 
/**
 * Makes it reusable: who used it in time keeps it until this day.
 */
lock_end: string | null, 
/**
 * The products covered; none means all.
 */
products: Array<ProductId>, outcome: Outcome, 
/**
 * The segment that it was fetched for.
 */
segment: Segment | null, 
/**
 * The country that it was fetched for.
 */
country: Country | null, };

/**
 * Who a promotion is for.
 */
export type PromotionCategory = "standard" | "intro" | "deal-registration" | "closed";

/**
 * A promotion's effect on a day when it is live. Margins are over one unit of each offer covered.
 */
export type PromotionEffect = { 
/**
 * The selling currency.
 */
currency: Currency, 
/**
 * The buyer's country or, while none is chosen, one that the promotion is for.
 */
country: Country | null, covered: number, 
/**
 * The first of the offers covered.
 */
rows: Array<PriceRow>, standard_margin: Percent | null, 
/**
 * With the saving passed on as the user has chosen.
 */
promo_margin: Percent | null, 
/**
 * That choice.
 */
pass_on: PassOn, 
/**
 * With the customer price left as it is.
 */
kept_margin: Percent | null, 
/**
 * Products that the promotion names and the list lacks.
 */
missing: Array<ProductId>, notes: Array<Note>, };

/**
 * Narrows promotions to those that match every filter given. A blank one is no filter.
 */
export type PromotionFilters = { start_date: string | null, end_date: string | null, 
/**
 * Finds a closed code too.
 */
code: string | null, 
/**
 * Adobe's id of one promotion. It goes with no other filter.
 */
id: string | null, offer_ids: Array<string>, 
/**
 * STANDARD, INTRO.
 */
categories: Array<string>, 
/**
 * Leaves out reusable promotions that are past their end.
 */
skip_reusable: boolean, };

/**
 * How a promotion came in.
 */
export type PromotionSource = "fetch" | "lookup" | "file" | "typed" | "demo";

/**
 * Which promotions to fetch.
 */
export type PromotionsFetch = { 
/**
 * The saved connection that the window fetches through.
 */
connection: string, segment: Segment, country: Country, filters: PromotionFilters, };

/**
 * A setting on its way in. The type cannot be serialised, so no reply can hold the password.
 */
export type ProxyDraft = { setting: ProxySetting, 
/**
 * Left out, it stays as it was, unless the address or the user changes.
 */
password: string | null, };

/**
 * How Pricedesk reaches Adobe and AppXite.
 */
export type ProxySetting = { "kind": "system" } | { "kind": "none" } | { "kind": "named", address: string, user: string, };

/**
 * A draft with its figures. Amounts are in the selling currency; an unknown one is nothing, never 0.
 */
export type Quote = { kind: QuoteKind, currency: Currency, 
/**
 * The day of the order.
 */
date: string, 
/**
 * The licence level reached.
 */
level: Level | null, 
/**
 * Nothing where the anniversary is at fault, or that of a renewal is not known.
 */
period: QuotePeriod | null, lines: Array<QuoteLine>, 
/**
 * All in `currency`.
 */
own_lines: Array<PricedOwnLine>, 
/**
 * Of the lines in `currency`.
 */
totals: QuoteTotals, 
/**
 * Of the lines in `currency`; nothing while a price is unknown.
 */
three_years: ThreeYears | null, 
/**
 * The sums of a global customer's lines in other currencies.
 */
other_totals: Array<CurrencyTotals>, 
/**
 * The commitment that this order begins or raises, as winning it records it.
 */
commitment: Commitment | null, 
/**
 * The prices that winning it keeps with the customer.
 */
locked_prices: Array<LockedPrice>, 
/**
 * Whether it is a renewal that is ordered before its anniversary.
 */
early: boolean, 
/**
 * The currency that an exchange rate has to lead from.
 */
list_currency: Currency | null, language: Language, addressee: Addressee, tax_treatment: TaxTreatment, 
/**
 * Whether anyone has said how it is taxed. If not, it has no tax, and says nothing about that.
 */
tax_stated: boolean, 
/**
 * Whether the documents leave next year's price out.
 */
hide_next_year: boolean, hint: SeatHint | null, 
/**
 * Mistakes that belong to no line: the anniversary, the tax rate, the currency, the discount.
 */
faults: Array<Note>, notes: Array<Note>, };

/**
 * The choices that are open to a quote's customer, as the quote knows them.
 */
export type QuoteChoices = { 
/**
 * What may be upgraded. They also name the customer's deployments.
 */
subscriptions: Array<Subscription>, 
/**
 * The commitment that the customer has already when the quote's term begins.
 */
commitment: Commitment | null, 
/**
 * The minimum that a new or raised commitment starts out with.
 */
least_commitment: number, 
/**
 * For a renewal that is still to come: the first day on which it can be ordered early.
 */
early_from: string | null, high_growth: Array<HighGrowthChoice>, };

/**
 * Everything that the user types into a quote. It may hold mistakes: pricing names them.
 */
export type QuoteDraft = { 
/**
 * A heading or reference; may be empty.
 */
title: string, kind: QuoteKind, customer: CustomerId | null, 
/**
 * Who the quote is for, where no stored customer is chosen.
 */
customer_name: string, 
/**
 * In place of the customer's country.
 */
country: Country | null, 
/**
 * In place of the customer's level.
 */
level: Level | null, 
/**
 * In place of the customer's anniversary. With neither, this is a first order.
 */
anniversary: string | null, 
/**
 * Whether the first term is meant to be longer than a year. It is asked for only where the anniversary could
 * also be that of an early renewal.
 */
extended_term: boolean, 
/**
 * The least number of licences of a three-year commitment that starts with this order.
 */
commit: number | null, 
/**
 * How much list prices are taken to rise each year, for the cost over three years.
 */
price_rise: Percent | null, 
/**
 * The day of the order, where it is not the day of pricing. In the 30 days before its anniversary, it makes a
 * renewal an early one.
 */
order_date: string | null, valid_until: string | null, 
/**
 * A rate in place of the customer's treatment. A new quote starts with the company's, unless they have one.
 */
tax: Percent | null, 
/**
 * In place of `tax` and of the customer's treatment.
 */
tax_treatment: TaxTreatment | null, 
/**
 * In place of the customer's language.
 */
language: Language | null, 
/**
 * In place of the customer's currency.
 */
currency: Currency | null, 
/**
 * In place of the stored rate, where it leads from the list's currency to the quote's.
 */
exchange_rate: ExchangeRate | null, 
/**
 * In place of the customer's usual supplier.
 */
supplier: SupplierId | null, 
/**
 * In place of the customer's name and address.
 */
addressee: Addressee | null, 
/**
 * Whether the documents leave next year's price out.
 */
hide_next_year: boolean, 
/**
 * A few words for the customer; may be empty.
 */
remarks: string, lines: Array<DraftLine>, own_lines: Array<OwnLine>, 
/**
 * On the whole quote. An amount comes off the lines in the quote's own currency.
 */
discount: Discount | null, 
/**
 * The amounts that were typed under another currency. Emptying it keeps their figures in today's.
 */
earlier_amounts: Array<TypedAmount>, };

/**
 * The two files of one quote.
 */
export type QuoteFiles = { quote: number, number: string, pdf: string, eml: string, };

/**
 * What a quote is for.
 */
export type QuoteKind = "order" | "renewal" | "upgrade";

/**
 * One priced line.
 */
export type QuoteLine = { 
/**
 * The draft line's number.
 */
number: number, 
/**
 * An upgrade's credit for the seats that leave a product. It follows the charge, has the same number, and its
 * amounts are negative.
 */
credit: boolean, deployment: Deployment | null, 
/**
 * The currency of its amounts, where that is not the quote's.
 */
currency: Currency | null, 
/**
 * The product's name, or what was typed where no product was found.
 */
product: string, 
/**
 * What tells the offer from others of that name.
 */
marks: Array<Mark>, 
/**
 * The offer at the level reached.
 */
offer_id: OfferId | null, level: Level | null, quantity: number | null, 
/**
 * The days charged for, where the line is prorated.
 */
days: number | null, 
/**
 * The code that applied.
 */
code: string | null, 
/**
 * One unit for a full term.
 */
unit_cost: Money | null, 
/**
 * One unit for a full term.
 */
unit_price: Money | null, 
/**
 * One unit for the days charged: times the quantity, it gives `customer` before any discount.
 */
period_price: Money | null, 
/**
 * The whole line: Adobe's amount where `adobe` is set.
 */
cost: Money | null, 
/**
 * The whole line, after its discount.
 */
customer: Money | null, discount: Reduction | null, 
/**
 * For a renewal: the customer's price for one unit in the term before.
 */
last_price: Money | null, markup: Percent | null, margin: Percent | null, 
/**
 * What the code saves the customer on the whole line.
 */
saving: Money | null, 
/**
 * The customer's price for the whole line and the next full term.
 */
next_year: Money | null, 
/**
 * The whole line at each of the next two renewals.
 */
later_years: [YearTotals, YearTotals] | null, 
/**
 * The customer's price for one unit and a full term, without a code, while a commitment locks it.
 */
locked_price: Money | null, 
/**
 * Whether the list has no price, so that the user may type the cost.
 */
needs_cost: boolean, 
/**
 * Whether the customer price is the cost, for want of a rule and a street price.
 */
reveals_cost: boolean, 
/**
 * A product that will not renew. It is left out of the totals and the customer's copy.
 */
retired: boolean, suggestion: CodeSuggestion | null, adobe: AdobeCheck | null, 
/**
 * The mistake that keeps this line from having a price.
 */
fault: Note | null, notes: Array<Note>, steps: Array<Step>, };

/**
 * The quotes that a query finds, the latest first.
 */
export type QuoteListing = { quotes: Array<QuoteSummary>, 
/**
 * One for each currency. A quote counts once, with its chosen or first option, and never a superseded
 * revision or a replaced win.
 */
sums: Array<QuoteSum>, 
/**
 * How many quotes lack a price, and so are not in the sums.
 */
unpriced: number, 
/**
 * The owners of all customers, to choose from.
 */
owners: Array<string>, };

/**
 * One of a quote's alternatives. A plain quote has one.
 */
export type QuoteOption = { id: number, 
/**
 * May be empty: the option then goes by its place.
 */
name: string, 
/**
 * Whether it is the one that was won.
 */
chosen: boolean, currency: Currency, level: Level | null, list_name: string, totals: QuoteTotals, three_years: ThreeYears | null, };

/**
 * The part of a [`QuoteListing`] that is in view, with what holds for all of it.
 */
export type QuotePage = { sums: Array<QuoteSum>, unpriced: number, owners: Array<string>, 
/**
 * How many are listed, without the superseded revisions.
 */
quotes: number, 
/**
 * Whether one of those has several options.
 */
has_options: boolean, 
/**
 * The quotes that are neither won nor lost, which is what "Select all" takes.
 */
undecided: Array<number>, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<QuoteSummary>, };

/**
 * Pictures of the PDF's first pages.
 */
export type QuotePages = { 
/**
 * Each a `data:` URL of an image.
 */
pages: Array<string>, 
/**
 * How many pages the PDF has.
 */
count: number, };

/**
 * The days that a quote covers.
 */
export type QuotePeriod = { from: string, 
/**
 * The last day covered: the eve of the anniversary.
 */
to: string, anniversary: string, 
/**
 * More than `year_days` in a term that is longer than a year.
 */
days: number, 
/**
 * 365, or 366 where the term holds a 29 February.
 */
year_days: number, };

/**
 * Which quotes to list. Each part that is left out lets all through.
 */
export type QuoteQuery = { 
/**
 * Words of the number, subject, customer, products, codes or note.
 */
search: string, states: Array<QuoteState>, 
/**
 * Who looks after the customer.
 */
owner: string | null, 
/**
 * The first day on which a quote may have been made.
 */
from: string | null, to: string | null, };

/**
 * One revision of a quote.
 */
export type QuoteRevision = { 
/**
 * The id of its first option.
 */
id: number, number: string, sent: string | null, };

/**
 * Where a quote stands.
 */
export type QuoteState = "open" | "won" | "expired" | "sent" | "lost" | "superseded";

/**
 * What the listed quotes come to in one currency, before tax.
 */
export type QuoteSum = { currency: Currency, 
/**
 * The demo's made-up prices are never added to real ones.
 */
demo: boolean, quotes: number, customer: Money, };

/**
 * A quote in the list of quotes.
 */
export type QuoteSummary = { 
/**
 * The id of the chosen option, or else of the first. The figures are that option's.
 */
id: number, 
/**
 * What all its options and revisions have in common, and a sale names it by.
 */
quote: number, number: string, state: QuoteState, demo: boolean, created: string, won: string | null, sent: string | null, lost: Loss | null, 
/**
 * Nothing once the quote is decided.
 */
follow_up: string | null, follow_up_due: boolean, note: string, 
/**
 * Who looks after the customer; may be empty.
 */
owner: string, options: number, 
/**
 * Whether it is won, and a later win for the same renewal counts in its place.
 */
replaced: boolean, title: string, customer: CustomerId | null, customer_name: string, kind: QuoteKind, 
/**
 * The first day covered.
 */
starts: string | null, 
/**
 * The day on which Adobe confirmed every line.
 */
checked: string | null, lines: number, currency: Currency, priced_on: string | null, 
/**
 * The last valid day, where the quote names its own.
 */
valid_until: string | null, cost: Money | null, before_tax: Money | null, total: Money | null, margin: Percent | null, 
/**
 * A global customer's sums in other currencies, which the figures above leave out.
 */
other_totals: Array<CurrencyTotals>, };

/**
 * The sums. All are unknown while any line lacks its part.
 */
export type QuoteTotals = { cost: Money | null, 
/**
 * All lines, before the discount on the whole quote.
 */
subtotal: Money | null, 
/**
 * The discount on the whole quote.
 */
discount: Reduction | null, 
/**
 * Before tax, after any discount.
 */
customer: Money | null, 
/**
 * Whether an own line has no cost. The cost, profit, markup and margin are then those of the other lines.
 */
partial_margin: boolean, profit: Money | null, markup: Percent | null, margin: Percent | null, 
/**
 * Nothing where no code saves anything.
 */
saving: Money | null, 
/**
 * Nothing where no tax rate is set.
 */
tax: Money | null, 
/**
 * What the customer pays, with any tax.
 */
total: Money | null, 
/**
 * The next full term, before tax, at today's list.
 */
next_year: Money | null, 
/**
 * Pricedesk's own cost, where Adobe's preview stands in `cost`.
 */
local_cost: Money | null, };

/**
 * A saved quote: what was typed, and its figures.
 */
export type QuoteView = { id: number, 
/**
 * Unique beyond this computer, which `id` and `number` are not.
 */
uid: string, 
/**
 * With its revision, from the second on: `Q-0004.2`.
 */
number: string, revision: number, state: QuoteState, 
/**
 * Whether it is neither won, lost nor superseded.
 */
editable: boolean, 
/**
 * The name of the option that `id`, `draft` and `quote` are of; may be empty.
 */
option_name: string, 
/**
 * All options, this one included.
 */
options: Array<QuoteOption>, 
/**
 * The day on which this revision was sent.
 */
sent: string | null, lost: Loss | null, follow_up: string | null, 
/**
 * For the reseller alone.
 */
note: string, 
/**
 * All revisions, the oldest first.
 */
revisions: Array<QuoteRevision>, 
/**
 * What differs from the revision that was sent before this one.
 */
changes: Array<Note>, 
/**
 * The last day on which it holds: its own, or the one that the company's number of days gives.
 */
valid_until: string, 
/**
 * The last day of a quote that is made today.
 */
extendable_to: string, created: string, priced_on: string, won: string | null, 
/**
 * The day on which Adobe confirmed every line.
 */
checked: string | null, customer_name: string, list: number, list_name: string, 
/**
 * Whether the list is gone: the lines can be edited, and new products need repricing on another list.
 */
list_removed: boolean, 
/**
 * The list's month, where that has passed and the costs of an open quote may no longer be Adobe's.
 */
past_month: Month | null, 
/**
 * The same supplier's list that has taken the place of this one by today.
 */
newer_list: number | null, 
/**
 * Whether the prices are made up.
 */
demo: boolean, draft: QuoteDraft, quote: Quote, 
/**
 * The currency that it should be in. The figures are in another while there is no rate for it.
 */
wanted_currency: Currency, 
/**
 * The draft with the amounts of an earlier currency converted, where it has any and there is a rate.
 */
converted: QuoteDraft | null, choices: QuoteChoices, 
/**
 * What this call moved: by repricing, or on other lines than the ones edited.
 */
moved: Array<Movement>, 
/**
 * Why this call's check with Adobe failed. The local figures stand.
 */
unconfirmed: string | null, unconfirmed_parts?: MessageParts, 
/**
 * What came of this call's check with Adobe, where it answered.
 */
verdict: Note | null, 
/**
 * Why the quote cannot go to the customer yet. Any of its options may be the cause.
 */
export_refusal: string | null, export_refusal_parts?: MessageParts, 
/**
 * What to check before it does, in all options.
 */
export_warnings: Array<Note>, };

/**
 * What came of quoting renewals.
 */
export type QuotedRenewals = { batch: BatchId, 
/**
 * The quote of each renewal that has one now, whether it was made or was there.
 */
quotes: Array<number>, made: number, skipped: Array<Skipped>, };

/**
 * What one unit of a currency costs in another. Always above 0.
 */
export type Rate = string;

/**
 * How much of an answer a screen waits for.
 */
export type Reach = "nearest" | "all";

/**
 * What a stored record is about.
 */
export type RecordKind = "list" | "supplier" | "promotion" | "customer" | "quote" | "setting";

/**
 * A promo code that a customer has used.
 */
export type Redemption = { code: string, 
/**
 * What it was used on; nothing stands for every product that the code covers.
 */
product: ProductId | null, date: string | null, 
/**
 * Used on a switch order, so that it does not return by itself at renewal.
 */
on_switch: boolean, };

/**
 * A discount as worked out.
 */
export type Reduction = { 
/**
 * Nothing where an amount was given.
 */
percent: Percent | null, 
/**
 * What it comes off.
 */
before: Money, 
/**
 * Above 0.
 */
amount: Money, };

/**
 * One of Adobe's price regions.
 */
export type Region = { code: string, name: string, 
/**
 * Its usual currencies.
 */
currencies: Array<string>, };

/**
 * What is left to say about a removed connection.
 */
export type RemovedConnection = { name: string, notes: Array<Note>, };

/**
 * What a renewal comes to: as agreed once it is won, and at today's prices until then.
 */
export type Renewal = { customer: CustomerId, name: string, 
/**
 * Who looks after the customer; may be empty.
 */
owner: string, 
/**
 * Whom it was bought from, or else whose list prices it; may be empty.
 */
supplier: string, anniversary: string, 
/**
 * 0 once the anniversary has passed.
 */
days_left: number, 
/**
 * The level that the renewing quantity reaches, as the trade says it.
 */
level_label: string | null, currency: Currency, totals: QuoteTotals, 
/**
 * A global customer's sums in other currencies.
 */
other_totals: Array<CurrencyTotals>, warnings: Array<Note>, 
/**
 * The won quote, or else the latest one for this renewal.
 */
quote: number | null, 
/**
 * What that quote asks before tax, while it is undecided.
 */
quoted: Paid | null, 
/**
 * What that price earns at the cost that will be billed. Only in a page, and for a quote with one option.
 */
quoted_margin: Percent | null, won: boolean, state: RenewalState, 
/**
 * The last day on which Adobe takes an overdue renewal.
 */
late_until: string | null, 
/**
 * What was sold to the customer for the term that ends, in each currency.
 */
last_year: Array<Paid>, };

/**
 * Which renewals to find. Left empty, it finds the overdue ones and those of the next 90 days.
 */
export type RenewalFilter = { 
/**
 * The list to price them from; without one, the latest that is in force.
 */
list?: number | null, 
/**
 * In place of the days below.
 */
month?: Month | null, from?: string | null, to?: string | null, 
/**
 * In place of the 90.
 */
within_days?: number | null, 
/**
 * Who looks after the customer, in any letter case. Empty for the customers of nobody.
 */
owner?: string | null, supplier?: SupplierId | null, 
/**
 * Only those with less margin than this, or with a margin that is not known.
 */
margin_below?: Percent | null, };

/**
 * Names one renewal.
 */
export type RenewalKey = { customer: CustomerId, anniversary: string, };

/**
 * How a renewal ended without a quote.
 */
export type RenewalOutcome = "lost" | "renewed";

/**
 * The renewals in view, with what holds for all that are found.
 */
export type RenewalPage = { 
/**
 * Without its rows.
 */
all: Renewals, 
/**
 * Those that are neither won nor lost, which is what "Select all" takes.
 */
open: Array<OpenRenewal>, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<Renewal>, };

/**
 * Which renewals to show.
 */
export type RenewalQuery = { 
/**
 * The list to price them from.
 */
list: number, within_days: number, 
/**
 * Only those with less margin than this, or with a margin that is not known.
 */
margin_below: Percent | null, };

/**
 * What the best way would save on a renewal, over three years.
 */
export type RenewalSaving = { customer: CustomerId, anniversary: string, currency: Currency, 
/**
 * How much less it costs.
 */
cost: Money, 
/**
 * What that way does differently.
 */
changes: Array<Note>, };

/**
 * Where a renewal stands.
 */
export type RenewalState = "due" | "quoted" | "overdue" | "won" | "lost";

/**
 * Some renewals, counted and added up.
 */
export type RenewalTally = { count: number, amounts: Array<Paid>, 
/**
 * How many have no amount, and so are only counted.
 */
unvalued: number, };

/**
 * The renewals that are due, the soonest first.
 */
export type Renewals = { rows: Array<Renewal>, 
/**
 * How many are due whatever their margin.
 */
due: number, 
/**
 * How many rows have no price in this currency, and so are not in the sums. Nor are the lost ones.
 */
unpriced: number, cost: Money | null, customer: Money | null, margin: Percent | null, currency: Currency, 
/**
 * What global customers pay in other currencies, on top of `customer`.
 */
other_currencies: Array<Paid>, 
/**
 * The owners of all customers, to choose from.
 */
owners: Array<string>, };

/**
 * The levels that a won renewal gives from its anniversary on.
 */
export type Renewed = { anniversary: string, licences: Level | null, consumables: Level | null, };

/**
 * Which report goes where.
 */
export type ReportExport = { 
/**
 * Ends in .xlsx or .csv.
 */
path: string, span: ReportSpan, 
/**
 * A CSV file holds this grouping alone. A workbook has it first.
 */
by: Grouping, 
/**
 * The new list whose risk is shown; without one, the latest.
 */
list: number | null, decimal_comma: boolean, };

/**
 * The days that a report covers, both included.
 */
export type ReportSpan = { from: string, to: string, };

/**
 * What repricing would do to one quote. The sums are those of its first option, in its own currency.
 */
export type Repriced = { seen: SeenRepricing, number: string, customer_name: string, 
/**
 * The list that it would come from.
 */
list_name: string, currency: Currency, before: QuoteTotals, after: QuoteTotals, 
/**
 * How much more the customer would pay, before tax.
 */
difference: Money | null, 
/**
 * Of all its options.
 */
moved: Array<Movement>, 
/**
 * What else would change.
 */
notes: Array<Note>, };

/**
 * What repricing would do, without the rows.
 */
export type RepricingOutline = { 
/**
 * Names the table for [`App::repricing_page`].
 */
table: string, 
/**
 * One for each row.
 */
seen: Array<SeenRepricing>, 
/**
 * How many would stay as they are.
 */
unchanged: number, skipped: Array<Skipped>, };

/**
 * What became of the data that a restore replaced.
 */
export type Restored = { 
/**
 * A backup of it, or the folder that it was set aside in.
 */
earlier: string, 
/**
 * Whether it was damaged.
 */
damaged: boolean, };

/**
 * A period's renewals at a glance.
 */
export type RetentionSummary = { demo: boolean, notes: Array<Note>, kept: RenewalTally, lost: RenewalTally, 
/**
 * The share of the renewals that were kept, by their number.
 */
rate: Percent | null, 
/**
 * The most frequent first.
 */
reasons: Array<LossReason>, };

/**
 * The rows of a [`Review`] that are in view.
 */
export type ReviewPage = { sums: Array<QuoteSum>, 
/**
 * How many have a warning, or cannot go to the customer.
 */
warned: number, 
/**
 * How many cost more on a newer list, and the first such list.
 */
dearer: number, dearer_list: number | null, 
/**
 * Those that can be ticked.
 */
undecided: Array<UndecidedQuote>, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<ReviewedQuote>, };

/**
 * One row of a [`Review`]. Its figures are those of the chosen or first option.
 */
export type ReviewedQuote = { summary: QuoteSummary, list_name: string, valid_until: string, last_year: LastYear | null, warnings: Array<Note>, 
/**
 * A newer list on which it costs more.
 */
dearer_list: number | null, 
/**
 * Why it cannot go to the customer as it is.
 */
refusal: Note | null, };

/**
 * The rows in view, with what holds for all.
 */
export type RiskPage = { summary: RiskSummary, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<RiskRow>, };

/**
 * An open quote, a won renewal that Adobe has yet to bill, or a renewal that has no quote.
 */
export type RiskRow = { 
/**
 * Nothing for a renewal.
 */
quote: number | null, customer_id: CustomerId | null, 
/**
 * The quote's number, or "Renewal".
 */
name: string, 
/**
 * Whether its price is agreed.
 */
won: boolean, customer_name: string, 
/**
 * The anniversary, or the day of a quote for an order.
 */
date: string, currency: Currency, customer: Money, 
/**
 * At the old cost.
 */
profit: Money, 
/**
 * The rise in cost. Nothing where the new list has no price for a line.
 */
at_risk: Money | null, margin_left: Percent | null, };

/**
 * The same at a glance.
 */
export type RiskSummary = { 
/**
 * Nothing while no supplier has lists of two months.
 */
list: ListAtRisk | null, 
/**
 * The lists to choose from, the latest first.
 */
lists: Array<ListAtRisk>, totals: Array<RiskTotal>, 
/**
 * How many quotes and renewals the new list has no price for. They are in no sum.
 */
unpriced: number, demo: boolean, notes: Array<Note>, };

/**
 * The exposures in one currency whose new cost is known, added up.
 */
export type RiskTotal = { currency: Currency, count: number, customer: Money, profit: Money, at_risk: Money, profit_left: Money, };

/**
 * The selected row, explained.
 */
export type RowDetail = { row: PriceRow, explanation: Explanation, 
/**
 * The same product at every level, this row among them.
 */
levels: Array<PriceRow>, };

/**
 * How a customer price comes about.
 */
export type Rule = { "kind": "markup", "value": Percent } | { "kind": "margin", "value": Percent } | { "kind": "off-street", "value": Percent } | { "kind": "fixed", "value": { price: Money, currency: Currency, } };

/**
 * The stored rules, against one list.
 */
export type RuleOverview = { 
/**
 * Those for every customer first; within each customer, from the general to the specific.
 */
rules: Array<RuleView>, 
/**
 * How many of the list's rows no rule for every customer decides.
 */
undecided: number, };

/**
 * The rules in view, in the order of [`RuleOverview`].
 */
export type RulePage = { 
/**
 * How many there are without the search.
 */
stored: number, 
/**
 * How many of the list's rows no rule for every customer decides. Nothing where there is a default rule.
 */
undecided: number | null, 
/**
 * How many rows there are in all.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<RuleView>, };

/**
 * One stored rule.
 */
export type RuleView = { rule: ScopedRule, 
/**
 * The name of the rule's product, where the list has it.
 */
product: string | null, 
/**
 * The name of the rule's customer, unless that has been removed.
 */
customer: string | null, 
/**
 * How many of the list's rows it decides, for its own customer.
 */
rows: number, };

/**
 * What was agreed when a quote was won. It is never edited, only taken back.
 */
export type Sale = { 
/**
 * Unique beyond this computer.
 */
uid: string, 
/**
 * The id of the quote that was won.
 */
quote: number, 
/**
 * That quote's number, without its revision.
 */
number: string, 
/**
 * The quote's revision; 0 or 1 for its first.
 */
revision: number, 
/**
 * The id of the newest quote at that moment. Quotes up to it were written without knowing of this sale.
 */
newest_quote: number, 
/**
 * The day on which it was won.
 */
date: string, 
/**
 * The day of the order, as quoted.
 */
order_date: string, customer_name: string, 
/**
 * Who looked after the customer on that day; may be empty.
 */
owner: string, supplier: SupplierId | null, kind: QuoteKind, 
/**
 * Nothing for a renewal whose anniversary is not known.
 */
term: QuotePeriod | null, currency: Currency, lines: Array<SaleLine>, own_lines: Array<PricedOwnLine>, 
/**
 * Nothing where the quote said nothing about tax, or the sale is older than such records.
 */
tax_treatment: TaxTreatment | null, addressee: Addressee, 
/**
 * The quote's, which the invoice is in too.
 */
language: Language, 
/**
 * Of the lines in `currency`, with the discount and the tax.
 */
totals: QuoteTotals, 
/**
 * Of a global customer's lines in other currencies.
 */
other_totals: Array<CurrencyTotals>, 
/**
 * The commitment that began with it, or whose minimum it raised.
 */
commitment: Commitment | null, locked_prices: Array<LockedPrice>, 
/**
 * A renewal that is ordered before its anniversary.
 */
early: boolean, 
/**
 * An early renewal of only some seats. The others are still due.
 */
leaves_rest: boolean, 
/**
 * A late renewal of subscriptions that had lapsed. The others had renewed by themselves.
 */
only_lapsed: boolean, };

/**
 * One line of a [`Sale`]. The fields mean what they do in a [`QuoteLine`].
 */
export type SaleLine = { product: string, marks: Array<Mark>, offer_id: OfferId | null, level: Level | null, quantity: number, code: string | null, unit_cost: Money | null, unit_price: Money | null, cost: Money | null, customer: Money | null, credit: boolean, deployment: Deployment | null, currency: Currency | null, days: number | null, discount: Reduction | null, };

/**
 * Which sales to bill.
 */
export type SaleSelection = { "kind": "quote", id: number, } | { "kind": "period", from: string, to: string, };

/**
 * A sale on a customer's page.
 */
export type SaleView = { 
/**
 * The number of the quote that was won.
 */
number: string, 
/**
 * Whether a later sale for the same renewal counts in its place.
 */
replaced: boolean, sale: Sale, };

/**
 * A row of the file, as text.
 */
export type SampleRow = { number: number, cells: Array<string>, 
/**
 * Whether it is left out for being hidden.
 */
hidden: boolean, };

/**
 * What came of saving quotes into a folder.
 */
export type SavedFiles = { saved: Array<QuoteFiles>, 
/**
 * The quotes that have a file in the folder already. Neither of theirs was written.
 */
existing: Array<Skipped>, skipped: Array<Skipped>, 
/**
 * Whether it was stopped early. What it had saved by then stays.
 */
cancelled: boolean, };

/**
 * The offers that a rule is for.
 */
export type Scope = { "kind": "all" } | { "kind": "family", "value": string } | { "kind": "product", "value": ProductId };

/**
 * A rule, with the offers and the customer that it is for.
 */
export type ScopedRule = { 
/**
 * Nothing means every customer.
 */
customer: CustomerId | null, scope: Scope, rule: Rule, };

/**
 * One product's seats before and after something.
 */
export type SeatChange = { product: string, name: string, before: number, after: number, };

/**
 * A few more seats that would make the whole order cost less.
 */
export type SeatHint = { 
/**
 * The number of the line to add them to.
 */
line: number, seats: number, 
/**
 * That line's quantity with them.
 */
quantity: number, level: Level, 
/**
 * How much less the order would cost.
 */
saving: Money, };

/**
 * Where a connection's secrets are.
 */
export type SecretsPlace = "keychain" | "session" | "missing";

/**
 * A row of the table, handed back to have it applied.
 */
export type SeenRepricing = { quote: number, 
/**
 * Tells whether the quote and its new figures are still those that were shown.
 */
fingerprint: string, };

/**
 * A market segment: COM, EDU, GOV, or one that Adobe adds.
 */
export type Segment = string;

/**
 * What a connection leads to. It holds no secret.
 */
export type Service = { "kind": "adobe", url: string, token_url: string, client_id: string, } | { "kind": "appxite", url: string, 
/**
 * The address of the user's AppXite platform.
 */
referer: string, 
/**
 * Sandbox or Production.
 */
environment: string | null, 
/**
 * The language of the replies, such as en-US.
 */
language: string | null, };

/**
 * A service with its published addresses filled in.
 */
export type ServicePreset = { label: string, service: Service, };

/**
 * The user's word on a renewal that has no won quote.
 */
export type Settlement = { date: string, anniversary: string, outcome: RenewalOutcome, };

/**
 * Whether a note only informs, or points at money that could be lost.
 */
export type Severity = "info" | "warning";

/**
 * The user's word on the records that were changed on both sides.
 */
export type ShareAnswers = { 
/**
 * By the question's id.
 */
each: { [key in string]: ShareSide }, 
/**
 * For all other questions.
 */
others: ShareSide | null, };

/**
 * One record that an import changes.
 */
export type ShareChange = { kind: SharedKind, name: string, effect: ShareEffect, details: Array<Note>, };

/**
 * What becomes of a record.
 */
export type ShareEffect = "removed" | "brought-back" | "changed" | "added";

/**
 * What importing a hand-over file does. A question without an answer counts as if the user's version stood.
 */
export type SharePreview = { 
/**
 * With those that are brought back.
 */
added: number, changed: number, removed: number, 
/**
 * The first thousand.
 */
changes: Array<ShareChange>, questions: Array<ShareQuestion>, notes: Array<Note>, 
/**
 * After an import that changed something: the backup that takes it back.
 */
backup: string | null, };

/**
 * A record that was changed on both sides.
 */
export type ShareQuestion = { 
/**
 * Holds until either side changes the record again, so that no answer goes to a question that was not seen.
 */
id: string, kind: SharedKind, name: string, 
/**
 * What the colleague's version would change.
 */
differences: Array<Note>, answer: ShareSide | null, };

/**
 * Whose version of a record stands.
 */
export type ShareSide = "mine" | "theirs";

/**
 * What a hand-over file holds, removals aside.
 */
export type SharedFile = { path: string, customers: number, quotes: number, sales: number, rules: number, notes: Array<Note>, };

/**
 * The kinds of record that are merged. A sale goes with its quote.
 */
export type SharedKind = "customer" | "quote" | "rule";

/**
 * A sheet, and whether it is read.
 */
export type SheetChoice = { name: string, used: boolean, };

/**
 * A customer or a quote that a batch left out.
 */
export type Skipped = { customer: CustomerId | null, quote: number | null, 
/**
 * The customer's, after the quote's number if there is one.
 */
name: string, cause: Note, };

/**
 * Where a customer stands for licences, or for consumables.
 */
export type Standing = { level: Level | null, 
/**
 * Adobe's high-volume code, which selects rows of a price list. Not a promo code.
 */
discount_code: string | null, };

/**
 * One line in the working of a price.
 */
export type Step = { label: string, 
/**
 * How the amount comes about; may be empty.
 */
detail: string, detail_parts?: MessageParts, 
/**
 * The amount after this step.
 */
amount: Money | null, currency: Currency, 
/**
 * Whether the amount is a result (cost, customer price) and not on the way to one.
 */
result: boolean, };

/**
 * A part of the education segment. Some offers are for one part only.
 */
export type SubSegment = "k12" | "higher-education" | "non-profit";

/**
 * A product that a customer holds.
 */
export type Subscription = { 
/**
 * Adobe's subscription id.
 */
adobe_id: string | null, 
/**
 * An offer of the product. Its level means nothing: Adobe always gives the base level.
 */
offer_id: OfferId, 
/**
 * The product's name, kept for the day it leaves the price list; may be empty.
 */
name: string, quantity: number, 
/**
 * Whether it renews at the anniversary.
 */
renews: boolean, 
/**
 * The quantity to renew, where it is not the present one.
 */
renewal_quantity: number | null, 
/**
 * The promo code chosen for the next renewal.
 */
opted_code: string | null, 
/**
 * The minimum of the high-growth offer that it renews at: 100, 250 or 500.
 */
high_growth: number | null, 
/**
 * The seats that are paid for in the coming term: renewed early, or ordered on the anniversary.
 */
renewed_quantity: number, 
/**
 * Nothing for one in the customer's own country.
 */
deployment: Deployment | null, 
/**
 * Whether it ended at the last anniversary, and is open to a late renewal.
 */
lapsed: boolean, };

/**
 * What becomes of a subscription at the anniversary.
 */
export type SubscriptionOutlook = { name: string, 
/**
 * The code that it renews with.
 */
code: string | null, 
/**
 * That code's terms in a few words, where they are known.
 */
terms: string | null, terms_parts?: MessageParts, 
/**
 * The day until which the customer keeps that code.
 */
locked_until: string | null, 
/**
 * Its line in the renewal.
 */
line: QuoteLine | null, };

/**
 * A distributor whose files come monthly, or a connection.
 */
export type Supplier = { id: SupplierId, name: string, 
/**
 * Whether its prices are made up.
 */
demo: boolean, 
/**
 * The connection that its lists are fetched through.
 */
connection: string | null, 
/**
 * What it adds to its list prices. Nothing means the pricing rules' own uplift.
 */
uplift: Percent | null, list_count: number, };

/**
 * A stored supplier's number. It stays the same whatever the supplier is renamed to.
 */
export type SupplierId = number;

/**
 * A column of the price table.
 */
export type TableColumn = "offer_id" | "product" | "family" | "level" | "segment" | "discount_code" | "first_order_date" | "last_order_date" | "change" | "change_date" | "street" | "cost" | "customer" | "markup" | "margin" | "promo_code" | "promo_cost" | "promo_customer" | "promo_markup" | "promo_margin" | "notes" | { "attribute": string } | { "other_cost": SupplierId } | "cheapest";

/**
 * Conditions that a row must all meet. An empty list is no condition.
 */
export type TableFilter = { levels: Array<Level>, 
/**
 * The minimums of high-growth offers, which count as levels of their own.
 */
high_growth: Array<number>, segments: Array<Segment>, families: Array<string>, favourites: boolean, 
/**
 * Only rows that the code applies to.
 */
covered: boolean, 
/**
 * Only rows whose margin, with the code where it applies, is below this.
 */
below_margin: Percent | null, };

/**
 * The rows in view, and what holds for the whole table.
 */
export type TablePage = { 
/**
 * How many rows the search and the filters leave.
 */
total: number, 
/**
 * The first row's place among them.
 */
start: number, rows: Array<PriceRow>, 
/**
 * Where the row that the cursor is on now stands, if it is shown.
 */
cursor: number | null, 
/**
 * The selling currency.
 */
currency: Currency, 
/**
 * The typed code, as the vendor writes it.
 */
code: string | null, 
/**
 * What the typed code does: "10% off".
 */
code_summary: string | null, code_summary_parts?: MessageParts, 
/**
 * How many rows a code applies to.
 */
covered: number, 
/**
 * Set where the typed code is not known. Standard prices then stand.
 */
unknown_code: UnknownCode | null, notes: Array<Note>, };

/**
 * A view of a stored list.
 */
export type TableQuery = { list: number, view: TableView, };

/**
 * An order of rows. Blank values come last either way.
 */
export type TableSort = { column: TableColumn, descending: boolean, };

/**
 * What the user has chosen above the table.
 */
export type TableView = { code: CodeChoice, 
/**
 * The buyer's country, unless the customer has one.
 */
country: Country | null, 
/**
 * The customer whose rules and history count.
 */
customer: CustomerId | null, 
/**
 * Words that must all stand in a row's id, description or family.
 */
search: string, filter: TableFilter, 
/**
 * Nothing keeps the list's order.
 */
sort: TableSort | null, 
/**
 * Shows the other suppliers' cost beside the one in use.
 */
other_suppliers: boolean, };

/**
 * Differences, counted.
 */
export type Tally = { added: number, removed: number, 
/**
 * The dearer, the cheaper, and those whose price is unknown in one list.
 */
repriced: number, dearer: number, cheaper: number, 
/**
 * The mean of the repriced offers' percentages, each offer counting the same.
 */
average: Percent | null, };

/**
 * One thing to do.
 */
export type Task = { 
/**
 * Stays the same when the day moves. That of a deadline is unique beyond this computer.
 */
id: string, kind: TaskKind, 
/**
 * The last day to do it, or else the day since which it is due.
 */
day: string, 
/**
 * Negative once the day has passed.
 */
days_left: number, 
/**
 * The customer, the quote or the supplier.
 */
name: string, title: string, title_parts?: MessageParts, detail: string, detail_parts?: MessageParts, 
/**
 * The customer price that is at stake before tax, in each currency. Empty where it is not known.
 */
amounts: Array<Paid>, action: TaskAction, customer: CustomerId | null, 
/**
 * The renewal that it is about.
 */
anniversary: string | null, };

/**
 * The next step.
 */
export type TaskAction = { "kind": "quote-renewal", customer: CustomerId, } | { "kind": "quote-renewals", month: Month, 
/**
 * Theirs alone: the month may have others that are quoted, overdue or ticked off.
 */
customers: Array<CustomerId>, } | { "kind": "lose-renewal" } | { "kind": "show-renewals" } | { "kind": "quote-seats", customer: CustomerId, } | { "kind": "open-customer", customer: CustomerId, } | { "kind": "open-quote", quote: number, } | { "kind": "reprice", quotes: Array<number>, list: number, } | { "kind": "import-list" } | { "kind": "fetch-list", connection: string, } | { "kind": "show-each" };

/**
 * What a task is about. Among equal amounts, the list keeps this order.
 */
export type TaskKind = "missing-list" | "overdue-renewal" | "changed-renewal" | "declined-renewal" | "automatic-renewal" | "unquoted-renewal" | "thin-margin" | "commitment-to-reach" | "commitment-end" | "follow-up" | "expiring-quote" | "return";

/**
 * One task, or several of a kind as one.
 */
export type TaskRow = { urgency: Urgency, 
/**
 * The [`Task::key`] of each task that it stands for.
 */
keys: Array<string>, 
/**
 * The soonest of several tasks. Empty in the row of a single one.
 */
members: Array<Task>, 
/**
 * How many of several tasks are not in the sums, for want of a price.
 */
unpriced: number, 
/**
 * Stays the same when the day moves. That of a deadline is unique beyond this computer.
 */
id: string, kind: TaskKind, 
/**
 * The last day to do it, or else the day since which it is due.
 */
day: string, 
/**
 * Negative once the day has passed.
 */
days_left: number, 
/**
 * The customer, the quote or the supplier.
 */
name: string, title: string, title_parts?: MessageParts, detail: string, detail_parts?: MessageParts, 
/**
 * The customer price that is at stake before tax, in each currency. Empty where it is not known.
 */
amounts: Array<Paid>, action: TaskAction, customer: CustomerId | null, 
/**
 * The renewal that it is about.
 */
anniversary: string | null, };

/**
 * A way of taxing that needs a name of its own.
 */
export type TaxCase = { kind: TaxKind, rate: Percent | null, };

export type TaxKind = "rate" | "reverse-charge" | "none";

/**
 * How a customer is taxed.
 */
export type TaxTreatment = { kind: TaxKind, 
/**
 * For [`TaxKind::Rate`] only.
 */
rate: Percent | null, 
/**
 * What the documents say about it. Empty for the usual sentence in their language.
 */
sentence: string, };

/**
 * The accounting program's name for one way of taxing.
 */
export type TaxType = { case: TaxCase, name: string, };

/**
 * The texts of one language. An empty one stands for the usual one.
 */
export type Templates = { subject: string, message: string, terms: string, };

/**
 * This order and the next two renewals of the same seats, before tax.
 */
export type ThreeYears = { cost: Money, customer: Money, years: [YearTotals, YearTotals, YearTotals], };

/**
 * What needs the reseller today.
 */
export type TodaysTasks = { 
/**
 * By urgency, and then by money.
 */
rows: Array<TaskRow>, 
/**
 * The keys of the tasks that would be on the list, had they not been ticked off.
 */
done: Array<string>, 
/**
 * The owners of all customers, to choose from.
 */
owners: Array<string>, 
/**
 * Whether the tasks are the demo's, which they are while nothing real is stored.
 */
demo: boolean, 
/**
 * Whether there is neither a customer nor a quote yet.
 */
is_blank: boolean, 
/**
 * The list to quote a renewal from.
 */
list: number | null, notes: Array<Note>, };

/**
 * An amount in a draft, with its currency.
 */
export type TypedAmount = { field: AmountField, amount: Money, 
/**
 * The rate of that time, from the list's currency to the amount's.
 */
sold_at: ExchangeRate, };

/**
 * A product whose licences do not count toward the level.
 */
export type UncountedProduct = { 
/**
 * A part of the product's name, or its id.
 */
text: string, 
/**
 * Nothing means every segment.
 */
segment: Segment | null, };

/**
 * A quote whose customer has yet to answer.
 */
export type UndecidedQuote = { quote: number, state: QuoteState, };

/**
 * What an Undo came to.
 */
export type UndoneBatch = { kind: BatchKind, undone: number, 
/**
 * The quotes that stay as they are.
 */
kept: Array<Skipped>, };

/**
 * What undoing has done.
 */
export type UndoneChange = { 
/**
 * The list as the change had left it.
 */
undone: ListSummary, 
/**
 * The list as it is again; nothing where the change had added it.
 */
restored: ListSummary | null, };

/**
 * An import that has been undone.
 */
export type UndoneImport = { file: string, 
/**
 * The customers that it had added. One that has been edited or sold to since stays.
 */
removed: number, };

/**
 * A code that matches no promotion.
 */
export type UnknownCode = { message: string, suggestions: Array<string>, };

/**
 * A row that stays as it is.
 */
export type UnmatchedRow = { row: number, mpn: string, 
/**
 * The cell that stands in the way.
 */
column: PriceFileColumn, reason: string, };

/**
 * A row that was left out, and why.
 */
export type UnreadRow = { 
/**
 * Nothing in a text file.
 */
sheet: string | null, 
/**
 * The number that a spreadsheet shows.
 */
row: number, 
/**
 * The letter and the heading: `C (Partner Price)`.
 */
column: string, 
/**
 * What is wrong, such as `“abc” is not a number`.
 */
reason: string, reason_parts?: MessageParts, };

/**
 * A customer whose record is damaged. The others are not affected.
 */
export type UnreadableCustomer = { id: CustomerId, name: string, };

/**
 * A stored record that cannot be read.
 */
export type UnreadableRecord = { kind: RecordKind, 
/**
 * Such as "Quote Q-0007".
 */
name: string, };

/**
 * The products that a subscription can be upgraded to.
 */
export type UpgradeChoices = { 
/**
 * In Adobe's order. Nothing where Adobe has not said; an empty list means that it allows none.
 */
targets: Array<UpgradeTarget> | null, 
/**
 * Why Adobe could not be asked now.
 */
notes: Array<Note>, };

/**
 * One of the [`UpgradeChoices`].
 */
export type UpgradeTarget = { product: ProductId, 
/**
 * Nothing where no stored list has the product.
 */
name: string | null, 
/**
 * Whether some of the seats may move, and not only all.
 */
partial: boolean, };

/**
 * How soon a task has to be done.
 */
export type Urgency = "now" | "soon" | "later";

/**
 * Where a renewal's amounts come from.
 */
export type Valuation = "sold" | "quoted" | "last-year" | "unknown";

/**
 * One way to buy, with its figures.
 */
export type Way = { 
/**
 * Whether it is the way that was asked for.
 */
asked: boolean, 
/**
 * The list that `draft` is priced from.
 */
list: number, list_name: string, supplier: string, draft: QuoteDraft, 
/**
 * What it does differently, each in a few words.
 */
changes: Array<Note>, 
/**
 * What it binds the customer to, and what else to know before choosing it.
 */
strings: Array<Note>, level: Level | null, lines: Array<WayLine>, first_year: YearTotals, three_years: YearTotals, 
/**
 * The reseller's, over the three years.
 */
profit: Money, 
/**
 * The cost after one, two and three years.
 */
running: [Money, Money, Money], 
/**
 * How much less it comes to over three years than the way as asked.
 */
saving: YearTotals | null, 
/**
 * `running`, less that of the way as asked.
 */
running_difference: [Money, Money, Money] | null, };

/**
 * What a way orders.
 */
export type WayLine = { offer_id: OfferId | null, product: string, quantity: number | null, 
/**
 * The code that applies.
 */
code: string | null, 
/**
 * Whether it is an upgrade's credit.
 */
credit: boolean, };

/**
 * What winning a quote would do.
 */
export type WinPreview = { 
/**
 * Whether the customer is not stored yet, or has been removed.
 */
adds_customer: boolean, 
/**
 * For a renewal, the day from which the seats count.
 */
renews: string | null, 
/**
 * For an early renewal, whether further seats are still due at the anniversary.
 */
leaves_rest: boolean, changes: Array<SeatChange>, 
/**
 * Why the win has to be confirmed.
 */
questions: Array<Note>, 
/**
 * What else is worth knowing.
 */
notes: Array<Note>, };

/**
 * What one order or renewal comes to.
 */
export type YearTotals = { cost: Money, customer: Money, };

export type Commands = {
  accounts_settings: { args: Record<string, never>; result: AccountsSettings };
  add_option: { args: { id: number; name: string }; result: QuoteView };
  add_way_as_option: { args: { id: number; way: ChosenWay; name: string }; result: QuoteView };
  advise_quote: { args: { id: number }; result: Advice };
  advise_renewal: { args: { customer: CustomerId; list: number }; result: Advice | null };
  available_promotions: { args: { query: TableQuery }; result: Array<AvailablePromotion> };
  back_up: { args: { path: string | null }; result: string };
  backups: { args: Record<string, never>; result: Array<Backup> };
  built_in_templates: { args: { language: Language }; result: Templates };
  cancel_job: { args: { job: string }; result: null };
  change_impacts: { args: { pair: ListPair }; result: Array<Impact> };
  change_page: { args: { pair: ListPair; query: ChangeQuery; start: number; count: number }; result: ChangePage };
  change_rules: { args: { remove: Array<ScopedRule>; set: Array<ScopedRule> }; result: Array<ScopedRule> };
  change_summary: { args: { pair: ListPair }; result: ChangeSummary };
  check_price_file: { args: { path: string }; result: PriceFileCheck };
  company: { args: Record<string, never>; result: Company };
  connections: { args: Record<string, never>; result: Array<Connection> };
  copy_rows: { args: { query: TableQuery; ranges: Array<[number, number]>; columns: Array<TableColumn> | null; decimal_comma: boolean }; result: string };
  correct_list: { args: { id: number; correction: ListCorrection }; result: ListChange };
  create_quote: { args: { list: number; draft: QuoteDraft }; result: QuoteView };
  customer_copy_plan: { args: { query: TableQuery; columns: Array<TableColumn> | null }; result: CustomerCopyPlan };
  customer_page: { args: { query: CustomerQuery; start: number; count: number; cursor: CustomerId | null }; result: CustomerPage };
  customer_summary: { args: { id: CustomerId }; result: CustomerSummary | null };
  diagnostics: { args: Record<string, never>; result: string };
  draft_quote_mail: { args: { id: number; locale: string | null; expired: boolean }; result: MailDraft };
  duplicate_quote: { args: { id: number }; result: QuoteView };
  earnings_page: { args: { span: ReportSpan; query: EarningsQuery; start: number; count: number }; result: Page<EarningsRow> };
  earnings_summary: { args: { span: ReportSpan }; result: EarningsSummary };
  edit_company: { args: { edit: Edit<Company> }; result: Company };
  edit_customer: { args: { edit: Edit<Customer> }; result: CustomerId };
  edit_policy: { args: { edit: Edit<Policy> }; result: Policy };
  edit_quote: { args: { id: number; edit: Edit<QuoteDraft> }; result: QuoteView };
  email_fault: { args: { text: string }; result: string | null };
  environment: { args: Record<string, never>; result: Environment };
  export_calendar: { args: { owner: string | null; path: string }; result: number };
  export_changes: { args: { pair: ListPair; path: string; decimal_comma: boolean; job: string }; result: Exported };
  export_customers: { args: { demo: boolean; path: string }; result: number };
  export_expired_quote: { args: { id: number; path: string; locale: string | null }; result: null };
  export_invoice_claim: { args: { check: number; out: string }; result: null };
  export_invoice_report: { args: { request: InvoiceRequest; out: string }; result: null };
  export_invoices: { args: { selection: SaleSelection; layout: AccountsLayout; path: string }; result: InvoicePreview };
  export_order: { args: { id: number; number: string; path: string }; result: Array<Note> };
  export_orders: { args: { customer: CustomerId; path: string }; result: null };
  export_price_file: { args: { request: PriceFileRequest; out: string | null }; result: PriceFileExport };
  export_quote: { args: { id: number; path: string; locale: string | null }; result: null };
  export_quotes: { args: { query: QuoteQuery; path: string; decimal_comma: boolean }; result: Exported };
  export_report: { args: { request: ReportExport; job: string }; result: Array<Note> };
  export_share: { args: { customers: Array<CustomerId> | null; path: string; job: string }; result: SharedFile };
  export_table: { args: { query: TableQuery; request: ExportRequest; job: string }; result: Exported };
  family_elsewhere: { args: { list: number; family: string }; result: Array<FamilyElsewhere> };
  fetch_price_list: { args: { request: PriceListFetch; job: string }; result: FetchedList };
  fetch_promotions: { args: { request: PromotionsFetch; job: string }; result: FetchedPromotions };
  file_exists: { args: { path: string }; result: boolean };
  fill_price_file: { args: { request: PriceFileRequest; path: string; out: string | null }; result: PriceFileFill };
  find_products: { args: { list: number; search: string; count: number }; result: Array<PriceRow> };
  find_quotes: { args: { query: QuoteQuery }; result: QuoteListing };
  find_renewals: { args: { filter: RenewalFilter }; result: Renewals };
  forecast: { args: { reach: Reach | null }; result: Look<ForecastReport> };
  forget_invoice: { args: { name: string }; result: number };
  get_customer: { args: { id: CustomerId; list: number | null }; result: CustomerDetail };
  get_quote: { args: { id: number }; result: QuoteView };
  has_customers_or_quotes: { args: Record<string, never>; result: boolean };
  has_quotes: { args: { won: boolean }; result: boolean };
  impact_page: { args: { pair: ListPair; start: number; count: number; reach: Reach | null }; result: Look<ImpactPage> };
  import_customers_file: { args: { path: string; choices: ImportChoices; mode: ImportMode | null; job: string }; result: ImportedCustomers };
  import_list: { args: { request: ImportRequest; job: string }; result: ImportedList };
  import_promotions: { args: { path: string }; result: number };
  import_request_of: { args: { list: number }; result: ImportRequest };
  import_share: { args: { path: string; answers: ShareAnswers; job: string }; result: SharePreview };
  invoice_report: { args: { request: InvoiceRequest; job: string }; result: InvoiceReport };
  invoice_rows: { args: { check: number; table: InvoiceTable; start: number; count: number }; result: InvoiceRows };
  keep_pricing: { args: { id: number }; result: KeptPricing };
  last_fetch: { args: Record<string, never>; result: LastFetch };
  last_sound_backup: { args: Record<string, never>; result: Backup | null };
  list_customers: { args: Record<string, never>; result: Array<CustomerSummary> };
  list_facets: { args: { list: number }; result: ListFacets };
  list_quotes: { args: { search: string }; result: Array<QuoteSummary> };
  listed_promotions: { args: { demo: boolean }; result: Array<ListedPromotion> };
  lists: { args: Record<string, never>; result: Array<ListSummary> };
  logo: { args: Record<string, never>; result: string | null };
  look_up_code: { args: { code: string }; result: CodeLookup };
  lose_quote: { args: { id: number; reason: string }; result: QuoteView };
  mark_all_sent: { args: { quotes: Array<number>; job: string }; result: ChangedQuotes };
  mark_sent: { args: { id: number }; result: QuoteView };
  mark_tasks: { args: { keys: Array<string>; done: boolean }; result: null };
  newer_list_than: { args: { list: number }; result: ListSummary | null };
  open_file: { args: { path: string; job: string }; result: OpenedFile };
  open_quote_mail: { args: { id: number; part: DraftPart }; result: null };
  order_history: { args: { customer: CustomerId }; result: OrderHistory };
  order_summary: { args: { id: number }; result: OrderSummary };
  other_suppliers: { args: { list: number }; result: Array<OtherSupplier> };
  outline_repricing: { args: { quotes: Array<number>; month: Month | null; job: string }; result: RepricingOutline };
  paste_quote_lines: { args: { id: number; text: string }; result: QuoteView };
  pasted_lines: { args: { text: string }; result: Array<DraftLine> };
  policy: { args: Record<string, never>; result: Policy };
  preferences: { args: Record<string, never>; result: { [key in string]: Preference } };
  preview_customers: { args: { path: string; choices: ImportChoices; mode: ImportMode | null }; result: CustomersPreview };
  preview_invoices: { args: { selection: SaleSelection }; result: InvoicePreview };
  preview_list: { args: { request: ImportRequest; job: string }; result: ListPreview };
  preview_order: { args: { id: number; connection: string | null }; result: QuoteView };
  preview_share: { args: { path: string; answers: ShareAnswers; job: string }; result: SharePreview };
  preview_win: { args: { id: number }; result: WinPreview };
  price_file_settings: { args: Record<string, never>; result: PriceFileSettings };
  price_history: { args: { list: number; offer: OfferKey }; result: PriceHistory };
  price_rise: { args: Record<string, never>; result: Percent };
  product_names: { args: { list: number; products: Array<ProductId> }; result: Array<string | null> };
  promotion_effect: { args: { list: number; terms: Promotion; country: Country | null }; result: PromotionEffect };
  proxy: { args: Record<string, never>; result: ProxySetting };
  quote_page: { args: { query: QuoteQuery; start: number; count: number }; result: QuotePage };
  quote_pages: { args: { id: number; locale: string | null }; result: QuotePages };
  quote_prefix: { args: Record<string, never>; result: string };
  quote_renewal: { args: { customer: CustomerId; list: number }; result: QuoteView };
  quote_renewal_way: { args: { list: number; way: ChosenWay }; result: QuoteView };
  quote_renewals: { args: { renewals: Array<RenewalKey>; list: number; job: string }; result: QuotedRenewals };
  read_promotion_email: { args: { text: string; list: number | null }; result: EmailTerms };
  regions: { args: Record<string, never>; result: Array<Region> };
  remove_connection: { args: { name: string }; result: RemovedConnection };
  remove_customer: { args: { id: CustomerId }; result: null };
  remove_list: { args: { id: number }; result: null };
  remove_logo: { args: Record<string, never>; result: string | null };
  remove_option: { args: { id: number }; result: QuoteView };
  remove_promotion: { args: { id: number }; result: null };
  remove_quote: { args: { id: number }; result: null };
  rename_list: { args: { id: number; name: string }; result: ListSummary };
  rename_option: { args: { id: number; name: string }; result: QuoteView };
  rename_supplier: { args: { id: SupplierId; name: string }; result: Supplier };
  renewal_page: { args: { filter: RenewalFilter; first: Array<RenewalKey>; start: number; count: number; reach: Reach | null }; result: Look<RenewalPage> };
  renewal_savings: { args: { list: number; days: number }; result: Array<RenewalSaving> };
  renewals: { args: { query: RenewalQuery }; result: Renewals };
  reopen_quote: { args: { id: number }; result: QuoteView };
  reopen_renewal: { args: { renewal: RenewalKey }; result: null };
  reprice_quote: { args: { id: number; list: number | null }; result: QuoteView };
  reprice_quotes: { args: { seen: Array<SeenRepricing>; month: Month | null; job: string }; result: ChangedQuotes };
  repricing_difference: { args: { table: string; quotes: Array<number> }; result: Array<Paid> };
  repricing_page: { args: { table: string; start: number; count: number }; result: Page<Repriced> };
  restore_backup: { args: { path: string }; result: Restored };
  restore_connection: { args: { name: string }; result: Connection };
  restore_customer: { args: { id: CustomerId }; result: null };
  restore_list: { args: { id: number }; result: ListSummary };
  restore_logo: { args: { url: string }; result: null };
  restore_option: { args: { id: number }; result: QuoteView };
  restore_pricing: { args: { id: number; kept: KeptPricing; edit: Edit<QuoteDraft> }; result: QuoteView };
  restore_promotion: { args: { id: number }; result: null };
  restore_quote: { args: { id: number }; result: QuoteView };
  restore_win: { args: { id: number; sale: string | null }; result: QuoteView };
  retention_page: { args: { span: ReportSpan; start: number; count: number }; result: Page<DecidedRenewal> };
  retention_summary: { args: { span: ReportSpan }; result: RetentionSummary };
  review_page: { args: { quotes: Array<number>; start: number; count: number }; result: ReviewPage };
  revise_quote: { args: { id: number }; result: QuoteView };
  risk_page: { args: { list: number | null; start: number; count: number; reach: Reach | null }; result: Look<RiskPage> };
  row_detail: { args: { query: TableQuery; row: number }; result: RowDetail };
  rule_overview: { args: { list: number | null }; result: RuleOverview };
  rule_page: { args: { list: number | null; search: string; start: number; count: number }; result: RulePage };
  save_connection: { args: { draft: ConnectionDraft }; result: Connection };
  save_customer: { args: { customer: Customer }; result: CustomerId };
  save_promotion: { args: { id: number | null; terms: Promotion }; result: number };
  save_quote: { args: { id: number; draft: QuoteDraft }; result: QuoteView };
  save_quote_files: { args: { request: FileRequest; job: string }; result: SavedFiles };
  search_products: { args: { list: number; text: string; customer: CustomerId | null }; result: Array<ProductMatch> };
  service_presets: { args: Record<string, never>; result: Array<ServicePreset> };
  services: { args: Record<string, never>; result: Array<OwnService> };
  set_accounts_settings: { args: { accounts: AccountsSettings }; result: AccountsSettings };
  set_company: { args: { company: Company }; result: null };
  set_default_rule: { args: { rule: Rule | null }; result: Policy };
  set_favourites: { args: { products: Array<ProductId>; favourite: boolean }; result: null };
  set_follow_up: { args: { id: number; follow_up: FollowUp }; result: QuoteView };
  set_logo: { args: { path: string }; result: null };
  set_pass_on: { args: { pass_on: PassOn }; result: Policy };
  set_policy: { args: { policy: Policy }; result: Policy };
  set_preference: { args: { key: string; value: Preference }; result: null };
  set_price_file_settings: { args: { settings: PriceFileSettings }; result: null };
  set_price_rise: { args: { rise: Percent }; result: Percent };
  set_proxy: { args: { draft: ProxyDraft }; result: ProxySetting };
  set_quote_note: { args: { id: number; note: string }; result: QuoteView };
  set_quote_prefix: { args: { prefix: string }; result: string };
  set_services: { args: { services: Array<OwnService> }; result: Array<OwnService> };
  set_supplier_uplift: { args: { id: SupplierId; uplift: Percent | null }; result: Supplier };
  set_uncounted_products: { args: { products: Array<UncountedProduct> | null }; result: Array<UncountedProduct> };
  settle_renewal: { args: { renewal: RenewalKey; outcome: RenewalOutcome }; result: null };
  start_afresh: { args: Record<string, never>; result: Restored };
  start_demo: { args: Record<string, never>; result: ListSummary };
  suppliers: { args: Record<string, never>; result: Array<Supplier> };
  suppliers_to_choose: { args: { customer: CustomerId | null }; result: Array<Supplier> };
  sync_customer: { args: { id: CustomerId }; result: CustomerSync };
  sync_customers: { args: { connection: string; job: string }; result: CustomerSync };
  table_page: { args: { query: TableQuery; start: number; count: number; cursor: number | null }; result: TablePage };
  take_back_sale: { args: { quote: number }; result: string | null };
  take_back_sending: { args: { id: number; revision: number }; result: QuoteView };
  take_back_win: { args: { id: number }; result: QuoteView };
  take_way: { args: { id: number; way: ChosenWay }; result: QuoteView };
  test_connection: { args: { draft: ConnectionDraft }; result: string };
  todays_tasks: { args: { owner: string | null; reach: Reach | null }; result: Look<TodaysTasks> };
  uncounted_products: { args: Record<string, never>; result: Array<UncountedProduct> };
  undo_batch: { args: { batch: BatchId }; result: UndoneBatch };
  undo_customer_import: { args: { id: number | null }; result: UndoneImport };
  undo_list_change: { args: { change: number }; result: UndoneChange };
  unreadable_customers: { args: Record<string, never>; result: Array<UnreadableCustomer> };
  unreadable_records: { args: { kind: RecordKind | null }; result: Array<UnreadableRecord> };
  upgrade_paths: { args: { customer: CustomerId; product: ProductId }; result: UpgradeChoices };
  usual_pair: { args: { list: number }; result: ListPair | null };
  view_invoice: { args: { request: InvoiceRequest; options: InvoiceOptions; job: string }; result: InvoiceView };
  win_or_ask: { args: { id: number }; result: QuoteView };
  win_quote: { args: { id: number }; result: QuoteView };
};
