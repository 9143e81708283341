// What becomes of short customers, as in model/choices/strategy.ts. B decides the discount, and L the lost share.

export type Strategy = 'B' | 'L';

/** The cost table's symbols that follow from the discount or lost share. */
export function shortageSymbols(
  strategy: Strategy,
  discountOrShare: string,
): Record<'πx' | 'ρ' | 'c' | 'invested', string> {
  return strategy === 'B'
    ? {
        πx: discountOrShare,
        ρ: `(1-[τ0]*${discountOrShare}/[π0])`,
        c: `([π0]-[τ0]*${discountOrShare}*(1-${discountOrShare}/[π0]))`,
        invested: '0',
      }
    : { πx: '0', ρ: discountOrShare, c: `([π]+${discountOrShare}*[π0])`, invested: `[N]*LN([ρ0]/${discountOrShare})` };
}
