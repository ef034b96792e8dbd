// `precomputed`, with its rules sent as Box sends them. It shows what React's hooks and hoisted styles cost.
import { createSystem } from 'propweave'
import { clientDelivery } from '../../dist/src/react/clientDelivery.js'
import { withFixedClasses } from './fixedClasses.jsx'

const { writer } = createSystem({ theme: {} }).pipeline
const { useRules } = clientDelivery
const Box = ({ className: compiled, children }) =>
  useRules(<div className={compiled.className}>{children}</div>, compiled.rules)

export const { views } = withFixedClasses((style) => ({ className: writer.toAtomic(style), rules: [] }), Box)
