'use client'

import { createParts } from 'propweave/react'
import { Box, card } from './ui.js'

const { styledRoot, styledPart } = createParts(card)
export const Card = styledRoot('article', 'root')
export const CardTitle = styledPart('h2', 'title')

export const ClientBox = (props) => <Box {...props} />
