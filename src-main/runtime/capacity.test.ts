import { expect, test } from 'vitest'
import { cpuQuota } from './capacity.ts'

const quotaOf = (groups: string, files: Record<string, string>) =>
  cpuQuota((path) => (path === '/proc/self/cgroup' ? groups : (files[path.replace('/sys/fs/cgroup/', '')] ?? '')))

test('the tightest quota of a cgroup and those above it counts', () => {
  const files = {
    'slurm/job_7/step_0/cpu.max': 'max 100000\n',
    'slurm/job_7/cpu.max': '250000 100000\n',
    'slurm/cpu.max': '6400000 100000\n',
    'slurm/job_8/cpu.max': '100000 100000\n',
  }
  expect(quotaOf('0::/slurm/job_7/step_0\n', files)).toBe(2.5)
  expect(quotaOf('0::/\n', { 'cpu.max': '25000 100000\n' })).toBe(0.25)
})

test("with cgroups version 1, a container sees the host's name for its group and its own files at the top", () => {
  const groups = '4:cpuset:/docker/ab12\n3:cpu,cpuacct:/docker/ab12\n0::/\n'
  const period = { 'cpu/cpu.cfs_period_us': '100000\n' }
  expect(quotaOf(groups, { ...period, 'cpu/cpu.cfs_quota_us': '400000\n' })).toBe(4)
  expect(quotaOf(groups, { ...period, 'cpu/cpu.cfs_quota_us': '-1\n' })).toBe(Infinity)
})

test('a system without cgroups sets no quota', () => {
  expect(quotaOf('', {})).toBe(Infinity)
})
