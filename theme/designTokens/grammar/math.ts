// css-tree takes any calc() for any amount. This works out which kind of amount one really is.

/** The functions whose arguments and result are all of one kind. Plain brackets have no name. */
export const SAME_KIND = /^(|calc|min|max|clamp|round|mod|rem|abs|hypot)$/

const AMOUNT = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?([a-z]*|%)$|^(?:pi|e|-?infinity)$/i
const STRATEGY = /^\s*(nearest|up|down|to-zero|none)\s*$/

/** One unit stands for each kind. */
const kindOf = (unit: string) =>
  /^m?s$/.test(unit)
    ? 's'
    : /^(deg|g?rad|turn)$/.test(unit)
      ? 'deg'
      : unit === '' || unit === '%'
        ? unit
        : 'px'

function kindOfProduct(product: string) {
  const powers = new Map<string, number>()
  const parts = product.split(/([*/])/)
  for (let index = 0; index < parts.length; index += 2) {
    const amount = AMOUNT.exec((parts[index] as string).trim())
    if (!amount) return
    const kind = kindOf(amount[1]?.toLowerCase() ?? '')
    if (kind) powers.set(kind, (powers.get(kind) ?? 0) + (parts[index - 1] === '/' ? -1 : 1))
  }
  const [[kind, power] = ['', 1], ...others] = [...powers].filter(([, each]) => each !== 0)
  return power === 1 && others.length === 0 ? kind : undefined
}

/** A plain amount of the kind that the content of such a function comes to, if it is valid. It holds no brackets. */
export function sampleOf(inside: string) {
  const terms = inside
    .split(',')
    .flatMap((argument) => (STRATEGY.test(argument) ? [] : argument.split(/\s[+-]\s/)))
  const kinds = new Set(terms.map(kindOfProduct))
  // A length with a percentage in it can stand only where a percentage can.
  if (kinds.has('%')) kinds.delete('px')
  const [kind] = kinds
  return kinds.size === 1 && kind !== undefined ? `1${kind}` : undefined
}
