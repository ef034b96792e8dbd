import { createTokens, type Variables } from '../../theme/createTokens.js'
import { atPath, fieldsAt, lookUp } from '../../theme/resolveTokens.js'
import { scaleNames } from '../../theme/scaleNames.generated.js'
import { readBreakpoints } from '../props/breakpoints.js'
import { conditions as builtInConditions, darkBranches, states } from '../props/conditions.js'
import { createRegistry } from '../props/createRegistry.js'
import transformed, { type Props } from '../transformer/index.js'
import { toDescriptors } from '../transformer/toDescriptors.js'
import { hash } from '../util/hash.js'
import type { Fields } from '../util/isPlain.js'
import { refuse } from '../util/limits.js'
import { replaceReferences } from '../util/value.js'
import { createAtomizer } from './createAtomizer.js'
import { createLeafResolver } from './createLeafResolver.js'
import { createReader } from './createReader.js'
import { createStyleCache } from './createStyleCache.js'
import { GLOBAL } from './scope.js'
import type { Problem, SheetRule } from './types.js'
import { writeCss } from './writeCss.js'

/** A system's options, with the defaults filled in. */
export interface CompilerOptions {
  theme: Fields
  props: Props
  conditions: Record<string, string>
  prefix: string
  layer: string | undefined
  variables: Variables
  onInvalid: ((problem: Problem) => void) | undefined
}

/** The stages from a style to CSS, for one system. */
export type Compiler = ReturnType<typeof createCompiler>

/** Connects the stages. It throws if the theme is bad. */
export function createCompiler({
  theme,
  props,
  conditions: custom,
  prefix,
  layer,
  variables,
  onInvalid,
}: CompilerOptions) {
  const descriptors = toDescriptors(props)
  const scales = [
    ...scaleNames,
    'breakpoints',
    ...descriptors.flatMap((prop) => (prop[3]?.scale as string) ?? []),
  ]
  const tokens = createTokens(theme, scales, prefix, variables)
  const breakpoints = readBreakpoints(tokens.scale('breakpoints'))
  const inLayer = (css: string) => (layer ? `@layer ${layer}{${css}}` : css)
  const token = (path: string) => lookUp(path, (name) => tokens.values.get(name))

  // Variables and keyframes are found by name in finished text, so they also follow a value from `token()`.
  const definitions = new Map<string, SheetRule[]>()
  const needsOf = (text: string): SheetRule[] =>
    (text.includes(`${prefix}-`) ? (text.match(/[\w-]+/g) ?? []) : []).flatMap((name) => {
      const write = definitions.has(name) ? undefined : tokens.definitions.get(name)
      if (write) define(name, write())
      return definitions.get(name) ?? []
    })
  const define = (name: string, text: string, needs: SheetRule[] = []) => {
    const css = inLayer(text)
    definitions.set(name, [...needs, { id: `${prefix}-${hash(css)}`, css, order: -1 }])
  }

  const keyframes = fieldsAt('keyframes', theme.keyframes)
  const keyframeNames = new Map<string, string>()
  for (const name in keyframes) {
    const steps = atPath(`keyframes.${name}`, () => JSON.stringify([tokens.marker, name, keyframes[name]]))
    keyframeNames.set(name, `${prefix}-${name.replace(/\W/g, '-')}-${hash(steps).slice(0, 6)}`)
  }

  const conditions = new Map([['_dark', darkBranches(tokens.marker)]])
  for (const [name, condition] of Object.entries({ ...states, ...builtInConditions, ...custom })) {
    conditions.set(name, [[condition]])
  }

  const engine = transformed()
  const resolve = createLeafResolver(engine, token, needsOf)
  const isProp = createRegistry(engine, tokens, descriptors, keyframeNames)
  const read = createReader({
    isProp,
    resolve,
    conditions,
    breakpoints,
    expand: (text) => replaceReferences(text, token),
    customNames: descriptors.flatMap(([names]) => names),
  })

  const report = (problems: Problem[]) => {
    for (const problem of problems) onInvalid?.(problem)
  }

  /** Plain CSS for styles by selector, and the definitions that it needs. */
  const writeRules = (styles: unknown): [css: string, needs: SheetRule[]] => {
    const { entries, problems } = read(styles, GLOBAL)
    report(problems)
    const css = writeCss(entries)
    return [css && inLayer(css), [...new Set(needsOf(css))]]
  }

  for (const [name, realName] of keyframeNames) {
    atPath(`keyframes.${name}`, () => {
      const { entries, problems } = read({ [`@keyframes ${realName}`]: keyframes[name] }, GLOBAL)
      if (problems[0]) refuse(problems[0].message.replace('propweave: ', ''))
      const css = writeCss(entries)
      define(realName, css, needsOf(css))
    })
  }

  return {
    prefix,
    tokens,
    breakpoints,
    conditions,
    isProp,
    resolve,
    read,
    writeRules,
    atomize: createAtomizer(prefix, inLayer, needsOf),
    cache: createStyleCache(),
    report,
  }
}
