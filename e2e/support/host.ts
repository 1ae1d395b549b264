import type { Page } from '@playwright/test'

/** Generous, because a loaded machine is slow and a passing test never waits this long. */
export const PATIENCE_MS = Number(process.env.MAXSUM_E2E_PATIENCE ?? 45_000)

/**
 * Xvfb has no GPU. Left to find that out, Chromium restarts its GPU process while the page loads, and in older Electrons
 * a page that hears of it too late never draws (electron/electron#44318).
 */
export const DISPLAY_SWITCHES = process.env.XAUTHORITY?.includes('xvfb-run') ? ['--disable-gpu'] : []

export interface Host {
  /** The window's page. After `restart` it is a new one. */
  readonly page: Page
  /** A temporary folder for this test. The app keeps its own files in `home` under it. */
  readonly folder: string
  /** Uncaught errors of the page, and what its content security policy blocked. */
  readonly pageErrors: string[]
  /** The next file dialog picks this file or folder. */
  willPick(path: string): Promise<void>
  /** Runs an action that saves a file, and gives the path of that file once it is whole. */
  saveFrom(action: () => Promise<unknown>): Promise<string>
  resize(width: number, height: number): Promise<void>
  start(): Promise<void>
  /** Quits as a user would. */
  stop(): Promise<void>
}

export function watchErrors(page: Page, errors: string[]): void {
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()))
}
