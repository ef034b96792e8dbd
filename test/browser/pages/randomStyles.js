// Makes random styles, each with the plain CSS that it means. The browser's own nesting resolves that CSS.
import { valuesOf } from './browserFacts.js'

export const breakpoints = { sm: '400px', md: '700px', lg: '1100px' }

const STATES = {
  _hover: '&:hover',
  _focus: '&:focus',
  _active: '&:active',
  _disabled: '&[aria-disabled=true]',
}
const NAMED = {
  _print: '@media print',
  _motionSafe: '@media (prefers-reduced-motion: no-preference)',
  _first: '&:first-child',
  _expanded: '&[aria-expanded=true]',
  _groupHover: ':where(.group:hover) &:not(no-such-tag)',
}
const SELECTORS = [
  '&',
  '&:hover',
  '&:active',
  '&:focus, &:hover',
  '&.marked',
  '&&',
  '&[title="a,&b"]',
  'nav &',
  'main nav &',
  '#stage &',
  '.group &',
  ':where(nav &, aside &)',
  '&:not(p)',
  '&:is(#nobody, div)',
  '&:has(> b)',
  '&:nth-child(1 of .marked)',
  '&, nav &',
  '&:hover, main &',
  '> b',
  '& b',
  'b',
  '& *',
  '& > .kid',
]
const PSEUDO_ELEMENTS = [
  '&::before',
  '&:before',
  '&:hover::before',
  'nav &::before',
  '&::before, &',
  '&::-x-unknown, &',
]
const AT_RULES = [
  '@media (min-width: 600px)',
  '@media (max-width: 900px)',
  '@media screen',
  '@supports (display: grid)',
  '@supports (display: nonsense)',
  '@container (min-width: 100px)',
]

const IN_VALUES = [...Object.keys(STATES), ...Object.keys(NAMED), '&:hover', 'nav &', ...AT_RULES]

const inBlock = (key, body) => `${STATES[key] ?? NAMED[key] ?? key}{${body}}`
const turnOf = (key) => ['_groupHover', ...Object.keys(STATES)].indexOf(key) + 2

// In WebKit only the prefixed name is the whole shorthand, so plain CSS needs both to mean what is specified.
const declare = (name, value) =>
  `${name === 'text-decoration' ? `-webkit-${name}:${value};` : ''}${name}:${value};`

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

/** Makes a function from a family of properties to `{ style, css }`. */
export function createStyleMaker(random) {
  const values = new Map()
  const valueFor = (name) => {
    if (!values.has(name)) values.set(name, valuesOf(name))
    return random.pick(values.get(name)) + (random.chance(0.07) ? ' !important' : '')
  }

  return function make(family, depth, inPseudoElement) {
    const entries = []
    const add = (key, value, css, turn) =>
      entries.some((entry) => entry.key === key) || entries.push({ key, value, css, turn })

    for (let count = random.between(1, 4); count--; ) {
      const name = random.chance(0.02) ? 'all' : random.pick(family)
      const key = random.chance(0.5) ? name : camelCase(name)
      if (depth < 0 || random.chance(0.75)) {
        const value = valueFor(name)
        add(key, value, declare(name, value), 0)
        continue
      }
      const list = ['base', ...Object.keys(breakpoints)].map((at) => [
        at,
        random.chance(0.6) ? valueFor(name) : null,
      ])
      const css = list.map(([at, value]) =>
        !value
          ? ''
          : at === 'base'
            ? declare(name, value)
            : `@media (min-width:${breakpoints[at]}){${declare(name, value)}}`,
      )
      add(
        key,
        random.chance(0.5) ? list.map(([, value]) => value) : Object.fromEntries(random.shuffle(list)),
        css.join(''),
        0,
      )
    }

    // A condition inside a value means a block of its own, where its prop stands.
    const blocksInValue = new Map()
    if (depth > 0 && !inPseudoElement && random.chance(0.4)) {
      const name = random.pick(family)
      const [base, value] = [valueFor(name), {}]
      const blocks = random
        .shuffle(IN_VALUES)
        .slice(0, random.between(1, 3))
        .map((key) => {
          const [narrow, wide] = [valueFor(name), random.chance(0.3) && valueFor(name)]
          value[key] = wide ? { md: wide, base: narrow } : narrow
          const body =
            declare(name, narrow) +
            (wide ? `@media (min-width:${breakpoints.md}){${declare(name, wide)}}` : '')
          return { css: inBlock(key, body), turn: turnOf(key) }
        })
      const countBefore = entries.length
      add(name, { ...value, base }, declare(name, base), 0)
      if (entries.length > countBefore) blocksInValue.set(name, blocks)
    }

    for (let count = depth > 0 ? random.between(0, 3) : 0; count--; ) {
      const kinds = inPseudoElement
        ? [AT_RULES]
        : [Object.keys(STATES), Object.keys(NAMED), SELECTORS, SELECTORS, AT_RULES, PSEUDO_ELEMENTS]
      const kind = random.pick(kinds)
      const key = random.pick(kind)
      const inner = make(family, depth - 1, inPseudoElement || kind === PSEUDO_ELEMENTS)
      add(key, inner.style, inBlock(key, inner.css), turnOf(key))
    }

    // Keys are written in any order. The CSS has plain props, then conditions, then states.
    const written = random.shuffle(entries)
    return {
      style: { unsupported: true, ...Object.fromEntries(written.map(({ key, value }) => [key, value])) },
      css: written
        .flatMap((entry) => [entry, ...(blocksInValue.get(entry.key) ?? [])])
        .sort((a, b) => a.turn - b.turn)
        .map(({ css }) => css)
        .join(''),
    }
  }
}

/** Starts a style with a paused animation of its own, whose first step shows in `--step`. */
export function addKeyframes(source, random, name) {
  const step = random.between(1, 99)
  const animation = `${name} 1s paused`
  const own = { [`@keyframes ${name}`]: { 'from, to': { '--step': step } } }
  source.style = [{ animation, ...(random.chance(0.5) ? own : { '&:not(p)': own }) }, source.style]
  source.css = `animation:${animation};${source.css}`
  source.keyframes = `@keyframes ${name}{from,to{--step:${step}}}`
}
