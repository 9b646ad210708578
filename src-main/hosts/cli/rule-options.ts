import { InvalidArgumentError, type Command } from 'commander'
import { withListeningOptions, type ListeningFlags } from './listening-options.ts'

export interface RuleFlags extends ListeningFlags {
  rules: string[]
  vehicle?: string
}

function parseRules(text: string, earlier: string[] = []): string[] {
  const rules = text
    .split(',')
    .map((rule) => rule.trim())
    .filter(Boolean)
  if (rules.length === 0) throw new InvalidArgumentError('Name a rule, such as r138 or fmvss141.')
  return [...earlier, ...rules]
}

export function withRuleOptions(command: Command): Command {
  return withListeningOptions(
    command
      .requiredOption(
        '--rules <rules>',
        'r138, fmvss141, gbt37153 or rule files, with commas between',
        parseRules,
      )
      .option(
        '--vehicle <vehicle>',
        'gives the RPM and throttle at each speed (default: electric-car)',
      ),
  )
}
