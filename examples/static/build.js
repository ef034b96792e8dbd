// Writes a page, its CSS file and an email into the given folder, with no React.
//   node examples/static/build.js out
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createSystem } from 'propweave'

const folder = process.argv[2] ?? '.tmp/static'
const write = (name, text) => writeFileSync(join(folder, name), text)
const onInvalid = ({ message }) => {
  throw new Error(message)
}
mkdirSync(folder, { recursive: true })

const sheet = createSystem({ onInvalid }).createSheet()
sheet.global({ body: { m: 0, bg: 'background', color: 'text', fontFamily: 'body' } })
write(
  'index.html',
  `<!doctype html>
<html lang="en" data-mode="system">
<title>A static page</title>
<link rel="stylesheet" href="styles.css">
<main class="${sheet.css({ maxW: 'prose', mx: 'auto', p: { base: 4, md: 8 } })}">
  <a class="${sheet.css({ color: 'primary', _hover: { color: 'accent' } })}" href="email.html">Read the email</a>
</main>`,
)
write('styles.css', sheet.toString())

// Mail clients have no CSS variables, so this system writes literals.
const { toCss } = createSystem({ variables: 'none', onInvalid })
const inline = (style) => toCss(style).replaceAll('&', '&amp;').replaceAll('"', '&quot;')
write(
  'email.html',
  `<!doctype html>
<div style="${inline({ p: '24px', bg: 'surface', fontFamily: '"Helvetica Neue", sans-serif' })}">
  <p style="${inline({ m: 0, color: 'primary', fontWeight: 'bold' })}">Your order has shipped.</p>
</div>`,
)
