// One import: the base, and then each mode, under one budget.
import type { Fields } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { scaleNames } from '../scaleNames.generated.js'
import { toTokenTree } from '../tokenTree.js'
import type { Theme } from '../types.js'
import { type Budget, createBudget, sizeOf } from './budget.js'
import { collect } from './collect.js'
import { type Converted, convert } from './convert.js'
import { toStandardForm, type Variant } from './dialects.js'
import { createValueCheck } from './grammar/checkValue.js'
import type { ScaleGroups } from './place.js'
import { findReplacements } from './replacements.js'
import { type Planning, type Skip, type Source, toModeName } from './sources/plan.js'
import { planDocuments } from './sources/planDocuments.js'

/** A token that is not in the theme. */
export interface SkippedToken {
  /** Its dotted path in the documents. */
  path: string
  /** The cause, and the fix. */
  reason: string
  /** Set if only this mode's value was skipped. */
  mode?: string
}

/** What to import, and who to tell of it. */
export interface Import extends Pick<Planning, 'base' | 'readFile' | 'note'> {
  sources: Source[]
  modes: Map<string, Source[]>
  scales: ScaleGroups
  onProgress?(done: number, total: number, mode: string | undefined): void
}

const SCALES: string[] = [...scaleNames, 'breakpoints', 'gradients', 'fontStyles']

const nest = (values: [string, string][]) =>
  toTokenTree(values.map(([path, value]) => [path.split('.'), value]))

/** What a mode changes. Breakpoints and text styles are the same in every mode, so `skip` is told where they differ. */
function changesIn(mode: Converted, base: Converted, skip: Skip) {
  const FIXED = 'a mode cannot change this, so it keeps its base value. Use a second theme for it.'
  const changed = [...mode.values].filter(([path, value]) => value !== base.values.get(path))
  for (const [source, home] of mode.homes) {
    if (home.startsWith('breakpoints.') && mode.values.get(home) !== base.values.get(home))
      skip(source, FIXED)
  }
  for (const [name, style] of mode.textStyles) {
    const usual = base.textStyles.get(name) ?? {}
    for (const [prop, value] of Object.entries(style)) {
      if (value !== usual[prop] && !value.startsWith('{')) skip(`${name}.${prop}`, FIXED)
    }
  }
  return nest(changed.filter(([path]) => !path.startsWith('breakpoints.')))
}

/** Keeps the list of what is skipped. What is skipped in the base is not listed again for each mode. */
function createSkipList(budget: Budget) {
  const skipped: SkippedToken[] = []
  const told = new Set<string>()
  const skipIn =
    (mode?: string): Skip =>
    (path, reason) => {
      // Whatever catches a token's fault ends here, so this is where a spent budget gets past them all.
      budget.charge(`${path}${reason}`)
      budget.check(path || 'the top of the documents')
      const keyIn = (where?: string) => JSON.stringify([where, path, reason])
      if (!told.has(keyIn()) && !told.has(keyIn(mode))) skipped.push({ path, reason, ...(mode && { mode }) })
      told.add(keyIn(mode))
    }
  return { skipped, skipIn }
}

/** Tells of each source that replaces another's tokens. A mode's own sources are there to replace the base's. */
function noteReplacements(
  list: Source[],
  documents: Fields[],
  inBase: Set<Source> | undefined,
  budget: Budget,
  note: Planning['note'],
) {
  const pairs = new Map<string, { first: Source; second: Source; count: number; example: string }>()
  findReplacements(documents, budget, (earlier, later, example) => {
    const [first, second] = [list[earlier], list[later]] as [Source, Source]
    if (inBase?.has(first)) return
    const pair = pairs.get(`${earlier} ${later}`) ?? { first, second, count: 0, example }
    pairs.set(`${earlier} ${later}`, { ...pair, count: pair.count + 1 })
  })
  for (const { first, second, count, example } of pairs.values())
    note(
      `${second.name} replaces ${count} of the tokens in ${first.name}, such as ${example}. If one of them is a mode, pass it as one.`,
    )
}

