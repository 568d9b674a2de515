### Translated from en.ftl by a language model.

## The head of a quote

quote = Devis
renewal = Renouvellement
prepared-for = Destinataire
seller = Émetteur
addressee = { $name }
attention = À l’attention de { $name }
seller-tax-id = N° de TVA { $id }
customer-tax-id = N° de TVA { $id }
date = Date
valid-until = Valable jusqu’au
revision = Version
customer-number = N° client
currency = Devise
page = Page { $page } sur { $pages }
demo = Démo : prix fictifs. Ceci n’est pas une offre.
terms = Conditions

## Lines

product = Désignation
offer-id = Référence
period = Période
first-day = Du
last-day = Au
quantity = Quantité
unit-price = Prix unitaire
amount = Montant
promotion = Promotion
saving = Économie
days = { $count ->
    [one] { $number } jour
   *[other] { $number } jours
  }
licences = { $count ->
    [one] { $number } licence
   *[other] { $number } licences
  }
once = Paiement unique
yearly = Annuel
credit = Avoir : { $product }
line-saving = Réduction de { $amount } incluse avec { $code }

## Sums

percent = { $number } %
subtotal = Sous-total
discount = Remise
net = Total HT
tax = { $country ->
    [CA] Taxes
   *[other] TVA
  }
total = Total
total-with-tax = Total TTC
total-before-tax = Total HT
reverse-charge = Autoliquidation : la TVA est due par le preneur.
no-tax = Aucune TVA n’est facturée.
you-save = Vous économisez { $amount } grâce aux promotions.
next-year = Année suivante
next-year-sentence = Aux tarifs actuels, le renouvellement de l’année suivante s’élève à { $amount } HT.
payable-in = Payable en { $currency }

## Options

options = Vos options en un coup d’œil
option = Option { $number }
named-option = { $option } : { $name }
includes = Contenu
more-lines = { $count ->
    [one] et { $number } autre ligne
   *[other] et { $number } autres lignes
  }
commitment-row = Engagement
commitment-short = Trois ans, au moins { $licences }
first-year = Première année
first-term = Première période
three-years = Trois ans
price-rise = Hausse annuelle estimée
options-note = Tous les montants sont hors taxes. Les trois ans comprennent cette commande et les deux prochains renouvellements à quantités égales. Les années suivantes sont estimées, sauf si un engagement en bloque les prix.

## Upgrades, early renewals and commitments

upgrade = Cette mise à niveau transfère { $licences } vers le nouveau produit. La période non utilisée de l’ancien vous est créditée et votre date anniversaire reste inchangée.
early-renewal = Renouvellement anticipé : la commande et la facturation interviendront le { $date }, aux tarifs alors en vigueur.
commitment = Engagement de trois ans
commitment-promise = Vous vous engagez à conserver au moins { $licences } du { $first } au { $last }.
commitment-locks = { $promise } En contrepartie, ces prix sont bloqués jusqu’à cette date.
price-a-year = Prix annuel
commitment-acceptance = Les prix s’entendent par licence, hors taxes et hors promotion. L’engagement doit être accepté dans l’Adobe Admin Console avant la commande.

## What tells an offer from others of its name

mark-months = { $number } mois
mark-family = Famille : { $name }
mark-code = Code { $code }
mark-withdrawn = Retiré
mark-variant = Variante { $number }
mark-between = Du { $first } au { $last }
mark-from = À partir du { $date }
mark-until = Jusqu’au { $date }

## The message and the e-mail

greeting = Madame, Monsieur,
greeting-by-name = Bonjour { $name },
message = Nous vous remercions de votre intérêt et avons le plaisir de vous adresser notre devis.
mail-attached = Vous trouverez le devis en pièce jointe au format PDF. Il est valable jusqu’au { $date }.
mail-closing = Cordialement,

## Invoice lines

discount-on = { $discount } : { $subject }
all-licences = licences
all-services = services

## The price list

price-list = Liste de prix
price-list-demo = Liste de prix (démo : prix fictifs)
prices = Prix
list = Tarif
month = { $month } { $year }
customer = Client
code = Code
family = Famille
level = Niveau
segment = Segment
volume-code = Code de volume
first-order-date = Disponible à partir du
last-order-date = Disponible jusqu’au
change = Modification
change-date = Date de modification
street-price = Prix public
customer-price = Votre prix
promo-code = Code promo
promo-price = Votre prix promo
