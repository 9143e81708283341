import { invalid } from '../../model/errors';
import { type Scenario, varianceOver } from '../../model/scenario';
import { GammaShortages } from './gamma';
import type { Shortages } from './response';
import { StandardShortages } from './standard';

export function shortagesOf(scenario: Scenario): Shortages {
  const variance = scenario.distribution === 'gamma' ? varianceOver(scenario, scenario.given.delay) : 0;
  return variance > 0 ? new GammaShortages(scenario, Math.sqrt(variance)) : new StandardShortages(scenario);
}

/** In R, uncertain demand with nothing to weigh shortages by would get no safety stock, which nobody means. */
export function validateShortagesMatter(scenario: Scenario): void {
  const { inputs } = scenario;
  const { min_service_level, min_fill_rate, min_safety_factor, shortage_cost, lost_sale_cost } = inputs;
  if (min_service_level || min_fill_rate || min_safety_factor || shortage_cost || lost_sale_cost) return;
  if (varianceOver(scenario, scenario.given.delay) === 0) return;
  throw invalid('shortages-cost-nothing').about(
    'min_service_level',
    'min_fill_rate',
    'min_safety_factor',
    'shortage_cost',
    'lost_sale_cost',
  );
}
