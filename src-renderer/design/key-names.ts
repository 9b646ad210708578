const IS_MAC = navigator.userAgent.includes('Mac OS')

const NAMES: Record<string, string> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  Escape: 'Esc',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
}

/** "Mod+G" as it is printed on this computer's keys. */
export function keyName(keys: string): string {
  return keys.replace(/\w+/g, (key) => NAMES[key] ?? key)
}
