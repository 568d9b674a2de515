// Generated from the Rust types by scripts/bindings. Do not edit.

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
message: string, file: string | null, 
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
summary: string, phase: Phase, 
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
export type BackupReason = "daily" | "manual" | "before-upgrade" | "before-restore";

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
refusal: string | null, };

/**
 * A stored customer's number.
 */
export type CustomerId = number;

/**
 * What could be read without doubt.
 */
export type EmailTerms = { code: string | null, percent: Percent | null, amount_off: Money | null, 
/**
 * The currency of `amount_off`, unless its sign stands for several.
 */
currency: Currency | null, start: string | null, end: string | null, products: Array<ProductId>, };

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
locale: string, today: string, version: string, data_dir: string, };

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
 * A list that has been fetched and stored.
 */
export type FetchedList = { list: ListSummary, notes: Array<Note>, };

/**
 * Promotions that have been fetched and stored.
 */
export type FetchedPromotions = { promotions: Array<Promotion>, notes: Array<Note>, };

/**
 * A fixed discount or price, for one currency and country.
 */
export type FixedValue = { country: Country, currency: Currency, amount: Money, };

/**
 * The choices that the window last fetched with.
 */
export type LastFetch = { prices: PriceListFetch | null, promotions: PromotionsFetch | null, };

/**
 * A volume level: characters 11 and 12 of an offer id. Any two letters or digits, as Adobe adds levels.
 */
export type Level = string;

/**
 * What a list can be filtered by, and the columns that it fills.
 */
export type ListFacets = { levels: Array<Facet>, segments: Array<Facet>, families: Array<Facet>, 
/**
 * The headings of the list's further columns.
 */
attributes: Array<string>, has_street: boolean, };

/**
 * How a list came in.
 */
export type ListSource = "file" | "fetch" | "demo";

/**
 * A stored list, without its offers.
 */
