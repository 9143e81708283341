// Calculating a whole workbook takes seconds, which would stall the pane and the functions that share its thread.
import type { ListRequest } from '../present/handoff/lists';
import { exportHandoff, type HandoffRequest } from '../hosts/xlsx/handoff';
import { exportList } from '../hosts/xlsx/lists';
import { failed } from '../model/errors';

addEventListener('message', ({ data }: MessageEvent<HandoffRequest | ListRequest>) => {
  ('kind' in data ? exportList(data) : exportHandoff(data)).then(postMessage, (error: unknown) =>
    postMessage(failed(error) ? { error: error.message, isRefusal: true } : { error: String(error) }),
  );
});
