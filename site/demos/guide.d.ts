/** `guidePlugin.js` makes this module from the guide of components to copy. */
declare module 'guide:examples' {
  /** Each file's `Example`, by the file's name. */
  export const examples: Record<string, import('react').ComponentType>
}
