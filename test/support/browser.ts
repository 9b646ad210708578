import { expect, onTestFinished } from 'vitest'
import { startWorkstation } from './workstation.ts'

/** A window for the length of one test, which fails if the page logs an error. */
export async function openWorkstation(options = {}) {
  const workstation = await startWorkstation(options)
  onTestFinished(async () => {
    await workstation.close()
    expect(workstation.errors).toEqual([])
  })
  return workstation
}
