// Preloaded into every thread. Spoils a job that mines with seed 13 once it has reported a sub-matrix, and ends the
// project thread on a call named "crash".
import { parentPort } from 'node:worker_threads'

const faults = {
  exit: () => process.exit(9),
  hang() {
    for (;;);
  },
  memory() {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard))
  },
}

if (parentPort) {
  const post = parentPort.postMessage.bind(parentPort)
  let doomed = false
  const listen = parentPort.on.bind(parentPort)
  parentPort.on = (event, listener) =>
    listen(event, (message) => {
      if (message?.name === 'call' && message.args[0] === 'crash') process.exit(9)
      doomed ||= message?.args?.[0] === 'analyse' && message.args[1].analysis.settings.seed === 13
      return listener(message)
    })
  parentPort.postMessage = (message, ...rest) => {
    post(message, ...rest)
    if (doomed && message?.note?.update?.answers?.submatrices.length > 0) faults[process.env.FAULT]()
  }
}
