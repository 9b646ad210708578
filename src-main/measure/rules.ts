import { existsSync, readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { parseRule, type Rule } from '../../src-core/regulations/rule.ts'
import { readTextFile } from '../files/text-file.ts'
import { packagePath } from '../paths.ts'

const MAX_RULE_BYTES = 2 ** 20

export function factoryRuleIds(): string[] {
  return readdirSync(packagePath('resources', 'rules'))
    .map((file) => basename(file, '.json'))
    .sort()
    .reverse()
}

/** By id, and never by a path, so the window may ask. */
export function openRule(id: string): Rule {
  const ids = factoryRuleIds()
  if (!ids.includes(id.toLowerCase()))
    throw new UserError(`${id}: there is no such rule or file. Built in are ${ids.join(', ')}.`)
  const path = packagePath('resources', 'rules', `${id.toLowerCase()}.json`)
  return readTextFile(path, MAX_RULE_BYTES, parseRule)
}

/** A command's --rules: ids, or the paths of rule files. */
export function resolveRules(references: readonly string[]): Rule[] {
  const rules = references.map((reference) =>
    !factoryRuleIds().includes(reference) && existsSync(reference)
      ? readTextFile(reference, MAX_RULE_BYTES, parseRule)
      : openRule(reference),
  )
  return [...new Map(rules.map((rule) => [JSON.stringify(rule), rule])).values()]
}
