import type { Database } from 'better-sqlite3'
import type { Item, Shelf } from '../../src-core/api/catalogue.ts'
import { foldText, searchWords } from '../../src-core/library/search-words.ts'
import { transact } from './database.ts'

type Row = Omit<Item, 'tags' | 'favourite' | 'factory' | 'holdsModel'> & {
  tags: string
  favourite: number
  factory: number
  holdsModel: number
}

export interface Search extends Shelf {
  query: string
  offset: number
  limit: number
}

const ITEM = `
  SELECT number, kind, id, name, notes, tags, favourite, factory, holds_model AS holdsModel, project, version,
    approved_version AS approvedVersion, changed_at AS changedAt, binned_at AS binnedAt
  FROM items WHERE number = ?`

const ONLY = { favourites: 'favourite', models: 'holds_model', bin: 'binned_at IS NOT NULL' }

export function findItem(database: Database, number: number): Item | undefined {
  const row = database.prepare<[number], Row>(ITEM).get(number)
  return row && toItem(row)
}

function toItem(row: Row): Item {
  return {
    ...row,
    tags: JSON.parse(row.tags) as string[],
    favourite: row.favourite > 0,
    factory: row.factory > 0,
    holdsModel: row.holdsModel > 0,
  }
}

function indexNewText(database: Database): void {
  const count = (table: string): unknown =>
    database.prepare(`SELECT count(*) FROM ${table}`).pluck().get()
  if (count('items') === count('item_words')) return
  const insert = database.prepare('INSERT INTO item_words VALUES (?, ?)')
  const unindexed = database.prepare<[], Row>(
    'SELECT number, id, factory, name, notes, tags FROM items WHERE number NOT IN (SELECT item FROM item_words)',
  )
  transact(database, () => {
    for (const { number, id, factory, name, notes, tags } of unindexed.all().map(toItem)) {
      insert.run(number, foldText([name, notes, ...tags, factory ? id : ''].join('\n')))
    }
  })
}

/**
 * Matches in the name come first; within that, the user's items by name, then the factory's.
 * Words match anywhere in an item's text, which an index of whole words could not do for
 * compounds, or for scripts that have no spaces.
 */
export function searchItems(
  database: Database,
  { kind, project, only, query, offset, limit }: Search,
): { total: number; items: Item[] } {
  const words = searchWords(query)
  if (words.length > 0) indexNewText(database)
  const keys = words.map((_, index) => `word${index}`)
  const conditions = [
    only === 'bin' ? 'TRUE' : 'binned_at IS NULL',
    only ? ONLY[only] : 'TRUE',
    kind ? 'kind = :kind' : only ? 'TRUE' : `kind != 'project'`,
    project === undefined ? 'TRUE' : 'project = :project',
    ...keys.map((key) => `instr(words, :${key})`),
  ]
  const source = words.length > 0 ? 'items JOIN item_words ON item = number' : 'items'
  // The name is the first line of an item's words.
  const isInName = keys.map((key) => `instr(words, :${key}) < instr(words, char(10))`).join(' AND ')
  const order = `${isInName && `(${isInName}) DESC, `}factory, name COLLATE NOCASE`
  const sql = `SELECT number FROM ${source} WHERE ${conditions.join(' AND ')} ORDER BY ${order}`
  const read = database.prepare<[number], Row>(ITEM)
  return database.transaction(() => {
    const numbers = database
      .prepare<unknown[], number>(sql)
      .pluck()
      .all({ kind, project, ...Object.fromEntries(keys.map((key, index) => [key, words[index]])) })
    return {
      total: numbers.length,
      items: numbers.slice(offset, offset + limit).map((number) => toItem(read.get(number) as Row)),
    }
  })()
}
