import { expect, it, onTestFinished } from 'vitest'
import { revsmithJson, startRevsmith } from '../support/cli.ts'
import { scratchFile } from '../support/files.ts'
import { goTo, launchWindow } from '../support/window.ts'

it('pushes the open patch to the virtual Teensy, which keeps it', async () => {
  const host = startRevsmith(['open', '--browser', '--no-launch'])
  onTestFinished(() => host.stop())
  const { browser, page, errors } = await launchWindow((await host.printed(/http\S+/))[0])
  onTestFinished(() => browser.close())
  const { crc } = await revsmithJson('compile', 'first-drive', '-o', scratchFile('image'))

  await goTo(page, 'Device')
  await page.getByRole('button', { name: /^Push/ }).click()
  await page.getByText(crc).first().waitFor()
  expect(errors).toEqual([])
  await host.stop()
  expect(await revsmithJson('device', 'status', '--port', 'virtual')).toMatchObject({
    patch: { crc },
  })
})
