// What the browser itself knows of CSS properties. None of it comes from the library.

/** Every property that the browser knows, with the longhands that it sets. */
export function knownProperties() {
  const { style } = document.createElement('div')
  const known = new Map()
  for (const key in style) {
    const name = key.replace(/^webkit/, 'Webkit').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    if (!CSS.supports(name, 'initial')) continue
    style.cssText = `${name}:initial`
    known.set(name, [...style])
  }
  return known
}

const CANDIDATES =
  `1px|7px|13px|2px 5px|30%|2|3|0.5|700|1s|3s|20deg|red|teal|gold|red teal|solid|dashed|dotted double|3px solid red|5px dashed|none|auto|normal|hidden|scroll|clip|contain|cover|center|start|end|left|right|top|stretch|row|column|wrap|column wrap|1 / 3|2 / 4|10px / 20px|"a b"|--a|--b|alpha|both|reverse|paused|linear|ease-in|ease-out 2s|bold|italic|serif|monospace|italic 20px/2 serif|small-caps|condensed|underline|overline wavy red|nowrap|pre|balance|avoid|page|always|inside|square|round|bevel|space|repeat-x|no-repeat|fixed|content-box|padding-box|linear-gradient(red, teal)|linear-gradient(gold, red) 3|inline-size|size|x|inline|flip-block|most-width|trim-both|cap alphabetic|text|all|break-word|anywhere|vertical-rl|rtl|flex|grid|scale(2)|blur(2px)|1px 1px red|path("M0 0H9")|filled|dot|allow-discrete|exact|textfield|border-box|preserve-3d|sub|inherit|initial`.split(
    '|',
  )

/** Values that the browser accepts for a property. */
export const valuesOf = (name) =>
  // Changing a named timeline trigger can crash Chromium 156, in plain CSS too.
  CANDIDATES.filter(
    (value) => CSS.supports(name, value) && !(value.startsWith('--') && name.includes('-trigger')),
  )

const WRITING = ['horizontal-tb', 'vertical-rl', 'vertical-lr'].flatMap((mode) =>
  ['ltr', 'rtl'].map((direction) => `writing-mode:${mode};direction:${direction}`),
)

/** The physical longhands that a logical one sets under some writing mode, found by trying. */
export function physicalTwins(known) {
  const longhands = [...new Set([...known.values()].flat())]
  const logical = longhands.filter((name) => /block|inline|(start|end)-(start|end)/.test(name))
  const physical = longhands.filter(
    (name) => /(^|-)(top|right|bottom|left|width|height|x|y)\b/.test(name) && !logical.includes(name),
  )
  const element = document.body.appendChild(document.createElement('div'))
  const read = (css) => {
    element.style.cssText = `display:none;border-style:solid;${css}`
    const style = getComputedStyle(element)
    return physical.map((name) => style.getPropertyValue(name))
  }
  const twins = new Map()
  for (const name of logical) {
    const found = new Set()
    for (const writing of WRITING) {
      const before = read(writing)
      for (const value of valuesOf(name).slice(0, 3)) {
        read(`${writing};${name}:${value}`).forEach((after, index) => {
          if (after !== before[index]) found.add(physical[index])
        })
      }
    }
    // A border's style also changes its computed width, which is no overlap.
    twins.set(
      name,
      [...found].filter((twin) => !(name.endsWith('style') && twin.endsWith('width'))),
    )
  }
  element.remove()
  return twins
}

/** For each shorthand or logical property, all the properties that can touch what it sets. */
export function families(known) {
  const twins = physicalTwins(known)
  const reach = new Map(
    [...known].map(([name, parts]) => [
      name,
      new Set(parts.flatMap((part) => [part, ...(twins.get(part) ?? [])])),
    ]),
  )
  reach.delete('all')
  const all = [...reach.values()].map((own) =>
    [...reach].filter(([, other]) => [...other].some((part) => own.has(part))).map(([name]) => name),
  )
  return [
    ...new Map(all.filter((family) => family.length > 1).map((family) => [family.join(), family])).values(),
  ]
}
