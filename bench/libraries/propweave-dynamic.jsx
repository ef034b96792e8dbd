// The `unique` workload as the docs advise: each width is `dynamic`.
import { dynamic } from 'propweave'
import { uniqueView } from './propViews.jsx'
import { Box } from './propweave.jsx'

export const views = { unique: uniqueView(Box, dynamic) }
