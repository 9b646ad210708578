import {
  Keyboard,
  Map as MapIcon,
  Maximize,
  Plus,
  SlidersVertical,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import type { GraphEdge, VueFlowStore } from '@vue-flow/core'
import type { Place } from '../../../src-core/patch/placement.ts'
import type { Wire } from '../../../src-core/patch/schema.ts'
import { useAdding } from '../adding.ts'
import type { Command } from '../commands.ts'
import { usePatch } from '../patch.ts'
import { useView } from '../view.ts'
import { GRAB_OFFSET } from './node-dragging.ts'
import { popup } from './popups.ts'

export type ViewCommands = Record<
  'add' | 'fit' | 'zoomIn' | 'zoomOut' | 'minimap' | 'voices' | 'shortcuts',
  Command
>

function placeOnWire({ sourceX, sourceY, targetX, targetY }: GraphEdge): Place {
  const x = Math.max(sourceX + 40, (sourceX + targetX) / 2 - GRAB_OFFSET.x)
  return { x, y: (sourceY + targetY) / 2 - GRAB_OFFSET.y }
}

/** The commands that need to know where the graph is on the screen. */
export function viewCommands(flow: VueFlowStore): ViewCommands {
  const [editor, view] = [usePatch(), useView()]

  /** With one wire selected, the node goes into it. */
  function search(): void {
    const [edge, ...others] = flow.getSelectedEdges.value as (GraphEdge<Wire> | undefined)[]
    const landing =
      edge && others.length === 0
        ? { place: placeOnWire(edge), wire: edge.data }
        : useAdding().freeLanding()
    popup.value = { kind: 'search', at: flow.flowToScreenCoordinate(landing.place), landing }
  }

  return {
    add: { label: 'Add a node', keys: ['N', '/'], icon: Plus, run: search },
    fit: {
      label: 'Fit the graph in view',
      keys: ['F'],
      icon: Maximize,
      run: () => view.fitRequests++,
    },
    zoomIn: { label: 'Zoom in', keys: ['+', '='], icon: ZoomIn, run: () => flow.zoomIn() },
    zoomOut: { label: 'Zoom out', keys: ['-'], icon: ZoomOut, run: () => flow.zoomOut() },
    minimap: {
      label: 'Minimap, while nodes are out of view',
      keys: ['M'],
      icon: MapIcon,
      isOn: () => view.showsMinimap,
      run: () => (view.showsMinimap = !view.showsMinimap),
    },
    voices: {
      label: 'Voices',
      keys: ['V'],
      icon: SlidersVertical,
      isEnabled: () => editor.patch.nodes.some(({ type }) => type === 'granular'),
      isOn: () => view.showsVoices,
      run: () => (view.showsVoices = !view.showsVoices),
    },
    shortcuts: {
      label: 'Shortcuts',
      keys: ['?'],
      isShownOnly: true,
      icon: Keyboard,
      run: () => (view.showsShortcuts = true),
    },
  }
}
