// Calculating a whole workbook takes seconds, which would stall the pane and the functions that share its thread.
import { exportHandoff, type HandoffRequest } from '../hosts/xlsx/handoff';

addEventListener('message', ({ data }: MessageEvent<HandoffRequest>) => {
  exportHandoff(data).then(postMessage, (error: unknown) => postMessage({ error: String(error) }));
});
