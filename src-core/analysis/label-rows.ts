/** In pixels. */
export interface LabelSpan {
  left: number
  width: number
}

/** The first row in which each label covers no earlier one; nothing where every row is taken. */
export function labelRows(labels: readonly LabelSpan[], rows: number): (number | undefined)[] {
  const taken = Array.from({ length: rows }, (): LabelSpan[] => [])
  return labels.map((label) => {
    const row = taken.findIndex((others) =>
      others.every(
        ({ left, width }) => left + width <= label.left || left >= label.left + label.width,
      ),
    )
    taken[row]?.push(label)
    return row < 0 ? undefined : row
  })
}
