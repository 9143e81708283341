// The shape of functions.json, which the build generates from the doc comments beside this file.
import { NAMESPACE } from '../present/sheets/sample-formulas';

export interface ParameterInfo {
  readonly name: string;
  readonly description: string;
  readonly dimensionality?: 'matrix' | 'scalar';
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

export interface FunctionInfo {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly helpUrl: string;
  readonly parameters: readonly ParameterInfo[];
  readonly options?: { readonly cancelable?: boolean };
}

export function parameterLabel({ name, optional, repeating }: ParameterInfo): string {
  const label = repeating ? `${name}…` : name;
  return optional ? `[${label}]` : label;
}

export function signatureOf({ name, parameters }: FunctionInfo): string {
  return `${NAMESPACE}.${name}(${parameters.map(parameterLabel).join(', ')})`;
}

/** Reads the functions.json that is served beside the page. */
export async function loadFunctions(): Promise<readonly FunctionInfo[]> {
  const response = await fetch('functions.json');
  return ((await response.json()) as { functions: FunctionInfo[] }).functions;
}
