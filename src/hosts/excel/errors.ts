import { fault } from '../../model/issues';
import { HostError } from '../workbook';

/** A call that Excel refused, in words that say what to do. */
export class Refusal extends HostError {
  readonly code: string;

  constructor({ code, message }: OfficeExtension.Error) {
    super(fault('excel-refused', code, message));
    this.code = code;
  }
}
