import { shallowRef } from 'vue'
import type { Place } from '../../../src-core/patch/placement.ts'
import type { Landing } from '../adding.ts'
import type { Command } from '../commands.ts'

/** `at` is a place in the window. */
export type Popup =
  | { kind: 'search'; at: Place; landing: Landing }
  | { kind: 'menu'; at: Place; label: string; sections: Command[][] }

export const popup = shallowRef<Popup>()

export function pointerOf({ clientX, clientY }: MouseEvent): Place {
  return { x: clientX, y: clientY }
}
