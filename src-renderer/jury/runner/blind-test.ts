import type { ListeningTest, TestSettings } from '../../../src-core/jury/schema.ts'

/** What a listener's page knows of a test: not the names of its sounds. */
export interface BlindTest extends TestSettings {
  id: string
  soundCount: number
}

export function blind({
  id,
  name,
  instructions,
  design,
  attributes,
  questions,
  repeats,
  sounds,
}: ListeningTest): BlindTest {
  return {
    id,
    name,
    instructions,
    design,
    attributes,
    questions,
    repeats,
    soundCount: sounds.length,
  }
}
