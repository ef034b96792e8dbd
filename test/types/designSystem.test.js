// Builds a design system with declarations, packs it, and uses it in apps, as a company would.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defaultTheme, extendTheme } from 'propweave/theme'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { npmInstall, pack, root, run, scratchFolder } from '../support/install.js'
import { classicService, nativeService } from '../support/languageServices.js'
import { latestTsc, typeCheck, writeConfig } from '../support/typeCheck.js'

const folder = scratchFolder()
const [library, app, bareApp] = ['library', 'app', 'bare-app'].map((name) => join(folder, name))
const OPTIONS = { declaration: true, skipLibCheck: true }
const TOOLS = ['react@19', '@types/react@19', 'typescript@5.9']

const named = (count, name, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), value]))
const theme = extendTheme(defaultTheme, {
  colors: named(
    90,
    (hue) => `hue${hue}`,
    named(10, (step) => step * 100, '#000'),
  ),
})

let propweave
beforeAll(() => {
  propweave = pack(folder)
  for (const name of ['library', 'app'])
    cpSync(join(root, 'test/types/designSystem', name), join(folder, name), { recursive: true })
  writeFileSync(join(library, 'theme.ts'), `export const theme = ${JSON.stringify(theme)} as const`)
  const manifest = {
    name: 'design-system',
    version: '1.0.0',
    type: 'module',
    exports: './out/index.js',
    files: ['out'],
  }
  writeFileSync(join(library, 'package.json'), JSON.stringify(manifest))
  npmInstall(library, propweave)
  npmInstall(library, '--save-dev', ...TOOLS)
  for (const project of [app, bareApp]) {
    mkdirSync(project, { recursive: true })
    writeFileSync(join(project, 'package.json'), '{"type":"module"}')
    npmInstall(project, ...TOOLS)
  }
  npmInstall(app, propweave)
})

describe.each([
  ['5.9', join(library, 'node_modules/typescript/bin/tsc'), () => classicService(app, 'editing.tsx')],
  ['7', latestTsc, () => nativeService(latestTsc, app, 'editing.tsx')],
])('on TypeScript %s', (version, tsc, startService) => {
  const check = (project) => typeCheck(project, OPTIONS, tsc)

  /** Builds the library, and installs its tarball in `project`. */
  function publishTo(project, ...flags) {
    expect(check(library)).toBe('')
    run(library, 'npm', 'version', version === '7' ? 'major' : 'minor')
    npmInstall(project, ...flags, join(library, run(library, 'npm', 'pack', '--silent').trim()))
  }

  beforeAll(() => publishTo(app))

  test('an app uses the library, and emits declarations of its own', () => {
    expect(check(app)).toBe('')
  })

  test("a component's declaration is a few lines, with a theme of 1,000 tokens", () => {
    const [declaration] = /export declare const Button:.*?;\n(?=export)/s.exec(
      readFileSync(join(library, 'out/index.d.ts'), 'utf8'),
    )
    expect(declaration.trim().split('\n').length).toBeLessThan(8)
    expect(declaration.length).toBeLessThan(3000)
  })

  test('a typo gets a short message', () => {
    const typos = join(app, 'typos')
    mkdirSync(typos, { recursive: true })
    writeFileSync(
      join(typos, 'typos.tsx'),
      `import { Box, Button } from 'design-system'\nconsole.log(<Box colr="primary" />, <Button as="a" hreff="/" />)`,
    )
    const messages = check(typos)
      .trim()
      .split(/^.*?TS\d+: /m)
      .slice(1)
    expect(messages).toEqual(['color', 'href'].map((fix) => expect.stringContaining(`Did you mean '${fix}'`)))
    for (const message of messages) expect(message.length).toBeLessThanOrEqual(600)
  })

  describe('an editor', () => {
    let service
    beforeAll(async () => {
      writeConfig(app, OPTIONS)
      cpSync(join(app, 'editing.txt'), join(app, 'editing.tsx'))
      service = await startService()
    })
    afterAll(() => {
      service.close()
      rmSync(join(app, 'editing.tsx'))
    })

    test('describes a prop', async () => {
      const hover = await service.hover('hovered = <Box p')
      expect(hover).toContain(
        "Sets `padding-left` and `padding-right`. Tokens come from the theme's `space`.",
      )
      expect(hover.length).toBeLessThan(700)
    })

    test.each([
      ['as="', ['a', 'section', 'circle']],
      ['bg="', ['primary', 'hue39.900', 'transparent']],
      ['animationName="', ['spin']],
      ['align="', ['center', 'baseline']],
      ['textStyle="', ['sm', '4xl']],
      ['colorPalette="', ['red', 'teal']],
      ['size="', ['small', 'large']],
      ['extendTheme(defaultTheme, { ', ['colors', 'space', 'modes']],
    ])('completes %s', async (before, names) => {
      expect(await service.completions(before)).toEqual(expect.arrayContaining(names))
    })

    test.each(['p={{ ', 'w={{ '])(
      'completes %s with breakpoints, and no methods of strings',
      async (before) => {
        const names = await service.completions(before)
        expect(names).toEqual(expect.arrayContaining(['base', 'md']))
        expect(names).not.toContain('charAt')
        expect(names).not.toContain('$dynamic')
      },
    )

    test.each(['bg="', 'm="'])(
      "completes %s with no vendor's keyword, system colour or negative",
      async (before) => {
        const names = await service.completions(before)
        expect(names).toContain('inherit')
        expect(names.filter((name) => /^[-A-Z]/.test(name))).toEqual([])
      },
    )

    test.each([
      ['described = <Stack tr', 'Cuts the text at one line'],
      ['truncate _op', '[data-state=open]'],
      ['mdDo', 'below the breakpoint `md`'],
      ['_groupHo', 'an ancestor with the class `group`'],
      ['}} gap', 'Sets `column-gap`'],
    ])('describes %s', async (before, line) => {
      expect(await service.hover(before)).toContain(line)
    })

    test("gives a prop of the user's own no line of a preset's", async () => {
      expect(await service.hover('own = <Box tr')).not.toContain('Cuts the text')
    })
  })

  test('an app that cannot reach propweave builds on the library, once that exports the types', () => {
    const index = join(library, 'index.tsx')
    const source = readFileSync(index, 'utf8')
    writeFileSync(index, `${source}export type * from 'propweave/react'\n`)
    publishTo(bareApp, '--install-strategy=nested')
    writeFileSync(index, source)
    expect(existsSync(join(bareApp, 'node_modules/propweave'))).toBe(false)
    writeFileSync(
      join(bareApp, 'uses.tsx'),
      `import { Button, card, styled, useButton } from 'design-system'
      export const Wide = styled(Button, { base: { w: 'full' }, variants: { round: { true: { rounded: 'full' } } } })
      export const style = card()
      export const rest = useButton({})`,
    )
    expect(check(bareApp)).toBe('')
  })
})
