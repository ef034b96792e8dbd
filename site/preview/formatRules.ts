// Lays out a sheet's CSS. Only white space changes: a formatter that parses values would mend or drop a mistake.

/** What ends a statement or opens a bracket, and the text in which those mean nothing. */
const MARK = /\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\/|[{};()[\]]/gs

/** Each block and statement at the top of a sheet, with a line for each declaration. */
function blocksIn(css: string) {
  const blocks: string[] = []
  let lines: string[] = []
  let [start, depth, brackets] = [0, 0, 0]
  const addLine = (text: string) => lines.push('  '.repeat(depth) + text)

  for (const { 0: mark, index } of css.matchAll(MARK)) {
    if (mark === '(' || mark === '[') brackets++
    if (mark === ')' || mark === ']') brackets--
    if (brackets > 0 || !'{};'.includes(mark)) continue
    const text = css.slice(start, index).trim()
    start = index + 1
    if (mark === '{') {
      addLine(`${text} {`)
      depth++
    } else if (text) addLine(`${text.replace(/^[\w-]+:/, '$& ')};`)
    if (mark === '}') {
      depth--
      addLine('}')
    }
    if (depth === 0) {
      blocks.push(lines.join('\n'))
      lines = []
    }
  }
  return blocks
}

const isDefinition = (block: string) => /^(@property | *--pw-)/m.test(block) && !block.includes('.pw-')

/** A sheet's CSS, laid out. The theme's variables go last, since a reader looks for their own rules. */
export function formatRules(css: string) {
  const blocks = blocksIn(css)
  const rules = blocks.filter((block) => !isDefinition(block))
  const definitions = blocks.filter(isDefinition)
  if (definitions.length > 0) rules.push('/* The variables that those rules use */', ...definitions)
  return rules.join('\n\n')
}
