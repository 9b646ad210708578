import { resultsOf, type ListenerGroup, type Results } from '../../src-core/jury/results.ts'
import type { Answers, ListeningTest } from '../../src-core/jury/schema.ts'
import { defineJob } from '../jobs/job.ts'

interface Input {
  test: ListeningTest
  sittings: Answers[]
  group?: ListenerGroup
}

export default defineJob<Input, Results>('jury-results', ({ test, sittings, group }) =>
  resultsOf(test, sittings, group),
)
