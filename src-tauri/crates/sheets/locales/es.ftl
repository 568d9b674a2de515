### Translated from en.ftl by a language model.

## The head of a quote

quote = Presupuesto
renewal = Renovación
prepared-for = Cliente
seller = Emisor
addressee = { $name }
attention = A la atención de { $name }
seller-tax-id = NIF-IVA { $id }
customer-tax-id = NIF-IVA { $id }
date = Fecha
valid-until = Válido hasta
revision = Versión
customer-number = N.º de cliente
currency = Moneda
page = Página { $page } de { $pages }
demo = Demo: precios ficticios. Esto no es una oferta.
terms = Condiciones

## Lines

product = Producto
offer-id = Referencia
period = Periodo
first-day = Desde
last-day = Hasta
quantity = Cantidad
unit-price = Precio unitario
amount = Importe
promotion = Promoción
saving = Ahorro
days = { $count ->
    [one] { $number } día
   *[other] { $number } días
  }
licences = { $count ->
    [one] { $number } licencia
   *[other] { $number } licencias
  }
once = Pago único
yearly = Anual
credit = Abono: { $product }
line-saving = Incluye { $amount } de descuento con { $code }

## Sums

percent = { $number } %
subtotal = Subtotal
discount = Descuento
net = Base imponible
tax = IVA
total = Total
total-with-tax = Total
total-before-tax = Total sin impuestos
reverse-charge = Inversión del sujeto pasivo: el IVA corre a cargo del destinatario.
no-tax = No se aplican impuestos.
you-save = Con las promociones, ahorra { $amount }.
next-year = Año siguiente
next-year-sentence = A los precios actuales, la renovación del próximo año asciende a { $amount }, impuestos no incluidos.
payable-in = A pagar en { $currency }

## Options

options = Resumen de opciones
option = Opción { $number }
named-option = { $option }: { $name }
includes = Incluye
more-lines = y { $number } más
commitment-row = Compromiso
commitment-short = Tres años, al menos { $licences }
first-year = Primer año
first-term = Primer periodo
three-years = Tres años
price-rise = Incremento anual estimado
options-note = Los importes no incluyen impuestos. Los tres años comprenden este pedido y las dos próximas renovaciones con las mismas cantidades. Los años siguientes son estimaciones, salvo que un compromiso fije sus precios.

## Upgrades, early renewals and commitments

upgrade = Esta actualización pasa { $licences } al nuevo producto. Se abona la parte no utilizada del anterior y su fecha de renovación no cambia.
early-renewal = Renovación anticipada: el pedido se tramitará y facturará el { $date }, a los precios vigentes en esa fecha.
commitment = Compromiso de tres años
commitment-promise = Se compromete a mantener al menos { $licences } del { $first } al { $last }.
commitment-locks = { $promise } A cambio, estos precios quedan fijados hasta entonces.
price-a-year = Precio anual
commitment-acceptance = Los precios son por licencia, sin impuestos ni promociones. El compromiso debe aceptarse en Adobe Admin Console antes de realizar el pedido.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } mes
   *[other] { $number } meses
  }
mark-family = Familia: { $name }
mark-code = Código { $code }
mark-withdrawn = Retirado
mark-variant = Variante { $number }
mark-between = Del { $first } al { $last }
mark-from = Desde el { $date }
mark-until = Hasta el { $date }

## The message and the e-mail

greeting = Estimados señores:
greeting-by-name = Estimado/a { $name }:
message = Gracias por su interés. Nos complace enviarle nuestro presupuesto.
mail-attached = Adjuntamos el presupuesto en PDF. Es válido hasta el { $date }.
mail-closing = Atentamente,

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = licencias
all-services = servicios

## The price list

price-list = Lista de precios
price-list-demo = Lista de precios (demo: precios ficticios)
prices = Precios
list = Tarifa de
month = { $month } de { $year }
customer = Cliente
code = Código
family = Familia
level = Nivel
segment = Segmento
volume-code = Código de volumen
first-order-date = Disponible desde
last-order-date = Disponible hasta
change = Cambio
change-date = Fecha del cambio
street-price = PVP
customer-price = Su precio
promo-code = Código promocional
promo-price = Su precio promocional
