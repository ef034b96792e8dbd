/** The text under one heading of the manual. The build writes them all to `search.json`. */
export interface Passage {
  /** Its address, from the site's root. */
  id: string
  page: string
  heading: string
  text: string
}
