// Runs the built add-in's functions in Univer's formula engine, passing arguments as an Excel with data types does.
import { BooleanNumber, type Univer } from '@univerjs/core';
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import type { FunctionInfo } from '../../functions/metadata';
import { NAMESPACE } from '../../present/sheets/sample-formulas';

type Implementation = (...values: unknown[]) => unknown;

class CellError {
  constructor(
    readonly code: string,
    readonly message: string = '',
  ) {}
}

/** What functions.js expects of its host, in place of Office.js. */
export class CustomFunctionsRuntime {
  readonly implementations = new Map<string, Implementation>();
  readonly Error = CellError;
  readonly ErrorCode = { invalidValue: ErrorType.VALUE, notAvailable: ErrorType.NA };

  associate(id: string, implementation: Implementation): void {
    this.implementations.set(id, implementation);
  }
}

function plainValue(value: BaseValueObject | null | undefined | void): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? { type: 'Error', basicType: 'Error', basicValue: value.getValue() } : value.getValue();
}

function matrixOf(value: BaseValueObject): unknown[][] {
  if (!value.isArray()) return [[plainValue(value)]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => plainValue(array.get(row, column))),
  );
}

function argumentOf(value: BaseValueObject | undefined, isMatrix: boolean): unknown {
  if (!value || value.isNull()) return null;
  const matrix = matrixOf(value);
  // A range where one value belongs goes through whole, for the function to refuse.
  return isMatrix || matrix.flat().length > 1 ? matrix : matrix[0]?.[0];
}

function valueOf(result: unknown): BaseValueObject {
  if (result instanceof CellError) return ErrorValueObject.create(result.code as ErrorType, result.message);
  if (typeof result === 'number') return NumberValueObject.create(result);
  if (!Array.isArray(result)) return StringValueObject.create(String(result));
  const cells = (result as unknown[][]).map((row) => row.map(valueOf));
  const [rowCount, columnCount] = [cells.length, cells[0]?.length ?? 0];
  if (rowCount * columnCount === 1) return cells[0]![0]!;
  return ArrayValueObject.create({
    calculateValueList: cells,
    rowCount,
    columnCount,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

class AddInFunction extends BaseFunction {
  constructor(
    private readonly info: FunctionInfo,
    private readonly implementation: Implementation,
  ) {
    super(`${NAMESPACE}.${info.name}`);
    this.minParams = info.parameters.filter(({ optional, repeating }) => !optional && !repeating).length;
    this.maxParams = info.parameters.some(({ repeating }) => repeating) ? 255 : info.parameters.length;
  }

  override isAsync(): boolean {
    return Boolean(this.info.options?.cancelable);
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const given = this.info.parameters.map(({ dimensionality, repeating }, index) => {
      const isMatrix = dimensionality === 'matrix';
      return repeating
        ? values.slice(index).map((value) => argumentOf(value, isMatrix))
        : argumentOf(values[index], isMatrix);
    });
    try {
      const result = this.implementation(...given, {});
      if (!this.isAsync()) return valueOf(result);
      return new AsyncObject((result as Promise<unknown>).then(valueOf, valueOf)) as unknown as BaseValueObject;
    } catch (error) {
      if (error instanceof CellError) return valueOf(error);
      throw error;
    }
  }
}

/** For Univer's autocomplete. */
export function describeFunction({ name, description, parameters }: FunctionInfo): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: parameter.repeating ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    })),
  };
}

export function registerFunctions(
  univer: Univer,
  functions: readonly FunctionInfo[],
  runtime: CustomFunctionsRuntime,
): void {
  const executors = functions.map((info) => {
    const implementation = runtime.implementations.get(info.id);
    if (!implementation) throw new Error(`functions.js does not associate ${info.id}.`);
    return new AddInFunction(info, implementation);
  });
  univer
    .__getInjector()
    .get(IFunctionService)
    .registerExecutors(...executors);
}
