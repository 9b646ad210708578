import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { addNode, connect, createNode, unusedNodeId } from '../../src-core/patch/edits.ts'
import { insertFragment } from '../../src-core/patch/fragment.ts'
import { boundsOf, boxesInView, NODE_WIDTH } from '../../src-core/patch/items.ts'
import { rankOfName, searchNodes } from '../../src-core/patch/node-search.ts'
import { freePlace, nearestFreePlace, type Place } from '../../src-core/patch/placement.ts'
import type { Patch, PatchNode, Wire } from '../../src-core/patch/schema.ts'
import { otherSide } from '../../src-core/patch/sockets.ts'
import {
  fittingPorts,
  joined,
  kindOfEnd,
  portsForSplice,
  spliceIntoWire,
  type LooseWire,
} from '../../src-core/patch/splice.ts'
import { api } from '../main-process/api.ts'
import { useReadyMade } from '../music/ready-made.ts'
import { usePatch } from './patch.ts'
import { useSavedGroups } from './saved-groups.ts'
import { useView } from './view.ts'

export const SAVED_GROUPS = 'Saved groups'
const READY_MADE = 'Ready-made'

/** Something that the palette offers. Without `node` or `preset` it is the saved group of that label. */
export interface Choice {
  label: string
  section: string
  help: string
  node?: { type: string; options: Record<string, string> }
  /** The id of a factory chime or instrument. */
  preset?: string
}

/** Where a new node goes, and the wire that it ends or is put into. */
export interface Landing {
  place: Place
  loose?: LooseWire
  wire?: Wire
}

export const useAdding = defineStore('adding', () => {
  const editor = usePatch()
  const view = useView()
  const savedGroups = useSavedGroups()
  const readyMade = useReadyMade()
  /** A drag hides its data until the drop, and the graph must know sooner. */
  const dragged = shallowRef<Choice>()

  function nodeOf({ node }: Choice, place: Place): PatchNode | undefined {
    return (
      node &&
      createNode(node.type, unusedNodeId(editor.patch, node.type), {
        ...place,
        options: node.options,
        group: view.groupId,
      })
    )
  }

  function wireFor(node: PatchNode, loose: LooseWire): Wire | undefined {
    const kind = kindOfEnd(editor.patch, loose)
    const port = kind && fittingPorts(node, otherSide(loose.side), kind).at(0)
    return port && joined(loose, port.end)
  }

  function fits(choice: Choice, { place, loose, wire }: Landing): boolean {
    if (!loose && !wire) return true
    const node = nodeOf(choice, place)
    return Boolean(
      node && (loose ? wireFor(node, loose) : wire && portsForSplice(editor.patch, node, wire)),
    )
  }

  /** Best first. */
  function search(query: string): Choice[] {
    const nodes = searchNodes(query).map(({ type, options, label }) => ({
      label,
      section: type.group ?? '',
      help: type.help,
      node: { type: type.type, options },
    }))
    const groups = savedGroups.list
      .filter(({ name }) => rankOfName(name, query) < Infinity)
      .map(({ name, nodeCount }) => ({
        label: name,
        section: SAVED_GROUPS,
        help: `A group of ${nodeCount} that you saved.`,
      }))
    const presets = readyMade.parts
      .filter(({ name }) => rankOfName(name, query) < Infinity)
      .map(({ id, name, notes }) => ({ label: name, section: READY_MADE, help: notes, preset: id }))
    const others = [...groups, ...presets]
    const isNamed =
      query.trim() !== '' && others.some(({ label }) => rankOfName(label, query) === 0)
    return isNamed ? [...others, ...nodes] : [...nodes, ...others]
  }

  /** What can land there. Sources take audio only as modulation, so unasked they come last. */
  function searchFor(query: string, landing: Landing): Choice[] {
    const choices = search(query).filter((choice) => fits(choice, landing))
    if (query.trim() || !(landing.wire ?? landing.loose?.side === 'from')) return choices
    const isSource = ({ section }: Choice): number => Number(section === 'Sources')
    return choices.sort((a, b) => isSource(a) - isSource(b))
  }

  /** At the first place, from the wanted one down, where it covers nothing. */
  function addFragment(fragment: Patch, wanted: Place): void {
    const place = freePlace(editor.patch, wanted, view.groupId, boundsOf(boxesInView(fragment)))
    const { patch, items } = insertFragment(editor.patch, fragment, place, view.groupId)
    editor.edit(() => patch)
    view.select(items)
  }

  /** Its phrase is what a designer edits first. */
  async function addReadyMade(id: string, place: Place): Promise<void> {
    addFragment(await readyMade.readPart(id), place)
    const phrase = editor.patch.nodes.find(
      ({ id: item, type }) => type === 'sequence' && editor.selectedIds.includes(item),
    )
    if (phrase) view.select([phrase.id])
    view.fitRequests++
  }

  /** One undo step, wires and all. */
  async function add(choice: Choice, { place, loose, wire }: Landing): Promise<void> {
    const x = Math.round(loose?.side === 'to' ? place.x - NODE_WIDTH : place.x)
    const node = nodeOf(choice, { x, y: Math.round(place.y) })
    if (choice.preset) return addReadyMade(choice.preset, place)
    if (!node) return addFragment(await api.editor.readGroup({ name: choice.label }), place)
    const ending = loose && wireFor(node, loose)
    editor.edit((patch) => {
      const added = addNode(patch, node)
      return ending ? connect(added, ending) : wire ? spliceIntoWire(added, node.id, wire) : added
    })
    view.select([node.id])
  }

  const freeLanding = (): Landing => ({
    place: nearestFreePlace(editor.patch, view.landingPlace(), view.groupId),
  })

  return { dragged, search, searchFor, nodeOf, add, addFragment, freeLanding }
})
