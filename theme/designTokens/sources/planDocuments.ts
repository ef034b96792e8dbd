import { isPlain } from '../../../src/util/isPlain.js'
import { refuse } from '../../../src/util/limits.js'
import { sizeOf } from '../budget.js'
import { planDarkSources } from './darkSources.js'
import type { Plan, Planning, Source } from './plan.js'
import { isResolver, planResolver } from './resolver.js'
import { isStudioFile, planStudioFile } from './tokensStudio.js'

/** `import * as tokens` gives the document as its default export. */
export function unwrapModule(document: unknown) {
  if (!isPlain(document)) return document
  const isModule =
    Object.prototype.toString.call(document) === '[object Module]' || document.__esModule === true
  return isModule && isPlain(document.default) ? document.default : document
}

/** One document or several, each with a name for messages. `owner` says whose they are, as in ` of mode "dark"`. */
export function toSources(documents: unknown, owner = ''): Source[] {
  return [documents]
    .flat()
    .map(unwrapModule)
    .map((document, index) => ({
      name: `document ${index + 1}${owner}`,
      label: '',
      document: isPlain(document)
        ? document
        : refuse(`propweave: the documents${owner} must be parsed JSON objects`),
    }))
}

function planSource(source: Source, planning: Planning): Plan {
  const { document } = source
  if (isResolver(document)) return planResolver(source, planning)
  if (isStudioFile(document, planning.budget)) return planStudioFile(source, planning)
  return { base: [source], modes: new Map() }
}

/** Plans sources in order. A mode that only some of them have gets the base of the others. */
export function planDocuments(sources: Source[], planning: Planning): Required<Plan> {
  const { budget, note } = planning
  for (const { document, name } of sources) budget.allow(sizeOf(document, name), name)
  const byName = planning.findsDark ? planDarkSources(sources, budget, note) : undefined
  const inBase = new Set(byName?.base ?? sources)
  const plans = [...inBase].map((source) => planSource(source, planning))
  const dark = sources.flatMap((source) => (inBase.has(source) ? [] : planSource(source, planning).base))

  const modeNames = new Set([
    ...plans.flatMap(({ modes }) => [...modes.keys()]),
    ...(byName?.modes.keys() ?? []),
  ])
  function sourcesOf(mode: string) {
    const list = [
      ...plans.flatMap((plan) => plan.modes.get(mode) ?? plan.base),
      ...(mode === 'dark' ? dark : []),
    ]
    budget.spend(plans.length + list.length)
    return list
  }
  return {
    base: plans.flatMap((plan) => plan.base),
    modes: new Map([...modeNames].map((mode) => [mode, sourcesOf(mode)])),
    unlisted: plans.flatMap((plan) => plan.unlisted ?? []),
    sets: [...sources, ...plans.flatMap((plan) => plan.sets ?? [])],
  }
}
