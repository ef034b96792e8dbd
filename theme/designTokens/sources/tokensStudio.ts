// A Tokens Studio file, whose top-level keys are sets of tokens.

import { readPath } from '../../../src/transformer/reshape/path.js'
import { type Fields, isPlain } from '../../../src/util/isPlain.js'
import { MAX_DEPTH } from '../../../src/util/limits.js'
import type { Budget } from '../budget.js'
import { isAlias, namesIn } from '../pointers.js'
import { planDarkSources } from './darkSources.js'
import { type Axis, type Plan, type Planning, planModes, type Source } from './plan.js'

/** The first alias in the older format, where a token has `value` and `type`. */
function firstOlderAlias(node: unknown, budget: Budget, depth = 0): string | undefined {
  budget.spend(1)
  if (!isPlain(node) || '$value' in node || depth > MAX_DEPTH) return
  if (typeof node.type === 'string') return isAlias(node.value) ? node.value : undefined
  for (const child of Object.values(node)) {
    const alias = firstOlderAlias(child, budget, depth + 1)
    if (alias) return alias
  }
}

/** Whether a document holds Tokens Studio's sets. An older one may show it only by aliases that leave out the set. */
export function isStudioFile(document: Fields, budget: Budget) {
  if (Array.isArray(document.$themes) || isPlain(document.$metadata)) return true
  const alias = firstOlderAlias(document, budget)
  const has = (group: unknown) => alias !== undefined && isPlain(readPath(group, namesIn(alias)))
  return !has(document) && Object.values(document).some(has)
}

/** Merges the sets in their order. Where there are themes, one of each group is the base, and the others are modes. */
export function planStudioFile({ document: file }: Source, planning: Planning): Plan {
  const { skip, note, budget } = planning
  const listed = [(file.$metadata as Fields | undefined)?.tokenSetOrder ?? []].flat().map(String)
  const names = [...new Set([...listed, ...Object.keys(file)])].filter(
    (name) => !name.startsWith('$') && Object.hasOwn(file, name),
  )
  const toSource = (label: string): Source => ({
    name: `the set "${label}"`,
    label,
    document: file[label] as Fields,
  })
  const sets = new Map(names.filter((name) => isPlain(file[name])).map((name) => [name, toSource(name)]))
  const all = [...sets.values()]
  for (const name of names)
    if (!sets.has(name)) skip(name, 'it is not a set of tokens. Export the file again.')

  const themes = [file.$themes ?? []].flat().filter(isPlain)
  if (themes.length === 0)
    return {
      ...(planning.findsDark ? planDarkSources(all, budget, note) : { base: all, modes: new Map() }),
      sets: all,
    }

  const axes = new Map<string, Axis<Fields>>()
  const used = new Set<string>()
  for (const { name, group = '', selectedTokenSets } of themes) {
    const uses = isPlain(selectedTokenSets) ? { ...selectedTokenSets } : {}
    const axis = axes.get(`${group}`) ?? { name: `${group}`, choices: new Map() }
    axes.set(axis.name, axis)
    axis.choices.set(`${name}`, uses)
    for (const [set, use] of Object.entries(uses)) {
      if (use === 'disabled') continue
      used.add(set)
      if (!sets.has(set)) skip(set, `the theme "${name}" uses this set, which is missing. Export all sets.`)
    }
  }
  for (const name of sets.keys()) if (!used.has(name)) skip(name, 'no theme uses this set. Enable it in one.')

  // A theme's own sets win over those that it only has as a source.
  const plan = planModes([...axes.values()], planning, (chosen) => {
    budget.spend(sets.size * chosen.length)
    return ['source', 'enabled'].flatMap((use) =>
      [...sets].flatMap(([name, set]) => (chosen.some((uses) => uses?.[name] === use) ? [set] : [])),
    )
  })
  return { ...plan, sets: all }
}