function run({ sources, modes, scales, onProgress, ...options }: Import, budget: Budget) {
  const { skipped, skipIn } = createSkipList(budget)
  const noted = new Set<string>()
  function note(text: string) {
    if (!noted.has(budget.spendOn(text))) options.note(text)
    noted.add(text)
  }
  const baseName = toModeName(options.base ?? 'light')
  const planning = { ...options, note, budget }
  const plan = planDocuments(sources, { ...planning, skip: skipIn(), findsDark: baseName !== 'dark' })
  for (const [mode, own] of modes) {
    const { base, sets } = planDocuments(own, { ...planning, skip: skipIn(mode), findsDark: false })
    plan.modes.set(mode, [...(plan.modes.get(mode) ?? plan.base), ...base])
    plan.sets.push(...sets)
  }
  const takes = createValueCheck(budget)
  const inBase = new Set(plan.base)
  const sizeOfAll = (list: Source[]) =>
    [...new Map(list.map(({ document, name }) => [document, name]))].reduce(
      (sum, each) => sum + sizeOf(...each),
      0,
    )

  function read(list: Source[], mode?: string, settled = new Map<string, string>()) {
    const skip = skipIn(mode)
    const variant: Variant = {
      mode: mode && toModeName(mode),
      base: baseName,
      // A token with a value for each mode makes those modes.
      found(name) {
        if (name && name !== 'system' && !plan.modes.has(name)) plan.modes.set(name, plan.base)
      },
    }
    const inStandardForm = ({ document }: Source) => toStandardForm(document, variant, budget)
    const listed = list.map(inStandardForm)
    noteReplacements(list, listed, mode === undefined ? undefined : inBase, budget, note)
    const sets = plan.sets.map((set) => ({ name: set.label ?? set.name, read: () => inStandardForm(set) }))
    const own = collect(listed, { skip, budget, sets })
    const paths = [...own.tokens.keys()]
    const withUnlisted = () => [...plan.unlisted.map(inStandardForm), ...listed]
    const all = plan.unlisted.length > 0 ? collect(withUnlisted(), { skip: budget.check, budget, sets }) : own
    return convert(all, paths, settled, {
      groups: scales,
      budget,
      takes,
      skip,
      onProgress: (done, total) => onProgress?.(done, total, mode),
    })
  }

  const earnFor = (list: Source[], what: string) => budget.earn(sizeOfAll([...plan.unlisted, ...list]), what)
  earnFor(plan.base, 'the base')
  const base = read(plan.base)
  const theme = nest([...base.values])
  if (base.textStyles.size > 0) theme.textStyles = Object.fromEntries(base.textStyles)

  // All the modes that are known are counted first, so that too many are refused before any is read.
  const counted = new Set<string>()
  const changes = new Map<string, Fields>()
  for (const [mode, list] of plan.modes) {
    for (const [name, own] of counted.has(mode) ? [] : plan.modes) {
      budget.spend(1 + (counted.has(name) ? 0 : own.length + plan.sets.length))
      if (!counted.has(name)) earnFor(own, `the mode "${name}", one of ${plan.modes.size},`)
      counted.add(name)
    }
    changes.set(mode, changesIn(read(list, mode, base.homes), base, skipIn(mode)))
  }
  if (changes.size > 0) theme.modes = Object.fromEntries(changes)
  return { theme: theme as Theme, skipped }
}

/** Imports tokens. It throws if an option is bad, or if the import is over its budget. */
export function importTokens(task: Import) {
  for (const [group, scale] of Object.entries(task.scales)) {
    if (!SCALES.includes(scale))
      refuse(`propweave: scales["${group}"] must name a scale: ${SCALES.join(', ')}`)
  }
  const budget = createBudget()
  try {
    return run(task, budget)
  } finally {
    budget.check(task.sources[0]?.name ?? 'the import')
  }
}
