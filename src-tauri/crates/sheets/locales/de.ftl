### Translated from en.ftl by a language model.

## The head of a quote

quote = Angebot
renewal = Verlängerung
prepared-for = Angebot für
seller = Anbieter
addressee = { $name }
attention = { $name }
seller-tax-id = { $country ->
    [AT] UID-Nr. { $id }
    [CH] MWST-Nr. { $id }
    [LI] MWST-Nr. { $id }
   *[other] USt-IdNr. { $id }
  }
customer-tax-id = { $country ->
    [AT] UID-Nr. { $id }
    [CH] MWST-Nr. { $id }
    [LI] MWST-Nr. { $id }
   *[other] USt-IdNr. { $id }
  }
date = Datum
valid-until = Gültig bis
revision = Version
customer-number = Kundennummer
currency = Währung
page = Seite { $page } von { $pages }
demo = Demo: erfundene Preise. Dies ist kein Angebot.
terms = Bedingungen

## Lines

product = Produkt
offer-id = Artikelnummer
period = Zeitraum
first-day = Von
last-day = Bis
quantity = Menge
unit-price = Einzelpreis
amount = Betrag
promotion = Aktion
saving = Ersparnis
days = { $count ->
    [one] { $number } Tag
   *[other] { $number } Tage
  }
licences = { $count ->
    [one] { $number } Lizenz
   *[other] { $number } Lizenzen
  }
once = Einmalig
yearly = Jährlich
credit = Gutschrift: { $product }
line-saving = Enthält { $amount } Nachlass mit { $code }

## Sums

percent = { $number } %
subtotal = Zwischensumme
discount = Rabatt
net = Nettobetrag
tax = { $country ->
    [CH] MWST
    [LI] MWST
   *[other] USt.
  }
total = Gesamtbetrag
total-with-tax = Gesamtbetrag
total-before-tax = Gesamtbetrag netto
reverse-charge = Steuerschuldnerschaft des Leistungsempfängers (Reverse Charge).
no-tax = { $country ->
    [CH] Es wird keine Mehrwertsteuer berechnet.
    [LI] Es wird keine Mehrwertsteuer berechnet.
   *[other] Es wird keine Umsatzsteuer berechnet.
  }
you-save = Durch Aktionsrabatte sparen Sie { $amount }.
next-year = Folgejahr
next-year-sentence = Die Verlängerung im Folgejahr kostet zu heutigen Preisen { $amount } netto.
payable-in = Zahlbar in { $currency }

## Options

options = Ihre Optionen im Überblick
option = Option { $number }
named-option = { $option }: { $name }
includes = Umfang
more-lines = { $count ->
    [one] und { $number } weitere Position
   *[other] und { $number } weitere Positionen
  }
commitment-row = Vertragsbindung
commitment-short = Drei Jahre, mindestens { $licences }
first-year = Erstes Jahr
first-term = Erste Laufzeit
three-years = Drei Jahre
price-rise = Angenommene Preiserhöhung pro Jahr
options-note = Alle Beträge sind netto. Die Dreijahressumme umfasst diese Bestellung und die nächsten zwei Verlängerungen bei gleichen Mengen. Die Folgejahre sind geschätzt, sofern keine Dreijahresvereinbarung die Preise festschreibt.

## Upgrades, early renewals and commitments

upgrade = Dieses Upgrade stellt { $licences } auf das neue Produkt um. Die Restlaufzeit des bisherigen Produkts wird gutgeschrieben, Ihr Verlängerungsdatum bleibt gleich.
early-renewal = Vorzeitige Verlängerung: Bestellung und Abrechnung erfolgen am { $date } zu den dann gültigen Preisen.
commitment = Dreijahresvereinbarung (3YC)
commitment-promise = Sie verpflichten sich, vom { $first } bis zum { $last } einen Bestand von mindestens { $licences } beizubehalten.
commitment-locks = { $promise } Im Gegenzug sind diese Preise bis dahin festgeschrieben.
price-a-year = Preis pro Jahr
commitment-acceptance = Die Preise gelten je Lizenz, netto und ohne Aktionen. Die Vereinbarung muss vor der Bestellung in der Adobe Admin Console angenommen werden.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } Monat
   *[other] { $number } Monate
  }
mark-family = Familie: { $name }
mark-code = Code { $code }
mark-withdrawn = Abgekündigt
mark-variant = Variante { $number }
mark-between = { $first } bis { $last }
mark-from = Ab { $date }
mark-until = Bis { $date }

## The message and the e-mail

greeting = { $country ->
    [CH] Sehr geehrte Damen und Herren
    [LI] Sehr geehrte Damen und Herren
   *[other] Sehr geehrte Damen und Herren,
  }
greeting-by-name = { $country ->
    [CH] Guten Tag { $name }
    [LI] Guten Tag { $name }
   *[other] Guten Tag { $name },
  }
message = { $country ->
    [CH] Vielen Dank für Ihr Interesse. Gerne unterbreiten wir Ihnen unser Angebot.
    [LI] Vielen Dank für Ihr Interesse. Gerne unterbreiten wir Ihnen unser Angebot.
   *[other] vielen Dank für Ihr Interesse. Gerne unterbreiten wir Ihnen unser Angebot.
  }
mail-attached = Sie finden das Angebot als PDF im Anhang. Es ist bis zum { $date } gültig.
mail-closing = { $country ->
    [CH] Freundliche Grüsse
    [LI] Freundliche Grüsse
   *[other] Mit freundlichen Grüßen
  }

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = Lizenzen
all-services = Dienstleistungen

## The price list

price-list = Preisliste
price-list-demo = Preisliste (Demo: erfundene Preise)
prices = Preise
list = Stand
month = { $month } { $year }
customer = Kunde
code = Aktionscode
family = Familie
level = Staffel
segment = Segment
volume-code = Volumencode
first-order-date = Bestellbar ab
last-order-date = Bestellbar bis
change = Änderung
change-date = Änderungsdatum
street-price = UVP
customer-price = Ihr Preis
promo-code = Aktionscode
promo-price = Ihr Aktionspreis
