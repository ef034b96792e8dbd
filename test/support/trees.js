import { computed } from './browser.js'

/**
 * Renders a tree of `[name, props, ...children]`, where a name is a tag or one of our components.
 * `options` go to a system with the standard preset, unless they name others.
 */
export const show = (page, tree, options = {}) =>
  page.evaluate(
    ([root, { presets = ['standard'], extra, ...more }]) => {
      const system = app.createSystem({
        presets: presets.map((name) => app[name]),
        theme: extra && app.extendTheme(app.standard.theme, extra),
        onInvalid: ({ message }) => console.error(message),
        ...more,
      })
      const components = { ...app.createComponents(system), ...app.createLayout(system) }
      const build = (node) =>
        Array.isArray(node)
          ? app.h(components[node[0]] ?? node[0], node[1], ...node.slice(2).map(build))
          : node
      app.render(build(root))
    },
    [tree, options],
  )
export const box = (props, ...children) => ['Box', { id: 'x', ...props }, 'text', ...children]
export const read = (page, property, selector = '#x') => computed(page, selector, property)
export const atWidths = async (page, widths, property) => {
  const values = []
  for (const width of widths) {
    await page.setViewportSize({ width, height: 600 })
    values.push(await read(page, property))
  }
  return values
}
