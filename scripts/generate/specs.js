// Reads the CSS specifications' property data, and mends it where browsers differ.
import { createRequire } from 'node:module'

const css = createRequire(import.meta.url)('@webref/css/css.json')

// What browsers set through a property, beyond what the specifications list.
const alsoSets = {
  '-webkit-user-select': ['user-select'],
  'page-break-after': ['break-after'],
  'page-break-before': ['break-before'],
  'page-break-inside': ['break-inside'],
  columns: ['column-wrap'],
  'font-synthesis': ['font-synthesis-position'],
  'text-box': ['text-box-trim', 'text-box-edge'],
  'view-timeline': ['view-timeline-inset'],
  'rule-inset-cap': ['column-rule-inset-cap', 'row-rule-inset-cap'],
  'rule-inset-junction': ['column-rule-inset-junction', 'row-rule-inset-junction'],
  'rule-visibility-items': ['column-rule-visibility-items', 'row-rule-visibility-items'],
}

// Shorthands that browsers lack as a whole. They are ranked as specified, but never replace a longhand.
const unimplemented =
  /^(border-(top|right|bottom|left|(block|inline)-(start|end))-radius|caret|color-adjust|corner(?!.*-shape).*|(min-|max-)?size|text-decoration-skip|text-spacing|timeline-trigger-range|line-clamp)$/
// The same for single longhands that a shorthand is specified to set, and browsers leave alone.
const leftAlone = {
  animation: /^animation-trigger$/,
  background: /^background-blend-mode$/,
  'font-synthesis': /-position$/,
  mask: /^mask-border/,
  'text-align': /./,
  'vertical-align': /./,
}

// These take plain numbers, but are specified with no syntax.
const alsoUnitless = ['-webkit-box-flex', '-webkit-box-ordinal-group']

const syntaxes = new Map([
  ...css.types.map(({ name, syntax }) => [`<${name}>`, syntax]),
  ...css.properties.map(({ name, syntax }) => [`<'${name}'>`, syntax]),
])

/** The basic types that a syntax accepts outside any function. */
function basicTypes(syntax = '', seen = new Set()) {
  let outer = syntax.replace(/<[\w-]+\(\)>/g, '')
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '')
  for (const [, name] of outer.matchAll(/<('?[\w-]+'?)/g)) {
    if (seen.has(name)) continue
    seen.add(name)
    if (name !== 'color') basicTypes(syntaxes.get(`<${name}>`), seen)
  }
  return seen
}

const byName = new Map(css.properties.map((property) => [property.name, property]))

function describe({
  name,
  syntax,
  legacyAliasOf,
  longhands = [],
  resetLonghands = [],
  logicalPropertyGroup,
}) {
  const types = basicTypes(syntax ?? byName.get(legacyAliasOf)?.syntax)
  const direct = legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands]
  const parts = [...new Set([...direct, ...(alsoSets[name] ?? [])])].filter((part) => byName.has(part))
  const isLoose = (part) => unimplemented.test(name) || leftAlone[name]?.test(part)
  return {
    name,
    sets: parts.filter((part) => !isLoose(part)),
    maySet: parts.filter(isLoose),
    unitless: types.has('number') || types.has('integer') || alsoUnitless.includes(name),
    logicalPropertyGroup,
  }
}

/** Every property, sorted by name. */
export const properties = css.properties.map(describe).sort((a, b) => (a.name < b.name ? -1 : 1))
