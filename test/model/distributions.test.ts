import { cost } from '../../src';
import { NORMAL } from '../../src/model/demand/standard';
import { loadCases } from '../support/cases';
import { expectClose } from '../support/expect';

const { normal, gamma } = loadCases('distributions');

test.each(normal)('the normal tail and loss keep twelve digits, both ways, at k = $k', ({ k, tail, loss }) => {
  expectClose(NORMAL.tail(k), tail, 1e-12);
  expectClose(NORMAL.shortage(k), loss, 1e-12 * (1 + k * k));
  expectClose(NORMAL.factorForTail(tail), k, 1e-12);
  expectClose(NORMAL.factorForShortage(loss), k, 1e-12);
});

test.each(gamma)('gamma shortages, at σ = $demand_std_dev, Q = $order_quantity and k = $safety_factor', (row) => {
  const { order_quantity, safety_factor, share_short, stockouts, ...timing } = row;
  const inputs = { ...timing, demand: 1000, ordering_cost: 1, retailer_holding_cost: 1, shortage_cost: 1 };
  const plan = cost({ ...inputs, demand_distribution: 'gamma' }, 'R', { order_quantity, safety_factor });
  expectClose(plan.annual_shortage / 1000, share_short, 1e-8);
  expectClose(1 - plan.service_level, stockouts, 5e-8);
});
