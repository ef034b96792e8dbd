// The names of real attributes, for the warning about a prop that is neither one of those nor a style.
import { readFileSync } from 'node:fs'
import { htmlElementAttributes } from 'html-element-attributes'
import { svgElementAttributes } from 'svg-element-attributes'

const reactTypes = readFileSync('node_modules/@types/react/index.d.ts', 'utf8')
const interfaces = reactTypes.match(/^ {4}interface \w*Attributes\b.*?^ {4}\}/gms)
const ofReact = interfaces.flatMap((text) => text.match(/(?<=^ {8})(?!on[A-Z])\w+(?=\??:)/gm) ?? [])
const ofSpecs = [htmlElementAttributes, svgElementAttributes].flatMap((table) => Object.values(table).flat())
const names = new Set([...ofReact, ...ofSpecs].map((name) => name.toLowerCase().replace(/\W/g, '')))

/** The source of attributeNames.generated.ts. */
export const attributeNamesSource = `// Written by \`npm run generate\` from html-element-attributes, svg-element-attributes and @types/react. Do not edit.

/** The attributes of HTML and SVG, and the props that React gives a tag. They are in lower case, with no dashes. */
export const attributeNames: string = '${[...names].sort().join(' ')}'
`
