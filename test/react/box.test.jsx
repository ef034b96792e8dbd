// @vitest-environment jsdom
import '@testing-library/jest-dom/vitest'
import { cleanup, render } from '@testing-library/react'
import { dynamic } from 'propweave'
import { createComponents, Box as ReadyBox, SheetProvider } from 'propweave/react'
import { createRef } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { setUp } from '../support/system.js'

const { system, messages } = setUp()
const { Box, styled } = createComponents(system)
const mount = (tree) => render(tree).container.firstElementChild
const attributesOf = (element) => element.getAttributeNames().sort()

beforeEach(() => {
  vi.spyOn(console, 'error')
  messages.length = 0
})
afterEach(() => {
  cleanup()
  expect(console.error).not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

test('jest-dom sees the styles, in either mount order', () => {
  expect(mount(<Box display="none" />)).not.toBeVisible()
  const [a, b] = [mount(<Box pt={1} p={2} />), mount(<Box p={2} pt={1} />)]
  expect(a).toHaveStyle({ paddingTop: '8px' })
  expect(b).toHaveStyle({ paddingTop: '4px', paddingLeft: '8px' })
  expect(() => expect(b).toHaveStyle({ paddingTop: '8px' })).toThrow()
})

test("jest-dom sees the caller's class win, beside conditions that jsdom lacks", () => {
  const Inner = (props) => (
    <Box pt={4} m={1} _dark={{ pt: 3 }} _groupHover={{ pt: 3 }} _rtl={{ pt: 3 }} {...props} />
  )
  expect(mount(<Box as={Inner} p={2} />)).toHaveStyle({ paddingTop: '8px', margin: '4px' })
})

test.each([
  { '@starting-style': { top: 1 } },
  { '@supports (top:1px)': { '@container (width>1px)': { top: 1 } } },
  { _after: { content: '";}"' } },
  { bgImage: 'url(data:image/gif;base64,AA)' },
  { '&:has(> a), &:nth-child(1 of b)': { top: 1 } },
])('jsdom still reads the sheet after %j', (css) => {
  expect(mount(<Box css={css} left={3} />)).toHaveStyle({ left: '16px' })
})

test("jest-dom sees a parent's rule win or lose against a child's own, as a browser would", () => {
  const child = (css) =>
    mount(
      <Box css={css}>
        <Box as="p" ml={1} />
      </Box>,
    ).firstChild
  expect(child({ '& > p': { ml: 3 }, top: 1 })).toHaveStyle({ marginLeft: '16px' })
  expect(child({ '& > *': { ml: 3, mt: { base: 2, md: 3 } } })).toHaveStyle({
    marginLeft: '4px',
    marginTop: '8px',
  })
})

test("a recipe's name is in the class, however the recipe is used", () => {
  const Named = styled('p', { name: 'Side bar_1', base: { p: 1 } })
  const Linked = styled((props) => <i {...props} />, { name: 'Link', base: { p: 1 } })
  const badge = system.recipe({ name: 'badge', base: { p: 1 } })
  const [Inheriting, Bare] = [styled(Named, { base: { m: 1 } }), styled('p', { name: 'Bare' })]
  expect([Named, Linked, Inheriting].map(({ displayName }) => displayName)).toEqual([
    'Side bar_1',
    'Link',
    'styled(Side bar_1)',
  ])
  expect(mount(<Named />).className).toMatch(/^pw-Side-bar-1-\w+$/)
  expect(mount(<Inheriting />).className).toMatch(/^pw-Side-bar-1-\w+$/)
  expect(mount(<Box css={badge()} />).className).toMatch(/^pw-badge-\w+$/)
  expect(mount(<Linked />)).toHaveClass('pw-Link')
  expect(mount(<Linked />)).toHaveStyle({ padding: '4px' })
  expect(mount(<Bare />).className).toBe('pw-Bare')
})

test('size reaches a component or a custom element, unless the system has its own', () => {
  const Sized = ({ size, ...props }) => <i title={JSON.stringify(size)} {...props} />
  const Wrapped = styled(Sized, { base: { p: 1 } })
  expect(mount(<Wrapped size="lg" />).title).toBe('"lg"')
  expect(mount(<Box as={Sized} size={{ md: 'lg' }} />).title).toBe('{"md":"lg"}')
  expect(attributesOf(mount(<Box as="my-element" size="lg" />))).toEqual(['size'])

  const Own = createComponents(
    setUp({ props: [[['size'], null, null, { properties: ['width', 'height'] }]] }).system,
  ).Box
  expect(mount(<Own as={Sized} size={7} />)).toHaveStyle({ width: '7px' })
})

test("a styled component's variant reaches it through a Box, though it is named like a style", () => {
  const Ordered = styled('p', { variants: { order: { high: { p: 2 }, 3: { p: 3 } } } })
  const Plain = (props) => <p {...props} />
  expect(mount(<Box as={Plain} order={3} />)).toHaveStyle({ order: 3 })
  expect(mount(<Box as={Ordered} order={3} />)).toHaveStyle({ padding: '16px' })
  expect(mount(<Box as={Ordered} order="high" m={1} />)).toHaveStyle({ padding: '8px', margin: '4px' })
})

test("a user's own lineClamp gets the value as it was written", () => {
  const { system: own } = setUp({
    props: [[['lineClamp'], null, [(lines) => ({ WebkitLineClamp: lines + 1 })]]],
  })
  expect(own.toCss({ lineClamp: 2 })).toBe('-webkit-line-clamp:3;')
})

test('defaultProps fill in what is missing, and add up along a chain', () => {
  const ref = createRef()
  const Button = styled('button', {
    defaultProps: { type: 'button', title: 'a', p: 2, pt: 4, ref, children: <b /> },
    variants: { wide: { true: { w: 9 } } },
  })
  const Wide = styled(Button, { defaultProps: { title: 'b', wide: true } })
  const button = mount(<Wide type={undefined} />)
  expect([button.type, button.title, button.innerHTML, ref.current]).toEqual([
    'button',
    'b',
    '<b></b>',
    button,
  ])
  expect(button).toHaveStyle({ width: '9px', paddingTop: '32px' })
  const given = mount(<Button type="submit" title={null} p={1} />)
  expect([given.type, given.title]).toEqual(['submit', ''])
  expect(given).toHaveStyle({ paddingTop: '4px' })
})

test('the ready Box has the default theme', () => {
  expect(mount(<ReadyBox p="large" />)).toHaveStyle({ padding: '2rem' })
})

test('style props never reach the DOM', () => {
  const element = mount(
    <Box color="primary" opacity={0.5} width={3} _hover={{ p: 1 }} css={{ p: 1 }} {...{ '--a': 1 }} />,
  )
  expect(attributesOf(element)).toEqual(['class'])
  expect(attributesOf(mount(<Box />))).toEqual([])
})

test('the rest is forwarded, with ref, className and style', () => {
  const ref = createRef()
  const onClick = vi.fn()
  const element = mount(
    <Box as="a" ref={ref} href="#a" onClick={onClick} className="own" style={{ top: 1 }} p={1}>
      text
    </Box>,
  )
  element.click()
  expect(ref.current).toBe(element)
  expect(onClick).toHaveBeenCalledOnce()
  expect(element.outerHTML).toMatch(/^<a href="#a" style="top: 1px;" class="pw-\S+ own">text<\/a>$/)
})

test.each([
  [{ as: 'img', width: 640, height: 360, w: '100%' }, ['class', 'height', 'width']],
  [{ as: 'img', width: [1, 2] }, ['class']],
  [{ as: 'input', size: 6 }, ['size']],
  [{ as: 'a', transform: 'scale(1.1)' }, ['class']],
  [{ as: 'hr', color: 'red', width: 2 }, ['class']],
  [{ translate: 'no' }, ['translate']],
  [{ translate: '1px 2px' }, ['class']],
  [{ as: 'meta', itemProp: 'a', content: 'b' }, ['content', 'itemprop']],
  [{ attrs: { width: 1, className: 'b' }, p: 1 }, ['class', 'width']],
])('%j has the attributes %j', (props, names) => {
  expect(attributesOf(mount(<Box {...props} />))).toEqual(names)
})

test.each([
  [{ as: 'path', d: 'M1 1H9', transform: 'rotate(9 1 1)', fill: 'primary' }, ['class', 'd', 'transform']],
  [{ as: 'circle', cx: 1, cy: 1, r: 1 }, ['cx', 'cy', 'r']],
  [{ as: 'animate', fill: 'freeze' }, ['fill']],
  [{ as: 'set', fill: 'remove' }, ['fill']],
  [{ as: 'animateMotion', rotate: 'auto' }, ['rotate']],
  [{ as: 'feFuncA', offset: 0.5 }, ['offset']],
  [{ as: 'switch', transform: 'scale(2)' }, ['transform']],
  [{ as: 'a', transform: 'translate(10, 20)' }, ['transform']],
  [{ as: 'a', transform: 'scale(2 3)' }, ['transform']],
  [{ as: 'a', transform: 'rotate(45)' }, ['transform']],
  [{ as: 'a', transform: 'translate(10px, 20px) scale(1.1)' }, ['class']],
  [{ as: 'feDisplacementMap', scale: 2, x: 1 }, ['scale', 'x']],
])('in SVG, %j has the attributes %j', (props, names) => {
  const svg = mount(
    <Box as="svg">
      <Box {...props} />
    </Box>,
  )
  expect(attributesOf(svg.firstChild)).toEqual(names)
})

test('the same props differ by tag', () => {
  expect(mount(<Box as="canvas" width={7} />)).not.toHaveAttribute('class')
  expect(mount(<Box width={7} />)).toHaveStyle({ width: '7px' })
})

test('unsupported takes named or vendor props, and never id, handlers or children', () => {
  const seen = vi.fn(() => null)
  const sheet = system.createSheet()
  const shared = { as: seen, id: 'a', onClick() {}, children: 'b', MozOddity: 1, oddity: 2 }
  render(
    <SheetProvider sheet={sheet}>
      <Box {...shared} unsupported />
      <Box {...shared} unsupported={['oddity', 'id', 'onClick', 'children']} />
    </SheetProvider>,
  )
  expect(seen.mock.calls.map(([props]) => Object.keys(props).join())).toEqual([
    'id,onClick,children,oddity,className',
    'id,onClick,children,MozOddity,className',
  ])
  expect(`${sheet}`).toMatch(/-moz-oddity:1.*\{oddity:2/)
})

test('a cached problem is reported on each render', () => {
  for (const _ of [1, 2]) expect(mount(<Box color="rgb(1" p={1} />)).toHaveStyle({ padding: '4px' })
  expect(messages).toHaveLength(2)
})

test('variant props are not forwarded, even where they are attributes or styles', () => {
  const Field = styled('input', {
    variants: { size: { s: { p: 1 } }, color: { calm: { m: 1 } }, wide: { true: { w: 9 } } },
  })
  const element = mount(<Field size="s" color="calm" wide />)
  expect(attributesOf(element)).toEqual(['class'])
  expect(element).toHaveStyle({ padding: '4px', margin: '4px', width: '9px' })
  expect(mount(<Field as="textarea" size="huge" />).tagName).toBe('TEXTAREA')
  expect(messages).toEqual([expect.stringContaining('"size" with "huge"')])
})

test('two styled components with the same props do not share a result', () => {
  const [A, B] = [1, 2].map((p) => styled(Box, { base: { p } }))
  expect(mount(<A />)).toHaveStyle({ padding: '4px' })
  expect(mount(<B />)).toHaveStyle({ padding: '8px' })
})

test('20,000 dynamic values add one rule, and keep the given style', () => {
  const sheet = system.createSheet()
  const boxes = Array.from({ length: 20_000 }, (_, x) => (
    <Box key={String(x)} w={dynamic(x)} style={{ top: 1 }} />
  ))
  expect(renderToString(<SheetProvider sheet={sheet}>{boxes}</SheetProvider>)).toMatch(
    /style="--pw-\w+:19999px;top:1px"/,
  )
  expect(`${sheet}`.match(/\{/g)).toHaveLength(1)
})

test('an unsafe dynamic value is dropped, and a keyword stays static', () => {
  expect(attributesOf(mount(<Box w={dynamic('1px;top:0')} h={dynamic('inherit')} />))).toEqual(['class'])
  expect(messages).toHaveLength(1)
})

test('a prop that keeps making rules gets one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (let x = 0; x < 600; x++) renderToString(<Box left={`${x}px`} p={1} />)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('left={dynamic(value)}')]])
})

test('markup with no <html> hydrates cleanly, and its rules are not inserted again', () => {
  const container = document.body.appendChild(document.createElement('div'))
  const tree = <Box bottom="123px" />
  container.innerHTML = renderToString(tree)
  render(tree, { container, hydrate: true })
  expect(container.querySelector('div')).toHaveStyle({ bottom: '123px' })
  expect(document.documentElement.innerHTML.match(/bottom:123px/g)).toHaveLength(1)
})

test('jsdom sees rules past the thousandth', () => {
  system
    .createSheet({ target: document })
    .css(Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`--n${index}`, 1])))
  expect(mount(<Box right="77px" />)).toHaveStyle({ right: '77px' })
})

test('bad arguments are named', () => {
  expect(() => createComponents({})).toThrow(/createSystem/)
  expect(() => styled(undefined)).toThrow(/tag or a component/)
})
