/** Markup that is safe to put in a page. Everything else is text, and is escaped. */
export class Html {
  readonly markup: string

  constructor(markup: string) {
    this.markup = markup
  }
}

export type Content = Html | string | number | false | null | undefined | readonly Content[]

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup
  if (content === false || content === null || content === undefined) return ''
  return typeof content === 'object' ? content.map(markupOf).join('') : escapeHtml(String(content))
}

/** A template that escapes whatever is put in it, apart from other templates. Quote every attribute. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, i) => part + markupOf(contents[i])).join(''))
}

/** Every column after the first is set for figures, unless `textColumns` says how many hold words. */
export function table(
  header: readonly Content[],
  rows: readonly (readonly Content[])[],
  textColumns = 1,
): Html {
  const kind = (column: number): string => (column < textColumns ? 'text' : 'figure')
  const head = header.map((cell, i) => markup`<th class="${kind(i)}">${cell}</th>`)
  const body = rows.map(
    (row) =>
      markup`<tr>${row.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`)}</tr>\n`,
  )
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>\n`
}

export function factList(facts: readonly (readonly [term: string, value: Content])[]): Html {
  return markup`<dl>${facts.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>\n`
}
