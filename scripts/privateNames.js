// Fields that only our own code reads. An app's minifier cannot know that, so the build shortens them, and the
// source keeps its long names. A name here must not be in the public API, a theme, a token file, the DOM, React or a quoted key.
const BY_STAGE = {
  pipeline: 'pipeline vocabulary definitions writer tokens policy marker',
  table: 'names places facts unitless hasWebkitAlias needsPrefix hasPrefixedKeyword certain specified',
  read: `isProp resolve descriptors queries query declaration declarations refusal important scope atRules selectors open
    reading problems trail deferred blocks told place choose isSubject own engine pixels`,
  cascade: `property reads writes isCustom rank lowestRank band elements selector member members subject pseudo
    isIncluded hasPeers weight total kind isPast counts best atom`,
  write: `order next others result root step keep needs neededBy define report writeClasses toAtomic toGlobal toRules
    toDeclarations bound reference rule`,
  sheet: 'store globals setGlobal repair adopt slot node write setText isIntact',
  react: 'delivery cache bindDynamic useStyled useGlobal placedIn isShown',
}

/** Every such name. */
export const privateNames = Object.values(BY_STAGE).flatMap((names) => names.split(/\s+/))
