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

type FileImport = ImportedAnswers & { name: string }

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

  /** One line for the lot, since a jury's files come by the dozen. */
  async function report(imports: readonly FileImport[]): Promise<void> {
    const last = imports.at(-1)
    if (!last) return
    const total = (count: 'added' | 'repeated'): number =>
      imports.reduce((sum, imported) => sum + imported[count], 0)
    const from = imports.length > 1 ? `${imports.length} files` : last.name
    const repeats = total('repeated') > 0 ? `, ${total('repeated')} already counted` : ''
    notices.show('done', `${from}: ${counted(total('added'), 'new listener')}${repeats}.`)
    for (const { name, warnings } of imports)
      for (const warning of warnings) notices.show('warning', `${name}: ${warning}`)
    await show(last.test)
  }

  async function importAnswers(files: readonly File[]): Promise<void> {
    const imports: FileImport[] = []
    for (const file of files) {
      await readTextFile(file, MAX_ANSWER_FILE_BYTES, async (text) => {
        imports.push({ ...(await api.jury.saveAnswers(parseAnswers(text))), name: file.name })
      }).catch(notices.fail)
    }
    await report(imports)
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
      if ('added' in outcome) await report([{ ...outcome, name: file.name }])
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
