import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { version } from '../../package.json'
import { packagePath } from '../paths.ts'

const SOURCE = /\.(c|h|cpp|ino)$/
const OTHER_TARGETS = /\/(wasm|virtual|qemu)\//

let cachedVersion: string | undefined

/** The text of everything that runs on a Teensy, by its path in the project. */
export function firmwareSources(): Map<string, string> {
  const paths = ['src-engine', 'src-firmware'].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' }).map(
      (path) => `${folder}/${path.replaceAll('\\', '/')}`,
    ),
  )
  return new Map(
    paths
      .filter((path) => SOURCE.test(path) && !OTHER_TARGETS.test(path))
      .sort()
      .map((path) => [path, readFileSync(packagePath(path), 'utf8').replaceAll('\r\n', '\n')]),
  )
}

/** The release, and a digest that tells two builds of it apart. */
export function firmwareVersion(): string {
  cachedVersion ??= `${version}+${createHash('sha256')
    .update(JSON.stringify([...firmwareSources()]))
    .digest('hex')
    .slice(0, 8)}`
  return cachedVersion
}
