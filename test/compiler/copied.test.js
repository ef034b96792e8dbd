// The guide's components to copy, and each layout component, with and without the compiler.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { examplesIn } from '../docs/manual.js'
import { overflowOf, VIEWS, violationsIn } from '../support/axe.js'
import { root } from '../support/install.js'
import { expectStyles, openApp, usesRuntime, WAYS, writeApp } from './samePage.js'
import { buildModule, buildProject } from './viteProject.js'

const START = examplesIn('docs/getting-started/vite.md')
const COMPONENTS = examplesIn('docs/guides/components.md')
const NAMES = Object.keys(COMPONENTS).map((file) => file.replace('.tsx', ''))

function writeGallery() {
  const project = writeApp({
    ...COMPONENTS,
    'ui.ts': START['src/ui.ts'],
    'main.tsx': START['src/main.tsx'],
    'index.html':
      '<!doctype html><html lang="en"><meta charset="utf-8"><title>Gallery</title><div id="root"></div><script type="module" src="/main.tsx"></script>',
    'App.tsx': `import { Heading, Stack } from './ui'
      ${NAMES.map((name) => `import { Example as ${name} } from './${name}'`).join('\n')}
      export default () => (
        <Stack as="main" p={4} gap={6} align="start">
          <Heading as="h1">Gallery</Heading>
          <Heading>Components</Heading>
          ${NAMES.map((name) => `<${name} />`).join('')}
        </Stack>
      )`,
  })
  for (const name of ['@radix-ui', 'react-markdown'])
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name))
  return project
}

/** Uses each component, and gives every computed style of the page at each step. */
async function tour(page) {
  const styles = []
  const look = async (rules) => {
    await page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)))
    expect(await violationsIn(page, { rules })).toEqual([])
    styles.push(
      await page.$$eval('body *:not(style, script)', (elements) =>
        elements.map((element) => {
          const style = getComputedStyle(element)
          return [...style]
            .flatMap((name) => (name.startsWith('--') ? [] : style.getPropertyValue(name)))
            .join()
        }),
      ),
    )
  }
  const field = page.getByLabel('Email')
  await field.fill('nobody')
  await field.blur()
  expect(await field.getAttribute('aria-invalid')).toBe('true')
  await look()
  await field.fill('nobody@example.com')
  expect(await field.getAttribute('aria-invalid')).toBe('false')

  await page.getByRole('button', { name: 'Actions' }).press('Enter')
  await page.waitForSelector('[role=menuitem][data-highlighted]')
  // A menu is in a portal, and so outside the page's landmarks.
  await look({ region: { enabled: false } })
  await page.keyboard.press('Escape')

  await page.getByRole('button', { name: 'Delete project' }).press('Enter')
  await page.getByRole('dialog').waitFor()
  await look()
  await page.keyboard.press('Escape')
  expect([await overflowOf(page), page.logs]).toEqual([0, []])
  return styles
}

test('the components to copy work, pass axe, and are the same with no runtime', async () => {
  expect(NAMES).toEqual(['Button', 'Field', 'Badge', 'Card', 'Table', 'Dialog', 'Menu', 'Prose'])
  const project = writeGallery()
  const { warnings } = await buildProject(project, { compiler: { forbidRuntime: true, strict: true } })
  expect(warnings).toEqual([])
  const seen = []
  for (const way of ['plain build', 'compiled build']) {
    const { page } = await openApp(project, way)
    for (const { viewport, colorScheme } of VIEWS) {
      await page.setViewportSize(viewport)
      await page.emulateMedia({ colorScheme })
      seen.push(await tour(page))
    }
    expect(await usesRuntime(page)).toBe(way === 'plain build')
  }
  expect(seen.slice(2)).toEqual(seen.slice(0, 2))
})

const LAYOUT = {
  'ui.ts': `import { createSystem } from 'propweave'
    import { standard } from 'propweave/presets'
    import { createComponents, createLayout } from 'propweave/react'
    import { withPalettes } from 'propweave/theme'
    export const system = createSystem({ presets: [standard], theme: withPalettes(standard.theme, { brand: '#2563eb' }) })
    export const { styled } = createComponents(system)
    export const { AspectRatio, GridItem, Separator, SimpleGrid, Span, VisuallyHidden, Wrap } = createLayout(system)
    export const chip = system.recipe({ variants: { size: { lg: { p: 6 } } } })`,
  'App.tsx': `import { dynamic } from 'propweave'
    import { AspectRatio, chip, GridItem, Separator, SimpleGrid, Span, styled, system, VisuallyHidden, Wrap } from './ui'
    const Chip = styled('b', chip)
    const Tag = styled(styled.i, system.recipe({ base: { p: 1 }, variants: { on: { true: { m: 2 } } } }))
    const Aside = styled.aside
    export default () => (
      <styled.nav p={4} bg="brand.solid">
        <SimpleGrid id="grid" w="300px" columns={{ base: 1, md: 3 }}>
          <GridItem id="item" colSpan={window.name ? 1 : 2} />
        </SimpleGrid>
        <Wrap id="wrap" gap={1}><Separator orientation="vertical" size="lg" /></Wrap>
        <AspectRatio id="frame" w="100px" ratio={2}><styled.img alt="" w="9px" /></AspectRatio>
        <Span id="span" w={dynamic(window.name || '1/2')} />
        <VisuallyHidden id="hidden" />
        <Chip size="lg" /><Tag on /><Aside order={3} />
      </styled.nav>
    )`,
}

test.for(WAYS)('layout components, tags and recipe functions need no runtime: %s', async (way) => {
  const { page } = await openApp(writeApp(LAYOUT), way)
  await expectStyles(page, [
    ['nav', 'background-color', 'rgb(37, 99, 235)'],
    ['#grid', 'grid-template-columns', '100px 100px 100px'],
    ['#item', 'width', '200px'],
    ['#wrap', 'flex-wrap', 'wrap'],
    ['[role=separator][aria-orientation=vertical]', 'border-left-width', '3px'],
    ['#frame img', 'height', '50px'],
    ['#span', 'width', '50%'],
    ['#hidden', 'position', 'absolute'],
    ['b:not([size])', 'padding', '24px'],
    ['i', 'margin', '8px'],
    ['aside', 'order', '3'],
  ])
  expect(await usesRuntime(page)).toBe(way === 'plain build')
})

test('and they leave neither the runtime nor the colour library in the bundle', async () => {
  const { 'App.tsx': app, ...others } = LAYOUT
  const { code } = await buildModule({ ...others, 'app.tsx': app }, { compiler: { forbidRuntime: true } })
  expect(code).not.toMatch(/rebeccapurple|oklch/)
})

test('a prop that is no style and no attribute is a warning in the build', async () => {
  const { warnings } = await buildModule({
    'app.tsx': `import { Box } from './ui'\nexport default () => <Box colour="red" />`,
  })
  expect(warnings).toEqual([expect.stringMatching(/app\.tsx:2.*Did you mean "color"/s)])
})
