import { createTokens } from '../../theme/createTokens.js'
import { defaultTheme } from '../../theme/defaultTheme.js'
import { atPath, fieldsAt, lookUp } from '../../theme/resolveTokens.js'
import { scaleNames } from '../../theme/scaleNames.generated.js'
import { readBreakpoints } from '../props/breakpoints.js'
import { conditions as builtInConditions, darkBranches, states } from '../props/conditions.js'
import { createRegistry } from '../props/createRegistry.js'
import transformed from '../transformer/index.js'
import { toDescriptors } from '../transformer/toDescriptors.js'
import { hash } from '../util/hash.js'
import { refuse } from '../util/limits.js'
import { replaceReferences } from '../util/value.js'
import { createAtomizer } from './createAtomizer.js'
import { createLeafResolver } from './createLeafResolver.js'
import { createReader } from './createReader.js'
import { createStyleCache } from './createStyleCache.js'
import { createWarner } from './diagnostics.js'
import { ELEMENT, GLOBAL } from './scope.js'
import type { Problem, SheetRule, SystemOptions } from './types.js'
import { writeCss } from './writeCss.js'

/** The stages from a style to CSS, for one system. */
export type Compiler = ReturnType<typeof createCompiler>

const check = (isValid: unknown, name: string, value: unknown, expected: string) =>
  isValid || refuse(`propweave: ${name} ${JSON.stringify(value)} is not ${expected}`)

/** Connects the stages. It throws if the theme or an option is bad. */
export function createCompiler({
  theme = defaultTheme,
  props = [],
  conditions: custom,
  prefix = 'pw',
  layer,
  variables = 'modes',
  onInvalid,
}: SystemOptions) {
  check(/^[a-z_][\w-]*$/i.test(prefix), 'prefix', prefix, 'a CSS name')
  check(!layer || /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i.test(layer), 'layer', layer, 'a CSS name')
  check(/^(modes|all|none)$/.test(variables), 'variables', variables, 'modes, all or none')
  if (process.env.NODE_ENV !== 'production') onInvalid ??= createWarner()

  const fields = fieldsAt('its top', theme)
  const descriptors = toDescriptors(props)
  const scales = [
    ...scaleNames,
    'breakpoints',
    ...descriptors.flatMap((prop) => (prop[3]?.scale as string) ?? []),
  ]
  const tokens = createTokens(fields, scales, prefix, variables)
  const breakpoints = readBreakpoints(tokens.scale('breakpoints'))
  const inLayer = (css: string) => (layer ? `@layer ${layer}{${css}}` : css)
  const token = (path: string) => lookUp(path, (name) => tokens.values.get(name))

  // Variables and keyframes are found by name in finished text, so they also follow a value from `token()`.
  const definitions = new Map<string, SheetRule[]>()
  const nameStart = `${prefix}-`
  const needsOf = (text: string): SheetRule[] =>
    text.includes(nameStart) ? (text.match(/[\w-]+/g) as string[]).flatMap(definitionOf) : []
  const definitionOf = (name: string) => {
    const write = definitions.has(name) ? undefined : tokens.definitions.get(name)
    if (write) define(name, write())
    return definitions.get(name) ?? []
  }
  const toRule = (css: string, order: number): SheetRule => ({ id: `${nameStart}${hash(css)}`, css, order })
  const define = (name: string, css: string, needs: SheetRule[] = []) =>
    definitions.set(name, [...needs, toRule(inLayer(css), -1)])

  const keyframes = fieldsAt('keyframes', fields.keyframes)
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
    descriptors,
  })
  for (const name in custom) {
    check(
      !read({ [name]: {} }, ELEMENT).problems[0],
      `condition ${name}`,
      custom[name],
      'a selector or an at-rule',
    )
  }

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
    theme,
    prefix,
    tokens,
    breakpoints,
    conditions,
    isProp,
    resolve,
    read,
    writeRules,
    toRule,
    atomize: createAtomizer(prefix, inLayer, needsOf),
    cache: createStyleCache(),
    report,
  }
}
