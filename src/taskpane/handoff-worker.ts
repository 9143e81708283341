// Calculating a whole workbook takes seconds, which would stall the pane and the functions that share its thread.
import type { ListRequest } from '../present/handoff/lists';
import type { WeekWorkbook } from '../present/handoff/week';
import { exportHandoff, type HandoffRequest } from '../hosts/xlsx/handoff';
import { exportList } from '../hosts/xlsx/lists';
import { exportWeek } from '../hosts/xlsx/week';
import { failed } from '../model/errors';

addEventListener('message', ({ data }: MessageEvent<HandoffRequest | ListRequest | WeekWorkbook>) => {
  ('sheets' in data ? exportWeek(data) : 'kind' in data ? exportList(data) : exportHandoff(data)).then(
    postMessage,
    (error: unknown) =>
      postMessage(failed(error) ? { error: error.message, isRefusal: true } : { error: String(error) }),
  );
});
