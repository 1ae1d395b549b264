import type { ApiEvent, CallArgs, CallName, CallResult } from '../../src-shared/api/contract.ts'
import { createSubscriptions } from '../../src-shared/api/subscriptions.ts'
import { unwrap } from '../../src-shared/errors.ts'
import { bridge } from '../bridge/bridge.ts'

// Electron copies an event anew for each listener across the bridge, which is slow for a large run: so there is one.
const events = createSubscriptions()

/** The bridge holds its events until this is called, so call it once the window can show them. */
export function passEventsOn(): () => void {
  return bridge.onEvent((event) => events.deliver({ event }))
}

/** Calls the service. A fault is thrown as a `MaxsumError`, whose message is written for the user. */
export async function call<Name extends CallName>(name: Name, args: CallArgs<Name>): Promise<CallResult<Name>> {
  // Reactive proxies cannot cross IPC.
  return unwrap(await bridge.call(name, $state.snapshot(args) as CallArgs<Name>))
}

/** Gives the function that unsubscribes, so that `$effect(() => onEvent(…))` cleans up after itself. */
export function onEvent<Type extends ApiEvent['type']>(
  type: Type,
  listener: (event: Extract<ApiEvent, { type: Type }>) => void,
): () => void {
  return events.onEvent((event) => {
    if (event.type === type) listener(event as Extract<ApiEvent, { type: Type }>)
  })
}
