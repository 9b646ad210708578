const titled = new WeakSet<Element>()

/** Gives text that is cut short a tooltip with all of it, unless it has a tooltip already. */
export function titleClippedText({ target }: Event): void {
  const element = (target as Element).closest<HTMLElement>('.truncate, input')
  if (!element) return
  if (titled.delete(element)) element.removeAttribute('title')
  if (element.closest('[title]') || element.scrollWidth <= element.clientWidth) return
  element.title = element instanceof HTMLInputElement ? element.value : element.innerText
  titled.add(element)
}
