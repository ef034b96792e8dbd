import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { withPages } from './site.js'

const SET_UPS = [['standard'], ['standard', 'chakra2'], ['styledSystem'], ['themeUi']]

/** The release's own list of what each preset adds. */
async function namesIn({ installed }) {
  const props = join(installed, 'dist/src/props')
  const file = readdirSync(props, { recursive: true }).find((name) => /names\.generated\.js$/i.test(name))
  return (await import(pathToFileURL(join(props, file)))).presetNames
}

/** What computes differently among the presets' props and conditions, the layout components and parts. */
export async function comparePresets(released, candidate, { browser }) {
  const names = await namesIn(released)
  return withPages(browser, [released, candidate], 'presets', async (pages) => {
    const differences = []
    // A newer layout component would add its own variables to the page.
    const layouts = await pages[0].evaluate(() => app.layoutNames())
    let compared = 0
    for (const presets of SET_UPS) {
      const args = [presets, names[presets.at(-1)].split(' '), layouts]
      const texts = await Promise.all(
        pages.map((page) => page.evaluate((given) => JSON.stringify(app.look(...given)), args)),
      )
      const [was, is] = texts.map((text) => JSON.parse(text))
      for (const label in was) {
        compared++
        if (was[label] !== is[label]) differences.push({ presets, label, was: was[label], is: is[label] })
      }
    }
    return { compared, differences }
  })
}
