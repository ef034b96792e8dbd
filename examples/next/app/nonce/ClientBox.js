'use client'

// Server Components can render this Box. It runs as a client component, so it can reach the provider.
export { Box } from '../../ui.js'
