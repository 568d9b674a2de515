// The layout of a quote. Its sentences and figures come ready-made from wording.rs.
#let data = json("data.json")
#let quote = data.words
#let labels = quote.labels

#let ink = rgb("#181b23")
#let muted = rgb("#5c6373")
#let accent = rgb("#2f3391")
#let tint = rgb("#f3f4fa")
#let green = rgb("#146c43")
#let hairline = 0.5pt + rgb("#d9dce4")

#let small(body, fill: muted) = text(size: 8pt, fill: fill, body)
#let caption(body) = text(size: 7.5pt, weight: "bold", fill: muted, upper(body))
#let rows(..items) = items.pos().filter(item => item not in (none, "")).join(linebreak())
#let optional(value, show-it) = if value not in (none, "") { show-it(value) }
// Distributors follow a product's name with its language and platform, which should not compete with it.
#let product(name, style: strong) = {
  let (first, ..rest) = name.split("; ")
  style(first)
  if rest != () { text(fill: muted, "; " + rest.join("; ")) }
}
#let paragraphs(typed) = typed.split("\n\n").map(par).join()

// Typst reuses a cell of an earlier quote only if all styles around it are the same. So nothing of this one quote
// goes into them: the title is set in a block of its own, and the footer reads the data itself.
#{ set document(title: quote.title, author: if quote.seller == "" { () } else { quote.seller }, date: none) }
#let footer() = {
  let (seller, title, page: numbering, ..) = json("data.json").words
  let (current, last) = (counter(page).get(), counter(page).final()).map(count => str(count.first()))
  grid(
    columns: (1fr, auto),
    column-gutter: 8mm,
    inset: (top: 7pt),
    stroke: (top: hairline),
    grid.cell(colspan: 2, inset: 0pt)[],
    grid.cell(stroke: none, small((seller, title).filter(part => part != "").join("  ·  "))),
    grid.cell(stroke: none, small(numbering.replace("{page}", current).replace("{pages}", last))),
  )
}
#set text(font: "Noto Sans", size: 9.5pt, fill: ink, ligatures: false, lang: data.language, cjk-latin-spacing: none)
// The honorific after a Japanese company's name is one word.
#show "御中": box
#set par(leading: 0.62em, spacing: 1.25em)
// A word wider than its column would run over the next. Japanese has no spaces, and breaks by itself.
// It is a function so that Typst remembers the compiled pattern from one quote to the next.
#let long-word() = regex("[^\s\p{Han}\p{Hiragana}\p{Katakana}]{33,}")
#show long-word(): word => word.text.clusters().chunks(8).map(part => box(part.join())).join()

#set page(
  paper: if data.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 18mm, top: 20mm, bottom: 24mm),
  header: optional(quote.demo, demo => align(center, box(
    fill: rgb("#fdf3dc"),
    radius: 3pt,
    inset: (x: 8pt, y: 5pt),
    small(fill: rgb("#855107"), strong(demo)),
  ))),
  footer: context footer(),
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
  stack(
    spacing: 10pt,
    text(size: 24pt, weight: "bold", fill: accent, labels.quote),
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
  column-gutter: 7mm,
  party(labels.prepared-for, quote.customer, quote.customer_details),
  party(labels.seller, quote.seller, quote.seller_details),
  grid(
    columns: 2,
    column-gutter: 5mm,
    row-gutter: 8pt,
    align: (left, right),
    ..quote
      .facts
      .map(fact => (text(fill: muted, fact.label), if fact.id == "valid-until" { strong(fact.value) } else { fact.value }))
      .flatten(),
  ),
)

#v(5mm)
#optional(quote.subject, subject => block(below: 5mm, text(size: 12pt, strong(subject))))
#optional(quote.message, message => block(below: 7mm, paragraphs(message)))

#let heading-of(size, body, above: 8mm) = block(above: above, below: 3.5mm, sticky: true, text(
  size: size,
  fill: accent,
  strong(body),
))

#set table(
  inset: (x: 6pt, y: 7pt),
  stroke: (_, row) => if row > 0 { (bottom: hairline) },
  fill: (_, row) => if row == 0 { tint },
)

