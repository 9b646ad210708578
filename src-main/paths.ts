import envPaths from 'env-paths'
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

function findPackageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder)
    ? folder
    : findPackageRoot(dirname(folder))
}

const ROOT = findPackageRoot(import.meta.dirname)

/** A file that ships with the product. */
export function packagePath(...parts: string[]): string {
  return join(ROOT, ...parts)
}

/** The folder that holds the user's library. */
export function defaultHome(): string {
  return resolve(process.env.REVSMITH_HOME || envPaths('revsmith', { suffix: '' }).data)
}
