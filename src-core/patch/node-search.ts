import { NODE_TYPES } from '../nodes/catalogue.ts'
import { NODE_GROUPS, type NodeDeclaration } from '../nodes/declaration.ts'

export interface NodeMatch {
  type: NodeDeclaration
  /** Set where the words name a choice, as "saw" does. */
  options: Record<string, string>
  label: string
}

/** Fewer would find "eq" in "Sequence". */
const FEWEST_INNER_LETTERS = 4

const PALETTE = NODE_GROUPS.flatMap((group) =>
  NODE_TYPES.filter((type) => type.group === group).sort((a, b) =>
    a.label.localeCompare(b.label, 'en'),
  ),
)

/** "Low-pass", "low pass" and "lowpass" are one. */
function squeezed(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** Lower is better, and Infinity is no match. */
export function rankOfName(name: string, query: string): number {
  const [whole, wanted] = [squeezed(name), squeezed(query)]
  if (wanted === '') return query.trim() === '' ? 0 : Infinity
  if (whole.startsWith(wanted)) return whole === wanted ? 0 : 1
  const words = name.split(/[\s-]+/).map(squeezed)
  const asked = query.trim().split(/\s+/).map(squeezed)
  if (asked.every((part) => words.some((word) => word.startsWith(part)))) return 2
  return wanted.length >= FEWEST_INNER_LETTERS && whole.includes(wanted) ? 4 : Infinity
}

function bestMatch(type: NodeDeclaration, query: string): NodeMatch & { rank: number } {
  const plain = { type, options: {}, label: type.label }
  const choices = Object.entries(type.options).flatMap(([name, option]) =>
    Object.entries(option.choices).map(([choice, text]) => ({
      type,
      options: { [name]: choice },
      label: `${type.label}: ${text}`,
      rank: 1.5 + Math.min(rankOfName(text, query), rankOfName(`${text} ${type.label}`, query)),
    })),
  )
  const aliases = Object.entries(type.aliases ?? {}).map(([alias, options]) => ({
    type,
    options: { ...options },
    label: `${type.label} (${alias})`,
    rank: 0.5 + 2 * rankOfName(alias, query),
  }))
  const byName = Math.min(rankOfName(type.label, query), rankOfName(type.type, query) + 0.25)
  const byHelp = type.help.toLowerCase().includes(query.trim().toLowerCase()) ? 10 : Infinity
  return [{ ...plain, rank: Math.min(byName, byHelp) }, ...choices, ...aliases].reduce(
    (best, match) => (match.rank < best.rank ? match : best),
  )
}

/** The palette's nodes that match some words, best first: by name, then by alias or choice, then by help. */
export function searchNodes(query: string): NodeMatch[] {
  return PALETTE.map((type) => bestMatch(type, query))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
}
