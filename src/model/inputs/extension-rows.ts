import { type InputRow, numbered } from './row';

export const POINT_NUMBERS = [1, 2, 3, 4, 5, 6] as const;
export const EXPRESS_NUMBERS = [1, 2, 3] as const;

/** The extensions that the paper proposes. For each, absent and 0 both mean "off". */
export const EXTENSION_ROWS = {
  ...numbered(POINT_NUMBERS, (index) => ({
    'demand_point_#': {
      group: 'Shape of demand',
      inR: true,
      unit: 'units/year',
      meaning: `Point ${index} of three to six rising points, in place of the demand and its spreads.`,
    },
  })),
  ...numbered(EXPRESS_NUMBERS, (index) => ({
    'express_#_delay': {
      group: 'Faster delivery',
      inR: true,
      unit: 'years',
      meaning: `The time that option ${index} takes, in place of the fixed delay. Above 0, the option is on.`,
    },
    'express_#_cost': {
      group: 'Faster delivery',
      inR: true,
      unit: '$/delivery',
      meaning: `Extra cost of each delivery by option ${index}.`,
    },
    'express_#_unit_cost': {
      group: 'Faster delivery',
      inR: true,
      unit: '$/unit',
      meaning: `Extra cost of each unit by option ${index}.`,
    },
    'express_#_emissions': {
      group: 'Faster delivery',
      inR: true,
      unit: 'tonnes/unit',
      meaning: `Extra emissions of each unit by option ${index}.`,
    },
  })),
  inspection_rate: {
    group: 'Inspection',
    unit: 'units/year',
    meaning: 'Speed of inspection, at least the demand. Inspecting a delivery adds to its lead time.',
  },
  inspection_miss_share: {
    group: 'Inspection',
    unit: 'share',
    meaning: 'Share of defective units that pass.',
    range: 'share',
  },
  false_reject_share: {
    group: 'Inspection',
    unit: 'share',
    meaning: 'Share of good units that are reworked needlessly.',
    range: 'share',
  },
  escape_cost: { group: 'Inspection', unit: '$/unit', meaning: 'Cost of each defective unit that passes.' },
  max_recycled_share: {
    group: 'Recycling',
    unit: 'share',
    meaning: 'The largest share of units that can be made from recycled material. SSCM chooses the share.',
    range: 'share',
  },
  recycling_cost: {
    group: 'Recycling',
    unit: '$/year',
    meaning: 'Collecting costs this times the square of the recycled share.',
  },
  recycling_saving: { group: 'Recycling', unit: '$/unit', meaning: 'Material saved by each recycled unit.' },
  recycling_emission_saving: {
    group: 'Recycling',
    unit: 'tonnes/unit',
    meaning: 'Emissions saved by each recycled unit, out of the emission base.',
  },
  delivery_emissions: {
    group: 'Delivery and storage emissions',
    vocabulary: { exported: ['carbon delivery|order|shipment footprint? transport|freight?'] },
    inR: true,
    unit: 'tonnes/delivery',
    meaning: 'Emissions of each delivery, whatever its size.',
  },
  storage_emissions: {
    group: 'Delivery and storage emissions',
    inR: true,
    unit: 'tonnes/unit/year',
    meaning: 'Emissions of storing one unit for a year. Safety stock is left out.',
  },
} as const satisfies Record<string, InputRow>;
