/** The build fills this in with the files of the guide of components to copy, by name. */
declare const COMPONENT_SOURCES: Record<string, string>

export const componentSources = COMPONENT_SOURCES
