export { type LevelsFile, levelsFile } from './levels';
export { managersWorkbook } from './page';
export type { WeekWorkbook } from './parts';
export { purchaseOrders } from './purchase-orders';
