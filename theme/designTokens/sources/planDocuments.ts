import { type Fields, isPlain } from '../../../src/util/isPlain.js'
import { refuse } from '../../../src/util/limits.js'
import type { Plan, Skip } from './plan.js'
import { isResolver, planResolver, type ReadFile } from './resolver.js'
import { isStudioFile, planStudioFile } from './tokensStudio.js'

/** `import * as tokens` gives the document as its default export. */
function unwrapModule(document: unknown) {
  if (!isPlain(document)) return document
  const isModule =
    Object.prototype.toString.call(document) === '[object Module]' || document.__esModule === true
  return isModule && isPlain(document.default) ? document.default : document
}

/** Plans one document or several. A mode that only some of them have gets the base of the others. */
export function planDocuments(
  documents: unknown,
  label: string,
  { base, readFile }: { base?: string; readFile?: ReadFile },
  skip: Skip,
): Required<Plan> {
  const list = [documents].flat().map(unwrapModule)
  if (!list.every(isPlain)) refuse(`propweave: ${label} must be parsed JSON objects`)
  const read = readFile && ((path: string) => unwrapModule(readFile(path)) as object)
  const plans = list.map((document: Fields): Plan => {
    if (isResolver(document)) return planResolver(document, base, skip, read)
    return isStudioFile(document)
      ? planStudioFile(document, base, skip)
      : { base: [document], modes: new Map() }
  })
  const modeNames = new Set(plans.flatMap(({ modes }) => [...modes.keys()]))
  return {
    base: plans.flatMap((plan) => plan.base),
    modes: new Map(
      [...modeNames].map((name) => [name, plans.flatMap((plan) => plan.modes.get(name) ?? plan.base)]),
    ),
    unlisted: plans.flatMap((plan) => plan.unlisted ?? []),
  }
}
