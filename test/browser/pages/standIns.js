// What browsers do not take as it is specified, each with what it must compute to in every engine.
import { createSystem } from 'propweave'

const system = createSystem({ theme: { radii: { md: 6 }, breakpoints: { md: '1px' }, space: { 2: 8 } } })
const either = (style, name) => style.getPropertyValue(name) || style.getPropertyValue(`-webkit-${name}`)
const corners = (style) => style.borderRadius

const CASES = [
  [{ lineClamp: 2 }, (style) => style.height, '20px'],
  [{ lineClamp: { base: 2, md: 3 } }, (style) => style.height, '30px'],
  [{ lineClamp: { base: 2, md: 'none' } }, (style) => style.height, '50px'],
  [{ borderTopRadius: 'md' }, corners, '6px 6px 0px 0px'],
  [{ borderRightRadius: 'md' }, corners, '0px 6px 6px 0px'],
  [{ borderBottomRadius: 'md' }, corners, '0px 0px 6px 6px'],
  [{ 'border-left-radius': 3 }, corners, '3px 0px 0px 3px'],
  [{ borderInlineEndRadius: 'md' }, corners, '0px 6px 6px 0px'],
  [
    { textDecoration: 'underline wavy red' },
    (style) => style.textDecorationStyle + style.textDecorationColor,
    'wavyrgb(255, 0, 0)',
  ],
  [{ w: 'stretch', float: 'left' }, (style) => style.width, '200px'],
  [{ printColorAdjust: 'exact' }, (style) => either(style, 'print-color-adjust'), 'exact'],
  [{ userSelect: 'none' }, (style) => either(style, 'user-select'), 'none'],
  [{ ml: '[50%]', mt: '[2]' }, (style) => style.marginLeft + style.marginTop, '100px2px'],
  [
    { display: 'grid', gridTemplateRows: '[a] 9px [b]' },
    (style) => style.gridTemplateRows.slice(0, 7),
    '[a] 9px',
  ],
]
if (CSS.supports('(initial-letter: 2) or (-webkit-initial-letter: 2)')) {
  CASES.push([{ initialLetter: 2 }, (style) => either(style, 'initial-letter'), '2'])
}

/** The cases that compute wrongly here. */
export function checkStandIns() {
  const stage = document.body.appendChild(document.createElement('div'))
  stage.style.cssText = 'width:200px;line-height:10px;white-space:pre'
  const faults = CASES.flatMap(([style, read, wanted]) => {
    stage.innerHTML = `<style>${system.toCss(style, '.probe')}</style><div class="probe">1\n2\n3\n4\n5</div>`
    const actual = read(getComputedStyle(stage.lastChild))
    return actual === wanted ? [] : `${JSON.stringify(style)}: ${actual}`
  })
  stage.remove()
  return faults
}
