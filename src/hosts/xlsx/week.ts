import type { WeekWorkbook } from '../../present/handoff/week';
import type { Handoff } from './handoff';
import { writeXlsx } from './write';

export async function exportWeek({ sheets, warning }: WeekWorkbook): Promise<Handoff> {
  return { bytes: (await writeXlsx(sheets, false)).bytes, reachesOptimum: true, warning };
}
