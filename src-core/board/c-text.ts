/** A user's words, made safe for a comment that runs to the end of its line. */
export function commentText(text: string): string {
  // A backslash, or the trigraph for one, would carry the comment on to the next line.
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\\]/gu, ' ')
    .replaceAll('??', '?')
    .trim()
}

/** The items, with commas, in indented lines of so many. */
export function arrayLines(items: readonly (string | number)[], perLine: number): string[] {
  return Array.from(
    { length: Math.ceil(items.length / perLine) },
    (_, line) => `  ${items.slice(line * perLine, (line + 1) * perLine).join(', ')},`,
  )
}
