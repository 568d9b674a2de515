### Translated from en.ftl by a language model.

## The head of a quote

quote = Proposta
renewal = Renovação
prepared-for = Cliente
seller = Fornecedor
addressee = { $name }
attention = A/C { $name }
seller-tax-id = { $country ->
    [BR] CNPJ { $id }
   *[other] NIF { $id }
  }
customer-tax-id = { $country ->
    [BR] CNPJ { $id }
   *[other] NIF { $id }
  }
date = Data
valid-until = Válida até
revision = Versão
customer-number = N.º de cliente
currency = Moeda
page = Página { $page } de { $pages }
demo = Demonstração: preços fictícios. Isto não é uma proposta.
terms = Condições

## Lines

product = Produto
offer-id = Referência
period = Período
first-day = De
last-day = Até
quantity = Quantidade
unit-price = Preço unitário
amount = Valor
promotion = Promoção
saving = { $country ->
    [BR] Economia
   *[other] Poupança
  }
days = { $count ->
    [one] { $number } dia
   *[other] { $number } dias
  }
licences = { $count ->
    [one] { $number } licença
   *[other] { $number } licenças
  }
once = Pagamento único
yearly = Anual
credit = Crédito: { $product }
line-saving = Inclui { $amount } de desconto com { $code }

## Sums

percent = { $number }%
subtotal = Subtotal
discount = Desconto
net = Valor sem impostos
tax = { $country ->
    [BR] Impostos
   *[other] IVA
  }
total = Total
total-with-tax = Total
total-before-tax = Total sem impostos
reverse-charge = Autoliquidação: o IVA é devido pelo adquirente.
no-tax = Não são cobrados impostos.
you-save = As promoções representam um desconto de { $amount }.
next-year = Ano seguinte
next-year-sentence = No ano seguinte, um período completo fica em { $amount } aos preços atuais, sem impostos.
payable-in = A pagar em { $currency }

## Options

options = Resumo das opções
option = Opção { $number }
named-option = { $option }: { $name }
includes = Inclui
more-lines = e mais { $number }
commitment-row = Compromisso
commitment-short = Três anos, pelo menos { $licences }
first-year = Primeiro ano
first-term = Primeiro período
three-years = Três anos
price-rise = Aumento anual estimado
options-note = Os valores não incluem impostos. Os três anos abrangem este pedido e as duas renovações seguintes com as mesmas quantidades. Os anos seguintes são estimativas, salvo se um compromisso fixar os preços.

## Upgrades, early renewals and commitments

upgrade = Este upgrade transfere { $licences } para o novo produto. A parte não utilizada do anterior é creditada e a data de renovação não muda.
early-renewal = Esta é uma renovação antecipada: é pedida e faturada em { $date }, aos preços desse dia.
commitment = Compromisso de três anos
commitment-promise = O cliente assume o compromisso de manter pelo menos { $licences } de { $first } a { $last }.
commitment-locks = { $promise } Em contrapartida, estes preços ficam fixos até essa data.
price-a-year = Preço anual
commitment-acceptance = Os preços são por licença, sem impostos nem promoções. É necessário aceitar o compromisso na Adobe Admin Console antes do pedido.

## What tells an offer from others of its name

mark-months = { $count ->
    [one] { $number } mês
   *[other] { $number } meses
  }
mark-family = Família: { $name }
mark-code = Código { $code }
mark-withdrawn = Descontinuado
mark-variant = Variante { $number }
mark-between = De { $first } a { $last }
mark-from = A partir de { $date }
mark-until = Até { $date }

## The message and the e-mail

greeting = { $country ->
    [BR] Prezados Senhores,
   *[other] Exmos. Senhores,
  }
greeting-by-name = { $country ->
    [BR] Prezado(a) { $name },
   *[other] Caro(a) { $name },
  }
message = Agradecemos o seu interesse. Temos o prazer de apresentar a nossa proposta.
mail-attached = A proposta segue em anexo, em PDF, e é válida até { $date }.
mail-closing = { $country ->
    [BR] Atenciosamente,
   *[other] Com os melhores cumprimentos,
  }

## Invoice lines

discount-on = { $discount }: { $subject }
all-licences = licenças
all-services = serviços

## The price list

price-list = Lista de preços
price-list-demo = Lista de preços (demonstração: preços fictícios)
prices = Preços
list = Preços de
month = { $month } de { $year }
customer = Cliente
code = Código
family = Família
level = Nível
segment = Segmento
volume-code = Código de volume
first-order-date = Disponível desde
last-order-date = Disponível até
change = Alteração
change-date = Data da alteração
street-price = Preço recomendado
customer-price = O seu preço
promo-code = Código promocional
promo-price = Preço promocional
