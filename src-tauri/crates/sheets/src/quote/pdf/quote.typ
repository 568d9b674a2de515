// The layout of a quote. Its sentences and figures come ready-made from wording.rs.
#let data = json("quote.json")
#let quote = data.words

#let ink = rgb("#181b23")
#let muted = rgb("#5c6373")
#let accent = rgb("#2f3391")
#let tint = rgb("#f3f4fa")
#let green = rgb("#146c43")
#let hairline = 0.5pt + rgb("#d9dce4")

#let small(body, fill: muted) = text(size: 8pt, fill: fill, body)
#let caption(body) = text(size: 7.5pt, weight: "bold", fill: muted, body)
#let rows(..items) = items.pos().filter(item => item not in (none, "")).join(linebreak())
#let optional(value, show-it) = if value not in (none, "") { show-it(value) }

#set document(title: quote.title, author: if quote.seller == "" { () } else { quote.seller }, date: none)
#set text(font: "Noto Sans", size: 9.5pt, fill: ink, ligatures: false)
#set par(leading: 0.62em, spacing: 1.1em)
// A word wider than its column would run over the next.
#show regex("\S{33,}"): word => word.text.clusters().chunks(8).map(part => box(part.join())).join()

#set page(
  paper: if data.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 18mm, top: 20mm, bottom: 24mm),
  header: optional(quote.demo, demo => align(center, box(
    fill: rgb("#fdf3dc"),
    radius: 3pt,
    inset: (x: 8pt, y: 5pt),
    small(fill: rgb("#855107"), strong(demo)),
  ))),
  footer: context grid(
    columns: (1fr, auto),
    column-gutter: 8mm,
    inset: (top: 7pt),
    stroke: (top: hairline),
    grid.cell(colspan: 2, inset: 0pt)[],
    grid.cell(stroke: none, small((quote.seller, quote.title).filter(part => part != "").join("  ·  "))),
    grid.cell(stroke: none, small[Page #counter(page).display() of #counter(page).final().first()]),
  ),
)

#grid(
  columns: (1fr, auto),
  column-gutter: 12mm,
  align: (left + horizon, right + horizon),
  if data.logo {
    let logo = image.with("logo", alt: quote.seller + " logo")
    context if measure(logo(height: 17mm)).width > 62mm { logo(width: 62mm) } else { logo(height: 17mm) }
  } else {
    text(size: 15pt, weight: "bold", quote.seller)
  },
  rows(
    text(size: 24pt, weight: "bold", fill: accent)[Quote],
    optional(quote.number, number => text(size: 11pt, fill: muted, number)),
  ),
)

#v(2mm)
#line(length: 100%, stroke: 1.2pt + accent)
#v(3mm)

#let party(role, name, details) = if name != "" or details != () {
  block(below: 9pt, caption(role))
  rows(optional(name, name => text(size: 10.5pt, strong(name))), ..details)
}

#grid(
  columns: (1fr, 1fr, auto),
  column-gutter: 9mm,
  party("PREPARED FOR", quote.customer, quote.customer_details),
  party("FROM", quote.seller, quote.seller_details),
  grid(
    columns: 2,
    column-gutter: 5mm,
    row-gutter: 8pt,
    align: (left, right),
    text(fill: muted)[Date], quote.date,
    text(fill: muted)[Valid until], strong(quote.valid_until),
    text(fill: muted)[Currency], quote.currency,
  ),
)

#v(5mm)
#optional(quote.subject, subject => block(below: 5mm, text(size: 12pt, strong(subject))))
#optional(quote.message, message => block(below: 8mm, message))
#optional(quote.occasion, occasion => block(below: 6mm, occasion))

#let subheading(body) = block(above: 9mm, below: 3.5mm, sticky: true, text(size: 11pt, fill: accent, strong(body)))

#let dated = quote.sections.any(section => section.lines.any(line => line.period != none))
#let when-dated(cell) = if dated { (cell,) } else { () }

#set table(
  inset: (x: 7pt, y: 8pt),
  stroke: (_, row) => if row > 0 { (bottom: hairline) },
  fill: (_, row) => if row == 0 { tint },
)

#let lines(section) = table(
  columns: (1fr, ..when-dated(auto), auto, auto, auto),
  align: (left, ..when-dated(left), right, right, right),
  table.header(..("PRODUCT", ..when-dated("PERIOD"), "QUANTITY", "UNIT PRICE", "AMOUNT").map(caption)),
  ..section
    .lines
    .map(line => (
      rows(
        strong(line.product),
        small((line.offer_id, line.next_year).filter(part => part != none).join("  ·  ")),
        optional(line.saving, small.with(fill: green)),
      ),
      ..when-dated(rows(optional(line.period, text.with(size: 8.5pt)), optional(line.days, small))),
      line.quantity,
      line.unit_price,
      strong(line.amount),
    ))
    .flatten()
    .map(table.cell.with(breakable: false)),
)

#let sums(section) = block(breakable: false, above: 4mm, grid(
  columns: (1fr, auto),
  column-gutter: 12mm,
  pad(left: 7pt, top: 6pt, {
    optional(section.saving, saving => par(text(fill: green, strong(saving))))
    optional(section.next_year, next => par(text(fill: muted, next)))
  }),
  grid(
    columns: 2,
    align: (left + horizon, right + horizon),
    inset: (column, _) => (left: if column == 0 { 7pt } else { 14mm }, right: 7pt, y: 6pt),
    ..if section.tax != none { ([Subtotal], section.subtotal, ..section.tax) },
    ..(strong(section.total_label), text(size: 13pt, fill: accent, strong(section.total))).map(cell => grid.cell(
      fill: tint,
      pad(y: 4pt, cell),
    )),
  ),
))

#for section in quote.sections {
  optional(section.heading, subheading)
  lines(section)
  sums(section)
}

#optional(quote.commitment, commitment => {
  subheading(commitment.heading)
  block(sticky: true, below: 4mm, commitment.promise)
  if commitment.prices != () {
    table(
      columns: (1fr, auto),
      align: (left, right),
      table.header(caption("PRODUCT"), caption(upper(commitment.price_heading))),
      ..commitment.prices.map(((product, price)) => (product, strong(price))).flatten(),
    )
  }
  block(above: 3mm, small(commitment.acceptance))
})

#optional(quote.terms, terms => {
  block(above: 11mm, below: 9pt, sticky: true, caption("TERMS"))
  text(size: 8.5pt, terms)
})
