// What becomes of short customers, as in model/strategy.ts. The lever is the discount in B and the lost share in L.

export type Strategy = 'B' | 'L';

/** The cost table's symbols that follow from the lever. */
export function leverSymbols(strategy: Strategy, lever: string): Record<'πx' | 'ρ' | 'c' | 'invested', string> {
  return strategy === 'B'
    ? { πx: lever, ρ: `(1-[τ0]*${lever}/[π0])`, c: `([π0]-[τ0]*${lever}*(1-${lever}/[π0]))`, invested: '0' }
    : { πx: '0', ρ: lever, c: `([π]+${lever}*[π0])`, invested: `[N]*LN([ρ0]/${lever})` };
}
