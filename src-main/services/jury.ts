import { randomUUID } from 'node:crypto'
import { parse } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { testForRatings } from '../../src-core/jury/rating-import.ts'
import { MAX_RATINGS_FILE_BYTES, parseRatings } from '../../src-core/jury/ratings-csv.ts'
import { readTextFile } from '../files/text-file.ts'
import { buildTest } from '../jury/build-test.ts'
import resultsJob from '../jury/jury-results.job.ts'
import {
  addTest,
  listTests,
  readSittings,
  readTest,
  removeSitting,
  saveAnswers,
  saveRatings,
} from '../jury/test-store.ts'
import { announcer, type Service } from './service.ts'

const service: Service<'jury'> = (workstation) => {
  const { library } = workstation
  const open = (id: string) => ({
    test: readTest(library, id),
    sittings: readSittings(library, id),
  })

  const announcing = announcer(workstation, 'testsChanged')

  return {
    list: () => listTests(library),
    open: ({ test }) => open(test),
    audio: ({ test }) =>
      Promise.all(
        readTest(library, test).sounds.flatMap(({ hash }) =>
          hash ? [library.blobs.read(hash)] : [],
        ),
      ),
    results: ({ test, group }, task) =>
      workstation.jobs.run(resultsJob, { ...open(test), group }, task),
    saveAnswers: (answers) => announcing(saveAnswers(library, answers)),
    removeSitting({ test, sitting }) {
      removeSitting(library, test, sitting)
      announcing(null)
    },
    async build(request, task) {
      const test = await buildTest(workstation, request, task)
      addTest(library, test)
      return announcing(test.id)
    },
    importRatings({ upload, test, skipInvalid }) {
      const file = workstation.uploads.file(upload)
      return readTextFile(file, MAX_RATINGS_FILE_BYTES, (text) => {
        const table = parseRatings(text)
        if (table.problems.length > 0 && !skipInvalid) return { problems: table.problems }
        if (table.ratings.length === 0) throw new UserError('no row has a usable rating.')
        return announcing(
          saveRatings(
            library,
            test ?? testForRatings(randomUUID(), parse(file.name).name, table),
            table,
          ),
        )
      })
    },
  }
}

export default service
