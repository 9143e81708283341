import type { Equations } from './equations';
import { combine, type Expression, print, substitute } from './expression';
import { FORM_POWERS } from './form';
import { isUndecided, type Monomial, monomialsOf } from './monomials';
import { EMISSION_SOURCES, type Formula, TERMS } from './terms';

export type FormName = keyof typeof FORM_POWERS;

const PARTS: Record<FormName, Readonly<Record<string, Formula>>> = { Cost: TERMS, Tonnes: EMISSION_SOURCES };

/** The monomials of a term or a source that hold no decision but Q, n and P. */
function plainMonomials(equations: Equations, name: string, { ownMethod }: Formula): Monomial[] {
  // E stays a symbol, which keeps what is charged on it out of the cost's form.
  const inline = (symbol: string): Expression =>
    equations.has(symbol) && symbol !== 'E' ? substitute(equations.get(symbol)!, inline) : symbol;
  const monomials = monomialsOf(inline(name));
  const plain = monomials.filter(({ coefficient }) => isUndecided(coefficient));
  if (!ownMethod && plain.length < monomials.length) throw new Error(`The solver has no method for ${name}.`);
  return plain;
}

/** Sums the parts with like powers. Refuses a part whose powers the solver does not handle. */
export function coefficientsOf<Name extends FormName>(
  equations: Equations,
  form: Name,
): Record<keyof (typeof FORM_POWERS)[Name], Expression> {
  const fields = Object.entries<readonly number[]>(FORM_POWERS[form]);
  const sums: Record<string, Expression> = Object.fromEntries(fields.map(([field]) => [field, 0]));
  for (const [name, part] of Object.entries(PARTS[form])) {
    for (const { powers, coefficient, negative } of plainMonomials(equations, name, part)) {
      const field = fields.find(([, each]) => each.join() === powers.join())?.[0];
      if (!field) {
        const [Q, n, P] = powers;
        throw new Error(
          `The solver has no method for ${print(coefficient, 'max')} × Q^${Q} n^${n} P^${P}, in ${name}.`,
        );
      }
      sums[field] = combine(negative ? '-' : '+', sums[field]!, coefficient);
    }
  }
  return sums as Record<keyof (typeof FORM_POWERS)[Name], Expression>;
}
