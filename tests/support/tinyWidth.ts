export const MAX_WIDTH = 4
export const MIN_WIDTH = 2
export const LOAD_WIDTH = 3
