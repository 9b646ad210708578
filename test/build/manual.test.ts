import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { listFiles, ROOT } from '../../build/files.ts'
import { revsmith } from '../support/cli.ts'

const PAGES = ['README.md', ...listFiles('docs', /\.md$/)].map((path) => ({
  path,
  text: readFileSync(join(ROOT, path), 'utf8'),
}))

it('every flag in the manual’s commands exists', async () => {
  const lines = PAGES.flatMap(({ text }) =>
    [...text.replaceAll('\\\n', '').matchAll(/^(?:npx )?revsmith ([a-z].*)/gm)].map(
      ([, line]) => line,
    ),
  )
  const commandOf = (line) => /^((?:model|device|library|jury) )?\S+/.exec(line)[0]
  expect(lines.length).toBeGreaterThan(20)
  for (const [command, uses] of Map.groupBy(lines, commandOf)) {
    const { stdout } = await revsmith(...command.split(' '), '--help')
    expect(stdout).toContain(`Usage: revsmith ${command} `)
    const known = stdout.match(/--[a-z][a-z-]*/g)
    const used = uses.flatMap((line) => line.match(/(?<= )--[a-z][a-z-]*/g) ?? [])
    expect(
      used.filter((flag) => !known.includes(flag)),
      command,
    ).toEqual([])
  }
})

it('every link in the manual leads to a file and a heading', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(ROOT, dirname(path), file) : join(ROOT, path)
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${path}: ${link}`),
  )
  expect(broken).toEqual([])
})
