// A DTCG resolver, which lists the files to merge and the contexts that change them.
import { readPath } from '../../../src/transformer/reshape/path.js'
import { type Fields, isPlain } from '../../../src/util/isPlain.js'
import { descend, refuse } from '../../../src/util/limits.js'
import { namesIn } from '../pointers.js'
import { type Axis, type Plan, type Planning, planModes, type Source } from './plan.js'

const STEPS_PER_SOURCE = 10

/** Whether a document is a resolver. */
export const isResolver = (document: Fields) => Array.isArray(document.resolutionOrder)

const withoutFiles = (_path: string): object =>
  refuse(
    'it is a file that the resolver names. Pass the option "readFile", or use the propweave tokens command.',
  )

/** Follows a resolver's order. Each context of a modifier, but for its default, becomes a mode. */
export function planResolver({ document: resolver, name }: Source, planning: Planning): Plan {
  const { skip, budget, readFile = withoutFiles } = planning
  const files = new Map<string, unknown>()
  const visited = new Set<unknown>()
  // A document that is named many times is one source.
  const sources = new Map<Fields, Source>()

  function sourceFor(document: Fields, { $ref = `source ${sources.size + 1} of ${name}` }: Fields) {
    if (!sources.has(document)) sources.set(document, { name: `${$ref}`, document })
    return sources.get(document) as Source
  }

  /** What an entry stands for. Fields beside a `$ref` replace those that it leads to. */
  function dereference(entry: unknown): Fields | undefined {
    if (!isPlain(entry))
      return void skip('resolutionOrder', 'an entry or a source is not an object. Remove it.')
    if (typeof entry.$ref !== 'string') return entry
    const { $ref, ...overrides } = entry
    try {
      const [path = '', pointer] = $ref.split('#')
      if (path && !files.has(path)) files.set(path, readFile(path))
      const document = path ? files.get(path) : resolver
      const found = pointer ? readPath(document, namesIn(`#${pointer}`)) : document
      if (!isPlain(found)) refuse('it leads to no object. Check the path.')
      visited.add(found)
      if (Object.keys(overrides).length === 0) return found
      budget.spend(Object.keys(found).length)
      return { ...found, ...overrides }
    } catch (error) {
      skip($ref, (error as Error).message)
    }
  }

  /** The token documents in a list of sources, which may name sets. */
  const documentsIn = (listed: unknown, trail: unknown[] = []): Source[] =>
    ([listed ?? []].flat() as unknown[]).flatMap<Source>((source): Source | Source[] => {
      try {
        budget.spend(STEPS_PER_SOURCE)
        const found = dereference(source)
        if (!found) return []
        if (!Array.isArray(found.sources)) return sourceFor(found, source as Fields)
        return documentsIn(found.sources, descend(trail, found.sources))
      } catch (error) {
        skip(`${Object(source).$ref}`, (error as Error).message)
        return []
      }
    })

  // A set is an axis with a single choice.
  const axes = (resolver.resolutionOrder as unknown[]).map((entry): Axis<Source[]> => {
    const step = dereference(entry) ?? {}
    const contexts = isPlain(step.contexts)
      ? Object.entries(step.contexts)
      : [['', step.sources ?? step] as const]
    return {
      name: `${step.name ?? (entry as Fields | undefined)?.$ref}`.replace(/.*\//, ''),
      choices: new Map(contexts.map(([name, sources]) => [name, documentsIn(sources)])),
      usual: step.default,
    }
  })
  const unordered = Object.values(isPlain(resolver.sets) ? resolver.sets : {}).filter(
    (set) => !visited.has(set),
  )
  return {
    ...planModes(axes, planning, (chosen) => chosen.flatMap((documents) => documents ?? [])),
    unlisted: documentsIn(unordered),
  }
}
