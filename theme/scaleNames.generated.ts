// Written by `npm run generate` from @webref/css and @mdn/browser-compat-data. Do not edit.

/** The scales that props read. */
export const scaleNames = ["colors","space","sizes","fonts","fontSizes","fontWeights","lineHeights","letterSpacings","borders","borderWidths","borderStyles","radii","shadows","zIndices","opacities","transitions","durations","easings"] as const
