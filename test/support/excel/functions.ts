// Excel's side of custom functions: it registers them from functions.json, and calls them through Microsoft's runtime.
import { refuse } from './protocol';

const FLAG = { cancelable: 1, errors: 4, dataTypes: 8 };
const THROWN = { 1: '#N/A', 5: '#DIV/0!', 6: '#NUM!', 8: '#NULL!', 9: '#NAME?', 10: '#NAME?' };

/** A cell that holds an error, as an argument and as a result. */
export class ErrorCell {
  constructor(
    readonly code,
    readonly message = '',
  ) {}
}

const errorsIn = (value) => [value].flat(Infinity).filter((cell) => cell instanceof ErrorCell);
const mapCells = (value, change) =>
  Array.isArray(value) ? value.map((part) => mapCells(part, change)) : change(value);

/** Why Excel would not accept a function. */
function flawIn({ id, name, parameters }, others) {
  if (!/^[a-z][\w.]{2,127}$/i.test(id) || /^[a-z]{1,3}\d+$/i.test(name)) return 'has an illegal name';
  if (others.has(id.toUpperCase())) return 'is declared twice';
  if (parameters.slice(0, -1).some(({ repeating }) => repeating)) return 'repeats a parameter that is not its last';
}

function shaped(value, { dimensionality }) {
  return dimensionality === 'matrix' && value !== null && !Array.isArray(value) ? [[value]] : value;
}

export class Functions {
  private readonly registered = new Map();
  private readonly running = new Map();
  private errorsArrive;
  private static calls = 0;

  /** `dataTypes` is false for an Excel before CustomFunctionsRuntime 1.4, such as volume-licensed 2021. */
  constructor(
    private readonly send,
    private readonly dataTypes,
  ) {}

  register({ functions, allowErrorForDataTypeAny: errors, allowCustomDataForDataTypeAny: customData }) {
    for (const info of functions) {
      const flaw = flawIn(info, this.registered);
      if (flaw) throw new Error(`${info.id} ${flaw}.`);
      // OfficeDev/office-js#4385
      if (!this.dataTypes && errors && customData && info.parameters.some((p) => p.repeating && p.type === 'any'))
        throw new Error(`Excel crashes on ${info.id}.`);
      this.registered.set(info.id.toUpperCase(), info);
    }
    this.errorsArrive = customData && this.dataTypes ? 'dataTypes' : errors ? 'errors' : undefined;
  }

  /** What a cell with this formula shows. */
  async calculate(id, ...given) {
    const info = this.registered.get(id);
    if (!info) return new ErrorCell('#NAME?');
    const values = info.parameters.map((parameter, index) =>
      parameter.repeating
        ? given.slice(index).map((value) => shaped(value, parameter))
        : shaped(given[index] ?? null, parameter),
    );
    // Only a parameter of the type "any" can take an error. Otherwise the function is not called.
    const [barred] = info.parameters.flatMap(({ type }, index) =>
      type === 'any' && this.errorsArrive ? [] : errorsIn(values[index]),
    );
    if (barred) return new ErrorCell(barred.code);

    const flags = (FLAG[this.errorsArrive] ?? 0) | (info.options?.cancelable ? FLAG.cancelable : 0);
    const invocationId = ++Functions.calls;
    const parameterValues = mapCells(values, (cell) => (cell instanceof ErrorCell ? this.onWire(cell) : cell));
    return new Promise((resolve) => {
      this.running.set(invocationId, resolve);
      this.send(JSON.stringify({ invocationId, functionName: info.id, parameterValues, flags }));
    });
  }

  private onWire({ code }) {
    return this.errorsArrive === 'errors'
      ? { type: 'CustomFunctionError', code }
      : { value: JSON.stringify({ type: 'Error', basicType: 'Error', basicValue: code }) };
  }

  SetInvocationResults(results) {
    for (const { id, failed, value, errorCode } of results) {
      const cellOf = (cell) => (cell?.type === 'Error' ? new ErrorCell(cell.code, cell.message) : (cell ?? 0));
      const resolve = this.running.get(id) ?? refuse('InvalidArgument');
      resolve(failed ? new ErrorCell(THROWN[errorCode] ?? '#VALUE!', value) : mapCells(value, cellOf));
    }
  }
}