export type ListSummary = { id: number, name: string, source: ListSource, 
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
 * An exact amount. It prints with the places it was given; [`Currency::round`](crate::Currency::round) sets them.
 */
export type Money = string;

/**
 * The month that a price list is for. Written 2026-12; Adobe's 202612 is read too.
 */
export type Month = string;

/**
 * Something the user should know about a figure.
 */
export type Note = { 
/**
 * A stable name for programs, such as `promo-expired`.
 */
code: string, message: string, severity: Severity, };

/**
 * What happened to an offer, according to its list.
 */
export type OfferChange = "add" | "change" | "delete";

/**
 * An offer id, such as 65304578CA02A12. One of another shape is kept as written, and has no level.
 */
export type OfferId = string;

/**
 * Whose prices a list holds.
 */
export type Origin = "adobe" | "distributor";

/**
 * What a promotion does to the list price.
 */
export type Outcome = { "kind": "percentage", percent: Percent, } | { "kind": "fixed-discount", values: Array<FixedValue>, } | { "kind": "fixed-price", values: Array<FixedValue>, } | { "kind": "unsupported", name: string, };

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
 * The two forms of Adobe's price list call.
 */
export type PriceApi = "v3" | "v1";

/**
 * Narrows a price list to the offers that match every filter given. A blank one is no filter.
 */
export type PriceFilters = { offer_id: string | null, product_family: string | null, 
/**
 * For v1 only.
 */
sku: string | null, first_order_date: string | null, last_order_date: string | null, discount_code: string | null, };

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
 * One row of the price table. An unknown figure is `null`, and a note says why.
 */
export type PriceRow = { 
/**
 * The row's place in its list: its identity through searching and sorting.
 */
row: number, offer_id: OfferId, product_id: ProductId, product: string, family: string, level: Level | null, 
/**
 * The level as a band of quantities: "10–49".
 */
level_label: string | null, 
/**
 * The least quantity of a high-growth offer.
 */
minimum_quantity: number | null, segment: Segment | null, discount_code: string | null, first_order_date: string | null, last_order_date: string | null, change: OfferChange | null, change_date: string | null, street: Money | null, cost: Money | null, customer: Money | null, markup: Percent | null, margin: Percent | null, promo: PromoFigures | null, 
/**
 * Why the code does not apply, in a few words.
 */
refusal: string | null, notes: Array<Note>, favourite: boolean, 
/**
 * The values of the list's further columns, in their order.
 */
attributes: Array<string>, };

/**
 * A product at any level: the first ten characters of Adobe's offer id, or all of any other id.
 */
export type ProductId = string;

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
export type PromotionCategory = "standard" | "intro" | "deal-registration";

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
 * What one unit of a currency costs in another. Always above 0.
 */
export type Rate = string;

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
 * Where a connection's secrets are.
 */
export type SecretsPlace = "keychain" | "session" | "missing";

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
 * Whether a note only informs, or points at money that could be lost.
 */
export type Severity = "info" | "warning";

/**
 * One line in the working of a price.
 */
export type Step = { label: string, 
/**
 * How the amount comes about; may be empty.
 */
detail: string, 
/**
 * The amount after this step.
 */
amount: Money | null, currency: Currency, 
/**
 * Whether the amount is a result (cost, customer price) and not on the way to one.
 */
result: boolean, };

/**
 * A column of the price table.
 */
export type TableColumn = "offer_id" | "product" | "family" | "level" | "segment" | "discount_code" | "first_order_date" | "last_order_date" | "change" | "change_date" | "street" | "cost" | "customer" | "markup" | "margin" | "promo_code" | "promo_cost" | "promo_customer" | "promo_markup" | "promo_margin" | "notes" | { "attribute": string };

/**
 * Conditions that a row must all meet. An empty list is no condition.
 */
export type TableFilter = { levels: Array<Level>, segments: Array<Segment>, families: Array<string>, favourites: boolean, 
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
code_summary: string | null, 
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
 * Words that must all stand in a row's id, product, family or discount code.
 */
search: string, filter: TableFilter, 
/**
 * Nothing keeps the list's order.
 */
sort: TableSort | null, };

/**
 * A code that matches no promotion.
 */
export type UnknownCode = { message: string, suggestions: Array<string>, };

export type Commands = {
  available_promotions: { args: { query: TableQuery }; result: Array<AvailablePromotion> };
  back_up: { args: { path: string | null }; result: string };
  backups: { args: Record<string, never>; result: Array<Backup> };
  cancel_job: { args: { job: string }; result: null };
  connections: { args: Record<string, never>; result: Array<Connection> };
  copy_rows: { args: { query: TableQuery; ranges: Array<[number, number]>; columns: Array<TableColumn> | null; decimal_comma: boolean }; result: string };
  customer_copy_plan: { args: { query: TableQuery; columns: Array<TableColumn> | null }; result: CustomerCopyPlan };
  diagnostics: { args: Record<string, never>; result: string };
  environment: { args: Record<string, never>; result: Environment };
  export_table: { args: { query: TableQuery; request: ExportRequest; job: string }; result: Exported };
  fetch_price_list: { args: { request: PriceListFetch; job: string }; result: FetchedList };
  fetch_promotions: { args: { request: PromotionsFetch; job: string }; result: FetchedPromotions };
  find_products: { args: { list: number; search: string; count: number }; result: Array<PriceRow> };
  import_promotions: { args: { path: string }; result: number };
  last_fetch: { args: Record<string, never>; result: LastFetch };
  list_facets: { args: { list: number }; result: ListFacets };
  listed_promotions: { args: { demo: boolean }; result: Array<ListedPromotion> };
  lists: { args: Record<string, never>; result: Array<ListSummary> };
  look_up_code: { args: { code: string }; result: CodeLookup };
  policy: { args: Record<string, never>; result: Policy };
  preferences: { args: Record<string, never>; result: { [key in string]: Preference } };
  product_names: { args: { list: number; products: Array<ProductId> }; result: Array<string | null> };
  promotion_effect: { args: { list: number; terms: Promotion; country: Country | null }; result: PromotionEffect };
  read_promotion_email: { args: { text: string; list: number | null }; result: EmailTerms };
  regions: { args: Record<string, never>; result: Array<Region> };
  remove_connection: { args: { name: string }; result: RemovedConnection };
  remove_list: { args: { id: number }; result: null };
  remove_promotion: { args: { id: number }; result: null };
  rename_list: { args: { id: number; name: string }; result: ListSummary };
  restore_backup: { args: { path: string }; result: Restored };
  restore_connection: { args: { name: string }; result: Connection };
  restore_list: { args: { id: number }; result: ListSummary };
  restore_promotion: { args: { id: number }; result: null };
  row_detail: { args: { query: TableQuery; row: number }; result: RowDetail };
  save_connection: { args: { draft: ConnectionDraft }; result: Connection };
  save_promotion: { args: { id: number | null; terms: Promotion }; result: number };
  service_presets: { args: Record<string, never>; result: Array<ServicePreset> };
  set_default_rule: { args: { rule: Rule | null }; result: Policy };
  set_favourites: { args: { products: Array<ProductId>; favourite: boolean }; result: null };
  set_pass_on: { args: { pass_on: PassOn }; result: Policy };
  set_policy: { args: { policy: Policy }; result: Policy };
  set_preference: { args: { key: string; value: Preference }; result: null };
  start_afresh: { args: Record<string, never>; result: Restored };
  start_demo: { args: Record<string, never>; result: ListSummary };
  table_offers: { args: { query: TableQuery; ranges: Array<[number, number]> }; result: Array<OfferId> };
  table_page: { args: { query: TableQuery; start: number; count: number; cursor: number | null }; result: TablePage };
  test_connection: { args: { draft: ConnectionDraft }; result: string };
};