#optional(quote.comparison, comparison => block(breakable: false, {
  heading-of(13pt, comparison.heading)
  let cell(row, lines) = if lines == () { text(fill: muted)[–] } else if row.strong {
    text(size: 11pt, fill: accent, strong(lines.first()))
  } else {
    set text(size: 8.5pt)
    set par(leading: 0.45em)
    stack(spacing: 8pt, ..lines.map(product.with(style: name => name)))
  }
  table(
    columns: (31mm, ..comparison.options.map(_ => 1fr)),
    table.header([], ..comparison.options.map(((number, name)) => rows(caption(number), optional(name, strong)))),
    ..comparison
      .rows
      .map(row => {
        let label = if row.strong { strong(row.label) } else { text(size: 8.5pt, fill: muted, row.label) }
        (label, ..row.cells.map(cell.with(row))).map(table.cell.with(align: if row.strong { horizon } else { top }))
      })
      .flatten(),
  )
  block(above: 3mm, small(comparison.note))
}))

#let sums(section) = grid(
  columns: (1fr, auto),
  column-gutter: 10mm,
  pad(left: 6pt, top: 5pt, {
    optional(section.tax_note, par)
    optional(section.saving, saving => par(text(fill: green, strong(saving))))
    optional(section.next_year, next => par(text(fill: muted, next)))
  }),
  {
    let (..steps, total) = section.sums
    grid(
      columns: 2,
      align: (left + horizon, right + horizon),
      inset: (column, _) => (left: if column == 0 { 6pt } else { 10mm }, right: 6pt, y: 5pt),
      ..steps.map(step => (step.label, step.text)).flatten(),
      ..(strong(total.label), text(size: 13pt, fill: accent, strong(total.text))).map(cell => grid.cell(
        fill: tint,
        pad(y: 4pt, cell),
      )),
    )
  },
)

#let lines(section) = {
  let dated = section.lines.any(line => line.duration != none)
  let reduced = section.lines.any(line => line.discount != none)
  let when(condition, cell) = if condition { (cell,) } else { () }
  // Two dates side by side would leave the product too little room beside a discount, or in Japanese.
  let between = if reduced or data.language == "ja" { "\u{a0}–\n" } else { "\u{a0}– " }
  let columns = (1fr, ..when(dated, auto), auto, auto, ..when(reduced, auto), auto)
  let cells(line) = (
    rows(product(line.product), optional(line.offer_id, small), optional(line.saving, small.with(fill: green))),
    ..when(dated, rows(
      optional(line.period, days => text(size: 8.5pt, days.join(between))),
      optional(line.duration, small),
    )),
    line.quantity,
    line.unit_price,
    ..when(reduced, rows(line.discount, optional(line.discount_rate, small))),
    strong(line.amount),
  ).map(cell => [#cell])
  let (..earlier, last) = section.lines.map(cells)
  table(
    columns: (0pt, ..columns),
    align: (left, left, ..when(dated, left), right, right, right, right),
    table.header([], ..(
      labels.product,
      ..when(dated, labels.period),
      labels.quantity,
      labels.unit-price,
      ..when(reduced, labels.discount),
      labels.amount,
    ).map(caption)),
    ..earlier.map(row => ([], ..row)).flatten().map(table.cell.with(breakable: false)),
    // An empty cell beside both keeps the last line with the sums, so that they never stand on a page alone.
    table.cell(rowspan: 2, breakable: false, stroke: none)[],
    ..last,
    table.cell(colspan: columns.len(), stroke: (bottom: none), inset: (x: 0pt, top: 3mm, bottom: 0pt), sums(section)),
  )
}

// It names its option, as a page may end between the two.
#let commitment(terms, option) = {
  heading-of(11pt, terms.heading + optional(option, name => text(fill: muted, weight: "regular", "  ·  " + name)))
  block(sticky: true, below: 4mm, terms.promise)
  if terms.prices != () {
    table(
      columns: (1fr, auto),
      align: (left, right),
      table.header(caption(labels.product), caption(terms.price_heading)),
      ..terms.prices.map(((name, price)) => (product(name, style: name => name), strong(price))).flatten(),
    )
  }
  block(above: 3mm, small(terms.acceptance))
}

// What is short is not split between two pages.
#let together(is-short, body) = block(above: 8mm, breakable: not is-short, body)

#for option in quote.options {
  let count = option.sections.map(section => section.lines.len()).sum(default: 0)
  together(option.heading != none and count <= 6, {
    optional(option.heading, heading-of.with(13pt))
    optional(option.occasion, occasion => block(below: 6mm, sticky: true, occasion))
    for section in option.sections {
      optional(section.heading, heading-of.with(11pt))
      if section.lines == () { sums(section) } else { lines(section) }
    }
  })
  optional(option.commitment, terms => together(terms.prices.len() <= 6, commitment(terms, option.heading)))
}

#optional(quote.terms, terms => {
  block(above: 8mm, below: 9pt, sticky: true, caption(labels.terms))
  text(size: 8.5pt, paragraphs(terms))
})
