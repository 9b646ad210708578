import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalDistributeCenter,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalDistributeCenter,
} from '@lucide/vue'
import type { Component } from 'vue'
import { aligned, distributed, type Axis } from '../../src-core/patch/align.ts'
import { moveItems } from '../../src-core/patch/items.ts'
import type { Command } from './commands.ts'
import { usePatch } from './patch.ts'
import { useView } from './view.ts'

/** Without a `share` it evens out the gaps. */
function arrange(label: string, icon: Component, axis: Axis, share?: number): Command {
  return {
    label,
    icon,
    isEnabled: () => useView().selectedBoxes.length > (share === undefined ? 2 : 1),
    run() {
      const boxes = useView().selectedBoxes
      const places = share === undefined ? distributed(boxes, axis) : aligned(boxes, axis, share)
      usePatch().edit((patch) => moveItems(patch, places))
    },
  }
}

export const ALIGN_COMMANDS = [
  arrange('Align left', AlignStartVertical, 'x', 0),
  arrange('Align centres', AlignCenterVertical, 'x', 0.5),
  arrange('Align right', AlignEndVertical, 'x', 1),
  arrange('Align top', AlignStartHorizontal, 'y', 0),
  arrange('Align middles', AlignCenterHorizontal, 'y', 0.5),
  arrange('Align bottom', AlignEndHorizontal, 'y', 1),
  arrange('Space evenly across', AlignHorizontalDistributeCenter, 'x'),
  arrange('Space evenly down', AlignVerticalDistributeCenter, 'y'),
]
