// Answers the requests that office.js sends to Excel. Members are named as on the wire, and any other is refused.
import { setTimeout } from 'node:timers/promises';

/** The limit of Excel on the web, for a request and for a response. */
const MAX_PAYLOAD_BYTES = 5_000_000;
const DELAY_FOR_CELL_EDIT = 64;
const PATH = { global: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

export function refuse(Code, Message = Code): never {
  throw Object.assign(new Error(Message), { refusal: { Code, Message } });
}

function member(target, name) {
  if (!(name in target)) throw new Error(`The test host knows no ${target.constructor.name}.${name}.`);
  return target[name];
}

/** What Excel sends with every object, by which later requests refer to it. */
function identity(target) {
  return target && { Id: target.Id, _ReferenceId: target._ReferenceId };
}

function loaded(target, names) {
  if (target === null) return null;
  if (target.Items) return { _Items: target.Items.map((item) => loaded(item, names)) };
  const members = names.map((name) => name[0].toUpperCase() + name.slice(1));
  return { ...identity(target), ...Object.fromEntries(members.map((name) => [name, member(target, name)])) };
}

/** As in Excel, the actions before a failed one stay done. */
function perform(workbook, { Actions, ObjectPaths }, Results, TraceIds) {
  const objects = new Map();
  const argumentsOf = ({ ArgumentInfo: { Arguments, ReferencedObjectPathIds: ids = [] } }) =>
    Arguments.map((value, index) => (ids[index] ? objectAt(ids[index]) : (value ?? undefined)));
  const call = (target, name, from) => target && member(target, name).apply(target, argumentsOf(from));

  function objectAt(id) {
    if (objects.has(id)) return objects.get(id);
    const path = ObjectPaths[id];
    const parent = path.ParentObjectPathId && objectAt(path.ParentObjectPathId);
    const ways = {
      [PATH.global]: () => workbook,
      [PATH.service]: () => workbook.functions,
      [PATH.method]: () => call(parent, path.Name, path),
      [PATH.property]: () => member(parent, path.Name),
      [PATH.indexer]: () => call(parent, 'GetItem', path),
      [PATH.reference]: () => workbook.references.get(path.Name),
    };
    return objects.set(id, member(ways, path.ObjectPathType)()).get(id);
  }

  for (const action of Actions) {
    const { Id: ActionId, ActionType, Name, ObjectPathId } = action;
    const target = ObjectPathId ? objectAt(ObjectPathId) : undefined;
    workbook.beforeAction?.(Name || ObjectPaths[ObjectPathId]?.Name);
    const kinds = {
      [ACTION.instantiate]: () => identity(target),
      [ACTION.load]: () => loaded(target, action.QueryInfo.Select),
      [ACTION.call]: () => (/^_(Keep|Remove)Reference$/.test(Name) ? undefined : call(target, Name, action)),
      [ACTION.set]: () => void (member(target, Name), (target[Name] = argumentsOf(action)[0])),
      [ACTION.trace]: () => TraceIds.push(ActionId),
    };
    const Value = member(kinds, ActionType)();
    if (Value !== undefined) Results.push({ ActionId, Value });
  }
}

/** The function that a page sends its requests to. */
export function requestHandler(workbook) {
  return async (request, flags) => {
    const [Results, TraceIds] = [[], []];
    try {
      // The requests that office.js makes of its own accord, as it starts.
      if (/NotifyActionHandlerReady|ReadyForCustomFunctions/.test(request))
        return JSON.stringify({ Body: { Results } });
      workbook.requestSizes.push(Buffer.byteLength(request));
      if (workbook.requestSizes.at(-1) > MAX_PAYLOAD_BYTES) refuse('RequestPayloadSizeLimitExceeded');
      while (workbook.editing && flags & DELAY_FOR_CELL_EDIT) await setTimeout(10);
      if (workbook.editing) refuse('InvalidOperationInCellEditMode');
      perform(workbook, JSON.parse(request), Results, TraceIds);
      const response = JSON.stringify({ Body: { Results, TraceIds } });
      return Buffer.byteLength(response) > MAX_PAYLOAD_BYTES ? refuse('ResponsePayloadSizeLimitExceeded') : response;
    } catch (error) {
      return JSON.stringify({ Body: { Error: error.refusal ?? { Code: 'TestHost', Message: error.message } } });
    }
  };
}
