// A DTCG resolver, which lists the files to merge and the contexts that change them.
import { readPath } from '../../../src/transformer/reshape/path.js'
import { type Fields, isPlain } from '../../../src/util/isPlain.js'
import { descend, MAX_BLOCKS, refuse } from '../../../src/util/limits.js'
import { namesIn } from '../pointers.js'
import { type Axis, type Plan, planModes, type Skip } from './plan.js'

/** Gives the parsed content of a file that a resolver names. */
export type ReadFile = (path: string) => object

/** Whether a document is a resolver. */
export const isResolver = (document: Fields) => Array.isArray(document.resolutionOrder)

const withoutFiles: ReadFile = () =>
  refuse(
    'it is a file that the resolver names. Pass the option "readFile", or use the propweave tokens command.',
  )

/** Follows a resolver's order. Each context of a modifier, but for its default, becomes a mode. */
export function planResolver(
  resolver: Fields,
  baseName: string | undefined,
  skip: Skip,
  readFile = withoutFiles,
): Plan {
  const files = new Map<string, unknown>()
  const visited = new Set<unknown>()
  let steps = 0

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
      return Object.keys(overrides).length > 0 ? { ...found, ...overrides } : found
    } catch (error) {
      skip($ref, (error as Error).message)
    }
  }

  /** The token documents in a list of sources, which may name sets. */
  const documentsIn = (sources: unknown, trail: unknown[] = []): Fields[] =>
    ([sources ?? []].flat() as unknown[]).flatMap<Fields>((source): Fields | Fields[] => {
      const found = dereference(source)
      if (!found || !Array.isArray(found.sources)) return found ?? []
      try {
        if (++steps > MAX_BLOCKS) refuse('over the limit of 10,000 uses of a set')
        return documentsIn(found.sources, descend(trail, found.sources))
      } catch (error) {
        skip(`${(source as Fields).$ref}`, (error as Error).message)
        return []
      }
    })

  // A set is an axis with a single choice.
  const axes = (resolver.resolutionOrder as unknown[]).map((entry): Axis<Fields[]> => {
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
    ...planModes(axes, baseName, (chosen) => chosen.flatMap((documents) => documents ?? [])),
    unlisted: documentsIn(unordered),
  }
}
