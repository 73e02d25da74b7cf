// Sets the document of ntc_core/report/_model.py. Its strings are only ever shown, never evaluated.
#let data = json(bytes(sys.inputs.data))
#let doc = data.document
#let (accent, muted, rule, shade) = (rgb("#17466b"), rgb("#55616d"), rgb("#c5cdd5"), rgb("#edf3f8"))
#let padding = data.padding * 1pt

// A word too long for its column may break anywhere.
#let words(s) = s.replace(regex("\S{26,}"), found => found.text.clusters().join("\u{200b}"))
#let runs(items) = for run in items {
  if type(run) == str { words(run) } else {
    emph(run.base + if run.bar { "\u{304}" })
    if run.sub != "" { sub(typographic: false, size: 0.76em, run.sub) }
    run.sup
  }
}

#let maths(node) = {
  let kind = node.is
  if kind == "Symbol" {
    let base = node.base.clusters().map(letter => $#symbol(letter)$.body).join()
    if node.base == "log" { base = math.upright(node.base) }
    if node.bar { base = math.macron(base) }
    math.attach(
      [#base],
      br: if node.sub != "" { math.upright(node.sub) },
      tr: if node.sup != "" { symbol(node.sup) },
    )
  } else if kind == "Num" { math.upright(node.text) } else if kind == "Op" {
    $#symbol(if node.text == "·" { "⋅" } else { node.text })$.body
  } else if kind == "Word" {
    if node.spaced { h(0.25em) }
    math.upright(text(font: "Libertinus Serif", size: 1.05em, node.text))
  } else if kind == "Row" { node.items.map(maths).join() } else if kind == "Frac" {
    math.frac(maths(node.top), maths(node.bottom))
  } else if kind == "Power" {
    math.attach(maths(node.base), tr: maths(node.exponent))
  } else if kind == "Root" { math.sqrt(maths(node.inner)) } else {
    let (open, close) = node.pair.clusters().map(symbol)
    math.lr([#open#maths(node.inner)#close])
  }
}

// What cannot be broken, such as a long fraction, is scaled down to its room.
#let formula(node, room, continued) = context {
  let line = box(math.equation(math.display(if continued { math.class("normal", box()) } + maths(node))))
  let width = measure(line).width
  if width > room { box(scale(room / width * 100%, reflow: true, line)) } else { line }
}

#let clause(label) = if label != "" { text(size: 8pt, fill: muted, label) }
#let caption(item) = text(size: 9pt)[#text(fill: accent, weight: "bold")[#item.word #item.number.] #runs(item.text)]

#let remark(item) = {
  let body = [#if item.label != "" { strong[#item.label.] } #runs(item.text) #clause(item.clause)]
  set text(size: 9.5pt)
  if item.alert {
    let bar = (left: 2.5pt + rgb("#d55e00"))
    block(width: 100%, inset: 7pt, fill: rgb("#fdf1e3"), stroke: bar, breakable: false, sticky: true, body)
  } else { block(spacing: 0.75em, body) }
}

#let grid-of(item) = {
  set text(size: item.size * 1pt)
  set par(justify: false, leading: 0.45em)
  show regex("\[[^\s\[\]]{1,10}\]"): box // A unit is not broken at its slash.
  if item.caption != none { block(sticky: true, above: 14pt, below: 5pt, caption(item.caption)) }
  // A last column of no width ties the first three rows together, and the last three.
  let count = item.rows.len()
  let tie(y) = if count <= 10 or 3 <= y and y < count - 3 { ([],) } else if y in (0, count - 3) {
    (table.cell(rowspan: 3, breakable: false)[],)
  } else { () }
  block(breakable: count > 10, below: 11pt, table(
    columns: (..item.widths.map(width => width * 1pt), 0pt),
    inset: (x, _) => (x: padding, y: 3.6pt, left: if x in item.indented { 3 * padding } else { padding }),
    align: (x, y) => (if x in item.right { right } else { left }) + (if y == 0 { bottom } else { top }),
    stroke: (x, y) => (top: if y < 2 { 0.6pt + accent } else { 0.3pt + rule }, bottom: 0.6pt + accent),
    fill: (x, y) => if y - 1 in item.marked { shade },
    table.header(..item.head.map(cell => text(weight: "bold", fill: accent, [#runs(cell)])), []),
    ..for (y, row) in item.rows.enumerate() {
      row.enumerate().map(((x, cell)) => table.cell(
        breakable: false,
        if x in item.bold { strong[#runs(cell)] } else [#runs(cell)],
      ))
      tie(y)
    },
  ))
}

#let calculation(item) = for (at, step) in item.steps.enumerate() {
  set par(justify: false, leading: 0.45em)
  let room = data.width * 1pt * (if step.wide { 1 } else { 1 - data.share }) - 2 * padding - 12pt
  let title = [#text(size: 9pt, [#runs(step.title)]) #h(2pt) #box(clause(step.clause))]
  let lines = {
    set text(size: 9.5pt, top-edge: "bounds", bottom-edge: "bounds")
    stack(spacing: 5pt, ..step.lines.enumerate().map(((row, line)) => pad(
      left: if row > 0 { 12pt } else { 0pt },
      formula(line, room, row > 0),
    )))
  }
  let tied = item.steps.len() > 1 and at in (0, item.steps.len() - 2) // No step is left alone on a page.
  block(width: 100%, spacing: 0pt, breakable: false, sticky: tied, stroke: (y: 0.3pt + rule), if step.wide {
    pad(x: padding, y: 4.5pt, stack(spacing: 7pt, title, pad(left: 12pt, lines)))
  } else {
    grid(columns: (data.share * 100%, 1fr), inset: (x: padding, y: 4.2pt), align: horizon, title, lines)
  })
}

#let pictures(item) = block(breakable: false, above: 12pt, below: 12pt, grid(
  columns: item.items.map(_ => 1fr),
  row-gutter: 5pt,
  ..item.items.map((((svg, width, _), _)) => grid.cell(
    align: center + if item.items.len() > 2 { top } else { horizon },
    image(bytes(svg), format: "svg", width: width * 1pt),
  )),
  ..item.items.map(((_, title)) => grid.cell(align: center, inset: (x: 4pt), par(justify: false, caption(title)))),
))

#let signature(item) = block(breakable: false, {
  par(runs(item.statement))
  text(size: 9pt, fill: muted, runs(item.remarks))
  for _ in range(4) { block(above: 20pt, line(length: 100%, stroke: 0.4pt + rule)) }
  set par(justify: false)
  block(above: 18pt, table(
    columns: (2fr, 3fr),
    rows: 100pt,
    inset: 6pt,
    stroke: 0.5pt + muted,
    ..item.labels.map(label => text(size: 9pt, fill: muted, runs(label))),
  ))
})

#set document(
  title: doc.title + " – " + doc.works,
  author: if doc.author == "" { () } else { doc.author },
  description: doc.software,
)
#set text(font: "Libertinus Serif", size: 10.5pt, lang: doc.lang, ligatures: false, hyphenate: false)
#set par(justify: true, leading: 0.55em, spacing: 0.9em)
#set page(paper: "a4", margin: (x: (210mm - data.width * 1pt) / 2, top: 25mm, bottom: 23mm))
#show heading: set text(fill: accent)
#show heading: set par(justify: false)
#show heading.where(level: 1): set text(size: 16pt)
#show heading.where(level: 1): set block(above: 26pt, below: 11pt)
#show heading.where(level: 2): set text(size: 12.5pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
#show heading.where(level: 3): set text(size: 10pt)
#show heading.where(level: 3): set block(above: 12pt, below: 6pt)
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 10pt)

#page({
  set par(justify: false)
  v(1fr)
  text(size: 12pt, fill: muted, tracking: 1.2pt, upper(doc.kind))
  block(above: 14pt, below: 16pt, text(size: 32pt, weight: "bold", fill: accent, doc.title))
  line(length: 100%, stroke: 1.2pt + accent)
  block(above: 16pt, text(size: 17pt, words(doc.works)))
  v(1.4fr)
  doc.alerts.map(remark).join()
  block(above: 16pt, table(
    columns: (30%, 70%),
    inset: 7pt,
    stroke: 0.5pt + rule,
    fill: (x, _) => if x == 0 { shade },
    ..for (label, value) in doc.facts { (text(fill: muted, label), [#words(value)]) },
  ))
  text(size: 8.5pt, fill: muted, doc.software)
})

#let margin(first, second) = text(size: 8.5pt, fill: muted, grid(columns: (1fr, auto), gutter: 12pt, first, second))
#set page(
  header: stack(spacing: 4pt, margin(doc.header, doc.title), line(length: 100%, stroke: 0.4pt + rule)),
  footer: context margin(
    doc.footer,
    [#doc.page_words.at(0) #counter(page).display() #doc.page_words.at(1) #counter(page).final().first()],
  ),
)
#outline(title: doc.contents, depth: 2)
#pagebreak()

#for item in doc.blocks {
  if item.is == "Heading" {
    let listed = item.number != ""
    heading(level: item.level, numbering: if listed { "1.1" }, outlined: listed, runs(item.text))
  } else if item.is == "Paragraph" {
    if item.small { block(sticky: true, below: 6pt, text(size: 9pt, runs(item.text))) } else { par[#runs(item.text)] }
  } else {
    let setters = (Remark: remark, Grid: grid-of, Calculation: calculation, Pictures: pictures, Signature: signature)
    setters.at(item.is)(item)
  }
}
