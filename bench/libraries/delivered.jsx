// `precomputed`, with its rules sent as Box sends them. It shows what React's hooks and hoisted styles cost.
import { createSystem } from 'propweave'
import { compileAtomic } from '../../dist/src/css/compile.js'
import { clientDelivery } from '../../dist/src/react/clientDelivery.js'
import { withFixedClasses } from './fixedClasses.jsx'

const { compiler } = createSystem({ theme: {} })
const { useRules } = clientDelivery
const Box = ({ className: compiled, children }) =>
  useRules(<div className={compiled.className}>{children}</div>, compiled)

export const { views } = withFixedClasses(
  (style) => ({ className: compileAtomic(compiler, style), rules: [] }),
  Box,
)
