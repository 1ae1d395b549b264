// Loaded before the command that is measured: the kernel's own count of the process's largest resident size.
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS
  // There maxRSS starts from the size of the parent, which may hold a large matrix.
  return /VmHWM:\s*(\d+)/.exec(process.getBuiltinModule('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]
}

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', () => process.stderr.write(`\npeak-kilobytes ${peakKilobytes()}\n`))
}
