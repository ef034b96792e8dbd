// Works out the arithmetic that Tokens Studio allows in a value. It is parsed, and never run as code.
import { MAX_DEPTH, refuse } from '../../src/util/limits.js'
import { closerOf, scan } from '../../src/util/scan.js'

/** An amount with its unit, or CSS that only a browser can work out, such as `1rem + 2px`. */
type Term = { amount: number; unit: string } | { css: string; isSum?: boolean }

const NUMBER = /(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)([a-z]+|%)?/iy
const NAME = /-?[a-z][\w-]*/iy
const SPACES = /\s*/y
const CSS_UNIT =
  /^(px|r?em|%|r?(ch|ex|lh|cap|ic)|pt|pc|cm|mm|in|q|fr|m?s|deg|turn|rad|([dsl]?v|cq)([whib]|min|max)|)$/
/** An ellipse's radii, where the slash is CSS and no division: lists of lengths, or two percentages. */
const TWO_RADII = /^(?=.*([\w%] +[\d.]|% *\/ *[\d.]+%))[\w.% ]+\/[\w.% ]+$/
const WITH_UNIT = /^-?[\d.]+[a-z%]+$/i
const KEYWORD =
  /^(auto|none|normal|inherit|initial|unset|thin|medium|thick|stretch|(min|max|fit)-content|(x+-)?(small|large)r?|smaller)$/
const CSS_FUNCTIONS = ['calc', 'clamp', 'var', 'env', 'fit-content', 'minmax']
const FUNCTIONS: Record<string, (...amounts: number[]) => number> = {
  roundTo: (amount, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits,
  round: (amount, step = 1) => Math.round(amount / step) * step,
  floor: Math.floor,
  ceil: Math.ceil,
  abs: Math.abs,
  sqrt: Math.sqrt,
  pow: Math.pow,
  min: Math.min,
  max: Math.max,
}
const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': Math.pow,
}

const cannot = (why: string): never =>
  refuse(`its arithmetic cannot be worked out: ${why}. Write the result.`)

/** A term as CSS. A plain number gets `unit`. */
function write(term: Term, unit: string) {
  if ('css' in term) return term.isSum ? `calc(${term.css})` : term.css
  if (!Number.isFinite(term.amount)) cannot('the result is not a finite number')
  return `${Number(term.amount.toFixed(6))}${term.unit || unit}`
}

/** Applies `work` to terms that have one unit between them. */
function compute(terms: Term[], work: (...amounts: number[]) => number): Term | undefined {
  const known = terms.filter((term) => 'amount' in term)
  const units = new Set(known.flatMap(({ unit }) => unit || []))
  if (known.length < terms.length || units.size > 1) return
  return { amount: work(...known.map(({ amount }) => amount)), unit: [...units][0] ?? '' }
}

function combine(left: Term, operator: string, right: Term, unit: string): Term {
  const computed = compute([left, right], OPERATORS[operator] as () => number)
  if (computed) return computed
  const isAddition = operator === '+' || operator === '-'
  const hasUnit = (term: Term) => 'unit' in term && term.unit !== ''
  if (operator === '^' || (!isAddition && hasUnit(left) && hasUnit(right)))
    cannot(`"${operator}" joins two units`)
  const [first, second] = [left, right].map((term) => write(term, isAddition ? unit : ''))
  return { css: `${first} ${operator} ${second}`, isSum: true }
}

/** Works out each of the values in `text`, which spaces separate. A plain number among them gets `unit`. */
export function evaluate(text: string, unit: string): string {
  const { mask, top } = scan(text)
  if (TWO_RADII.test(top))
    return text
      .split('/')
      .map((part) => evaluate(part, unit))
      .join(' / ')
  let at = 0

  function take(pattern: RegExp) {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match) at = pattern.lastIndex
    return match
  }

  function takeOperator(operators: string) {
    const start = at
    const isAfterSpace = take(SPACES)?.[0] !== ''
    const operator = text.charAt(at)
    // In `4 -2`, the sign starts a second value.
    const isSign = isAfterSpace && '+-'.includes(operator) && /\S/.test(text.charAt(at + 1))
    at = operator && operators.includes(operator) && !isSign ? at + 1 : start
    return at === start ? undefined : operator
  }

  function readCall(name: string, depth: number): Term {
    const work = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined
    if (!work) {
      if (!CSS_FUNCTIONS.includes(name)) cannot(`the function ${name} is not known`)
      const start = at - name.length
      at = closerOf(mask, at) + 1
      return { css: text.slice(start, at) }
    }
    const terms: Term[] = []
    do {
      at++
      terms.push(readSum(depth + 1))
      take(SPACES)
    } while (text[at] === ',' && terms.length < MAX_DEPTH)
    if (text[at++] !== ')') cannot(`${name}( has no end`)
    const isCss = name === 'min' || name === 'max'
    return (
      compute(terms, work) ??
      (isCss
        ? { css: `${name}(${terms.map((term) => write(term, unit))})` }
        : cannot(`${name} joins two units`))
    )
  }

  function readFactor(depth: number): Term {
    if (depth > MAX_DEPTH) cannot('it nests too deeply')
    take(SPACES)
    const [, amount, written = ''] = take(NUMBER) ?? []
    const own = written.toLowerCase()
    if (amount)
      return CSS_UNIT.test(own)
        ? { amount: Number(amount), unit: own }
        : refuse(`${written} is no CSS unit. Export it in px or rem.`)
    const sign = text[at]
    if (sign === '-' || sign === '+') {
      at++
      return combine({ amount: sign === '-' ? -1 : 1, unit: '' }, '*', readPower(depth + 1), unit)
    }
    const [name] = take(NAME) ?? []
    if (name && text[at] === '(') return readCall(name, depth)
    if (name)
      return KEYWORD.test(name)
        ? { css: name }
        : refuse(`"${name.slice(0, 40)}" is not a number or a length. Correct its value or its type.`)
    if (text[at++] !== '(')
      cannot(at > text.length ? 'it ends too soon' : `"${text[at - 1]}" is out of place`)
    const inner = readSum(depth + 1)
    take(SPACES)
    return text[at++] === ')' ? inner : cannot('a bracket holds more than one value')
  }

  function readPower(depth: number): Term {
    const base = readFactor(depth)
    return takeOperator('^') ? combine(base, '^', readPower(depth + 1), unit) : base
  }

  const readChain = (operators: string, readTerm: (depth: number) => Term) => (depth: number) => {
    let term = readTerm(depth)
    for (let operator = takeOperator(operators); operator; operator = takeOperator(operators)) {
      term = combine(term, operator, readTerm(depth), unit)
    }
    return term
  }
  const readSum = readChain('+-', readChain('*/', readPower))

  const values: string[] = []
  do {
    const start = at
    const term = readSum(0)
    // A value that is only a number or a length keeps its spelling.
    const written = text.slice(start, at).trim()
    values.push(WITH_UNIT.test(written) ? written : write(term, unit))
    if (take(SPACES)?.[0] === '' && at < text.length) cannot(`"${text[at]}" is out of place`)
  } while (at < text.length)
  return values.join(' ')
}
