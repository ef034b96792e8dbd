// Written by `npm run generate`, from scripts/generate/palette.js. Do not edit.

/** Each hue's eleven shades, from light to dark. */
export const shades = {
  gray: '#f6f7f7 #eaebed #d9dbde #c0c2c8 #a1a4ad #848792 #676a74 #52555d #3d4046 #2a2b30 #17181b',
  red: '#fff4f2 #ffe4e1 #ffcdc7 #ffa89f #ff7269 #ec3e3d #c7091d #a30014 #7b040e #55070a #330405',
  orange: '#fff7f3 #ffeae0 #ffd9c4 #ffbd99 #ff9759 #ec6f00 #a74d00 #873d00 #672c00 #481d00 #2c0f00',
  yellow: '#fffbf2 #fcf4dd #faeabc #f7dc89 #f1c838 #d1aa00 #816700 #685300 #4e3e00 #362a00 #1f1700',
  lime: '#f7fbf2 #eaf5df #d8ecc2 #bfdf97 #9fcd5d #7cb10a #537800 #426100 #314900 #203200 #111d00',
  green: '#f1f9f3 #def1e1 #c1e6c8 #96d4a2 #5abd74 #09a34b #008039 #00672d #004e20 #003614 #001f09',
  teal: '#f1f9f7 #dcf0ec #bde5dd #8cd2c6 #44bbaa #009d8d #007c6e #006459 #004b42 #00342d #001e1a',
  cyan: '#f0f8fb #dceff6 #bce2ef #8ccee3 #46b4d3 #0097b7 #007790 #005f75 #004858 #00313d #001c24',
  blue: '#f2f7ff #e0ecff #c5ddff #9dc5ff #68a5ff #2b83fd #0063d7 #0050af #003b86 #02285e #021738',
  indigo: '#f5f6ff #e6eaff #d2d8ff #b4bdff #9099ff #7072ff #5550df #443eb8 #322f8a #222060 #12123a',
  purple: '#f9f5ff #f0e6ff #e4d1ff #d2b0ff #be83ff #a659f0 #8836ce #6e28aa #521f80 #381558 #210b35',
  pink: '#fff3f7 #ffe2ed #ffc9de #fca4c7 #f173ac #dd4490 #b91c72 #980f5c #720e45 #4f0b2f #2f051a',
}
