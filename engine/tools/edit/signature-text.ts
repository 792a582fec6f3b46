import type { OperationOutline, TypedName } from './outline.ts';

export const attributeSignature = ({ name, type }: TypedName): string => `${name} : ${type}`;

export function operationSignature(operation: Pick<OperationOutline, 'name' | 'parameters' | 'resultType'>): string {
  const { name, parameters, resultType } = operation;
  return `${name}(${parameters.map(attributeSignature).join(', ')})${resultType ? ` : ${resultType}` : ''}`;
}
