// library.js, and the larger parts that few tests need.
export { hydrateRoot } from 'react-dom/client'
export { renderToStaticMarkup } from 'react-dom/server.browser'
export { MemoryRouter, NavLink } from 'react-router'
export * from './library.js'
