import { shallowRef } from 'vue'

export interface Question {
  title: string
  text: string
  /** The last is the default. A Cancel button is added. */
  answers: readonly string[]
  settle(answer: string | undefined): void
}

export const openQuestion = shallowRef<Question>()

/** Resolves with the chosen answer, or with nothing on Cancel. */
export function ask<const Answer extends string>(
  title: string,
  text: string,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  openQuestion.value?.settle(undefined)
  return new Promise((resolve) => {
    function settle(answer: string | undefined): void {
      openQuestion.value = undefined
      resolve(answer as Answer | undefined)
    }
    openQuestion.value = { title, text, answers, settle }
  })
}
