// A yearly cost, or yearly tonnes, sorted by the powers of Q, n and P. These are the powers that the solver handles.

const SHARED_POWERS = {
  perDelivery: [-1, 0, 0],
  holding: [1, 0, 0],
  holdingSlow: [1, 0, -1],
  batchHolding: [1, 1, 0],
  batchHoldingSlow: [1, 1, -1],
  constant: [0, 0, 0],
  wear: [0, 0, 1],
} as const;

export const FORM_POWERS = {
  Cost: {
    ...SHARED_POWERS,
    perBatch: [-1, -1, 0],
    perShipment: [-1, 1, 0],
    batchHoldingFast: [1, 1, 1],
    running: [0, 0, -1],
  },
  Tonnes: { ...SHARED_POWERS, wearSquared: [0, 0, 2] },
} as const;

export type CostForm = Readonly<Record<keyof typeof FORM_POWERS.Cost, number>>;
export type TonnesForm = Readonly<Record<keyof typeof FORM_POWERS.Tonnes, number>>;
