import { countCells, limitCellsIn, type Table } from '../import/cell';
import { failed, InputError, invalid, unsolvable } from '../model/errors';
import { finishInSlices, type Job } from '../model/job';

type Result = Table | number | string;
type ExcelTable = (number | string | CustomFunctions.Error)[][];
type ExcelResult<Value extends Result> = Value extends Table ? ExcelTable : Value;

/** Excel on the web takes 5 MB in a request, some of which is not ours. */
const WEB_RESULT_BYTES = 4_900_000;

/** Only #VALUE! and #N/A can carry a message. */
function excelError(code: 'invalidValue' | 'notAvailable', message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode[code], message);
}

function refusal(error: unknown): CustomFunctions.Error {
  if (failed(error)) return excelError(error instanceof InputError ? 'invalidValue' : 'notAvailable', error.message);
  return excelError('invalidValue', `SSCM has a fault; please report it. ${String(error)}`);
}

/** Excel on the web drops a larger result without a word, and its cell would stay #BUSY!. */
function limitForWeb(table: ExcelTable): void {
  if (typeof Office === 'undefined' || String(Office.context?.platform) !== 'OfficeOnline') return;
  if (new TextEncoder().encode(JSON.stringify(table)).length > WEB_RESULT_BYTES)
    throw invalid('result-too-large-for-web');
}

function forExcel<Value extends Result>(result: Value): ExcelResult<Value> {
  if (!Array.isArray(result)) return result as ExcelResult<Value>;
  const table = result.map((row) =>
    row.map((cell) => {
      if (failed(cell)) return excelError('notAvailable', cell.message);
      // Inside an array, Excel would show NaN or Infinity as 0.
      return typeof cell === 'number' && !Number.isFinite(cell)
        ? excelError('notAvailable', 'The figure is too large to calculate.')
        : cell;
    }),
  );
  limitForWeb(table);
  return table as ExcelResult<Value>;
}

function limitArguments(ranges: readonly unknown[]): void {
  limitCellsIn(ranges.reduce<number>((sum, range) => sum + (Array.isArray(range) ? countCells(range) : 0), 0));
}

/** Runs a quick calculation on the given range arguments, and turns its refusals into Excel's errors. */
export function run<Value extends Result>(ranges: readonly unknown[], calculate: () => Value): ExcelResult<Value> {
  try {
    limitArguments(ranges);
    return forExcel(calculate());
  } catch (error) {
    throw refusal(error);
  }
}

/** The same for a long calculation, which runs in slices to keep Excel responsive, and stops when Excel cancels it. */
export async function runJob<Value extends Result>(
  ranges: readonly unknown[],
  job: Job<Value>,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<ExcelResult<Value>> {
  let cancelled = false;
  if (invocation) invocation.onCanceled = () => (cancelled = true);
  try {
    limitArguments(ranges);
    const result = await finishInSlices(job, () => cancelled);
    if (result === undefined) throw unsolvable('calculation-cancelled');
    return forExcel(result);
  } catch (error) {
    throw refusal(error);
  }
}
