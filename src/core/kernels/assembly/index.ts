export { setLayout, pack, add } from './layout';
export { defineList, generate } from './lists';
export { setTable, buildTable, probe } from './collide';
export { tally, tallyClasses, spreadClasses } from './tally';
export { tallyWalsh } from './walsh';

/** Where the caller's own memory starts. */
export function heapBase(): usize {
  return __heap_base;
}
