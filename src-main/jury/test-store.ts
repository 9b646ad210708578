import type { ImportedAnswers, TestSummary } from '../../src-core/api/jury.ts'
import { UserError } from '../../src-core/errors.ts'
import { requireAnswersFit } from '../../src-core/jury/answer-file.ts'
import { sittingsFromRatings } from '../../src-core/jury/rating-import.ts'
import type { RatingTable } from '../../src-core/jury/ratings-csv.ts'
import type { Answers, ListeningTest } from '../../src-core/jury/schema.ts'
import { notBinned } from '../library/bin.ts'
import { transact } from '../library/database.ts'
import type { Library } from '../workstation.ts'

export function listTests({ database }: Library): TestSummary[] {
  const sql = `
    SELECT id, name, definition ->> 'design' AS design, (SELECT count(*) FROM sittings WHERE test_id = test.id) AS listeners
    FROM listening_tests AS test WHERE ${notBinned('test')} ORDER BY created_at DESC`
  return database.prepare<[], TestSummary>(sql).all()
}

export function readTest({ database }: Library, id: string): ListeningTest {
  const row = database
    .prepare<[string], { name: string; definition: string }>(
      'SELECT name, definition FROM listening_tests WHERE id = ?',
    )
    .get(id)
  if (!row)
    throw new UserError(
      'this library does not have that listening test. Use the library in which it was built.',
    )
  return { ...(JSON.parse(row.definition) as ListeningTest), name: row.name }
}

export function readSittings({ database }: Library, test: string): Answers[] {
  const texts = database
    .prepare<[string], string>('SELECT answers FROM sittings WHERE test_id = ? ORDER BY rowid')
    .pluck()
    .all(test)
  return texts.map((text) => JSON.parse(text) as Answers)
}

export function addTest({ database }: Library, test: ListeningTest): void {
  const insert = database.prepare('INSERT INTO listening_tests VALUES (?, ?, ?, ?)')
  transact(database, () =>
    insert.run(test.id, test.name, new Date().toISOString(), JSON.stringify(test)),
  )
}

/** Says whether anything was new. */
function putSitting({ database }: Library, answers: Answers): boolean {
  const sql = `
    INSERT INTO sittings VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET answers = excluded.answers
    WHERE json_array_length(excluded.answers, '$.responses') > json_array_length(answers, '$.responses')`
  return (
    database.prepare(sql).run(answers.test, answers.sitting, JSON.stringify(answers)).changes > 0
  )
}

export function saveAnswers(library: Library, answers: Answers): ImportedAnswers {
  return transact(library.database, () => {
    requireAnswersFit(answers, readTest(library, answers.test))
    const isNew = putSitting(library, answers)
    return { test: answers.test, added: Number(isNew), repeated: Number(!isNew), warnings: [] }
  })
}

export function removeSitting({ database }: Library, test: string, sitting: string): void {
  const remove = database.prepare('DELETE FROM sittings WHERE test_id = ? AND id = ?')
  transact(database, () => remove.run(test, sitting))
}

/** `target` is an existing test's id, or a new test to add along with the ratings. */
export function saveRatings(
  library: Library,
  target: string | ListeningTest,
  table: RatingTable,
): ImportedAnswers {
  return transact(library.database, () => {
    if (typeof target !== 'string') addTest(library, target)
    const test = typeof target === 'string' ? readTest(library, target) : target
    const { added, repeated, clashes } = sittingsFromRatings(
      test,
      readSittings(library, test.id),
      table,
    )
    for (const answers of added) putSitting(library, answers)
    const warning = `Left out, since the test has other ratings under the same name: ${clashes.join(', ')}. Rename them in the table if they are other people.`
    return {
      test: test.id,
      added: added.length,
      repeated,
      warnings: clashes.length > 0 ? [warning] : [],
    }
  })
}
