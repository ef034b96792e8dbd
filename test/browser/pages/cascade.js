import { createSystem } from 'propweave'
import { createComponents } from 'propweave/react'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server.browser'
import { createRandom } from '../../support/random.js'
import { families, knownProperties } from './browserFacts.js'
import { addKeyframes, breakpoints, createStyleMaker } from './randomStyles.js'

export { checkOtherElements } from './otherElements.js'
export { checkStandIns } from './standIns.js'
export { checkTable } from './table.js'

const WRITING = ['', 'direction:rtl', 'writing-mode:vertical-rl', 'writing-mode:vertical-lr;direction:rtl']
// Without a fixed size, WebKit's layout of a vertical parent depends on what it held before.
const PARENT_SIZE = 'width:380px;height:300px;'

// One element takes every style in turn, so a real pointer and real focus hold it in their states throughout.
document.body.innerHTML = `<main id="stage" class="group" style="container-type:inline-size;width:380px;height:300px"><nav style="${PARENT_SIZE}">
  <div id="subject" tabindex="0" title="a,&amp;b" aria-expanded="true" style="display:block!important;visibility:visible!important;interactivity:auto!important">
  <b class="kid">text that the pointer rests on</b></div></nav></main>`
const subject = document.getElementById('subject')
const sheet = document.head.appendChild(document.createElement('style'))
const known = knownProperties()
const longhands = [...new Set([...known.values()].flat())].filter((name) => name !== 'all')
const allFamilies = families(known)

function measure(css, className, names) {
  sheet.textContent = `:where(#subject)::before{content:""}${css}`
  subject.className = `marked ${className}`
  const views = [[subject], [subject, '::before'], [subject.firstElementChild]].map((args) =>
    getComputedStyle(...args),
  )
  // Asking for the animations starts them, and a running one would hide the cascade's result. A style's own
  // keyframes are paused, and are part of that result.
  for (const animation of document.getAnimations()) {
    if (!animation.animationName?.includes('own')) animation.cancel()
  }
  return views.flatMap((view, index) =>
    names.map((name) => `${['self', 'before', 'child'][index]} ${name}: ${view.getPropertyValue(name)}`),
  )
}

/**
 * Compares `count` random styles with their plain CSS, and returns the differences.
 * With `unranked`, the atomic rules lose the specificity that ranks them.
 */
export function compare({ seed, count, unranked }) {
  const random = createRandom(seed)
  const make = createStyleMaker(random)
  const system = createSystem({
    theme: { breakpoints },
    onInvalid({ message }) {
      throw new Error(message)
    },
  })
  const { Box } = createComponents(system)
  /** The CSS and the classes of a Box on a tag. */
  const rendered = (props) => {
    const html = renderToStaticMarkup(createElement(Box, props))
    return [/<style[^>]*>(.*)<\/style>/s.exec(html)?.[1] ?? '', /<div class="(.*?)"/.exec(html)?.[1] ?? '']
  }
  const differences = []
  const states = { hover: 0, focus: 0, active: 0 }

  for (let run = 0; run < count; run++) {
    const family = allFamilies[(seed + run) % allFamilies.length]
    const sources = random.list(1, 2, () => make(family, random.between(-1, 2)))
    // Other families' values would disturb an animation, or show its name.
    const isAnimated = random.chance(0.1) && !family.some((name) => /anim|trigger|timeline/.test(name))
    if (isAnimated)
      for (const [index, source] of sources.entries()) addKeyframes(source, random, `own${index}`)
    const styles = sources.map(({ style }) => style)
    const reference = sources.map(({ css, keyframes = '' }) => `.plain{${css}}${keyframes}`).join('')
    const inFamily = [...new Set(family.flatMap((name) => known.get(name)))]
    const names = isAnimated ? [...inFamily, '--step'] : run % 20 ? inFamily : longhands
    subject.parentElement.style.cssText = PARENT_SIZE + random.pick(WRITING)
    // A rule for other elements is written one way for Boxes, and another way for the rest.
    subject.firstElementChild.className = random.chance(0.5) ? 'kid' : 'kid pw-box'
    subject.ariaDisabled = random.chance(0.3)

    const { className, rules } = system.atomic(...styles)
    const shuffled = (list) => random.shuffle(list).join('')
    const texts = rules.map(({ css }) => (unranked ? css.replace(/:not\(_[ _]*\)/g, '') : css))
    const outputs = { atomic: [shuffled(texts), className], toCss: [system.toCss(styles, '.card'), 'card'] }
    if (!unranked) outputs.box = rendered({ css: styles })
    if (styles[1] && !unranked) {
      const caller = system.atomic(styles[1])
      const [own, classes] = rendered({ css: styles[0], className: caller.className })
      outputs.className = [shuffled([own, ...caller.rules.map(({ css }) => css)]), classes]
    }

    const expected = measure(reference, 'plain', names)
    for (const [output, [css, classes]] of Object.entries(outputs)) {
      const actual = measure(css, classes, names)
      const at = actual.findIndex((line, index) => line !== expected[index])
      if (at >= 0)
        differences.push({ seed, run, output, expected: expected[at], actual: actual[at], reference })
    }
    for (const state in states) if (subject.matches(`:${state}`)) states[state]++
  }
  measure('', '', [])
  subject.parentElement.style.cssText = PARENT_SIZE
  return { differences, states, families: allFamilies.length }
}
