### Translated from en.ftl by a language model.

## The head of a quote

quote = Offerta
renewal = Rinnovo
prepared-for = Destinatario
seller = Fornitore
addressee = { $name }
attention = Alla c.a. di { $name }
seller-tax-id = Partita IVA { $id }
customer-tax-id = Partita IVA { $id }
date = Data
valid-until = Valida fino al
revision = Revisione
customer-number = Codice cliente
currency = Valuta
page = Pagina { $page } di { $pages }
demo = Demo: prezzi fittizi. Questa non è un’offerta.
terms = Condizioni

## Lines

product = Prodotto
offer-id = Codice articolo
period = Periodo
first-day = Dal
last-day = Al
quantity = Quantità
unit-price = Prezzo unitario
amount = Importo
promotion = Promozione
saving = Risparmio
days = { $count ->
    [one] { $number } giorno
   *[other] { $number } giorni
  }
licences = { $count ->
    [one] { $number } licenza
   *[other] { $number } licenze
  }
once = Una tantum
yearly = Annuale
credit = Accredito: { $product }
line-saving = Include { $amount } di sconto con { $code }

## Sums

percent = { $number }%
subtotal = Subtotale
discount = Sconto
net = Imponibile
tax = IVA
total = Totale
total-with-tax = Totale
total-before-tax = Totale IVA esclusa
reverse-charge = Inversione contabile: l’IVA è dovuta dal destinatario.
no-tax = Operazione senza addebito di IVA.
you-save = Con le promozioni il risparmio è di { $amount }.
next-year = Anno successivo
next-year-sentence = Ai prezzi attuali, il rinnovo per l’anno successivo ammonta a { $amount }, IVA esclusa.
payable-in = Da pagare in { $currency }

## Options

options = Le opzioni a confronto
option = Opzione { $number }
named-option = { $option }: { $name }
includes = Contenuto
more-lines = { $count ->
    [one] e { $number } altra voce
   *[other] e altre { $number } voci
  }
commitment-row = Impegno
commitment-short = Tre anni, almeno { $licences }
first-year = Primo anno
first-term = Primo periodo
three-years = Tre anni
price-rise = Aumento annuo ipotizzato
options-note = Tutti gli importi si intendono IVA esclusa. I tre anni comprendono questo ordine e i due rinnovi successivi a parità di quantità. Gli anni successivi sono stime, salvo che un impegno ne blocchi i prezzi.

## Upgrades, early renewals and commitments

upgrade = Questo upgrade trasferisce { $licences } al nuovo prodotto. La parte non utilizzata del precedente viene accreditata e la data di rinnovo resta invariata.
early-renewal = Si tratta di un rinnovo anticipato: viene ordinato e fatturato in data { $date }, ai prezzi di quel giorno.
commitment = Impegno triennale
commitment-promise = Il cliente si impegna a mantenere almeno { $licences } dal { $first } al { $last }.
commitment-locks = { $promise } In cambio, questi prezzi restano bloccati fino ad allora.
price-a-year = Prezzo annuo
commitment-acceptance = I prezzi si intendono per licenza, IVA e promozioni escluse. L’impegno va accettato in Adobe Admin Console prima dell’ordine.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } mese
   *[other] { $number } mesi
  }
mark-family = Famiglia: { $name }
mark-code = Codice { $code }
mark-withdrawn = Ritirato
mark-variant = Variante { $number }
mark-between = Dal { $first } al { $last }
mark-from = Dal { $date }
mark-until = Fino al { $date }

## The message and the e-mail

greeting = Gentile Cliente,
greeting-by-name = Gentile { $name },
message = grazie per l’interesse dimostrato. Siamo lieti di presentare la nostra offerta.
mail-attached = L’offerta è allegata in PDF ed è valida fino al { $date }.
mail-closing = Cordiali saluti,

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = licenze
all-services = servizi

## The price list

price-list = Listino prezzi
price-list-demo = Listino prezzi (demo: prezzi fittizi)
prices = Prezzi
list = Listino di
month = { $month } { $year }
customer = Cliente
code = Codice
family = Famiglia
level = Livello
segment = Segmento
volume-code = Codice volume
first-order-date = Ordinabile dal
last-order-date = Ordinabile fino al
change = Modifica
change-date = Data della modifica
street-price = Prezzo consigliato
customer-price = Prezzo riservato
promo-code = Codice promozionale
promo-price = Prezzo in promozione
