import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { ImportedAnswers, TestSummary } from '../../src-core/api/jury.ts'
import { MAX_ANSWER_FILE_BYTES, parseAnswers } from '../../src-core/jury/answer-file.ts'
import { describeProblems } from '../../src-core/jury/ratings-csv.ts'
import type { ListenerSummary } from '../../src-core/jury/results.ts'
import type { Answers, ListeningTest } from '../../src-core/jury/schema.ts'
import { counted } from '../../src-core/quantity.ts'
import { api, onEvent } from '../main-process/api.ts'
import { withUpload } from '../main-process/upload.ts'
import { readTextFile } from '../shell/files.ts'
import { currentWorkspace } from '../shell/navigation.ts'
import { useNotices } from '../shell/notices.ts'
import { ask } from '../shell/questions.ts'

/** The library's listening tests, and the one in view. */
export const useJury = defineStore('jury', () => {
  const notices = useNotices()
  const list = shallowRef<TestSummary[]>([])
  const current = shallowRef<{ test: ListeningTest; sittings: Answers[] }>()

  async function refresh(wanted = current.value?.test.id): Promise<void> {
    list.value = await api.jury.list({})
    const test = (list.value.find(({ id }) => id === wanted) ?? list.value.at(0))?.id
    current.value = test === undefined ? undefined : await api.jury.open({ test })
  }

  async function show(test: string): Promise<void> {
    await refresh(test)
    currentWorkspace.value = 'jury'
  }

  async function report(
    file: File,
    { test, added, repeated, warnings }: ImportedAnswers,
  ): Promise<void> {
    const counts = [
      counted(added, 'new listener'),
      ...(repeated > 0 ? [`${repeated} already counted`] : []),
    ]
    notices.show('done', `${file.name}: ${counts.join(', ')}.`)
    for (const warning of warnings) notices.show('warning', `${file.name}: ${warning}`)
    await show(test)
  }

  function importAnswers(file: File): Promise<void> {
    return readTextFile(file, MAX_ANSWER_FILE_BYTES, async (text) =>
      report(file, await api.jury.saveAnswers(parseAnswers(text))),
    )
  }

  /** Nothing where the user cancels. */
  async function chooseTarget(file: File): Promise<{ test?: string } | undefined> {
    const test = current.value?.test
    if (test?.design !== 'rating') return {}
    const answer = await ask(
      'Import ratings',
      `Do the ratings in ${file.name} belong to “${test.name}”?`,
      ['Make a new test', 'Add to this test'],
    )
    return answer && (answer === 'Add to this test' ? { test: test.id } : {})
  }

  async function importRatings(file: File): Promise<void> {
    const target = await chooseTarget(file)
    if (!target) return
    await withUpload(file, {}, async (upload) => {
      let outcome = await api.jury.importRatings({ upload, ...target, skipInvalid: false })
      if ('problems' in outcome) {
        if (
          !(await ask(
            'Some rows cannot be used',
            `In ${file.name}:\n${describeProblems(outcome.problems, '\n')}`,
            ['Import the rest'],
          ))
        )
          return
        outcome = await api.jury.importRatings({ upload, ...target, skipInvalid: true })
      }
      if ('added' in outcome) await report(file, outcome)
    })
  }

  async function removeListener(test: string, { sitting, name }: ListenerSummary): Promise<void> {
    const text = `The answers of ${name} will be gone for good. Export CSV first to keep them.`
    if (await ask('Remove this listener?', text, ['Remove']))
      await api.jury.removeSitting({ test, sitting })
  }

  onEvent('testsChanged', () => void refresh())

  return { list, current, refresh, show, importAnswers, importRatings, removeListener }
})
