### Translated from en.ftl by a language model.

## The head of a quote

quote = Offerte
renewal = Verlenging
prepared-for = Offerte voor
seller = Van
addressee = { $name }
attention = T.a.v. { $name }
seller-tax-id = Btw-nummer { $id }
customer-tax-id = Btw-nummer { $id }
date = Datum
valid-until = Geldig tot en met
revision = Versie
customer-number = Klantnummer
currency = Valuta
page = Pagina { $page } van { $pages }
demo = Demo: fictieve prijzen. Dit is geen aanbod.
terms = Voorwaarden

## Lines

product = Product
offer-id = Artikelnummer
period = Periode
first-day = Van
last-day = Tot en met
quantity = Aantal
unit-price = Stukprijs
amount = Bedrag
promotion = Actie
saving = Besparing
days = { $count ->
    [one] { $number } dag
   *[other] { $number } dagen
  }
licences = { $count ->
    [one] { $number } licentie
   *[other] { $number } licenties
  }
once = Eenmalig
yearly = Jaarlijks
credit = Creditering: { $product }
line-saving = Inclusief { $amount } korting met { $code }

## Sums

percent = { $number }%
subtotal = Subtotaal
discount = Korting
net = Totaal excl. btw
tax = Btw
total = Totaal
total-with-tax = Totaal incl. btw
total-before-tax = Totaal excl. btw
reverse-charge = Btw verlegd: de afnemer draagt de btw af.
no-tax = Er wordt geen btw in rekening gebracht.
you-save = Met acties bespaart u { $amount }.
next-year = Volgend jaar
next-year-sentence = Volgend jaar kost een volledige looptijd { $amount } tegen de huidige prijzen, excl. btw.
payable-in = Te betalen in { $currency }

## Options

options = Uw opties op een rij
option = Optie { $number }
named-option = { $option }: { $name }
includes = Inhoud
more-lines = en nog { $number }
commitment-row = Contractduur
commitment-short = Drie jaar, minimaal { $licences }
first-year = Eerste jaar
first-term = Eerste periode
three-years = Drie jaar
price-rise = Verwachte prijsstijging per jaar
options-note = Alle bedragen zijn excl. btw. Drie jaar omvat deze bestelling en de volgende twee verlengingen bij gelijke aantallen. Latere jaren zijn schattingen, tenzij een overeenkomst de prijzen vastlegt.

## Upgrades, early renewals and commitments

upgrade = Deze upgrade zet { $licences } om naar het nieuwe product. Het ongebruikte deel van het oude wordt gecrediteerd en uw verlengingsdatum blijft gelijk.
early-renewal = Dit is een vervroegde verlenging: deze wordt op { $date } besteld en gefactureerd, tegen de prijzen van die dag.
commitment = Driejarige overeenkomst
commitment-promise = U verplicht zich om van { $first } tot en met { $last } minimaal { $licences } af te nemen.
commitment-locks = { $promise } In ruil daarvoor staan deze prijzen tot die datum vast.
price-a-year = Prijs per jaar
commitment-acceptance = De prijzen gelden per licentie, excl. btw en acties. De overeenkomst moet vóór de bestelling in de Adobe Admin Console worden geaccepteerd.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } maand
   *[other] { $number } maanden
  }
mark-family = Familie: { $name }
mark-code = Code { $code }
mark-withdrawn = Vervallen
mark-variant = Variant { $number }
mark-between = { $first } t/m { $last }
mark-from = Vanaf { $date }
mark-until = T/m { $date }

## The message and the e-mail

greeting = Geachte heer/mevrouw,
greeting-by-name = Beste { $name },
message = Hartelijk dank voor uw interesse. Graag sturen wij u onze offerte.
mail-attached = U vindt de offerte als pdf in de bijlage. Deze is geldig tot en met { $date }.
mail-closing = Met vriendelijke groet,

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = licenties
all-services = diensten

## The price list

price-list = Prijslijst
price-list-demo = Prijslijst (demo: fictieve prijzen)
prices = Prijzen
list = Prijzen van
month = { $month } { $year }
customer = Klant
code = Actiecode
family = Familie
level = Staffel
segment = Segment
volume-code = Volumecode
first-order-date = Te bestellen vanaf
last-order-date = Te bestellen t/m
change = Wijziging
change-date = Wijzigingsdatum
street-price = Adviesprijs
customer-price = Uw prijs
promo-code = Actiecode
promo-price = Uw actieprijs
