/** The first of stem-1, stem-2 and so on that none of the items has. */
export function unusedId(items: readonly { id: string }[], stem: string): string {
  const taken = new Set(items.map(({ id }) => id))
  let number = 1
  while (taken.has(`${stem}-${number}`)) number++
  return `${stem}-${number}`
}
