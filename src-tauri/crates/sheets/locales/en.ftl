### The words of the documents for customers. Every message may use `$country`: the customer's, or for a tax
### or a tax ID the one that it belongs to.

## The head of a quote

quote = Quote
renewal = Renewal
prepared-for = Prepared for
seller = From
addressee = { $name }
attention = Attn: { $name }
seller-tax-id = Tax ID { $id }
customer-tax-id = VAT ID { $id }
date = Date
valid-until = Valid until
revision = Revision
customer-number = Customer no.
currency = Currency
page = Page { $page } of { $pages }
demo = Demo: made-up prices. This is not an offer.
terms = Terms

## Lines

product = Product
offer-id = Offer ID
period = Period
first-day = From
last-day = To
quantity = Quantity
unit-price = Unit price
amount = Amount
promotion = Promotion
saving = Saving
days = { $count ->
    [one] { $number } day
   *[other] { $number } days
  }
licences = { $count ->
    [one] { $number } licence
   *[other] { $number } licences
  }
once = One-off
yearly = Yearly
credit = Credit: { $product }
line-saving = Includes a discount of { $amount } with code { $code }

## Sums

percent = { $number }%
subtotal = Subtotal
discount = Discount
net = Before tax
tax = Tax
total = Total
total-with-tax = Total
total-before-tax = Total before tax
reverse-charge = Reverse charge: the recipient accounts for the VAT.
no-tax = No tax is charged.
you-save = You save { $amount } with promotions.
next-year = Next year
next-year-sentence = At today’s prices, next year’s renewal comes to { $amount } before tax.
payable-in = Payable in { $currency }

## Options

options = Your options
option = Option { $number }
named-option = { $option }: { $name }
includes = Includes
more-lines = and { $number } more
commitment-row = Commitment
commitment-short = Three years, at least { $licences }
first-year = First year
first-term = First term
three-years = Three years
price-rise = Assumed annual price increase
options-note = All amounts are before tax. Three years means this order and the next two renewals of the same quantities. Later years are estimates, unless a commitment locks their prices.

## Upgrades, early renewals and commitments

upgrade = This upgrade moves { $licences } to the new product. The unused part of the old one is credited, and your anniversary stays the same.
early-renewal = This is an early renewal: it is ordered and invoiced on { $date }, at that day’s prices.
commitment = Three-year commitment
commitment-promise = You commit to keeping at least { $licences } from { $first } to { $last }.
commitment-locks = { $promise } In return, these prices are locked until then.
price-a-year = Price per year
commitment-acceptance = Prices are for one licence, before tax and any promotion. The commitment has to be accepted in the Adobe Admin Console before the order is placed.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } month
   *[other] { $number } months
  }
mark-family = Family: { $name }
mark-code = Code { $code }
mark-withdrawn = Withdrawn
mark-variant = Variant { $number }
mark-between = { $first } to { $last }
mark-from = From { $date }
mark-until = Until { $date }

## The message and the e-mail

greeting = Dear Sir or Madam,
greeting-by-name = Dear { $name },
message = Thank you for your interest. We are pleased to send you our quote.
mail-attached = The quote is attached as a PDF. It is valid until { $date }.
mail-closing = Kind regards,

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = licences
all-services = services

## The price list

price-list = Price list
price-list-demo = Price list (Demo: made-up prices)
prices = Prices
list = List
month = { $month } { $year }
customer = Customer
code = Code
family = Family
level = Level
segment = Segment
volume-code = High-volume code
first-order-date = First order date
last-order-date = Last order date
change = Change
change-date = Change date
street-price = Street
customer-price = Customer price
promo-code = Promo code
promo-price = Promo customer price
